"""Declared figures beside recomputed ones, and the functions with which a rule file sets their tolerance."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from keelmark.core import units
from keelmark.core.translation import Text, join
from keelmark.core.unknowns import Unknown
from keelmark.facts.fact import Fact, fact
from keelmark.formula.types import TEXT, ArgumentError, Function, Type


class Pair(NamedTuple):
    """A declared figure and ours, in SI units. `where` names the heel or the row, in a curve or a table."""

    declared: float
    ours: float
    where: str = ""


@dataclass(frozen=True)
class Comparison:
    """Declared figures beside recomputed ones.

    With `more_counts`, a greater declared figure is the one that is judged, and so is no deviation.
    """

    pairs: Sequence[Pair]
    unit: str
    more_counts: bool = False

    def deviation(self, pair: Pair) -> float:
        """How far the declared figure lies from ours, in SI units."""
        return max(pair.ours - pair.declared, 0.0 if self.more_counts else pair.declared - pair.ours)

    def worst(self, share: float, least: float) -> tuple[Pair, float]:
        """The pair that uses most of its tolerance, which is the greater of a share of ours and a fixed figure."""
        allowed = [(pair, max(share * abs(pair.ours), least)) for pair in self.pairs]
        return max(allowed, key=lambda item: self.deviation(item[0]) / (item[1] or 1e-300))

    @property
    def described(self) -> Text | None:
        """Both figures in brackets, if there is just one pair."""
        return join("", ["(", self.words(self.pairs[0]), ")"]) if len(self.pairs) == 1 else None

    def words(self, pair: Pair) -> Text:
        """One pair in words, with its place if it has one."""
        words = Text(
            "declared {declared}, recomputed {ours}",
            declared=units.show(pair.declared, self.unit, 5),
            ours=units.show(pair.ours, self.unit, 5),
        )
        return join(": ", [pair.where, words]) if pair.where else words


def comparison(unit: str, title: str) -> Callable[[Callable[[Any], Comparison | Unknown]], Fact[Comparison]]:
    """Offer a comparison to rule files, as `fact` does for a value."""
    return fact(Type("comparison", units.unit(unit).dimension), title, shown_in=unit)


def _function(
    name: str, meaning: str, answer: Callable[[Comparison, Pair, float], Any], *, text: bool = False
) -> Function:
    signature = f"{name}(comparison, share, least)"

    def typed(given: Sequence[Type]) -> Type:
        quantity = Type("number", given[0].dimension)
        if len(given) != 3 or given[0].kind != "comparison" or not Type("number").matches(given[1]):
            raise ArgumentError(
                Text("this takes a comparison, a share and a quantity. Write {signature}.", signature=signature)
            )
        if not quantity.matches(given[2]):
            raise ArgumentError(
                Text("this must be {quantity}, like what is compared. Check its unit.", quantity=quantity), 2
            )
        return TEXT if text else quantity

    return Function(name, signature, meaning, typed, lambda found, *within: answer(found, *found.worst(*within)))


COMPARISON_FUNCTIONS = (
    _function(
        "deviation",
        "How far the declared figure lies from ours, where it uses most of its tolerance.",
        lambda found, pair, _: found.deviation(pair),
    ),
    _function(
        "tolerance",
        "The greater of a share of our figure and a least one, at that place.",
        lambda _, pair, allowed: allowed,
    ),
    _function(
        "furthest", "That place and both figures, in words.", lambda found, pair, _: found.words(pair), text=True
    ),
)
