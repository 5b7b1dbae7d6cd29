"""The facts of a refloating plan, and the functions with which a rule file solves its equilibrium."""

from keelmark.core.translation import Text
from keelmark.core.unknowns import NEVER, Nothing
from keelmark.facts.base import Facts
from keelmark.formula.types import function
from keelmark.subjects.grounding import swinging
from keelmark.subjects.grounding.section import RefloatingPlan


class RefloatingFacts(Facts[RefloatingPlan]):
    """One plan to swing the ship off. Its facts are just the values that the record states."""

    kind, model, listed_at = "refloating_plan", RefloatingPlan, ("refloating_plans",)
    title = Text("Refloating plan")


def _heading(*arguments: float) -> float | Nothing:
    heading = swinging.equilibrium_heading(*arguments)
    return NEVER if heading is None else heading


SWING_FUNCTIONS = (
    function(
        "swing_heading",
        "The angle to the current at which an anchored ship stops swinging; none if it swings right round. "
        "`along` is the current's force head on, and `across` its force abeam.",
        _heading,
        "deg",
        thrust="kN",
        rudder="kN",
        along="kN",
        across="kN",
        length="m",
        hawse="m",
    ),
    function(
        "swing_current",
        "The current under which it swings right round. `along` and `across` are forces per speed squared.",
        swinging.limiting_current,
        "m/s",
        thrust="kN",
        rudder="kN",
        along="kN.s2/m2",
        across="kN.s2/m2",
        length="m",
        hawse="m",
    ),
)
