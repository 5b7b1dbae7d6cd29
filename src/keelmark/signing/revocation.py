"""Revocation lists for signers. They are given as files; nothing is fetched."""

from collections.abc import Sequence
from datetime import UTC, datetime
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from cryptography import x509

from keelmark.errors import Place, refusal
from keelmark.reading.files import MEGABYTE, read_file
from keelmark.signing.identity import holder

# After these a key's earlier signatures still stand. With any other reason, or none, it may be stolen.
_HARMLESS = (x509.ReasonFlags.superseded, x509.ReasonFlags.cessation_of_operation, x509.ReasonFlags.affiliation_changed)


class RevocationList(NamedTuple):
    label: str
    content: x509.CertificateRevocationList


def read_list(path: Path) -> RevocationList:
    content = read_file(path, 50 * MEGABYTE).content
    try:
        load = x509.load_pem_x509_crl if b"-----BEGIN" in content else x509.load_der_x509_crl
        return RevocationList(str(path), load(content))
    except ValueError:
        raise refusal("is not a revocation list. Give the authority's CRL, as PEM or DER.", Place(str(path))) from None


def standing(
    chain: Sequence[x509.Certificate], lists: Sequence[RevocationList], stamped: datetime | None
) -> tuple[bool, list[str]]:
    """Whether a key of the chain, which runs from the root to the signer, is revoked; and what the lists say.

    `stamped` is the time of signing, if a trusted time stamp proves it.
    """
    revoked, said, outdated = False, [], []
    for issuer, subject in pairwise(chain):
        for label, crl in (each for each in lists if each.content.issuer == issuer.subject):
            if not crl.is_signature_valid(issuer.public_key()):  # type: ignore[arg-type]
                raise refusal(f"is not signed by {holder(issuer)}, whose name it bears. Get it anew.", Place(label))
            entry = crl.get_revoked_certificate_by_serial_number(subject.serial_number)
            if entry is None:
                said.append(f"{holder(subject)} is not on the revocation list of {crl.last_update_utc:%Y-%m-%d}.")
                outdated += [label] if crl.next_update_utc and crl.next_update_utc < datetime.now(UTC) else []
                continue
            reason = next((e.value.reason for e in entry.extensions if isinstance(e.value, x509.CRLReason)), None)
            in_time = stamped is not None and stamped < entry.revocation_date_utc and reason in _HARMLESS
            revoked |= not in_time
            why = f" ({reason.name.replace('_', ' ')})" if reason else ""
            after = ", after it signed this" if in_time else ""
            said.append(
                f"The key of {holder(subject)} was revoked on {entry.revocation_date_utc:%Y-%m-%d}{why}{after}."
            )
    if outdated and not revoked:
        raise refusal(
            "is out of date, so it cannot show that the signer still stands. Get a current one.", Place(outdated[0])
        )
    if lists and not said:
        said.append("None of the revocation lists is from this signer's issuer, so its standing was not checked.")
    return revoked, said
