"""The likely unit, axes and origin of a hull's file, from its size and its shape."""

from typing import NamedTuple

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.errors import InputError, Place
from keelmark.core.translation import Text, text_of
from keelmark.hull import hydrostatics
from keelmark.hull.bodies import Body, read_body, triangles_in
from keelmark.hull.formats import STATE_THEIR_UNIT, Format
from keelmark.hull.holes import areas
from keelmark.hull.placing import BodyFile
from keelmark.hull.solid import Solid
from keelmark.hull.spaces import section_at
from keelmark.reading import tree
from keelmark.reading.files import File
from keelmark.reading.model import Context

_LONGEST_SHIP, _SHORTEST_IN_MM = 460.0, 4000.0


class Likely(NamedTuple):
    """How a hull's file is probably meant. `keys` are those that a record would add to its `file`.

    `body` is the hull as read with them; if it is None, `fault` says why.
    """

    file: str
    keys: dict[str, object]
    states_its_unit: bool
    body: Body | None
    fault: Text | None


def _lopsidedness(triangles: Array, axis: int) -> float:
    """How unevenly the surface lies about its middle along one axis, from 0 up."""
    along = triangles[:, :, axis]
    weights, away = areas(triangles), (along.mean(axis=1) - (along.min() + along.max()) / 2) / (np.ptp(along) or 1)
    return float(abs(weights @ away) + 4 * abs(weights @ away**3)) / (float(weights.sum()) or 1)


def _axes(triangles: Array) -> tuple[int, int]:
    """The file's axis along the ship, which is its longest, and the upright one. Across, a ship is symmetric."""
    low, high = triangles.min(axis=(0, 1)), triangles.max(axis=(0, 1))
    along = int(np.argmax(high - low))
    across, up = (axis for axis in range(3) if axis != along)
    is_centred = np.abs(low + high) < 0.01 * (high - low)
    is_even = [_lopsidedness(triangles, axis) < 1e-3 for axis in range(3)]
    swapped = (is_even[up] and not is_even[across]) or (is_centred[up] and is_even[up] and not is_centred[across])
    return (along, across) if swapped else (along, up)


def _is_upside_down(solid: Solid) -> bool:
    heights = solid.low[2] + solid.size[2] * np.array([0.05, 0.15, 0.25, 0.75, 0.85, 0.95])
    waterplanes = hydrostatics.at_draughts(solid, heights, 0 * heights, 0.0).area
    # The highest may cut only a raised bow, so the widest of them must agree.
    return bool(waterplanes[:3].sum() > 1.1 * waterplanes[3:].sum() and waterplanes[:3].max() > waterplanes[3:].max())


def likely_hull(file: File, kind: Format, context: Context, **given: object) -> Likely:
    """The reading under which the file is a ship: of a ship's length, upright, and with its keel on the base line."""
    keys, own_unit = dict(given), kind in STATE_THEIR_UNIT

    def attempt() -> tuple[Body | None, Text | None]:
        written = tree.Mapping(Place(file.name))
        written.update({key: _as_text(value) for key, value in keys.items()}, file=file.name)
        try:
            named = BodyFile.from_tree(written, context)
            return (read_body(named, context), None) if named else (None, None)
        except InputError as error:
            return None, error.problems[0].described if error.problems else None
        except ValueError as error:
            return None, text_of(error)

    along, up = 0, 2
    if kind in ("stl", "obj"):
        try:
            along, up = _axes(triangles_in(file, kind))
        except InputError as error:
            return Likely(file.name, keys, own_unit, None, error.problems[0].described)
    keys |= {"axes": f"{'xyz'[along]} forward, {'xyz'[up]} up"} if (along, up) != (0, 2) else {}
    body, fault = attempt()
    if kind != "ghs" and (body is None or _is_upside_down(body.solid)):
        upright, keys["axes"] = dict(keys), f"{'xyz'[along]} forward, {'xyz'[up]} down"
        if (turned := attempt()[0]) is None or _is_upside_down(turned.solid):
            keys = upright
        else:
            body, fault = turned, None
    if body is None:
        return Likely(file.name, keys, own_unit, None, fault)
    length, metres = float(body.solid.size[0]), 1.0
    if length > _LONGEST_SHIP and not own_unit:
        keys["unit"], metres = ("mm", 0.001) if length > _SHORTEST_IN_MM else ("ft", 0.3048)
    (aft, _, keel), (_, middle, _), size = (
        metres * each for each in (body.solid.low, body.solid.centre, body.solid.size)
    )
    # A dome or a skeg may hang under the base line, so it is the keel amidships that lies on it.
    amidships = section_at(body.solid, float(body.solid.centre[0]))[..., 1]
    keel = metres * float(amidships.min()) if amidships.size else keel
    off = {
        "x": (-aft, 0.1 * size[0]),
        "y": (-middle, 0.01 * size[1]),
        "z": (-keel, 0.01 * size[2] if keel > 0 else 0.15 * size[2]),
    }
    if origin := {axis: f"{shift:.4g} m" for axis, (shift, slack) in off.items() if abs(shift) > slack}:
        keys["origin"] = origin
    return Likely(file.name, keys, own_unit, *(attempt() if origin or metres != 1 else (body, None)))


def _as_text(value: object) -> object:
    return value if isinstance(value, dict | None) else str(value)
