"""A long-crested irregular sea, and how a point of a ship moves in it. SI units."""

import math
import random
from typing import Any, NamedTuple

import numpy as np

from keelmark.core.arrays import Array

STEP = 0.01
BANDS: Array = np.linspace(0.2, 3.0, 281)  # the wave frequencies, in rad/s
_SAMPLE = 0.1  # seconds between the rows of a series


def _shape(ratios: Array, peak_enhancement: float) -> Array:
    """JONSWAP, by frequency over the peak's."""
    width = np.where(ratios < 1, 0.07, 0.09)
    with np.errstate(under="ignore"):
        peak = peak_enhancement ** np.exp(-((ratios - 1) ** 2) / (2 * width**2))
        return np.asarray(ratios**-5 * np.exp(-1.25 * ratios**-4) * peak)


def peak_period(period: float, peak_enhancement: float) -> float:
    """The period at the spectrum's peak, from the mean zero-crossing period."""
    ratios = np.geomspace(0.3, 1000, 4000)
    energy = _shape(ratios, peak_enhancement) * ratios
    return period * math.sqrt(float(energy @ ratios**2 / energy.sum()))


class Sea(NamedTuple):
    """A JONSWAP spectrum, by its significant height and its mean zero-crossing period."""

    height: float
    period: float
    peak_enhancement: float

    def variances(self, frequencies: Array = BANDS) -> Array:
        """The wave's variance (m²) in each band, read at one frequency of each. Together they make H²/16."""
        peak = math.tau / peak_period(self.period, self.peak_enhancement)
        whole = _shape(BANDS / peak, self.peak_enhancement).sum()
        return np.asarray(self.height**2 / 16 * _shape(frequencies / peak, self.peak_enhancement) / whole)


def significant(transfer: Any, variances: Array, met: Array) -> tuple[float, float]:
    """The significant amplitude 2√m₀ of a motion, and its mean period. `met` has the encounter frequencies."""
    energy = abs(transfer) ** 2 * variances
    zeroth, second = float(energy.sum()), float(energy @ met**2)
    return 2 * math.sqrt(zeroth), math.tau * math.sqrt(zeroth / second) if second else 1.0


def drawn(seed: int) -> tuple[Array, Array]:
    """A frequency inside each band, and a phase for it. Python keeps this generator the same in every version."""
    generator = random.Random(seed)
    places, phases = np.array([(generator.random(), generator.random()) for _ in BANDS]).T
    return BANDS + STEP * (places - 0.5), math.tau * phases


def series(amplitudes: Any, met: Array, duration: float) -> Array:
    """Rows of the time, each motion, and then each motion's rate. `amplitudes` is complex: waves × motions.

    The figures are rounded, so that another processor's last digits do not change what is simulated from them.
    """
    times = np.arange(math.ceil(duration / _SAMPLE) + 1) * _SAMPLE
    both = np.column_stack([amplitudes, 1j * met[:, None] * amplitudes])
    block = np.exp(1j * np.outer(times[:500], met))
    parts = [(block @ (np.exp(1j * start * met)[:, None] * both)).real for start in times[::500]]
    return np.ascontiguousarray(np.column_stack([times, np.concatenate(parts)[: len(times)].round(5)]))
