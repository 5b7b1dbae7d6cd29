"""A plan to swing a grounded ship off on its own power, at anchor and with the rudder hard over."""

from keelmark.facts.quantities import Coefficient, Current, Position, Power, Size
from keelmark.facts.sections import Subject
from keelmark.reading.model import entry


class RefloatingPlan(Subject):
    draught: Size | None = entry("Draught", "Diepgang")
    water_depth: Size | None = entry("Water depth", "Waterdiepte")
    power: Power | None = entry("Power", "Vermogen")
    propeller_diameter: Size | None = entry("Propeller diameter", "Schroefdiameter")
    current: Current | None = entry("Current for the equilibrium", "Stroom voor het evenwicht")
    high_water_current: Current | None = entry("Current at high water", "Stroom bij hoogwater")
    hawse_offset: Position | None = entry(
        "Hawse off centre, upstream positive", "Kluis uit hart schip, stroomopwaarts positief"
    )
    transverse_drag: Coefficient | None = entry("Drag coefficient across", "Weerstandscoëfficiënt dwars")
    longitudinal_drag: Coefficient | None = entry("Drag coefficient along", "Weerstandscoëfficiënt langs")
    chain_length: Size | None = entry("Length of chain", "Kettinglengte")
    hawse_height: Size | None = entry("Hawse above the bed", "Kluis boven de bodem")
