"""What a rule file says about damages, checked and in the form that the calculation takes."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from keelmark.core.errors import quoted
from keelmark.core.translation import Text
from keelmark.core.unknowns import NOTHING, Unknown, missing, obstacle
from keelmark.facts.lazy import UnavailableError, require
from keelmark.facts.parts import Recipe
from keelmark.hull.flooding.breaches import Breach
from keelmark.subjects.damage.rooms import Room, Rooms

MOST_STAGES = 20
_RANGES = {"permeability": (0, 1), "least_permeability": (0, 1), "intermediate_stages": (0, MOST_STAGES)}
_RANGES |= {"aft_end": (-999, 999), "fore_end": (-999, 999), "heeling_moment": (0, 10**12)}
_SIZES, _COUNTS = ("length", "width", "height", "stage_range"), ("intermediate_stages", "bulkheads_breached")


def _value(values: Mapping[str, Any], key: str, default: Any) -> Any:
    """A setting that is left out or none has its default. One that makes no sense leaves every damage unknown."""
    value = require(values.get(key, NOTHING))
    if value is NOTHING:
        return default
    least, most = _RANGES.get(key.partition(".")[0], (1e-9 if key in _SIZES else 0, 9999))
    is_sound = isinstance(value, float) and least <= value <= most and (key not in _COUNTS or value.is_integer())
    if not (is_sound or isinstance(value, bool)):
        raise UnavailableError(obstacle("Under `damages`, the rule file's `{key}` has no usable value here.", key=key))
    return value


@dataclass(frozen=True, eq=False)
class Method:
    """How damages are flooded. `stages` are the shares of the final flood water, and `stage_range` is in radians."""

    settings: Mapping[str, Any]
    stages: tuple[float, ...]
    stage_range: float
    gross_surfaces: bool
    spreads: bool
    less_outflow: bool
    full_tanks_may_hold: bool
    tanks_count_as_empty: bool
    heeling_moment: float | None

    @classmethod
    def of(cls, recipe: Recipe) -> "Method":
        """The method of a rule file. Ends the computation as unknown if one of its formulas is."""
        given = recipe.settings
        count = int(_value(given, "intermediate_stages", 0))
        return cls(
            given,
            tuple((stage + 1) / (count + 1) for stage in range(count)),
            _value(given, "stage_range", math.pi),
            _value(given, "gross_surfaces", False),
            _value(given, "progressive_flooding", True),
            _value(given, "levers_less_outflow", False),
            _value(given, "full_tanks_may_hold", False),
            _value(given, "tanks_count_as_empty", False),
            _value(given, "heeling_moment", None),
        )

    def _by_use(self, table: str, room: Room) -> float | None:
        own: float | None = _value(self.settings, f"{table}.{room.kind}", None)
        return _value(self.settings, f"{table}.default", None) if own is None else own

    def prescribed(self, room: Room) -> float | None:
        """The permeability that the rule file gives a room of this use."""
        return self._by_use("permeability", room)

    def is_eased_by_use(self, room: Room) -> bool:
        """Whether a compartment takes in less water than it would without its use."""
        own, plain = self.permeability(room), self.permeability(replace(room, use=None))
        return isinstance(own, float) and isinstance(plain, float) and own < plain

    def permeability(self, room: Room) -> float | Unknown:
        """The prescribed one. A stated one counts where none is prescribed, or down to the rule file's least."""
        prescribed, least = self.prescribed(room), self._by_use("least_permeability", room)
        if room.permeability is not None and (prescribed is None or least is not None):
            return max(room.permeability, least or 0.0)
        if prescribed is None:
            return missing(Text("the permeability of {name} ({where})", name=quoted(room.name), where=room.where))
        return prescribed


class NamedBreach(NamedTuple):
    """A breach with its title and its clause."""

    title: Text
    cite: str | None
    extent: Breach


def breaches_of(recipe: Recipe, rooms: Rooms) -> list[NamedBreach]:
    """The breaches that hold for this vessel. `extent.spared` counts among the rooms that are floodable."""
    return [
        NamedBreach(given["title"], given["cite"], _extent(given, rooms))
        for given in recipe.breaches.values()
        if _value(given, "when", True)
    ]


def _extent(given: Mapping[str, Any], rooms: Rooms) -> Breach:
    inward, across = ("width", "height") if given["through"] == "side" else ("height", "width")
    crossed, engine_room = (
        _value(given, "bulkheads_breached", None),
        frozenset(map(rooms.floodable.index, rooms.engine_room)),
    )
    holds = bool(engine_room) and _value(given, "engine_room_bulkheads_hold", False)
    is_spared = bool(engine_room) and _value(given, "spares_engine_room", False)
    breach = Breach(
        given["through"],
        _value(given, inward, math.inf),
        _value(given, "length", math.inf),
        _value(given, across, math.inf),
        _value(given, "aft_end", -math.inf),
        _value(given, "fore_end", math.inf),
        rooms.engine_room_bulkheads if holds else (),
        None if crossed is None else int(crossed),
        _value(given, "bulkhead_spacing", 0.0),
        _value(given, "longest_step", 0.0),
        engine_room if is_spared else frozenset(),
        engine_room if holds else frozenset(),
        _value(given, "ignores_bulkheads_within", 0.0),
        _value(given, "floods_alongside", False),
    )
    assert rooms.hull
    if max(breach.aft, rooms.hull.low[0]) >= min(breach.fore, rooms.hull.high[0]):
        raise UnavailableError(
            obstacle("Under `damages`, the rule file's `{key}` has no usable value here.", key="aft_end")
        )
    return breach
