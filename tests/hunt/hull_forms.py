"""A seeded family of made-up hulls: from barges to fine ships with a transom, flare, sheer and a forecastle."""

import random
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from keelmark.hull.lofting import loft
from keelmark.hull.solid import Solid


@dataclass(frozen=True)
class Form:
    """Sizes are in metres, and the rest are shares. `squareness` is the exponent of the midship section."""

    length: float
    breadth: float
    depth: float
    squareness: float
    parallel_body: float
    transom: float
    stern_rise: float
    sheer: float
    forecastle: float
    overhang: float

    @classmethod
    def seeded(cls, seed):
        pick = random.Random(seed).uniform
        length, fullness = round(pick(30, 170), 1), pick(0, 1)
        breadth = round(length / pick(3.4 + length / 120, 5 + length / 70), 2)
        return cls(
            length,
            breadth,
            depth=round(breadth / pick(1.5, 2.5), 2),
            squareness=2.2 + 10 * fullness**2,
            parallel_body=0.6 * fullness,
            transom=pick(0.3, 0.9),
            stern_rise=pick(0.25, 0.65),
            sheer=pick(0, 0.012),
            forecastle=2.3 * (pick(0, 1) > 0.5),
            overhang=pick(0, 0.035),
        )

    def deck_height(self, x):
        along = 2 * x / self.length - 1
        return self.depth + self.sheer * self.length * along**2 * (1 if along > 0 else 0.5)

    def _section(self, x):
        along = 2 * (x + self.overhang * self.length) / (self.length * (1 + 2 * self.overhang)) - 1
        end = max(0.0, (abs(along) - self.parallel_body) / (1 - self.parallel_body))
        deck = self.deck_height(x)
        if along < 0:
            half, keel = 1 - (1 - self.transom) * end**2.5, self.stern_rise * self.depth * end**2.5
            squareness = self.squareness + (2.5 - self.squareness) * end
        else:
            half, keel = 1 - 0.97 * end**2.8, 0.5 * self.depth * end**12
            squareness = self.squareness + (1.3 - self.squareness) * end**0.7
        turn = np.linspace(0, np.pi / 2, 11)
        y = half * self.breadth / 2 * np.sin(turn) ** (2 / squareness)
        z = deck - (deck - keel) * np.abs(np.cos(turn)) ** (2 / squareness)
        top = deck + (self.forecastle if x > 0.87 * self.length else 0) + 0.001
        return np.column_stack([np.full(12, x), np.append(y, y[-1]), np.append(z, top)]).round(3)

    @cached_property
    def stations(self):
        ends = np.array([-self.overhang, 1 + self.overhang]) * self.length
        return [self._section(x) for x in np.linspace(*ends, 21).round(2)]

    @cached_property
    def solid(self):
        return Solid(loft(self.stations)[0])

    @property
    def offsets(self):
        return "x,half_breadth,z\n" + "".join(f"{x},{y},{z}\n" for x, y, z in np.concatenate(self.stations).tolist())
