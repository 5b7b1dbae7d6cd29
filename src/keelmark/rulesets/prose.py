"""A rule set in words: as a text to read, and as a list of what differs between two editions."""

from collections.abc import Iterator
from typing import NamedTuple

from keelmark.core.translation import ENGLISH_NAME, Text, join, say, verbatim, versions_of
from keelmark.formula.evaluator import Formula
from keelmark.formula.working import in_symbols, show_value
from keelmark.reading.fields import fields_of
from keelmark.reading.scalars import Choice, Measure, Scalar
from keelmark.rulesets.compiled import Check, RuleSet
from keelmark.rulesets.damages import PART
from keelmark.rulesets.models import ValueEntry
from keelmark.rulesets.tables import TableEntry
from keelmark.rulesets.values import Constant

PROVENANCES = {
    "read": Text("read in the source"),
    "predecessor": Text("read in the text that this one replaced"),
    "secondary": Text("from a secondary source"),
    "recalled": Text("recalled, not checked"),
    "ours": Text("the author's own decision"),
}
_LIMITS = {
    ("at_least", False): Text("at least"),
    ("at_least", True): Text("more than"),
    ("at_most", False): Text("at most"),
    ("at_most", True): Text("less than"),
}
_TITLE, _PROVENANCE, _VALUE = Text("title"), Text("provenance"), Text("value")
Terms = dict[Text, Text]


class Article(NamedTuple):
    """One named part of a rule set, with each thing that it says."""

    kind: Text
    name: str
    terms: Terms


def _terms(*pairs: tuple[Text, object]) -> Terms:
    worded = (
        (key, in_symbols(value) if isinstance(value, Formula) else value) for key, value in pairs if value is not None
    )
    return {key: value if isinstance(value, Text) else verbatim(str(value)) for key, value in worded}


def _constant(constant: Constant) -> Text | None:
    return show_value(constant.value, constant.unit, 10)


def articles(rules: RuleSet) -> Iterator[Article]:
    """Each part of a rule set in words, with every overlay laid over its base."""
    heading = rules.heading
    yield Article(
        Text("Rule set"),
        "",
        _terms(
            (Text("id"), heading.id),
            (_TITLE, heading.title),
            (Text("edition"), heading.edition),
            (Text("source"), heading.source),
            (Text("standing"), heading.standing),
            (Text("in force from"), heading.in_force.start),
            (Text("until"), heading.in_force.until),
            (Text("for vessels"), heading.keel_laid.described),
            (Text("extends"), rules.merged.chain[-2] if heading.extends else None),
            (Text("succeeds"), rules.merged.chain[-2] if heading.succeeds else None),
            (Text("selection"), rules.selection),
            (Text("supplement"), Text("yes") if rules.is_supplement else None),
            (Text("applies if"), rules.applies),
            (Text("runs with"), ", ".join(sorted(rules.runs_with)) if rules.merged.inherited("runs_with") else None),
            (Text("for each"), rules.for_each),
        ),
    )
    for replaced in rules.replacements:
        terms = _terms((Text("checks"), ", ".join(replaced.checks)), (Text("when"), replaced.when))
        yield Article(Text("Replaces"), replaced.rule_set, terms)
    if rules.flooding:
        yield Article(Text("Damages"), "", _terms(*((verbatim(key), each) for key, each in rules.flooding.items())))
    for name, formulas in rules.breaches.items():
        breach = rules.merged.breaches[name].entry
        keyed = ((verbatim(key), each) for key, each in {"through": breach.through, **formulas}.items())
        marked = (Text("cites"), breach.cite), (_PROVENANCE, PROVENANCES.get(breach.provenance or ""))
        yield Article(Text("Breach"), name, _terms((_TITLE, breach.title), *keyed, *marked))
    yield from (_check(Text("Check"), check) for check in rules.checks)
    yield from (_check(Text("Precondition"), check) for check in rules.preconditions)
    for kind, remarks in (
        (Text("Restriction"), rules.restrictions),
        (Text("Note"), rules.notes),
        (Text("Not assessed"), rules.not_assessed),
        (Text("Prescribed"), rules.prescribed),
    ):
        for each in remarks:
            terms = _terms((Text("when"), each.when), (Text("text"), each.text), (Text("requires"), each.require))
            yield Article(kind, each.id, terms)
    for name, item in rules.inputs.items():
        entry = rules.merged.inputs[name].entry
        if isinstance(item.reader, Scalar):
            kinds = [(Text("kind"), _kind(item.reader, entry))]
        else:
            fields = fields_of(item.reader)
            kinds = [
                (Text("column {name}", name=column), _kind(fields[column].scalar, about))
                for column, about in (entry.columns or {}).items()
            ]
        yield Article(Text("Input"), name, _terms((_TITLE, _own(item.title, name)), *kinds))
    for name, parameter in rules.parameters.items():
        pairs = (_TITLE, _own(parameter.title, name)), (_VALUE, _constant(parameter.constant))
        yield Article(
            Text("Parameter"), name, _terms(*pairs, (_PROVENANCE, PROVENANCES.get(parameter.provenance or "")))
        )
    yield from (Article(Text("Table"), name, _table(placed.entry)) for name, placed in rules.merged.tables.items())
    for name, let in rules.lets.items():
        yield Article(Text("Figure"), name, _terms((_TITLE, _own(let.title, name)), (_VALUE, let.formula)))


