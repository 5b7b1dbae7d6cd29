"""A pipeline crossing in the annex."""

from collections.abc import Sequence

from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.facts.exhibits import Axis, Callout, Chart, Exhibit, Region, Series
from keelmark.subjects.pipeline.facts import CrossingFacts


def exhibits(crossing: CrossingFacts) -> Sequence[Exhibit]:
    """The surveyed profile, and the cover along it."""
    if (survey := crossing.section.survey) is None:
        return []
    bed = [(row.chainage, row.bed_level) for row in survey]
    pipe = [(row.chainage, row.pipe_top_level) for row in survey]
    chainage, least = Axis(Text("Chainage"), "m"), crossing.least()
    return [
        Chart(
            Text("Surveyed profile"),
            chainage,
            Axis(Text("Level"), "m"),
            [
                Series(Text("bed"), bed),
                Series(Text("top of the pipe"), pipe, "second"),
            ],
            [Region("", Text("cover"), [*bed, *pipe[::-1]])],
        ),
        Chart(
            Text("Cover along the crossing"),
            chainage,
            Axis(Text("Cover"), "m"),
            [Series("", crossing.covers())],
            callouts=[Callout(show(least[1], "m"), least)],
            limits_of="pipeline_crossing.cover",
        ),
    ]
