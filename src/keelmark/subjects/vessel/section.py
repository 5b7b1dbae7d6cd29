"""The vessel's identity and particulars."""

import re
from typing import Annotated

from keelmark.core.errors import quoted
from keelmark.core.translation import Text
from keelmark.facts.quantities import AreaOrZero, Displacement, Power, Size, SmallMass, Volume
from keelmark.reading.model import Section, entry, required
from keelmark.reading.scalars import Choice, Date, Name, Parsed

VESSEL_TYPES = Choice(
    {
        "cargo": Text("Cargo ship", "Vrachtschip"),
        "container": Text("Container ship", "Containerschip"),
        "offshore_supply": Text("Offshore supply vessel", "Offshorebevoorradingsschip"),
        "passenger": Text("Passenger ship", "Passagiersschip"),
        "fishing": Text("Fishing vessel", "Vissersvaartuig"),
        "beam_trawler": Text("Beam trawler", "Boomkorkotter"),
        "pontoon": Text("Pontoon", "Ponton"),
        "sailing": Text("Sailing vessel", "Zeilschip"),
        "inland_cargo": Text("Inland cargo vessel", "Motorvrachtschip (binnenvaart)"),
        "inland_convoy": Text("Inland convoy", "Samenstel (binnenvaart)"),
        "inland_barge": Text("Pushed barge", "Duwbak"),
        "inland_passenger": Text("Inland passenger vessel", "Passagiersschip (binnenvaart)"),
        "other": Text("Other", "Overig"),
    }
)
BILGES = Choice({"round": Text("Round", "Rond"), "sharp": Text("Sharp", "Scherp (knikspant)")})


def _imo_number(text: str) -> str:
    digits = re.sub(r"^imo[\s:]*", "", text.strip(), flags=re.IGNORECASE)
    if not re.fullmatch(r"[0-9]{7}", digits):
        raise ValueError(f"{quoted(text)} is not an IMO number. Write its seven digits.")
    if sum(int(digit) * (7 - index) for index, digit in enumerate(digits[:6])) % 10 != int(digits[6]):
        raise ValueError(f"{digits} has a wrong check digit. Check it against the ship's papers.")
    return digits


def _eni_number(text: str) -> str:
    digits = re.sub(r"^eni[\s:]*", "", text.strip(), flags=re.IGNORECASE)
    if not re.fullmatch(r"[0-9]{8}", digits):
        raise ValueError(f"{quoted(text)} is not an ENI number. Write its eight digits, with any leading zero.")
    return digits


class Vessel(Section):
    name: Name = required("Name of vessel", "Naam van het schip")
    type: Annotated[str, VESSEL_TYPES] | None = entry("Type", "Soort")
    imo_number: Annotated[str, Parsed(_imo_number)] | None = entry("IMO number", "IMO-nummer")
    eni_number: Annotated[str, Parsed(_eni_number)] | None = entry("ENI number", "ENI-nummer")
    flag: Name | None = entry("Flag", "Vlag")
    port_of_registry: Name | None = entry("Port of registry", "Thuishaven")
    owner: Name | None = entry("Owner", "Eigenaar")
    keel_laid: Date | None = entry("Keel laid", "Kiellegging")
    length: Size | None = entry("Length", "Lengte")
    length_overall: Size | None = entry("Length overall", "Lengte over alles")
    breadth: Size | None = entry("Moulded breadth", "Breedte naar de mal")
    depth: Size | None = entry("Moulded depth", "Holte naar de mal")
    bilge: Annotated[str, BILGES] | None = entry("Bilge", "Kim")
    keel_area: AreaOrZero | None = entry("Area of bilge keels and bar keel", "Oppervlak kimkielen en stafkiel")
    max_deadweight: Displacement | None = entry("Greatest deadweight", "Grootste laadvermogen")
    max_displacement: Volume | None = entry("Greatest displacement", "Grootste waterverplaatsing")
    power: Power | None = entry("Propulsion power", "Voortstuwingsvermogen")
    anchor_mass: SmallMass | None = entry("Mass of the heaviest anchor", "Massa van het zwaarste anker")
    anchor_length: Size | None = entry("Length of that anchor", "Lengte van dat anker")
    anchor_thickness: Size | None = entry("Thickness of that anchor", "Dikte van dat anker")
    chain_thickness: Size | None = entry("Thickness of its chain", "Dikte van de ketting")


class Entries(Section):
    """What this subject adds to the top level of a record."""

    vessel: Vessel = required("Vessel", "Schip")
