"""`keelmark new` prints a file to start from."""

from pathlib import Path
from typing import Annotated

import typer

from keelmark.cli.options import LangOption
from keelmark.cli.terminal import Page, tell
from keelmark.core import storage
from keelmark.core.errors import Place, quoted, refusal, suggestion
from keelmark.core.translation import ENGLISH, Text


def new(
    kind: Annotated[str | None, typer.Argument(metavar="[KIND]", help="Leave it out to list the kinds.")] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="The .yaml file to write.")
    ] = None,
    lang: LangOption = ENGLISH,
) -> None:
    """Print a commented record, rule file or settings file to start from."""
    starters = {path.stem: path.read_bytes() for path in sorted(storage.shipped("templates").glob("starters/*.yaml"))}
    if kind is None:
        Page().table(["", ""], [(name, text.decode().splitlines()[0][2:]) for name, text in starters.items()])
    elif kind not in starters:
        raise refusal(Text("there is no kind {kind}. {hint}", kind=quoted(kind), hint=suggestion(kind, starters)))
    elif output is None:
        print(starters[kind].decode(), end="")
    elif output.exists():
        raise refusal(Text("exists already, and is left as it is. Choose another name."), Place(str(output)))
    else:
        storage.write_whole(storage.output_path(output, ".yaml", ".yml"), starters[kind])
        tell(Text("Wrote {output}.", output=output))
