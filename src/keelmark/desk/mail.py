"""Notices by mail. They wait in the register, so that a mail server that is away never holds anything up."""

import smtplib
from collections.abc import Iterable
from datetime import timedelta
from email.utils import make_msgid, parseaddr

from django.core.mail import EmailMessage, get_connection
from django.db.models import QuerySet
from django.utils import timezone

from keelmark.core.translation import Text, say
from keelmark.desk.configuration import configuration
from keelmark.desk.models import SUBMITTER, Account, Notice, Submission

PATIENCE = timedelta(days=3)
_SECONDS = 20
_SOONEST_AGAIN = timedelta(seconds=2)


def post(accounts: Iterable[Account], subject: Text, body: Text, path: str = "/") -> None:
    """Queue a mail to each of these accounts that has an address, in its own language. It ends in a link to `path`."""
    desk = configuration()
    for account in accounts if desk.mail else ():
        if account.email and account.is_active:
            lines = [say(body, account.language), desk.address + path, say(desk.name, account.language)]
            heading = " ".join(say(subject, account.language).split())
            Notice.objects.create(recipient=account.email, subject=heading, body="\n\n".join(lines) + "\n")


def holders_of(submission: Submission) -> QuerySet[Account]:
    """The submitters of the organisation whose submission it is."""
    return Account.objects.filter(organisation=submission.organisation_id, role=SUBMITTER)


def staff(*roles: str) -> QuerySet[Account]:
    """The accounts with these roles."""
    return Account.objects.filter(role__in=roles)


def send_next() -> bool:
    """Hand one waiting mail in. After a failure it waits as long again as it has waited, and at last it is dropped."""
    server, now = configuration().mail, timezone.now()
    if server is None or (notice := Notice.objects.filter(due__lte=now).order_by("due").first()) is None:
        return False
    connection = get_connection(
        host=server.host,
        port=server.port,
        username=server.username,
        password=server.password,
        use_tls=server.scheme == "smtp+starttls",
        use_ssl=server.scheme == "smtps",
        timeout=_SECONDS,
    )
    identity = make_msgid(domain=parseaddr(server.sender)[1].rpartition("@")[2])
    headers = {"Message-ID": identity, "Auto-Submitted": "auto-generated"}
    try:
        message = EmailMessage(notice.subject, notice.body, server.sender, [notice.recipient], headers=headers)
        connection.send_messages([message])
    except (OSError, ValueError, smtplib.SMTPException) as error:
        if now - notice.created < PATIENCE:
            notice.due, notice.failure = (
                now + max(now - notice.created, _SOONEST_AGAIN),
                str(error)[:200] or repr(error),
            )
            notice.save()
            return True
    notice.delete()
    return True


def trouble() -> Text | None:
    """Why mail is not leaving, if some is not."""
    if (notice := Notice.objects.exclude(failure="").order_by("-due").first()) is None or not configuration().mail:
        return None
    message = Text("Mail to {recipient} could not be sent: {failure}. It is tried again for three days.")
    return message.fill(recipient=notice.recipient, failure=notice.failure)
