"""Mangles the examples' files and the rule files, and reports whatever ends in neither a result nor a refusal.

Run it with `python -m tests.hunt.fuzz SECONDS SEED`. It is not part of the tests; what it finds becomes one.
"""

import io
import random
import re
import signal
import sys
import tempfile
import time
import traceback
import warnings
from pathlib import Path

import openpyxl

import keelmark
from keelmark.documents import html
from keelmark.engine.assessment import Assessment
from keelmark.engine.records import read_record
from keelmark.reading.files import File, MemoryFolder
from keelmark.rulesets.library import layered_rules, shipped_rules
from tests.meshes import binary_stl, box
from tests.support import EXAMPLES

NUMBERS = [b"0", b"-0", b"-1", b"1e-300", b"1e300", b"1e-9", b"1e9", b"0.001", b"90", b"180", b"999", b"nan", b"1,5"]
WORDS = [b"none", b"", b"[]", b"{}", b"true", b'"', b"(", b")", b" if ", b" ^ ", b" / 0", b"*a", b"\0", b"\xff", b"\n"]
PATIENCE = 20  # seconds for one input


def mangled(content, dice):
    for _ in range(dice.choice([1, 1, 1, 2, 4])):
        pattern, choices = dice.choice(
            [
                (rb"\d[\d.]*", NUMBERS),
                (rb"\d[\d.]*", NUMBERS),
                (rb"[\w.]+", WORDS),
                (rb"[\w.]+", None),
                (rb".*\n", None),
                (rb"(?s).", WORDS),
            ]
        )
        if spans := list(re.finditer(pattern, content)):
            spot = dice.choice(spans)
            content = (
                content[: spot.start()] + dice.choice(choices or [b"", dice.choice(spans)[0]]) + content[spot.end() :]
            )
    return content


def workbook():
    book = openpyxl.Workbook()
    for row in (["name", "mass", "vcg", "lcg"], ["all", 10_000, 7, 50], ["Total", 10_000, 7, 50]):
        book.active.append(row)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def submissions():
    for path in sorted(EXAMPLES.glob("*/*.yaml")):
        text = path.read_bytes()
        yield {"record.yaml": text} | {
            p.name: p.read_bytes() for p in path.parent.glob("*.csv") if p.name.encode() in text
        }
    yield {
        "record.yaml": b"format: keelmark-record/1\nvessel: {name: Box, type: pontoon, length: 100 m}\n"
        b"geometry: {hull: box.stl, openings: none}\nconditions: [{name: c, weights: w.xlsx}]\n",
        "box.stl": binary_stl(box()),
        "w.xlsx": workbook(),
    }


def assess(files, named=()):
    rules = layered_rules([[File("rules.yaml", "rules.yaml", files["rules.yaml"])]]) if named else shipped_rules()
    record = read_record(File("record.yaml", "record.yaml", files["record.yaml"]), MemoryFolder(files))
    assessment = Assessment(record, rules, named)
    assessment.result.to_json()
    html.findings(assessment, "nl")
    return assessment


def out_of_patience(*_):
    raise TimeoutError


def main(seconds, seed):
    warnings.simplefilter("error", RuntimeWarning)
    signal.signal(signal.SIGALRM, out_of_patience)
    dice, sound, found, tries = random.Random(seed), list(submissions()), set(), 0
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        files, named, tries = dict(dice.choice(sound)), [], tries + 1
        signal.alarm(PATIENCE)
        try:
            if dice.random() < 0.3 and (chosen := assess(files).chosen):
                edition = dice.choice(chosen).rules.edition
                files["rules.yaml"], named = mangled(edition.file.content, dice), [edition.id]
            else:
                name = dice.choice(["record.yaml", *files])
                files[name] = mangled(files[name], dice)
            assess(files, named)
        except keelmark.InputError:
            pass
        except Exception as error:
            frame = [f for f in traceback.extract_tb(error.__traceback__) if "keelmark" in Path(f.filename).parts][-1]
            if (fault := f"{type(error).__name__} at {frame.filename}:{frame.lineno}") not in found:
                found.add(fault)
                kept = Path(tempfile.mkdtemp(prefix="keelmark-fuzz-"))
                for name, content in files.items():
                    (kept / name).write_bytes(content)
                print(f"{fault}: {error}\n  {kept}", flush=True)
    signal.alarm(0)
    print(f"{tries} inputs, {len(found)} kinds of fault.")
    return bool(found)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
