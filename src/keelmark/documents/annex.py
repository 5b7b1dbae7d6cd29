"""The annex as plain data for the templates: a chapter for each subject, and the rules' own figures."""

import math
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from itertools import chain
from typing import Any, NamedTuple

from keelmark.core import units
from keelmark.core.translation import ENGLISH, Language, Text, join, say, verbatim
from keelmark.documents.charts import Drawing, draw
from keelmark.documents.inputs import Stated, stated
from keelmark.documents.listings import Sheet, plain_value, sheet
from keelmark.documents.plans import PlanDrawing, draw_plan
from keelmark.documents.rule_charts import rule_chart
from keelmark.engine.assessment import Assessment
from keelmark.engine.declarations import declared_tables
from keelmark.engine.display import VERDICTS, by_text, note_lines
from keelmark.engine.groups import AND_MORE, MOST_NAMED, Group
from keelmark.engine.judging import BADNESS
from keelmark.engine.reporting import check_result
from keelmark.engine.result import CheckResult, Figure, Note, RuleSetInfo, Verdict, overall
from keelmark.engine.run import Run
from keelmark.facts.base import Facts
from keelmark.facts.catalogue import catalogue
from keelmark.facts.exhibits import Axis, Chart, Exhibit, Guide, Listing, Plan
from keelmark.facts.lazy import UnavailableError
from keelmark.facts.sections import VESSEL
from keelmark.reading.model import Section
from keelmark.reading.tree import Key
from keelmark.rulesets.compiled import RuleSet
from keelmark.rulesets.models import RuleFile
from keelmark.rulesets.tables import TableEntry

_MOST_DRAWN = 3  # of the parts, in the subject in which a rule set comes out worst; elsewhere one
NOT_READ = ("predecessor", "secondary", "recalled")


class Part(NamedTuple):
    """One rule set on one subject. `working` has each `let` that was worked out, with its title."""

    heading: RuleFile
    preconditions: list[CheckResult]
    checks: list[CheckResult]
    drawings: list[Drawing]
    working: list[tuple[Text, Text]]


class Chapter(NamedTuple):
    """All that the annex prints about one subject."""

    kind: Text
    name: str
    verdict: Verdict
    stated: list[Stated]
    facts: list[Figure]
    plans: list[PlanDrawing]
    sheets: list[Sheet]
    drawings: list[Drawing]
    parts: list[Part]
    notes: list[Note]


class Constants(NamedTuple):
    """The parameters and tables of one rule set."""

    heading: RuleFile
    parameters: list[tuple[str, Text, Text, str | None]]  # name, title, value, provenance
    sheets: list[Sheet]


