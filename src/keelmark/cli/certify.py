"""`keelmark certify` writes a signed certificate for each record that passes."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from keelmark.cli import fleet, options
from keelmark.cli.terminal import Page, Screen, ask_password, tell
from keelmark.core import storage
from keelmark.core.errors import Place, Problem, refusal
from keelmark.core.translation import ENGLISH, Text, join
from keelmark.engine.result import VERDICT_WORDS

if TYPE_CHECKING:
    from keelmark.documents.authority import Authority
    from keelmark.documents.pdf import Renderer
    from keelmark.signing.keys import Key


@dataclass
class _Certifying:
    """`target` is the file to write; or, for records under `root`, the folder in which to mirror them."""

    choice: options.Choice
    terms: dict[str, Any]
    authority: Path | None
    key: str | None
    screen: Screen
    target: Path
    root: Path | None = None
    render: "Renderer | None" = None
    password: str | None = field(default=None, repr=False)

    @cached_property
    def issuer(self) -> "tuple[Authority, Key]":
        from keelmark.documents.authority import load_authority
        from keelmark.signing.keys import open_key

        def password() -> str | None:
            self.password = self.password or ask_password()
            return self.password

        settings = load_authority(self.authority)
        return settings, open_key(self.key, settings.key, password)

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "issuer"}

    def output_for(self, path: Path) -> Path:
        return self.target / _absolute(path).relative_to(self.root).with_suffix(".pdf") if self.root else self.target

    def __call__(self, path: Path) -> fleet.Outcome:
        from keelmark.certificates.issuing import Terms, check_certifiable, issue
        from keelmark.cli.verdicts import print_assessment
        from keelmark.documents.pdf import render

        assessment, output, page = self.choice.assess(path), self.output_for(path), Page(self.screen)
        print_assessment(page, assessment, brief=self.root is not None)
        if (verdict := assessment.result.verdict) != "pass":
            told = [
                Text("No certificate for {path}: the verdict is {verdict}.", path=path, verdict=VERDICT_WORDS[verdict])
            ]
            if output.exists():
                told.append(Text("{output} is from an earlier run.", output=output))
            return fleet.Outcome(verdict, page.text, join(" ", told))
        check_certifiable(assessment, Terms(**self.terms))
        certificate, pdf = issue(assessment, *self.issuer, Terms(**self.terms), self.render or render)
        storage.make_folder(output.parent)
        storage.write_whole(output, pdf)
        wrote = Text(
            "Wrote certificate {number} to {output}, valid until {valid_until}.",
            number=certificate.number,
            output=output,
            valid_until=certificate.valid_until,
        )
        unmet = [
            Text("Its first page says that {id} is left out and is not met.", id=rules.id)
            for rules in certificate.result.not_assessed
            if rules.verdict
        ]
        return fleet.Outcome("pass", page.text, join("\n", [wrote, *unmet, *certificate.warnings]))

    def refused(self, path: Path, verdict: str, problems: Sequence[Problem]) -> str:
        return ""


def _absolute(path: Path) -> Path:
    return Path(os.path.normpath(path.absolute()))


def certify(
    records: options.RecordPaths,
    output: Annotated[
        Path,
        typer.Option("--output", "-o", metavar="FILE|DIR", help="The .pdf to write; for several records, a folder."),
    ],
    named: options.Named = None,
    rules_dirs: options.RulesDirs = None,
    as_of: options.AsOf = None,
    lang: options.LangOption = ENGLISH,
    number: Annotated[str | None, typer.Option(help="The certificate's number; by default a random one.")] = None,
    valid_until: Annotated[date | None, options.day_option("Its last valid day; by default after a year.")] = None,
    complete: Annotated[
        bool, typer.Option("--complete", help="Refuse while a set that is not advisory is unassessed.")
    ] = False,
    strict: Annotated[
        bool,
        typer.Option("--strict", help="As --complete; also refuse what is unjudged, missing, or left out and not met."),
    ] = False,
    hashes_only: Annotated[
        bool, typer.Option("--hashes-only", help="Embed the hashes of the record and its files, not the files.")
    ] = False,
    surveyor: Annotated[str | None, typer.Option(metavar="NAME", help="The surveyor, for the first page.")] = None,
    place: Annotated[str | None, typer.Option(metavar="TEXT", help="The place of issue.")] = None,
    authority: options.AuthorityPath = None,
    key: options.KeyOption = None,
    jobs: options.Jobs = None,
) -> None:
    """Write a signed certificate for each record that passes."""
    from keelmark.documents.pdf import warming_up

    paths = fleet.records_in(records)
    terms = {
        "language": lang,
        "number": number,
        "valid_until": valid_until,
        "complete": complete,
        "strict": strict,
        "hashes_only": hashes_only,
        "surveyor": surveyor,
        "place": place,
    }
    task = _Certifying(options.Choice.of(named, rules_dirs, as_of), terms, authority, key, Screen.of_stdout(), output)
    if len(paths) == 1 and not records[0].is_dir() and not output.is_dir():
        storage.output_path(output, ".pdf")
        with warming_up() as task.render:
            counts = fleet.run(task, paths, 1)
    else:
        task.root = Path(os.path.commonpath([_absolute(path if path.is_dir() else path.parent) for path in records]))
        _check_fleet(task, paths)
        # A token's session cannot be shared with another process.
        counts = fleet.run(task, paths, 1 if task.issuer[1].in_hardware else jobs)
        fleet.tally(counts)
    if counts["pass"]:
        from keelmark.signing.identity import is_specimen

        if is_specimen(task.issuer[1].certificate):
            tell(Text("It is marked SPECIMEN, because no signing key is configured. See `keelmark keys --help`."))
    raise typer.Exit(fleet.exit_code(counts))


def _check_fleet(task: _Certifying, paths: Sequence[Path]) -> None:
    """What would go wrong for every record is told once, before the first."""
    if task.target.suffix.lower() == ".pdf" or task.target.is_file():
        raise refusal(
            Text("several records need a folder for their certificates. Give one with -o."), Place(str(task.target))
        )
    if task.terms["number"] and len(paths) > 1:
        raise refusal(Text("--number would give several certificates one number. Leave it out."))
    sources: dict[str, Path] = {}
    for path in paths:
        if (other := sources.setdefault(str(task.output_for(path)).casefold(), path)) is not path:
            raise refusal(
                Text("would have the same certificate file as {other}. Rename one of them.", other=other),
                Place(str(path)),
            )
    task.choice.rules  # noqa: B018
    task.issuer[1].check_usable()
