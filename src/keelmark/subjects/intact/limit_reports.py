"""A condition's greatest permissible KG as the figures and notes of a result."""

from keelmark.core import units
from keelmark.core.translation import Text
from keelmark.core.unknowns import Unknown
from keelmark.engine.result import Figure, Note
from keelmark.subjects.intact.max_kg import Limit

_TITLE = Text("Greatest permissible fluid KG", "Grootste toelaatbare KG′")
_GOVERNS = Text("Check that sets it", "Maatgevende toets")
_UNKNOWN = Text(
    "The greatest permissible KG is not known. {reason}", "De grootste toelaatbare KG is onbekend. {reason}"
)
_GAP = Text(
    "A fluid KG from {low} up to {high} does not pass either, although it is under the greatest permissible.",
    "Een KG′ van {low} tot {high} voldoet evenmin, hoewel die onder de grootste toelaatbare ligt.",
)


def is_proved(limit: Limit) -> bool:
    """False where the search ended on an undetermined check, or on none: the true limit may then be higher."""
    return limit.governing is not None and limit.governing.verdict == "fail"


def governing_name(limit: Limit) -> str | None:
    return f"{limit.governing.scope.rules.id}/{limit.governing.check.id}" if limit.governing else None


def limit_figures(subject: str, limit: Limit | Unknown) -> list[Figure]:
    if isinstance(limit, Unknown):
        return []
    value = None if limit.value is None else round(limit.value, 3)
    return [
        Figure(None, subject, "max_vcg", _TITLE, value, "m", None if is_proved(limit) else "at_least"),
        Figure(None, subject, "max_vcg_check", _GOVERNS, governing_name(limit), ""),
    ]


def limit_notes(subject: str, limit: Limit | Unknown) -> list[Note]:
    if isinstance(limit, Unknown):
        return [Note(None, subject, _UNKNOWN.fill(reason=limit.reason))]
    gaps = ({"low": units.show(low, "m", 5), "high": units.show(high, "m", 5)} for low, high in limit.gaps)
    return [Note(None, subject, _GAP.fill(**gap)) for gap in gaps]
