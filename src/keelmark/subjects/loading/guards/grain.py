"""Guards on the grain in a loading condition."""

import re
from collections.abc import Iterator

from keelmark.core.errors import quoted
from keelmark.core.translation import Text
from keelmark.facts.citing import DIGIT, cell, clash, line_of, need, outside
from keelmark.facts.guard import Clash, guard
from keelmark.facts.lazy import require
from keelmark.facts.sections import same_name
from keelmark.subjects.loading.facts import LoadingFacts
from keelmark.subjects.loading.grain import is_grain
from keelmark.subjects.vessel.dimensions import is_inland, length_of, of_vessel

_GRAIN = ("condition.grain",)
# Of L·B³. A slack hold of an eighth of the length has 0.005, and a filled one a tenth of that.
_LEAST_MOMENT = {"partly_filled": 4e-4, "secured": 0.0}
_LEAST_WHEN_FILLED = 2e-5
_IN_BULK, _SLACK = re.compile(r"(?i)bulk|gestort|насып"), re.compile(r"(?i)slack|\bpart(?:ly|ial)|gedeeltelijk")
_NUMBER = re.compile(r"\d+")
_COPIED = Text("a condition that was copied and not changed")


@guard("stowage-factor", LoadingFacts, reach=_GRAIN, keeps_fails=True, explainable=True)
def stowage_factor(condition: LoadingFacts) -> Iterator[Clash]:
    """Grain stows at 1.0 to 2.8 m³/t."""
    holds = require(condition.given("grain"))
    for index in range(len(holds)):
        slip = Text("cubic feet taken for cubic metres, or a density")
        yield from outside(cell(holds, index, "stowage_factor"), 1.0e-3, 2.8e-3, slip=slip)


@guard("grain-moment", LoadingFacts, reach=_GRAIN, keeps_fails=True, explainable=True)
def grain_moment(condition: LoadingFacts) -> Iterator[Clash]:
    """The volumetric heeling moment is at least 0.0004 L·B³ for a partly filled hold, and 0.00002 L·B³ for a filled
    one. The surface of a partly filled hold is at least 40 % as wide as the ship and 3 % as long.
    """
    holds = require(condition.given("grain"))
    for index, hold in enumerate(holds):
        if hold.volumetric_heeling_moment == 0 and hold.stow != "secured":
            why = Text("only a secured surface has no moment")
            yield clash(need(cell(holds, index, "volumetric_heeling_moment")).text, [], why, DIGIT)
    length, breadth = need(length_of(condition)), need(of_vessel(condition, "breadth"))
    for index, hold in enumerate(holds):
        least = _LEAST_MOMENT.get(hold.stow, _LEAST_WHEN_FILLED) * length.value * breadth.value**3
        if hold.volumetric_heeling_moment:
            yield from outside(cell(holds, index, "volumetric_heeling_moment"), least, None, length, breadth)
        yield from outside(cell(holds, index, "breadth"), 0.4 * breadth.value, 1.02 * breadth.value, breadth)
        yield from outside(cell(holds, index, "length"), 0.03 * length.value, length.value, length)


@guard("grain-named", LoadingFacts, keeps_fails=True, explainable=True)
def grain_named(condition: LoadingFacts) -> Iterator[Clash]:
    """A weight that is named as grain has holds under `grain`, if it says `bulk`, the ship is a bulk carrier, or the
    condition says `grain: none`. If it says `slack` or `partly`, so does the hold of that number.
    """
    weights, holds = require(condition.given("weights")), condition.section.grain
    in_bulk = holds is not None or condition.vessel("type") == "bulk_carrier"
    for index, weight in enumerate(weights if not is_inland(condition) else ()):
        if not is_grain(weight):
            continue
        name, stated = weight.name or "", f"grain ({line_of(condition, *condition.keys, 'grain')})"
        named = f"{quoted(name)} ({weights.where(index)})"
        if not holds and (in_bulk or _IN_BULK.search(name)):
            yield clash(named, [stated], Text("that is grain, and no hold is listed"), _COPIED)
        elif holds and _SLACK.search(name):
            own = [hold for hold in holds if _NUMBER.findall(hold.name)[:1] == _NUMBER.findall(name)[:1]] or holds
            if not any(hold.stow in ("partly_filled", "secured") for hold in own):
                yield clash(named, [stated], Text("its hold is not listed as partly filled"), _COPIED)


@guard("grain-listed", LoadingFacts, keeps_fails=True, explainable=True)
def grain_listed(condition: LoadingFacts) -> Iterator[Clash]:
    """No hold is listed twice under `grain`."""
    holds = require(condition.given("grain"))
    seen: dict[str, str] = {}
    for index, hold in enumerate(holds):
        name, row = same_name(hold.name), f"{quoted(hold.name)} ({holds.where(index)})"
        if name in seen:
            yield clash(row, [seen[name]], Text("it is the same hold"), Text("a row that was copied and not changed"))
        seen[name] = row
