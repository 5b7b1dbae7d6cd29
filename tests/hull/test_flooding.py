"""The compiled kernel against the one in numpy, and the generated breaches against many random ones."""

import math
import random
from itertools import product

import numpy as np
import pytest

import keelmark
from keelmark.hull import clipping, lofting
from keelmark.hull.equilibrium import float_freely
from keelmark.hull.flooding import kernel
from keelmark.hull.flooding.breaches import Breach, TooManyError, opened_by
from keelmark.hull.flooding.bulkheads import zones_of
from keelmark.hull.flooding.damaged_ship import LoadedShip, Shapes
from keelmark.hull.solid import Frame, Solid, volume_within
from tests.support import EXAMPLES

NO_POINTS = np.zeros((0, 4))


@pytest.fixture(scope="module")
def ship():
    return keelmark.load_hull(EXAMPLES / "seagoing/ship.csv")._solid


def random_box(chance):
    aft, side, floor = chance.uniform(-5, 100), chance.uniform(-12, 4), chance.uniform(-2, 5)
    return np.array([aft, side, floor]), np.array(
        [aft + chance.uniform(8, 22), side + chance.uniform(4, 20), floor + 7]
    )


@pytest.mark.parametrize("seed", range(8))
def test_a_room_with_fewer_faces_is_the_same_solid(ship, seed):
    corners = random_box(random.Random(seed))
    cut = clipping.in_box(ship.triangles, *corners)
    fewer = clipping.with_fewer_faces(cut, *corners)
    assert len(fewer) < len(cut)
    frame = Frame.at(np.array([0.3, -1.0]), np.array([0.05, -0.1]))
    one, other = (Solid(faces) for faces in (cut, fewer))
    wet = [each.immerse(frame, frame.up @ (one.centroid - each.centre)) for each in (one, other)]
    assert (*wet[1].volume, *wet[1].area, *other.centroid) == pytest.approx(
        (*wet[0].volume, *wet[0].area, *one.centroid)
    )


@pytest.mark.parametrize("seed", range(8))
def test_a_room_of_permeability_one_equals_a_hull_built_without_it(ship, seed):
    chance = random.Random(seed)
    room = clipping.in_box(ship.triangles, *random_box(chance))
    gravity, volume = np.array([chance.uniform(57, 60), chance.uniform(-0.1, 0.1), chance.uniform(5, 7)]), 9000.0
    afloat = LoadedShip(Shapes(ship, [room], {}), 1000 * volume, gravity, 1000, {}).final({0: 1.0}, NO_POINTS)
    knots = afloat.fate[0].knots
    without = Solid(np.concatenate([ship.triangles, room[:, ::-1]]))
    assert without.volume == pytest.approx(ship.volume - volume_within(room))
    expected = float_freely(without, volume, gravity, knots[:, kernel.HEEL])
    assert len(knots) > 10
    assert knots[:, kernel.MOMENT] / volume == pytest.approx(expected.lever, abs=5e-5)
    assert knots[:, kernel.TRIM] == pytest.approx(expected.trim, abs=2e-5)
    # From the equilibrium on, the curve between two knots is a cubic through their levers and slopes.
    knots = knots[afloat.fate[0].rest :]
    heels, levers, slopes = (knots[knots[:, 0].argsort(), column] for column in range(3))
    middles = (levers[:-1] + levers[1:]) / 2 + np.diff(heels) * (slopes[:-1] - slopes[1:]) / 8
    between = float_freely(without, volume, gravity, (heels[:-1] + heels[1:]) / 2)
    near = np.abs(between.heel) < math.radians(50)
    assert middles[near] / volume == pytest.approx(between.lever[near], abs=2e-4)


def subdivided(chance, count):
    """A box of 24 by 8 by 6 m, cut again and again at whole metres."""
    boxes = [np.array([[0, -4, 0], [24, 4, 6]])]
    while len(boxes) < count:
        box, axis = boxes.pop(chance.randrange(len(boxes))), chance.choice([0, 0, 1, 2])
        if box[1, axis] - box[0, axis] < 2:
            boxes.append(box)
            continue
        first, second = box.copy(), box.copy()
        first[1, axis] = second[0, axis] = chance.randrange(box[0, axis] + 1, box[1, axis])
        boxes += [first, second]
    return np.array(boxes, float)