def _own(title: Text, name: str) -> Text | None:
    return None if title == name else title


def _kind(reader: Scalar | None, entry: ValueEntry) -> str:
    if isinstance(reader, Measure):
        bounds = ((Text("from {bound:g}"), reader.least), (Text("to {bound:g}"), reader.most))
        return join("; ", [reader.description, *(word.fill(bound=at) for word, at in bounds if abs(at) < 1e12)])
    return ", ".join(reader.options) if isinstance(reader, Choice) else str(entry.type)


def _check(kind: Text, check: Check) -> Article:
    terms = _terms(
        (_TITLE, _own(check.title, check.id)),
        (Text("cites"), check.cite),
        (Text("for each"), check.subject if check.subject == PART else None),
        (Text("applies if"), check.applies),
        (_VALUE if check.limits else Text("requires"), check.value),
        *((_LIMITS[key, check.exclusive], limit) for key, limit in check.limits.items()),
        (Text("guards"), ", ".join(check.guards) if check.guards else None),
        (Text("remedy"), check.remedy.text if check.remedy else None),
        (_PROVENANCE, PROVENANCES.get(check.provenance or "")),
    )
    return Article(kind, check.id, terms)


def _table(table: TableEntry) -> Terms:
    rows: list[tuple[str | None, Constant]] = [(_constant(key), value) for key, value in (table.points or {}).items()]
    rows += (table.keys or {}).items()
    return _terms(
        (_TITLE, table.title),
        *((join(" ", [Text("at"), key or ""]), _constant(value)) for key, value in rows),
        (Text("past the ends"), table.ends),
        (_PROVENANCE, PROVENANCES.get(table.provenance or "")),
    )


class Change(NamedTuple):
    """One difference between two rule sets.

    `term` is None where a whole article was added or removed. `affects` names the checks that use it.
    """

    kind: str
    name: str
    term: str | None
    old: str | None
    new: str | None
    affects: tuple[str, ...]


def changes(old: RuleSet, new: RuleSet) -> Iterator[Change]:
    """Each thing that differs between two rule sets."""
    before, after = ({(article.kind, article.name): article.terms for article in articles(r)} for r in (old, new))
    for kind, name in before | after:
        users = (check.id for rules in (old, new) for check in rules.checks if {name, f"declared.{name}"} & check.uses)
        affects = tuple(dict.fromkeys(users)) if kind in ("Input", "Parameter", "Table", "Figure") else ()
        was, now = before.get((kind, name)), after.get((kind, name))
        if was is None or now is None:
            whole = join("; ", (join(": ", term) for term in (was or now or {}).items()))
            yield Change(kind, name, None, None if was is None else whole, None if now is None else whole, affects)
            continue
        same = kind == "Parameter" and old.parameters[name].constant.value == new.parameters[name].constant.value
        for term in was | now:
            a, b = was.get(term), now.get(term)
            if a != b and not (same and term == _VALUE):
                yield Change(kind, name, term, a, b, () if term in (_TITLE, _PROVENANCE) else affects)
            elif a and b and a == b:
                yield from _changed_versions(kind, name, term, a, b)


def _changed_versions(kind: str, name: str, term: Text, old: Text, new: Text) -> Iterator[Change]:
    """Each translation that has changed while the English has not."""
    for language in dict.fromkeys([*versions_of(old), *versions_of(new)]):
        was, now = (versions_of(text).get(language, str(text)) for text in (old, new))
        if was != now:
            in_language = Text("{term} in {language}", term=term, language=say(ENGLISH_NAME, language))
            yield Change(kind, name, in_language, was, now, ())
