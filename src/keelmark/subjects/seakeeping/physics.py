"""A ship's motions in regular waves, by the strip theory of Salvesen, Tuck and Faltinsen (1970), without end terms.

x is forward, y to port and z up, from the centre of gravity. Time goes as exp(+iωt), and the water is deep. The heading
is the direction in which the waves travel: π is a head sea, and π/2 comes from starboard. SI units.
"""

from typing import Any, NamedTuple

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.units import STANDARD_GRAVITY
from keelmark.subjects.seakeeping import panels
from keelmark.subjects.seakeeping.strips import Strips

MODES = ("surge", "sway", "heave", "roll", "pitch", "yaw")
_FREQUENCIES, _RANGE = 48, 100.0  # at which the sections are solved, in equal ratios; the highest over the lowest
_SLOW = 0.08  # of the highest of those. Under it, surge, sway and yaw swell without bound, as nothing holds them
# How a section sways, heaves and rolls: by the first of these, and by the second times its x.
_WITH_SHIP, _WITH_ARM = np.eye(6)[1:4], np.array([np.eye(6)[5], -np.eye(6)[4], np.zeros(6)])


class Inertia(NamedTuple):
    """How the ship is loaded. `centre_height` is that of G over the waterline; `gm` is corrected for free surfaces."""

    density: float
    mass: float
    centre_height: float
    gm: float
    radii: tuple[float, float, float]
    roll_damping: float


def encounter(frequencies: Array, speed: float, heading: float) -> Array:
    """The frequencies (rad/s) at which the ship meets these waves. They are negative where she overtakes them."""
    return np.asarray(frequencies - frequencies**2 / STANDARD_GRAVITY * speed * np.cos(heading))


