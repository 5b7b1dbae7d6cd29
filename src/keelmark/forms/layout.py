"""Lays a form out from the models of a record. What the rules do not need is folded away, or left out."""

import re
from collections.abc import Iterator, Sequence
from datetime import date
from typing import Any, get_args

from pydantic import BeforeValidator

from keelmark.core.translation import Text, verbatim
from keelmark.facts.catalogue import catalogue
from keelmark.facts.sections import VESSEL
from keelmark.forms import choices
from keelmark.forms.groups import Group, Kind
from keelmark.forms.inputs import Input
from keelmark.forms.report import ColumnSeen, Report
from keelmark.forms.state import WORD, Form, Keys, at, is_reference, is_word, put, tidied
from keelmark.hull.bodies import BodyIn
from keelmark.hull.placing import BodyFile
from keelmark.reading.coordinates import Coordinate
from keelmark.reading.fields import FieldAbout, fields_of
from keelmark.reading.model import Section, layout_of
from keelmark.reading.references import TableFile
from keelmark.reading.scalars import YES_NO, Scalar
from keelmark.reading.table import TableOf
from keelmark.reading.tree import path_of
from keelmark.rulesets.compiled import RuleSet
from keelmark.rulesets.library import Rules

_SPARE_ROWS = 3
_COLUMNS_SHOWN = 5
_DECLARATIONS = "declarations"


def without_indices(path: str) -> str:
    """The path that a field has in every item of its list."""
    return re.sub(r"\[\d+\]", "", path)


def rule_sets(library: Rules, ids: Sequence[str]) -> list[RuleSet]:
    """Every edition in force of these sets."""
    return [library.at_its_time(edition) for edition in library.in_force(date.today()) if edition.id in ids]


def lay_out(form: Form, report: Report, library: Rules) -> Group:
    """The whole form, with each fault at its field.

    The form's tables are brought into one shape on the way: a list of files and rows.
    """
    whole = _Builder(form, report, library).record()
    parts = {part.path: part for part in whole.walk() if part.keys[-1:] != (WORD,)}
    for fault in report.faults:
        path = fault.path
        while path not in parts:
            path = path.rpartition("[" if re.search(r"\[\d+\]$", path) else ".")[0]
        parts[path].faults.append(fault)
    for part in whole.walk():  # contents first, so that whatever holds a shown field is shown too
        inner = part.children if isinstance(part, Group) else []
        is_wanted = any(each.faults or _is_wanted(each, report) for each in inner)
        part.is_shown |= (
            bool(part.faults) or is_wanted or _is_wanted(part, report) or bool(tidied(at(form.values, part.keys)))
        )
    return whole


def _is_wanted(part: Input | Group, report: Report) -> bool:
    own = without_indices(part.path)
    return any(path == own or path.startswith(f"{own}.") for path in report.asked)


