"""How a record's declaration is read, according to the rule set that asks for it."""

from functools import cache
from typing import Annotated, Any

from pydantic import Field, create_model

from keelmark.core import units
from keelmark.core.translation import Text, verbatim
from keelmark.facts.fact import type_of
from keelmark.facts.table_values import table_type
from keelmark.reading import scalars
from keelmark.reading.model import Section
from keelmark.rulesets.compiled import Input
from keelmark.rulesets.models import InputEntry, ValueEntry
from keelmark.rulesets.values import Constant

ONE_CUSTOMARY_UNIT = ("m", "t", "deg")
_READERS = {"count": scalars.COUNT, "yes_no": scalars.YES_NO, "date": scalars.DATE}


def compile_input(name: str, entry: InputEntry) -> Input:
    """An entry under `inputs`, with the reader for a record's declaration of it."""
    title = entry.title or verbatim(name)
    if entry.columns:
        model = _row_model(tuple(entry.columns.items()))
        return Input(title, model, table_type(model), units.unit(""))
    reader = _reader(entry)
    return Input(title, reader, *type_of(reader))


@cache
def _row_model(columns: tuple[tuple[str, ValueEntry], ...]) -> type[Section]:
    """Every row may have a name. A cell may be empty: a formula that needs it then asks for it."""
    fields: dict[str, Any] = {"name": (scalars.Name | None, Field(None, title=Text("Name")))}
    for name, column in columns:
        fields[name] = Annotated[object, _reader(column)] | None, Field(None, title=column.title or verbatim(name))
    return create_model("DeclaredRow", __base__=Section, __module__=__name__, **fields)


def _reader(entry: ValueEntry) -> scalars.Scalar:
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
