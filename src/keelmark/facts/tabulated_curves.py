"""Lever curves for both sides, from a declared GZ table or from cross curves."""

import math
from collections.abc import Sequence

from keelmark.core.units import show
from keelmark.core.unknowns import Unknown, obstacle
from keelmark.facts import levers
from keelmark.facts.curves import Curve
from keelmark.facts.fact import BySide
from keelmark.facts.lazy import UnavailableError

_ROUNDING = 0.0015  # metres; levers are printed to the millimetre


def centred_curves(heels: Sequence[float], gz: Sequence[float], tcg: float, source: str) -> BySide[Curve]:
    """The curves to both sides of a symmetric ship with this TCG.

    The levers are those to starboard with G on the centre plane, in metres. Heels are in radians, and start at zero.
    """
    count, beyond = _reach(heels, source)
    spline = levers.both_sides(heels[:count], gz[:count], tcg)
    starboard = Curve.whole(spline, beyond)
    return BySide(starboard, Curve.whole(spline.reflected(), beyond) if tcg else starboard)


def declared_curves(heels: Sequence[float], gz: Sequence[float], tcg: float, source: str) -> BySide[Curve]:
    """The curves to both sides through a declared GZ table, in radians and metres.

    A lever when upright shows that the table already holds an off-centre weight.
    """
    if 0.0 not in heels:
        raise UnavailableError(
            obstacle("{source} has no lever at 0°, and is not extrapolated. Add that row.", source=source)
        )
    upright = heels.index(0.0)
    held = gz[upright]
    offset = held if abs(held) >= abs(tcg) else tcg
    centred = [lever - held * math.cos(heel) for heel, lever in zip(heels, gz, strict=True)]
    port_heels, port_gz = [-heel for heel in heels[upright::-1]], [-lever for lever in centred[upright::-1]]
    curves = centred_curves(heels[upright:], centred[upright:], offset, source)
    # Rows to port are often only the mirror image, for drawing the roll to windward. If not, they count.
    assert isinstance(curves.starboard, Curve)
    mirror = curves.starboard
    if all(
        heel <= mirror.end and abs(mirror.spline(heel) - offset * math.cos(heel) - lever) <= _ROUNDING
        for heel, lever in zip(port_heels, port_gz, strict=True)
    ):
        return curves
    count, beyond = _reach(port_heels, source)
    rows = range(upright - count + 1, upright + levers.trusted_points(heels[upright:]))
    spline = levers.through_rows([heels[i] for i in rows], [centred[i] + offset * math.cos(heels[i]) for i in rows])
    both = Unknown(obstacles=tuple(dict.fromkeys(beyond.obstacles + mirror.beyond.obstacles)))
    return BySide(Curve.whole(spline, both), Curve.whole(spline.reflected(), both))


def _reach(heels: Sequence[float], source: str) -> tuple[int, Unknown]:
    """How many points can be trusted, and what to say about the heels past them."""
    count = levers.trusted_points(heels)
    end = show(heels[count - 1], "deg")
    if count == len(heels):
        beyond = obstacle("The curve from {source} stops at {end}. Extend it to greater heels.", source=source, end=end)
    else:
        beyond = obstacle(
            "The curve from {source} is too coarse to trust past {end}, where its step is {step}. "
            "Give steps of at most {fine} up to {range}, and {wide} from there.",
            source=source,
            end=end,
            step=show(heels[count] - heels[count - 1], "deg"),
            fine=show(levers.FINE_STEP, "deg"),
            range=show(levers.FINE_RANGE, "deg"),
            wide=show(levers.WIDE_STEP, "deg"),
        )
    if count < 3:
        raise UnavailableError(beyond)
    return count, beyond
