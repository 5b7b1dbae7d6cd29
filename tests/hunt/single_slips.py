"""Makes one slip at a time in each figure of a record: in a single value, a cell of a table, or a whole column."""

import copy
import re
from typing import NamedTuple

import keelmark
from tests.hunt.papers import Papers

_QUANTITY = re.compile(r"(-?\d*\.?\d+)( [^\d].*)?")
_ALONG = re.compile(r"x|lcg|lcb|lcf|deck_lcg")
_UP = re.compile(r"z|vcg|kb|km|deck_vcg")
_LENGTH = re.compile(
    r"[xyz]|[lvt]cg|lc[bf]|k[bmn]|g[mz]|half_breadth|breadth|depth|trim|draught.*|.*length.*|.*lever|shift|port"
    r"|starboard|free_surface_correction|.*_(depth|distance|level|draught)|cover|chainage|position"
)
_MOST_ROWS = 12  # of a longer table, only some rows have their cells changed one by one


class Slip(NamedTuple):
    """`field` is the figure's path without numbers, with `(column)` where a whole column slipped."""

    field: str
    kind: str
    papers: Papers
    detail: str


def _changes(name, unit, origin):
    """Each kind of slip that can befall this field. `origin` has midships and the waterline."""
    yield "×10", lambda value: value * 10
    yield "÷10", lambda value: value / 10
    yield "sign", lambda value: -value
    if power := 2 if name.endswith("area") else 1 if _LENGTH.fullmatch(name) and unit in ("", "m") else 0:
        yield "feet", lambda value: value / 0.3048**power
    for pattern, offset in zip((_ALONG, _UP), origin, strict=True):
        if pattern.fullmatch(name) and offset:
            yield "origin", lambda value, offset=offset: value - offset
    yield "left out", None


def _figures(node, keys=()):
    """The keys of every number in the papers."""
    if isinstance(node, dict | list):
        for key in node if isinstance(node, dict) else range(len(node)):
            yield from _figures(node[key], (*keys, key))
    elif not isinstance(node, bool) and _QUANTITY.fullmatch(str(node)) and keys[-1] not in ("name", "point"):
        yield keys


def _field(keys):
    """Such as `weights.vcg`. The columns of cross curves, which are headed by their heel, are all `kn`."""
    names = [re.sub(r" *\[.*|\.csv", "", key) for key in keys[1:] if isinstance(key, str) and key != "conditions"]
    return ".".join("kn" if name[0].isdigit() else name for name in names)


def _applied(papers, places, change):
    slipped = copy.deepcopy(papers)
    for *parents, last in reversed(places):
        node = slipped
        for key in parents:
            node = node[key]
        if change is None:
            del node[last]
        else:
            number, unit = _QUANTITY.fullmatch(str(node[last])).groups("")
            if change(float(number)) != float(number):
                node[last] = f"{change(float(number)):.10f}".rstrip("0").rstrip(".") + unit
    return slipped


def _groups(papers):
    """The figures that slip together: each alone, and each column."""
    columns = {}
    for keys in _figures(list(papers)):
        columns.setdefault(_field(keys), []).append(keys)
    for field, places in columns.items():
        rows = list(dict.fromkeys(keys[:-1] for keys in places))
        tried = set(rows[:: len(rows) // _MOST_ROWS + 1] if len(rows) > 2 * _MOST_ROWS else rows)
        yield from ((field, [keys]) for keys in places if keys[:-1] in tried)
        if len(places) > 1:
            yield f"{field} (column)", places


def slips_in(papers, origin=(0, 0)):
    """Every single slip that changes the papers."""
    for field, places in _groups(papers):
        node = papers
        for key in places[0]:
            node = node[key]
        name, unit = field.removesuffix(" (column)").rpartition(".")[2], _QUANTITY.fullmatch(str(node))[2] or ""
        for kind, change in _changes(name, unit.strip(), origin):
            if (slipped := _applied(papers, places, change)) != papers:
                yield Slip(field, kind, slipped, f"{places[0][1:]} = {node}")


def passes(papers, **options):
    try:
        return keelmark.check(papers.record(), **options).verdict == "pass"
    except keelmark.InputError:
        return False
