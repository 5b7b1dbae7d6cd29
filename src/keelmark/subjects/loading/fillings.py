"""How full each tank is in a loading condition: by a share, a volume, a mass, a sounding or an ullage."""

import re
from dataclasses import dataclass
from typing import Annotated, Any, NamedTuple

from keelmark.core import units
from keelmark.core.errors import InputError, Problem, quoted, refusal
from keelmark.core.translation import Text, join, text_of
from keelmark.facts.quantities import Height, Mass
from keelmark.reading.account import Account
from keelmark.reading.imperial import feet_in
from keelmark.reading.model import Context, Section, entry, required
from keelmark.reading.numbers import split_quantity
from keelmark.reading.rows import Table, stacked
from keelmark.reading.scalars import Cell, Measure, Name, Scalar, words
from keelmark.reading.table import TableOf
from keelmark.reading.totals import is_bare_total
from keelmark.subjects.geometry.tanks import Density

# From the most exact to the least, which is the order in which a row's figures count.
WAYS = {
    "mass": Measure("t", least=0),
    "volume": Measure("m3", least=0),
    "share": Measure("%", least=0, most=100),
    "sounding": Measure("m", least=0, most=999),
    "ullage": Measure("m", least=0, most=999),
}
GAUGES = {"sounding": Text("sounding"), "ullage": Text("ullage")}
_TOTAL = Text("total of the masses")


class Filling(NamedTuple):
    """What is in a tank. `amount` is in SI units, and `way` is one of `WAYS`."""

    amount: float
    way: str

    @property
    def described(self) -> Text:
        """The amount with its unit."""
        shown = units.show(self.amount, WAYS[self.way].unit, 7)
        return join(" ", [GAUGES[self.way], shown]) if self.way in GAUGES else shown


class FillingScalar(Scalar):
    """Annotation for a field that holds a filling."""

    examples = Text("As 50 %, 400 m3 or 400 t.")

    def read(self, cell: Cell) -> Filling:
        """Read `50 %`, `400 m3`, `400 t`, `sounding 1.2 m`, `ullage 0.4 m`, `full` or `empty`."""
        text = {"empty": "0 %", "none": "0 %", "full": "100 %"}.get(cell.text.strip().lower(), cell.text)
        gauge = next((word for word in GAUGES if word in text.lower()), None)
        text = re.sub(f"(?i){gauge}:?", "", text).strip() if gauge else text
        symbol = "ft" if feet_in(text, cell.unit) is not None else split_quantity(text, cell.style)[1] or cell.unit
        if not symbol and text.strip() == "0" and gauge != "ullage":
            return Filling(0.0, "share")
        for way in ([gauge] if gauge else WAYS) if symbol else ():
            measured = units.unit(symbol if symbol == "LT" else symbol.lower()).dimension
            if measured == units.unit(WAYS[way].unit).dimension:
                amount = WAYS[way].read(cell._replace(text=text))
                assert isinstance(amount, float)
                return Filling(amount, way)
        message = Text(
            "{text} needs its unit. Write a share, a volume, a mass or a sounding: 50 %, 400 m3, 400 t or 1.2 m."
        )
        raise ValueError(message.fill(text=quoted(text)))


class FillingRow(Section):
    """One tank's filling, in one or more ways. A `density` takes the place of the tank's own."""

    name: Name = required("Tank")
    filling: Annotated[Filling, FillingScalar()] | None = entry("Filling")
    mass: Mass | None = entry("Mass")
    volume: Annotated[float, Measure("m3", bare=True, least=0, most=2e6)] | None = entry("Volume")
    share: Annotated[float, Measure("%", least=0, most=100)] | None = entry("Share of the capacity")
    sounding: Height | None = entry("Sounding")
    ullage: Height | None = entry("Ullage")
    density: Density | None = entry("Density of the contents")

    @property
    def fillings(self) -> list[Filling]:
        """Each way in which the row says how full the tank is, the one that counts first."""
        stated = [Filling(amount, way) for way in WAYS if (amount := getattr(self, way)) is not None]
        return [self.filling, *stated] if self.filling else stated


def _checked(table: Table[FillingRow], context: Context) -> Table[FillingRow]:
    ways = {filling.way for row in table for filling in row.fillings}
    for line, text in table.account.words_about("filling", "sounding") if ways & set(GAUGES) == {"sounding"} else ():
        if re.search(r"(?i)^(?!.*sounding).*ullage", text):
            table.account.doubt(
                line,
                "{text} names an ullage, but the lengths are read as soundings. Head their column `ullage`.",
                text=quoted(text),
            )
    return _without_total(table)


def _without_total(table: Table[FillingRow]) -> Table[FillingRow]:
    *items, last = table.rows
    if not (is_bare_total(last.name) and last.mass is not None):
        return table
    if abs((mass := sum(row.mass or 0.0 for row in items)) - last.mass) > 1e-3 * mass + 51 * len(table):
        fault = Text("{name} is {mass}, but the rows above it add up to {sum}")
        fault = fault.fill(name=quoted(last.name), mass=units.show(last.mass, "t", 7), sum=units.show(mass, "t", 7))
        raise refusal(Text("{fault}. Correct the list, or remove the total.", fault=fault), table.places[-1])
    table.account.leave_out(table.places[-1].line or 0, _TOTAL, [last.name])
    return table.select(list(range(len(items))))


def _is_by_tank(given: Any) -> bool:
    return isinstance(given, dict) and not re.search(r"\.[A-Za-z]{2,4}$", str(given.get("file")))


@dataclass(frozen=True)
class FillingsOf(TableOf):
    """Annotation for the fillings of a condition: a table, or each tank's name with its filling."""

    def forms(self, model: Any) -> Any:
        """As for any table, or a mapping."""
        return super().forms(model) | dict[str, Annotated[Filling, FillingScalar()] | None]

    def items(self, given: Any, word: str) -> list[dict[str, Any]] | None:
        """As for any table; a mapping gives a row for each tank."""
        if _is_by_tank(given):
            return [{"name": name, "filling": filling} for name, filling in given.items()]
        return super().items(given, word)

    def read(self, model: Any, given: Any, context: Context) -> Table[Any]:
        """The fillings as rows, however they are written."""
        if not _is_by_tank(given):
            return super().read(model, given, context)
        rows, problems = [], []
        for name, text in given.items():
            try:
                if not isinstance(text, str | None):
                    raise ValueError(
                        Text("must be a single value. If it is text with brackets or colons, put it in quotes.")
                    )
                filling = None if text is None else FillingScalar().read(Cell(text, "", context.style))
                rows.append(FillingRow.model_construct(name=words(name), filling=filling))
            except ValueError as error:
                problems.append(Problem(given.place_of(name), text_of(error)))
        if problems:
            raise InputError(problems)
        return Table(tuple(rows), tuple(map(given.place_of, given)), None, Account(context.name))


Fillings = Annotated[Table[FillingRow], FillingsOf(_checked, adds_up=True, combine=stacked)]
