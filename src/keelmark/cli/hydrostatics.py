"""`keelmark hydrostatics` computes a booklet's tables from a hull. It is the booklet subject's own command."""

from pathlib import Path
from typing import Annotated, Any

import typer

from keelmark.cli.options import LangOption, numbers
from keelmark.cli.terminal import tell
from keelmark.core import storage
from keelmark.core.errors import Place, refusal
from keelmark.core.translation import ENGLISH, Text, printable, say


def _list(meaning: str) -> object:
    return typer.Option(metavar="LIST", help=f"{meaning}: 1,2.5,4 or first:last:step.")


def hydrostatics(
    source: Annotated[Path, typer.Argument(metavar="HULL|RECORD", help="A hull's file, or a record.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="DIR", help="Write all tables and the body plan here.")
    ] = None,
    draughts: Annotated[str | None, _list("Draughts amidships in metres")] = None,
    trims: Annotated[str, _list("Trims in metres, fore minus aft")] = "0",
    heels: Annotated[str | None, _list("Heels in degrees")] = None,
    density: Annotated[float, typer.Option(min=0.95, max=1.3, help="Of the water, in t/m3.")] = 1.025,
    unit: Annotated[str | None, typer.Option(help="The unit of a hull file, if not metres.")] = None,
    axes: Annotated[str | None, typer.Option(help='The axes of a hull file, such as "y up".')] = None,
    scale: Annotated[float | None, typer.Option(help="How many times larger the ship is than its hull file.")] = None,
    origin: Annotated[
        str | None, typer.Option(metavar="X,Y,Z", help="Where a hull file's origin lies in the ship, in metres.")
    ] = None,
    demihull_at: Annotated[
        float | None,
        typer.Option(metavar="METRES", help="The file is one hull of a pair, this far off the centre plane."),
    ] = None,
    flaws: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Draw the flaws of a hull file in this .svg, and list them.")
    ] = None,
    lang: LangOption = ENGLISH,
) -> None:
    """Compute a booklet's tables from a hull. Without -o, print the hydrostatic table as CSV.

    A record also gives the length between perpendiculars, and the tables of windage and angles.
    """
    from keelmark.engine.records import record_at
    from keelmark.engine.screening import Screening
    from keelmark.facts.base import Dossier
    from keelmark.facts.catalogue import vessel_of
    from keelmark.subjects.booklet.from_hull import USUAL_HEELS, booklet_files, record_of_hull, usual_draughts
    from keelmark.subjects.geometry.annex import body_plan
    from keelmark.subjects.geometry.facts import HullShape, hull_in

    is_record = source.suffix.lower() in (".yaml", ".yml", ".json")
    keys = {"unit": unit, "axes": axes, "scale": scale, "demihull_at": demihull_at}
    if is_record and (origin or flaws or any(value is not None for value in keys.values())):
        message = Text(
            "--unit and --axes are for a hull file, as are --scale, --origin, --demihull-at and --flaws. In a record, "
            "write hull: {file: ..., unit: ...}."
        )
        raise refusal(message)
    at = numbers(origin, "--origin", 3) if origin else None
    if flaws:
        _show_flaws(source, at, keys, storage.output_path(flaws, ".svg"), lang)
        return
    dossier = Dossier(record_at(source) if is_record else record_of_hull(source, at, **keys))
    if hull_in(dossier) is None:
        raise refusal(Text("has no geometry.hull. Add it, or give the hull's own file."), Place(str(source)))
    notes = dict.fromkeys(dossier.record.notes)
    shape = HullShape(dossier, lambda message, **parts: notes.setdefault(Text(message, **parts)))
    tables = booklet_files(
        dossier,
        shape,
        numbers(draughts, "--draughts") if draughts else usual_draughts(shape),
        numbers(trims, "--trims", 50),
        numbers(heels, "--heels") if heels else USUAL_HEELS,
        density * 1000,
    )
    for note in notes:
        tell(note)
    # A slip in the hull can no longer be seen in its tables.
    for finding in Screening(dossier).on(vessel_of(dossier)):
        tell(Text("Warning: do not use these tables until this is settled. {reason}", reason=finding.reason))
    if output is None:
        print(tables["hydrostatics"], end="")
        return

    from keelmark.documents.html import svg

    names = {key: f"{key.replace('_', '-')}.csv" for key in tables}
    files = {names[key]: text.encode() for key, text in tables.items()} | {
        "body-plan.svg": svg([body_plan(shape.solid)])
    }
    storage.write_new(output, files)
    tell(
        Text(
            "Wrote {names} to {output}. A record in that folder uses them with:", names=", ".join(files), output=output
        )
    )
    print(
        "\n".join(
            ["booklet:", f"  water_density: {density:g} t/m3", *(f"  {key}: {name}" for key, name in names.items())]
        )
    )


def _show_flaws(source: Path, origin: list[float] | None, keys: dict[str, Any], drawing: Path, language: str) -> None:
    """Lists every flaw, whether it can be mended or not. A file that cannot be mended is refused as ever."""
    from keelmark.documents.html import plan_svg
    from keelmark.hull.flaws import FlawedBodyError
    from keelmark.hull.standalone import read_hull
    from keelmark.subjects.geometry.outlines import flaw_plan

    try:
        hull, context = read_hull(source, origin, **keys)
        triangles, flaws, notes = hull.solid.triangles, list(hull.flaws), context.notes
    except FlawedBodyError as error:
        triangles, flaws, notes = error.triangles, error.flaws, None
    storage.write_whole(drawing, plan_svg(flaw_plan(triangles, flaws, source.name), language))
    for number, flaw in enumerate(flaws, 1):
        told = flaw.described if notes is None else Text("was mended near {at}.", at=flaw.measured)
        print(printable(f"({number}) {source.name} {say(told, language)}"))
    for note in (*(notes or ()), Text("Wrote {output}.", output=drawing)):
        tell(note)
    if notes is None:
        raise refusal(Text("cannot be used until its larger flaws are mended."), Place(str(source)))
    tell(Text("The hull can be used as it is."))
