"""What `keelmark motions` reports: a condition's transfer functions, as a table and as charts."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, get_args

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.errors import quoted, refusal
from keelmark.core.translation import Text, join
from keelmark.core.units import STANDARD_GRAVITY, show, unit
from keelmark.facts.base import Dossier
from keelmark.facts.exhibits import Axis, Chart, LineStyle, Series
from keelmark.subjects.intact.facts import ConditionFacts, condition_named
from keelmark.subjects.loading.consistency import unknown_condition
from keelmark.subjects.seakeeping.facts import Moving
from keelmark.subjects.seakeeping.physics import MODES, at_point

COLUMNS = ("speed [kn]", "heading [deg]", "omega [rad/s]", *(c for m in MODES for c in (m, f"{m}_phase [deg]")))
_TITLES = (Text("Surge"), Text("Sway"), Text("Heave"), Text("Roll"), Text("Pitch"), Text("Yaw"))
_USUAL_COUNT = 50


class Transfer(NamedTuple):
    """The motions at one speed and heading, as complex numbers: frequencies × `MODES`.

    Translations are those of the point in the waterline over G, for a wave of unit amplitude. Rotations are over the
    wave's slope.
    """

    speed: float
    heading: float
    frequencies: Array
    motions: Any

    @classmethod
    def of(cls, moving: Moving, speed: float, heading: float, frequencies: Array) -> "Transfer":
        """At a speed (m/s), a heading (rad) and these wave frequencies (rad/s)."""
        moving.require_speed(speed)
        motions = moving.ship.transfer(frequencies, speed, heading)
        motions[:, :3] = at_point(motions, np.array([0, 0, -moving.ship.inertia.centre_height]))
        motions[:, 3:] *= STANDARD_GRAVITY / frequencies[:, None] ** 2
        return cls(speed, heading, frequencies, motions)

    def rows(self) -> Iterator[list[str]]:
        """The cells under `COLUMNS`."""
        start = [f"{self.speed / unit('kn').size:.6g}", f"{math.degrees(self.heading):.6g}"]
        for frequency, motions in zip(self.frequencies, self.motions, strict=True):
            sizes = abs(motions).round(4)
            phases = np.where(sizes > 0, np.angle(motions, deg=True), 0).round(1) + 0.0
            cells = (
                cell for size, phase in zip(sizes, phases, strict=True) for cell in (f"{size:.4f}", f"{phase:.1f}")
            )
            yield [*start, f"{frequency:.6g}", *cells]

    def cautions(self, moving: Moving) -> Iterator[Text]:
        """The rows for waves that the ship hardly meets."""
        if len(slow := self.frequencies[moving.ship.hardly_meets(self.frequencies, self.speed, self.heading)]):
            yield Text(
                "At {speed} and {heading}, the ship hardly meets the waves of {first:.3g} to {last:.3g} rad/s. Do not "
                "rely on those rows.",
                speed=show(self.speed, "kn", 3),
                heading=show(self.heading, "deg", 3),
                first=float(slow.min()),
                last=float(slow.max()),
            )


def usual_frequencies(moving: Moving) -> Array:
    """From waves ten times as long as the ship to those of a sixth of her length, in rad/s."""
    ends = np.sqrt(math.tau * STANDARD_GRAVITY / (moving.length * np.array([10, 1 / 6])))
    return np.array([float(f"{frequency:.3g}") for frequency in np.linspace(ends[0], ends[1], _USUAL_COUNT)])


def chosen_condition(dossier: Dossier, name: str | None) -> ConditionFacts:
    """The condition of this name; without one, the only one that has radii of gyration."""
    if fault := unknown_condition(dossier.contents, name):
        raise refusal(fault)
    if name is not None:
        return condition_named(dossier, name)
    if not (conditions := dossier.subjects(ConditionFacts)):
        raise refusal(Text("the record has no loading condition. Add one under `conditions`."))
    if len(found := [each for each in conditions if each.section.radii_of_gyration] or conditions[:1]) > 1:
        raise refusal(
            Text("name one with --condition: {names}.", names=", ".join(quoted(each.name) for each in found[:10]))
        )
    return found[0]


def charts(transfers: Sequence[Transfer]) -> list[Chart]:
    """One chart for each motion, with a line for each speed and heading."""
    has_speeds = len({each.speed for each in transfers}) > 1
    found = []
    for mode, title in enumerate(_TITLES):
        lines = []
        for index, each in enumerate(transfers):
            label = join(", ", [*([show(each.speed, "kn", 3)] if has_speeds else []), show(each.heading, "deg", 3)])
            points = sorted(zip(each.frequencies.tolist(), abs(each.motions[:, mode]).round(4).tolist(), strict=True))
            lines.append(Series(label, points, get_args(LineStyle)[index] if len(points) > 1 else "dots"))
        over = Text("over the wave's amplitude") if mode < 3 else Text("over the wave's slope")
        heading = title if has_speeds else join(", ", [title, show(transfers[0].speed, "kn", 3)])
        found.append(Chart(heading, Axis(Text("Wave frequency"), "rad/s"), Axis(over, ""), lines))
    return found
