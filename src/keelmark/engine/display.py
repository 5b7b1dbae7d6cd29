"""A check's figures as people read them. Rounding never makes a failing value look as if it met its limit."""

from collections.abc import Iterable
from typing import NamedTuple

from keelmark.core import units
from keelmark.core.translation import Text, join, verbatim
from keelmark.engine.result import CheckResult, Figure, Note

SIGNS = {("at_least", False): "≥", ("at_least", True): ">", ("at_most", False): "≤", ("at_most", True): "<"}
VERDICTS = {
    "pass": Text("Pass"),
    "fail": Text("Fail"),
    "undetermined": Text("Undetermined"),
    "not_applicable": Text("Not applicable"),
}
_YES, _NO, _BLANK = Text("yes"), Text("no"), verbatim("")


class Shown(NamedTuple):
    """A check's value, limit and margin as text."""

    value: Text
    limit: Text
    margin: Text


def shown(check: CheckResult) -> Shown:
    """A check's figures, with enough decimals to tell the value from its limit."""
    if isinstance(check.value, bool):
        return Shown(_YES if check.value else _NO, _YES, _BLANK)
    limits = {key: limit for key in ("at_least", "at_most") if (limit := getattr(check, key)) is not None}
    largest = max((abs(number) for number in (check.value, *limits.values()) if number is not None), default=0.0)
    smallest = min((abs(number) for number in limits.values() if number), default=largest)
    decimals = max(units.decimals_for(largest), units.decimals_for(smallest, 3))
    if all(number is None or number == round(number) for number in (check.value, *limits.values())):
        decimals = 0
    if check.value is not None and check.margin != 0:
        value = check.value
        while decimals < 16 and any(
            limit != value and (round(value, decimals) == round(limit, decimals) or not round(value - limit, decimals))
            for limit in limits.values()
        ):
            decimals += 1

    def number(figure: float, sign: str = "") -> Text:
        return join("", [sign, units.with_unit(units.numeral(figure, decimals), check.unit)])

    return Shown(
        _BLANK if check.value is None else number(check.value, _bound_sign(check.bound)),
        join(", ", [number(limit, f"{SIGNS[key, check.exclusive]} ") for key, limit in limits.items()]),
        _BLANK if check.margin is None else number(check.margin, "+" if check.margin > 0 else ""),
    )


def _bound_sign(bound: str | None) -> str:
    return f"{SIGNS[bound, False]} " if bound else ""


def shown_figure(figure: Figure) -> Text:
    """A figure with its unit, and with ≥ or ≤ if only a bound is known."""
    if isinstance(figure.value, bool):
        return _YES if figure.value else _NO
    if isinstance(figure.value, float):
        digits = units.numeral(figure.value, significant=4 + (abs(figure.value) >= 10) + (abs(figure.value) >= 100))
        return join("", [_bound_sign(figure.bound), units.with_unit(digits, figure.unit)])
    return Text("none") if figure.value is None else join("", [figure.value])


def by_text(notes: Iterable[Note]) -> dict[str, list[str]]:
    """Each text once, with the subjects that it is said of."""
    subjects: dict[str, list[str]] = {}
    for note in notes:
        named = subjects.setdefault(note.text, [])
        named += [note.subject] if note.subject and note.subject not in named else []
    return subjects


def note_lines(notes: Iterable[Note]) -> list[str]:
    """Each text once, after the names of its subjects."""
    return [join(": ", [", ".join(names), text]) if names else text for text, names in by_text(notes).items()]
