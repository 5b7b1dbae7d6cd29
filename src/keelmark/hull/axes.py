"""The axes of a mesh file, turned into the ship's: x forward, y to port, z up."""

import re

from keelmark.core.errors import quoted
from keelmark.core.translation import Text

Axes = tuple[tuple[int, int], ...]  # for each of the ship's axes, the file's axis and its sign
SHIP_AXES: Axes = ((0, 1), (1, 1), (2, 1))
_DIRECTIONS = {"forward": (0, 1), "aft": (0, -1), "port": (1, 1), "starboard": (1, -1), "up": (2, 1), "down": (2, -1)}


def parse_axes(text: str) -> Axes:
    """Read axes such as `y up` or `x aft, z down`. By default x is forward, z is up, and the axes are right-handed."""
    words = re.findall(r"[a-z]+", text.lower())
    pairs = list(zip(words[::2], words[1::2], strict=False))
    unclear = ValueError(
        Text("{text} does not say how the file's axes point. Write, for example: x aft, y up.", text=quoted(text))
    )
    if not pairs or len(words) % 2 or any(axis not in ("x", "y", "z") or way not in _DIRECTIONS for axis, way in pairs):
        raise unclear
    found = {_DIRECTIONS[way][0]: ("xyz".index(axis), _DIRECTIONS[way][1]) for axis, way in pairs}
    if len(found) < len(pairs) or len({axis for axis, _ in found.values()}) < len(pairs):
        raise unclear
    for own in (0, 2, 1):
        if len(found) < 2 and own not in found and all(axis != own for axis, _ in found.values()):
            found[own] = own, 1
    if len(found) < 2:
        raise unclear
    if len(found) == 2:
        (last,) = {0, 1, 2} - found.keys()
        (a, sign_a), (b, sign_b) = found[(last + 1) % 3], found[(last + 2) % 3]
        found[last] = 3 - a - b, sign_a * sign_b * (1 if (b - a) % 3 == 1 else -1)
    return tuple(found[own] for own in range(3))


def is_mirror(axes: Axes) -> bool:
    """Whether these axes are left-handed, so that turning them into the ship's turns each face inside out."""
    (a, sign_a), (b, sign_b), (_, sign_c) = axes
    return sign_a * sign_b * sign_c * (1 if (b - a) % 3 == 1 else -1) < 0
