"""Guards on the lightship, which is the same in every list of a record and in its inclining test."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from keelmark.core.translation import Text
from keelmark.facts.base import Dossier
from keelmark.facts.citing import Cited, cell, clash, in_use, line_of, need, outside
from keelmark.facts.guard import Clash, guard
from keelmark.facts.lazy import attempt
from keelmark.subjects.inclining.facts import IncliningFacts
from keelmark.subjects.loading.facts import LoadingFacts
from keelmark.subjects.loading.grain import is_grain
from keelmark.subjects.loading.section import shared_lightship
from keelmark.subjects.weights.facts import centre_of
from keelmark.subjects.weights.guards import implausible_lightship, items_of
from keelmark.subjects.weights.section import is_lightship, is_liquid

_LOAD = re.compile(r"(?i)cargo|lading|hold|ruim|containers?|stores|voorra|crew|bemanning|passengers|passagiers|timber")
_SHIP = re.compile(r"(?i)\b(?:ship|schip|vessel|hull|casco|barge|pontoon|all)\b")
_EMPTY = re.compile(r"(?i)\b(?:l\.?s\.?w?|lwt?|empty|leeg|leer|eigen)(?:gewicht)?\b")
_OF_A_LOAD = re.compile(r"(?i)\b(?:empty|all) (?:containers|holds|cargo|trailers)")
_STALE = Text("an old lightship, or a typing error")


class Lightship(NamedTuple):
    """The lightship's mass and height, as one list or test has them."""

    mass: Cited
    vcg: Cited


def _listed(condition: LoadingFacts) -> Lightship | None:
    """The one row that is named as the lightship."""
    rows = [(table, index) for table, index, weight in items_of(condition) if is_lightship(weight)]
    mass, vcg = (cell(*rows[0], column) if len(rows) == 1 else None for column in ("mass", "vcg"))
    return Lightship(mass, vcg) if mass and vcg else None


def _shared(condition: LoadingFacts) -> Lightship | None:
    """The sum of the lightship at the top of the record, if this condition has it."""
    table = shared_lightship(condition.dossier.contents)
    if not (table and condition.section.weights and (mass := sum(table.column("mass")))):
        return None
    where = line_of(condition, "lightship")
    return Lightship(
        Cited("lightship: mass", mass, "t", where), Cited("lightship: vcg", centre_of(table, "vcg"), "m", where)
    )


def lists_only_load(condition: LoadingFacts) -> bool:
    """Whether the names of a condition's weights show each to be load, so that the ship itself may be missing."""
    weights = condition.section.weights
    has_lightship = condition.section.lightship or shared_lightship(condition.dossier.contents)
    if not weights or has_lightship or any(map(is_lightship, weights)):
        return False
    is_load = (_LOAD.search(w.name or "") or is_liquid(w) or is_grain(w) for w in weights)
    return all(is_load) and not any(_SHIP.search(weight.name or "") for weight in weights)


def _under_a_load(dossier: Dossier) -> list[Lightship]:
    """The different lightships of the conditions that list a load too."""
    loaded = (each for each in dossier.subjects(LoadingFacts) if len(each.section.weights or ()) > 1)
    return list({(own.mass.value, own.vcg.value): own for own in map(_listed, loaded) if own}.values())


def _inclined(condition: LoadingFacts) -> Iterator[Lightship]:
    for test in condition.dossier.subjects(IncliningFacts):
        mass, vcg = in_use(test, "lightship_mass"), in_use(test, "lightship_vcg")
        yield from [Lightship(mass, vcg)] if mass and vcg else []


@guard("same-lightship", LoadingFacts, keeps_fails=True, explainable=True)
def same_lightship(condition: LoadingFacts) -> Iterator[Clash]:
    """A listed lightship has its VCG at most 5 cm under that of the inclining test, and its mass within 3 %. Nor does
    it lie lower than an equally heavy lightship in another condition.
    """
    if (own := _shared(condition) or _listed(condition)) is None:
        return
    for mass, vcg in _inclined(condition):
        yield from outside(own.mass, 0.97 * mass.value, 1.03 * mass.value, mass, slip=_STALE)
        yield from outside(own.vcg, vcg.value - 0.051, None, vcg, slip=_STALE)
    for mass, vcg in condition.dossier.shared(_under_a_load) if len(condition.section.weights or ()) > 1 else ():
        if mass.value == own.mass.value:
            yield from outside(own.vcg, vcg.value - 0.051, None, vcg, slip=_STALE)


@guard("lightship-left-out", LoadingFacts, explainable=True)
def lightship_left_out(condition: LoadingFacts) -> Iterator[Clash]:
    """Where the record has a lightship, no condition lists only what its names show to be load."""
    if not lists_only_load(condition):
        return
    other = need(next((each.mass for each in (*condition.dossier.shared(_under_a_load), *_inclined(condition))), None))
    why = Text("the list has a load, but no ship")
    slip = Text("the lightship's row, or `lightship: inclining_test`, is left out")
    yield clash(f"weights ({line_of(condition, *condition.keys, 'weights')})", [other], why, slip)


@guard("shared-lightship", LoadingFacts, explainable=True)
def shared_lightship_size(condition: LoadingFacts) -> Iterator[Clash]:
    """The lightship at the top of a record is, as a whole, one that the guard `lightship` allows."""
    if own := _shared(condition):
        yield from implausible_lightship(condition, own.mass, own.vcg)


@guard("lightship-twice", LoadingFacts, explainable=True)
def lightship_twice(condition: LoadingFacts) -> Iterator[Clash]:
    """Beside the lightship at the top of a record, no weight of a condition is named as the ship, or has about the
    mass and the centre of that lightship.
    """
    shared, rows = _shared(condition), shared_lightship(condition.dossier.contents)
    lcg = attempt(lambda: centre_of(rows, "lcg")) if shared and rows else None
    for table in condition.own_lists if shared else ():
        assert shared
        for index, weight in enumerate(table):
            along = abs(weight.lcg - lcg) if weight.lcg is not None and isinstance(lcg, float) else 0.0
            off = abs(weight.mass / shared.mass.value - 1), abs((weight.vcg or 0) - shared.vcg.value)
            is_alike = (off[0] < 0.02 and off[1] < 0.1) or (off[0] < 0.1 and off[1] < 0.3 and along < 1)
            name = _OF_A_LOAD.sub("", weight.name or "")
            is_named = _SHIP.search(name) or _EMPTY.search(name)
            if weight.mass and (
                is_lightship(weight) or is_alike or (is_named and weight.mass > 0.5 * shared.mass.value)
            ):
                why = Text("that lightship is added to these weights")
                yield clash(
                    need(cell(table, index, "mass")).text, [shared.mass], why, Text("the ship is counted twice")
                )
