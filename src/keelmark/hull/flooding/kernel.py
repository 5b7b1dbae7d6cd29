"""The compiled kernel: how a hull with flooded rooms and shifting liquids floats, heel by heel.

It takes the same exact sums as `hull/solid.py`, against which it is tested. These are linear, so a damaged ship is the
hull less each room times its permeability. Weights are in m³ of the water that the ship floats in.

    parts   rows of a mesh's root and its factor. The first `buoyant` rows are the ship; the others hold liquid.
    pools   a row for each liquid surface; see FIRST to SURFACE.
    ship    one row; see WEIGHT to BREADTH.
    points  rows of x, y, z and a kind: 0 an unprotected opening, 1 a weathertight one, 2 the deck edge.
    knot    the ship in balance at one heel; see HEEL to DECK.

All of it is in one file, because the cache of compiled code would not notice a change in another.
"""

import math

import numpy as np

from keelmark.core.arrays import Array
from keelmark.core.compiling import compiled

# A pool: its rows of `parts`, its volume, its relative density, its moments when upright, and a point of its surface.
FIRST, LAST, VOLUME, DENSITY, FROZEN, SURFACE, POOL = 0, 1, 2, 3, 4, 7, 10
# A ship: its weight, the moments of that with every liquid frozen, the number of buoyant parts, and the hull's size.
WEIGHT, MOMENTS, BUOYANT, LENGTH, BREADTH = 0, 1, 4, 5, 6
# A knot: the righting moment (m⁴) and its slope, the change of trim with heel, the centre of flotation, and the least
# heights above the water. NOT_WATERTIGHT is that of both kinds of opening.
HEEL, MOMENT, SLOPE, TRIM, LEVEL, TRIMMING, CENTRE, UNPROTECTED, NOT_WATERTIGHT, DECK, KNOT = *range(7), 9, 10, 11, 12

STEEPEST_TRIM, FURTHEST_HEEL = math.radians(30), math.radians(90)
_FIRST_STEP, _LEAST_STEP, _GREATEST_STEP = math.radians(3), math.radians(0.2), math.radians(7)
_FAR_OVER = math.radians(50)  # past this heel, four times less accuracy will do
_MOST_KNOTS = 600
# Newton's last step is applied to first order, so the error that remains is about the square of these shares.
_ROUGH, _FINE, _POOL_ROUGH, _POOL_FINE = 1e-3, 3e-5, 2e-2, 2e-3
_NO_AREA = 1e-9


@compiled
def _frame(heel: float, trim: float, axes: Array) -> None:
    """The earth's axes in the ship's: ahead, to port and up."""
    sin_heel, cos_heel, sin_trim, cos_trim = math.sin(heel), math.cos(heel), math.sin(trim), math.cos(trim)
    axes[0], axes[1], axes[2] = cos_trim, sin_heel * sin_trim, cos_heel * sin_trim
    axes[3], axes[4], axes[5] = 0.0, cos_heel, -sin_heel
    axes[6], axes[7], axes[8] = -sin_trim, sin_heel * cos_trim, cos_heel * cos_trim


