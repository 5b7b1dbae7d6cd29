"""The facts of the vessel itself, which every rule set can use."""

from itertools import pairwise

from keelmark.core.translation import Text
from keelmark.core.unknowns import Unknown
from keelmark.facts.base import Facts
from keelmark.facts.fact import fact
from keelmark.facts.sections import VESSEL
from keelmark.subjects.vessel.section import Vessel


class VesselFacts(Facts[Vessel]):
    """The ship as a whole. Its own facts are the particulars that the record states."""

    kind, model, listed_at = "vessel", Vessel, ("vessel",)
    title = Text("Vessel")

    on_first_page = "type", "imo_number", "eni_number", "flag", "port_of_registry", "keel_laid", "length", "breadth"

    @property
    def name(self) -> str:
        """A result calls the ship as a whole `vessel`, whatever its name."""
        return VESSEL

    @fact("mm", "Greatest spacing of the frames")
    def greatest_frame_spacing(self) -> float | Unknown:
        """From the record's `frames`."""
        if not (frames := getattr(self.dossier.contents, "frames", None)):
            return self.dossier.missing("frames")
        between = (abs(fore.x - aft.x) / (fore.frame - aft.frame) for aft, fore in pairwise(frames))
        return float(max([*between, *filter(None, frames.column("spacing"))]))
