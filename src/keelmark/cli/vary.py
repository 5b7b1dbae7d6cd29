"""`keelmark limits --vary` finds how far one input of a record can go."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from keelmark.cli import options
from keelmark.cli.terminal import EXIT_CODES, Page, language, right, said, tell
from keelmark.core import storage
from keelmark.core.errors import first_few, refusal
from keelmark.core.translation import Text, join, with_decimal_mark
from keelmark.engine.result import VERDICT_WORDS, plain

if TYPE_CHECKING:
    from keelmark.engine.varying import Trial, Variation

_MOST_INPUTS = 20


def vary(
    path: Path,
    choice: options.Choice,
    inputs: Sequence[str],
    between: str | None,
    output: Path | None,
    output_format: options.Format,
) -> int:
    """Print the values of the first input at which the record passes. Gives the exit code."""
    from keelmark.cli.summary import line
    from keelmark.engine.assessment import Assessment
    from keelmark.engine.editing import find_input
    from keelmark.engine.records import record_at
    from keelmark.engine.varying import FORMAT, Search, Trial

    ends = sorted(options.numbers(between, "--between", 2)) if between else None
    if (ends and (len(ends) != 2 or ends[1] - ends[0] < 1e-9)) or len(inputs) > _MOST_INPUTS:
        message = Text("--between takes two different numbers, as LOW,HIGH, and --with up to {limit} inputs.")
        raise refusal(message.fill(limit=_MOST_INPUTS - 1))
    record, rules = record_at(path), choice.rules
    search = Search(
        record,
        [find_input(record, each) for each in inputs],
        lambda edited: Assessment(edited, rules, choice.named, choice.as_of).in_brief(),
    )
    found = search.run(*(ends or search.usual_range()))
    if output_format is options.Format.JSON:
        print(json.dumps({"format": FORMAT, **plain(found, language.get())}))
    elif output_format is options.Format.CSV:
        cells = ([each.value, each.verdict, each.check, each.subject, said(each.reason or "")] for each in found.trials)
        print(*map(line, [Trial.__dataclass_fields__, *cells]), sep="", end="")
    else:
        _print(Page(), found)
    if output:
        from keelmark.documents.html import svg

        storage.write_whole(output, svg(search.charts(found), language.get()))
        tell(Text("Wrote {output}.", output=output))
    return (
        0 if found.passing else EXIT_CODES["fail" if {t.verdict for t in found.trials} == {"fail"} else "undetermined"]
    )


def _print(page: Page, found: "Variation") -> None:
    def shown(value: float) -> Text:
        return join(" ", filter(None, [with_decimal_mark(f"{value:.9g}"), found.unit]))

    def verdict(trial: "Trial") -> Text:
        return Text("refused") if trial.verdict == "refused" else VERDICT_WORDS[trial.verdict]

    def past(trial: "Trial | None") -> Text:
        if trial is None:
            return Text("The search ends here; --between goes further.")
        check = Text("{check} in {subject}.", check=trial.check, subject=trial.subject) if trial.check else None
        start = Text("At {value}: {verdict}.", value=shown(trial.value), verdict=verdict(trial))
        return join(" ", filter(None, [start, check, trial.reason]))

    page.line(Text("{path} is {value} in the record.", path=found.input, value=shown(found.value)), "bold")
    if found.in_proportion:
        page.line(Text("In proportion to it: {paths}.", paths=", ".join(found.in_proportion)))
    if found.aliases:
        page.line(
            Text("Through an anchor, these change too: {paths}.", paths=", ".join(first_few([*found.aliases], 10)))
        )
    if found.files:
        page.line(Text("It changes in {files}, for all that uses that file.", files=", ".join(found.files)))
    for stretch in found.passing:
        page.line()
        message = Text("The record passes from {least} to {greatest}.")
        page.line(message.fill(least=shown(stretch.least), greatest=shown(stretch.greatest)), "bold")
        page.line(Text("Least {value}. {why}", value=shown(stretch.least), why=past(stretch.below)), indent=2)
        page.line(Text("Greatest {value}. {why}", value=shown(stretch.greatest), why=past(stretch.above)), indent=2)
        for note in stretch.restrictions:
            page.line(join(": ", filter(None, [note.subject, note.text])), indent=2)
    if not found.passing:
        page.line(Text("No value that was tried passes. --between tries others."), "bold")
        nearest = min(found.trials, key=lambda trial: abs(trial.value - found.value))
        page.line(past(nearest), indent=2)
    page.line()
    rows = ([shown(each.value), verdict(each), each.check or "", each.subject or ""] for each in found.trials)
    page.table([right(Text("value")), Text("verdict"), Text("set by"), Text("subject")], rows, indent=2)
