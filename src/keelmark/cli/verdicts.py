"""A result as a surveyor reads it in a terminal: the verdict first, then each check, then why."""

from collections.abc import Mapping, Sequence
from itertools import groupby

from keelmark.cli.terminal import STYLES, Page, right, said
from keelmark.core.translation import Text, counted, in_context, join
from keelmark.engine.assessment import Assessment
from keelmark.engine.display import note_lines, shown, shown_figure
from keelmark.engine.groups import AND_MORE, MOST_NAMED, Group
from keelmark.engine.reporting import answer_figure
from keelmark.engine.result import STANDINGS, VERDICT_WORDS, CheckResult, Note, RuleSetInfo

_WORDS = {
    "pass": in_context("check", "pass"),
    "fail": in_context("check", "FAIL"),
    "undetermined": in_context("check", "UNDETERMINED"),
    "not_applicable": in_context("check", "n/a"),
}
_SIDES = {"port": Text("port"), "starboard": Text("starboard")}


def print_assessment(page: Page, assessment: Assessment, *, explain: bool = False, brief: bool = False) -> None:
    """Print a result. `explain` adds the working of each check; `brief` leaves out the checks that passed."""
    result = assessment.result
    page.line(
        f"{said(VERDICT_WORDS[result.verdict]).upper()}  {result.vessel.name}  ({assessment.record.files[0].label})",
        STYLES[result.verdict],
    )
    if brief:
        _print_briefly(page, assessment)
        return
    passed = sum(check.verdict == "pass" for check in result.checks)
    page.line(result.reason or counted("{count} check passed.", "All {count} checks passed.", passed))
    if result.as_of != result.date:
        page.line(Text("Judged by the rules in force on {as_of}.", as_of=result.as_of))
    own_checks = (check for check in result.checks if not check.part_of)
    editions = {rules.id: rules for rules in (*result.rule_sets, *result.not_assessed)}
    for (name, subject), group in groupby(own_checks, lambda check: (check.rule_set, check.subject)):
        checks = [check for check in group if explain or check.verdict != "not_applicable"]
        if checks:
            page.line()
            page.line(join(": ", [subject, describe(editions[name])]), "bold")
            _print_checks(page, checks)
        if explain:
            own = [check for check in result.preconditions if (check.rule_set, check.subject) == (name, subject)]
            _print_working(page, assessment, name, subject, [*own, *checks])
    for parts in assessment.groups:
        _print_group(page, parts, describe(editions[parts.rules.id]), explain=explain)
    if explain:
        _print_facts(page, assessment)
    else:
        _print_summaries(page, assessment)
        _print_searches(page, assessment)
    print_notes(page, Text("Restrictions"), result.restrictions)
    print_not_assessed(page, result.not_assessed)
    print_notes(page, Text("Notes and assumptions"), result.notes)


def _print_group(page: Page, group: Group, rules: Text, *, explain: bool) -> None:
    """Print how many parts, such as damages, were judged; the one that governs each check; and those that fail."""
    governing = [each for each in group.governing if explain or each.check.verdict != "not_applicable"]
    page.line()
    page.line(join(": ", [group.whole.name, rules]), "bold")
    page.line(group.tally, indent=2)
    _print_checks(page, [each.check for each in governing], {each.check.id: each.label for each in governing})
    if explain:
        page.line(Text("working"), "dim", indent=2)
        for check in (each.check for each in governing):
            page.line(join(": ", [check.id, check.formula or ""]), indent=4)
    if len(group.runs) > 1 and group.unmet:
        page.line(Text("Not passed, the worst first"), "bold", indent=2)
        rows = [
            (_WORDS[checks[0].verdict], part.label, ", ".join(check.id for check in checks))
            for part, checks in group.unmet[:MOST_NAMED]
        ]
        page.table([Text("verdict"), group.kind.heading, Text("check")], rows, indent=2)
    if len(group.unmet) > MOST_NAMED:
        page.line(AND_MORE.fill(count=len(group.unmet) - MOST_NAMED), indent=2)


def _print_summaries(page: Page, assessment: Assessment) -> None:
    """Print the main figures of each subject. A forgotten weight shows in them before it shows in any check."""
    found = {(f.subject, f.name): shown_figure(f) for f in assessment.result.figures if not f.rule_set}
    for kind in dict.fromkeys(type(subject) for subject in assessment.subjects if subject.summary):
        *_, last = kind.summary
        names = [each.name for each in assessment.subjects if type(each) is kind and (each.name, last) in found]
        if names:
            page.line()
            rows = [(name, *(found.get((name, fact), "") for fact in kind.summary)) for name in names]
            page.table([kind.heading, *map(right, kind.summary.values())], rows)


