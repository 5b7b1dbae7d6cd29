"""Repeats an assessment from a certificate's own files, and compares the outcome with what it states."""

import math
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, Literal

from keelmark.certificates.manifest import Embedded, Manifest
from keelmark.certificates.outcomes import Replay
from keelmark.core.errors import InputError, Place, Problem, refusal
from keelmark.core.translation import Text
from keelmark.core.version import VERSION
from keelmark.engine.assessment import Assessment
from keelmark.engine.records import read_record
from keelmark.engine.result import VERDICT_WORDS
from keelmark.reading.files import MEGABYTE, DiskFolder, File, MemoryFolder
from keelmark.rulesets.editions import Edition
from keelmark.rulesets.library import Rules

# Another machine's mathematics library may differ in the last digits. Verdicts must be equal.
TOLERANCE = 1e-6
_LARGEST_INPUT = 500 * MEGABYTE
_COMPARED = {
    "preconditions": (("rule_set", "subject", "id"), ("verdict", "value", "at_least", "at_most", "unit")),
    "checks": (("rule_set", "subject", "id"), ("verdict", "value", "at_least", "at_most", "unit")),
    "figures": (("rule_set", "subject", "name"), ("value", "unit")),
    "restrictions": (("rule_set", "subject", "text"), ()),
    "not_assessed": (("id",), ()),
    "inputs": (("name",), ("sha256",)),
}


def replay(
    manifest: Manifest, stated: dict[str, Any], attachments: Mapping[str, bytes], folder: Path | None, installed: Rules
) -> Replay:
    """Assess the record again by the embedded rule files, and compare the outcome with the `stated` result."""
    inputs = _files(manifest.inputs, attachments, folder)
    rule_files = zip(manifest.rule_files, _files(manifest.rule_files, attachments, None), strict=True)
    editions: list[Edition] = []
    try:
        editions = [Edition.read(file, entry.layer or 0) for entry, file in rule_files]
        record = read_record(inputs[0], MemoryFolder({file.name: file.content for file in inputs}))
        again = Assessment(
            record,
            Rules(editions),
            manifest.named,
            manifest.as_of,
            manifest.issued,
            searches=True,
            tried=manifest.tried,
        ).result.to_dict()
        differences = tuple(_differences(stated, again))
        # A later engine may have mended a method, which moves figures. Then only the verdicts must hold.
        older = engine_age(stated) == "older"
        reproduced = _verdicts(stated) == _verdicts(again) if older else not differences
    except InputError as error:
        differences = tuple(
            Text("The embedded files are refused: {problem}", problem=problem) for problem in error.problems
        )
        reproduced = False
    changed = tuple(change for edition in editions if (change := _change(edition, editions, installed)))
    return Replay(reproduced, differences, bool(editions) and not changed, changed)


def engine_age(stated: dict[str, Any]) -> Literal["older", "same", "newer"]:
    """How the engine that gave a stated result compares with this one."""
    theirs, ours = ([int(part) for part in re.findall(r"\d+", str(name))[:3]] for name in (stated["engine"], VERSION))
    return "same" if theirs == ours else "older" if theirs < ours else "newer"


def _verdicts(result: dict[str, Any]) -> dict[tuple[str, ...], str]:
    checks = ((part, check) for part in ("preconditions", "checks") for check in result[part])
    return {(): result["verdict"]} | {
        (part, check["rule_set"], check["subject"], check["id"]): check["verdict"]
        for part, check in checks
        if check["verdict"] != "not_applicable"
    }


def _files(entries: list[Embedded], attachments: Mapping[str, bytes], folder: Path | None) -> list[File]:
    if folder is None and (withheld := [entry.name for entry in entries if entry.attachment is None]):
        raise refusal(
            Text(
                "this certificate holds only the hashes of {names}. Get those files from their owner, and give their "
                "folder with --files.",
                names=", ".join(withheld),
            )
        )
    files, problems = [], []
    for entry in entries:
        if entry.attachment is not None:
            files.append(File(entry.name, entry.name, attachments[entry.attachment]))
            continue
        assert folder
        try:
            files.append(DiskFolder(folder).open(entry.name, _LARGEST_INPUT))
        except ValueError:
            problems.append(
                Problem(Place(str(folder)), Text("{name} is not here. Get it from its owner.", name=entry.name))
            )
        else:
            if files[-1].sha256 != entry.sha256:
                message = Text(
                    "is not the file that was certified: its SHA-256 differs. Get the original, byte for byte."
                )
                problems.append(Problem(Place(files[-1].label), message))
    if problems:
        raise InputError(problems)
    return files


def _differences(stated: dict[str, Any], again: dict[str, Any]) -> Iterator[str]:
    if stated["verdict"] != again["verdict"]:
        yield Text(
            "The verdict is now {verdict}, not {stated}.",
            verdict=VERDICT_WORDS[again["verdict"]],
            stated=VERDICT_WORDS[stated["verdict"]],
        )
        yield from dict.fromkeys(check["reason"] for check in again["checks"] if check["verdict"] == "undetermined")
    told = {rules["id"]: rules["verdict"] for rules in stated["not_assessed"]}
    for rules in again["not_assessed"]:
        if rules["verdict"] != told.get(rules["id"], rules["verdict"]):
            yield Text("It does not say this of {id}: {reason}.", id=rules["id"], reason=rules["reason"])
    for part, (keys, values) in _COMPARED.items():
        old, new = ({tuple(item[key] for key in keys): item for item in result[part]} for result in (stated, again))
        # A later engine may report more figures; that is no disagreement.
        for key in old if part == "figures" else old | new:
            name = f"{part}: {' / '.join(filter(None, key))}"
            if key not in old or key not in new:
                form = Text("New among the {name}.") if key in new else Text("No longer among the {name}.")
                yield form.fill(name=name.removesuffix("."))
                continue
            for value in values:
                if not _same(old[key][value], new[key][value]):
                    yield Text(
                        "{name}: {value} is now {new}, not {old}.",
                        name=name,
                        value=value,
                        new=new[key][value],
                        old=old[key][value],
                    )


def _same(a: object, b: object) -> bool:
    if isinstance(a, float) and isinstance(b, float):
        return math.isclose(a, b, rel_tol=TOLERANCE, abs_tol=TOLERANCE / 100)
    return a == b


def _change(edition: Edition, embedded: list[Edition], installed: Rules) -> str | None:
    namesakes = [other for other in installed.editions if str(other) == str(edition)]
    if not any(other.file.sha256 == edition.file.sha256 for other in namesakes):
        form = Text("{edition} differs from the installed file.") if namesakes else Text("{edition} is not installed.")
        return form.fill(edition=edition)
    if namesakes[-1].file.sha256 not in {other.file.sha256 for other in embedded}:
        return Text("{edition} is shadowed here by {label}.", edition=edition, label=namesakes[-1].file.label)
    return None
