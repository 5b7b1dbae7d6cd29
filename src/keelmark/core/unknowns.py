"""What a figure can be other than a number: unknown, declared absent, or known only between bounds.

An unknown says what to supply. It is neither true nor false, so it cannot slip through a test as a pass.

>>> unknown = merge([missing("vessel.depth"), missing("vessel.breadth")])
>>> unknown.reason
'Supply vessel.depth; vessel.breadth.'
>>> bool(unknown)
Traceback (most recent call last):
TypeError: an unknown is neither true nor false
"""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum

from keelmark.core.translation import Text, join


class Nothing(Enum):
    """There is no such figure. All three kinds are shown as `none`, and differ only in `min` and `max`.

    `NOTHING` is absent, like an opening that the ship does not have. `NEVER` is a crossing that is not reached, like
    the heel under a wind that blows the ship over; it lies past every number. `UNDEFINED` is computed from such a
    crossing in a way that leaves no direction, as when it is subtracted from a limit.
    """

    NOTHING = "none"
    NEVER = "never"
    UNDEFINED = "undefined"


NOTHING, NEVER, UNDEFINED = Nothing.NOTHING, Nothing.NEVER, Nothing.UNDEFINED


@dataclass(frozen=True, slots=True)
class Unknown:
    """A figure that cannot be had: the inputs to supply, and any other obstacles.

    It is `binding` where the record has begun to supply the figure, so that it cannot pass for simply left out.
    """

    missing: tuple[str, ...] = ()
    obstacles: tuple[Text, ...] = ()
    binding: bool = False

    @property
    def allows_fallback(self) -> bool:
        """Whether the figure was simply left out, so that a lesser source may stand in for it."""
        return not self.obstacles and not self.binding

    def __bool__(self) -> bool:
        raise TypeError("an unknown is neither true nor false")

    @property
    def reason(self) -> Text:
        """The obstacles, and then the inputs to supply, as a user reads them."""
        supply = Text("Supply {inputs}.", inputs=join("; ", self.missing))
        return join(" ", [*self.obstacles, supply] if self.missing else self.obstacles)


@dataclass(frozen=True, slots=True)
class Span:
    """A number known only to lie from `low` to `high`, such as the peak of a curve that stops while rising."""

    low: float
    high: float
    why: Unknown


def missing(*inputs: str) -> Unknown:
    """An unknown that asks for these inputs."""
    return Unknown(missing=inputs)


def obstacle(message: str, /, **parts: object) -> Unknown:
    """An unknown with a reason other than a missing input. The message is written as for `Text`."""
    return Unknown(obstacles=(Text(message, **parts),))


def merge(unknowns: Iterable[Unknown]) -> Unknown:
    """One unknown that names everything the others name, once."""
    unknowns = list(unknowns)
    return Unknown(
        tuple(dict.fromkeys(name for unknown in unknowns for name in unknown.missing)),
        tuple(dict.fromkeys(text for unknown in unknowns for text in unknown.obstacles)),
        any(unknown.binding for unknown in unknowns),
    )
