"""`keelmark motions` gives a ship's transfer functions in waves. It is the seakeeping subject's own command."""

import math
from pathlib import Path
from typing import Annotated

import typer

from keelmark.cli import options
from keelmark.cli.terminal import EXIT_CODES, tell
from keelmark.core import storage
from keelmark.core.errors import refusal
from keelmark.core.translation import ENGLISH, Text, text_of

MOST_ROWS, MOST_LINES = 20_000, 8


def motions(
    record: options.RecordPath,
    speed: Annotated[
        list[str] | None, typer.Option(metavar="SPEED", help='Such as "10 kn"; by default at rest. Repeatable.')
    ] = None,
    heading: Annotated[
        str, typer.Option(metavar="LIST", help="In degrees: 180 is a head sea, and 90 comes from starboard.")
    ] = "0:180:30",
    frequencies: Annotated[
        str | None, typer.Option(metavar="LIST", help="Of the waves, in rad/s: 0.4,0.5 or first:last:step.")
    ] = None,
    condition: Annotated[str | None, typer.Option(metavar="NAME", help="The loading condition.")] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Also draw the six motions in this .svg.")
    ] = None,
    lang: options.LangOption = ENGLISH,
) -> None:
    """Print a ship's motions in regular waves as CSV, by strip theory.

    The exit code is 3 if they cannot be worked out, or if the record contradicts itself.
    """
    import numpy as np

    from keelmark.engine.records import record_at
    from keelmark.engine.screening import Screening
    from keelmark.facts.base import Dossier
    from keelmark.facts.lazy import UnavailableError, require
    from keelmark.rulesets.conventions import shipped_convention
    from keelmark.subjects.seakeeping import transfer
    from keelmark.subjects.seakeeping.facts import RESTS_ON, moving

    speeds, headings = [_speed(text) for text in speed or ["0 kn"]], options.numbers(heading, "--heading", 73)
    waves = options.numbers(frequencies, "--frequencies") if frequencies else []
    _check_sizes(len(speeds), headings, waves, drawn=bool(output and storage.output_path(output, ".svg")))
    dossier = Dossier(record_at(record), shipped_convention)
    loaded, screening = transfer.chosen_condition(dossier, condition), Screening(dossier)
    found = screening.on(loaded)
    doubts = [each.reason for each in found if each.reaches([f"{loaded.kind}.{name}" for name in RESTS_ON])]
    try:
        ship = require(moving(loaded))
        at = np.array(waves) if waves else transfer.usual_frequencies(ship)
        tables = [transfer.Transfer.of(ship, own, math.radians(angle), at) for own in speeds for angle in headings]
    except UnavailableError as error:
        for reason in (*doubts, error.unknown.reason):
            tell(reason)
        raise typer.Exit(EXIT_CODES["undetermined"]) from None
    for cells in (transfer.COLUMNS, *(row for table in tables for row in table.rows())):
        print(",".join(cells))
    assumed = (note.text for note in screening.restrictions() if note.subject == loaded.name)
    for caution in (*assumed, *ship.cautions(), *(text for table in tables for text in table.cautions(ship))):
        tell(caution)
    for reason in doubts:
        tell(Text("Warning: do not use these tables until this is settled. {reason}", reason=reason))
    if output:
        from keelmark.documents.html import svg

        storage.write_whole(output, svg(transfer.charts(tables), lang))
        tell(Text("Wrote {output}.", output=output))
    raise typer.Exit(EXIT_CODES["undetermined"] if doubts else 0)


def _speed(text: str) -> float:
    from keelmark.reading.numbers import NumberStyle
    from keelmark.reading.scalars import Cell, Measure

    try:
        found = Measure("kn", least=0, most=100).read(Cell(text, "kn" if text.strip() == "0" else "", NumberStyle()))
    except ValueError as error:
        raise refusal(Text("--speed: {fault}", fault=text_of(error))) from None
    assert isinstance(found, float)
    return found


def _check_sizes(speeds: int, headings: list[float], waves: list[float], *, drawn: bool) -> None:
    if not all(-180 <= angle <= 360 for angle in headings) or not all(0.01 <= wave <= 100 for wave in waves):
        raise refusal(Text("--heading takes -180 to 360 degrees, and --frequencies 0.01 to 100 rad/s. Correct them."))
    if speeds * len(headings) * max(len(waves), 50) > MOST_ROWS or (drawn and speeds * len(headings) > MOST_LINES):
        message = Text("the limit is {rows} rows, and {lines} lines in a chart. Ask for fewer speeds or headings.")
        raise refusal(message.fill(rows=MOST_ROWS, lines=MOST_LINES))
