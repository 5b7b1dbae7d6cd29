"""A record's trawl and one of its tows, as the simulation takes them."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.translation import Text
from keelmark.facts.base import Facts
from keelmark.facts.lazy import require_all
from keelmark.subjects.trawl import physics
from keelmark.subjects.trawl.rig import Rig
from keelmark.subjects.trawl.section import Tow, Trawl

USUAL_DURATION = 160.0
STUDY_TABLE_SPEEDS = 1.225, 2.939  # m/s at full scale of the tank tests behind the study's table of lifted chain

_RIG = {
    "ship_mass": "ship.mass",
    "wave_resistance": "ship.wave_resistance",
    "block_normal_drag": "block.normal_drag",
    "block_tangential_drag": "block.tangential_drag",
    "gear_mass": "gear.mass",
    **{f"beam_{name}": f"gear.beam.{name}" for name in ("mass", "weight", "drag_x", "drag_z", "friction")},
    **{f"net_{name}": f"gear.net.{name}" for name in ("drag", "drag_per_lift")},
    **{f"chain_{name}": f"gear.chains.{name}" for name in ("weight", "friction")},
    **{f"roller_{name}": f"gear.roller.{name}" for name in ("weight", "friction")},
    **{f"bed_{name}": f"seabed.{name}" for name in ("stiffness", "damping")},
}
_LINE = ("length", "stiffness", "normal_drag", "tangential_drag")
_OTHERS = (
    *(f"bridle.{name}" for name in _LINE),
    *(f"warp.{name}" for name in (*_LINE, "damping", "segments", "mass_x", "mass_z", "weight")),
    *("block.mass", "block.weight", "ship.propulsion", "ship.thrust_at_power", "gear.chains.lifted"),
)


def stated(tow: Facts[Tow], path: str) -> Any:
    """The value at a dotted path under `trawl`, or an unknown that asks for the first part of it that is absent."""
    found: Any = tow.dossier.find(Trawl)
    for depth, name in enumerate(keys := path.split("."), 1):
        if (found := getattr(found, name)) is None:
            return tow.dossier.missing("trawl", *keys[:depth])
    return found


def set_up(tow: Facts[Tow]) -> physics.Tow:
    """The input of the simulation for one tow, without what its sea adds. Every missing figure is asked for at once."""
    paths = [*_RIG.values(), *_OTHERS]
    *values, power, ratio, surge, surge_period, heave, heave_period = require_all(
        [
            *(stated(tow, path) for path in paths),
            tow.vessel("power"),
            tow.given("line_depth_ratio"),
            *_regular_motion(tow),
        ]
    )
    given, motion = dict(zip(paths, values, strict=True)), _measured_motion(tow)
    speeds = stated(tow, "gear.chains").table_speeds or tow.assumed(
        STUDY_TABLE_SPEEDS,
        Text(
            "The table of lifted chain is taken to hold at 1.225 m/s, and its correction at 2.939 m/s, as in the study."
        ),
    )
    rig = Rig(
        **{name: given[path] for name, path in _RIG.items()},
        chain_speed=speeds[0],
        chain_corrected_speed=speeds[1],
        tip_height=(given["warp.length"] + given["bridle.length"]) / ratio,
        surge=surge,
        surge_period=surge_period,
        heave=heave,
        heave_period=heave_period,
    )
    scale = power / given["ship.thrust_at_power"]
    return physics.Tow(
        rig,
        *_line(given, stated(tow, "warp").top_stiffness),
        np.array([(row.speed, scale * row.thrust - row.resistance) for row in given["ship.propulsion"]]),
        np.array([(row.height, row.weight, row.speed_correction) for row in given["gear.chains.lifted"]]),
        motion,
        tow.section.duration or (float(motion[-1, 0]) if len(motion) else USUAL_DURATION),
    )


def _line(given: Mapping[str, Any], top_stiffness: float | None) -> tuple[Array, Array]:
    """Each node carries half of the warp's segments beside it; the bridle's mass is in the block and the gear."""
    count = given["warp.segments"]
    segments = np.array(
        [[*(given[f"bridle.{n}"] for n in _LINE), 0.0], *[[given[f"warp.{n}"] for n in (*_LINE, "damping")]] * count]
    )
    segments[1:, 0] /= count
    segments[-1, 1] = top_stiffness or segments[-1, 1]
    nodes = np.outer(
        [0, 0.5, *[1] * (count - 1), 0.5], [given[f"warp.{name}"] for name in ("mass_x", "mass_z", "weight")]
    )
    nodes *= segments[1, 0]
    nodes[1] += given["block.mass"], given["block.mass"], given["block.weight"]
    return segments, nodes


def _regular_motion(tow: Facts[Tow]) -> list[Any]:
    tip, still = tow.section.boom_tip, [0.0, 1.0]
    if tip is None and tow.section.sea is None:
        tow.note("No motion of the boom tip is stated: still water.")
    if tip is None or tip.series:
        return still * 2
    figures: list[Any] = []
    for name in ("surge", "heave"):
        pair = {key: getattr(tip, key) for key in (name, f"{name}_period")}
        figures += (
            still if pair[name] == 0 else [tow.missing("boom_tip", k) if v is None else v for k, v in pair.items()]
        )
    return figures


def _measured_motion(tow: Facts[Tow]) -> Array:
    """From its first moment and about its mean, since the tip's mean height follows from the line."""
    series = tow.section.boom_tip.series if tow.section.boom_tip else None
    if series is None:
        return np.zeros((0, 5))
    from scipy.interpolate import CubicSpline  # a long series needs its banded solver

    table = np.array([(row.time, row.surge, row.heave) for row in series])
    time = table[:, 0] - table[0, 0]
    spline = CubicSpline(time, table[:, 1:])
    return np.ascontiguousarray(
        np.column_stack([time, table[:, 1:] - spline.integrate(0, time[-1]) / time[-1], spline(time, 1)])
    )
