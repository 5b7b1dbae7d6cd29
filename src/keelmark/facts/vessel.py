"""The facts of the vessel itself, which every rule set can use."""

from keelmark.facts.base import Facts
from keelmark.language import Text
from keelmark.record.vessel import Vessel


class VesselFacts(Facts[Vessel]):
    kind, model, listed_at = "vessel", Vessel, ("vessel",)
    title = Text("Vessel", "Schip")

    @property
    def name(self) -> str:
        return "vessel"
