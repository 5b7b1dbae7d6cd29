"""Revocation lists for signers. They are given as files; nothing is fetched."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import UTC, datetime
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from asn1crypto.x509 import Name
from cryptography import x509
from cryptography.exceptions import InvalidSignature

from keelmark.core import storage
from keelmark.core.errors import InputError, Place, refusal
from keelmark.core.translation import Text, in_context, join
from keelmark.reading.files import MEGABYTE, glance, read_file
from keelmark.signing.identity import bundle_in, holder

_MOST_BYTES = 50 * MEGABYTE
# After these a key's earlier signatures still stand. With any other reason, or none, it may be stolen.
_HARMLESS = (x509.ReasonFlags.superseded, x509.ReasonFlags.cessation_of_operation, x509.ReasonFlags.affiliation_changed)
_HOLD = x509.ReasonFlags.certificate_hold
_REASONS = {
    "unspecified": in_context("revocation", "unspecified"),
    "key_compromise": in_context("revocation", "key compromise"),
    "ca_compromise": in_context("revocation", "ca compromise"),
    "affiliation_changed": in_context("revocation", "affiliation changed"),
    "superseded": in_context("revocation", "superseded"),
    "cessation_of_operation": in_context("revocation", "cessation of operation"),
    "certificate_hold": in_context("revocation", "certificate hold"),
    "privilege_withdrawn": in_context("revocation", "privilege withdrawn"),
}


class RevocationList(NamedTuple):
    """A list of revoked keys, with the name of its file."""

    label: str
    content: x509.CertificateRevocationList


def read_lists(path: Path) -> list[RevocationList]:
    """Every revocation list in a PEM, DER or PKCS#7 file. A file without any, or with a partial one, is refused."""
    try:
        found = _lists_in(read_file(path, _MOST_BYTES).content)
        partial = any(_is_partial(extension.value) for crl in found for extension in crl.extensions)
    except ValueError:
        found, partial = [], False
    if not found:
        raise refusal(Text("is not a revocation list. Give the authority's CRL, as PEM or DER."), Place(str(path)))
    if partial:
        raise refusal(Text("is a delta or a partial revocation list. Give the complete one."), Place(str(path)))
    return [RevocationList(str(path), crl) for crl in found]


def _lists_in(content: bytes) -> list[x509.CertificateRevocationList]:
    """Raises ValueError for a list in PEM that is damaged."""
    if blocks := re.findall(rb"(?s)-----BEGIN X509 CRL.*?(?:END X509 CRL-----|$)", glance(content)):
        return [x509.load_pem_x509_crl(block) for block in blocks]
    with suppress(ValueError):
        return [x509.load_der_x509_crl(content)]
    with suppress(ValueError, TypeError, KeyError):
        return [x509.load_der_x509_crl(each.chosen.dump()) for each in bundle_in(content)["crls"]]
    return []


def holds_lists(path: Path) -> bool:
    """Whether a file is named as a revocation list, or holds one beside whatever else."""
    try:
        return ".crl" in path.name.lower() or bool(_lists_in(read_file(path, _MOST_BYTES).content))
    except InputError:
        return False
    except ValueError:
        return True


def _is_partial(extension: x509.ExtensionType) -> bool:
    if isinstance(extension, x509.IssuingDistributionPoint):
        return bool(extension.indirect_crl or extension.only_some_reasons or extension.only_contains_attribute_certs)
    return isinstance(extension, x509.DeltaCRLIndicator)


def own_lists() -> list[RevocationList]:
    """The revocation lists in KEELMARK_HOME/trust."""
    return [each for path in filter(holds_lists, trust_files()) for each in read_lists(path)]


def trust_files() -> list[Path]:
    """Every file in KEELMARK_HOME/trust."""
    return [path for path in sorted(storage.home().glob("trust/[!.]*")) if path.is_file()]


def up_to_root(path: Sequence[x509.Certificate], known: Sequence[x509.Certificate]) -> list[x509.Certificate]:
    """A path ends at the first certificate that is trusted, but that one's issuer can still revoke it."""
    chain = list(path)
    while issuer := next((each for each in known if each not in chain and _has_issued(each, chain[0])), None):
        chain.insert(0, issuer)
    return chain


def _has_issued(issuer: x509.Certificate, subject: x509.Certificate) -> bool:
    try:
        subject.verify_directly_issued_by(issuer)
    except (ValueError, TypeError, InvalidSignature):
        return False
    return True


def _from(issuer: x509.Name, lists: Sequence[RevocationList]) -> list[RevocationList]:
    return [each for each in lists if _same_name(each.content.issuer, issuer)]


def _same_name(one: x509.Name, other: x509.Name) -> bool:
    """asn1crypto compares names as RFC 5280 does, whatever their case and spacing. It refuses some mixes of scripts."""
    try:
        return one == other or bool(Name.load(one.public_bytes()) == Name.load(other.public_bytes()))
    except ValueError:
        return False


def _is_signed_by(issuer: x509.Certificate | None, listed: RevocationList) -> bool:
    return issuer is None or listed.content.is_signature_valid(issuer.public_key())  # type: ignore[arg-type]


