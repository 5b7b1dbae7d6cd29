"""`keelmark verify`"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from keelmark.cli.options import RulesDirs, TextOrJson, TextOrJsonOption
from keelmark.cli.terminal import STYLES, Page

if TYPE_CHECKING:
    from keelmark.certificates.outcomes import Verification

Pems = list[Path] | None


def verify(
    certificate: Annotated[Path, typer.Argument(metavar="FILE.pdf", help="The certificate.")],
    trust: Annotated[Pems, typer.Option(metavar="PEM", help="Trust this authority. Repeatable.")] = None,
    trust_timestamps: Annotated[Pems, typer.Option(metavar="PEM", help="Trust this time-stamp service.")] = None,
    crl: Annotated[Pems, typer.Option(metavar="FILE", help="A revocation list for signers. Repeatable.")] = None,
    replay: Annotated[bool, typer.Option("--replay", help="Repeat the assessment from the embedded files.")] = False,
    files: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Replay with the record in this folder, if only hashes are embedded."),
    ] = None,
    rules_dirs: RulesDirs = None,
    output_format: TextOrJsonOption = TextOrJson.TEXT,
) -> None:
    """Say whether a certificate is valid, and why."""
    from keelmark import api

    answer = api.verify(
        certificate,
        trust=trust or (),
        trust_timestamps=trust_timestamps or (),
        revocation_lists=crl or (),
        replay=replay,
        files=files,
        rules=api.load_rules(*rules_dirs) if rules_dirs else None,
    )
    if output_format is TextOrJson.JSON:
        print(answer.to_json())
    else:
        _print(Page(), answer)
    raise typer.Exit(0 if answer.valid else 1)


def _print(page: Page, answer: "Verification") -> None:
    from keelmark.cli.verdicts import describe, print_not_assessed, print_notes

    headline = "VALID" if answer.valid else f"INVALID: {answer.status.replace('_', ' ')}"
    page.line(f"SPECIMEN, {headline}" if answer.specimen else headline, STYLES["pass" if answer.valid else "fail"])
    for reason in answer.reasons:
        page.line(f"- {reason}", indent=2)
    if (stated := answer.certificate) is None:
        return
    numbers = [f"{kind} {n}" for kind, n in (("IMO", stated.vessel.imo_number), ("ENI", stated.vessel.eni_number)) if n]
    rows = [
        ("Certificate", stated.number),
        ("Vessel", ", ".join([stated.vessel.name, *numbers])),
        ("Issuer", stated.issuer),
        ("Issued", f"{stated.issued}, valid until {stated.valid_until}"),
        *([("Rules as of", f"{stated.as_of}, which is not the day of issue")] if stated.as_of != stated.issued else []),
        *(("Attests", describe(rules)) for rules in stated.rule_sets),
        *([("Only for", ", ".join(stated.subjects))] if stated.subjects else []),
    ]
    page.line()
    page.table(["", ""], rows)
    print_notes(page, "Restrictions", stated.restrictions)
    print_not_assessed(page, stated.not_assessed)
    print_notes(page, "Remarks", stated.remarks)
