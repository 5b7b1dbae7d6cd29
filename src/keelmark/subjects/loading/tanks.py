"""The contents of a condition's tanks as weights, each with its centre and free surface."""

from functools import partial

import numpy as np

from keelmark.core.unknowns import Unknown
from keelmark.facts.base import Facts
from keelmark.facts.lazy import attempt, require, require_all
from keelmark.facts.sections import same_name
from keelmark.formula.arithmetic import compare
from keelmark.hull import hydrostatics
from keelmark.subjects.geometry.section import Geometry
from keelmark.subjects.geometry.tanks import Tank
from keelmark.subjects.loading.section import Condition
from keelmark.subjects.weights.section import Weight


def tank_weights(condition: Facts[Condition]) -> list[Weight]:
    """The contents of each tank as a weight. A tank that is defined but has no filling makes them unknown."""
    geometry = condition.dossier.find(Geometry)
    tanks = enumerate(geometry.tanks if geometry else ())
    return require_all([attempt(partial(_contents, condition, index, tank)) for index, tank in tanks])


def _contents(condition: Facts[Condition], index: int, tank: Tank) -> Weight | Unknown:
    fillings = {same_name(name): filling for name, filling in (condition.section.fillings or {}).items()}
    if (filling := fillings.get(same_name(tank.name))) is None:
        return condition.missing("fillings", tank.name)
    if not filling.amount:
        return Weight.model_construct(name=tank.name, mass=0.0)
    volume, capacity = filling.volume(tank), tank.solid.volume
    if volume is None or tank.density is None:
        return condition.dossier.missing("geometry", "tanks", index, "density")
    volume = min(volume, capacity)
    liquid = hydrostatics.at_volumes(tank.solid, np.array([volume]), np.zeros(1), 0.0)
    slack = compare("<", volume / capacity, require(condition.dossier.convention("slack_below")))
    lcg, tcg, vcg = liquid.buoyancy[0].tolist()
    return Weight.model_construct(
        name=tank.name,
        mass=volume * tank.density,
        lcg=lcg,
        tcg=round(tcg, 9) or None,
        vcg=vcg,
        free_surface_moment=tank.density * float(liquid.inertia_across[0]) if slack is True else 0.0,
    )
