"""Runs of rows in a weight list that add up to a given mass, and their centres."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from keelmark.core.errors import Place
from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.reading.account import line_ranges
from keelmark.subjects.weights.names import (
    Naming,
    names_lightship,
)

_ROUNDED_MOMENT = 1000  # kg·m
LONGEST_RUN = 1000  # rows; each row is held against the runs beside it, which takes quadratic time


class WeightRow(NamedTuple):
    """One row of a weight list, in SI units, with its place and the kind of name that it has."""

    number: int
    place: Place
    naming: Naming
    name: str | None
    mass: float
    vcg: float | None
    lcg: float | None
    tcg: float | None
    free_surface_moment: float | None
    rounding: float  # half of the last digit to which the list prints its masses


def index_of(row: WeightRow, rows: list[WeightRow]) -> int:
    """Where this row stands among rows that are in the order of the file."""
    return bisect_left(rows, row.number, key=lambda each: each.number)


def lines_of(rows: Sequence[WeightRow]) -> str:
    """The lines of these rows, such as `3-7, 9`."""
    return line_ranges([row.place.line or 0 for row in rows])


def run_of_mass(mass: float, rows: Iterator[WeightRow], *, rounded: bool = True) -> list[WeightRow]:
    """The first rows that add up to this mass, with any empty ones after them. Printed figures are `rounded`."""
    run, running, count, least = list[WeightRow](), 0.0, 0, math.inf
    for row in rows:
        running += row.mass
        slack = max(0.001 * mass, min(0.05 * mass, (len(run) + 2) * row.rounding) if rounded else 0)
        if running > mass + slack:
            break
        run.append(row)
        if (off := abs(running - mass)) <= max(0.001 * mass, min(slack, least)):
            count, least = len(run), off
    return run[:count]


def rows_beside(rows: Sequence[WeightRow], at: int, step: int) -> Iterator[WeightRow]:
    """The rows from the one at `at` outwards: those above it if `step` is -1, those under it if 1."""
    return (rows[index] for index in range(at + step, len(rows) if step > 0 else -1, step))


def rows_from_anywhere(rows: list[WeightRow], at: int) -> list[Iterator[WeightRow]]:
    """The other rows from each one on, since a summary may stand far from its items. None for a long list."""
    others = rows[:at] + rows[at + 1 :] if len(rows) <= 200 else []
    return [rows_beside(others, first - 1, 1) for first in range(len(others))]


def runs_for(row: WeightRow, rows: list[WeightRow]) -> Iterator[list[WeightRow]]:
    """The runs of rows that have this row's mass: just above it, just under it, the load, and then any other."""
    at, load = index_of(row, rows), (r for r in rows if r is not row and not names_lightship(r.name))
    starts = [rows_beside(rows, at, -1), rows_beside(rows, at, 1), load]
    if row.vcg is not None:
        starts += rows_from_anywhere(rows, at)
    for place, start in enumerate(starts):
        run = run_of_mass(row.mass, start)
        if run and (place < 3 or is_their_centre(row, run)):
            yield run


def centre_of(items: Sequence[WeightRow], axis: str) -> float | None:
    """The `vcg`, `lcg` or `tcg` of these rows together, or None if a row does not give it."""
    mass = sum(item.mass for item in items)
    if not mass or (axis != "tcg" and any(getattr(item, axis) is None and item.mass for item in items)):
        return None
    return float(sum(item.mass * (getattr(item, axis) or 0) for item in items) / mass)


def is_their_centre(row: WeightRow, items: Sequence[WeightRow], axis: str = "vcg") -> bool:
    """Whether the row lies at the centre of these items, to within 5 cm."""
    own, theirs = getattr(row, axis), centre_of(items, axis)
    return own is not None and theirs is not None and abs(theirs - own) <= 0.051


def arm_fits(total: WeightRow, items: Sequence[WeightRow], axis: str) -> bool:
    """Whether the total's figure in a column of arms follows from its items.

    People put several things there: the centre, a sum, a mean or a moment. Any will do.
    """
    stated, centre = getattr(total, axis), centre_of(items, axis)
    if not stated or centre is None:
        return True
    arms = [getattr(item, axis) for item in items if getattr(item, axis) is not None]
    fluid = centre + free_surfaces(items) / total.mass if axis == "vcg" else centre
    readings = centre, fluid, sum(arms), sum(arms) / max(1, len(arms)), centre * total.mass / 1000
    # A centimetre of TCG matters, and a total that prints one shows that the list is that exact.
    slack = 0.011 if axis == "tcg" and round(stated, 1) != stated else 0.051
    return any(math.isclose(stated, reading, rel_tol=0.005, abs_tol=slack) for reading in readings)


def free_surfaces(items: Sequence[WeightRow]) -> float:
    """The sum of their free-surface moments, in kg·m."""
    return sum(item.free_surface_moment or 0 for item in items)


def disagreement(total: WeightRow, items: Sequence[WeightRow]) -> Text | None:
    """How the total's VCG or free-surface moment differs from that of its items, or None if they agree."""
    if (total.free_surface_moment or 0) > 1.01 * free_surfaces(items) + _ROUNDED_MOMENT:
        return Text(
            "the free-surface moments of lines {lines} add up to only {moment}",
            lines=lines_of(items),
            moment=show(free_surfaces(items), "t.m"),
        )
    if not arm_fits(total, items, "vcg"):
        own, theirs = (show(height or 0.0, "m") for height in (total.vcg, centre_of(items, "vcg")))
        return Text(
            "this total has a VCG of {own}, but lines {lines} give {theirs}",
            own=own,
            lines=lines_of(items),
            theirs=theirs,
        )
    return None