class Ship:
    """A ship whose sections have been solved, so that each speed, heading and frequency takes very little."""

    def __init__(self, strips: Strips, inertia: Inertia) -> None:
        self.strips, self.inertia, sections = strips, inertia, strips.sections
        size = max(
            float(max(each.starts.real.max(), each.ends.real.max(), -each.middles.imag.min())) for each in sections
        )
        highest = np.sqrt(STANDARD_GRAVITY * panels.SHORTEST_WAVES / size)
        self._solved_at = np.geomspace(highest / _RANGE, highest, _FREQUENCIES)
        flows = [panels.potentials(s, inertia.centre_height, self._solved_at**2 / STANDARD_GRAVITY) for s in sections]
        masses = [panels.added_masses(s, inertia.centre_height, own) for s, own in zip(sections, flows, strict=True)]
        # The added masses, summed along the ship with 1, x and x².
        weights = inertia.density * strips.lengths * strips.x ** np.arange(3)[:, None]
        self._masses, self._flows = np.einsum("ns,sfkj->fnkj", weights, masses), np.concatenate(flows, axis=2)
        self._x, self._lengths = np.repeat([strips.x, strips.lengths], [len(each.starts) for each in sections], axis=1)
        self._middles = np.concatenate([each.middles for each in sections])
        self._normals = np.concatenate([each.normals for each in sections])
        self._modes = np.concatenate([panels.mode_normals(each, inertia.centre_height) for each in sections], axis=1)
        self._mass = inertia.mass * np.diag([1, 1, 1, *np.square(inertia.radii)])
        self._stiffness = self._restoring()
        self.roll_frequency, self._roll_damping = self._natural_roll()

    def _restoring(self) -> Array:
        (density, mass, height, gm, *_), strips = self.inertia, self.strips
        breadths = strips.lengths * np.array([each.breadth for each in strips.sections])
        volume_moment = 2 * self._lengths * self._middles.real * self._normals.real @ (self._middles.imag - height)
        found = np.zeros((6, 6))
        found[2, 2], found[3, 3] = density * breadths.sum(), mass * gm
        found[2, 4] = found[4, 2] = -density * breadths @ strips.x
        found[4, 4] = density * (breadths @ strips.x**2 + volume_moment)
        return STANDARD_GRAVITY * found

    def _natural_roll(self) -> tuple[float, float]:
        """The natural frequency, and the damping that must come on top of that by waves to make up the stated share."""
        stiffness, frequency, added = self._stiffness[3, 3], 0.5 * self._solved_at[-1], 0j
        for _ in range(30):
            added = self._at(self._masses, np.array([frequency]))[0, 0, 2, 2]
            frequency = (frequency + float(np.sqrt(stiffness / (self._mass[3, 3] + max(added.real, 0.0))))) / 2
        return frequency, max(0.0, 2 * self.inertia.roll_damping * stiffness / frequency + frequency * added.imag)

    def _at(self, table: Any, frequencies: Array) -> Any:
        """A table by frequency, read on the cubic through its four nearest rows. Its ends are held."""
        places = np.interp(np.log(abs(frequencies)), np.log(self._solved_at), np.arange(_FREQUENCIES))
        first = np.clip(places.astype(int) - 1, 0, _FREQUENCIES - 4)
        t, shares = places - first, np.zeros((len(frequencies), _FREQUENCIES))
        for row, divisor in enumerate((-6, 2, -2, 6)):
            shares[np.arange(len(t)), first + row] = (
                np.prod([t - other for other in range(4) if other != row], 0) / divisor
            )
        found = (shares @ np.ascontiguousarray(table).reshape(_FREQUENCIES, -1).view(float)).view(complex)
        found.imag *= np.sign(frequencies)[:, None]
        return found.reshape(len(frequencies), *table.shape[1:])

    def hardly_meets(self, frequencies: Array, speed: float, heading: float) -> Any:
        """For each wave, whether she runs with it so nearly that the theory does not hold."""
        return abs(encounter(frequencies, speed, heading)) < np.minimum(_SLOW * self._solved_at[-1], 0.7 * frequencies)

    def transfer(self, frequencies: Array, speed: float, heading: float) -> Any:
        """The six motions of G for a wave of unit amplitude, as complex numbers: frequencies × `MODES`.

        A phase is the lead over the wave's crest at G.
        """
        met = encounter(frequencies, speed, heading)
        met = np.where(abs(met) < 1e-3 * frequencies, 1e-3 * frequencies, met)
        rate = 1j * met[:, None, None]
        # (iω ± U ∂/∂x) on a section's motion: a part that is the same all along, and one that goes with x.
        ahead, behind = (np.stack([rate * _WITH_SHIP + way * speed * _WITH_ARM, rate * _WITH_ARM]) for way in (1, -1))
        masses = self._at(self._masses, met)
        impedance = rate**2 * self._mass + self._stiffness
        for one, other in np.ndindex(2, 2):
            impedance += ahead[one].transpose(0, 2, 1) @ masses[:, one + other] @ behind[other]
        impedance[:, 3, 3] += 1j * met * self._roll_damping
        return np.linalg.solve(impedance, self._wave_forces(frequencies, met, heading, ahead)[..., None])[..., 0]

    def _wave_forces(self, frequencies: Array, met: Array, heading: float, ahead: Any) -> Any:
        """The force of the undisturbed wave, and that of the wave which the hull scatters."""
        k, (density, _, height, *_) = frequencies[:, None] ** 2 / STANDARD_GRAVITY, self.inertia
        along, across = k * np.cos(heading), k * np.sin(heading)
        y, z, normal = self._middles.real, self._middles.imag, self._normals
        # The wave on each panel and its mirror image. One shorter than two strips would pass for long, so it fades.
        resolved = 1 / (1 + (along * self._lengths.max() / np.pi) ** 8)
        wave = 2 * self._lengths * resolved * np.exp(k * z - 1j * along * self._x)
        even, odd = wave * np.cos(across * y), -1j * wave * np.sin(across * y)
        pressure = -density * STANDARD_GRAVITY * np.stack([odd, even, odd], axis=1) * self._modes
        flow_odd = k * odd * normal.imag - 1j * across * even * normal.real
        flow_even = k * even * normal.imag - 1j * across * odd * normal.real
        scattered = self._at(self._flows, met) * np.stack([flow_odd, flow_even, flow_odd], axis=1)
        scattered *= (-1j * density * STANDARD_GRAVITY / frequencies)[:, None, None]
        forces = pressure.sum(axis=2) @ _WITH_SHIP + (pressure @ self._x) @ _WITH_ARM
        for power, motion in enumerate(ahead):
            forces += np.einsum("fk,fkm->fm", scattered @ self._x**power, motion)
        # Surge is the pressure's gradient over the volume, taken in level slices from the centre plane to each panel.
        slices = 1j * along * density * STANDARD_GRAVITY * wave * np.sinc(across * y / np.pi) * y * normal.real
        forces[:, 0] += slices.sum(axis=1)
        forces[:, 4] += slices @ (z - height)
        return forces


def at_point(motions: Any, point: Array) -> Any:
    """How a point moves along x, y and z, from rows of `MODES`. Its place counts from the centre of gravity."""
    return motions[:, :3] + np.cross(motions[:, 3:], point)
