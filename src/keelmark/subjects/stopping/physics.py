"""Speeds and the point of standstill, from a stopping trial's log of distance against time.

The trial is that of Administrative Instruction No. 2 to the Rhine Vessel Inspection Regulations. The vessel is taken to
slow down evenly within one interval, which is our own decision.
"""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import pairwise

from keelmark.core.interpolation import interpolate


class TrialLog:
    """Distances (m) against times (s).

    The mean speed over an interval belongs to its middle. `at_rest` is when the vessel stood still, if that is known.
    """

    def __init__(self, times: Sequence[float], distances: Sequence[float], at_rest: float | None = None) -> None:
        self.times, self.distances = times, distances
        intervals = zip(pairwise(times), pairwise(distances), strict=True)
        self.speeds = [((t0 + t1) / 2, (s1 - s0) / (t1 - t0)) for (t0, t1), (s0, s1) in intervals]
        if at_rest is not None:
            self.speeds = [*(point for point in self.speeds if point[0] < at_rest), (at_rest, 0.0)]

    def speed_at(self, time: float) -> float:
        """The speed (m/s) at a time (s), on a straight line between the middles of the intervals."""
        times, speeds = zip(*self.speeds, strict=True)
        speed = interpolate(times, speeds, min(max(time, times[0]), times[-1]))
        assert speed is not None
        return speed

    def slows_to(self, speed: float, after: float) -> tuple[float, float] | None:
        """The time and distance at which the speed has fallen to this for good; None if the log ends first."""
        for (t0, v0), (t1, v1) in reversed(list(pairwise(self.speeds))):
            if v1 > speed:
                break
            if v0 > speed and t1 > after:
                deceleration = (v0 - v1) / (t1 - t0)
                time = t0 + (v0 - speed) / deceleration
                return time, self._distance_at(time, deceleration)
        return None

    def _distance_at(self, time: float, deceleration: float) -> float:
        """A straight line between two rows would fall short of a vessel that is slowing down."""
        index = min(bisect_right(self.times, time), len(self.times) - 1)
        (t0, t1), (s0, s1) = self.times[index - 1 : index + 1], self.distances[index - 1 : index + 1]
        return min(s1, s0 + (s1 - s0) * (time - t0) / (t1 - t0) + deceleration / 2 * (time - t0) * (t1 - time))


def chart_abscissa(displacement: float, breadth: float, draught: float) -> float:
    """Where the chart of the resistance is entered, in m²: the cube root of the volume times the girth of a box."""
    return float(displacement ** (1 / 3) * (breadth + 2 * draught))
