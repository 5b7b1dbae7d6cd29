"""The desk's status list: signed for anyone who asks, and kept in KEELMARK_HOME for `keelmark verify`."""

import logging
import threading
from datetime import datetime, timedelta
from functools import lru_cache
from typing import cast

from django.db.models import Max

from keelmark.certificates.status_lists import OWN, Entry, Standing, StatusList
from keelmark.core import storage
from keelmark.core.errors import InputError
from keelmark.core.translation import Text
from keelmark.desk import signing_keys
from keelmark.desk.common import DeskError
from keelmark.desk.configuration import configuration
from keelmark.desk.models import Certificate, Event, Gap, SigningKey
from keelmark.signing.sign import sign_message

LIFETIME = timedelta(days=7)  # our own choice: how long a verifier may go on using one list
_CHANGES = ("issued", "revoked", "superseded", "key revoked", "key released", "gap found", "settled")
_WRITING = threading.Lock()


def last_number() -> int:
    """The highest number that a certificate has had, one that was lost in a gap included."""
    highest = Certificate.objects.aggregate(n=Max("number")), Gap.objects.aggregate(n=Max("last_number"))
    return max(int(each["n"] or 0) for each in highest)


def status_list(issuer: str = "", address: str = "") -> StatusList:
    """Every certificate in the register with its standing now, and each that it has lost after it was ended."""
    now, entries = datetime.now().astimezone().replace(microsecond=0), []
    for each in Certificate.objects.select_related("key", "successor").defer(
        "stated", "successor__stated", "key__chain"
    ):
        status, since = each.standing
        later = each.successor.number if each.successor else None
        entries.append(
            Entry(
                number=each.number, signed=each.signed, status=cast(Standing, status), since=since, superseded_by=later
            )
        )
    known = {entry.signed for entry in entries}
    lost = {each["signed"]: each for ended in Gap.objects.values_list("lost", flat=True) for each in ended}
    entries += [Entry.model_validate(each) for signed, each in lost.items() if signed not in known]
    return StatusList(
        format="keelmark-status/1",
        issuer=issuer,
        address=address,
        made=now,
        next_update=now + LIFETIME,
        keys=list(SigningKey.objects.values_list("pk", flat=True)),
        last_number=last_number(),
        certificates=sorted(entries, key=lambda entry: entry.number),
    )


def _of_this_desk() -> bytes:
    desk = configuration()
    return status_list(str(desk.name), desk.address).model_dump_json().encode()


def keep() -> None:
    """Write the list into KEELMARK_HOME. Call this after each change of a certificate's standing."""
    with _WRITING:
        try:
            storage.write_whole(storage.home() / OWN, _of_this_desk(), private=True)
        except InputError as error:  # the register has the change already, and the next start writes the list
            logging.getLogger(__name__).error("%s", error)


def published() -> bytes:
    """The list, signed. It is signed anew after each change, and every hour."""
    if not signing_keys.is_current():
        raise DeskError(503, Text("The desk cannot sign its status list now. Look the certificate up here instead."))
    last = Event.objects.filter(action__in=_CHANGES).order_by("-pk").values_list("pk", flat=True).first()
    return _signed(last, f"{datetime.now():%Y%m%d%H}")


@lru_cache(maxsize=1)
def _signed(last_change: int | None, hour: str) -> bytes:
    content = _of_this_desk()
    with signing_keys.IN_USE:
        return sign_message(content, configuration().key)
