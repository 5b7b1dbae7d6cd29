"""The vessel's identity and particulars."""

import re
from datetime import date
from typing import Annotated

from keelmark.core.errors import quoted
from keelmark.core.translation import Text
from keelmark.facts.quantities import AreaOrZero, Displacement, Power, Size, SmallMass, Volume
from keelmark.reading.coordinates import Axes
from keelmark.reading.model import Section, entry, required
from keelmark.reading.rows import Table
from keelmark.reading.scalars import DATE_OR_YEAR, Choice, Name, Parsed, Prose
from keelmark.subjects.vessel.frames import FRAMES, FrameRow

VESSEL_TYPES = Choice(
    {
        "cargo": Text("Cargo ship"),
        "container": Text("Container ship"),
        "bulk_carrier": Text("Bulk carrier"),
        "oil_tanker": Text("Oil tanker"),
        "tug": Text("Tug"),
        "special_purpose": Text("Special purpose ship"),
        "offshore_supply": Text("Offshore supply vessel"),
        "passenger": Text("Passenger ship"),
        "fishing": Text("Fishing vessel"),
        "beam_trawler": Text("Beam trawler"),
        "pontoon": Text("Pontoon"),
        "sailing": Text("Sailing vessel"),
        "inland_cargo": Text("Inland cargo vessel"),
        "inland_tanker": Text("Inland tanker"),
        "inland_convoy": Text("Inland convoy"),
        "inland_barge": Text("Pushed barge"),
        "inland_passenger": Text("Inland passenger vessel"),
        "floating_equipment": Text("Floating equipment"),
        "other": Text("Other"),
    }
)
BILGES = Choice({"round": Text("Round"), "sharp": Text("Sharp")})


def _imo_number(text: str) -> str:
    digits = re.sub(r"^imo[\s:]*", "", text.strip(), flags=re.IGNORECASE)
    if not re.fullmatch(r"[0-9]{7}", digits):
        raise ValueError(Text("{text} is not an IMO number. Write its seven digits.", text=quoted(text)))
    if sum(int(digit) * (7 - index) for index, digit in enumerate(digits[:6])) % 10 != int(digits[6]):
        raise ValueError(Text("{digits} has a wrong check digit. Check it against the ship's papers.", digits=digits))
    return digits


def _eni_number(text: str) -> str:
    digits = re.sub(r"^eni[\s:]*", "", text.strip(), flags=re.IGNORECASE)
    if not re.fullmatch(r"[0-9]{8}", digits):
        raise ValueError(
            Text("{text} is not an ENI number. Write its eight digits, with any leading zero.", text=quoted(text))
        )
    return digits


class Vessel(Section):
    """The vessel's identity and main particulars."""

    name: Name = required("Name of vessel")
    type: Annotated[str, VESSEL_TYPES] | None = entry("Type")
    imo_number: Annotated[str, Parsed(_imo_number)] | None = entry("IMO number")
    eni_number: Annotated[str, Parsed(_eni_number)] | None = entry("ENI number")
    flag: Name | None = entry("Flag")
    port_of_registry: Name | None = entry("Port of registry")
    owner: Name | None = entry("Owner")
    keel_laid: Annotated[date, DATE_OR_YEAR] | None = entry("Keel laid")
    length: Size | None = entry("Length")
    length_overall: Size | None = entry("Length overall")
    breadth: Size | None = entry("Moulded breadth")
    depth: Size | None = entry("Moulded depth")
    bilge: Annotated[str, BILGES] | None = entry("Bilge")
    keel_area: AreaOrZero | None = entry("Area of bilge keels and bar keel")
    max_deadweight: Displacement | None = entry("Greatest deadweight")
    max_displacement: Volume | None = entry("Greatest displacement")
    power: Power | None = entry("Propulsion power")
    anchor_mass: SmallMass | None = entry("Mass of the heaviest anchor")
    anchor_length: Size | None = entry("Length of that anchor")
    anchor_thickness: Size | None = entry("Thickness of that anchor")
    chain_thickness: Size | None = entry("Thickness of its chain")


class Entries(Section):
    """What this subject adds to the top level of a record."""

    vessel: Vessel = required("Vessel")
    axes: Axes | None = entry("Axes of the record")
    frames: Annotated[Table[FrameRow], FRAMES] | None = entry("Frames")
    questions: tuple[Prose, ...] = entry("Open questions", ())
