"""How far one input of a record can go: the values at which the whole record passes, and the checks that end them."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Literal

from keelmark.core import progress, units
from keelmark.core.errors import InputError, refusal
from keelmark.core.translation import Text, join, verbatim
from keelmark.engine.editing import Input, edited
from keelmark.engine.judging import BADNESS
from keelmark.engine.result import CheckResult, Note, Result, Verdict
from keelmark.facts.exhibits import Axis, Chart, Guide, Series
from keelmark.facts.record import Record
from keelmark.reading.tree import path_of

FORMAT = "keelmark-variation/1"
_STEPS, _MOST_WHOLE = 12, 30  # of the first scan; and of whole numbers that are all tried
_MOST_HALVINGS = 30


@dataclass(frozen=True)
class Trial:
    """The verdict at one value. If it is no pass, `check` is the first of the worst, as `rule-set/check`."""

    value: float
    verdict: Verdict | Literal["refused"]
    check: str | None = None
    subject: str | None = None
    reason: str | None = None


@dataclass(frozen=True)
class Passing:
    """A stretch of values that pass. `below` and `above` are the trials just outside; None where the search ended."""

    least: float
    greatest: float
    below: Trial | None
    above: Trial | None
    restrictions: tuple[Note, ...]


@dataclass(frozen=True)
class Variation:
    """What came of varying an input. Values are in its own `unit`; `value` is the record's.

    `aliases` are the places that change with it, through a YAML anchor. `files` are the tables that change.
    """

    input: str
    unit: str
    value: float
    in_proportion: tuple[str, ...]
    aliases: tuple[str, ...]
    files: tuple[str, ...]
    passing: tuple[Passing, ...]
    trials: tuple[Trial, ...]


class Search:
    """Varies the first of the `inputs`, and the others in proportion to it. Each value is judged in full."""

    def __init__(self, record: Record, inputs: Sequence[Input], judge: Callable[[Record], Result]) -> None:
        self._record, self._inputs, self._judge, self.input = record, inputs, judge, inputs[0]
        self._results: dict[float, Result | InputError] = {self.input.value: judge(record)}
        if len(inputs) > 1 and not self.input.value:
            raise refusal(Text("{path} is zero, so nothing can go in proportion to it.", path=self.input.path))
        if len({(each.row, frozenset((each.keys, *each.aliases))) for each in inputs}) < len(inputs):
            raise refusal(Text("an input is named twice. Keep one."))
        if counts := [each.path for each in inputs[1:] if self._is_count(each)]:
            raise refusal(Text("{path} is a whole number, so it cannot go in proportion.", path=counts[0]))
        self.is_whole = self._is_count(self.input)

    def _is_count(self, own: Input) -> bool:
        """A count takes no fraction, wherever it is declared."""
        halves = (self._judged([(own, own.value + half)]) for half in (0.5, -0.5))
        return own.value.is_integer() and not own.unit and all(isinstance(each, InputError) for each in halves)

    def _judged(self, values: Sequence[tuple[Input, float]]) -> Result | InputError:
        try:
            return self._judge(edited(self._record, values))
        except InputError as error:
            return error

    def _passes(self, value: float) -> bool:
        if value not in self._results:
            others = [(each, each.value * value / self.input.value) for each in self._inputs[1:]]
            quiet = progress.listener.set(None)
            try:
                self._results[value] = self._judged([(self.input, value), *others])
            finally:
                progress.listener.reset(quiet)
        return self._trial(value).verdict == "pass"

    def usual_range(self) -> tuple[float, float]:
        """From half to twice the record's value; a small count from 0 to 12 or more."""
        value = self.input.value
        if self.is_whole and value <= _STEPS:
            return 0.0, max(float(_STEPS), 2 * value)
        if not value:
            raise refusal(Text("{path} is zero. Give the values to try with --between.", path=self.input.path))
        return min(value / 2, 2 * value), max(value / 2, 2 * value)

    def run(self, low: float, high: float) -> Variation:
        """Scans the range, and then closes in on each change of verdict to three digits.

        Each value that is reported has been judged. A stretch that is narrower than a step of the scan can be missed.
        """
        digits = 0 if self.is_whole else 2 - math.floor(math.log10(min(max(abs(low), abs(high)) / 2, high - low)))
        low, high = (math.ceil(low), math.floor(high)) if self.is_whole else (low, high)
        if low > high:
            raise refusal(Text("{path} is a whole number, and --between holds none.", path=self.input.path))
        steps = max(1, int(high - low)) if self.is_whole and high - low <= _MOST_WHOLE else _STEPS
        between = (round(low + (high - low) * step / steps, digits) for step in range(1, steps))
        own = [self.input.value] if low <= self.input.value <= high else []
        scan = sorted({float(value) for value in (low, *between, high, *own)})
        doing = Text("Varying {path}", path=self.input.path)
        changes = [
            pair for pair in progress.counting(list(pairwise(scan)), doing) if len(set(map(self._passes, pair))) > 1
        ]
        self._passes(scan[0])
        for one, other in progress.counting(changes, doing):
            self._close_in(one, other, digits)
        trials = [self._trial(value) for value in sorted(self._results) if scan[0] <= value <= scan[-1]]
        paths = tuple(each.path for each in self._inputs[1:])
        aliases = tuple(path_of(*keys) for each in self._inputs for keys in each.aliases)
        files = tuple(dict.fromkeys(each.row.file for each in self._inputs if each.row))
        return Variation(
            self.input.path,
            self.input.unit,
            self.input.value,
            paths,
            aliases,
            files,
            self._passing(trials),
            tuple(trials),
        )

    def _close_in(self, low: float, high: float, digits: int) -> None:
        for _ in range(_MOST_HALVINGS):
            own = 0 if self.is_whole else max(digits, 2 - math.floor(math.log10(max(abs(low), abs(high)))))
            if not low < (middle := round((low + high) / 2, own)) < high:
                return
            low, high = (middle, high) if self._passes(middle) == self._passes(low) else (low, middle)

    def _trial(self, value: float) -> Trial:
        if isinstance(result := self._results[value], InputError):
            return Trial(value, "refused", reason=result.problems[0].described)
        if result.verdict == "pass" or (worst := _worst(result)) is None:
            return Trial(value, result.verdict, reason=result.reason)
        return Trial(value, result.verdict, f"{worst.rule_set}/{worst.id}", worst.subject, worst.reason)

    def _passing(self, trials: list[Trial]) -> tuple[Passing, ...]:
        found = []
        for passes, group in groupby(range(len(trials)), lambda index: trials[index].verdict == "pass"):
            if not passes:
                continue
            indices = list(group)
            first, last = indices[0], indices[-1]
            below, above = trials[first - 1] if first else None, trials[last + 1] if last + 1 < len(trials) else None
            # Those at an end that a check sets, since that is the value which will be used.
            ends = [index for index, past in ((first, below), (last, above)) if past and past.verdict == "fail"]
            results = (self._results[trials[index].value] for index in ends or [last])
            notes = (note for each in results if isinstance(each, Result) for note in each.restrictions)
            found.append(Passing(trials[first].value, trials[last].value, below, above, tuple(dict.fromkeys(notes))))
        return tuple(found)

    def charts(self, variation: Variation) -> list[Chart]:
        """For each check that ends a stretch of passes: its value and its limit against the input."""
        ends = [each for stretch in variation.passing for each in (stretch.below, stretch.above) if each]
        wanted = dict.fromkeys(
            (each.check, each.subject) for each in (*ends, *variation.trials) if each.verdict == "fail"
        )
        size = units.unit(self.input.unit).size
        x = Axis(verbatim(self.input.path[-60:]), None if self.is_whole else self.input.unit)
        guides = [
            Guide(units.show(value * size, self.input.unit, 6), value * size)
            for stretch in variation.passing
            for value, past in ((stretch.least, stretch.below), (stretch.greatest, stretch.above))
            if past
        ]
        found = []
        for name, subject in list(wanted)[: max(1, sum(each.verdict == "fail" for each in ends))]:
            results = ((trial.value * size, self._results[trial.value]) for trial in variation.trials)
            checks = [
                (at, check)
                for at, result in results
                if isinstance(result, Result)
                for check in result.checks
                if (f"{check.rule_set}/{check.id}", check.subject) == (name, subject) and isinstance(check.value, float)
            ]
            found += [_chart(x, checks, guides)] if checks else []
        passes = [(trial.value * size, float(trial.verdict == "pass")) for trial in variation.trials]
        title = Text("1 where the record passes")
        return found or [Chart(title, x, Axis(Text("Verdict")), [Series("", passes, "dots")], verticals=guides)]


def _worst(result: Result) -> CheckResult | None:
    unmet = (check for check in result.checks if check.verdict in ("fail", "undetermined"))
    return min(unmet, key=lambda check: BADNESS[check.verdict], default=None)


def _chart(x: Axis, checks: Sequence[tuple[float, CheckResult]], guides: Sequence[Guide]) -> Chart:
    first = checks[0][1]
    size = units.unit(first.unit).size

    def points(key: str) -> list[tuple[float, float]]:
        return [(at, figure * size) for at, check in checks if (figure := getattr(check, key)) is not None]

    lines = [Series(Text("value"), points("value")), Series("", points("value"), "dots")]
    lines += [Series(Text("limit"), points(key), "dashed") for key in ("at_least", "at_most") if points(key)]
    title = join(": ", [first.subject, first.title])
    return Chart(title, x, Axis(verbatim(first.id), first.unit), lines, verticals=guides)
