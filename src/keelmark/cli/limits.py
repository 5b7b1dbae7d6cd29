"""`keelmark limits` finds the greatest permissible KG. It is the own command of intact stability."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from keelmark.cli import options
from keelmark.cli import vary as varying
from keelmark.cli.terminal import EXIT_CODES, Page, right, tell
from keelmark.core import storage
from keelmark.core.errors import refusal
from keelmark.core.translation import ENGLISH, Text, join, with_decimal_mark
from keelmark.engine.result import VERDICT_WORDS

if TYPE_CHECKING:
    from keelmark.subjects.intact.limit_curves import Row


def limits(
    record: options.RecordPath,
    named: options.Named = None,
    rules_dirs: options.RulesDirs = None,
    as_of: options.AsOf = None,
    displacements: Annotated[
        str | None,
        typer.Option(metavar="LIST", help="In tonnes: 800,900 or first:last:step. By default the whole range."),
    ] = None,
    condition: Annotated[
        str | None, typer.Option(metavar="NAME", help="Take the curve's water and declarations from this condition.")
    ] = None,
    ballast_at: Annotated[
        str | None,
        typer.Option(metavar="X,Y,Z", help="Find the solid ballast here that makes a failing condition pass."),
    ] = None,
    vary: Annotated[
        str | None,
        typer.Option(metavar="PATH", help="Find how far this input can go instead, such as trawl.warp.length."),
    ] = None,
    between: Annotated[
        str | None,
        typer.Option(metavar="LOW,HIGH", help="The values to try, in its own unit; by default half to twice."),
    ] = None,
    with_it: Annotated[
        list[str] | None, typer.Option("--with", metavar="PATH", help="An input that goes in proportion. Repeatable.")
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Draw the curve in this .svg.")
    ] = None,
    lang: options.LangOption = ENGLISH,
    output_format: Annotated[options.Format, typer.Option("--format")] = options.Format.TEXT,
) -> None:
    """Find the greatest permissible KG of each condition, and its curve over displacement.

    With --vary, find the least and the greatest value of any input at which the record passes. The exit code is 3 if no
    limit could be found at all, or 1 if every value fails.
    """
    from keelmark.cli.summary import line
    from keelmark.engine.result import plain
    from keelmark.subjects.intact.limit_curves import Row, find_limits

    if output:
        storage.output_path(output, ".svg")
    if (between or with_it) if vary is None else (displacements or condition or ballast_at):
        raise refusal(
            Text("--between and --with go with --vary; --displacements, --condition and --ballast-at do not.")
        )
    if vary is not None:
        choice = options.Choice.of(named, rules_dirs, as_of)
        raise typer.Exit(varying.vary(record, choice, [vary, *(with_it or ())], between, output, output_format))
    position = options.numbers(ballast_at, "--ballast-at") if ballast_at else None
    masses = (
        [tonnes * 1000 for tonnes in options.numbers(displacements, "--displacements", 200)] if displacements else []
    )
    if (position and len(position) != 3) or min(masses, default=1) <= 0:
        raise refusal(Text("--ballast-at takes X,Y,Z in metres, and --displacements positive tonnes. Correct them."))
    assessment = options.Choice.of(named, rules_dirs, as_of).assess(record, searches=False)
    found = find_limits(
        assessment, condition, sorted(masses), (position[0], position[1], position[2]) if position else None
    )
    rows = (*found.conditions, *found.curve)
    if output_format is options.Format.JSON:
        print(json.dumps({"format": "keelmark-limits/1", **plain(found)}))
    elif output_format is options.Format.CSV:
        cells = ([*list(vars(row).values())[:-1], " ".join(row.remarks)] for row in rows)
        print(*map(line, [Row.__dataclass_fields__, *cells]), sep="", end="")
    else:
        _print(Page(), found.conditions, found.curve)
    if output and (chart := found.chart()):
        from keelmark.documents.html import svg

        storage.write_whole(output, svg([chart], lang))
        tell(Text("Wrote {output}.", output=output))
    elif output:
        tell(Text("There is no curve to draw, so {output} was not written.", output=output))
    raise typer.Exit(0 if any(row.set_by or row.max_vcg is not None for row in rows) else EXIT_CODES["undetermined"])


def _cell(value: float | None, decimals: int = 3) -> str:
    return "" if value is None else with_decimal_mark(f"{value:.{decimals}f}")


def _print(page: Page, conditions: Sequence["Row"], curve: Sequence["Row"]) -> None:
    def figures(row: "Row") -> list[str]:
        limit = join("", ["≥ " if row.bound else "", _cell(row.max_vcg)])
        return [_cell(row.displacement, 1), _cell(row.draught), limit, row.set_by or ""]

    headings = [right(Text("displacement [t]")), right(Text("draught [m]")), right(Text("max KG [m]")), Text("set by")]
    page.line(Text("Loading conditions"), "bold")
    page.table(
        [Text("condition"), Text("verdict"), right(Text("fluid KG [m]")), *headings, right(Text("ballast [t]"))],
        [
            [
                str(row.condition),
                VERDICT_WORDS[row.verdict] if row.verdict else "",
                _cell(row.fluid_vcg),
                *figures(row),
                _cell(row.ballast),
            ]
            for row in conditions
        ],
        indent=2,
    )
    _remarks(page, [(str(row.condition), remark) for row in conditions for remark in row.remarks])
    page.line()
    page.line(Text("Upright and on an even keel"), "bold")
    if not curve:
        page.line(Text("The curve needs geometry.hull, or booklet.cross_curves."), indent=2)
        return
    page.table(headings, map(figures, curve), indent=2)
    _remarks(page, [(with_decimal_mark(f"{row.displacement:g} t"), remark) for row in curve for remark in row.remarks])


def _remarks(page: Page, remarks: Sequence[tuple[str, str]]) -> None:
    for remark in dict.fromkeys(remark for _, remark in remarks):
        page.line(join(": ", [", ".join(name for name, own in remarks if own == remark), remark]), indent=4)
