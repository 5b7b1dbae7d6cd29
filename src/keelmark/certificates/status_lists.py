"""A desk's list of all its certificates and their standing, by which `verify` knows of a revocation.

The desk publishes the list inside a signed CMS message. It also keeps it, unsigned, in its own KEELMARK_HOME.
"""

from collections.abc import Sequence
from datetime import UTC, date, datetime
from pathlib import Path
from typing import Any, Literal, NamedTuple

from asn1crypto import cms
from pydantic import AwareDatetime, BaseModel

from keelmark.certificates.manifest import Manifest
from keelmark.core import storage
from keelmark.core.errors import InputError, Place, refusal
from keelmark.core.translation import Text
from keelmark.reading.files import MEGABYTE, File, read_file
from keelmark.signing.examine import Examination, Trust, signer_of
from keelmark.signing.identity import fingerprint, is_specimen
from keelmark.signing.revocation import trust_files

OWN = "status.json"
MOST_BYTES = 100 * MEGABYTE
Standing = Literal["revoked", "superseded", "signer_revoked", "unconfirmed", "unregistered", "valid"]
FINAL = "revoked", "superseded", "signer_revoked"
_SAID = {
    "revoked": Text("The issuer revoked it on {day}."),
    "superseded": Text("The issuer replaced it on {day} by certificate {successor}."),
    "signer_revoked": Text("The key that signed it was revoked on {day}."),
    "unconfirmed": Text(
        "The issuer's register was restored from a backup of {day}, so it may have been revoked since. Ask the issuer."
    ),
    "unregistered": Text("The issuer's status list of {made:%Y-%m-%d %H:%M} UTC does not have it. Ask the issuer."),
    "valid": Text("By the issuer's status list of {made:%Y-%m-%d %H:%M} UTC, it has not been revoked or replaced."),
}


class Entry(BaseModel):
    """One certificate. `signed` is the SHA-256 of its signed bytes, and `since` the day from which `status` holds.

    A certificate that has merely expired is listed as valid, since it shows its own last day.
    """

    number: int
    signed: str
    status: Standing
    since: date | None = None
    superseded_by: int | None = None


class StatusList(BaseModel):
    """Every certificate that the desk at `address` had issued when the list was `made`.

    `keys` has the SHA-256 of the X.509 certificate of each key that it has signed with. A number up to `last_number`
    that is not listed was lost in a restore.
    """

    format: Literal["keelmark-status/1"]
    issuer: str
    address: str
    made: AwareDatetime
    next_update: AwareDatetime
    keys: list[str]
    last_number: int
    certificates: list[Entry]


class Source(NamedTuple):
    """A status list with the name of its file. `message` is None for this installation's own list."""

    label: str
    content: StatusList
    message: Any = None

    def check_signature(self, trust: Trust, *, specimen: bool) -> None:
        """Refuse the list unless a trusted key signed it. A trial key can speak only for specimens."""
        try:
            signer = signer_of(self.message, trust)
        except InputError:
            raise
        except Exception:  # a damaged message can fail anywhere in the ASN.1 parser
            signer = None
        if signer is None or (is_specimen(signer) and not specimen):
            raise refusal(
                Text("is changed, or is not signed by an authority that you trust. Get it anew from the issuer."),
                Place(self.label),
            )


def read_published(file: File) -> Source:
    """The list in a signed message. Its signature is not yet checked."""
    try:
        message = cms.ContentInfo.load(file.content, strict=True)["content"]
        content = message["encap_content_info"]["content"].native
        return Source(file.label, StatusList.model_validate_json(content), message)
    except (ValueError, TypeError, KeyError):
        raise refusal(
            Text("is not a status list. Download it again from the issuer's desk, as /status.p7m."), Place(file.label)
        ) from None


def own_list() -> Source | None:
    """The list that a desk keeps in this KEELMARK_HOME, if there is one."""
    if not (path := storage.home() / OWN).exists():
        return None
    try:
        return Source(str(path), StatusList.model_validate_json(read_file(path, MOST_BYTES).content))
    except ValueError:
        raise refusal(
            Text("is damaged. Remove it; the desk writes it anew when it starts."), Place(str(path))
        ) from None


def status_lists(given: Sequence[Path]) -> list[Source]:
    """These lists, those in KEELMARK_HOME/trust, and this installation's own."""
    paths = [*given, *(path for path in trust_files() if path.suffix.lower() == ".p7m")]
    return [*(read_published(read_file(path, MOST_BYTES)) for path in paths), *filter(None, [own_list()])]


def standing_of(
    found: Examination, manifest: Manifest, lists: Sequence[Source], trust: Trust
) -> tuple[Standing, Text] | None:
    """What the lists say of an authentic certificate, and why. None if none of them is from its desk.

    Raises InputError if those of its desk are all too old to show that it still holds.
    """
    assert found.signer
    answers, too_old = [], []
    for source in lists:
        listed = source.content
        entry = next((each for each in listed.certificates if each.signed == found.signed), None)
        is_its_key = (manifest.registered or manifest.link) and fingerprint(found.signer) in listed.keys
        if not (entry or is_its_key or (manifest.link or "").startswith(f"{listed.address}/verify/")):
            continue
        if source.message is not None:
            source.check_signature(trust, specimen=is_specimen(found.signer))
            if _is_too_old(listed, entry, manifest):
                too_old.append(source.label)
                continue
        status = entry.status if entry else "unregistered"
        successor = f"{entry.superseded_by:06}" if entry and entry.superseded_by else "?"
        why = _SAID[status].fill(day=entry and entry.since, successor=successor, made=listed.made.astimezone(UTC))
        # A revocation cannot be undone. Of anything else, the latest word counts.
        answers.append((status in FINAL, listed.made, status != "valid", status, why))
    if too_old and not answers:
        raise refusal(
            Text("is too old to show that this certificate still holds. Get a current one."), Place(too_old[0])
        )
    return max(answers)[-2:] if answers else None


def _is_too_old(listed: StatusList, entry: Entry | None, manifest: Manifest) -> bool:
    if entry:
        return entry.status == "valid" and listed.next_update < datetime.now(UTC)
    was_lost = manifest.number.isdecimal() and int(manifest.number) <= listed.last_number
    return not was_lost and listed.made.date() <= manifest.issued
