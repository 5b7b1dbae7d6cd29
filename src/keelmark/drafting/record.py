"""Writes a commented record for what a folder holds. What is not certain is proposed and asked, never assumed."""

import posixpath
import re
from pathlib import Path

from keelmark.core.errors import first_few
from keelmark.core.translation import Language, Text, join
from keelmark.core.units import show
from keelmark.drafting.draft import Draft, written
from keelmark.drafting.folder import Findings, look_through
from keelmark.drafting.hulls import Likely
from keelmark.drafting.sheets import Found
from keelmark.subjects.weights.names import names_lightship

_MOST_NAMED = 12
_PARTICULARS = "type", "keel_laid", "length", "breadth", "depth", "bilge", "keel_area"
_OUTDATED = re.compile(r"(?i)(?<![a-z])(?:old|oud|superseded|obsolete|vervallen|prelim\w*|backup|copy|kopie)(?![a-z])")
_INTRODUCTION = Text(
    "A draft from the files in this folder. Keep it beside them. A line that starts with #? is only proposed: remove "
    "those three characters if it is right. The questions are at the end, and there is no verdict while one is left."
)


def draft_from(root: Path, language: Language) -> Draft:
    """The draft of a record that is to lie in this folder."""
    found, draft = look_through(root), Draft(language)
    tables: dict[str, list[Found]] = {}
    for each in found.tables:
        tables.setdefault(each.kind.key, []).append(each)
    draft.comment(_INTRODUCTION)
    draft.add(
        "format: keelmark-record/1", "vessel:", f"  name: {written(root.resolve().name[:100].strip() or 'vessel')}"
    )
    draft.ask(Text("What are the vessel's name and particulars? The length is that between perpendiculars."), 2)
    draft.add(*(f"  {key}:" for key in _PARTICULARS))
    if found.tables:
        draft.ask(_on_axes(found.tables))
        draft.add(
            "axes: {x_from: aft_perpendicular, x_positive: forward, y_positive: port, trim_positive: by_head}",
            sure=False,
        )
    _geometry(draft, found.hulls, tables)
    _booklet(draft, tables)
    _conditions(draft, tables)
    _rest(draft, found)
    return draft


def _listed(names: list[str]) -> str:
    return "; ".join(first_few(names, _MOST_NAMED))


def _reference(found: Found) -> str:
    keys = {"file": found.file, "sheet": found.sheet, "columns": found.columns, "encoding": found.encoding}
    keys = {key: value for key, value in keys.items() if value}
    return written(keys if len(keys) > 1 else found.file)


def _on_axes(tables: list[Found]) -> Text:
    question = Text(
        "Do the tables count x forward from the aft perpendicular, y to port, and trim by the head? If not, say so "
        "under `axes`, here or for one table."
    )
    centres = [row.lcb for found in tables if found.table and found.table.has("lcb") for row in found.table if row.lcb]
    if centres and min(centres) < 0.1 * max(map(abs, centres)):
        return join(" ", [question, Text("The LCB lies near or under zero, so x probably counts from midships.")])
    return question


def _is_sure(draft: Draft, found: Found, indent: int) -> bool:
    """Asks what has to be asked about a table."""
    if found.columns:
        meanings = "; ".join(f"{heading} → {field}" for heading, field in found.columns.items())
        question = Text("Is {source} the table `{key}`, with these columns? {meanings}")
        draft.ask(question.fill(source=found.source, key=found.kind.key, meanings=meanings), indent)
    if found.fault:
        draft.ask(Text("Can this be corrected? {fault}", fault=found.fault), indent)
    if found.encoding:
        names = [name for row in found.table or () if not (name := getattr(row, "name", None) or "").isascii()]
        question = Text("Is {source} in the encoding {encoding}?", source=found.source, encoding=found.encoding)
        sample = [Text("It then has these names: {names}.", names=_listed(names[:4]))] if names else []
        draft.ask(join(" ", [question, *sample]), indent)
    if is_old := bool(_OUTDATED.search(found.source)):
        draft.ask(Text("By its name, {source} may be out of date. Is it still valid?", source=found.source), indent)
    if found.is_hidden:
        draft.ask(Text("The sheet {source} is hidden. Is it still valid?", source=found.source), indent)
    return not (found.columns or found.fault or found.encoding or found.is_hidden or is_old) and found.table is not None