class _Builder:
    def __init__(self, form: Form, report: Report, library: Rules) -> None:
        self.values, self.form, self.report = form.values, form, report
        self.applied = rule_sets(library, form.applied)
        running = rule_sets(library, [*form.applied, *report.running])
        declared = set(_declared(form.values)).difference(*(rules.inputs for rules in running))
        others = [each.id for each in library.editions if declared & each.written.inputs.keys()]
        self.declaring = [*rule_sets(library, others), *running]

    def record(self) -> Group:
        whole, kinds = self._section("section", catalogue().record_model, (), ""), catalogue().kinds
        judged = [kinds[rules.subject] for rules in self.applied]
        needed = {VESSEL, *self.form.sections, *(kind.listed_at[0] for kind in judged)}
        needed |= {path.partition(".")[0] for path in self.report.asked}
        needed |= {re.split(r"[.\[]", fault.path)[0] for fault in self.report.faults}
        # What a loading condition rests on is at hand, folded, where the rules do not ask for it by name.
        near = {_DECLARATIONS, *(catalogue().shared_sections if any(kind.is_afloat for kind in judged) else ())}
        near |= {"axes", "frames"} if near - {_DECLARATIONS} else set()
        for part in whole.children:
            part.is_shown = part.keys[0] in needed
        whole.children = [
            part
            for part in whole.children
            if part.is_shown
            or tidied(self.values.get(str(part.keys[0])))
            or (part.keys[0] in near and _has_fields(part))
        ]
        for part in whole.inputs():
            part.is_shown |= part.keys[0] == VESSEL and part.keys[-1] in kinds[VESSEL].on_first_page
        return whole

    def _section(self, kind: Kind, model: type[Section], keys: Keys, title: str, skip: Sequence[str] = ()) -> Group:
        group = Group(kind, keys, title, model=model)
        for name, about in fields_of(model).items():
            if name not in ("format", *skip) and (part := self._field(model, about, (*keys, name))):
                part.is_shown |= about.required
                group.children.append(part)
        group.children += self._extras(keys, [*model.model_fields, WORD])
        return group

    def _extras(self, keys: Keys, known: Sequence[str]) -> list[Input | Group]:
        """What a record that was copied holds beyond the model, such as the heels of a row of cross curves."""
        stored = at(self.values, keys)
        names = [name for name in (stored if isinstance(stored, dict) else ()) if name not in known]
        return [self._input((*keys, name), verbatim(name)) for name in names]

    def _input(self, keys: Keys, title: str, scalar: Scalar | None = None, **more: Any) -> Input | Group:
        stored = at(self.values, keys)
        items = stored if more.get("many") and isinstance(stored, list) else [stored]
        if not all(isinstance(item, str | None) for item in items):
            return Group("kept", keys, title)
        return Input(keys, title, stored, scalar, **more)

    def _field(self, owner: type[Section], about: FieldAbout, keys: Keys) -> Input | Group | None:
        if about.name == _DECLARATIONS:
            return self._declarations(owner, keys, about.title)
        if about.name == "prescribed" and (options := choices.prescribed(self.declaring, owner)):
            return self._input(keys, about.title, about.scalar, options=options, is_shown=True)
        if about.shape == "table" and about.model:
            return self._table(about.model, layout_of(owner, about.name, TableOf), keys, about.title)
        if _names_a_body(owner, about.name):
            return self._body(keys, about.title)
        if about.shape == "mapping":
            asked = [path.partition(".")[2] for path in self.report.asked if path.startswith(f"{path_of(*keys)}.")]
            fields = [*self._extras(keys, asked), *(self._input((*keys, name), verbatim(name)) for name in asked)]
            return Group("section", keys, about.title, fields) if fields else None
        if about.model is None:
            return self._input(keys, about.title, about.scalar, many=about.shape == "list")
        if about.shape == "list":
            return self._list(about.model, keys, about.title)
        return self._nested(owner, about, keys)

    def _nested(self, owner: type[Section], about: FieldAbout, keys: Keys) -> Group:
        assert about.model
        if isinstance(stored := at(self.values, keys), str):
            put(self.values, keys, stored := {WORD: stored})
        if isinstance(stored, list):
            return Group("kept", keys, about.title)
        group = self._section("section", about.model, keys, about.title)
        before = (each for each in owner.model_fields[about.name].metadata if isinstance(each, BeforeValidator))
        is_switch = any(bool in get_args(each.json_schema_input_type) for each in before)
        if is_switch and stored is not None and WORD not in stored:
            stored[WORD] = "true"
        if is_switch or WORD in (stored or ()):
            word = self._input((*keys, WORD), about.title, YES_NO if is_switch else None)
            word.is_shown = True
            group.children.insert(0, word)
        return group

    def _list(self, model: type[Section], keys: Keys, title: str) -> Group:
        if not isinstance(items := at(self.values, keys) or [], list) or not all(isinstance(i, dict) for i in items):
            return Group("kept", keys, title)
        if "name" not in model.model_fields:
            return Group("table", keys, title, list(self._rows(model, keys, range(len(items) + 1))))
        named = (
            self._section("item", model, (*keys, index), verbatim(str(item.get("name") or index + 1)))
            for index, item in enumerate(items)
            if not is_word(item)
        )
        return Group("list", keys, title, list(named), model)

    def _rows(self, model: type[Section], keys: Keys, indices: Sequence[int]) -> list[Group]:
        rows = [self._section("row", model, (*keys, index), str(n)) for n, index in enumerate(indices, 1)]
        for row in rows:
            row.is_shown = True
            for part in row.children[:_COLUMNS_SHOWN]:
                part.is_shown |= isinstance(part, Input) or part.kind == "section"
        return rows

    def _table(self, model: type[Section], reader: TableOf, keys: Keys, title: str) -> Group:
        if (items := reader.items(at(self.values, keys), WORD)) is None:
            return Group("kept", keys, title)
        if items:
            put(self.values, keys, items)
        group = Group("table", keys, title, model=model, reader=reader)
        files = [index for index, item in enumerate(items) if is_reference(item)]
        rows = [index for index, item in enumerate(items) if index not in files and not is_word(item)]
        group.has_rows = bool(rows)
        group.children += [self._file((*keys, index), TableFile, group) for index in files]
        spare = 0 if reader.numbered or (files and not reader.combine) else 1 if files else _SPARE_ROWS
        group.children += self._rows(model, keys, [*rows, *range(len(items), len(items) + spare)])
        if (reader.or_none or items) and not (files or rows):
            word = (*keys, 0 if items else spare, WORD)
            stored = at(self.values, word)
            group.children.append(Input(word, Text("There is none"), stored, ticked=stored or "none", is_shown=True))
        return group

    def _body(self, keys: Keys, title: str) -> Group:
        if isinstance(stored := at(self.values, keys), str):
            put(self.values, keys, stored := {"file": stored})
        if stored and not is_reference(stored):
            return Group("kept", keys, title)
        group = Group("body", keys, title)
        group.children += [self._file(keys, BodyFile, group)] if stored else []
        return group

    def _file(self, keys: Keys, model: type[Section], holder: Group) -> Group:
        reference = tidied(at(self.values, keys))
        group = self._section("file", model, keys, verbatim(reference["file"]), skip=("file", "columns", "sheet"))
        group.model, group.reader = holder.model, holder.reader
        group.preview = preview = next((each for each in self.report.previews if each.path == group.path), None)
        columns = fields_of(group.columns).values() if group.columns else ()
        for index, part in enumerate(group.children):
            name = str(part.keys[-1])
            if model is BodyFile and name in choices.OF_A_BODY and isinstance(part, Input):
                blank = Text("as the file says, or else m") if name == "unit" else Text("x forward, z up")
                options = choices.OF_A_BODY[name]
                group.children[index] = Input(
                    part.keys, part.title, part.stored, None, options, blank=blank, is_shown=True
                )
            elif name == "axes" and isinstance(part, Group):
                part.is_shown = any(isinstance(each.scalar, Coordinate) for each in columns)
                for axis in part.inputs():
                    axis.is_shown, axis.blank = axis.keys[-1] != "trim_positive", Text("as in the rest of the record")
        sheets = [(name, verbatim(name)) for name in preview.sheets] if preview else []
        if len(sheets) > 1 or reference.get("sheet"):
            blank = Text("the one that fits")
            group.children.insert(
                0, self._input((*keys, "sheet"), Text("Sheet"), options=sheets, blank=blank, is_shown=True)
            )
        group.children += self._columns(group)
        return group

    def _columns(self, file: Group) -> list[Input | Group]:
        keys, options = (*file.keys, "columns"), choices.of_a_column(file.columns) if file.columns else []
        seen = {column.heading: column for column in file.preview.columns} if file.preview and options else {}
        fields = [
            self._input((*keys, heading), _with_cells(column), options=options, blank=column.meaning, is_shown=True)
            for heading, column in seen.items()
            if heading
        ]
        fields += self._extras(keys, list(seen))
        return [Group("section", keys, Text("Columns"), fields, is_shown=True)] if fields else []

    def _declarations(self, owner: type[Section], keys: Keys, title: str) -> Group | None:
        """At the top those of every set that runs; in a subject, those of the sets that judge its kind."""
        kinds = catalogue().kinds
        sets = self.declaring if keys[1:] == () else [r for r in self.declaring if kinds[r.subject].model is owner]
        found: dict[str, Input | Group] = {}
        for name, rules in {name: each for each in sets for name in each.inputs}.items():
            item = rules.inputs[name]
            if isinstance(item.reader, Scalar):
                found[name] = self._input((*keys, name), item.title, item.reader)
            else:
                reader = TableOf(or_none=rules.merged.inputs[name].entry.may_be_none, adds_up=True)
                found[name] = self._table(item.reader, reader, (*keys, name), item.title)
        fields = [*found.values(), *self._extras(keys, list(found))]
        return Group("section", keys, title, fields) if fields else None


def _names_a_body(owner: type[Section], name: str) -> bool:
    try:
        return bool(layout_of(owner, name, BodyIn))
    except TypeError:
        return False


def _declared(node: Any) -> Iterator[str]:
    """The key of each declaration, at the top or in a subject."""
    if isinstance(node, dict) and isinstance(node.get(_DECLARATIONS), dict):
        yield from node[_DECLARATIONS]
    for child in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from _declared(child)


def _with_cells(column: ColumnSeen) -> Text:
    return verbatim(f"{column.heading} ({'; '.join(column.cells)})" if column.cells else column.heading)


def _has_fields(part: Input | Group) -> bool:
    return isinstance(part, Group) and bool(part.children)
