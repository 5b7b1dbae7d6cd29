"""Writes docs/fields.md, docs/facts.md and docs/guards.md from the code. A test checks that they are current."""

from collections.abc import Iterator
from pathlib import Path

from keelmark.engine.guarding import guard_modules, guards_in
from keelmark.facts.catalogue import catalogue
from keelmark.facts.listing import Listed, fact_tables, function_table, unit_table
from keelmark.reading.fields import FieldAbout, fields_of
from keelmark.reading.model import Section

DOCS = Path(__file__).resolve().parents[1] / "docs"
_SPECIAL = {
    "format": "`keelmark-record/1`",
    "declarations": "the inputs that rule sets ask for, by name",
    "explanations": "a sentence for each [guard](guards.md) whose finding is real",
}
_GUARDS = """Each guard compares figures of a record with each other, or with what is physically possible.
[How a record earns trust](trust.md) says what follows from a finding. The tolerances are our own decisions.

*Withholds* says whether a finding takes away any verdict, or only a pass. *Can be real* marks the findings that a
record may explain."""


def _holds(field: FieldAbout, first_at: str | None) -> str:
    if field.name in _SPECIAL:
        return _SPECIAL[field.name]
    if field.model:
        shape = {"single": "section"}.get(field.shape, field.shape)
        return f"{shape}, as `{first_at}`" if first_at else shape
    schema = (
        field.scalar.json_schema() if field.scalar else {"description": "a file" if field.shape == "single" else ""}
    )
    plain = (
        "yes or no" if "boolean" in schema.get("type", "") else "a count" if schema.get("type") == "integer" else "text"
    )
    kind = ", ".join(schema.get("enum", ())) or schema.get("description", plain)
    return kind if field.shape == "single" else f"{field.shape} of {kind}".removesuffix(" of ")


def _field_tables(model: type[Section], path: str, seen: dict[type, str]) -> Iterator[Listed]:
    rows, inner = [], []
    for field in fields_of(model).values():
        place = f"{path}.{field.name}".lstrip(".")
        rows.append(
            (field.name, _holds(field, seen.get(field.model)), field.title + (" (required)" if field.required else ""))
        )
        if field.model and field.model not in seen:
            seen[field.model] = place
            inner += _field_tables(field.model, place, seen)
    return iter([Listed(f"`{path}`" if path else "The top level", ("Key", "Holds", "Meaning"), rows), *inner])


def _guard_tables() -> Iterator[Listed]:
    for module in guard_modules():
        rows = [
            (
                item.id,
                item.meaning,
                "a pass" if item.keeps_fails else "any verdict",
                "yes" if item.explainable else "no",
            )
            for item in guards_in(module)
        ]
        subject = module.__doc__.removeprefix("Guards ").split(".")[0].split(":")[0]
        yield Listed(subject[0].upper() + subject[1:], ("Guard", "What must be true", "Withholds", "Can be real"), rows)


def _page(title: str, lead: str, tables: list[Listed]) -> str:
    lines = [f"# {title}", "", f"{lead} `scripts/write_reference.py` writes this page."]
    for heading, columns, rows in tables:
        lines += ["", f"## {heading}", "", f"| {' | '.join(columns)} |", "|---" * len(columns) + "|"]
        lines += [f"| `{name}` | {' | '.join(cell.replace('|', '/') for cell in cells)} |" for name, *cells in rows]
    return "\n".join(lines) + "\n"


def pages() -> dict[Path, str]:
    fields, facts = (
        list(_field_tables(catalogue().record_model, "", {})),
        [*fact_tables(), function_table(), unit_table()],
    )
    return {
        DOCS / "fields.md": _page(
            "Fields", "Every key of a [record](records.md), and every column of its tables.", fields
        ),
        DOCS / "facts.md": _page("Facts, functions and units", "What a [rule file](rules.md) can use.", facts),
        DOCS / "guards.md": _page("Guards", _GUARDS, list(_guard_tables())),
    }


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8")
