"""The facts of a pipeline crossing."""

from collections.abc import Sequence

from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.core.unknowns import Unknown
from keelmark.facts.base import Facts, fact, known
from keelmark.facts.exhibits import Axis, Callout, Chart, Exhibit, Point, Region, Series
from keelmark.subjects.pipeline.section import PipelineCrossing


class CrossingFacts(Facts[PipelineCrossing]):
    kind, model, listed_at = "pipeline_crossing", PipelineCrossing, ("pipeline_crossings",)
    title = Text("Pipeline crossing", "Leidingkruising")

    def _covers(self) -> list[Point]:
        return [(row.chainage, row.bed_level - row.pipe_top_level) for row in known(self.given("survey"))]

    def _least(self) -> Point:
        return min(self._covers(), key=lambda point: point[1])

    @fact("m", "Least cover", "Kleinste gronddekking", figure=True)
    def cover(self) -> float | Unknown:
        stated = self.section.cover
        if self.section.survey and stated is not None and stated < self._least()[1]:
            self.origins["cover"] = "declared"  # a shallow spot that the survey has missed
            return stated
        return self.ranked("cover", survey=lambda: self._least()[1], declared=lambda: self.given("cover"))

    @fact("m", "Chainage of the survey's least cover", "Metrering van de kleinste gepeilde dekking", figure=True)
    def least_cover_chainage(self) -> float:
        self.origins["least_cover_chainage"] = "survey"
        return self._least()[0]

    def exhibits(self) -> Sequence[Exhibit]:
        if (survey := self.section.survey) is None:
            return []
        bed = [(row.chainage, row.bed_level) for row in survey]
        pipe = [(row.chainage, row.pipe_top_level) for row in survey]
        chainage, least = Axis(Text("Chainage", "Metrering"), "m"), self._least()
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
                [Series("", self._covers())],
                callouts=[Callout(show(least[1], "m"), least)],
                limits_of="pipeline_crossing.cover",
            ),
        ]
