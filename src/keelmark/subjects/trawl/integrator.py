"""The equations of motion of a tow, stepped by classical Runge-Kutta and compiled with numba. SI units.

They are those of the 1991 study of TU Delft and RIVO. The state has a row of x, z and their rates for each node. The
last row is the ship's distance and speed.
"""

import math

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.compiling import compiled
from keelmark.subjects.trawl.rig import CREEP, RAMP, SAMPLE, SETTLING, Rig

GRAVITY = 9.81
STEEL_IN_WATER = 0.87  # its weight in water over that in air
START_SPEED, START_STRAIN = 2.8, 0.0014
DIVERGED = 200.0  # m/s; no part of a trawl moves so fast


@compiled
def _look_up(table: Array, column: int, key: float) -> float:
    """Linear, with the ends held."""
    if key <= table[0, 0]:
        return float(table[0, column])
    for row in range(1, len(table)):
        if key < table[row, 0]:
            share = (key - table[row - 1, 0]) / (table[row, 0] - table[row - 1, 0])
            return float(table[row - 1, column] + share * (table[row, column] - table[row - 1, column]))
    return float(table[-1, column])


@compiled
def _measured(motion: Array, row: int, column: int, time: float) -> tuple[float, float]:
    """The value and its rate on the cubic through two rows."""
    span = motion[row + 1, 0] - motion[row, 0]
    t, chord = (time - motion[row, 0]) / span, (motion[row + 1, column] - motion[row, column]) / span
    first, second = motion[row, column + 2], motion[row + 1, column + 2]
    b, c = 3 * chord - 2 * first - second, first + second - 2 * chord
    return motion[row, column] + span * t * (first + t * (b + t * c)), first + t * (2 * b + 3 * t * c)


@compiled
def _tip(rig: Rig, motion: Array, time: float) -> tuple[float, float, float, float]:
    """The boom tip's surge and height, and their rates."""
    if len(motion):
        row = min(max(int(np.searchsorted(motion[:, 0], time)) - 1, 0), len(motion) - 2)
        x, u = _measured(motion, row, 1, time)
        z, w = _measured(motion, row, 2, time)
    else:
        along, up = 2 * math.pi / rig.surge_period, 2 * math.pi / rig.heave_period
        phase = along * time + rig.surge_phase
        x, u = rig.surge * math.sin(phase), rig.surge * along * math.cos(phase)
        z, w = rig.heave * math.sin(up * time), rig.heave * up * math.cos(up * time)
    if time >= RAMP:
        return x, rig.tip_height + z, u, w
    ease, easing = (1 - math.cos(math.pi * time / RAMP)) / 2, math.pi / RAMP * math.sin(math.pi * time / RAMP) / 2
    return ease * x, rig.tip_height + ease * z, ease * u + easing * x, ease * w + easing * z


@compiled
def _drag(u: float, w: float, cos: float, sin: float, normal: float, tangential: float) -> tuple[float, float]:
    """By the cross-flow principle: each component of the speed drags on its own."""
    along, across = u * cos + w * sin, w * cos - u * sin
    along, across = -tangential * along * abs(along), -normal * across * abs(across)
    return along * cos - across * sin, along * sin + across * cos


@compiled
def _gear(rig: Rig, lifted: Array, z: float, u: float, w: float, pull_x: float, pull_z: float) -> tuple[float, float]:
    """The gear's acceleration. The bed damps only while the gear sinks into it."""
    bed = -rig.bed_stiffness * z - rig.bed_damping * min(w, 0.0) if z < 0 else 0.0
    faster = (u - rig.chain_speed) / (rig.chain_corrected_speed - rig.chain_speed)
    chain = min(max(_look_up(lifted, 1, z) + faster * _look_up(lifted, 2, z), 0.0), rig.chain_weight)
    friction = (
        rig.roller_friction * rig.roller_weight
        + rig.chain_friction * (rig.chain_weight - chain)
        + rig.beam_friction * bed
    )
    if abs(u) < 20 * CREEP:
        friction *= abs(math.tanh(u / CREEP))
    drag = rig.beam_drag_x + rig.net_drag + rig.net_drag_per_lift * max(z, 0.0)
    forward = pull_x - drag * u * abs(u) - math.copysign(friction, u)
    upward = pull_z - rig.beam_drag_z * w * abs(w) - rig.beam_weight - chain + bed
    return forward / rig.gear_mass, upward / (rig.beam_mass + chain / (STEEL_IN_WATER * GRAVITY))


