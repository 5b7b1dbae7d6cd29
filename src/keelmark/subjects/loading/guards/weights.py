"""Guards on declarations that repeat or bound a figure elsewhere in the record, which no one rule set sees both of."""

import re
from collections.abc import Iterator
from typing import Any

from keelmark.facts.base import Facts, known
from keelmark.facts.citing import Cited, cell, differs, length_of, line_of, need, of_vessel, outside, stated
from keelmark.facts.guard import Clash, guard
from keelmark.reading.scalars import Cell, Measure
from keelmark.subjects.intact.audit import ConditionFacts
from keelmark.subjects.stopping.facts import StoppingFacts
from keelmark.subjects.vessel.facts import VesselFacts

_PASSENGERS = re.compile(r"(?i)\W*(?:\d+ )?(?:passengers?|passagiers|fahrgäste)(?: ?\(?\d+\)?)?")
_HEAVIEST_PASSENGER = 250.0  # kg, with luggage


def _declared(subject: Facts[Any], name: str, unit: str) -> Cited | None:
    """None if it is absent or no such quantity; the rule set that asks for it then says so."""
    if (found := subject.declaration(name)) is None:
        return None
    text, keys = found
    try:
        value = Measure(unit, bare=unit != "kg").read(Cell(text, "", subject.dossier.record.style))
    except ValueError:
        return None
    return Cited(name, value, unit, line_of(subject, *keys)) if isinstance(value, float) else None


@guard("permitted-draught", VesselFacts, reach=("declared.permitted_draught",), explainable=True)
def permitted_draught(vessel: VesselFacts) -> Iterator[Clash]:
    """The permitted draught holds the greatest displacement, and no trial is run deeper."""
    permitted = need(_declared(vessel, "permitted_draught", "m"))
    for draught in filter(None, (stated(trial, "draught") for trial in vessel.dossier.subjects(StoppingFacts))):
        yield from outside(permitted, draught.value - 0.051, None, draught)
    length = of_vessel(vessel, "length_overall") or need(length_of(vessel))
    breadth, greatest = need(of_vessel(vessel, "breadth")), need(of_vessel(vessel, "max_displacement"))
    yield from outside(
        permitted, greatest.value / (1.02 * length.value * breadth.value), None, greatest, length, breadth
    )


@guard("evasive-draught", VesselFacts, reach=("declared.evasive_draught",), explainable=True)
def evasive_draught(vessel: VesselFacts) -> Iterator[Clash]:
    """The draught in an evasive trial is at most the permitted draught, and the depth."""
    for deepest in filter(None, (_declared(vessel, "permitted_draught", "m"), of_vessel(vessel, "depth"))):
        yield from outside(_declared(vessel, "evasive_draught", "m"), None, deepest.value + 0.051, deepest)


@guard("same-anchor", VesselFacts, reach=("vessel.anchor_mass", "declared.first_bow_anchor"), explainable=True)
def same_anchor(vessel: VesselFacts) -> Iterator[Clash]:
    """The vessel's anchor is its heavier bow anchor, within 10 %."""
    bow = [_declared(vessel, f"{which}_bow_anchor", "kg") for which in ("first", "second")]
    heavier = need(max(filter(None, bow), key=lambda anchor: anchor.value, default=None))
    yield from differs(of_vessel(vessel, "anchor_mass"), heavier, 0.1 * heavier.value)


@guard("passengers-weighed", ConditionFacts, reach=("declared.passengers",), explainable=True)
def passengers_weighed(condition: ConditionFacts) -> Iterator[Clash]:
    """A weight that is named `passengers` has at most 250 kg for each one that is declared."""
    count, weights = need(_declared(condition, "passengers", "")), known(condition.given("weights"))
    for index, weight in enumerate(weights):
        if _PASSENGERS.fullmatch(weight.name or ""):
            yield from outside(count, weight.mass / _HEAVIEST_PASSENGER, None, cell(weights, index, "mass"))
