"""The facts of a pipeline crossing."""

from keelmark.core.translation import Text
from keelmark.core.unknowns import Unknown
from keelmark.facts.base import Facts
from keelmark.facts.exhibits import Point
from keelmark.facts.fact import fact
from keelmark.facts.lazy import require
from keelmark.subjects.pipeline.section import PipelineCrossing


class CrossingFacts(Facts[PipelineCrossing]):
    """One place where a pipeline crosses under the fairway."""

    kind, model, listed_at = "pipeline_crossing", PipelineCrossing, ("pipeline_crossings",)
    title = Text("Pipeline crossing")

    def covers(self) -> list[Point]:
        """The chainage and the cover at each surveyed point, in metres."""
        return [(row.chainage, row.bed_level - row.pipe_top_level) for row in require(self.given("survey"))]

    def least(self) -> Point:
        """The surveyed point with the least cover."""
        return min(self.covers(), key=lambda point: point[1])

    @fact("m", "Least cover", figure=True)
    def cover(self) -> float | Unknown:
        """From the survey. A stated cover counts where there is no survey, or where it is less."""
        stated = self.section.cover
        if self.section.survey and stated is not None and stated < self.least()[1]:
            self.origins["cover"] = "declared"  # a shallow spot that the survey has missed
            return stated
        return self.first_source("cover", survey=lambda: self.least()[1], declared=lambda: self.given("cover"))

    @fact("m", "Chainage of the survey's least cover", figure=True)
    def least_cover_chainage(self) -> float:
        """Where along the crossing to look first."""
        self.origins["least_cover_chainage"] = "survey"
        return self.least()[0]