def _geometry(draft: Draft, hulls: list[Likely], tables: dict[str, list[Found]]) -> None:
    points, profiles = tables.get("points", []), tables.get("windage_profile", [])
    rooms = tables.get("compartments", [])
    if not (hulls or points or profiles or rooms):
        return
    draft.add("", "geometry:")
    if len(hulls) > 1:
        question = Text("Which of these is the hull? The others may be tanks, or other versions: {files}.")
        draft.ask(question.fill(files=_listed([hull.file for hull in hulls])), 2)
    for hull in hulls:
        draft.ask(_on_hull(hull), 2)
        is_plain = len(hulls) == 1 and hull.body is not None and hull.keys.keys() <= {"sheet"}
        draft.add(f"  hull: {written({'file': hull.file} | hull.keys if hull.keys else hull.file)}", sure=is_plain)
    for found in points:
        draft.ask(
            Text("Does {source} list the openings, the deck edge, or the offsets of the hull?", source=found.source), 2
        )
        key = "deck_edge" if re.search("(?i)deck|dek", found.source) else "openings"
        draft.add(f"  {key}: {_reference(found)}", sure=False)
    for found in profiles:
        draft.ask(Text("Is {source} the outline of the ship from the side, for its windage?", source=found.source), 2)
        draft.add(f"  windage_profile: {_reference(found)}", sure=False)
    for found in rooms:
        draft.ask(Text("Does {source} list the watertight rooms, without the tanks?", source=found.source), 2)
        draft.add(f"  compartments: {_reference(found)}", sure=False)
    if hulls and not (points and profiles):
        draft.ask(
            Text("Where are the openings, the deck edge and the windage profile? Add those that are not here."), 2
        )


def _on_hull(hull: Likely) -> Text:
    if hull.body is None:
        return Text("Can this be corrected? {fault}", fault=hull.fault or hull.file)
    length, breadth, height = (show(size, "m") for size in hull.body.solid.size.tolist())
    parts = [
        Text(
            "Read as here, {file} is {length} long, {breadth} wide and {height} high.",
            file=hull.file,
            length=length,
            breadth=breadth,
            height=height,
        ),
        Text("Is that right?")
        if hull.states_its_unit
        else Text("Is that right, or is it in another `unit` or to a `scale`?"),
        Text(
            "Does x point to the bow, is x = 0 the aft perpendicular, and is z = 0 the base line? "
            "If not, give `axes` and `origin`."
        ),
    ]
    if hull.body.tanks or hull.body.points:
        names = _listed([each.name for each in hull.body.tanks] + [each.name for each in hull.body.points])
        parts.append(Text("It also has these tanks and openings: {names}.", names=names))
    return join(" ", parts)


def _booklet(draft: Draft, tables: dict[str, list[Found]]) -> None:
    keys = [key for key in ("hydrostatics", "cross_curves", "angles", "windage", "limits") if key in tables]
    if not keys and "tanks" not in tables:
        return
    draft.add("", "booklet:")
    draft.ask(Text("For which density of water are the tables?"), 2)
    draft.add("  water_density:")
    for key in keys:
        is_sure = all([_is_sure(draft, found, 2) for found in tables[key]])  # noqa: C419 - each must be asked
        references = [_reference(found) for found in tables[key]]
        if len(references) > 1 and (key != "angles" or _repeat_a_column(tables[key])):
            question = Text("Do these all belong under `{key}`, or is one of them another version? {sources}")
            draft.ask(question.fill(key=key, sources=_listed([found.source for found in tables[key]])), 2)
            is_sure = False
        lines = (
            [f"  {key}:", *(f"    - {each}" for each in references)]
            if references[1:]
            else [f"  {key}: {references[0]}"]
        )
        draft.add(*lines, sure=is_sure)
    if tanks := tables.get("tanks"):
        _tanks(draft, tanks)


