"""Shifts each figure in the shipped rule files by 5 % each way, and flips each comparison. A case must notice."""

import re
from functools import cache
from typing import NamedTuple

import pytest
import yaml

from keelmark.core.errors import InputError
from keelmark.engine.case_runner import Cases
from keelmark.reading.files import File
from keelmark.rulesets.editions import SHIPPED, Edition
from keelmark.rulesets.library import Rules, shipped_rules

SECTIONS = {"applies", "parameters", "tables", "let", "checks", "preconditions", "restrictions", "notes"}
SECTIONS |= {"replaces", "not_assessed", "prescribed", "damages"}
PROSE = {"id", "title", "cite", "text", "remedy", "if_none", "provenance", "unit", "reason", "rule_set"}
FLIPS = {"<": ">", ">": "<", "<=": ">=", ">=": "<=", "==": "!=", "!=": "==", "at_least": "at_most"}
FLIPS |= {"at_most": "at_least", "not in": "in", "in": "not in"}
NUMBER = r"(?<![\w.])(?<!\w-)\d+(?:\.\d+)?"  # not the end of an id, such as gz-30
TOKEN = re.compile(rf'"[^"]*"|\d{{4}}-\d\d-\d\d|{NUMBER}|(?<= )(?:[<>]=?|[=!]=|not in|in)(?=\s)|^at_\w+$')


class Mutant(NamedTuple):
    rule_set: str
    start: int
    old: str
    new: str

    def __str__(self):
        text = _edition(self.rule_set).file.content.decode()
        line = text.count("\n", 0, self.start)
        return f"{self.rule_set}:{line + 1}: {self.old} -> {self.new} in {text.splitlines()[line].strip()[:90]}"


def _edition(name):
    return shipped_rules().pinned(name)


def _scalars(node):
    if isinstance(node, yaml.ScalarNode):
        yield node
    elif isinstance(node, yaml.SequenceNode):
        for item in node.value:
            yield from _scalars(item)
    else:
        for key, value in node.value:
            if key.value not in PROSE:
                yield from (key, *_scalars(value))


def _changes(token):
    if token in FLIPS:
        return [FLIPS[token]]
    if "-" in token and token[0].isdigit():
        return [f"{int(token[:4]) + years}{token[4:]}" for years in (-1, 1)]
    return [f"{float(token) * f:.10f}" for f in (0.95, 1.05)] if token[0].isdigit() and float(token) else []


def mutants(name):
    text = _edition(name).file.content.decode()
    sections = (value for key, value in yaml.compose(text, yaml.CSafeLoader).value if key.value in SECTIONS)
    for node in (node for section in sections for node in _scalars(section)):
        start = node.start_mark.index
        for found in TOKEN.finditer(text[start : node.end_mark.index].partition("  #")[0]):
            yield from (Mutant(name, start + found.start(), found[0], new) for new in _changes(found[0]))


@cache
def _cases(name):
    return Cases.beside(_edition(name))


def survives(mutant):
    original = _edition(mutant.rule_set)
    text = original.file.content.decode()
    assert text.startswith(mutant.old, mutant.start)
    text = text[: mutant.start] + mutant.new + text[mutant.start + len(mutant.old) :]
    try:
        edition = Edition.read(File(original.file.name, original.file.label, text.encode()), SHIPPED)
        library = Rules(edition if each is original else each for each in shipped_rules().editions)
        return not any(problems for _, problems in _cases(mutant.rule_set).run(library, edition))
    except InputError:  # the file no longer loads, which any test notices
        return False


@pytest.mark.parametrize("name", [str(edition) for edition in shipped_rules().editions])
def test_the_cases_notice_every_mutant(name):
    assert _cases(name), "Add a cases.yaml beside the rule file."
    tried = list(dict.fromkeys(mutants(name)))
    assert [str(mutant) for mutant in tried if survives(mutant)] == []
    # A figure that is only spelt as a mutant's would be must go unnoticed, or the above shows nothing.
    respelt = [m._replace(new=f"{float(m.old):.10f}") for m in tried if re.fullmatch(r"[\d.]+", m.old)]
    assert all(map(survives, respelt[::10]))