@compiled
def _immerse(
    nodes: Array, faces: Array, parts: Array, first: int, last: int, axes: Array, level: float, sums: Array
) -> None:
    """The volume, its moments in the ship's axes, and the waterplane's area with its moments u, v, uu, uv and vv."""
    ux, uy, uz = axes[6], axes[7], axes[8]
    ax, ay, az = abs(ux), abs(uy), abs(uz)
    for index in range(10):
        sums[index] = 0.0
    for part in range(first, last):
        root, factor = int(parts[part, 0]), parts[part, 1]
        volume = mx = my = mz = area = au = av = auu = auv = avv = 0.0
        for branch in range(int(nodes[root, 10]), int(nodes[root, 11])):
            height = ux * nodes[branch, 0] + uy * nodes[branch, 1] + uz * nodes[branch, 2] - level
            half = ax * nodes[branch, 3] + ay * nodes[branch, 4] + az * nodes[branch, 5]
            if height < -half:
                volume, mx = volume + nodes[branch, 6], mx + nodes[branch, 7]
                my, mz = my + nodes[branch, 8], mz + nodes[branch, 9]
            if abs(height) > half:
                continue
            for leaf in range(int(nodes[branch, 10]), int(nodes[branch, 11])):
                height = ux * nodes[leaf, 0] + uy * nodes[leaf, 1] + uz * nodes[leaf, 2] - level
                half = ax * nodes[leaf, 3] + ay * nodes[leaf, 4] + az * nodes[leaf, 5]
                if height < -half:
                    volume, mx = volume + nodes[leaf, 6], mx + nodes[leaf, 7]
                    my, mz = my + nodes[leaf, 8], mz + nodes[leaf, 9]
                if abs(height) > half:
                    continue
                for face in range(int(nodes[leaf, 10]), int(nodes[leaf, 11])):
                    d0 = ux * faces[face, 0] + uy * faces[face, 1] + uz * faces[face, 2] - level
                    d1 = ux * faces[face, 3] + uy * faces[face, 4] + uz * faces[face, 5] - level
                    d2 = ux * faces[face, 6] + uy * faces[face, 7] + uz * faces[face, 8] - level
                    wet = int(d0 < 0) + int(d1 < 0) + int(d2 < 0)
                    if wet >= 2:
                        volume, mx = volume + faces[face, 9], mx + faces[face, 10]
                        my, mz = my + faces[face, 11], mz + faces[face, 12]
                    if wet == 0 or wet == 3:
                        continue
                    # The tip is the corner that is alone on its side of the water.
                    tip, second, third = 0, 3, 6
                    if (d0 < 0) == (d2 < 0):
                        tip, second, third, d0, d1, d2 = 3, 6, 0, d1, d2, d0
                    elif (d0 < 0) == (d1 < 0):
                        tip, second, third, d0, d1, d2 = 6, 0, 3, d2, d0, d1
                    sign, near, far = 3.0 - 2 * wet, d0 / (d0 - d1), d0 / (d0 - d2)
                    x, y, z = faces[face, tip], faces[face, tip + 1], faces[face, tip + 2]
                    x0, x1 = x + near * (faces[face, second] - x), x + far * (faces[face, third] - x)
                    y0, y1 = y + near * (faces[face, second + 1] - y), y + far * (faces[face, third + 1] - y)
                    z0, z1 = z + near * (faces[face, second + 2] - z), z + far * (faces[face, third + 2] - z)
                    cut = sign * faces[face, 9] * near * far
                    volume, mx = volume + cut, mx + cut * (x + x0 + x1) * 0.25
                    my, mz = my + cut * (y + y0 + y1) * 0.25, mz + cut * (z + z0 + z1) * 0.25
                    u0, u1 = axes[0] * x0 + axes[1] * y0 + axes[2] * z0, axes[0] * x1 + axes[1] * y1 + axes[2] * z1
                    v0, v1 = axes[4] * y0 + axes[5] * z0, axes[4] * y1 + axes[5] * z1
                    u, v, twice = u0 + u1, v0 + v1, sign * (u1 * v0 - u0 * v1)
                    area, au, av = area + twice, au + twice * u, av + twice * v
                    auu, avv = auu + twice * (u * u - u0 * u1), avv + twice * (v * v - v0 * v1)
                    auv += twice * (u * v + u0 * v0 + u1 * v1)
        for index, term in enumerate((volume, mx, my, mz, area / 2, au / 6, av / 6, auu / 12, auv / 24, avv / 12)):
            sums[index] += factor * term
    sums[0] += sums[4] * level / 3  # the cone from the origin to the waterplane closes the volume
    for axis in range(3):
        sums[1 + axis] += (
            (axes[axis] * sums[5] + axes[3 + axis] * sums[6] + axes[6 + axis] * sums[4] * level) * level / 4
        )


@compiled
def _along(axes: Array, axis: int, x: float, y: float, z: float) -> float:
    return float(axes[3 * axis] * x + axes[3 * axis + 1] * y + axes[3 * axis + 2] * z)


@compiled
def _fill(
    nodes: Array,
    faces: Array,
    parts: Array,
    first: int,
    last: int,
    axes: Array,
    volume: float,
    level: float,
    share: float,
    sums: Array,
) -> float:
    """The level that gives a volume, to a share of it or of the room that is left. `sums` are those at that level."""
    low, high, whole = math.inf, -math.inf, 0.0
    for part in range(first, last):
        root = int(parts[part, 0])
        middle = _along(axes, 2, nodes[root, 0], nodes[root, 1], nodes[root, 2])
        half = abs(axes[6]) * nodes[root, 3] + abs(axes[7]) * nodes[root, 4] + abs(axes[8]) * nodes[root, 5]
        low, high, whole = min(low, middle - half), max(high, middle + half), whole + parts[part, 1] * nodes[root, 6]
    if not low < level < high:
        level = low + (high - low) * volume / whole
    for attempt in range(200):
        _immerse(nodes, faces, parts, first, last, axes, level, sums)
        excess = sums[0] - volume
        if abs(excess) <= share * min(volume, whole - volume) or high - low < 1e-12:
            break
        low, high = (level, high) if excess < 0 else (low, level)
        newton = level - excess / max(sums[4], _NO_AREA)
        level = newton if low < newton < high and (attempt < 8 or attempt % 2 == 0) else (low + high) / 2
    return level


