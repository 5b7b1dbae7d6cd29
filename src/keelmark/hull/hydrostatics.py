"""A solid upright: its hydrostatics at given draughts, its cross curves, and a tank's contents."""

from typing import NamedTuple

import numpy as np

from keelmark.core.arrays import Array
from keelmark.hull.equilibrium import float_freely, level_for
from keelmark.hull.solid import Frame, Immersion, Solid


class Upright(NamedTuple):
    """The hydrostatics of a solid at no heel, in SI units, with one row for each waterline.

    Centres are in the ship's axes. The inertias are the waterplane's, about its own centre. NaN where dry.
    """

    draught: Array
    volume: Array
    buoyancy: Array
    area: Array
    lcf: Array
    inertia_across: Array
    inertia_along: Array

    @property
    def km(self) -> Array:
        """KM = KB + I / ∇, in metres."""
        with np.errstate(all="ignore"):
            km: Array = self.buoyancy[:, 2] + self.inertia_across / self.volume
        return km


def _upright(solid: Solid, frame: Frame, level: Array, wet: Immersion, midships: float) -> Upright:
    with np.errstate(all="ignore"):
        moments = zip((wet.moment_u, wet.moment_v, wet.moment_w), frame, strict=True)
        buoyancy = solid.centre + sum((moment / wet.volume)[:, None] * axis for moment, axis in moments)
        u, v = (np.nan_to_num(moment / wet.area) for moment in (wet.area_u, wet.area_v))
    lcf = solid.centre[0] + u * frame.ahead[:, 0] + level * frame.up[:, 0]
    draught = solid.centre[2] + (level - frame.up[:, 0] * (midships - solid.centre[0])) / frame.up[:, 2]
    return Upright(
        draught, wet.volume, buoyancy, wet.area, lcf, wet.area_vv - v * wet.area_v, wet.area_uu - u * wet.area_u
    )


def at_draughts(solid: Solid, draughts: Array, trim_angles: Array, midships: float) -> Upright:
    """The hydrostatics at these draughts (m) and trim angles (rad). The draughts are those at x = `midships`."""
    frame = Frame.at(0 * trim_angles, trim_angles)
    level = frame.up[:, 0] * (midships - solid.centre[0]) + frame.up[:, 2] * (draughts - solid.centre[2])
    return _upright(solid, frame, level, solid.immerse(frame, level), midships)


def at_volumes(solid: Solid, volumes: Array, trim_angles: Array, midships: float) -> Upright:
    """The hydrostatics at these displaced volumes (m³) and trim angles (rad)."""
    frame = Frame.at(0 * trim_angles, trim_angles)
    return _upright(solid, frame, *level_for(solid, frame, volumes), midships)


def cross_curves(solid: Solid, upright: Upright, heels: Array) -> Array:
    """KN = GZ + KG sin φ in metres, for each upright state and heel (rad), free to trim.

    For the trim alone, G is taken to lie at B.
    """
    gravity = np.repeat(upright.buoyancy * (1, 0, 1), len(heels), axis=0)
    all_heels = np.tile(heels, len(upright.volume))
    floating = float_freely(solid, np.repeat(upright.volume, len(heels)), gravity, all_heels)
    levers = np.where(floating.gml > 0, floating.lever, np.nan) + gravity[:, 2] * np.sin(all_heels)
    kn: Array = levers.reshape(-1, len(heels))
    return kn
