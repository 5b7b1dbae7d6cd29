"""Helpers for guards: figures with the line that they stand on, and the words that compare them."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from keelmark.core.errors import quoted
from keelmark.core.translation import ENGLISH, Language, Text, in_context, join, made_by, say, titled
from keelmark.core.units import show
from keelmark.core.unknowns import missing
from keelmark.facts.base import Dossier, Facts
from keelmark.facts.catalogue import facts_of
from keelmark.facts.guard import Clash
from keelmark.facts.lazy import UnavailableError
from keelmark.facts.sections import VESSEL
from keelmark.reading.fields import fields_of
from keelmark.reading.model import title_at
from keelmark.reading.rows import Table
from keelmark.reading.scalars import Cell, Measure
from keelmark.reading.tree import Key

_FOOT = 0.3048
_ABSENT = missing()
_AND = Text(" and ")
_ORIGINS = {
    "weights": Text("from the weights"),
    "booklet": Text("from the booklet"),
    "geometry": Text("from the geometry"),
    "chart": Text("from the chart"),
    "log": Text("from the log"),
}
# Translators: the articles of your language, with spaces between them. They get a capital at the start of a reason.
_ARTICLES = in_context("articles", "the")
_COMPUTED = Text("as computed")
DIGIT = Text("a slipped digit or unit")
FEET = Text("feet taken for metres")
SIGN = Text("a wrong sign")
WRONG_FILE = Text("a typing error, or the figures of another ship or condition")
ORIGIN = Text(
    "another origin: x counts forward from the aft perpendicular; if it is from midships, say so under `axes`"
)


class Cited(NamedTuple):
    """A figure in SI units, with the name and the place by which a user finds it."""

    name: str
    value: float
    unit: str
    where: str

    @property
    def text(self) -> Text:
        """Such as `depth 7 m (barge.yaml:8)`."""
        return join("", [self.name, " ", show(self.value, self.unit, 5), " (", self.where, ")"])


def line_of(subject: Facts[Any], *keys: Key) -> str:
    """The record's file and the line of these keys, which count from the top of the record."""
    record = subject.dossier.record
    return f"{record.files[0].name}:{record.place(*keys).line}"


def at(subject: Facts[Any], *keys: Key) -> Cited | None:
    """The number that the record states at these keys, counted from its top; None if it states none."""
    cited, both = subject.dossier.shared(_cited), (subject.keys, keys)
    if both not in cited:
        cited[both] = _cite(subject, keys)
    return cited[both]


def _cited(dossier: Dossier) -> dict[object, Cited | None]:
    """Many guards ask for the same few figures, so each is looked up once for a record."""
    return {}


def _cite(subject: Facts[Any], keys: tuple[Key, ...]) -> Cited | None:
    parent: Any = None
    found: Any = subject.dossier.contents
    for key in keys:
        parent, found = found, found[key] if isinstance(key, int) else getattr(found, key)
        if found is None:
            return None
    if not isinstance(found, float | int) or isinstance(found, bool):
        return None
    return Cited(
        titled(_name(subject, keys), title_at(type(parent), [str(keys[-1])])),
        float(found),
        _unit(parent, str(keys[-1])),
        line_of(subject, *keys),
    )


def _name(subject: Facts[Any], keys: tuple[Key, ...]) -> str:
    """A field's path without indices. A field of the subject's own section is named from that section."""
    own = keys[len(subject.keys) :] if keys[: len(subject.keys)] == subject.keys and keys[0] != VESSEL else keys
    return ".".join(key for key in own if isinstance(key, str))


def stated(subject: Facts[Any], *keys: Key) -> Cited | None:
    """The number that the subject's own section states."""
    return at(subject, *subject.keys, *keys)


def in_use(subject: Facts[Any], name: str, side: str | None = None) -> Cited | None:
    """The figure that the checks will use, from whichever source."""
    value = subject.read(name, side)
    if not isinstance(value, float):
        return None
    if (own := stated(subject, name) if name in subject.model.model_fields else None) and own.value == value:
        return own
    source = _ORIGINS.get(subject.origin(name) or "", _COMPUTED)
    about = facts_of(subject.kind)[name]
    return Cited(
        titled(name, about.title), value, about.unit.symbol, join(", ", [source, line_of(subject, *subject.keys)])
    )


def least_in_use(subject: Facts[Any], name: str) -> Cited | None:
    """Of a figure that may differ by side, the lesser."""
    sides = (in_use(subject, name, side) for side in ("starboard", "port"))
    return min(filter(None, sides), key=lambda figure: figure.value, default=None)


def declaration(subject: Facts[Any], name: str, unit: str) -> Cited | None:
    """A number under `declarations`. None if it is absent or malformed; the rule set that asks for it says so."""
    text, keys = subject.declaration(name) or (None, ())
    if not isinstance(text, str):
        return None
    try:
        value = Measure(unit, bare=unit != "kg").read(Cell(text, "", subject.dossier.record.style))
    except ValueError:
        return None
    return Cited(name, value, unit, line_of(subject, *keys)) if isinstance(value, float) else None