class Annex:
    """The contents of the annex. Charts are laid out for labels in this language.

    `files` is false where the record's files are confidential, and nothing may be printed from them.
    """

    def __init__(self, assessment: Assessment, language: Language = ENGLISH, *, files: bool = True) -> None:
        self._assessment, self._files, result = assessment, files, assessment.result
        self._language, self._printed = language, set(assessment.subjects)
        self._titles = {name: item.title for c in assessment.candidates for name, item in c.rules.inputs.items()}
        self.record = self._stated(assessment.record.contents, ())
        drawers = [subject.drawings for subject in catalogue().subjects if subject.drawings and files]
        self.drawings = [draw(chart, language) for drawings in drawers for chart in drawings(assessment.dossier)]
        self.chapters = [c for subject in assessment.subjects if (c := self._chapter(subject)).parts]
        own_names = {chapter.name for chapter in self.chapters} | {group.whole.name for group in assessment.groups}
        self._judged, self._shown = own_names, list[Exhibit]()
        self.chapters += [chapter for group in assessment.groups for chapter in self._on_parts(group)]
        self.constants = [
            found for c in assessment.sources if (found := _constants(c.rules)).parameters or found.sheets
        ]
        in_chapters = {check for chapter in self.chapters for part in chapter.parts for check in part.checks}
        others = (check for check in result.checks if not check.part_of and check.verdict != "not_applicable")
        self.other_checks = [check for check in others if check not in in_chapters]
        in_chapter_notes = {note for chapter in self.chapters for note in chapter.notes}
        # What concerns the assessment as a whole goes on the first page.
        self.remarks = [note for note in result.notes if not note.subject]
        self.other_notes = [note for note in result.notes if note not in in_chapter_notes and note not in self.remarks]
        self.restrictions = [(self._named(names), text) for text, names in by_text(result.restrictions).items()]
        kinds = dict.fromkeys(subject.title for subject in assessment.subjects if subject.kind != VESSEL)
        self.subjects = [(kind, "; ".join(c.name for c in self.chapters if c.kind == kind)) for kind in kinds]
        for kind in dict.fromkeys(group.kind for group in assessment.groups):
            counts = (join("", [g.whole.name, f" ({len(g.runs)})"]) for g in assessment.groups if g.kind is kind)
            self.subjects.append((kind.plural, "; ".join(counts)))
        self.not_assessed: dict[str | None, list[RuleSetInfo]] = {}
        self.not_met = [rules for rules in result.not_assessed if rules.verdict]
        for rules in (each for each in result.not_assessed if not each.verdict):
            self.not_assessed.setdefault(rules.reason, []).append(rules)
        self.not_read = {run.rules.id for run in assessment.telling_runs if any(map(run.marked, NOT_READ))}

    @property
    def restrictions_by_subjects(self) -> dict[str, list[str]]:
        """The restrictions under the subjects that they share, so that many of them fit on the first page."""
        grouped: dict[str, list[str]] = {}
        for names, text in self.restrictions:
            grouped.setdefault(names, []).append(text)
        return grouped

    @cached_property
    def tightest(self) -> list[CheckResult]:
        """Each check once, on the subject where it comes out worst; the worst of them first."""
        worst: dict[tuple[str, str], CheckResult] = {}
        for check in sorted(self._assessment.result.checks, key=_tightness):
            if check.verdict != "not_applicable":
                worst.setdefault((check.rule_set, check.id), check)
        return list(worst.values())

    @property
    def pictures(self) -> tuple[PlanDrawing | None, Drawing | None]:
        """The ship's drawing, and a chart to show in its place. Both are of the subject with the tightest check."""
        worst = [check.part_of or check.subject for check in self.tightest[:1]]
        chapters = sorted(self.chapters, key=lambda chapter: chapter.name not in worst)
        charts = chain.from_iterable(chain(each.drawings, *(part.drawings for part in each.parts)) for each in chapters)
        return next((plan for each in chapters for plan in each.plans), None), next(chain(self.drawings, charts), None)

    @cached_property
    def assumptions(self) -> list[str]:
        """Every note once, after the names of its subjects. What was not judged comes first."""
        gaps = self._assessment.gaps
        return note_lines(sorted(self._assessment.result.notes, key=lambda note: (note not in gaps, not note.subject)))

    @property
    def lines_in_front(self) -> int:
        """About how many lines the rule sets, restrictions and remarks take on the first page."""
        result = self._assessment.result
        texts = [f"{names} {say(text, self._language)}" for names, text in self.restrictions]
        texts += [say(rules.reason, self._language) for rules in self.not_met]
        texts += [say(note.text, self._language) for note in self.remarks] + [names for _, names in self.subjects]
        return 3 * len(result.rule_sets) + len(result.not_assessed) + sum(len(text) // 80 + 1 for text in texts)

    def _stated(self, section: Section, keys: tuple[Key, ...]) -> list[Stated]:
        read = self._assessment.dossier.shared(declared_tables)
        tables = {str(at[-1]): table for at, ways in read.items() if at[:-2] == keys for table in ways.values()}
        return list(stated(section, self._titles, files=self._files, tables=tables))

    def _named(self, subjects: list[str]) -> str:
        """The subjects of a restriction; none if it holds for the vessel, or for every one of several subjects."""
        everything = len(subjects) > 1 and set(subjects) == self._judged
        return "" if everything or VESSEL in subjects else "; ".join(subjects)

    def _chapter(self, subject: Facts[Any]) -> Chapter:
        runs, result = self._assessment.runs_on(subject), self._assessment.result
        whole, verdicts = subject.kind == VESSEL, [verdict for run in runs for verdict in run.verdicts]
        return Chapter(
            subject.title,
            result.vessel.name if whole else subject.name,
            overall([*verdicts, *(group.verdict for group in self._assessment.groups_in(subject))]),
            [] if whole else [*self._stated(subject.section, subject.keys), *self._borrowed(subject)],
            self._assessment.facts(subject),
            *self._laid_out(_exhibits(subject), runs),
            [_part(run, self._language) for run in runs if set(run.verdicts) != {"not_applicable"} or len(runs) == 1],
            [note for note in result.notes if note.subject == subject.name],
        )

    def _borrowed(self, subject: Facts[Any]) -> Iterator[Stated]:
        """What the record says of the subjects that this one takes figures from. Each is printed once."""
        for source, _ in subject.borrows():
            if source not in self._printed:
                self._printed.add(source)
                title = join(": ", [source.title, source.name])
                yield from stated(source.section, self._titles, files=self._files, title=title)

    def _laid_out(
        self, exhibits: list[Exhibit], runs: list[Run]
    ) -> tuple[list[PlanDrawing], list[Sheet], list[Drawing]]:
        return (
            [draw_plan(exhibit, self._language) for exhibit in exhibits if isinstance(exhibit, Plan) and self._files],
            [sheet(exhibit) for exhibit in exhibits if isinstance(exhibit, Listing) and self._files],
            [draw(_with_limits(exhibit, runs), self._language) for exhibit in exhibits if isinstance(exhibit, Chart)],
        )

    def _on_parts(self, group: Group) -> Iterator[Chapter]:
        """A chapter on all parts, such as the damages of a condition, and one on each of the worst."""
        overview: list[Exhibit] = []
        with suppress(UnavailableError):
            overview.extend(group.kind.overview([part for part, _ in group.runs]) if self._files else ())
        overview = [exhibit for exhibit in overview if exhibit not in self._shown]
        self._shown += overview
        checks = [replace(g.check, title=join(": ", filter(None, [g.check.title, g.label]))) for g in group.governing]
        yield Chapter(
            group.kind.plural,
            group.whole.name,
            group.verdict,
            [Stated(group.tally, [], [], [])],
            [],
            *self._laid_out([*_unmet(group), *overview], []),
            [Part(group.rules.heading, [], checks, [], [])],
            [],
        )
        worst_group = min((g for g in self._assessment.groups if g.rules is group.rules), key=lambda g: g.tightness)
        for part, run in group.worst(_MOST_DRAWN if group is worst_group else 1):
            charts = filter(None, (rule_chart(wanted, run.governing) for wanted in run.own.charts))
            if exhibits := [*_exhibits(part), *charts]:
                facts, laid_out = self._assessment.facts(part), self._laid_out(exhibits, [])
                working = [Part(group.rules.heading, [], [], [], steps)] if (steps := run.working()) else []
                yield Chapter(part.title, part.name, overall(run.verdicts), [], facts, *laid_out, working, [])


def _tightness(check: CheckResult) -> tuple[int, float]:
    """Between different checks, a margin counts as a share of its limit. One that is only a bound is not tight."""
    limit = min((abs(each) for each in (check.at_least, check.at_most) if each), default=1.0)
    is_measured = check.margin is not None and not (check.bound and check.verdict == "pass")
    return BADNESS[check.verdict], (check.margin or 0) / limit if is_measured else math.inf


def _unmet(group: Group) -> list[Exhibit]:
    rows = [
        (part.label, VERDICTS[checks[0].verdict], join("; ", [check.title for check in checks]))
        for part, checks in group.unmet[:MOST_NAMED]
    ]
    more = [(AND_MORE.fill(count=len(group.unmet) - MOST_NAMED), "", "")] if len(group.unmet) > MOST_NAMED else []
    columns = [Axis(group.kind.title), Axis(Text("Verdict")), Axis(Text("Checks"))]
    return [Listing(Text("Not passed, the worst first"), columns, [*rows, *more])] if rows else []


def _exhibits(subject: Facts[Any]) -> list[Exhibit]:
    """The subject's own tables and charts, up to the first that lacks an input. An empty chart is left out."""
    found: list[Exhibit] = []
    for owner in subject.in_use:
        if exhibits_of := catalogue().annex.get(type(owner)):
            with suppress(UnavailableError):
                found.extend(exhibits_of(owner))
    return [each for each in found if not isinstance(each, Chart) or any(len(line.points) for line in each.series)]


def _with_limits(chart: Chart, runs: list[Run]) -> Chart:
    assert chart.y.unit is not None
    judged = (judgement for run in runs for judgement in run.judgements)
    guides = [
        Guide(join(" ", [judgement.check.id, units.show(limit.value, chart.y.unit)]), limit.value)
        for judgement in judged
        if chart.limits_of and any(node.value == chart.limits_of for node in judgement.check.value.root.walk())
        for limit in judgement.limits.values()
        if isinstance(limit.value, float) and judgement.check.unit.dimension == units.unit(chart.y.unit).dimension
    ]
    return replace(chart, horizontals=[*chart.horizontals, *sorted(guides, key=lambda guide: guide.at)])


def _part(run: Run, language: Language) -> Part:
    scope, rules = run.governing, run.rules
    charts = (rule_chart(wanted, scope) for wanted in run.own.charts)
    return Part(
        rules.heading,
        [check_result(judgement) for judgement in run.preconditions],
        run.checks,
        [draw(chart, language) for chart in charts if chart],
        run.working(),
    )


def _constants(rules: RuleSet) -> Constants:
    parameters = [
        (name, item.title, _constant(item.constant.value, item.constant.unit), item.provenance)
        for name, item in rules.parameters.items()
    ]
    return Constants(rules.heading, parameters, [table_sheet(name, t.entry) for name, t in rules.merged.tables.items()])


def _constant(value: object, unit: units.Unit) -> Text:
    return units.show(value, unit, 7) if isinstance(value, float) else plain_value(value)


def table_sheet(name: str, table: TableEntry) -> Sheet:
    """A rule file's look-up table, ready to print."""
    keys: Iterable[Any] = table.keys or [point.value for point in table.points or ()]
    key_unit = next(iter(table.points)).unit.symbol if table.points else None
    listing = Listing(
        join(": ", [name, table.title]) if table.title else verbatim(name),
        [Axis(Text("At"), key_unit), Axis(Text("Value"), table.values[0].unit.symbol)],
        [(key, constant.value) for key, constant in zip(keys, table.values, strict=True)],
        across=len(table.values) <= (14 if table.points else 5),
    )
    return sheet(listing)
