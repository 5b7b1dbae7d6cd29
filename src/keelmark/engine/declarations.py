"""Reads a record's declarations the way that the rule sets define them, and refuses those that none defines."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from keelmark.core.errors import InputError, Problem, suggestion
from keelmark.core.translation import Text, text_of, titled
from keelmark.core.unknowns import Unknown, missing
from keelmark.facts.base import Dossier, Facts
from keelmark.facts.catalogue import catalogue
from keelmark.facts.sections import TABLE_FILE, Declaration
from keelmark.facts.table_values import rows_of
from keelmark.reading.files import MemoryFolder
from keelmark.reading.model import Context, Section, in_file_order
from keelmark.reading.rows import Table
from keelmark.reading.scalars import Cell, Scalar
from keelmark.reading.table import TableOf
from keelmark.reading.totals import without_totals
from keelmark.reading.tree import Key
from keelmark.rulesets.compiled import RuleSet
from keelmark.rulesets.editions import Edition

_Keys = tuple[Key, ...]


def _groups(dossier: Dossier) -> Iterator[tuple[str | None, _Keys, Mapping[str, Any]]]:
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
    problems: list[Problem] = []
    for kind, keys, group in _groups(dossier):
        for name, given in group.items():
            place = dossier.record.place(*keys, name)
            if not any(name in edition.written.inputs for edition in editions):
                hint = suggestion(name, {known for edition in editions for known in edition.written.inputs})
                hint = hint if hint.endswith("?") else Text("Remove it, or add its rule set with --rules-dir.")
                problems.append(Problem(place, Text("no rule set asks for this. {hint}", hint=hint)))
            elif kind and not any(name in rules.inputs and rules.subject == kind for rules in in_force):
                message = Text("no rule set asks for this per {kind}. Move it to the record's own `declarations`.")
                problems.append(Problem(place, message.fill(kind=kind)))
            for rules in (rules for rules in running if given is not None and name in rules.inputs):
                try:
                    _read(dossier, rules, given, (*keys, name))
                except InputError as error:
                    problems += error.problems
    if problems:
        raise InputError(in_file_order(list(dict.fromkeys(problems))))


def _read(dossier: Dossier, rules: RuleSet, given: Declaration, keys: _Keys) -> Any:
    name = str(keys[-1])
    reader = rules.inputs[name].reader
    try:
        if not isinstance(reader, Scalar):
            return _table(dossier, reader, given, keys, rules.merged.inputs[name].entry.may_be_none)
        if not isinstance(given, str):
            raise ValueError(Text("must be a single value. If it is text with brackets or colons, put it in quotes."))
        value = reader.read(Cell(given, "", dossier.record.style))
    except ValueError as error:
        raise InputError([Problem(dossier.record.place(*keys), text_of(error))]) from None
    return float(value) if type(value) is int else value


def _table(dossier: Dossier, model: type[Section], given: Declaration, keys: _Keys, or_none: bool) -> Any:
    tables = dossier.shared(declared_tables).setdefault(keys, {})
    if (model, or_none) not in tables:
        record = dossier.record
        folder = MemoryFolder({file.name: file.content for file in record.files[1:]})
        encoding = getattr(dossier.contents, "encoding", None)
        context = Context(folder, record.style, name=record.files[0].name, encoding=encoding)
        tables[model, or_none] = _read_table(model, given, context, or_none=or_none)
    table = tables[model, or_none]
    return Unknown(obstacles=tuple(table.account.doubts)) if table.account.doubts else rows_of(table)


def _read_table(model: type[Section], given: Declaration, context: Context, *, or_none: bool) -> Table[Section]:
    """A table that a rule set asks for. Raises InputError for a fault in it, and ValueError if it is no table."""
    is_file = TABLE_FILE.fullmatch(given) if isinstance(given, str) else isinstance(given, dict) and "file" in given
    is_none = given == [] or str(given).strip().lower() == "none"
    if not (or_none if is_none else is_file or isinstance(given, list)):
        message = Text("must be a table with the columns {names}. List its rows, or name its file.")
        raise ValueError(message.fill(names=", ".join(name for name in model.model_fields if name != "name")))
    table = TableOf(lambda table, _: without_totals(table), or_none=or_none, adds_up=True).read(model, given, context)
    if context.problems:
        raise InputError(context.problems)
    return table


def declared_tables(dossier: Dossier) -> dict[_Keys, dict[object, Table[Section]]]:
    """The tables that have been read, by their keys in the record and then by the way of reading."""
    return {}


def declared(rules: RuleSet, subject: Facts[Any], name: str) -> Any:
    """The subject's own declaration, or else the record's."""
    if (found := subject.declaration(name)) is None:
        return missing(titled(f"declarations.{name}", rules.inputs[name].title))
    return _read(subject.dossier, rules, *found)
