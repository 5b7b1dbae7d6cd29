"""The sections of a record. A new subject adds its line here."""

from typing import Annotated, Literal

from keelmark.facts.sections import UNIQUE_NAMES, Declarations
from keelmark.reading.model import Section, entry, required
from keelmark.reading.scalars import Name, Parsed, words
from keelmark.subjects.booklet.section import Booklet
from keelmark.subjects.geometry.section import Geometry
from keelmark.subjects.grounding.refloating_section import RefloatingPlan
from keelmark.subjects.grounding.section import Grounding
from keelmark.subjects.inclining.section import IncliningTest
from keelmark.subjects.loading.section import Condition
from keelmark.subjects.pipeline.section import PipelineCrossing
from keelmark.subjects.stopping.section import StoppingTrial
from keelmark.subjects.trawl.section import Trawl
from keelmark.subjects.vessel.section import Vessel


def _explanation(text: str) -> str:
    if len((text := words(text, 300)).split()) < 3:
        raise ValueError("is printed on the certificate, so it must say why the figures are right. Write a sentence.")
    return text


Explanation = Annotated[str, Parsed(_explanation)]


class Contents(Section):
    """A Keelmark vessel record."""

    format: Literal["keelmark-record/1"] = required("Format", "Formaat")
    vessel: Vessel = required("Vessel", "Schip")
    declarations: Declarations | None = entry("Declarations", "Opgaven")
    explanations: dict[Name, Explanation] | None = entry("Explanations", "Toelichtingen")
    geometry: Geometry | None = entry("Geometry", "Geometrie")
    booklet: Booklet | None = entry("Stability booklet", "Stabiliteitsboek")
    conditions: Annotated[tuple[Condition, ...], UNIQUE_NAMES] = entry("Loading condition", "Beladingstoestand", ())
    inclining_test: IncliningTest | None = entry("Inclining test", "Hellingproef")
    stopping_trials: Annotated[tuple[StoppingTrial, ...], UNIQUE_NAMES] = entry("Stopping trial", "Stopproef", ())
    grounding: Grounding | None = entry("Grounding", "Stranding")
    refloating_plans: Annotated[tuple[RefloatingPlan, ...], UNIQUE_NAMES] = entry(
        "Refloating plan", "Vlotbrengplan", ()
    )
    pipeline_crossings: Annotated[tuple[PipelineCrossing, ...], UNIQUE_NAMES] = entry(
        "Pipeline crossing", "Leidingkruising", ()
    )
    trawl: Trawl | None = entry("Beam trawl", "Boomkor")
