"""The public functions. What takes long to import is imported by the function that needs it."""

from collections.abc import Iterable, Sequence
from datetime import date, datetime
from os import PathLike
from pathlib import Path

from keelmark.certificates.outcomes import Certificate, Verification
from keelmark.core import storage
from keelmark.core.errors import quoted, refusal
from keelmark.core.translation import Language, Text, join, languages
from keelmark.engine.assessment import Assessment
from keelmark.engine.records import record_at
from keelmark.engine.result import Result
from keelmark.facts.record import Record
from keelmark.hull.standalone import Hull, read_hull
from keelmark.reading.files import read_file
from keelmark.rulesets.library import Rules, rules_in

StrPath = str | PathLike[str]


def load_record(path: StrPath) -> Record:
    """Read a record and the files that it names. Raises InputError with everything that is wrong."""
    return record_at(Path(path))


def load_rules(*folders: StrPath) -> Rules:
    """The shipped rule sets, with those in the folders laid over them. Raises InputError."""
    return rules_in([Path(folder) for folder in folders])


def load_hull(
    path: StrPath,
    *,
    unit: str | None = None,
    axes: str | None = None,
    scale: float | None = None,
    origin: Sequence[float] | None = None,
    demihull_at: float | None = None,
) -> Hull:
    """Read a hull from its file, and mend what is safe to mend. Raises InputError.

    `unit` (such as "mm") and `axes` (such as "y up") describe a file that is not in metres and the ship's axes.
    `scale`, `origin` (x, y, z) and `demihull_at` are as in a record, in metres.
    """
    body, context = read_hull(Path(path), origin, unit=unit, axes=axes, scale=scale, demihull_at=demihull_at)
    return Hull(body, context.notes)


def _assess(
    record: Record | StrPath, rules: Rules | None, only: str | Iterable[str], as_of: date | None, max_vcg: bool
) -> Assessment:
    return Assessment(
        record if isinstance(record, Record) else load_record(record),
        rules or load_rules(),
        [only] if isinstance(only, str) else list(only),
        as_of.date() if isinstance(as_of, datetime) else as_of,
        searches=max_vcg,
    )


def check(
    record: Record | StrPath,
    rules: Rules | None = None,
    *,
    only: str | Iterable[str] = (),
    as_of: date | None = None,
    max_vcg: bool = False,
) -> Result:
    """Judge a record by the rule sets in force on `as_of` that apply to it, or by those whose ids are in `only`.

    `max_vcg` adds each loading condition's greatest permissible KG to the figures.
    """
    return _assess(record, rules, only, as_of, max_vcg).result


def certify(
    record: Record | StrPath,
    output: StrPath,
    rules: Rules | None = None,
    *,
    only: str | Iterable[str] = (),
    as_of: date | None = None,
    language: Language = "en",
    number: str | None = None,
    valid_until: date | None = None,
    complete: bool = False,
    strict: bool = False,
    hashes_only: bool = False,
    authority: StrPath | None = None,
    key: StrPath | None = None,
    password: str | None = None,
    surveyor: str | None = None,
    place: str | None = None,
) -> Certificate:
    """Judge a record as `check` does, and write its signed certificate. Raises NotPassedError unless it passes."""
    from keelmark.certificates.issuing import Terms, check_certifiable, issue
    from keelmark.documents.authority import load_authority
    from keelmark.signing.keys import open_key

    if language not in languages():
        raise refusal(
            Text(
                "there is no language {language}. Use {codes}.",
                language=quoted(language),
                codes=join(Text(" or "), languages()),
            )
        )
    target = storage.output_path(Path(output), ".pdf")
    assessment, terms = (
        _assess(record, rules, only, as_of, True),
        Terms(language, number, valid_until, complete, hashes_only, strict=strict, surveyor=surveyor, place=place),
    )
    check_certifiable(assessment, terms)
    settings = load_authority(Path(authority) if authority else None)
    certificate, pdf = issue(
        assessment, settings, open_key(str(key) if key else None, settings.key, lambda: password), terms
    )
    storage.write_whole(target, pdf)
    return certificate


def verify(
    path: StrPath,
    *,
    trust: StrPath | Iterable[StrPath] = (),
    trust_timestamps: StrPath | Iterable[StrPath] = (),
    revocation_lists: StrPath | Iterable[StrPath] = (),
    replay: bool = False,
    files: StrPath | None = None,
    rules: Rules | None = None,
    status_lists: StrPath | Iterable[StrPath] = (),
) -> Verification:
    """Whether a certificate is valid, trusting the PEM files in `trust` and this installation's own authority.

    `replay` repeats the assessment too, and compares the embedded rules with `rules`. For a certificate that holds
    only hashes, `files` is the folder with the record. `status_lists` are those that the issuer's desk publishes.
    """
    from keelmark.certificates.status_lists import status_lists as read_status_lists
    from keelmark.certificates.verifying import MOST_BYTES, verify_pdf
    from keelmark.signing.examine import Trust
    from keelmark.signing.identity import read_certificates
    from keelmark.signing.keystore import own_roots
    from keelmark.signing.revocation import holds_lists, own_lists, read_lists

    pems = _paths(trust), _paths(trust_timestamps)
    authorities, timestamps = ([each for pem in given for each in read_certificates(pem)] for given in pems)
    with_lists = [*_paths(revocation_lists), *(pem for given in pems for pem in given if holds_lists(pem))]
    lists = [*(each for file in with_lists for each in read_lists(file)), *own_lists()]
    return verify_pdf(
        read_file(Path(path), MOST_BYTES).content,
        Trust([*authorities, *own_roots()], timestamps, lists),
        (rules or load_rules()) if replay or files else None,
        Path(files) if files else None,
        lists=read_status_lists(_paths(status_lists)),
    )


def _paths(given: StrPath | Iterable[StrPath]) -> list[Path]:
    return [Path(given)] if isinstance(given, str | PathLike) else [Path(path) for path in given]