@compiled
def _shift(
    nodes: Array, faces: Array, parts: Array, pools: Array, axes: Array, share: float, sums: Array, moved: Array
) -> None:
    """What the liquids add to the ship's three moments, and the inertias uu, uv and vv of their surfaces."""
    for index in range(6):
        moved[index] = 0.0
    for pool in range(len(pools)):
        first, last, volume = int(pools[pool, FIRST]), int(pools[pool, LAST]), pools[pool, VOLUME]
        level = _along(axes, 2, pools[pool, SURFACE], pools[pool, SURFACE + 1], pools[pool, SURFACE + 2])
        level = _fill(nodes, faces, parts, first, last, axes, volume, level, share, sums)
        area, excess, density = max(sums[4], _NO_AREA), sums[0] - volume, pools[pool, DENSITY]
        u, v = (sums[5] / area, sums[6] / area) if sums[4] > _NO_AREA else (0.0, 0.0)
        for axis in range(3):
            centre = axes[axis] * u + axes[3 + axis] * v + axes[6 + axis] * level
            pools[pool, SURFACE + axis] = centre - (axes[6 + axis] * excess / area if sums[4] > _NO_AREA else 0.0)
            moved[axis] += density * (sums[1 + axis] - excess * centre - pools[pool, FROZEN + axis])
        moved[3] += density * (sums[7] - u * sums[5])
        moved[4] += density * (sums[8] - u * sums[6])
        moved[5] += density * (sums[9] - v * sums[6])


@compiled
def freeze(nodes: Array, faces: Array, parts: Array, pools: Array) -> None:
    """Fill in each pool's moments and surface, with the ship upright and on an even keel."""
    axes, sums, moved = np.empty(9), np.empty(10), np.empty(6)
    _frame(0.0, 0.0, axes)
    for pool in range(len(pools)):
        density, pools[pool, DENSITY], pools[pool, SURFACE] = pools[pool, DENSITY], 1.0, math.nan
        _shift(nodes, faces, parts, pools[pool : pool + 1], axes, 1e-7, sums, moved)
        pools[pool, DENSITY] = density
        for axis in range(3):
            pools[pool, FROZEN + axis] += moved[axis]


@compiled
def volumes_under(nodes: Array, faces: Array, parts: Array, knot: Array) -> Array:
    """The volume of each part that is under the water, times its factor."""
    axes, sums, volumes = np.empty(9), np.empty(10), np.empty(len(parts))
    _frame(knot[HEEL], knot[TRIM], axes)
    for part in range(len(parts)):
        _immerse(nodes, faces, parts, part, part + 1, axes, knot[LEVEL], sums)
        volumes[part] = sums[0]
    return volumes


@compiled
def _newton(
    nodes: Array, faces: Array, parts: Array, pools: Array, ship: Array, share: float, work: Array, knot: Array
) -> bool:
    """Settle the knot's trim and level at its heel. False if that does not end in a stable trim."""
    axes, sums, moved = work[:9], work[9:19], work[19:25]
    weight, buoyant, reserve = ship[WEIGHT], int(ship[BUOYANT]), -ship[WEIGHT]
    for part in range(buoyant):
        reserve += parts[part, 1] * nodes[int(parts[part, 0]), 6]
    shifted_at = last = math.nan
    for _ in range(12):
        trim, level = knot[TRIM], knot[LEVEL]
        _frame(knot[HEEL], trim, axes)
        if abs(trim - shifted_at) < 2 * share:  # for so little trim, the surfaces' inertias say how the liquids move
            for axis in range(3):
                moved[axis] += (trim - last) * (axes[axis] * moved[3] + axes[3 + axis] * moved[4])
        else:
            _shift(nodes, faces, parts, pools, axes, _POOL_ROUGH if share > _FINE else _POOL_FINE, sums, moved)
            shifted_at = trim
        last = trim
        _immerse(nodes, faces, parts, 0, buoyant, axes, level, sums)
        x, y, z = (
            sums[1] - ship[MOMENTS] - moved[0],
            sums[2] - ship[MOMENTS + 1] - moved[1],
            sums[3] - ship[MOMENTS + 2] - moved[2],
        )
        area, excess = sums[4], sums[0] - weight
        if not area > _NO_AREA:
            return False
        u, v, height = sums[5] / area, sums[6] / area, _along(axes, 2, x, y, z) - excess * level
        stiffness, coupling = sums[7] - u * sums[5] - moved[3] + height, sums[8] - u * sums[6] - moved[4]
        if not stiffness > 0:
            return False
        turn, sink = (excess * u - _along(axes, 0, x, y, z)) / stiffness, -excess / area
        step = abs(sink) + abs(turn) * ship[LENGTH] / 2
        damping = min(1.0, ship[BREADTH] / 6 / step)
        knot[TRIM], knot[LEVEL] = trim + turn * damping, level + (sink - u * turn) * damping
        if not abs(knot[TRIM]) < STEEPEST_TRIM:
            return False
        if step * area <= share * min(weight, reserve):
            knot[MOMENT] = -(_along(axes, 1, x, y, z) + sums[6] * sink + coupling * turn)
            knot[TRIMMING] = (coupling * math.cos(trim) + knot[MOMENT] * math.sin(trim)) / stiffness
            knot[SLOPE] = math.cos(trim) * (sums[9] - v * sums[6] - moved[5] + height) - coupling * knot[TRIMMING]
            for axis in range(3):
                knot[CENTRE + axis] = axes[axis] * u + axes[3 + axis] * v + axes[6 + axis] * (level + sink)
            return True
    return False


