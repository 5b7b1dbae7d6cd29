"""A heeling lever that a rule file gives as a formula of the heel, and the curves that are made from others.

The functions of `curves` find crossings, peaks and areas on these too. Here GZ = 2φ meets a lever of 0.3 − φ:

>>> from keelmark.core.unknowns import missing
>>> from keelmark.facts.curves import rises_to
>>> gz = Curve.whole(Spline.through([0.0, 0.25, 0.5], [0.0, 0.5, 1.0]), missing("more levers"))
>>> round(rises_to(residual(gz, by_heel(lambda bound: 0.3 - bound["heel"])), 0.0, 0.0), 9)
0.1
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from keelmark.core.spline import Spline
from keelmark.core.translation import Text
from keelmark.core.unknowns import UNDEFINED, Nothing, Span, Unknown, obstacle
from keelmark.facts.curves import Curve
from keelmark.formula.types import CURVE, ArgumentError, Function, Type, function, number

_FURTHEST = 90  # degrees to each side, in steps of one
_BEYOND = obstacle("A heeling lever is worked out no further than 90°.")
_NO_LEVER = obstacle("The heeling lever is none at some heels.")
_SIGNATURE = "by_heel(formula of heel: m) -> curve"


def by_heel(formula: Callable[[Mapping[str, Any]], Any]) -> Curve | Nothing | Unknown:
    """The curve through a formula's value at each whole degree, as far from upright as it has one."""
    if isinstance(upright := formula({"heel": 0.0}), Nothing):
        return upright
    levers: dict[float, float] = {}
    beyond = _BEYOND
    for side in (-1, 1):
        for heel in (math.radians(side * degrees) for degrees in range(_FURTHEST + 1)):
            if not isinstance(found := formula({"heel": heel}), float):
                beyond = found.why if isinstance(found, Span) else found if isinstance(found, Unknown) else _NO_LEVER
                break
            levers[heel + 0.0] = found
    if sum(heel >= 0 for heel in levers) < 3:
        return beyond
    heels = sorted(levers)
    values = [levers[heel] for heel in heels]
    # Slopes from the nearest points only, so that a kink in the formula does not ring along the curve.
    return Curve.whole(Spline(heels, values, np.gradient(values, heels, edge_order=2).tolist()), beyond)


def residual(curve: Curve, lever: Curve) -> Curve:
    """The curve less a heeling lever. It ends where stability vanishes: a ship never gets to any later hump."""
    end = min(curve.range_end, lever.end)
    is_own_end = curve.range_end <= lever.end
    return replace(
        curve,
        spline=curve.spline.plus(lever.spline, -1.0, max(end, 1e-6)),
        end=end,
        beyond=curve.beyond if is_own_end else lever.beyond,
        cut=is_own_end and (curve.cut or curve.range_end < curve.end),
        rows=curve.rows or curve.spline.knots,
        parts=(curve, lever),
    )


def _of_gz(change: Callable[[Curve], Curve], curve: Curve) -> Curve:
    """A change to a residual curve is one to the GZ curve that it was made from."""
    return residual(_of_gz(change, curve.parts[0]), curve.parts[1]) if curve.parts else change(curve)


def _up_to(curve: Curve | Nothing, heel: float | Nothing) -> Curve | Nothing:
    if isinstance(curve, Nothing) or heel is UNDEFINED:
        return curve if isinstance(curve, Nothing) else UNDEFINED
    return curve if isinstance(heel, Nothing) else _of_gz(lambda gz: gz.cut_at(max(heel, 0.0)), curve)


def _heel(given: Sequence[Type]) -> dict[str, Type]:
    if given:
        raise ArgumentError(Text("this takes one formula. Write {signature}.", signature=_SIGNATURE))
    return {"heel": number("deg")}


def _lever(given: Sequence[Type]) -> Type:
    if not number("m").matches(given[0]):
        raise ArgumentError(Text("a lever is a length, but this is {type}. Check its units.", type=given[0]), 0)
    return CURVE


LEVER_FUNCTIONS = (
    Function("by_heel", _SIGNATURE, "A lever that varies with the `heel`, up to 90°.", _lever, by_heel, binds=_heel),
    function(
        "residual", "The curve less a lever, until stability vanishes.", residual, CURVE, curve=CURVE, lever=CURVE
    ),
    replace(
        function(
            "up_to", "The curve as if the ship flooded at this heel, if any.", _up_to, CURVE, curve=CURVE, heel="deg"
        ),
        takes_none=True,
    ),
    function(
        "with_higher_g",
        "The curve with the centre of gravity that much higher.",
        lambda curve, rise: _of_gz(lambda gz: gz.with_higher_g(rise), curve),
        CURVE,
        curve=CURVE,
        rise="m",
    ),
)
