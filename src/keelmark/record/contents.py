"""The sections of a record. A new subject adds its line here."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import model_validator

from keelmark.reading.model import EntryError, Section, entry, required
from keelmark.reading.tree import Key, path_of
from keelmark.record.booklet import Booklet
from keelmark.record.conditions import Condition
from keelmark.record.grounding import Grounding
from keelmark.record.inclining import IncliningTest
from keelmark.record.pipeline import PipelineCrossing
from keelmark.record.refloating import RefloatingPlan
from keelmark.record.stopping import StoppingTrial
from keelmark.record.subjects import UNIQUE_NAMES, Declarations, Subject, same_name
from keelmark.record.vessel import Vessel


class Contents(Section):
    """A Keelmark vessel record."""

    format: Literal["keelmark-record/1"] = required("Format", "Formaat")
    vessel: Vessel = required("Vessel", "Schip")
    declarations: Declarations | None = entry("Declarations", "Opgaven")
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

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        # Results name a subject by its name alone.
        kinds: dict[str, str] = {}
        for keys, subject in _subjects(self):
            if (other := kinds.setdefault(same_name(subject.name), path_of(*keys))) != path_of(*keys):
                raise EntryError(f"duplicate name: it is already used for {other}. Give each its own.", *keys, "name")
        for index, condition in enumerate(self.conditions):
            if condition.lightship and not self.inclining_test:
                raise EntryError(
                    "the record has no inclining_test. Add it, or list the lightship under `weights`.",
                    "conditions",
                    index,
                    "lightship",
                )
        return self


def _subjects(node: object, keys: tuple[Key, ...] = ()) -> Iterator[tuple[tuple[Key, ...], Subject]]:
    if isinstance(node, Subject):
        yield keys, node
    elif isinstance(node, Section | tuple):
        for key, child in enumerate(node) if isinstance(node, tuple) else vars(node).items():
            yield from _subjects(child, (*keys, key))
