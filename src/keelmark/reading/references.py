"""How a record refers to a table in a file."""

from typing import Annotated

from keelmark.reading.coordinates import Axes
from keelmark.reading.encoding import encoding_named
from keelmark.reading.model import Section, entry
from keelmark.reading.scalars import Name, Parsed, YesNo

Encoding = Annotated[str, Parsed(encoding_named)]


class FileReference(Section):
    """A file beside the record, with the meaning of any column headings that are not recognised."""

    file: Name
    sheet: Name | None = entry("Sheet")
    columns: dict[Name, Name] = {}
    encoding: Encoding | None = entry("Encoding")


class TableFile(FileReference):
    """A table in a file. `trim` is that of every row, for a table that has no such column."""

    axes: Axes | None = entry("Axes of this file")
    transposed: YesNo | None = entry("Headings down the side")
    trim: Name | None = entry("Trim of every row")