def _lists_on(
    subject: x509.Certificate, issuer: x509.Certificate | None, lists: Sequence[RevocationList]
) -> list[RevocationList]:
    """The lists that its issuer has signed, without any whose hold on it a later one has lifted.

    Another list under the same name may be from an earlier key of that issuer.
    """
    own = [each for each in _from(subject.issuer, lists) if _is_signed_by(issuer, each)]
    entries = [each.content.get_revoked_certificate_by_serial_number(subject.serial_number) for each in own]
    clean = [each.content.last_update_utc for each, entry in zip(own, entries, strict=True) if entry is None]
    return [
        each
        for each, entry in zip(own, entries, strict=True)
        if entry is None or _reason(entry) != _HOLD or not any(time > each.content.last_update_utc for time in clean)
    ]


def _reason(entry: x509.RevokedCertificate) -> x509.ReasonFlags | None:
    return next((each.value.reason for each in entry.extensions if isinstance(each.value, x509.CRLReason)), None)


class Revocation(NamedTuple):
    """When a key was revoked. One that was only `retired` leaves its earlier signatures standing.

    For a hold, which a later list can lift, `held_at` is the time of the list. `link` is the place in the chain of
    the key that is revoked.
    """

    time: datetime
    retired: bool
    held_at: datetime | None
    link: int


def revocation_of(chain: Sequence[x509.Certificate], lists: Sequence[RevocationList]) -> Revocation | None:
    """The gravest revocation of any key of a chain that runs from the root to the signer.

    Unlike `standing` it refuses nothing: what a list has revoked stays revoked, however old the list is. The lists
    must be ones that this installation's keeper has put there, since one whose issuer is not known is believed.
    """
    found = []
    for issuer, subject in zip((None, *chain), chain, strict=False):
        for _, crl in _lists_on(subject, issuer, lists):
            if (entry := crl.get_revoked_certificate_by_serial_number(subject.serial_number)) is not None:
                held = crl.last_update_utc if _reason(entry) == _HOLD else None
                found.append(
                    Revocation(entry.revocation_date_utc, _reason(entry) in _HARMLESS, held, chain.index(subject))
                )
    return min(found, key=lambda each: (each.retired, each.held_at is not None, each.time), default=None)


def lifts_hold(
    chain: Sequence[x509.Certificate], link: int, held_at: datetime, lists: Sequence[RevocationList]
) -> bool:
    """Whether the issuer of that link has a current list that is later than its hold. See `revocation_of` first."""
    own = (each.content for each in _lists_on(chain[link], chain[link - 1] if link else None, lists))
    now = datetime.now(UTC)
    return any(crl.last_update_utc > held_at and (crl.next_update_utc or now) >= now for crl in own)


def running_out(chain: Sequence[x509.Certificate], lists: Sequence[RevocationList]) -> Iterator[Text]:
    """A warning for each list on this chain that is in the last third of its life."""
    for label, crl in (each for link in chain for each in _from(link.issuer, lists)):
        if (end := crl.next_update_utc) and end - (end - crl.last_update_utc) / 3 < datetime.now(UTC):
            yield Text(
                "The revocation list {label} runs out on {end:%Y-%m-%d %H:%M} UTC, and nothing can be issued after "
                "that. Get a current one.",
                label=label,
                end=end,
            )


def standing(
    chain: Sequence[x509.Certificate], lists: Sequence[RevocationList], stamped: datetime | None
) -> tuple[bool, list[Text]]:
    """Whether a key of the chain, which runs from the root to the signer, is revoked; and what the lists say.

    `stamped` is the time of signing, if a trusted time stamp proves it.
    """
    revoked, said, outdated = False, [], []
    if chain[0].issuer != chain[0].subject and (unproven := _from(chain[0].issuer, lists)):
        raise refusal(Text("cannot be checked without its issuer's PEM file. Give that too."), Place(unproven[0].label))
    for issuer, subject in pairwise(chain):
        own, named = _lists_on(subject, issuer, lists), _from(issuer.subject, lists)
        if named and not own:
            raise refusal(
                Text("is not signed by {name}, whose name it bears. Get it anew.", name=holder(issuer)),
                Place(named[0].label),
            )
        for label, crl in own:
            entry = crl.get_revoked_certificate_by_serial_number(subject.serial_number)
            if entry is None:
                said.append(
                    Text(
                        "{name} is not on the revocation list of {last_update_utc:%Y-%m-%d}.",
                        name=holder(subject),
                        last_update_utc=crl.last_update_utc,
                    )
                )
                outdated += [label] if crl.next_update_utc and crl.next_update_utc < datetime.now(UTC) else []
                continue
            reason = _reason(entry)
            in_time = stamped is not None and stamped < entry.revocation_date_utc and reason in _HARMLESS
            revoked |= not in_time
            why = join("", [" (", _REASONS.get(reason.name, reason.name.replace("_", " ")), ")"]) if reason else ""
            after = Text(", after it signed this") if in_time else ""
            said.append(
                Text(
                    "The key of {name} was revoked on {revocation_date_utc:%Y-%m-%d}{why}{after}.",
                    name=holder(subject),
                    revocation_date_utc=entry.revocation_date_utc,
                    why=why,
                    after=after,
                )
            )
    if outdated and not revoked:
        raise refusal(
            Text("is out of date, so it cannot show that the signer still stands. Get a current one."),
            Place(outdated[0]),
        )
    if lists and not _from(chain[-1].issuer, lists):
        said.append(Text("None of the revocation lists is from this signer's issuer, so its standing was not checked."))
    return revoked, said
