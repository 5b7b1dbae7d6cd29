"""Warns when an edition removes or weakens a check, or changes another rule set along with it."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from keelmark.core.errors import InputError, Problem
from keelmark.core.translation import Text
from keelmark.formula.evaluator import Formula
from keelmark.rulesets.compiled import Check, RuleSet
from keelmark.rulesets.editions import Edition
from keelmark.rulesets.library import Rules


def amendment_warnings(library: Rules, editions: Sequence[Edition]) -> Iterator[Problem]:
    """Each check that these editions remove or weaken, and each other rule set that changes with them."""
    for edition in editions:
        if replaced := library.shadowed(edition, edition.nearest_day):
            with suppress(InputError):  # reported as an error
                yield from _between(library.compiled(replaced, edition.nearest_day), library.at_its_time(edition))
                yield from _heirs(library, edition)


def _heirs(library: Rules, edition: Edition) -> Iterator[Problem]:
    day = edition.nearest_day
    if heirs := [e.id for e in library.in_force(day) if e is not edition and edition in library.chain(e, day)]:
        yield Problem(edition.place("id"), Text("also changes {names}, which extend this set.", names=", ".join(heirs)))


def _between(old: RuleSet, new: RuleSet) -> Iterator[Problem]:
    edition, checks = new.edition, {check.id: check for check in new.checks}
    if new.applies and _words(new.applies) != _words(old.applies):
        yield Problem(
            edition.place("applies"),
            Text("a vessel outside this is not judged by {edition} either.", edition=old.edition),
        )
    if new.named_only and not old.named_only:
        yield Problem(
            edition.place("selection"), Text("{edition} no longer runs unless this set is named.", edition=old.edition)
        )
    if dropped := [check.id for check in old.checks if check.id not in checks]:
        message = Text(
            "replaces {edition} without {names}. To keep them, write `extends: {edition}`.",
            edition=old.edition,
            names=", ".join(dropped),
        )
        yield Problem(edition.place("id"), message)
    before, after = _damages(old), _damages(new)
    changed = [key for key, words in before.items() if after.get(key) != words]
    changed += [key for key in after.keys() - before if key.partition(".")[0] in old.breaches or key in new.flooding]
    if changed:
        message = Text("changes how {edition} makes its damages, so fewer or milder ones may be judged: {names}.")
        yield Problem(edition.place("damages"), message.fill(edition=old.edition, names=", ".join(sorted(changed))))
    for was in (check for check in old.checks if check.id in checks):
        for loss in _weakenings(was, checks[was.id]):
            yield Problem(
                new.merged.checks[was.id].place(),
                Text("replaces {id} of {edition}, and {loss}.", id=was.id, edition=old.edition, loss=loss),
            )


def _damages(rules: RuleSet) -> dict[str, list[str]]:
    through = {f"{name}.through": [placed.entry.through] for name, placed in rules.merged.breaches.items()}
    return through | {key: _words(formula) for key, formula in rules.recipe.items()}


def _weakenings(old: Check, new: Check) -> Iterator[Text]:
    if new.applies and _words(new.applies) != _words(old.applies):
        yield Text("leaves no such check where its `applies` is false")
    if _words(new.value) != _words(old.value):
        yield Text("measures something else")
    for key, limit in old.limits.items():
        if key not in new.limits:
            yield Text("has no `{key}`", key=key)
        elif limit.root.kind == new.limits[key].root.kind == "literal":
            change = new.limits[key].root.value - limit.root.value
            if change < 0 if key == "at_least" else change > 0:
                yield Text("is weaker: `{key}` was {limit}", key=key, limit=limit.text)


def _words(formula: Formula | None) -> list[str]:
    return formula.text.split() if formula else []
