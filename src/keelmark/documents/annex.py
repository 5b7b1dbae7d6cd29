"""The annex as plain data for the templates: a chapter for each subject, and the rules' own figures."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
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
from keelmark.engine.display import by_text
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
        self._language = language
        self._titles = {name: item.title for c in assessment.candidates for name, item in c.rules.inputs.items()}
        self.record = self._stated(assessment.record.contents, ())
        drawers = [subject.drawings for subject in catalogue().subjects if subject.drawings and files]
        self.drawings = [draw(chart, language) for drawings in drawers for chart in drawings(assessment.dossier)]
        self.chapters = [c for subject in assessment.subjects if (c := self._chapter(subject)).parts]
        self.constants = [
            found for c in assessment.sources if (found := _constants(c.rules)).parameters or found.sheets
        ]
        in_chapters = {check for chapter in self.chapters for part in chapter.parts for check in part.checks}
        self.other_checks = [c for c in result.checks if c not in in_chapters and c.verdict != "not_applicable"]
        in_chapter_notes = {note for chapter in self.chapters for note in chapter.notes}
        # What concerns the assessment as a whole goes on the first page.
        self.remarks = [note for note in result.notes if not note.subject]
        self.other_notes = [note for note in result.notes if note not in in_chapter_notes and note not in self.remarks]
        self.restrictions = [(self._named(names), text) for text, names in by_text(result.restrictions).items()]
        kinds = dict.fromkeys(subject.title for subject in assessment.subjects if subject.kind != VESSEL)
        self.subjects = [(kind, "; ".join(c.name for c in self.chapters if c.kind == kind)) for kind in kinds]
        self.not_assessed: dict[str | None, list[RuleSetInfo]] = {}
        for rules in result.not_assessed:
            self.not_assessed.setdefault(rules.reason, []).append(rules)
        self.not_read = {run.rules.id for _, run in assessment.runs if any(map(run.marked, NOT_READ))}

    @property
    def lines_in_front(self) -> int:
        """About how many lines the rule sets, restrictions and remarks take on the first page."""
        result = self._assessment.result
        texts = [f"{names} {say(text, self._language)}" for names, text in self.restrictions]
        texts += [say(note.text, self._language) for note in self.remarks] + [names for _, names in self.subjects]
        return 3 * len(result.rule_sets) + len(result.not_assessed) + sum(len(text) // 80 + 1 for text in texts)

    def _stated(self, section: Section, keys: tuple[Key, ...]) -> list[Stated]:
        read = self._assessment.dossier.shared(declared_tables)
        tables = {str(at[-1]): table for at, ways in read.items() if at[:-2] == keys for table in ways.values()}
        return list(stated(section, self._titles, files=self._files, tables=tables))

    def _named(self, subjects: list[str]) -> str:
        """The subjects of a restriction; none if it holds for the vessel, or for every one of several subjects."""
        everything = len(subjects) > 1 and set(subjects) == {chapter.name for chapter in self.chapters}
        return "" if everything or VESSEL in subjects else "; ".join(subjects)

    def _chapter(self, subject: Facts[Any]) -> Chapter:
        runs, result = self._assessment.runs_on(subject), self._assessment.result
        exhibits, whole = _exhibits(subject), subject.kind == VESSEL
        return Chapter(
            subject.title,
            result.vessel.name if whole else subject.name,
            overall([verdict for run in runs for verdict in run.verdicts]),
            [] if whole else self._stated(subject.section, subject.keys),
            self._assessment.facts(subject),
            [draw_plan(exhibit, self._language) for exhibit in exhibits if isinstance(exhibit, Plan) and self._files],
            [sheet(exhibit) for exhibit in exhibits if isinstance(exhibit, Listing)],
            [draw(_with_limits(exhibit, runs), self._language) for exhibit in exhibits if isinstance(exhibit, Chart)],
            [_part(run, self._language) for run in runs if set(run.verdicts) != {"not_applicable"} or len(runs) == 1],
            [note for note in result.notes if note.subject == subject.name],
        )


def _exhibits(subject: Facts[Any]) -> list[Exhibit]:
    """The subject's own tables and charts, up to the first that lacks an input. An empty chart is left out."""
    found: list[Exhibit] = []
    if exhibits_of := catalogue().annex.get(type(subject)):
        with suppress(UnavailableError):
            found.extend(exhibits_of(subject))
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
    charts = (rule_chart(wanted, scope) for wanted in rules.charts if run.is_whole)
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
