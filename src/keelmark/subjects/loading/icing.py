"""The surfaces on which a loading condition carries ice. What is left out comes from the geometry or the booklet."""

from typing import Annotated, Any

from pydantic import BeforeValidator

from keelmark.facts.quantities import AreaOrZero, Position
from keelmark.reading.model import Section, entry
from keelmark.reading.scalars import yes_no


class Icing(Section):
    deck_area: AreaOrZero | None = entry("Exposed deck area", "Oppervlak open dek")
    deck_vcg: Position | None = entry("Height of its centre", "Hoogte van het zwaartepunt")
    deck_lcg: Position | None = entry("Its centre from the aft perpendicular", "Zwaartepunt uit de achterloodlijn")


def _or_yes_no(given: Any) -> Any:
    if isinstance(given, str):
        return {} if given.strip().lower() != "none" and yes_no(given) else None
    return given


IcingOption = Annotated[Icing | None, BeforeValidator(_or_yes_no, json_schema_input_type=Icing | bool | str)]
