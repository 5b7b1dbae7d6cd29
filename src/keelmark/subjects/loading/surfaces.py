"""The free surfaces that count beyond those of slack tanks, and the real shift of the liquid as the ship heels.

The method is that of the 2008 IS Code, B 3.1. The conventions in force say which parts of it hold.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import Any

import numpy as np

from keelmark.core.spline import Spline
from keelmark.core.units import SEA_WATER
from keelmark.facts.base import Dossier
from keelmark.facts.lazy import UnavailableError, require
from keelmark.hull import liquids
from keelmark.subjects.geometry.tank_shapes import TankShape
from keelmark.subjects.loading.tanks import ShipTank, TankLoad, no_inertia

CONSUMABLES = ("fuel", "fresh_water", "lubricating_oil", "stores")
_ANOTHER_LIQUID = 1.04  # times as dense, as heavy fuel is beside diesel oil


def with_prescribed_surfaces(loads: Sequence[TankLoad], dossier: Dossier) -> list[TankLoad]:
    """The loads, with a surface in each nominally full cargo tank and in the worst tanks of each consumable."""
    found = [_as_nominally_full(load, dossier) if _is_full_cargo(load) else load for load in loads]
    consumables = [load for load in found if load.level and load.tank.stated.use in CONSUMABLES]
    if not consumables or dossier.convention("worst_consumables_slack") is not True:
        return found
    worst = {tank: moment for liquid in _by_liquid(consumables) for tank, moment in _worst_tanks(liquid).items()}
    return [
        _with_moment(load, worst[load.tank], assumed=worst[load.tank]) if load.tank in worst else load for load in found
    ]


def _with_moment(load: TankLoad, moment: float, **changes: Any) -> TankLoad:
    weight = load.weight.model_copy(update={"free_surface_moment": max(moment, load.moment)})
    return load._replace(weight=weight, **changes)


def moment_of(load: TankLoad, inertia: float | None) -> float:
    """The free-surface moment (kg·m) of a tank's liquid with this inertia. A tank that states none holds sea water."""
    if inertia is None:
        raise UnavailableError(no_inertia(load.tank))
    return (load.density or SEA_WATER) * inertia


def _is_full_cargo(load: TankLoad) -> bool:
    return load.tank.stated.use == "cargo" and load.level > 0 and load.slack is None


def _as_nominally_full(load: TankLoad, dossier: Dossier) -> TankLoad:
    """A sounding table has no inertia at a heel, so that of the upright surface counts."""
    if not isinstance(share := dossier.convention("full_cargo_filling"), float) or share >= 1:
        return load
    space, level = load.tank.space, min(load.level, share * load.tank.space.volume)
    if isinstance(space, TankShape):
        heels = np.array([-1.0, 1.0]) * require(dossier.convention("full_cargo_heel"))
        inertia: float | None = float(liquids.shift(space.solid, level, heels).inertia.max())
    else:
        inertia = space.liquid(level).inertia
    return _with_moment(load, moment_of(load, inertia), slack=level)


def _by_liquid(loads: Sequence[TankLoad]) -> Iterator[list[TankLoad]]:
    for use in CONSUMABLES:
        liquid: list[TankLoad] = []
        for load in sorted((load for load in loads if load.tank.stated.use == use), key=lambda load: load.density or 0):
            if liquid and (load.density or 0) > _ANOTHER_LIQUID * (liquid[0].density or 0):
                yield liquid
                liquid = []
            liquid.append(load)
        yield from [liquid] if liquid else ()


def _worst_tanks(liquid: Sequence[TankLoad]) -> dict[ShipTank, float]:
    """The one tank, or the pair across the ship, with the greatest moment on the way from its filling to empty."""
    moments = {
        load.tank: max(load.moment, moment_of(load, load.tank.space.greatest_inertia_up_to(load.level)))
        for load in liquid
    }
    groups = [(load,) for load in liquid] + [pair for pair in combinations(liquid, 2) if _are_a_pair(*pair)]
    worst = max(groups, key=lambda group: sum(moments[load.tank] for load in group))
    return {load.tank: moments[load.tank] for load in worst}


def _are_a_pair(one: TankLoad, other: TankLoad) -> bool:
    """Whether two tanks lie abreast, one on each side.

    A sounding table does not show a tank's ends, so any two on opposite sides count.
    Without a TCG, two of like size do.
    """
    shapes = [load.tank.space.solid for load in (one, other) if isinstance(load.tank.space, TankShape)]
    if len(shapes) == 2:
        overlap = min(solid.high[0] for solid in shapes) - max(solid.low[0] for solid in shapes)
        return bool(overlap > 0.01 and round(shapes[0].centroid[1], 3) * round(shapes[1].centroid[1], 3) < 0)
    small, large = sorted(load.tank.capacity for load in (one, other))
    sides = [load.weight.tcg or 0.0 for load in (one, other)]
    if not all(load.tank.has_tcg for load in (one, other)):
        return small > 0.7 * large
    return sides[0] * sides[1] < 0


def shifting_moments(loads: Sequence[TankLoad], dossier: Dossier) -> Spline | None:
    """By how much the constant correction overstates the moment of the liquids (kg·m), at each heel (rad).

    It is negative where the liquid really shifts further. None without a slack tank whose shape is known, and
    where the conventions keep the correction constant.
    """
    slack = [(load, load.tank.space) for load in loads if load.slack and isinstance(load.tank.space, TankShape)]
    if not slack or dossier.convention("liquid_shifts") is not True:
        return None
    heels, gain, slope = liquids.HEELS, np.zeros(len(liquids.HEELS)), np.zeros(len(liquids.HEELS))
    sines, cosines = np.sin(heels), np.cos(heels)
    for load, shape in slack:
        assert load.density
        assert load.slack
        real = liquids.shift(shape.solid, load.slack)
        is_assumed = np.sign(heels) * load.density * real.moment <= load.assumed * np.abs(sines)
        is_assumed[heels == 0] = load.density * real.slope[heels == 0] <= load.assumed
        gain += load.moment * sines - np.where(is_assumed, load.assumed * sines, load.density * real.moment)
        slope += load.moment * cosines - np.where(is_assumed, load.assumed * cosines, load.density * real.slope)
    if np.allclose(gain, -gain[::-1], rtol=0, atol=1e-7 * sum(load.weight.mass for load, _ in slack)):
        gain, slope = (gain - gain[::-1]) / 2, (slope + slope[::-1]) / 2  # so that rounding gives the ship no list
    return Spline(heels.tolist(), gain.tolist(), slope.tolist())
