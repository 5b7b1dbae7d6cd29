"""`keelmark certify`"""

from datetime import date
from pathlib import Path
from typing import Annotated

import typer

from keelmark import storage
from keelmark.cli import options
from keelmark.cli.terminal import EXIT_CODES, Page, ask_password, tell


def certify(
    record: options.RecordPath,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The .pdf file to write.")],
    named: options.Named = None,
    rules_dirs: options.RulesDirs = None,
    as_of: options.AsOf = None,
    lang: options.LangOption = options.Lang.EN,
    number: Annotated[str | None, typer.Option(help="The certificate's number; by default a random one.")] = None,
    valid_until: Annotated[date | None, options.day_option("Its last valid day; by default after a year.")] = None,
    complete: Annotated[
        bool, typer.Option("--complete", help="Refuse while a set that is not advisory is unassessed.")
    ] = False,
    hashes_only: Annotated[
        bool, typer.Option("--hashes-only", help="Embed the hashes of the record and its files, not the files.")
    ] = False,
    authority: options.AuthorityPath = None,
    key: options.KeyOption = None,
) -> None:
    """Write a signed certificate, if the record passes."""
    from keelmark.documents.pdf import warming_up

    storage.output_path(output, ".pdf")
    with warming_up() as render:
        from keelmark.certificates.issuing import Terms, check_certifiable, issue
        from keelmark.cli.verdicts import print_assessment
        from keelmark.documents.authority import load_authority
        from keelmark.signing.keys import open_key

        assessment = options.assess(record, named, rules_dirs, as_of)
        if assessment.result.verdict != "pass":
            print_assessment(Page(), assessment)
            earlier = f" {output} is from an earlier run." if output.exists() else ""
            tell(
                f"No certificate: the verdict is {assessment.result.verdict}. `keelmark report` writes it up.{earlier}"
            )
            raise typer.Exit(EXIT_CODES[assessment.result.verdict])
        terms, settings = Terms(lang.value, number, valid_until, complete, hashes_only), load_authority(authority)
        check_certifiable(assessment, terms)
        certificate, pdf = issue(assessment, settings, open_key(key, settings.key, ask_password), terms, render)
    storage.write_whole(output, pdf)
    print_assessment(Page(), assessment)
    tell(f"Wrote certificate {certificate.number} to {output}, valid until {certificate.valid_until}.")
    if certificate.specimen:
        tell("It is marked SPECIMEN, because no signing key is configured. See `keelmark keys --help`.")
