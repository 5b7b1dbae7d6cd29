"""The sections of a record. A new subject adds its line here."""

from typing import Annotated, Literal

from keelmark.reading.model import Section, entry, required
from keelmark.record.booklet import Booklet
from keelmark.record.conditions import Condition
from keelmark.record.subjects import UNIQUE_NAMES, Declarations
from keelmark.record.vessel import Vessel


class Contents(Section):
    """A Keelmark vessel record."""

    format: Literal["keelmark-record/1"] = required("Format", "Formaat")
    vessel: Vessel = required("Vessel", "Schip")
    declarations: Declarations | None = entry("Declarations", "Opgaven")
    booklet: Booklet | None = entry("Stability booklet", "Stabiliteitsboek")
    conditions: Annotated[tuple[Condition, ...], UNIQUE_NAMES] = entry("Loading condition", "Beladingstoestand", ())
