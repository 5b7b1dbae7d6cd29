"""A pipeline crossing in the annex."""

from collections.abc import Sequence

from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.facts.exhibits import Axis, Callout, Chart, Exhibit, Region, Series
from keelmark.subjects.pipeline.facts import CrossingFacts


def exhibits(crossing: CrossingFacts) -> Sequence[Exhibit]:
    if (survey := crossing.section.survey) is None:
        return []
    bed = [(row.chainage, row.bed_level) for row in survey]
    pipe = [(row.chainage, row.pipe_top_level) for row in survey]
    chainage, least = Axis(Text("Chainage", "Metrering"), "m"), crossing.least()
    return [
        Chart(
            Text("Surveyed profile", "Gepeild profiel"),
            chainage,
            Axis(Text("Level", "Hoogte"), "m"),
            [
                Series(Text("bed", "bodem"), bed),
                Series(Text("top of the pipe", "bovenkant leiding"), pipe, "second"),
            ],
            [Region("", Text("cover", "gronddekking"), [*bed, *pipe[::-1]])],
        ),
        Chart(
            Text("Cover along the crossing", "Gronddekking langs de kruising"),
            chainage,
            Axis(Text("Cover", "Gronddekking"), "m"),
            [Series("", crossing.covers())],
            callouts=[Callout(show(least[1], "m"), least)],
            limits_of="pipeline_crossing.cover",
        ),
    ]
