"""What the name of a tank or a weight says about the use of its liquid."""

import re

_NAMES = {
    "fuel": r"fuel|diesel|gas ?oil|bunker|brandstof|gasolie|brennstoff|kraftstoff|топлив"
    r"|\b(?:h?fot?|m[dg]o|v?lsfo|f\.o)(?![a-z])",
    "fresh_water": r"fresh ?water|potable|drink(?:ing )?water|zoet ?water|frischwasser|trinkwasser|пресн"
    r"|\bf\.?wt?(?![a-z])",
    "lubricating_oil": r"lub(?:e|\.|ricating)? ?oil|smeerolie|schmier",
    "cargo": r"cargo|lading|ladung|грузов|\bcot(?![a-z])",
    "ballast": r"ballast|балласт|\bwbt?(?![a-z])",
}
_NOT_THE_LIQUID = re.compile(r"(?i)overflow|drain|sludge|leak|slop|waste|dirty|bilge|overloop|перелив|утеч")


def named_use(name: str | None) -> str | None:
    """The one use that a name shows; None if it shows none, or several."""
    text = (name or "").replace("_", " ")
    found = [use for use, pattern in _NAMES.items() if re.search(pattern, text, re.IGNORECASE)]
    return found[0] if len(found) == 1 and not _NOT_THE_LIQUID.search(text) else None