@compiled
def _bracket(nodes: Array, faces: Array, parts: Array, pools: Array, ship: Array, work: Array, knot: Array) -> None:
    """Trim the way that the moment pushes until that changes sign, and then close in by halves."""
    axes, sums, moved = work[:9], work[9:19], work[19:25]
    near, far, direction = knot[TRIM], math.nan, 0.0
    for _ in range(120):
        _frame(knot[HEEL], knot[TRIM], axes)
        _shift(nodes, faces, parts, pools, axes, _POOL_FINE, sums, moved)
        knot[LEVEL] = _fill(nodes, faces, parts, 0, int(ship[BUOYANT]), axes, ship[WEIGHT], knot[LEVEL], 1e-9, sums)
        x, y, z = (
            sums[1] - ship[MOMENTS] - moved[0],
            sums[2] - ship[MOMENTS + 1] - moved[1],
            sums[3] - ship[MOMENTS + 2] - moved[2],
        )
        push = -1.0 if _along(axes, 0, x, y, z) > 0 else 1.0
        direction = direction or push
        near, far = (knot[TRIM], far) if push == direction else (near, knot[TRIM])
        if abs(far - near) < 1e-9 or abs(near) > STEEPEST_TRIM:
            return
        knot[TRIM] = near + direction * (0.002 + 0.2 * abs(near)) if math.isnan(far) else (near + far) / 2


@compiled
def balance(
    nodes: Array,
    faces: Array,
    parts: Array,
    pools: Array,
    ship: Array,
    points: Array,
    near: Array,
    heel: float,
    share: float,
) -> Array:
    """The ship in balance at a heel, starting from a knot near it. The moment is NaN without a stable trim."""
    knot, work = near.copy(), np.empty(25)
    trim = near[TRIM] + max(-0.05, min(0.05, near[TRIMMING] * (heel - near[HEEL])))
    _frame(heel, trim, work)
    knot[HEEL], knot[TRIM] = heel, trim
    knot[LEVEL] = _along(work, 2, near[CENTRE], near[CENTRE + 1], near[CENTRE + 2])
    if not _newton(nodes, faces, parts, pools, ship, share, work, knot):
        knot[TRIM] = near[TRIM]
        _bracket(nodes, faces, parts, pools, ship, work, knot)
        if not _newton(nodes, faces, parts, pools, ship, share, work, knot):
            knot[MOMENT] = math.nan
    _frame(heel, knot[TRIM], work)
    knot[UNPROTECTED] = knot[NOT_WATERTIGHT] = knot[DECK] = math.inf
    for point in range(len(points)):
        column = UNPROTECTED + int(points[point, 3])
        knot[column] = min(
            knot[column], _along(work, 2, points[point, 0], points[point, 1], points[point, 2]) - knot[LEVEL]
        )
    knot[NOT_WATERTIGHT] = min(knot[NOT_WATERTIGHT], knot[UNPROTECTED])
    return knot