def written(subject: Facts[Any], value: object, *keys: Key) -> Text:
    """A field that is no number, such as `date 2026-05-04 (barge.yaml:9)`. The keys count from the record's top."""
    title = title_at(type(subject.dossier.contents), keys)
    return join("", [titled(_name(subject, keys), title), f" {value} ({line_of(subject, *keys)})"])


def cell(table: Table[Any], index: int, column: str) -> Cited | None:
    """One figure of a table."""
    row = table.rows[index]
    if (value := getattr(row, column)) is None:
        return None
    owner = getattr(row, "name", None)
    name = titled(column, title_at(type(row), [column]))
    if owner:
        name = Text("{column} of {name}", column=name, name=quoted(owner))
    return Cited(name, value, _unit(row, column), table.where(index))


def _unit(section: Any, name: str) -> str:
    kind: type = type(section)
    scalar = fields_of(kind)[name].scalar
    return scalar.unit if isinstance(scalar, Measure) else ""


def need(figure: Cited | None) -> Cited:
    """The figure. Without it the guard has nothing to compare, and ends."""
    if figure is None:
        raise UnavailableError(_ABSENT)
    return figure


def likely(*slips: str) -> Text:
    """The sentence that names what probably went wrong."""
    return Text("Likely slip: {slips}.", slips=join(Text(", or "), slips))


def clash(figure: str, others: list[Any], why: str, *slips: str) -> Clash:
    """The finding that a figure does not fit the others. Each of those is a `Cited`, a text, or None to leave out."""
    named = [other.text if isinstance(other, Cited) else other for other in others if other is not None]
    if named:
        listed = join(_AND, [join(", ", named[:-1]), named[-1]] if len(named) > 1 else named)
        what = Text("{figure} does not fit {others}", figure=figure, others=listed)
    else:
        what = Text("{figure} is not plausible", figure=figure)
    return Clash(join("", [_as_sentence(what), ": ", why, "."]), likely(*slips))


def _as_sentence(text: Text) -> Text:
    """With a capital, unless it starts with the name of a field."""
    return made_by(_capitalised(ENGLISH, text), _capitalised, text)


def _capitalised(language: Language, text: Text) -> str:
    words = say(text, language)
    return words[0].upper() + words[1:] if words.partition(" ")[0] in say(_ARTICLES, language).split() else words


def outside(
    figure: Cited | None,
    low: float | None,
    high: float | None,
    *because: Cited | str | None,
    why: Text | None = None,
    slip: Text | None = None,
) -> Iterator[Clash]:
    """A clash if the figure is known and lies outside the range that the other figures allow."""
    least, most = -math.inf if low is None else low, math.inf if high is None else high
    if figure is None or least <= figure.value <= most:
        return
    bound = Text("at least {bound}") if figure.value < least else Text("at most {bound}")
    expected = Text(
        "it should be {bound}", bound=bound.fill(bound=show(least if figure.value < least else most, figure.unit, 3))
    )
    slips = [slip] if slip else _slips(figure, least, most)
    yield clash(figure.text, list(because), join("; ", [why, expected]) if why else expected, *slips)


def differs(figure: Cited | None, other: Cited | None, tolerance: float, slip: Text | None = None) -> Iterator[Clash]:
    """A clash if both figures are known and lie further apart than the tolerance."""
    if figure and other and abs(figure.value - other.value) > tolerance:
        why = Text("they should agree within {tolerance}")
        slips = [slip] if slip else _slips(figure, other.value - tolerance, other.value + tolerance)
        yield clash(figure.text, [other], why.fill(tolerance=show(tolerance, figure.unit, 2)), *slips)


def _slips(figure: Cited, least: float, most: float) -> list[Text]:
    """The slips that would bring the figure back in range. It may as well be one of the others that slipped."""

    def mends(*factors: float) -> bool:
        return any(least <= figure.value * f <= most or least <= figure.value / f <= most for f in factors)

    bound = least if figure.value < least else most
    if figure.value * bound <= 0 and figure.value and mends(-1):
        return [SIGN]
    if bound and 0.7 < figure.value / bound < 1.4:
        return [WRONG_FILE]
    tried = ((FEET, figure.unit in ("m", "m2", "m3") and mends(_FOOT, _FOOT**2)), (DIGIT, mends(10, 100, 1000)))
    return [slip for slip, fits in tried if fits] or [WRONG_FILE]


def rounding(values: list[float], coarsest: float) -> float:
    """The rounding error of these lengths, in metres: 0.005 for 1.25. Their last digit is at most `coarsest`."""
    steps = (step for step in (0.1, 0.01) if step <= coarsest)
    return next((s for s in steps if all(abs(v / s - round(v / s)) < 1e-6 for v in values)), 0.001) / 2
