"""A survey aground in the annex."""

from collections.abc import Sequence

from keelmark.core.translation import Text
from keelmark.core.unknowns import Unknown
from keelmark.facts.exhibits import Axis, Callout, Chart, Exhibit, Guide, Listing, Series
from keelmark.facts.lazy import require
from keelmark.subjects.grounding.facts import SurveyFacts
from keelmark.subjects.grounding.low_water import LowWater
from keelmark.subjects.strength.annex import girder_exhibits
from keelmark.subjects.strength.girder import Girder


def exhibits(survey: SurveyFacts) -> Sequence[Exhibit]:
    """The bending moments and their curves, what emptying each tank would do, and the hogging at all surveys."""
    moment, found = Text("Moment"), list[Exhibit]()
    if not isinstance(survey.loaded, Unknown):
        columns = [
            Axis(Text("Section")),
            Axis(moment, "t.m"),
            Axis(Text("Permissible"), "t.m"),
        ]
        rows = [(section.name, section.moment, section.permissible, section.usage) for section in survey.loaded]
        found.append(Listing(Text("Bending moments"), [*columns, Axis(Text("Used"), "%")], rows))
    if emptying := survey.emptying:
        found.append(
            Listing(
                Text("Emptying one tank, at an unchanged water level"),
                [
                    Axis(Text("Tank")),
                    Axis(Text("Contents"), "t"),
                    Axis(Text("Change of the moment"), "t.m"),
                    Axis(Text("Moment afterwards"), "t.m"),
                ],
                [(*tank, survey.governing().moment + tank[2]) for tank in emptying],
            )
        )
    return [*found, *_girder(survey), *_hogging_chart(survey)]


def _girder(survey: SurveyFacts) -> list[Exhibit]:
    """The curves at the survey, and in the same charts those at low water."""
    if not survey.has_permissible_curves or isinstance(survey.loaded, Unknown):
        return []
    ahead = survey.shared(LowWater)
    girders: dict[Text, Girder] = {Text("at the survey"): require(survey.girder)}
    if isinstance(ahead.low_water_moment, float):
        girders[Text("at low water")] = require(ahead.girder)
    return list(girder_exhibits(girders))


def _hogging_chart(last: SurveyFacts) -> list[Chart]:
    """Once, with the last survey."""
    surveys = last.dossier.subjects(SurveyFacts)
    callouts = [
        Callout(survey.name[:24] if len(surveys) <= 12 else "", (float(number), survey.hogging))
        for number, survey in enumerate(surveys, 1)
        if isinstance(survey.hogging, float)
    ]
    if last is not surveys[-1] or not callouts:
        return []
    return [
        Chart(
            Text("Hogging at each survey"),
            Axis(Text("Survey")),
            Axis(Text("Hogging"), "m"),
            [Series("", [callout.point for callout in callouts])],
            horizontals=[Guide("", 0.0)],
            callouts=callouts,
            limits_of="survey.hogging",
        )
    ]
