"""The bending of a ship aground at one water level: by the manual's influence figures, by the girder, or by both."""

from collections.abc import Iterator, Sequence
from functools import partial
from statistics import fmean
from typing import Any, NamedTuple

from keelmark.core.errors import quoted
from keelmark.core.interpolation import interpolate
from keelmark.core.translation import Text
from keelmark.core.units import STANDARD_GRAVITY, show
from keelmark.facts.base import Facts
from keelmark.facts.lazy import attempt, require_all
from keelmark.facts.sections import same_name
from keelmark.subjects.grounding import physics
from keelmark.subjects.grounding.section import GirderSection, Grounding
from keelmark.subjects.strength.girder import Girder
from keelmark.subjects.vessel.dimensions import length_of
from keelmark.subjects.weights.section import is_lightship

_SECTION_INPUTS = ("permissible_moment", "reference_moment", "influence_length", "influence", "ground_influence")


class Loaded(NamedTuple):
    """A section with its moment and its limit, in kg·m.

    One of the manual's has `per_mass`, the moment that each item adds for its own mass. One of the girder's has `x`.
    """

    name: str
    moment: float
    permissible: float
    per_mass: dict[str, float]
    x: float | None = None

    @property
    def usage(self) -> float:
        """The share of the permissible moment that is used."""
        return abs(self.moment) / max(self.permissible, 0.1)


def _by_influence(survey: Facts[Any], reaction: Any, index: int, section: GirderSection) -> Loaded:
    inputs: list[Any] = [
        survey.dossier.missing("grounding", "sections", index, name)
        if getattr(section, name) is None
        else getattr(section, name)
        for name in _SECTION_INPUTS
    ]
    permissible, reference, length, rows, ground, weights, _ = require_all([*inputs, survey.given("weights"), reaction])
    masses = {same_name(weight.name): weight.mass for weight in weights}
    changes = [(row.influence, masses[same_name(row.name)] - row.reference_mass) for row in rows]
    moment = physics.bending_moment(reference, length, [*changes, (ground, -reaction)])
    # At unchanged draughts, whatever an item weighs is borne by the ground.
    per_mass = {same_name(row.name): length * (row.influence - ground) for row in rows}
    return Loaded(section.name, moment, permissible, per_mass)


def by_influence(survey: Facts[Any], reaction: Any) -> list[Loaded]:
    """Each section of the loading manual, under this ground reaction (kg), which may be unknown."""
    sections = enumerate(survey.dossier.require(Grounding).sections)
    return require_all([attempt(partial(_by_influence, survey, reaction, *each)) for each in sections])


def is_amidships(survey: Facts[Any], section: GirderSection) -> bool:
    """Whether the section is known to lie where a weight in either end must hog it."""
    length = length_of(survey)
    return section.x is not None and length is not None and abs(section.x / length.value - 0.5) < 0.1


def influence_at_ground(survey: Facts[Any], section: GirderSection) -> float | None:
    """What the weights' influence figures give at the place where she bears; None if they do not show it."""
    weights, x, along = survey.section.weights or (), survey.read("reaction_x"), dict[float, list[float]]()
    places = {same_name(each.name): each.lcg for each in weights if each.lcg is not None and not is_lightship(each)}
    for row in section.influence or ():
        if same_name(row.name) in places:
            along.setdefault(places[same_name(row.name)], []).append(row.influence)
    xs = sorted(along)
    return interpolate(xs, [fmean(along[each]) for each in xs], x) if isinstance(x, float) and len(xs) > 4 else None


def assumptions(survey: Facts[Any]) -> Iterator[Text]:
    """The signs of the manual's figures, where the guards have nothing to hold them against."""
    sections = [each for each in survey.dossier.require(Grounding).sections if each.influence]
    has_places = survey.section.weights and survey.section.weights.has("lcg")
    if not all(has_places and is_amidships(survey, each) for each in sections):
        yield Text("with influence figures that count hogging as positive")
    for each in sections:
        if each.ground_influence is not None and influence_at_ground(survey, each) is None:
            message = Text("if a weight where she bears has an influence of {figure} at {name}")
            yield message.fill(figure=show(each.ground_influence, ""), name=quoted(each.name))


def by_girder(girder: Girder, *, at_worst: bool) -> list[Loaded]:
    """The places at which hogging and sagging use most of their limits."""
    places = ((girder.nearest(kind, at_worst=at_worst), sign) for kind, sign in (("hogging", 1), ("sagging", -1)))
    return [
        Loaded(
            Text("x = {x}", x=show(place.x, "m")),
            sign * place.value / STANDARD_GRAVITY + 0.0,
            place.limit / STANDARD_GRAVITY,
            {},
            place.x,
        )
        for place, sign in places
    ]


def governing(sections: Sequence[Loaded]) -> Loaded:
    """The section that uses most of its permissible moment."""
    return max(sections, key=lambda section: section.usage)
