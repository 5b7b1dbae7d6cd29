"""What a restored register does not know, and how an administrator settles that."""

from collections.abc import Collection
from datetime import date, datetime

from django.contrib.sessions.models import Session
from django.db.models import Max, QuerySet
from django.utils import timezone

from keelmark.certificates.status_lists import FINAL, StatusList, own_list, read_published
from keelmark.core import storage
from keelmark.core.errors import InputError, refusal
from keelmark.core.translation import Text
from keelmark.desk import signing_keys, status
from keelmark.desk.common import LAST_LOGGED, TERMINAL, DeskError, exclusively, has_last_logged, log, require, written
from keelmark.desk.configuration import configuration
from keelmark.desk.models import ADMINISTRATOR, Account, Certificate, Event, Gap, Invitation, SigningKey, Token
from keelmark.desk.status import last_number
from keelmark.reading.files import File
from keelmark.signing.examine import Trust
from keelmark.signing.identity import is_specimen

_MOST_LOST = 100_000  # numbers; more is a slip, and would soon pass what a route can hold


def open_gap() -> Gap | None:
    """The gap that has not been settled, if there is one."""
    return Gap.objects.filter(settled=None).order_by("known_until").first()


def told(gap: Gap) -> Text:
    """What everyone is told while a gap is open."""
    return Text(
        "This register was restored from a copy, and knows nothing of what happened after {time:%Y-%m-%d %H:%M} UTC. "
        "Until an administrator has settled that, no certificate is confirmed and none is issued.",
        time=gap.known_until,
    )


def last_event() -> datetime:
    """When anything last happened before a restore, as far as the register knows."""
    return Event.objects.exclude(action="restored").aggregate(last=Max("time"))["last"] or timezone.now()


def begin(known_until: datetime) -> Gap:
    """Enter a gap. Every token, log-in and one-time link is void, and no certificate is confirmed."""
    with exclusively():
        for model in (Token, Session, Invitation):
            model.objects.all().delete()
        gap = open_gap() or Gap.objects.create(known_until=known_until, last_number=last_number())
        Certificate.objects.filter(ended="").update(unconfirmed_since=gap.known_until.date())
        log(TERMINAL, "gap found", f"{gap.known_until:%Y-%m-%d %H:%M} UTC")
        if kept := _kept_list():
            _learn(TERMINAL, gap, kept)
        return gap


def _kept_list() -> StatusList | None:
    try:
        return kept.content if (kept := own_list()) else None
    except InputError:
        return None


def check_at_start() -> None:
    """Refuse an empty register in a home that has issued. Enter a gap if a restore was cut short, or for a rollback."""
    last = Event.objects.order_by("-pk").values_list("action", flat=True).first()
    knows_more = (kept := _kept_list()) is not None and kept.last_number > last_number()
    if last is None and knows_more and not has_last_logged():
        raise refusal(
            Text(
                "the register is empty, but certificates have been issued from this KEELMARK_HOME. Check "
                "KEELMARK_DATABASE_URL, or restore a backup. To go on without the old register, remove {path}.",
                path=storage.home() / LAST_LOGGED,
            )
        )
    if last == "restored" or knows_more or not has_last_logged():
        begin(last_event())


def keep_watch() -> None:
    """Take up what can change under a running desk: an older copy of the database, or a new revocation list."""
    if was_set_back := not has_last_logged():
        begin(last_event())
    if signing_keys.note_revocations() or was_set_back:
        status.keep()


def _revoke(actor: Account | str, found: QuerySet[Certificate], how: str, day: date | None, reason: str) -> None:
    for certificate in found.filter(ended=""):
        certificate.ended, certificate.ended_on, certificate.reason = how, day or date.today(), reason
        certificate.save()
        log(actor, how, f"{certificate.number:06}: {reason}", certificate.submission)


def _learn(actor: Account | str, gap: Gap, listed: StatusList) -> None:
    gap.last_number = max(gap.last_number, listed.last_number)
    valid = {entry.signed for entry in listed.certificates if entry.status == "valid"}
    for entry in listed.certificates:
        own = Certificate.objects.filter(signed=entry.signed)
        if entry.status in FINAL and not own.exists():
            gap.lost = [*(each for each in gap.lost if each["signed"] != entry.signed), entry.model_dump(mode="json")]
        elif entry.status == "signer_revoked":
            # What the same key signed earlier stays valid only if the list says so: it was retired then.
            keys = SigningKey.objects.filter(certificate__in=own)
            signed = Certificate.objects.filter(key__in=keys).values_list("signed", flat=True)
            keys = keys.exclude(revoked_on__isnull=False, retired=False)  # an older list must not soften that
            keys.update(revoked_on=entry.since, retired=not valid.isdisjoint(signed))
        elif entry.status in FINAL:
            _revoke(actor, own, entry.status, entry.since, f"status list of {listed.made:%Y-%m-%d %H:%M}")
            later = [each.signed for each in listed.certificates if each.number == entry.superseded_by]
            own.filter(successor=None).update(successor=Certificate.objects.filter(signed__in=later).first())
    gap.save()


def _to_settle(actor: Account) -> Gap:
    require(actor, ADMINISTRATOR)
    if (gap := open_gap()) is None:
        raise DeskError(409, Text("There is nothing to settle."))
    return gap


def learn_from(actor: Account, file: File) -> None:
    """Take over the revocations and the last number from a status list that this desk has signed."""
    source, own = read_published(file), configuration().key.certificate
    source.check_signature(Trust(signing_keys.roots(to_publish=True)), specimen=is_specimen(own))
    with exclusively():
        _learn(actor, _to_settle(actor), source.content)
    status.keep()


def settle(actor: Account, last: int, revoked: Collection[int], allowed: Collection[int], remark: str) -> None:
    """Close the gap: numbers go on after `last`, these certificates are revoked, and other accounts are blocked."""
    with exclusively():
        gap, remark, in_use = _to_settle(actor), written(remark), last_number()
        if last < in_use:
            raise DeskError(400, Text("Numbers up to {number} are known to be in use.", number=in_use))
        if last > in_use + _MOST_LOST:
            raise DeskError(400, Text("That number is too high. Give at most {number}.", number=in_use + _MOST_LOST))
        if beyond := [number for number in revoked if not 0 < number <= last]:
            raise DeskError(400, Text("There is no certificate {number}. Check the list.", number=beyond[0]))
        _revoke(actor, Certificate.objects.filter(number__in=revoked), "revoked", None, remark)
        for account in Account.objects.filter(is_active=True).exclude(pk__in=[actor.pk, *allowed]):
            Account.objects.filter(pk=account.pk).update(is_active=False)
            Token.objects.filter(account=account).delete()
            log(actor, "changed account", f"{account.username}, inactive")
        Certificate.objects.update(unconfirmed_since=None)
        gap.last_number, gap.settled = last, timezone.now()
        gap.save()
        log(actor, "settled", f"{gap.known_until:%Y-%m-%d %H:%M} UTC, {last:06}: {remark}")
    status.keep()
