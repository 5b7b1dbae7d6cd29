"""The keys that have signed at this desk: their roots, their revocation, and whether today's can go on signing."""

import threading
from contextlib import suppress
from datetime import UTC, date, datetime, timedelta
from functools import lru_cache
from time import time
from typing import NamedTuple

from cryptography import x509
from django.db.models import Q

from keelmark.certificates.issuing import Signatory, term_of
from keelmark.core.errors import InputError, Place, refusal
from keelmark.core.translation import Text, text_of
from keelmark.desk.common import TERMINAL, exclusively, log
from keelmark.desk.configuration import configuration
from keelmark.desk.models import SigningKey
from keelmark.signing.identity import as_bundle, fingerprint, holder, is_specimen, read_certificates
from keelmark.signing.revocation import RevocationList, holds_lists, lifts_hold, read_lists, revocation_of, trust_files

IN_USE = threading.Lock()  # a hardware token signs one thing at a time
_AHEAD = timedelta(days=90)  # how long before the key would cut a certificate short
_NO_LINK = Text(
    "The desk has no public address, so its certificates get no QR code, and whoever is shown one cannot look it up. "
    "Start it with --public-url."
)
_seen: list[object] = []


def current() -> SigningKey:
    """The register's entry for the key in use."""
    key = configuration().key
    chain = {"chain": as_bundle(key.path).decode()}
    return SigningKey.objects.update_or_create(fingerprint=fingerprint(key.certificate), defaults=chain)[0]


def _chain(key: SigningKey) -> list[x509.Certificate]:
    return x509.load_pem_x509_certificates(key.chain.encode())


def roots(*, to_publish: bool) -> list[x509.Certificate]:
    """The root of the key in use, and those of earlier keys.

    Nobody is asked to trust a revoked key, nor a trial key beside a real one.
    """
    own, in_use = configuration().key.root, fingerprint(configuration().key.certificate)
    used = SigningKey.objects.filter(Q(pk=in_use) | Q(certificate__isnull=False)).distinct()
    keys = ((key, _chain(key)[0]) for key in sorted(used, key=lambda key: (key.pk != in_use, key.pk)))
    return [
        root
        for key, root in keys
        if not to_publish or (not key.voids(date.min) and is_specimen(root) <= is_specimen(own))
    ]


def _lists_on_disk() -> object:
    """Something that differs whenever a file in KEELMARK_HOME/trust does."""
    found = []
    for path in trust_files():
        with suppress(OSError):
            found.append((path, (status := path.stat()).st_mtime_ns, status.st_size))
    return tuple(found)


def note_revocations() -> bool:
    """Enter in the register what the revocation lists say, if they have changed. Returns whether an entry did."""
    if _seen == [on_disk := _lists_on_disk()]:
        return False
    lists, changed = list[RevocationList](), False
    for path in filter(holds_lists, trust_files()):
        with suppress(InputError):  # `health` tells the staff
            lists += read_lists(path)
    with exclusively():
        for key in SigningKey.objects.all():
            chain, is_final = _chain(key), key.revoked_on and not (key.retired or key.held_at)
            found = revocation_of(chain, lists)
            if is_final or not (found or (key.held_at and lifts_hold(chain, key.held_link, key.held_at, lists))):
                continue
            state = (found.time.date(), found.retired, found.held_at) if found else (None, False, None)
            if state[:2] != (key.revoked_on, key.retired):
                log(TERMINAL, "key revoked" if found else "key released", holder(chain[-1]))
                changed = True
            key.revoked_on, key.retired, key.held_at = state
            key.held_link = found.link if found else 0
            key.save()
    _seen[:] = [on_disk]
    return changed


def _is_revoked() -> bool:
    return SigningKey.objects.filter(pk=fingerprint(configuration().key.certificate), revoked_on__isnull=False).exists()


def is_current() -> bool:
    """Whether the key in use is in date, and is not known to be revoked."""
    own = configuration().key.certificate
    return own.not_valid_before_utc <= datetime.now(UTC) <= own.not_valid_after_utc and not _is_revoked()


class Health(NamedTuple):
    """Why the key cannot sign now, if it cannot, and what needs attention before it comes to that."""

    obstacle: Text | None
    warnings: list[Text]


def health() -> Health:
    """The state of the key in use."""
    fault, warnings = _health(_lists_on_disk(), int(time()) // 60)
    if not fault and _is_revoked():
        fault = Text("this key has been revoked. Use another.")
    return Health(fault and Text("Nothing can be issued. {fault}", fault=fault), warnings)


def _check_trust_folder() -> None:
    """A file that is nothing known may be a revocation list that was damaged on its way."""
    for path in trust_files():
        if path.suffix.lower() not in (".p7m", ".txt", ".md") and not holds_lists(path):
            try:
                read_certificates(path)
            except InputError:
                message = Text(
                    "is neither a certificate nor a revocation list that can be read. Get it anew, or remove it."
                )
                raise refusal(message, Place(str(path))) from None


@lru_cache(maxsize=1)
def _health(lists: object, minute: int) -> tuple[Text | None, list[Text]]:
    desk, today = configuration(), date.today()
    try:
        _check_trust_folder()
        signatory = Signatory.of(desk.key)
        last_day, warning = term_of(today, desk.authority, signatory)
    except InputError as error:
        return text_of(error), []
    if warning and signatory.chain_ends < today:  # the desk's own authority.pem would not verify it
        return warning, []
    if not warning and last_day + _AHEAD > signatory.last_day:
        warning = Text(
            "The signing key ends on {end}, so it will soon be unable to sign for the usual term. Get a new key.",
            end=signatory.last_day,
        )
    return None, [*filter(None, [warning]), *signatory.warnings, *([] if desk.prints_link else [_NO_LINK])]
