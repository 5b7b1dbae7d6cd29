"""Holds the moments that a list of weights prints against its masses and arms, which are what Keelmark uses."""

import math
from typing import Any

from keelmark.core.errors import quoted
from keelmark.core.units import STANDARD_GRAVITY, numeral
from keelmark.reading.account import Account, PrintedMoment
from keelmark.reading.rows import Table

# A column of moments may be in kN·m or kg·m beside masses in tonnes, or the other way round.
_MOMENT_SCALES = (1, STANDARD_GRAVITY, 1000, 0.001, STANDARD_GRAVITY / 1000)
_ARM_SCALES = (1, 100, 1000, 1 / 0.3048)


def doubt_moments(items: Table[Any]) -> None:
    """A printed moment that is not mass times arm shows a slip in one of the three."""
    account = items.account
    columns: dict[int, dict[int, PrintedMoment]] = {}
    for index, place in enumerate(items.places if account.moments else ()):
        for printed in account.moments.get(place.line or 0, ()):
            columns.setdefault(printed.column, {})[index] = printed
    for rows in columns.values():
        heaviest = max(rows.values(), key=lambda row: row.mass)
        scales = (sign * scale for scale in _MOMENT_SCALES for sign in (1, -1))
        readings = [(scale, 0.0) for scale in scales]
        if heaviest.arm_name == "lcg" and heaviest.mass:  # moments about midships, with arms from the perpendicular
            readings += [(scale, heaviest.arm - heaviest.moment / scale / heaviest.mass) for scale, _ in readings]
        wrong = min(([i for i, row in rows.items() if not _agrees(row, *reading)] for reading in readings), key=len)
        for index in wrong:
            account.doubt(
                items.places[index].line,
                "{name} has a mass of {mass} and a {arm_name} of {arm}, but the moment beside them is {moment}. "
                "Correct the figure that slipped. If that column is no such moment, name it under `columns`.",
                name=quoted(items.rows[index].name),
                arm_name=rows[index].arm_name,
                **{name: numeral(getattr(rows[index], name), significant=7) for name in ("mass", "arm", "moment")},
            )


def _agrees(row: PrintedMoment, scale: float, origin: float) -> bool:
    rounding = 0.051 * row.mass + 0.51 * abs(row.arm - origin) + 0.51 / abs(scale)
    return math.isclose(row.mass * (row.arm - origin), row.moment / scale, rel_tol=0.01, abs_tol=rounding)


def doubt_total_moments(account: Account, line: int, mass: float, sums: dict[str, list[float]], lines: str) -> None:
    """Doubt a total whose printed moment is not that of its rows.

    For a total of this mass in kg. `sums` has what the moments of its rows may add up to in kg·m, by their arm.
    """
    for printed in account.moments.get(line, ()):
        if not (printed.moment and mass and printed.arm_name in sums):
            continue
        arm = abs(printed.moment / printed.mass)
        found = (arm / scale / unit for scale in _MOMENT_SCALES for unit in _ARM_SCALES)
        slack = 0.011 + 1000 / mass
        theirs = [abs(moment) / mass for moment in sums[printed.arm_name]]
        # In a wrong unit any moment would pass for a small one.
        tried = found if min(theirs) > 10 * slack else [arm, *(a for a in found if a > 2 * slack)]
        if not any(math.isclose(own, their, rel_tol=0.01, abs_tol=slack) for own in tried for their in theirs):
            account.doubt(
                line,
                "this total has a moment of {moment}, which the masses and {arm_name} in lines {lines} do not give. "
                "Correct the figure that slipped.",
                moment=numeral(printed.moment, significant=7),
                arm_name=printed.arm_name,
                lines=lines,
            )
