"""Choices that no field lists itself, such as what a column may be read as, and how the axes of a hull may point."""

from collections.abc import Sequence
from itertools import permutations, product

from keelmark.core import units
from keelmark.core.translation import Text, join, verbatim
from keelmark.facts.catalogue import catalogue
from keelmark.facts.sections import VESSEL
from keelmark.forms.inputs import Options
from keelmark.reading.fields import fields_of
from keelmark.reading.headings import IGNORE
from keelmark.reading.model import Section
from keelmark.reading.scalars import Choice, Measure
from keelmark.rulesets.compiled import RuleSet

_USUAL_UNITS = ("m", "cm", "mm", "km", "ft", "t", "kg", "LT", "m2", "m3", "t.m", "kN.m", "kN", "N", "s", "min", "deg")
_ALONG = {"forward": Text("{axis} forward"), "aft": Text("{axis} aft")}
_UPRIGHT = {"up": Text("{axis} up"), "down": Text("{axis} down")}

# By the key of a body's reference.
OF_A_BODY: dict[str, Options] = {
    "unit": [(symbol, verbatim(symbol)) for symbol in ("m", "cm", "mm", "ft", "inch")],
    "axes": [
        (f"{a} {along}, {b} {up}", join(", ", [_ALONG[along].fill(axis=a), _UPRIGHT[up].fill(axis=b)]))
        for (a, b), along, up in product(permutations("xzy", 2), _ALONG, _UPRIGHT)
    ],
}


def vessel_types() -> Options:
    """The types that a vessel can have."""
    choice = fields_of(catalogue().kinds[VESSEL].model)["type"].scalar
    return list(choice.options.items()) if isinstance(choice, Choice) else []


def prescribed(sets: Sequence[RuleSet], model: type[Section]) -> Options:
    """The subjects of this model that the sets prescribe, such as the arrival in ballast."""
    entries = (entry for rules in sets if catalogue().kinds[rules.subject].model is model for entry in rules.prescribed)
    # A figure in its text depends on the record, which a choice does not know.
    return list({entry.id: verbatim(entry.id) if entry.figures else entry.text for entry in entries}.items())


def meaning(model: type[Section], name: str, unit: str) -> Text:
    """What a column is read as, in the words of the form."""
    if (about := fields_of(model).get(name)) is None:
        return Text("not used")
    return join("", [about.title, f" [{units.typeset(unit)}]" if unit else ""])


def of_a_column(model: type[Section]) -> Options:
    """Each field of a row, in each usual unit."""
    found: list[tuple[str, str]] = []
    for name, about in fields_of(model).items():
        if about.shape == "single" and about.scalar:
            own = about.scalar.unit if isinstance(about.scalar, Measure) else ""
            alike = [each for each in _USUAL_UNITS if own and units.unit(each).dimension == units.unit(own).dimension]
            for unit in dict.fromkeys([own, *alike]):
                found.append((f"{name} [{unit}]" if unit else name, meaning(model, name, unit)))
    return [*found, (IGNORE, meaning(model, IGNORE, ""))]
