"""`keelmark rules diff` and `keelmark rules impact` compare two versions of the rules."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from keelmark.cli import fleet, options
from keelmark.cli.options import Format
from keelmark.cli.terminal import STYLES, Page, Screen
from keelmark.core import units
from keelmark.core.errors import Problem
from keelmark.core.translation import ENGLISH, Text, join
from keelmark.engine.result import VERDICT_WORDS

if TYPE_CHECKING:
    from collections.abc import Iterator

    from keelmark.engine.impact import CheckImpact, ComparedRules
    from keelmark.rulesets.compiled import RuleSet
    from keelmark.rulesets.drafts import Draft
    from keelmark.rulesets.prose import Change

Old = Annotated[str, typer.Argument(metavar="OLD", help="A folder, a file, an id, id/edition, or `shipped`.")]
New = Annotated[str, typer.Argument(metavar="NEW", help="Likewise.")]
_HEADINGS = (
    "record",
    "vessel",
    "old",
    "new",
    "rule_set",
    "subject",
    "check",
    "old_check",
    "new_check",
    "old_margin",
    "new_margin",
    "unit",
)


def diff(
    old: Old,
    new: New,
    rules_dirs: options.RulesDirs = None,
    output_format: options.TextOrJsonOption = options.TextOrJson.TEXT,
    lang: options.LangOption = ENGLISH,
) -> None:
    """Say what has changed, in the rules' own terms. Of a folder, each set's latest edition is taken."""
    from keelmark.rulesets.drafts import sound_draft
    from keelmark.rulesets.prose import Change, changes

    drafts = [sound_draft(reference, rules_dirs or [], date.today()) for reference in (old, new)]
    found: dict[tuple[str, str | None, str | None], list[Change]] = {}
    for name, before, after in _pairs(*drafts):
        key = name, str(before.edition) if before else None, str(after.edition) if after else None
        own = changes(before, after) if before and after else [Change(Text("Rule set"), name, None, *key[1:], ())]
        found[key] = list(dict.fromkeys([*found.get(key, ()), *own]))
    if output_format is options.TextOrJson.JSON:
        listed = [
            {"rule_set": name, **change._asdict()}
            for (name, *_), own_changes in found.items()
            for change in own_changes
        ]
        print(json.dumps({"format": "keelmark-rule-diff/1", "changes": listed}))
        return
    page = Page()
    for (_, *editions), own_changes in found.items():
        if own_changes:
            page.line(join(" → ", [edition or Text("nothing") for edition in editions]), "bold")
        for change in own_changes:
            page.line(_change_in_words(change), indent=2)
    if not any(found.values()):
        page.line(Text("The rules are the same."))


def _pairs(old: "Draft", new: "Draft") -> "Iterator[tuple[str, RuleSet | None, RuleSet | None]]":
    """Each rule set as it was and as it is, for each period of keel laying."""
    if len(old.editions) == len(new.editions) == 1:
        (before,), (after,) = old.editions, new.editions
        yield after.id, old.library.at_its_time(before), new.library.at_its_time(after)
        return

    def compiled(draft: "Draft", name: str, keel: date) -> "RuleSet | None":
        # A folder is laid over the shipped rules, so a set that it lacks is that of the layers under it.
        under = {edition.id: edition for edition, _ in draft.library.for_vessel(date.today(), keel, keel)}
        edition = (under | draft.latest(keel)).get(name)
        return draft.library.compiled(edition, edition.nearest_day, keel) if edition else None

    for keel in sorted({*old.library.keel_periods, *new.library.keel_periods}, reverse=True):
        was, now = old.latest(keel), new.latest(keel)
        pairs = [(*was, *now)] if len(was) == len(now) == 1 else [(name, name) for name in was | now]
        yield from ((name, compiled(old, earlier, keel), compiled(new, name, keel)) for earlier, name in pairs)


def _change_in_words(change: "Change") -> Text:
    what, absent = join(" ", filter(None, [change.kind, change.name])), Text("not given")
    if change.term is not None:
        words = Text(
            "{what}, {term}: {old} → {new}",
            what=what,
            term=change.term,
            old=change.old or absent,
            new=change.new or absent,
        )
    elif change.old is None:
        words = Text("{what} is added: {new}", what=what, new=change.new)
    else:
        words = Text("{what} is removed: {old}", what=what, old=change.old)
    return (
        Text("{change}  (used by {checks})", change=words, checks=", ".join(change.affects))
        if change.affects
        else words
    )


@cache
def _sides(old: str, new: str, choice: options.Choice) -> "tuple[ComparedRules, ComparedRules]":
    """A draft is judged as if it were in force. With --as-of, a folder's editions go by their dates instead."""
    from keelmark.engine.impact import ComparedRules
    from keelmark.rulesets.drafts import sound_draft

    day = choice.as_of or date.today()
    drafts, sides = [sound_draft(reference, choice.folders, day) for reference in (old, new)], []
    for reference, draft, other in zip((old, new), drafts, drafts[::-1], strict=True):
        single = len(draft.editions) == 1
        forced = draft.all_latest if single or not (choice.as_of or reference == "shipped") else []
        library = draft.library.forcing(forced, other.library.editions)
        # An alternative set runs only when named, and two sets of different names can only be compared on their own.
        alone = single and (
            (len(other.editions) == 1 and other.editions[0].id != draft.editions[0].id)
            or all(d.library.at_its_time(d.editions[0]).selection == "named" for d in drafts if len(d.editions) == 1)
        )
        sides.append(ComparedRules(library, choice.named or ([draft.editions[0].id] if alone else []), choice.as_of))
    for side in sides:
        for name in side.named:
            side.library.named(name, day)
    return sides[0], sides[1]