@compiled
def _zero(
    nodes: Array,
    faces: Array,
    parts: Array,
    pools: Array,
    ship: Array,
    points: Array,
    before: Array,
    after: Array,
    column: int,
) -> Array:
    """The knot between two others at which a column is zero."""
    sign = 1.0 if after[column] > 0 else -1.0
    fine = 1e-8 * ship[BREADTH] * (ship[WEIGHT] if column == MOMENT else 10.0)
    knot = before if 100 * fine < abs(before[column]) < abs(after[column]) else after
    for attempt in range(60):
        if abs(knot[column]) < fine or abs(after[HEEL] - before[HEEL]) < 1e-8:
            break
        if column == MOMENT:
            heel = knot[HEEL] - knot[MOMENT] / knot[SLOPE]
        else:
            heel = before[HEEL] + (after[HEEL] - before[HEEL]) * before[column] / (before[column] - after[column])
        if not (heel - before[HEEL]) * (heel - after[HEEL]) < 0 or (attempt > 4 and attempt % 2):
            heel = (before[HEEL] + after[HEEL]) / 2
        found = balance(nodes, faces, parts, pools, ship, points, knot, heel, _FINE)
        if math.isnan(found[MOMENT]):
            return found
        knot = found
        before, after = (before, knot) if sign * knot[column] > 0 else (knot, after)
    knot = knot.copy()
    knot[column] = 0.0
    return knot


@compiled
def _may_cross_between(one: Array, other: Array, side: float, step: float) -> bool:
    """Whether the moment turns between two knots of one sign, and their tangents meet on the other side of zero."""
    to_zero, from_zero = -side * one[MOMENT] / one[SLOPE], side * other[MOMENT] / other[SLOPE]
    return bool(one[MOMENT] * other[MOMENT] > 0 and to_zero > 0 and from_zero > 0 and to_zero + from_zero < step)


@compiled
def follow(
    nodes: Array,
    faces: Array,
    parts: Array,
    pools: Array,
    ship: Array,
    points: Array,
    start: Array,
    side: float,
    seeking: bool,
    reach: float,
    accuracy: float,
) -> Array:
    """The knots from `start` on, to starboard (1) or to port (-1).

    With `seeking` they end at the first stable equilibrium, if there is one. Otherwise they end where the moment
    vanishes, where an unprotected opening dips, or past `reach` (rad). Each of those, and the heel at which a
    weathertight opening dips, is a knot with an exact zero. They end early where the ship has no stable trim.
    `accuracy` bounds how far the curve is from a parabola between two knots, as a share of the breadth.
    """
    knots, count, step, last = np.empty((_MOST_KNOTS, KNOT)), 1, _FIRST_STEP, start.copy()
    knots[0] = last
    while count < _MOST_KNOTS and side * last[HEEL] < reach:
        step = min(step, max(FURTHEST_HEEL - side * last[HEEL], 0.0) + 1e-6)
        knot = balance(nodes, faces, parts, pools, ship, points, last, last[HEEL] + side * step, _ROUGH)
        off = abs(knot[MOMENT] - last[MOMENT] - side * step * (knot[SLOPE] + last[SLOPE]) / 2)
        off /= accuracy * ship[BREADTH] * ship[WEIGHT] * (4 if abs(last[HEEL]) > _FAR_OVER else 1)
        if _may_cross_between(last, knot, side, step):
            off = max(off, 4.0)
        if not off <= 1 and step > _LEAST_STEP:
            step = max(_LEAST_STEP, step * (0.5 if math.isnan(off) else max(0.25, 0.8 * off ** (-1 / 3))))
            continue
        step, done = min(_GREATEST_STEP, max(_LEAST_STEP, step * min(2.0, 0.8 * off ** (-1 / 3)))), False
        if seeking and side * knot[MOMENT] > 0 and (side * last[MOMENT] <= 0 or knot[SLOPE] > 0):
            if side * last[MOMENT] > 0:  # she is past a dip that never became a loll
                break
            knot, done = _zero(nodes, faces, parts, pools, ship, points, last, knot, MOMENT), True
        for column in (MOMENT, UNPROTECTED, NOT_WATERTIGHT):
            if not seeking and (side * knot[MOMENT] < 0 if column == MOMENT else knot[column] < 0 < last[column]):
                knot = _zero(nodes, faces, parts, pools, ship, points, last, knot, column)
                done = column != NOT_WATERTIGHT or knot[UNPROTECTED] < 1e-6
        if math.isnan(knot[MOMENT]):
            break
        if side * (knot[HEEL] - last[HEEL]) > 1e-9:
            count += 1
        knots[count - 1] = last = knot
        if done or (last[UNPROTECTED] <= 0 and not seeking):
            break
    return knots[:count].copy()
