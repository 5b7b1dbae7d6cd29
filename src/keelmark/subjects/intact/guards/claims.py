"""Guards on the statements by which a record selects its rules, or says which condition is which."""

import math
from collections.abc import Iterator

from keelmark.core.translation import Text
from keelmark.facts.citing import clash, declaration, in_use, least_in_use, need, outside, stated, written
from keelmark.facts.guard import Clash, guard
from keelmark.subjects.intact.facts import ConditionFacts
from keelmark.subjects.vessel.dimensions import of_vessel
from keelmark.subjects.vessel.facts import VesselFacts
from keelmark.subjects.weights.section import is_lightship


@guard("prescribed-twice", ConditionFacts, keeps_fails=True, explainable=True)
def prescribed_twice(condition: ConditionFacts) -> Iterator[Clash]:
    """Two conditions that say they are different prescribed ones differ in their displacement or their GM."""

    def figures(each: ConditionFacts) -> list[object]:
        return [round(value, 3) if isinstance(value, float) else None for value in (each.displacement, each.gm)]

    if (own := condition.section.prescribed) is None or None in figures(condition):
        return
    for other in condition.dossier.subjects(ConditionFacts):
        # Without a ballast tank, these two are one and the same.
        may_be_alike = {own, other.section.prescribed} == {"under_way", "half_full"}
        if other.section.prescribed not in (None, own) and not may_be_alike and figures(other) == figures(condition):
            one, two = (written(each, each.section.prescribed, *each.keys, "prescribed") for each in (condition, other))
            why = Text("both have the same displacement and GM")
            yield clash(one, [two], why, Text("a condition that was copied and not changed"))


@guard("safety-clearance", ConditionFacts, reach=("condition.residual_clearance",), keeps_fails=True, explainable=True)
def safety_clearance(condition: ConditionFacts) -> Iterator[Clash]:
    """The lowest opening is at most 1.3 times as high as a point at the side that dips at the flooding angle, and
    no higher above the water than the vessel is wide.
    """
    clearance, breadth = need(stated(condition, "safety_clearance")), need(of_vessel(condition, "breadth"))
    yield from outside(clearance, None, breadth.value, breadth)
    if (angle := need(least_in_use(condition, "flooding_angle"))).value < math.radians(70):
        yield from outside(clearance, None, 1.3 * breadth.value / 2 * math.tan(angle.value) + 0.05, angle, breadth)


@guard("tanker-deadweight", VesselFacts, reach=("vessel.max_deadweight",), explainable=True)
def tanker_deadweight(vessel: VesselFacts) -> Iterator[Clash]:
    """An oil tanker's greatest deadweight is at least half the displacement of each of its conditions, and holds all
    that is not named as the lightship.
    """
    deadweight = need(of_vessel(vessel, "max_deadweight"))
    for condition in vessel.dossier.subjects(ConditionFacts) if vessel.section.type == "oil_tanker" else ():
        if displacement := in_use(condition, "displacement"):
            light = sum(weight.mass for weight in condition.section.weights or () if is_lightship(weight))
            least = max(displacement.value / 2, 0.99 * (displacement.value - light) if light else 0.0)
            yield from outside(deadweight, least, None, displacement)


@guard("condition-draught", VesselFacts, reach=("declared.permitted_draught",), keeps_fails=True, explainable=True)
def condition_draught(vessel: VesselFacts) -> Iterator[Clash]:
    """No loading condition is deeper than the permitted draught."""
    permitted = need(declaration(vessel, "permitted_draught", "m"))
    for draught in filter(None, (in_use(each, "draught") for each in vessel.dossier.subjects(ConditionFacts))):
        yield from outside(permitted, draught.value - 0.051, None, draught)