def generated(boxes, *breaches, most=10_000):
    low, high = boxes[:, 0].min(axis=0), boxes[:, 1].max(axis=0)
    hull = Solid(lofting.box(low.tolist(), high.tolist()))
    return opened_by(breaches, hull, [lofting.box(*box.tolist()) for box in boxes], high[2] / 2, most)


@pytest.mark.parametrize(("seed", "through"), list(product(range(6), ("side", "bottom"))))
def test_the_generated_sets_equal_those_that_many_random_breaches_open(seed, through):
    boxes, chance, count = subdivided(random.Random(seed), 14), np.random.default_rng(seed), 150_000
    length, depth, span = 5.5, 2.5, 3.5 if through == "bottom" else math.inf

    def stretch(low, high, longest):
        start = chance.uniform(low, high, count)
        return np.array(
            [start, start + min(longest, high - low) * chance.uniform(0, 1, count) ** chance.choice([0.2, 3], count)]
        )

    inward, outside = chance.uniform(0, depth, count), np.full(count, 99.0)
    if through == "side":
        across = np.where(chance.random(count) < 0.5, [-outside, inward - 4], [4 - inward, outside])
        holes = np.array([stretch(0, 24, length), across, stretch(0, 6, span)])
    else:
        holes = np.array([stretch(0, 24, length), stretch(-4, 4, span), [-outside, inward]])
    opened = np.array(
        [((holes[:, 0] < high[:, None]) & (holes[:, 1] > low[:, None])).all(axis=0) for low, high in boxes]
    )
    numbers = np.unique(2 ** np.arange(len(boxes)) @ opened)
    expected = {frozenset(room for room in range(len(boxes)) if number >> room & 1) for number in numbers.tolist()}
    assert generated(boxes, Breach(through, depth, length, span)) == expected


def row_of(*ends):
    return np.array([[[aft, -4, 0], [fore, 4, 6]] for aft, fore in zip(ends, ends[1:], strict=False)], float)  # noqa: RUF007


def as_lists(sets):
    return sorted(map(sorted, sets))


def test_a_breach_that_only_touches_a_bulkhead_does_not_pierce_it():
    boxes = row_of(0, 10, 15, 30)
    assert [0, 1, 2] not in as_lists(generated(boxes, Breach("side", 1, 5.0)))
    assert [0, 1, 2] in as_lists(generated(boxes, Breach("side", 1, 5.01)))
    abreast = np.array([[[0, -4, 0], [30, -2, 6]], [[0, -2, 0], [30, 2, 6]], [[0, 2, 0], [30, 4, 6]]], float)
    assert as_lists(generated(abreast, Breach("side", 2.0))) == [[0], [2]]
    assert as_lists(generated(abreast, Breach("side", 2.01))) == [[0], [0, 1], [1, 2], [2]]
    assert [0, 1, 2] in as_lists(generated(abreast, Breach("side", 1.0, ignored_within=2.1)))
    assert [0, 1, 2] not in as_lists(generated(abreast, Breach("bottom", 1, span=3)))
    assert [0, 1, 2] in as_lists(generated(abreast, Breach("bottom", 1, span=3, alongside=True)))


@pytest.mark.parametrize(
    ("terms", "expected"),
    [
        ({"bulkheads": 0}, [[0], [1], [2], [3]]),
        ({"bulkheads": 1}, [[0], [0, 1], [1], [1, 2], [2], [2, 3], [3]]),
        ({"bulkheads": 0, "length": 6, "spacing": 6}, [[0], [0, 1], [0, 1, 2], [1], [1, 2], [2], [3]]),
        ({"length": 4, "sound": (10.0,)}, [[0], [1], [1, 2], [2], [2, 3], [3]]),
        ({"length": 4, "spared": frozenset([1])}, [[0], [2], [2, 3], [3]]),
        ({"aft": 15.0}, [[2], [2, 3], [3]]),
        ({"fore": 15.0}, [[0], [0, 1], [1]]),
    ],
)
def test_bulkheads_and_places_limit_a_breach(terms, expected):
    assert as_lists(generated(row_of(0, 10, 15, 30, 40), Breach("side", 1, **terms))) == expected


