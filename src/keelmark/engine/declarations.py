"""Reads a record's declarations the way that the rule sets define them, and refuses those that none defines."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from keelmark.core.errors import InputError, Problem, suggestion
from keelmark.core.translation import Text, text_of, titled
from keelmark.core.unknowns import missing
from keelmark.facts.base import Dossier, Facts
from keelmark.facts.catalogue import catalogue
from keelmark.reading.model import in_file_order
from keelmark.reading.scalars import Cell
from keelmark.reading.tree import Key
from keelmark.rulesets.compiled import RuleSet
from keelmark.rulesets.editions import Edition


def _groups(dossier: Dossier) -> Iterator[tuple[str | None, tuple[Key, ...], Mapping[str, str | None]]]:
    """Each `declarations` of the record, with the kind of subject that it belongs to and its keys."""
    yield None, ("declarations",), dossier.contents.declarations or {}
    for kind in catalogue().kinds.values():
        for subject in dossier.subjects(kind):
            if declarations := getattr(subject.section, "declarations", None):
                yield kind.kind, (*subject.keys, "declarations"), declarations


def declared_keys(dossier: Dossier) -> set[str]:
    """A key that is left empty counts too: its rule set then asks for the value."""
    return {key for _, _, group in _groups(dossier) for key in group}


def check_declarations(
    dossier: Dossier, editions: Sequence[Edition], in_force: Sequence[RuleSet], running: Sequence[RuleSet]
) -> None:
    """Refuse a declaration that no rule set asks for, or that a running set cannot read."""
    known = {name for edition in editions for name in edition.written.inputs}
    problems = []
    for kind, keys, group in _groups(dossier):
        for name, text in group.items():
            faults = []
            if name not in known:
                hint = suggestion(name, known)
                hint = hint if hint.endswith("?") else Text("Remove it, or add its rule set with --rules-dir.")
                faults.append(Text("no rule set asks for this. {hint}", hint=hint))
            elif kind and not any(name in rules.inputs and rules.subject == kind for rules in in_force):
                faults.append(
                    Text("no rule set asks for this per {kind}. Move it to the record's own `declarations`.", kind=kind)
                )
            for rules in running:
                if text is not None and name in rules.inputs:
                    try:
                        _read(dossier, rules, name, text)
                    except ValueError as error:
                        faults.append(text_of(error))
            problems += [Problem(dossier.record.place(*keys, name), fault) for fault in faults]
    if problems:
        raise InputError(in_file_order(problems))


def _read(dossier: Dossier, rules: RuleSet, name: str, text: str) -> Any:
    value = rules.inputs[name].reader.read(Cell(text, "", dossier.record.style))
    return float(value) if type(value) is int else value


def declared(rules: RuleSet, subject: Facts[Any], name: str) -> Any:
    """The subject's own declaration, or else the record's."""
    if (found := subject.declaration(name)) is None:
        return missing(titled(f"declarations.{name}", rules.inputs[name].title))
    text, keys = found
    try:
        return _read(subject.dossier, rules, name, text)
    except ValueError as error:
        raise InputError([Problem(subject.dossier.record.place(*keys), text_of(error))]) from None
