"""Guards on a beam trawl and its tows."""

import math
from collections.abc import Iterator
from itertools import pairwise
from statistics import fmean

from keelmark.core.translation import Text
from keelmark.core.units import SEA_WATER, STANDARD_GRAVITY, unit
from keelmark.facts.citing import Cited, at, cell, differs, in_use, line_of, need, outside, stated
from keelmark.facts.guard import Clash, guard
from keelmark.facts.lazy import require
from keelmark.subjects.geometry.dimensions import depth_of, extent_of, hull_breadth
from keelmark.subjects.trawl.facts import TowFacts
from keelmark.subjects.trawl.seaway import towing_condition
from keelmark.subjects.trawl.section import Trawl
from keelmark.subjects.vessel.dimensions import length_of, of_vessel
from keelmark.subjects.vessel.facts import VesselFacts

_TOWS = ("tow.",)
_IN_WATER = Text("nothing weighs more in water than in air")


def _of(vessel: VesselFacts, path: str) -> Cited | None:
    return at(vessel, "trawl", *path.split("."))


@guard("gear-weights", VesselFacts, reach=_TOWS)
def gear_weights(vessel: VesselFacts) -> Iterator[Clash]:
    """No part weighs more in water than its mass allows, and the beam is part of the gear."""
    for weight, mass in (
        ("warp.weight", "warp.mass_x"),
        ("warp.weight", "warp.mass_z"),
        ("block.weight", "block.mass"),
        ("gear.beam.weight", "gear.beam.mass"),
    ):
        if found := _of(vessel, mass):
            yield from outside(_of(vessel, weight), None, 1.01 * STANDARD_GRAVITY * found.value, found, why=_IN_WATER)
    gear = need(_of(vessel, "gear.mass"))
    yield from outside(_of(vessel, "gear.beam.mass"), None, gear.value, gear)
    parts = [need(_of(vessel, f"gear.{part}.weight")) for part in ("beam", "chains", "roller")]
    yield from outside(gear, sum(part.value for part in parts) / STANDARD_GRAVITY / 1.01, None, *parts, why=_IN_WATER)


@guard("gear-masses", VesselFacts, reach=_TOWS, explainable=True)
def gear_masses(vessel: VesselFacts) -> Iterator[Clash]:
    """With its added mass, the gear, its beam or its block is at most five times as heavy as in water. The warp's two
    masses differ by less than threefold. Friction on the bed is 0.1 to 2.
    """
    for part in ("beam", "chains", "roller"):
        yield from outside(_of(vessel, f"gear.{part}.friction"), 0.1, 2)
    if along := _of(vessel, "warp.mass_x"):
        yield from outside(_of(vessel, "warp.mass_z"), along.value / 3, 3 * along.value, along)
    for mass, paths in (
        ("block.mass", ["block"]),
        ("gear.beam.mass", ["gear.beam"]),
        ("gear.mass", ["gear.beam", "gear.chains", "gear.roller"]),
    ):
        weights = [need(_of(vessel, f"{path}.weight")) for path in paths]
        yield from outside(_of(vessel, mass), None, 5 * sum(w.value for w in weights) / STANDARD_GRAVITY, *weights)


@guard("warp", VesselFacts, reach=_TOWS, explainable=True)
def warp(vessel: VesselFacts) -> Iterator[Clash]:
    """The warp stretches 0.3 to 8 % before it breaks. Its drag fits a rope of its mass, and is greater across than
    along.
    """
    mass, across, stiffness = (need(_of(vessel, f"warp.{name}")) for name in ("mass_x", "normal_drag", "stiffness"))
    trawl = vessel.dossier.find(Trawl)
    parts = (trawl and trawl.warp and trawl.warp.parts) or 1
    yield from outside(
        _of(vessel, "warp.breaking_load"), 0.003 * stiffness.value / parts, 0.08 * stiffness.value / parts, stiffness
    )
    yield from outside(_of(vessel, "warp.tangential_drag"), None, across.value, across)
    # Half the density times the parts' diameters, if they were of fibre and had a drag coefficient of 2.
    yield from outside(across, None, SEA_WATER * math.sqrt(parts * mass.value / 700), mass)


@guard("trawler", VesselFacts, reach=_TOWS, explainable=True)
def trawler(vessel: VesselFacts) -> Iterator[Clash]:
    """The ship's mass fits its length and breadth, and its boom its length. Its greatest thrust is 0.03 to 0.4 kN for
    each kW, and at least twice the added resistance in waves.
    """
    trawl, power = vessel.dossier.find(Trawl), _of(vessel, "ship.thrust_at_power")
    if trawl and trawl.ship and (table := trawl.ship.propulsion) and power:
        thrust = need(cell(table, max(range(len(table)), key=lambda index: table.rows[index].thrust), "thrust"))
        yield from outside(thrust, 0.03 * power.value, 0.4 * power.value, power)
        yield from outside(_of(vessel, "ship.wave_resistance"), None, thrust.value / 2, thrust)
    length, breadth = need(length_of(vessel)), need(of_vessel(vessel, "breadth"))
    box = SEA_WATER * length.value * breadth.value**2
    yield from outside(_of(vessel, "ship.mass"), 0.05 * box, 0.8 * box, length, breadth)
    boom = need(_of(vessel, "boom.y"))
    yield from outside(boom._replace(value=abs(boom.value)), 0.3 * breadth.value, length.value, length, breadth)


