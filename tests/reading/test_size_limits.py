"""Input past a limit is refused, in a process with little memory and time."""

import io
import resource
import subprocess
import sys
import zipfile

import pytest
from odf import table

from tests.reading.test_as_people_save import ods, xlsx
from tests.support import HEADING

RECORD = "format: keelmark-record/1\nvessel: {name: x}\n"
WEIGHTS = RECORD + "conditions: [{name: a, weights: w.dat}]"
SMALL = xlsx(("a", [["name", "mass"], ["a", "1"]]))


def repacked(change):
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(SMALL)) as source, zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            target.writestr(name, change(source.read(name)) if "sheet1" in name else source.read(name))
    return output.getvalue()


def filled_to_the_end(sheet):
    sheet.addElement(line := table.TableRow(numberrowsrepeated=1_000_000))
    line.addElement(table.TableCell(valuetype="float", value=1, numbercolumnsrepeated=1000))


def rule(formula):
    return {"r/a.yaml": HEADING + f"checks: [{{id: a, require: '{formula}'}}]"}


PAST = {
    "over the limit of 5 MB": lambda: {"a.yaml": RECORD + "#" * 6_000_000},
    "levels deep. Check the brackets": lambda: {"a.yaml": RECORD + "a: " + "[" * 500_000},
    "aliases expanded": lambda: {
        "a.yaml": RECORD + "a0: &a0 [x, x]\n" + "".join(f"a{i + 1}: &a{i + 1} [{f'*a{i}, ' * 9}]\n" for i in range(12))
    },
    "over 500 items": lambda: {"a.yaml": RECORD + "conditions:\n" + "".join(f"- name: c{i}\n" for i in range(501))},
    "over the limit of 20 MB": lambda: {"w.dat": "name,mass\n" + "a,1\n" * 6_000_000},
    "over 100,000 rows": lambda: {"w.dat": "name,mass\n" + "a,1\n" * 4_000_000},
    "over 500 columns": lambda: {"w.dat": "name,mass\n" + "1," * 2_000_000},
    "unpacks to over 60 MB": lambda: {"w.dat": repacked(lambda xml: xml + b" " * 70_000_000)},
    "as far as row 1048576": lambda: {"w.dat": repacked(lambda xml: xml.replace(b'"B2"', b'"XFD1048576"'))},
    "is damaged": lambda: {"w.dat": repacked(lambda xml: b'<!DOCTYPE a [<!ENTITY b "c">]>' + xml)},
    "as far as row 1000001": lambda: {"w.dat": ods([["name", "mass"]], filled_to_the_end)},
    "over 100 levels deep": lambda: rule("not " * 900 + "true"),
    "over 4000 characters": lambda: rule("(" * 4000 + "true" + ")" * 4000),
}


def capped():
    resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
    if sys.platform == "linux":
        resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))


@pytest.mark.parametrize("message", PAST)
def test_past_a_limit(message, write, tmp_path):
    files = {"a.yaml": WEIGHTS, "w.dat": "name,mass\na,1"} | rule("true") | PAST[message]()
    for name, content in files.items():
        write(name, content if isinstance(content, bytes) else content.encode())
    command = [sys.executable, "-m", "keelmark", "check", "a.yaml", "--rules-dir", "r"]
    ran = subprocess.run(command, cwd=tmp_path, preexec_fn=capped, capture_output=True, text=True, check=False)
    assert (ran.returncode, message in ran.stderr) == (2, True), ran.stderr[-500:]
