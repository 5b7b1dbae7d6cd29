"""The command line, one module a command. Each imports its machinery only when it is run."""

import atexit
import gc
import io
import os
import sys
from typing import Annotated

import typer

from keelmark.cli import (
    certify,
    check,
    desk,
    facts,
    hydrostatics,
    keys,
    limits,
    motions,
    new,
    report,
    rules,
    schema,
    verify,
)
from keelmark.cli.terminal import INTERNAL_ERROR, REFUSED, internal_error, language, tell
from keelmark.core import progress
from keelmark.core.errors import KeelmarkError
from keelmark.core.translation import ENGLISH, text_of
from keelmark.core.version import VERSION

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
for _command in (
    check.check,
    report.report,
    certify.certify,
    verify.verify,
    limits.limits,
    hydrostatics.hydrostatics,
    motions.motions,
    facts.facts,
    new.new,
    schema.schema,
    desk.serve,
    desk.backup,
    desk.restore,
):
    app.command()(_command)
app.add_typer(rules.app, name="rules")
app.add_typer(keys.app, name="keys")


def _version(wanted: bool) -> None:
    if wanted:
        print(f"keelmark {VERSION}")
        raise typer.Exit


@app.callback()
def _keelmark(
    version: Annotated[
        bool, typer.Option("--version", help="Show the version.", callback=_version, is_eager=True)
    ] = False,
) -> None:
    """Judge a vessel record by rule files, and issue and verify signed certificates.

    Exit codes: 0 pass or valid, 1 fail or invalid, 2 refused input, 3 undetermined, 70 internal error.
    """


def main(arguments: list[str] | None = None) -> None:
    """Run a command. Every error ends in a message and an exit code, never in a traceback."""
    # The matrices here are small; starting a pool of threads for them costs more than it gains.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Keelmark needs no pydantic plug-in, and the search for them reads the metadata of every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # Importing and laying out pages make many objects that all stay; looking for garbage so often is wasted.
    gc.set_threshold(200_000, 20, 100)
    atexit.register(gc.freeze)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    listening, speaking = progress.listener.set(tell), language.set(ENGLISH)
    try:
        app(arguments, prog_name="keelmark")
    except KeelmarkError as error:
        tell(text_of(error))
        sys.exit(REFUSED)
    except Exception as error:
        tell(internal_error(error))
        sys.exit(INTERNAL_ERROR)
    finally:
        progress.listener.reset(listening)
        language.reset(speaking)