@dataclass(frozen=True)
class _Comparing:
    old: str
    new: str
    choice: options.Choice
    output_format: Format
    screen: Screen

    def __call__(self, path: Path) -> fleet.Outcome:
        from keelmark.cli import summary
        from keelmark.engine.impact import impact
        from keelmark.engine.records import record_at
        from keelmark.engine.result import plain

        found = impact(record_at(path), *_sides(self.old, self.new, self.choice))
        if found.old == found.new:
            fewer = any(check.new in (None, "not_applicable") for check in found.checks)
            return fleet.Outcome(Text("unchanged, but with fewer checks") if fewer else Text("unchanged"))
        change = join(" → ", [VERDICT_WORDS[found.old], VERDICT_WORDS[found.new]])
        if self.output_format is Format.JSON:
            output = json.dumps({"format": "keelmark-impact/1", "record": str(path), **plain(found)}) + "\n"
        elif self.output_format is Format.CSV:
            rows = (
                [c.rule_set, c.subject, c.id, c.old, c.new, c.old_margin, c.new_margin, c.unit] for c in found.checks
            )
            output = "".join(summary.line([path, found.vessel, found.old, found.new, *row]) for row in rows)
        else:
            page = Page(self.screen)
            page.line(join("  ", [change, found.vessel, f"({path})"]), STYLES[found.new])
            for check in found.checks:
                page.line(join(": ", [check.subject, f"{check.rule_set}/{check.id}", _in_words(check)]), indent=2)
            output = page.text
        return fleet.Outcome(change, output)

    def refused(self, path: Path, verdict: str, problems: Sequence[Problem]) -> str:
        return ""


def _in_words(check: "CheckImpact") -> Text:
    def side(verdict: str | None, margin: float | None) -> Text:
        word = VERDICT_WORDS[verdict] if verdict else Text("no such check")
        if margin is None:
            return word
        amount = units.with_unit(units.numeral(margin, significant=5), check.unit)
        return Text("{verdict}, margin {margin}", verdict=word, margin=join("", ["+" if margin > 0 else "", amount]))

    return join(" → ", [side(check.old, check.old_margin), side(check.new, check.new_margin)])


def impact(
    old: Old,
    new: New,
    records: options.RecordPaths,
    named: options.Named = None,
    rules_dirs: options.RulesDirs = None,
    as_of: options.AsOf = None,
    output_format: Annotated[Format, typer.Option("--format")] = Format.TEXT,
    jobs: options.Jobs = None,
    lang: options.LangOption = ENGLISH,
) -> None:
    """List the vessels whose verdict NEW would change, and by which check and margin.

    Both are taken to be in force, whatever their dates.
    """
    from keelmark.cli import summary

    paths, choice = fleet.records_in(records), options.Choice.of(named, rules_dirs, as_of)
    _sides.cache_clear()
    _sides(old, new, choice)
    if output_format is Format.CSV:
        print(summary.line(_HEADINGS), end="")
    counts = fleet.run(_Comparing(old, new, choice, output_format, Screen.of_stdout()), paths, jobs)
    fleet.tally(counts)
    raise typer.Exit(fleet.exit_code(counts))
