"""Guards on the fall of the water."""

from collections.abc import Iterator
from itertools import pairwise

from keelmark.core.translation import Text
from keelmark.facts.citing import Cited, cell, in_use, need, outside, stated
from keelmark.facts.guard import Clash, guard
from keelmark.subjects.grounding.facts import SurveyFacts
from keelmark.subjects.grounding.guards.surveys import AHEAD
from keelmark.subjects.grounding.section import Grounding
from keelmark.subjects.grounding.tide import HOUR


@guard("tide-table", SurveyFacts, reach=AHEAD, explainable=True)
def tide_table(survey: SurveyFacts) -> Iterator[Clash]:
    """From row to row, the tide moves by at most 5 m an hour, and at most 9 hours go by."""
    table = survey.dossier.require(Grounding).tide
    for index, (before, after) in enumerate(pairwise(table or ()), 1):
        assert table
        hours, earlier = (after.time.seconds - before.time.seconds) / HOUR, cell(table, index - 1, "level")
        most = 0.1 + 5 * hours
        yield from outside(cell(table, index, "level"), before.level - most, before.level + most, earlier)
        gap = Cited(Text("the time since the row before,"), hours * HOUR, "h", table.where(index))
        yield from outside(gap, None, 9 * HOUR, slip=Text("a low water that is missing, or a wrong date"))


@guard("further-fall", SurveyFacts, reach=AHEAD, explainable=True, keeps_fails=True)
def further_fall(survey: SurveyFacts) -> Iterator[Clash]:
    """A further fall is the whole fall until low water, so it is at most 0.2 m less than the tide table's."""
    own, whole = need(stated(survey, "further_fall")), need(in_use(survey, "low_water_fall"))
    yield from outside(own, whole.value - 0.2, None, whole, slip=Text("only the part that comes on top of the tide"))
