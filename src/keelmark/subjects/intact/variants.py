"""What-if copies of a loading condition, with another KG, displacement or ballast."""

import math

import numpy as np

from keelmark.core.translation import Text
from keelmark.core.unknowns import NOTHING, Unknown, missing
from keelmark.facts.lazy import UnavailableError, require
from keelmark.subjects.booklet.section import Booklet
from keelmark.subjects.intact.facts import ConditionFacts, WhatIf
from keelmark.subjects.loading.section import Condition

_OF_ONE_LOADING = dict.fromkeys(("draught", "trim", "km", "gm", "gz", "list", "block_coefficient", "waterline_length"))


def with_vcg(condition: ConditionFacts, fluid_vcg: float, *, refloat: bool = False) -> ConditionFacts:
    """The condition with this fluid KG. Only with `refloat` does a hull find its trim anew, which takes far longer."""
    what_if = condition.what_if._replace(rise=fluid_vcg - require(condition.fluid_vcg))
    if refloat and condition.origin("km") == "geometry":
        return ConditionFacts(condition.dossier.copy_without_notes(), condition.section, condition.keys, what_if)
    return condition.supposing(what_if)


def _with_totals(condition: ConditionFacts, with_liquids: bool, **figures: object) -> ConditionFacts:
    section: Condition = condition.section.model_copy(
        update=_OF_ONE_LOADING | dict.fromkeys(("lightship", "weights", "fillings", "icing")) | figures
    )
    shifting = condition.shifting if with_liquids else None
    what_if = WhatIf(shifting=shifting, slack_ballast=condition.slack_ballast_moment, with_liquids=with_liquids)
    variant = ConditionFacts(condition.dossier.copy_without_notes(), section, condition.keys, what_if)
    before, after = (each.draught if section.safety_clearance else None for each in (condition, variant))
    if section.safety_clearance and isinstance(before, float) and isinstance(after, float):
        # The opening stays where it is on the ship.
        section = section.model_copy(update={"safety_clearance": max(0.0, section.safety_clearance + before - after)})
        return ConditionFacts(variant.dossier, section, condition.keys, what_if)
    return variant


def with_ballast(condition: ConditionFacts, mass: float, x: float, y: float, z: float) -> ConditionFacts:
    """The condition with solid ballast (kg) at a place (m).

    Declared angles and windage are kept, for want of better.
    """
    displacement, vcg, tcg, correction = require(
        condition.displacement, condition.vcg, condition.tcg, condition.free_surface_correction
    )
    total, lcg = displacement + mass, condition.lcg
    return _with_totals(
        condition,
        True,
        displacement=total,
        vcg=(displacement * vcg + mass * z) / total,
        tcg=(displacement * tcg + mass * y) / total,
        lcg=None if isinstance(lcg, Unknown) else (displacement * lcg + mass * x) / total,
        free_surface_correction=correction * displacement / total,
    )


def at_displacement(condition: ConditionFacts, displacement: float) -> ConditionFacts:
    """The condition at another displacement, in kg.

    Upright and on an even keel. Of the declared angles and windage, only a `none` holds at any displacement.
    """
    declared = ("flooding_angle", "deck_edge_angle", "windage_area", "windage_lever")
    own = isinstance(condition.displacement, float) and math.isclose(displacement, condition.displacement)
    kept = {
        name: value if own or value is NOTHING else None
        for name in declared
        for value in [getattr(condition.section, name)]
    }
    figures = kept | {"displacement": displacement, "tcg": 0.0, "free_surface_correction": 0.0}
    centre: dict[str, float | None] = {"lcg": None, "vcg": 0.0, "trim": 0.0}
    if not isinstance(shape := condition.hull.shape, Unknown):
        upright = shape.at_volumes(np.array([displacement / require(condition.water_density)]), np.zeros(1))
        lcb, _, kb = upright.buoyancy[0].tolist()
        centre = {"lcg": lcb, "vcg": kb}
    return _with_totals(condition, False, **figures, **centre)


def with_its_liquids(variant: ConditionFacts, condition: ConditionFacts) -> ConditionFacts | None:
    """A variant at another displacement whose damages let the condition's liquids run off. None if they do not fit."""
    loads = condition.totals.loads
    liquid = 0.0 if isinstance(loads, Unknown) else sum(load.weight.mass for load in loads)
    fits = isinstance(variant.displacement, float) and 0 < liquid < 0.95 * variant.displacement
    return variant.supposing(variant.what_if._replace(with_liquids=True)) if fits else None


def displacement_range(condition: ConditionFacts) -> list[float]:
    """The ends of what the hull or the cross curves cover, and any tabulated displacements between."""
    density = require(condition.water_density)
    if not isinstance(shape := condition.hull.shape, Unknown):
        return [share * shape.solid.volume * density for share in (0.1, 0.9)]
    booklet = condition.dossier.find(Booklet)
    tables = (
        [table for table in (booklet.cross_curves, booklet.hydrostatics) if table and table.has("displacement")]
        if booklet
        else []
    )
    if not tables:
        raise UnavailableError(
            missing(Text("{last} (or {others})", last="geometry.hull", others="booklet.cross_curves"))
        )
    return sorted({mass * density / condition.table_density() for mass in tables[0].column("displacement") if mass})
