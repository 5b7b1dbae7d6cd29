"""A record and its tables as plain data, so that any one figure in them can be changed."""

import csv
import io
import json
from typing import NamedTuple

import yaml

from tests.support import record_of


class Papers(NamedTuple):
    """`tables` has the rows of each CSV file, as dictionaries by heading."""

    contents: dict
    tables: dict

    @classmethod
    def at(cls, path):
        """A record on disk, with the plain CSV files that it names."""
        text = path.read_text(encoding="utf-8")
        named = [file for file in path.parent.glob("*.csv") if file.name in text]
        contents = json.loads(json.dumps(yaml.safe_load(text), default=str))
        return cls(contents, {file.name: rows_of(file.read_text(encoding="utf-8")) for file in named})

    def record(self):
        files = {name.replace(".", "_"): _csv(rows) for name, rows in self.tables.items()}
        return record_of(json.dumps({"format": "keelmark-record/1"} | self.contents, indent=1), **files)


def rows_of(text):
    return list(csv.DictReader(line for line in text.splitlines() if not line.startswith("#")))


def _csv(rows):
    text = io.StringIO()
    writer = csv.DictWriter(text, list(dict.fromkeys(heading for row in rows for heading in row)))
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()
