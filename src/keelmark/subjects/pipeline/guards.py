"""Guards on a pipeline crossing."""

from collections.abc import Iterator

from keelmark.core.translation import Text
from keelmark.facts.citing import DIGIT, FEET, SIGN, cell, clash, in_use, need, outside
from keelmark.facts.guard import Clash, guard
from keelmark.facts.lazy import require
from keelmark.subjects.pipeline.facts import CrossingFacts

_DEEPEST_TRENCH = 6.0  # metres
_STEEPEST = 0.3  # rise over run, both up to a point and down from it


@guard("trench-depth", CrossingFacts, keeps_fails=True, explainable=True)
def trench_depth(crossing: CrossingFacts) -> Iterator[Clash]:
    """The least cover is at most 6 m. A drilled crossing may lie deeper, and needs an explanation."""
    yield from outside(in_use(crossing, "cover"), None, _DEEPEST_TRENCH)


@guard("survey-jump", CrossingFacts, keeps_fails=True, explainable=True)
def survey_jump(crossing: CrossingFacts) -> Iterator[Clash]:
    """No surveyed point of the bed jumps up from those beside it, and none of the pipe down, by over 2 m at a slope
    of over 0.3, or to under a fifth of their level. Such a slip would hide a shallow spot.
    """
    survey = require(crossing.given("survey"))
    for column, sign in (("bed_level", 1), ("pipe_top_level", -1)):
        for index, row in enumerate(survey):
            beside = [other for other in (index - 1, index + 1) if 0 <= other < len(survey)]
            jumps = [
                (sign * (getattr(row, column) - getattr(other, column)), abs(row.chainage - other.chainage))
                for other in (survey.rows[other] for other in beside)
            ]
            steepest = _STEEPEST if len(jumps) == 2 else 2 * _STEEPEST  # a bank rises to the end of a survey
            levels = [getattr(survey.rows[other], column) for other in beside]
            if len(levels) == 2 and abs(getattr(row, column)) < 0.2 * min(map(abs, levels)):
                steepest = 0.0
            if jumps and all(rise > max(2, steepest * run) for rise, run in jumps):
                why = Text("it jumps out of the profile")
                others = [cell(survey, other, column) for other in beside]
                yield clash(need(cell(survey, index, column)).text, others, why, DIGIT, SIGN, FEET)


@guard("bed-upside-down", CrossingFacts, keeps_fails=True, explainable=True)
def bed_upside_down(crossing: CrossingFacts) -> Iterator[Clash]:
    """A bed that lies above the datum in the middle, over a pipe under it, is not higher there than at both banks.
    Those are depths, where levels are needed.
    """
    survey = require(crossing.given("survey"))
    beds, middle = survey.column("bed_level"), len(survey) // 2
    if beds[middle] > 0 > max(survey.column("pipe_top_level")) and beds[middle] > max(beds[0], beds[-1]):
        why = Text("a waterway is deepest between its banks")
        slip = Text("depths taken for levels, which count upwards")
        banks = [cell(survey, end, "bed_level") for end in (0, len(survey) - 1)]
        yield clash(need(cell(survey, middle, "bed_level")).text, banks, why, slip)
