"""The rows of a table that has been read."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, Generic, TypeVar

from keelmark.core.errors import Place
from keelmark.reading.account import Account
from keelmark.reading.model import Section

R = TypeVar("R", bound=Section)


@dataclass(frozen=True)
class Table(Generic[R]):
    """Validated rows, each with its place. `file` is None for a table written in the record itself."""

    rows: tuple[R, ...]
    places: tuple[Place, ...]
    file: str | None = None
    account: Account = field(default_factory=lambda: Account(""), compare=False)

    def __iter__(self) -> Iterator[R]:
        return iter(self.rows)

    def __len__(self) -> int:
        return len(self.rows)

    def column(self, name: str) -> list[Any]:
        """The value of one field in every row."""
        return [getattr(row, name) for row in self.rows]

    def has(self, name: str) -> bool:
        """Whether any row has a value for this field."""
        return any(getattr(row, name, None) is not None for row in self.rows)

    def where(self, index: int) -> str:
        """The file and line of a row, as a reason names them."""
        return self.account.where(self.places[index].line)

    def select(self, indices: list[int]) -> "Table[R]":
        """The table with only these rows, in this order."""
        return replace(self, rows=tuple(self.rows[i] for i in indices), places=tuple(self.places[i] for i in indices))


def table_in(value: object) -> Table[Any] | None:
    """The table that a field's value is, or that it was made from, as a hull is from offsets."""
    found = value if isinstance(value, Table) else getattr(value, "source_table", None)
    return found if isinstance(found, Table) else None
