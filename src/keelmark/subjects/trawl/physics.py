"""A beam trawl towed over a flat bed, in two dimensions: x forward, z up from the bed. SI units.

After the 1991 study of TU Delft and RIVO. Node 0 is the gear, node 1 the bridle's block, and the last the boom tip.
The ship tows two such gears. This module describes a tow and sums it up; `integrator` does the stepping.
"""

import math
from typing import NamedTuple

import numpy as np

from keelmark.core.arrays import Array
from keelmark.subjects.trawl.rig import CREEP, SAMPLE, SETTLING, Rig

_STEP_PER_PERIOD = 0.8  # step × highest frequency; Runge-Kutta is stable up to 2.8


class Tow(NamedTuple):
    """All that the simulation needs, in SI units.

    The columns of each table are named beside it.
    """

    rig: Rig
    segments: Array  # length, EA, normal drag, tangential drag, damping; from the bridle up
    nodes: Array  # mass in x, mass in z, weight; row 0 is not used, and of the last only the weight
    propulsion: Array  # speed, thrust less resistance
    lifted: Array  # height, weight of chain, its correction for speed
    motion: Array  # time, surge, heave, and their rates; no rows for regular motion
    duration: float

    @property
    def substeps(self) -> int:
        """The number of steps in one sample, from a bound on the highest frequency and the fastest damping."""
        rig, springs = self.rig, self.segments[:, 1] / self.segments[:, 0]
        masses = self.nodes[1:-1, :2].min(axis=1)
        drags = self.segments[:, 0] * (8 * self.segments[:, 2:4].max(axis=1) + self.segments[:, 4])  # at 4 m/s
        lightest = min(rig.beam_mass, rig.gear_mass)
        friction = (
            rig.roller_friction * rig.roller_weight
            + rig.chain_friction * rig.chain_weight
            + rig.beam_friction * rig.beam_weight
        )
        rates = (
            math.sqrt((2 * (springs[:-1] + springs[1:]) / masses).max()),
            math.sqrt((2 * springs[0] + rig.bed_stiffness) / lightest),
            math.sqrt(4 * springs[-1] / rig.ship_mass),
            float(((drags[:-1] + drags[1:]) / 2 / masses).max()),
            8 * max(rig.block_normal_drag, rig.block_tangential_drag) / masses[0],
            (rig.bed_damping + 8 * rig.beam_drag_z) / rig.beam_mass,
            (friction / CREEP + 8 * (rig.net_drag + rig.beam_drag_x)) / rig.gear_mass,
        )
        return max(4, math.ceil(SAMPLE * max(rates) / _STEP_PER_PERIOD))

    @property
    def work(self) -> float:
        """Segments times steps, which the time that it takes is proportional to."""
        return len(self.segments) * self.substeps * self.duration / SAMPLE


class Run(NamedTuple):
    """A row for each sample after settling. Peaks are over every step; `shapes` are nodes' x and z from the gear."""

    time: Array
    height: Array
    tension: Array
    gear_pull: Array
    speed: Array
    peak_tension: float
    peak_downward_pull: float
    deepest: float
    shapes: Array  # at the gear's highest, and at the end

    @property
    def time_off_bottom(self) -> float:
        """The share of the samples in which the gear is above the bed."""
        return float((self.height > 0).mean())

    @property
    def jump_height(self) -> float:
        """The mean of the highest third of the samples that are off the bed."""
        aloft = np.sort(self.height[self.height > 0])
        return float(aloft[len(aloft) * 2 // 3 :].mean()) if len(aloft) else 0.0

    @property
    def tension_amplitude(self) -> float:
        """That of a sine with the same variance as the tension at the top."""
        return math.sqrt(2) * float(self.tension.std())

    @property
    def tension_period(self) -> float | None:
        """The mean time from one rise of the tension to the next; None if it is steady.

        A rise goes from half a standard deviation under the mean to as far over it, so a ripple does not count.
        """
        swing, band = self.tension - self.tension.mean(), self.tension.std() / 2
        outside = np.flatnonzero(abs(swing) > band)
        rises = self.time[outside[1:][np.diff(np.sign(swing[outside])) > 0]]
        is_steady = len(rises) < 2 or band < 1e-3 * self.tension.mean()
        return None if is_steady else float(np.diff(rises).mean())


def simulate(tow: Tow, substeps: int | None = None) -> Run | None:
    """Simulate a tow as lumped masses on springs, after the 1991 study. None if the run diverges."""
    from keelmark.subjects.trawl.integrator import integrate  # numba takes a second to import

    samples, peaks, shapes, sound = integrate(*tow[:-1], round(tow.duration / SAMPLE), substeps or tow.substeps)
    if not sound or not np.isfinite(samples).all():
        return None
    time, height, tension, pull, speed = samples[round(SETTLING / SAMPLE) :].T
    return Run(time, height, tension, pull, speed, float(peaks[0]), float(peaks[1]), float(peaks[2]), shapes)
