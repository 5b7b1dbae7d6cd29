"""Where a solid floats at given heels, free to sink and trim.

Newton's method on water level and trim settles nearly every heel in a few passes. What it does not settle goes to a
bracketed search. A heel that neither settles has NaN for every figure: an unconverged result is never given out.
"""

from typing import NamedTuple

import numpy as np

from keelmark.core.arrays import Array
from keelmark.hull.solid import Frame, Immersion, Solid

_NEWTON_PASSES = 10
# A last step that moves the water less than this share of the mean draught is taken without another pass.
# It is applied to first order, so the error that remains is about its square.
_SMALL_STEP = 3e-5
_STEEPEST = np.radians(85)
_TRIM_SCAN = np.radians([0.25, 1, 2, 4, 7, 11, 16, 22, 30, 40, 50, 60, 72, 85])


class Floating(NamedTuple):
    """How a solid floats at each of several heels, in metres and radians.

    `level` counts from the solid's centre. `gm` is that at this heel; a negative `gml` is an unstable trim.
    """

    heel: Array
    trim: Array
    level: Array
    lever: Array
    gm: Array
    gml: Array

    def freeboard(self, solid: Solid, points: Array) -> Array:
        """The height above water of the lowest of the points, at each heel."""
        up = Frame.at(self.heel, self.trim).up
        lowest: Array = (up @ (points - solid.centre).T).min(axis=1) - self.level
        return lowest


def level_for(solid: Solid, frame: Frame, volume: Array, guess: Array | None = None) -> tuple[Array, Immersion]:
    """The water level (m) that gives each volume (m³) at a fixed attitude, with the immersion there.

    Volume only grows with the level, so this search cannot fail.
    """
    low, high = solid.reach(frame.up)
    level = np.clip(low + (high - low) * volume / solid.volume if guess is None else guess, low, high)
    for attempt in range(120):
        wet = solid.immerse(frame, level)
        excess = wet.volume - volume
        settled = (np.abs(excess) <= 1e-12 * solid.volume) | (high - low < 1e-14 * solid.size.max())
        if settled.all():
            break
        low, high = np.where(excess < 0, level, low), np.where(excess > 0, level, high)
        newton = level - excess / np.maximum(wet.area, 1e-300 + 1e-12 * np.abs(excess))
        trusted = (low < newton) & (newton < high) & (attempt < 8 or attempt % 2 == 0)
        level = np.where(settled, level, np.where(trusted, newton, (low + high) / 2))
    return level, wet


def float_freely(
    solid: Solid, volume: Array | float, gravity: Array, heel: Array, near: Floating | None = None
) -> Floating:
    """Where a solid floats with this volume (m³) at each heel (rad), free to sink and trim.

    It is in equilibrium when it displaces the volume, and B and G lie in one vertical plane across the ship. `gravity`
    is G in metres in the ship's axes, once or for each heel. `near` gives the trims and levels to start from.
    """
    volume, centre = np.broadcast_to(volume, heel.shape), np.broadcast_to(gravity - solid.centre, (len(heel), 3))
    trim = np.zeros(len(heel)) if near is None else np.nan_to_num(near.trim)
    level = _first_guess(solid, volume, heel) if near is None else np.nan_to_num(near.level)
    with np.errstate(all="ignore"):
        found = _newton(solid, volume, centre, heel, trim, level, _NEWTON_PASSES)
        if (hard := np.flatnonzero(~(found[4] > 0))).size:
            trim, level = _bracketed(solid, volume[hard], centre[hard], heel[hard])
            found[:, hard] = _newton(solid, volume[hard], centre[hard], heel[hard], trim, level, 1)
    return Floating(heel, *found)


def _first_guess(solid: Solid, volume: Array, heel: Array) -> Array:
    """As for a body that is halved by any plane through its centroid, and tapers towards its extremes."""
    up = Frame.at(heel, 0 * heel).up
    (low, high), middle, share = solid.reach(up), up @ (solid.centroid - solid.centre), volume / solid.volume
    away = 1 - (1 - np.abs(2 * share - 1)) ** 0.65
    guess: Array = middle + away * np.where(share < 0.5, low - middle, high - middle)
    return guess


def _newton(solid: Solid, volume: Array, centre: Array, heel: Array, trim: Array, level: Array, passes: int) -> Array:
    """Rows of trim, level, lever, GM and GML."""
    found, active = np.full((5, len(heel)), np.nan), np.arange(len(heel))
    half_length, furthest = solid.size[0] / 2, solid.size[1:].max() / 3
    for _ in range(passes):
        frame = Frame.at(heel, trim)
        wet = solid.immerse(frame, level)
        g_u, g_v, g_w = ((centre * axis).sum(axis=1) for axis in frame)
        excess, moment = wet.volume - volume, wet.moment_u - volume * g_u
        lcf, height = wet.area_u / wet.area, wet.moment_w - volume * g_w - excess * level
        stiffness = wet.area_uu - lcf * wet.area_u + height
        turn = np.where(
            np.abs(moment - excess * lcf) > 1e-13 * volume * half_length, (excess * lcf - moment) / stiffness, 0
        )
        sink = -excess / wet.area
        moved = np.abs(sink) + np.abs(turn) * half_length
        damping = np.minimum(1, furthest / moved)
        rise, turn = (sink - lcf * turn) * damping, turn * damping
        trim, level = trim + turn, level + rise
        # Near full immersion it is the reserve of buoyancy that sets the scale.
        done = (moved * wet.area <= _SMALL_STEP * np.minimum(volume, solid.volume - volume)) & (wet.area > 0)
        going = ~done & (np.abs(trim) < _STEEPEST) & (wet.area > 0) & (stiffness > 0)
        if done.any():
            lever = g_v - (wet.moment_v + wet.area_v * rise + wet.area_uv * turn) / volume
            gm = (wet.area_vv - wet.area_v**2 / wet.area + height) / volume
            found[:, active[done]] = np.array([trim, level, lever, gm, stiffness / volume])[:, done]
        if not going.any():
            break
        if not going.all():
            active, volume, centre, heel, trim, level = (a[going] for a in (active, volume, centre, heel, trim, level))
    return found


def _bracketed(solid: Solid, volume: Array, centre: Array, heel: Array) -> tuple[Array, Array]:
    """Trims from level keel the way that the moment pushes until that changes sign, then closes in."""

    def moment(trim: Array, guess: Array | None) -> tuple[Array, Array]:
        frame = Frame.at(heel, trim)
        level, wet = level_for(solid, frame, volume, guess)
        return wet.moment_u / volume - (centre * frame.ahead).sum(axis=1), level

    near = far = np.zeros(len(heel))
    at_near, level = moment(near, None)
    at_far, direction, fine = at_near, -np.sign(at_near), 1e-11 * solid.size[0]
    for angle in _TRIM_SCAN:
        if not (open_ended := (at_far * direction < 0) & (np.abs(at_far) > fine)).any():
            break
        near, at_near = np.where(open_ended, far, near), np.where(open_ended, at_far, at_near)
        far = np.where(open_ended, direction * angle, far)
        at_far, level = moment(far, level)
    for _ in range(80):  # the Illinois form of false position
        if not (closing := (at_far * at_near < 0) & (np.abs(at_far) > fine)).any():
            break
        middle = np.where(closing, far - at_far * (far - near) / (at_far - at_near), far)
        at_middle, level = moment(middle, level)
        crossed = at_middle * at_far < 0
        near, at_near = np.where(crossed, far, near), np.where(crossed, at_far, at_near / 2)
        far, at_far = middle, at_middle
    return far, level
