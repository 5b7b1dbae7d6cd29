"""How far level booklet tables overstate the greatest KG of a trimmed ship, with and without the allowance for trim.

The truth is the greatest KG by the exact hull, free to trim. Run it as `level_tables.py [SHIPS]`.
"""

import sys
from statistics import median
from unittest.mock import patch

from timing import ROOT

sys.path.append(str(ROOT))
from keelmark.subjects.intact import allowances
from tests.hunt.ships import fleet, greatest_vcg

TRIMS = (0, 0.01, 0.02, 0.03, 0.039)  # of the length, by the stern and by the head


def overstated(count: int, share: float) -> list[tuple[float, float, float]]:
    """For each ship that gets a greatest KG from its booklet: its trim, and the error without and with allowance."""
    found = []
    for sign in (-1, 1):
        for ship in fleet(count, (0.01, 0.01), first=1000 * (sign + 1), trims=(sign * share, sign * share)):
            with patch.object(allowances, "RISE_PER_TRIM", 0.0):
                plain = greatest_vcg(ship.booklet)
            if plain and (allowed := greatest_vcg(ship.booklet)):
                found.append((abs(ship.trim), plain - ship.greatest_vcg, allowed - ship.greatest_vcg))
    return found


def main(count: int) -> None:
    print("Metres by which the greatest KG is overstated. A positive figure is unsafe.")
    print("trim   ships   no allowance: median, worst, worst for 1 m of trim   with allowance: worst")
    for share in TRIMS:
        trims, plain, allowed = zip(*overstated(count, share), strict=True)
        per_metre = f"{max(error / trim for error, trim in zip(plain, trims, strict=True)):.3f}" if share else "-"
        print(
            f"{share:4.1%} {len(trims):6} {median(plain):22.3f} {max(plain):6.3f} {per_metre:>12} {max(allowed):31.3f}"
        )


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 30)