@pytest.mark.parametrize(
    ("extents", "zones"),
    [
        ([(0, 22), (19, 40)], [0, 1]),  # a step of 3 m
        ([(0, 22.1), (19, 40)], [0, 0]),
        ([(0, 20), (18, 20), (20, 40)], [0, 0, 1]),  # a small tank against the bulkhead
        ([(0, 40), (0, 20), (20, 40)], [0, 0, 0]),  # a wing tank runs past it
    ],
)
def test_which_bulkheads_are_sound(extents, zones):
    assert zones_of(extents, 3.0, 5.0) == zones


def test_a_breach_of_any_length_stays_within_one_room_where_bulkheads_are_staggered():
    upper, lower = row_of(0, 20, 40, 60), row_of(0, 10, 30, 50, 60)
    upper[:, 0, 2] = lower[:, 1, 2] = 2
    found = as_lists(generated(np.concatenate([upper, lower]), Breach("side", 1, bulkheads=0)))
    assert [1, 4, 5] in found
    assert max(map(len, found)) == 3


def abreast_of(core, *wings):
    """A core between the x of `core`, and on its starboard side a row of wing tanks."""
    inner, outer = row_of(*core), row_of(*wings)
    inner[:, 0, 1] = outer[:, 1, 1] = -3
    return np.concatenate([outer, inner])


def test_a_short_wing_tank_is_breached_although_a_long_room_lies_behind_it():
    found = as_lists(generated(abreast_of((0, 20, 40), 0, 20, 24, 40), Breach("side", 1.2, 8, bulkheads=0, spacing=8)))
    assert [0, 1] in found
    assert [0, 1, 2] in found
    assert not [opened for opened in found if {3, 4} <= set(opened)]


def test_a_thick_longitudinal_bulkhead_is_ignored_as_a_thin_one_is():
    boxes = np.array([[[0, -4, 0], [30, -2.2, 6]], [[0, -2, 0], [30, 4, 6]]], float)
    assert [0, 1] in as_lists(generated(boxes, Breach("side", 1.0, ignored_within=2.1)))


def test_a_short_step_is_no_longitudinal_bulkhead():
    def rooms(step):
        halves = [
            [[[0, -4, 0], [20, -2, 6]], [[0, -2, 0], [20 + step, 4, 6]]],
            [[[20, -4, 0], [40, -2, 6]], [[20 + step, -2, 0], [40, 4, 6]]],
        ]
        return [np.concatenate([lofting.box(*box) for box in boxes]) for boxes in halves]

    hull, breach = (
        Solid(lofting.box([0, -4, 0], [40, 4, 6])),
        Breach("side", 1, 4, bulkheads=0, step=2.5, ignored_within=2.7),
    )
    assert as_lists(opened_by([breach], hull, rooms(2.5), 3, 99)) == [[0], [1]]
    assert [0, 1] in as_lists(opened_by([breach], hull, rooms(2.6), 3, 99))


def test_raking_opens_only_the_rooms_on_the_shell():
    boxes = np.array([[[0, -4, 0], [30, 4, 0.5]], [[0, -4, 0.5], [30, 4, 6]]], float)
    assert as_lists(generated(boxes, Breach("bottom_shell", 1))) == [[0]]
    assert as_lists(generated(boxes, Breach("bottom", 1))) == [[0], [0, 1]]
    hull, lifted = Solid(lofting.box([0, -4, -0.08], [30, 4, 6])), [lofting.box(*box.tolist()) for box in boxes]
    assert as_lists(opened_by([Breach("bottom_shell", 1)], hull, lifted, 3, 99)) == [[0]]


def test_the_depth_of_a_side_breach_follows_the_waterline():
    """The half breadth falls from 10 m at x = 50 to 4 m at x = 80, so the core at y = ±3 lies 7 to 1 m inside it."""
    hull = Solid(lofting.loft([np.array([(x, y, 0), (x, y, 8)]) for x, y in ((0, 10), (50, 10), (80, 4))])[0])
    corners = [((0, -3, 0), (60, 3, 8)), ((60, -3, 0), (80, 3, 8))]
    rooms = [clipping.in_box(hull.triangles, *np.array(each, float)) for each in corners]
    assert as_lists(opened_by([Breach("side", 4.9, 10)], hull, rooms, 4.0, 99)) == [[1]]
    assert as_lists(opened_by([Breach("side", 5.1, 10)], hull, rooms, 4.0, 99)) == [[0], [0, 1], [1]]


def test_too_many_sets_end_the_search():
    with pytest.raises(TooManyError):
        generated(row_of(*range(0, 60, 2)), Breach("side", 1), most=100)
