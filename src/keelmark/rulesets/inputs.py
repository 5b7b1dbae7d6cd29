"""How a record's declaration is read, according to the rule set that asks for it."""

from keelmark.core import units
from keelmark.core.translation import verbatim
from keelmark.facts.fact import type_of
from keelmark.reading import scalars
from keelmark.rulesets.compiled import Input
from keelmark.rulesets.models import InputEntry
from keelmark.rulesets.values import Constant

ONE_CUSTOMARY_UNIT = ("m", "t", "deg")
_READERS = {"count": scalars.COUNT, "yes_no": scalars.YES_NO, "date": scalars.DATE}


def compile_input(name: str, entry: InputEntry) -> Input:
    """An entry under `inputs`, with the reader for a record's declaration of it."""
    reader = _reader(entry)
    return Input(entry.title or verbatim(name), reader, type_of(reader)[1])


def _reader(entry: InputEntry) -> scalars.Scalar:
    if entry.choices:
        return scalars.Choice.of(*entry.choices)
    if entry.type in _READERS:
        return _READERS[entry.type]
    unit = entry.unit or units.unit("")

    def bound(given: Constant | None, otherwise: float) -> float:
        return given.value / unit.size if given and isinstance(given.value, float) else otherwise

    return scalars.Measure(
        unit.symbol,
        bare=unit.symbol in ONE_CUSTOMARY_UNIT,
        least=bound(entry.min, 0 if unit.dimension == units.MASS else -1e12),
        most=bound(entry.max, 1e12),
        or_none=entry.may_be_none,
    )
