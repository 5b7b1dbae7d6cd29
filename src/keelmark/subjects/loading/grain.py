"""Grain in bulk, hold by hold, as the ship's approved grain manual gives it."""

import re
from typing import Annotated, Any, Self

from pydantic import model_validator

from keelmark.core.translation import Text
from keelmark.facts.quantities import Size
from keelmark.reading.model import EntryError, Section, entry, required
from keelmark.reading.rows import Table
from keelmark.reading.scalars import Choice, Measure, Name, YesNo
from keelmark.reading.table import TableOf
from keelmark.reading.totals import is_bare_total
from keelmark.subjects.weights.section import Weight

_STOWS = Choice(
    {
        "filled": Text("Filled and trimmed"),
        "filled_untrimmed": Text("Filled, ends untrimmed"),
        "filled_lowered_centre": Text("Filled, with the centre lowered for the voids"),
        "partly_filled": Text("Partly filled"),
        "secured": Text("Partly filled, with the surface secured"),
    },
    {"filled": "full filled_trimmed", "partly_filled": "slack partial partly partially_filled"},
)
_GRAIN = re.compile(
    r"(?i)\b(grains?|wheat|maize|corn|oats|rye|barley|rice|sorghum|pulses|peas|lentils|\w*beans|\w*seeds?|soy\w*"
    r"|graan|tarwe|ma[iï]s|haver|rogge|gerste?|rijst|soja\w*|getreide|weizen|roggen|hafer|зерно\w*|пшениц\w*)\b"
)


class GrainHold(Section):
    """One hold with grain. A partly filled one may give its size in place of its moment."""

    name: Name = required("Hold")
    stow: Annotated[str, _STOWS] = required("Stow")
    stowage_factor: Annotated[float, Measure("m3/t", positive=True, most=99)] | None = entry("Stowage factor")
    volumetric_heeling_moment: Annotated[float, Measure("m4", least=0, most=1e7)] | None = entry(
        "Volumetric heeling moment"
    )
    factor_included: YesNo | None = entry("The moment includes the factor for the vertical shift")
    length: Size | None = entry("Length of the surface")
    breadth: Size | None = entry("Breadth of the surface")

    @model_validator(mode="before")
    @classmethod
    def _no_total(cls, given: Any) -> Any:
        name = given.get("name") if isinstance(given, dict) else None
        if name and is_bare_total(getattr(name, "text", str(name))):
            raise ValueError(Text("is a total, and Keelmark adds the holds up itself. Remove this row."))
        return given

    @model_validator(mode="after")
    def _whole_size(self) -> Self:
        if (self.length is None) != (self.breadth is None):
            raise EntryError(Text("goes with `breadth`. Give both, or neither."), "length")
        return self


Grain = Annotated[Table[GrainHold], TableOf(or_none=True, adds_up=True)]


def is_grain(weight: Weight) -> bool:
    """Whether a weight's name says that it is grain."""
    return bool(weight.mass and _GRAIN.search((weight.name or "").replace("_", " ")))
