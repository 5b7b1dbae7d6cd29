"""The flow round one section that sways, heaves or rolls in deep water, by a panel method in two dimensions.

Time goes as exp(+iωt). With ν = ω²/g, and r′ the distance to the image above the surface, the Green function is

    G = ln r − ln r′ − 2 Re w(Z) + 2πi Re e^Z,   Z = ν (z + ζ + i (y − η)),   w(Z) = −e^Z Ei(−Z)

and πφ + ∫ φ ∂G/∂n ds = ∫ G ∂φ/∂n ds holds at each panel's middle. Each panel's integrals are exact.
"""

from typing import Any

import numpy as np

from keelmark.core.arrays import Array
from keelmark.subjects.seakeeping.strips import HalfSection

# The greatest ν times the section's half breadth or draught. The series for Ei keeps seven digits up to here.
SHORTEST_WAVES = 12.0
_TERMS = np.arange(1, 121)
_LID = np.array([0.2, 0.5, 0.8])


def mode_normals(section: HalfSection, centre_height: float) -> Array:
    """For sway, heave and roll about a centre at this height: the normal velocity of each panel, times its length."""
    normals, arms = section.normals, section.middles - 1j * centre_height
    return np.array([normals.real, normals.imag, (arms.conjugate() * normals).imag])


def potentials(section: HalfSection, centre_height: float, wave_numbers: Array) -> Any:
    """The potential on each panel for a unit velocity, as wave numbers × (sway, heave, roll) × panels."""
    count, lid = len(section.starts), (section.lid[:, :1] + np.diff(section.lid) * _LID).ravel()
    # Inside the section there is no flow. Asking that on its waterline removes the irregular frequencies.
    points = np.concatenate([section.middles, lid])
    sources, dipoles = _influences(np.concatenate([points, -points.conjugate()]), section, wave_numbers)
    velocities = mode_normals(section, centre_height) / abs(section.normals)
    found = np.empty((len(wave_numbers), 3, count), dtype=complex)
    for modes, mirror in (([0, 2], -1), ([1], 1)):
        source, left = (each[:, : len(points)] + mirror * each[:, len(points) :] for each in (sources, dipoles))
        left[:, np.arange(count), np.arange(count)] += np.pi
        adjoint = left.conjugate().transpose(0, 2, 1)
        found[:, modes] = np.linalg.solve(adjoint @ left, adjoint @ (source @ velocities[modes].T)).transpose(0, 2, 1)
    return found


def added_masses(section: HalfSection, centre_height: float, flows: Any) -> Any:
    """The whole section's a − ib/ω over the density, as wave numbers × forces × motions, from its `potentials`."""
    couples = np.array([[1, 0, 1], [0, 1, 0], [1, 0, 1]])
    return -2 * couples * np.einsum("kp,fjp->fkj", mode_normals(section, centre_height), flows)


def _influences(points: Any, section: HalfSection, wave_numbers: Array) -> tuple[Any, Any]:
    """The integrals of G and of ∂G/∂n, as wave numbers × points × panels."""
    (source, dipole), (image, image_dipole) = (_logarithms(each, section) for each in (points, points.conjugate()))
    nodes, ends = np.unique(np.concatenate([section.starts, section.ends]), return_inverse=True)
    first, last = ends.reshape(2, -1)
    # −Z over ν. Its real part is never negative, so the logarithm and Ei have no cut in the way.
    away = 1j * (nodes - points.conjugate()[:, None])
    wave, primitive, exponential = wave_terms(away, wave_numbers)
    wave, primitive, exponential = (each[..., last] - each[..., first] for each in (wave, primitive, exponential))
    along = 1j * abs(section.normals) / (section.ends - section.starts) / wave_numbers[:, None, None]  # ds/dZ
    return (
        source - image - 2 * (primitive * along).real + 2j * np.pi * (exponential * along).real,
        dipole - image_dipole - 2 * wave.imag + 2j * np.pi * exponential.imag,
    )


def wave_terms(away: Any, wave_numbers: Array) -> tuple[Any, Any, Any]:
    """w(Z), its integral w + ln(−Z), and e^Z, at Z = −ν × `away` for each wave number ν.

    The power series of Ei parts into a factor for each ν and one for each point, so all come from one product.
    """
    top = wave_numbers.max()
    powers = np.cumprod(np.multiply.outer(1 / _TERMS, top * away.ravel()), axis=0)
    series = ((wave_numbers[:, None] / top) ** _TERMS / _TERMS @ powers.view(float)).view(complex)
    logarithm = np.log(wave_numbers)[:, None] + np.log(away.ravel())
    exponential = np.exp(-np.multiply.outer(wave_numbers, away.ravel()))
    wave, shape = -exponential * (np.euler_gamma + logarithm + series), (len(wave_numbers), *away.shape)
    return wave.reshape(shape), (wave + logarithm).reshape(shape), exponential.reshape(shape)


def _logarithms(points: Any, section: HalfSection) -> tuple[Array, Array]:
    """The integrals of ln r and of its normal derivative, as points × panels."""
    length = abs(section.normals)
    start = (section.starts - points[:, None]) * length / (section.ends - section.starts)  # in the panel's own axes
    end = start + length
    angle = np.where(abs(start.imag) > 1e-9 * length, np.angle(end / start), 0.0)
    return end.real * np.log(abs(end)) - start.real * np.log(abs(start)) - length + abs(start.imag * angle), angle
