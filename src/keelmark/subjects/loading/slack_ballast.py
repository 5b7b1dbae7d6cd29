"""The free surfaces of a tanker, whose ballast tanks count as slack however full they are."""

import math
from collections.abc import Sequence

from keelmark.core.errors import quoted
from keelmark.core.units import SEA_WATER
from keelmark.core.unknowns import Unknown, obstacle
from keelmark.facts.base import Facts
from keelmark.facts.lazy import require, require_all
from keelmark.subjects.loading.section import Condition
from keelmark.subjects.loading.surfaces import moment_of
from keelmark.subjects.loading.tanks import TankLoad, tanks_of
from keelmark.subjects.loading.uses import named_use
from keelmark.subjects.weights.section import Weight, is_liquid


def further_moment(condition: Facts[Condition], loads: Sequence[TankLoad] | Unknown) -> float | Unknown:
    """What the moments (kg·m) grow by if every surface is taken upright, and every ballast tank at its greatest."""
    section, tanks = condition.section, tanks_of(condition)
    require_all([condition.dossier.missing(*tank.keys, "use") for tank in tanks if not tank.stated.use])
    if unlisted := [weight.name or "" for weight in section.weights or () if _is_ballast_without_surface(weight)]:
        return obstacle(
            "The ballast {name} is listed without a free surface. Give its greatest moment, or define its tank.",
            name=quoted(unlisted[0]),
        )
    if section.fillings or not tanks:
        return math.fsum(max(0.0, _upright(load) - load.moment) for load in require(loads))
    # Without fillings, the stated correction must at least hold the ballast tanks.
    stated = math.prod(require(condition.read("free_surface_correction"), condition.read("displacement")))
    empty = (TankLoad(tank, Weight.model_construct(), tank.stated.density) for tank in tanks)
    return max(0.0, math.fsum(map(_upright, empty)) - float(stated))


def _is_ballast_without_surface(weight: Weight) -> bool:
    return is_liquid(weight) and named_use(weight.name) == "ballast" and not weight.free_surface_moment


def _upright(load: TankLoad) -> float:
    if load.tank.stated.use == "ballast":
        # An empty tank has no weight by which a slipped density would show.
        return moment_of(
            load._replace(density=max(load.density or SEA_WATER, 1000.0)), load.tank.space.greatest_inertia
        )
    return moment_of(load, load.tank.space.liquid(load.slack).inertia) if load.slack else 0.0
