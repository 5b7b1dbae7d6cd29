"""Lines in a list of weights that have no mass because they are no weight: headings, and a program's closing lines."""

import re

from keelmark.core.errors import refusal
from keelmark.core.translation import Text
from keelmark.reading.account import Account
from keelmark.reading.directions import in_title
from keelmark.reading.heading_units import mentions_in_title
from keelmark.reading.totals import words_of
from keelmark.reading.tree import Mapping
from keelmark.subjects.weights.names import naming_of, subject_of_total

_HEADING, _RESULT = Text("heading"), Text("a result, which is checked")
# What a program prints under its total, and the words by which the checks on a list's titles know it.
_RESULTS = {
    "free surface correction": re.compile(r"(?i)(?:fs|free.surface) corr(?:ection|\.)?"),
    "KG": re.compile(r"(?i)(?:vcg|kg) \(?(?:fluid|corrected)\)?|(?:fluid|corrected) (?:vcg|kg)"),
}
_MEASURED_FROM = re.compile(
    r"(?i)\b(?:[ltv]cgs?|kg|heights?|arms?|cent(?:re|er)s?|measured)\b.*\b(?:from|above|to)\b"
    r"|\bfrom (?:the )?(?:fr|#|deck)"
)


def without_headings(lines: list[Mapping], account: Account) -> list[Mapping]:
    """The lines that are rows. A name alone may be a weight that was forgotten, so a heading must look like one."""
    rows = []
    names = [line["name"].text if "name" in line else "" for line in lines]
    for index, (line, name) in enumerate(zip(lines, names, strict=True)):
        result = next((words for words, pattern in _RESULTS.items() if pattern.fullmatch(name)), None)
        if result and line.keys() == {"name", "vcg"} and line["vcg"].unit in ("", "m"):
            figure = line["vcg"].text.replace(",", ".").removesuffix("m").strip()
            account.remarks.append((line.place.line, f"{result} {figure} m"))
            account.leave_out(line.place.line or 0, _RESULT, [name, figure])
        elif line.keys() != {"name"}:
            rows.append(line)
        elif _is_heading(index, lines, names):
            if (
                any(in_title(name, "x"))
                or any(in_title(name, "y"))
                or any(mentions_in_title(name))
                or _MEASURED_FROM.search(name)
            ):
                message = Text(
                    "this heading names a unit or an origin, which must hold for a whole column. Move it there."
                )
                raise refusal(message, line.place)
            account.remarks.append((line.place.line, name))
            account.leave_out(line.place.line or 0, _HEADING, [name])
        else:
            message = Text("this row has a name but no mass. Give its mass; if it is a heading, end it with a colon.")
            raise refusal(message, line.place)
    return rows


def _is_heading(index: int, lines: list[Mapping], names: list[str]) -> bool:
    name, under = names[index], names[index + 1 : index + 200]
    if not under or "mass" not in lines[index + 1]:
        return name.endswith(":") and bool(under)
    words = set(words_of(name))
    total = next((other for other in under if naming_of(other) in ("bare", "worded")), None)
    alike = sum(other.isupper() and line.keys() == {"name"} for other, line in zip(names[:1000], lines, strict=False))
    is_in_capitals = (
        name.isupper() and len(name) > 4 and alike > 1 and not any(map(str.isupper, _weighed(lines, names, index)))
    )
    is_closed = bool(words) and words <= subject_of_total(total) and total != under[0]
    return name.endswith(":") or (not re.search(r"\d", name) and (is_in_capitals or is_closed))


def _weighed(lines: list[Mapping], names: list[str], index: int) -> list[str]:
    """The names near a line that have a mass and are words, not codes such as `DB 2 P`."""
    near = range(max(0, index - 100), min(len(lines), index + 100))
    items = [names[at] for at in near if "mass" in lines[at] and naming_of(names[at]) == "item"]
    return [name for name in items if re.search(r"[^\W\d_]{5}", name)] or items
