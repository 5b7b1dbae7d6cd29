"""A pipeline that crosses under a fairway."""

from typing import Annotated

from keelmark.core.translation import Text
from keelmark.facts.quantities import Position
from keelmark.facts.sections import UNIQUE_NAMES, NamedSection
from keelmark.reading.model import Section, entry, required
from keelmark.reading.rows import Table
from keelmark.reading.scalars import Choice, Measure
from keelmark.reading.table import TableOf, ascending

BACKFILLS = Choice(
    {
        "sand": Text("Sand"),
        "clay": Text("Clay"),
        "peat": Text("Peat"),
        "silt": Text("Silt"),
        "gravel": Text("Gravel"),
        "other": Text("Other"),
    }
)


class ProfileRow(Section):
    """The levels of the bed and of the pipe at one surveyed point."""

    chainage: Annotated[float, Measure("m", bare=True, least=-1e6, most=1e6)] = required("Chainage")
    bed_level: Position = required("Bed level")
    pipe_top_level: Position = required("Top of the pipe")


class PipelineCrossing(NamedSection):
    """One crossing, with its cover as one figure or as a survey."""

    backfill: Annotated[str, BACKFILLS] | None = entry("Backfill")
    cover: Position | None = entry("Cover")
    survey: (
        Annotated[Table[ProfileRow], TableOf(lambda table, _: ascending(table, "chainage"), spare_columns=True)] | None
    ) = entry("Surveyed profile")


class Entries(Section):
    """What this subject adds to the top level of a record."""

    pipeline_crossings: Annotated[tuple[PipelineCrossing, ...], UNIQUE_NAMES] = entry("Pipeline crossing", ())