@compiled
def _rates(
    rig: Rig,
    segments: Array,
    nodes: Array,
    propulsion: Array,
    lifted: Array,
    tip: tuple[float, float, float, float],
    state: Array,
    rates: Array,
) -> tuple[float, float, float, float]:
    """Fills in `rates`. Gives the top and the greatest warp tension, the pull on the gear, and that down on the tip."""
    last = len(segments)
    force_x = force_z = tension = greatest = gear_pull = 0.0  # the forces are on the node below, so far
    for a in range(last):
        x, z, u, w = state[a, 0], state[a, 1], state[a, 2], state[a, 3]
        x_b, z_b, u_b, w_b = state[a + 1, 0], state[a + 1, 1], state[a + 1, 2], state[a + 1, 3]
        if a + 1 == last:
            x_b, z_b, u_b, w_b = x_b + tip[0], tip[1], u_b + tip[2], tip[3]
        length, stretched = segments[a, 0], math.sqrt((x_b - x) ** 2 + (z_b - z) ** 2)
        cos, sin = (x_b - x) / stretched, (z_b - z) / stretched
        tension = max(0.0, segments[a, 1] * (stretched - length) / length)
        low_x, low_z = _drag(u, w, cos, sin, segments[a, 2], segments[a, 3])
        high_x, high_z = _drag(u_b, w_b, cos, sin, segments[a, 2], segments[a, 3])
        low_x, low_z = low_x - segments[a, 4] * u, low_z - segments[a, 4] * w
        high_x, high_z = high_x - segments[a, 4] * u_b, high_z - segments[a, 4] * w_b
        force_x += tension * cos + (2 * low_x + high_x) * length / 6
        force_z += tension * sin + (2 * low_z + high_z) * length / 6
        rates[a, 0], rates[a, 1] = u, w
        if a == 0:
            rates[a, 2], rates[a, 3] = _gear(rig, lifted, z, u, w, force_x, force_z)
            force_x, force_z = _drag(u_b, w_b, cos, sin, rig.block_normal_drag, rig.block_tangential_drag)
            gear_pull = tension * cos
        else:
            rates[a, 2], rates[a, 3] = force_x / nodes[a, 0], (force_z - nodes[a, 2]) / nodes[a, 1]
            force_x, force_z, greatest = 0.0, 0.0, max(greatest, tension)
        force_x += -tension * cos + (low_x + 2 * high_x) * length / 6
        force_z += -tension * sin + (low_z + 2 * high_z) * length / 6
    speed = state[last, 2]
    rates[last, 0] = speed
    rates[last, 2] = (_look_up(propulsion, 1, speed) - rig.wave_resistance + 2 * force_x) / rig.ship_mass
    return tension, greatest, gear_pull, nodes[last, 2] - force_z


@compiled
def _start(rig: Rig, segments: Array) -> Array:
    """A straight line from gear to tip, a little stretched, all of it under way."""
    state, total, run = np.zeros((len(segments) + 1, 4)), segments[:, 0].sum(), 0.0
    reach = math.sqrt(((1 + START_STRAIN) * total) ** 2 - rig.tip_height**2)
    for node in range(len(segments) + 1):
        state[node, 0], state[node, 1], state[node, 2] = reach * run / total, rig.tip_height * run / total, START_SPEED
        run += segments[min(node, len(segments) - 1), 0]
    return state


@compiled
def _keep_shape(shape: Array, state: Array, tip: tuple[float, float, float, float]) -> None:
    for node in range(len(state)):
        shape[node, 0], shape[node, 1] = state[node, 0] - state[0, 0], state[node, 1]
    shape[-1, 0], shape[-1, 1] = shape[-1, 0] + tip[0], tip[1]


@compiled
def integrate(
    rig: Rig, segments: Array, nodes: Array, propulsion: Array, lifted: Array, motion: Array, count: int, substeps: int
) -> tuple[Array, Array, Array, bool]:
    """The samples, peaks and shapes of `physics.Run`, and whether the run stayed sound."""
    state, step = _start(rig, segments), SAMPLE / substeps
    trial, rates, total = state.copy(), np.zeros_like(state), np.zeros_like(state)
    samples, peaks, shapes, highest = np.zeros((count, 5)), np.zeros(3), np.zeros((2, len(state), 2)), -math.inf
    tip = _tip(rig, motion, 0.0)
    for index in range(count * substeps):
        time = index * step
        for stage in range(4):
            tension, greatest, gear_pull, downward = _rates(rig, segments, nodes, propulsion, lifted, tip, trial, rates)
            if stage == 0 and time >= SETTLING:
                peaks[0], peaks[1], peaks[2] = (
                    max(peaks[0], greatest),
                    max(peaks[1], downward),
                    max(peaks[2], -state[0, 1]),
                )
            if stage == 0 and index % substeps == 0:
                sample = samples[index // substeps]
                sample[0], sample[1], sample[2], sample[3], sample[4] = (
                    time,
                    state[0, 1],
                    tension,
                    gear_pull,
                    state[-1, 2],
                )
                if time >= SETTLING and state[0, 1] > highest:
                    highest = state[0, 1]
                    _keep_shape(shapes[0], state, tip)
                for node in range(len(state)):
                    if not abs(state[node, 2]) + abs(state[node, 3]) < DIVERGED:
                        return samples, peaks, shapes, False
            if stage % 2 == 0:
                tip = _tip(rig, motion, time + step * (stage + 2) / 4)
            weight, ahead = step / 3 if 0 < stage < 3 else step / 6, step / 2 if stage < 2 else step
            for node in range(len(state)):
                for column in range(4):
                    total[node, column] += weight * rates[node, column]
                    if stage == 3:
                        state[node, column] += total[node, column]
                        trial[node, column], total[node, column] = state[node, column], 0.0
                    else:
                        trial[node, column] = state[node, column] + ahead * rates[node, column]
    _keep_shape(shapes[1], state, tip)
    return samples, peaks, shapes, True
