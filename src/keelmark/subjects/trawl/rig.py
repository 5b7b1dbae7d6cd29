"""The figures of ship and gear, and the constants of the simulation. SI units."""

from typing import NamedTuple

SAMPLE = 0.02  # seconds

SETTLING = 60.0  # the start, which is not evaluated

RAMP = 20.0  # over which the boom tip's motion is eased in

CREEP = 0.05  # m/s under which friction fades out, to keep it smooth


class Rig(NamedTuple):
    """The single figures of ship and gear."""

    ship_mass: float
    wave_resistance: float
    block_normal_drag: float
    block_tangential_drag: float
    gear_mass: float
    beam_mass: float
    beam_weight: float
    beam_drag_x: float
    beam_drag_z: float
    beam_friction: float
    net_drag: float
    net_drag_per_lift: float
    chain_weight: float
    chain_friction: float
    chain_speed: float
    chain_corrected_speed: float
    roller_weight: float
    roller_friction: float
    bed_stiffness: float
    bed_damping: float
    tip_height: float
    surge: float
    surge_period: float
    heave: float
    heave_period: float
    surge_phase: float = 0.0

    @property
    def beat(self) -> float | None:
        """The time (s) in which surge and heave meet in every phase once; None unless the tip has both."""
        apart = abs(1 / self.surge_period - 1 / self.heave_period)
        return 1 / max(apart, 1e-9) if self.surge and self.heave else None