def _repeat_a_column(tables: list[Found]) -> bool:
    columns = ("flooding_angle", "deck_edge_angle")
    return any(sum(bool(found.table and found.table.has(column)) for found in tables) > 1 for column in columns)


def _name_of(found: Found) -> str:
    return " ".join((found.sheet or posixpath.splitext(found.file)[0]).split())[:150] or found.file


def _names(tables: list[Found]) -> list[str]:
    """Each by its sheet, or by its whole source where two sheets have one name."""
    names = [_name_of(found) for found in tables]
    return [
        name if [n.casefold() for n in names].count(name.casefold()) == 1 else found.source
        for name, found in zip(names, tables, strict=True)
    ]


def _tanks(draft: Draft, tanks: list[Found]) -> None:
    question = Text(
        "What is the `use` and the `density` of each tank? Does y in their tables count to port? Remove the tanks and "
        "holds that no condition fills."
    )
    draft.ask(question, 2)
    is_sure, anchors = not any(found.columns for found in tanks), dict[tuple[object, ...], str]()
    draft.add("  tanks:", sure=is_sure)
    for name, found in zip(_names(tanks), tanks, strict=True):
        alike = (found.file, *found.columns.items())
        if alike in anchors and found.sheet:
            reference = f"{{<<: *{anchors[alike]}, sheet: {written(found.sheet)}}}"
            is_read = _is_sure(draft, found.without_proposals(), 4)
        else:
            reference, is_read = (
                _reference(found),
                _is_sure(draft, found, 4) or not (found.fault or found.encoding or found.is_hidden),
            )
            if found.sheet and is_read:
                anchors[alike] = f"soundings{len(anchors) + 1}"
                reference = f"&{anchors[alike]} {reference}"
        lines = f"    - name: {written(name)}", "      use:", "      density:", f"      table: {reference}"
        draft.add(*lines, sure=is_sure and is_read)


def _conditions(draft: Draft, tables: dict[str, list[Found]]) -> None:
    lists = tables.get("weights", [])
    light = [found for found in lists if names_lightship(posixpath.basename(_name_of(found)))]
    loads = [found for found in lists if found not in light]
    draft.add("")
    for found in light:
        draft.ask(
            Text("Is {source} the lightship, and is it left out of the other lists of weights?", source=found.source)
        )
        _is_sure(draft, found, 0)
        draft.add(f"lightship: {_reference(found)}", sure=False)
    draft.add("conditions:")
    draft.ask(
        Text("Is each list of weights one whole loading condition, or do some add up? Which tanks does each fill?")
        if loads
        else Text("Which loading conditions are there? Give each its weights, and the fillings of its tanks."),
        2,
    )
    for name, found in zip(_names(loads), loads, strict=True):
        _is_sure(draft, found, 2)
        draft.add(f"  - name: {written(name)}", f"    weights: {_reference(found)}", sure=False)
    if not loads:
        draft.add("  - name: departure", "    weights:", sure=False)
    for found in (*tables.get("fillings", ()), *tables.get("gz", ())):
        question = Text("Which condition gets this line? {line}", line=f"{found.kind.key}: {_reference(found)}")
        draft.ask(question, 2)


def _rest(draft: Draft, found: Findings) -> None:
    draft.add("")
    for name, why in found.unread:
        if why:
            draft.ask(Text("Is {file} needed? It could not be read: {why}", file=name, why=why))
    if unknown := [name for name, why in found.unread if not why]:
        draft.ask(
            Text(
                "Does the ship's stability rest on any of these? They were not recognised: {files}.",
                files=_listed(unknown),
            )
        )
    if others := [*unknown[_MOST_NAMED:], *found.others]:
        draft.comment(Text("Not used: {files}.", files="; ".join(others)))
