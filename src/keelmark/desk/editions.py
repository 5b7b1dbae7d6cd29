"""Uploads of rules. Each that is activated lies as a layer over those before it."""

from collections.abc import Sequence
from datetime import date
from functools import lru_cache

from django.utils import timezone

from keelmark.core.errors import InputError
from keelmark.core.translation import Text
from keelmark.desk import jobs
from keelmark.desk.common import DeskError, exclusively, log, require
from keelmark.desk.models import ADMINISTRATOR, Account, Blob, RuleUpload
from keelmark.desk.submissions import work_to_do
from keelmark.desk.uploads import Files
from keelmark.rulesets.library import Rules
from keelmark.rulesets.models import RuleFile


def active() -> list[int]:
    """The numbers of the active uploads, from the lowest layer to the highest."""
    return list(RuleUpload.objects.filter(state="active").order_by("activated", "pk").values_list("pk", flat=True))


def rule_files(upload: RuleUpload) -> Files:
    """The rule files of an upload, without its cases."""
    return Blob.fetch({name: upload.files[name] for name in upload.report["kept"]})


def layers(numbers: Sequence[int]) -> list[Files]:
    """The rule files of each of these uploads."""
    found = RuleUpload.objects.in_bulk(numbers)
    return [rule_files(found[number]) for number in numbers]


@lru_cache(maxsize=2)
def _library(numbers: tuple[int, ...]) -> Rules:
    return jobs.rules_of(layers(numbers))


def library() -> Rules:
    """The shipped rules with the active uploads laid over them."""
    return _library(tuple(active()))


def choosable() -> dict[str, RuleFile]:
    """The sets that can be chosen today, by id."""
    return {edition.id: edition.written for edition in library().choosable(date.today())}


def chosen(names: Sequence[str]) -> list[str]:
    """These ids of rule sets, each once. They are refused unless all are in force."""
    if not set(names) <= choosable().keys():
        raise DeskError(400, Text("Choose rule sets that are in force."))
    return list(dict.fromkeys(names))


def upload(account: Account, files: Files) -> RuleUpload:
    """Store uploaded rule files, and queue them to be checked."""
    require(account, ADMINISTRATOR)
    with exclusively():
        added = RuleUpload.objects.create(uploaded_by=account, files={name: Blob.store(c) for name, c in files.items()})
        log(account, "uploaded rules", f"{added.pk}: {', '.join(files)}")
    work_to_do.set()
    return added


def _in_state(upload: RuleUpload, *states: str) -> None:
    upload.refresh_from_db()
    if upload.state not in states:
        raise DeskError(409, Text("That cannot be done with this upload now."))


def recheck(account: Account, upload: RuleUpload) -> None:
    """Queue an upload to be checked again, against the rules that are active now."""
    require(account, ADMINISTRATOR)
    with exclusively():
        _in_state(upload, "ready", "rejected")
        upload.state = "waiting"
        upload.save()
    work_to_do.set()


def activate(account: Account, upload: RuleUpload) -> None:
    """Make an upload active. It must have been checked against the rules that are active now."""
    require(account, ADMINISTRATOR)
    with exclusively():
        _in_state(upload, "ready")
        if upload.base != active():
            raise DeskError(
                409,
                Text("The active rules have changed since this was checked. Check it again."),
            )
        upload.state, upload.activated = "active", timezone.now()
        upload.save()
        log(account, "activated rules", f"{upload.pk}: {', '.join(upload.report['editions'])}")


def withdraw(account: Account, upload: RuleUpload) -> None:
    """Take an active upload out of use, unless a later one extends it."""
    require(account, ADMINISTRATOR)
    with exclusively():
        _in_state(upload, "active")
        upload.state = "withdrawn"
        upload.save()
        try:
            library()
        except InputError:
            raise DeskError(
                409,
                Text("A later upload rests on this one. Withdraw that first."),
            ) from None
        log(account, "withdrew rules", f"{upload.pk}: {', '.join(upload.report['editions'])}")
