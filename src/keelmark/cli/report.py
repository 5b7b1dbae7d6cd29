"""`keelmark report` writes an unsigned report."""

from pathlib import Path
from typing import Annotated

import typer

from keelmark.cli.options import AsOf, AuthorityPath, Choice, LangOption, Named, RecordPath, RulesDirs
from keelmark.cli.terminal import EXIT_CODES, tell
from keelmark.core import storage
from keelmark.core.translation import ENGLISH, Text
from keelmark.engine.result import VERDICT_WORDS


def report(
    record: RecordPath,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The .pdf or .html file to write.")],
    named: Named = None,
    rules_dirs: RulesDirs = None,
    as_of: AsOf = None,
    lang: LangOption = ENGLISH,
    authority: AuthorityPath = None,
) -> None:
    """Write an unsigned report, for any verdict. The exit code is that of the verdict."""
    from keelmark.documents import html, pdf
    from keelmark.documents.authority import load_authority

    storage.output_path(output, ".pdf", ".html")
    assessment = Choice.of(named, rules_dirs, as_of).assess(record)
    page = html.document(assessment, lang, load_authority(authority))
    storage.write_whole(output, pdf.render(page) if output.suffix.lower() == ".pdf" else page.encode())
    tell(
        Text(
            "Wrote the report {output}. The verdict is {verdict}.",
            output=output,
            verdict=VERDICT_WORDS[assessment.result.verdict],
        )
    )
    raise typer.Exit(EXIT_CODES[assessment.result.verdict])
