"""`keelmark verify` says whether a certificate is valid."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from keelmark.cli.options import LangOption, RulesDirs, TextOrJson, TextOrJsonOption
from keelmark.cli.terminal import STYLES, Page
from keelmark.core.translation import ENGLISH, Text, in_context, join
from keelmark.engine.result import plain

if TYPE_CHECKING:
    from keelmark.certificates.outcomes import Verification

Pems = list[Path] | None

_STATUSES = {
    "expired": in_context("status", "expired"),
    "not_reproduced": in_context("status", "not reproduced"),
    "signer_expired": in_context("status", "signer expired"),
    "signer_revoked": in_context("status", "signer revoked"),
    "untrusted": in_context("status", "untrusted"),
    "altered": in_context("status", "altered"),
    "not_a_certificate": in_context("status", "not a certificate"),
    "revoked": in_context("status", "revoked"),
    "superseded": in_context("status", "superseded"),
    "unconfirmed": in_context("status", "unconfirmed"),
    "unregistered": in_context("status", "not in the issuer's register"),
}


def verify(
    certificate: Annotated[Path, typer.Argument(metavar="FILE.pdf", help="The certificate.")],
    trust: Annotated[
        Pems, typer.Option(metavar="PEM", help="Trust this authority; a .p7b file will do. Repeatable.")
    ] = None,
    trust_timestamps: Annotated[Pems, typer.Option(metavar="PEM", help="Trust this time-stamp service.")] = None,
    crl: Annotated[Pems, typer.Option(metavar="FILE", help="A revocation list for signers. Repeatable.")] = None,
    status: Annotated[Pems, typer.Option(metavar="FILE", help="The status list of the issuer's desk.")] = None,
    replay: Annotated[bool, typer.Option("--replay", help="Repeat the assessment from the embedded files.")] = False,
    files: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Replay with the record in this folder, if only hashes are embedded."),
    ] = None,
    rules_dirs: RulesDirs = None,
    output_format: TextOrJsonOption = TextOrJson.TEXT,
    lang: LangOption = ENGLISH,
) -> None:
    """Say whether a certificate is valid, and why."""
    from keelmark import api

    answer = api.verify(
        certificate,
        trust=trust or (),
        trust_timestamps=trust_timestamps or (),
        revocation_lists=crl or (),
        status_lists=status or (),
        replay=replay,
        files=files,
        rules=api.load_rules(*rules_dirs) if rules_dirs else None,
    )
    if output_format is TextOrJson.JSON:
        print(json.dumps(answer.to_dict() | plain(answer, lang)))
    else:
        _print(Page(), answer)
    raise typer.Exit(0 if answer.valid else 1)


def _print(page: Page, answer: "Verification") -> None:
    from keelmark.cli.verdicts import describe, print_not_assessed, print_notes

    headline = Text("VALID") if answer.valid else Text("INVALID: {status}", status=_STATUSES[answer.status])
    unmet = [rules.id for rules in answer.certificate.not_assessed if rules.verdict] if answer.certificate else []
    but = [Text("but left out and not met: {ids}", ids=", ".join(unmet))] if unmet else []
    style = "fail" if not answer.valid else "undetermined" if answer.specimen or unmet else "pass"
    page.line(join(", ", [*["SPECIMEN"] * answer.specimen, headline, *but]), STYLES[style])
    for reason in answer.reasons:
        page.line(join(" ", ["-", reason]), indent=2)
    if (stated := answer.certificate) is None:
        return
    numbers = [f"{kind} {n}" for kind, n in (("IMO", stated.vessel.imo_number), ("ENI", stated.vessel.eni_number)) if n]
    rows = [
        (Text("Certificate"), stated.number),
        (Text("Vessel"), ", ".join([stated.vessel.name, *numbers])),
        (Text("Issuer"), stated.issuer),
        *(
            (label, text)
            for label, text in ((Text("Surveyor"), stated.surveyor), (Text("Place"), stated.place))
            if text
        ),
        (Text("Issued"), Text("{issued}, valid until {end}", issued=stated.issued, end=stated.valid_until)),
        *(
            [(Text("Rules as of"), Text("{day}, which is not the day of issue", day=stated.as_of))]
            if stated.as_of != stated.issued
            else []
        ),
        *((Text("Attests"), describe(rules)) for rules in stated.rule_sets),
        *([(Text("Only for"), ", ".join(stated.subjects))] if stated.subjects else []),
    ]
    page.line()
    page.table(["", ""], rows)
    print_notes(page, Text("Restrictions"), stated.restrictions)
    print_not_assessed(page, stated.not_assessed)
    print_notes(page, Text("Remarks"), stated.remarks)
