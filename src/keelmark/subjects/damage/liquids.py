"""The liquids of a loading condition, as the damaged ship takes them: each can shift, and run off."""

from typing import TYPE_CHECKING

import numpy as np

from keelmark.facts.lazy import require_without_fallback
from keelmark.facts.sections import same_name
from keelmark.hull import liquids
from keelmark.subjects.damage.rooms import rooms_in
from keelmark.subjects.geometry.tank_shapes import TankShape
from keelmark.subjects.intact.facts import ConditionFacts
from keelmark.subjects.loading.tanks import TankLoad

if TYPE_CHECKING:
    from keelmark.hull.flooding.damaged_ship import Contents

_HEELS = np.radians([-30, -15, -5, 5, 15, 30])


def contents_of(condition: ConditionFacts) -> "tuple[dict[int, Contents], float]":
    """What each room holds, and the free-surface moment (kg·m) that the real shift takes the place of."""
    from keelmark.hull.flooding.damaged_ship import Contents

    rooms, found, replaced = rooms_in(condition.dossier), {}, 0.0
    for load in require_without_fallback(condition.totals.loads)[0]:
        index, weight = rooms.index.get(same_name(load.tank.name)), load.weight
        if index is None or not weight.mass or not len(rooms.all[index].faces):
            continue
        shifts = bool(load.slack) and isinstance(load.tank.space, TankShape)
        surface = _beyond_the_shift(load) if shifts else load.moment
        lcg = rooms.all[index].solid.centroid[0] if weight.lcg is None else weight.lcg
        centre = np.array([lcg, weight.tcg or 0.0, weight.vcg])
        found[index] = Contents(weight.mass, centre, load.density, load.slack if shifts else 0.0, surface)
        replaced += load.moment - surface
    return found, replaced


def _beyond_the_shift(load: TankLoad) -> float:
    """For a tank that counts with its worst surface: by how much (kg·m) that exceeds the real shift."""
    if not load.assumed:
        return 0.0
    assert isinstance(load.tank.space, TankShape)
    assert load.slack
    assert load.density
    solid = load.tank.space.solid
    own, *emptier = (
        liquids.shift(solid, share * load.slack, _HEELS).moment / np.sin(_HEELS) for share in (1, 0.75, 0.5)
    )
    upright = load.assumed / load.density - (load.tank.space.liquid(load.slack).inertia or 0.0)
    return load.density * max(0.0, upright, float((np.array(emptier) - own).max()))