@guard("boom-tip", TowFacts, explainable=True)
def boom_tip(tow: TowFacts) -> Iterator[Clash]:
    """The boom tip moves with the period of a wave, at most 30 s, and its acceleration stays under that of gravity."""
    series = tow.section.boom_tip and tow.section.boom_tip.series
    for name in ("surge", "heave"):
        if series and (motion := [value for value in series.column(name) if value is not None]):
            mean = fmean(motion)
            above = [value > mean for value in motion]
            if crossings := sum(a != b for a, b in pairwise(above)):
                seconds = 2 * (series.rows[-1].time - series.rows[0].time) / crossings
                mean_period = Text("the mean period of {name},", name=name)
                yield from outside(Cited(mean_period, seconds, "s", series.where(len(series) - 1)), None, 30)
        amplitude, period = stated(tow, "boom_tip", name), stated(tow, "boom_tip", f"{name}_period")
        if amplitude and amplitude.value and period:
            yield from outside(period, None, 30)
            yield from outside(amplitude, None, STANDARD_GRAVITY * (period.value / math.tau) ** 2, period)


@guard("warp-out", TowFacts, explainable=True)
def warp_out(tow: TowFacts) -> Iterator[Clash]:
    """The warp is at most 15 times as long as the water is deep."""
    yield from outside(stated(tow, "line_depth_ratio"), None, 15)


@guard("towing-speed", TowFacts, keeps_fails=True)
def towing_speed(tow: TowFacts) -> Iterator[Clash]:
    """The mean towing speed lies within the table of resistance and thrust, which is not extrapolated."""
    speeds, where = require(tow.setup).propulsion[:, 0], line_of(tow, "trawl", "ship", "propulsion")
    speed = Cited("speed", require(tow.speed), "m/s", line_of(tow, *tow.keys))
    slip = Text("a table that is too short, or too little drag")
    yield from outside(speed, float(speeds[0]) - 0.01, float(speeds[-1]), f"trawl.ship.propulsion ({where})", slip=slip)


@guard("sea-state", TowFacts, explainable=True)
def sea_state(tow: TowFacts) -> Iterator[Clash]:
    """A sea's period is 2.5 to 15 s. Its height is 0.3 to 12 % of the length of a wave with that period."""
    period = need(stated(tow, "sea", "zero_crossing_period"))
    yield from outside(period, 2.5, 15)
    wavelength = STANDARD_GRAVITY * period.value**2 / math.tau
    yield from outside(stated(tow, "sea", "significant_height"), 0.003 * wavelength, 0.12 * wavelength, period)


@guard("sea-speed", TowFacts, explainable=True, keeps_fails=True)
def sea_speed(tow: TowFacts) -> Iterator[Clash]:
    """The speed at which the waves are met is within 1 kn of that at which the ship tows the gear."""
    yield from differs(need(stated(tow, "sea", "speed")), in_use(tow, "speed"), unit("kn").size)


@guard("boom-place", TowFacts, explainable=True)
def boom_place(tow: TowFacts) -> Iterator[Clash]:
    """In a sea, the boom tip lies within 20 to 90 % of the length, outside the hull, above the deck, and less than its
    outreach above the water. The ship floats over the bed, and her mass with added mass is 0.95 to 1.5 times her
    displacement.
    """
    need(stated(tow, "sea", "heading"))
    condition, (aft, length) = require(towing_condition(tow)), extent_of(tow)
    x, y, z = (need(at(tow, "trawl", "boom", axis)) for axis in "xyz")
    yield from outside(x, aft + 0.2 * length.value, aft + 0.9 * length.value, length)
    breadth, y = hull_breadth(tow), y._replace(value=abs(y.value))
    yield from outside(y, breadth.value / 2, None, breadth)
    draught, displacement = need(in_use(condition, "draught")), need(in_use(condition, "displacement"))
    yield from outside(z, draught.value, draught.value + y.value, draught, y)
    if depth := depth_of(tow):
        yield from outside(z, depth.value, None, depth, slip=Text("a height above the water, not the base line"))
    mass = at(tow, "trawl", "ship", "mass")
    yield from outside(mass, 0.95 * displacement.value, 1.5 * displacement.value, displacement)
    height = require(tow.setup).rig.tip_height
    ratio = need(stated(tow, "line_depth_ratio"))
    yield from outside(ratio, None, ratio.value * height / z.value, z, why=Text("the keel would be under the bed"))