def _print_searches(page: Page, assessment: Assessment) -> None:
    answered = [(subject, found.answers) for subject, found in assessment.searched.items() if found.answers]
    for kind, group in groupby(answered, lambda item: type(item[0])):
        own = list(group)
        main, *others = own[0][1]
        page.line()
        page.line(main.title, "bold")
        rows = [(s.name, *(shown_figure(answer_figure(s.name, answer)) for answer in answers)) for s, answers in own]
        page.table([kind.heading, right(main.heading), *(other.heading for other in others)], rows, indent=2)


def _print_briefly(page: Page, assessment: Assessment) -> None:
    result = assessment.result
    governing = (each.check for group in assessment.groups for each in group.governing)
    checks = (*(check for check in result.checks if not check.part_of), *governing)
    for check in (check for check in checks if check.verdict in ("fail", "undetermined")):
        name = f"{check.subject}: {check.rule_set}/{check.id}:"
        page.line(join(" ", [_WORDS[check.verdict], name, check.reason or ""]), indent=2)
    remarks = note_lines([*result.restrictions, *(note for note in result.notes if not note.subject)])
    answers = [answer_figure(s.name, found.answers[0]) for s, found in assessment.searched.items() if found.answers]
    limits = [join(": ", [answer.subject, answer.title, shown_figure(answer)]) for answer in answers]
    unassessed = (
        [Text("Not assessed: {names}.", names=", ".join(rules.id for rules in result.not_assessed))]
        if result.not_assessed
        else []
    )
    for remark in [*([] if result.checks else [result.reason or ""]), *remarks, *limits, *unassessed]:
        page.line(remark, indent=2)


def describe(rules: RuleSetInfo) -> Text:
    """A rule set's title, with its id, edition and standing."""
    words = Text("{title} ({id}, edition {edition}, {standing})")
    return words.fill(title=rules.title, id=rules.id, edition=rules.edition, standing=STANDINGS[rules.standing])


def _print_checks(page: Page, checks: Sequence[CheckResult], governing: Mapping[str, str] | None = None) -> None:
    rows = [
        (
            page.styled(_WORDS[check.verdict], STYLES[check.verdict]),
            check.id,
            *shown(check),
            check.cite or "",
            _SIDES.get(check.side or "", ""),
        )
        for check in checks
    ]
    sided = any(check.side for check in checks)
    headings = [
        Text("verdict"),
        Text("check"),
        right(Text("value")),
        right(Text("limit")),
        right(Text("margin")),
        Text("clause"),
        Text("side"),
    ][: 7 if sided else 6]
    shown_rows = [row[: len(headings)] for row in rows]
    if governing:
        headings.append(Text("governed by"))
        shown_rows = [(*row, governing[check.id]) for row, check in zip(shown_rows, checks, strict=True)]
    page.table(headings, shown_rows, indent=2)
    reasons: dict[str, list[CheckResult]] = {}
    for check in checks:
        if check.reason:
            reasons.setdefault(check.reason, []).append(check)
    for reason, alike in reasons.items():
        names = (
            Text("{id} ({title})", id=alike[0].id, title=alike[0].title)
            if len(alike) == 1
            else ", ".join(check.id for check in alike)
        )
        page.line(join(": ", [names, reason]), indent=4)


def _print_working(page: Page, assessment: Assessment, name: str, subject: str, checks: Sequence[CheckResult]) -> None:
    lines = [join(": ", [check.id, check.formula]) for check in checks if check.formula]
    for _, run in assessment.runs:
        if (run.rules.id, run.subject) == (name, subject):
            lines = [working for _, working in run.working()] + lines
    if lines:
        page.line(Text("working"), "dim", indent=2)
    for line in lines:
        page.line(line, indent=4)


def _print_facts(page: Page, assessment: Assessment) -> None:
    from keelmark.documents.authority import shipped_wording  # a plain `check` does not need the documents

    for subject in assessment.subjects:
        if facts := assessment.facts(subject):
            page.line()
            page.line(Text("{name}: main figures", name=subject.name), "bold")
            rows = [
                (
                    fact.name,
                    shown_figure(fact),
                    shipped_wording().get(f"origin_{fact.origin or 'computed'}", fact.origin or ""),
                    fact.title,
                )
                for fact in facts
            ]
            page.table([Text("figure"), right(Text("value")), Text("from"), Text("meaning")], rows, indent=2)


def print_notes(page: Page, title: str, notes: Sequence[Note]) -> None:
    """Print notes or restrictions under a title, each text once."""
    _print_list(page, title, note_lines(notes))


def print_not_assessed(page: Page, sets: Sequence[RuleSetInfo]) -> None:
    """Print the rule sets that were not assessed, each with the reason. Those that are not met come first."""
    for title, unmet in ((Text("Left out, and not met"), True), (Text("Not assessed"), False)):
        own = (rules for rules in sets if bool(rules.verdict) == unmet)
        _print_list(page, title, [join("", [describe(rules), ": ", rules.reason or "", "."]) for rules in own])


def _print_list(page: Page, title: str, lines: Sequence[str]) -> None:
    if lines:
        page.line()
        page.line(title, "bold")
    for line in lines:
        page.line(join(" ", ["-", line]), indent=2)
