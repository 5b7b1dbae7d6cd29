"""Accounts, one-time links, tokens, and logging in."""

import re
from datetime import timedelta

from django.contrib.auth import authenticate, password_validation
from django.core.exceptions import ValidationError
from django.utils import timezone

from keelmark.core.errors import quoted, refusal
from keelmark.core.translation import Text, verbatim
from keelmark.desk.common import DeskError, exclusively, hashed, log, new_secret, require, written
from keelmark.desk.models import ADMINISTRATOR, ROLES, SUBMITTER, Account, Invitation, LoginAttempt, Organisation, Token

LINK_LIFETIME = timedelta(days=3)
THROTTLE_WINDOW = timedelta(minutes=15)
# Failures in that window: for one name from one address, from one address, and for one name from anywhere.
MOST_FAILURES = 5, 30, 50


def _invite(account: Account | None) -> str:
    secret = new_secret()
    Invitation.objects.filter(account=account).delete()
    Invitation.objects.create(secret_hash=hashed(secret), account=account, expires=timezone.now() + LINK_LIFETIME)
    return f"/welcome/{secret}/"


def starting_link(reset: str | None) -> str | None:
    """The one-time link that `serve` prints: to set the password of `reset`, or to create the first administrator."""
    if reset is None:
        return None if Account.objects.filter(role=ADMINISTRATOR).exists() else _invite(None)
    if (account := Account.objects.filter(username=reset.casefold(), is_active=True).first()) is None:
        raise refusal(Text("there is no active account {reset}. Check the name.", reset=quoted(reset)))
    log("terminal", "invited", account.username)
    return _invite(account)


def invitation(secret: str) -> Invitation:
    """The invitation that a one-time link stands for. It is refused if it has been used or has expired."""
    found = Invitation.objects.filter(secret_hash=hashed(secret), expires__gt=timezone.now()).first()
    if found is None or (found.account and not found.account.is_active):
        raise DeskError(
            404,
            Text("This link has been used, or has expired. Ask for a new one."),
        )
    return found


def _new_username(username: str) -> str:
    name = username.strip().casefold()
    if not re.fullmatch(r"[a-z0-9][a-z0-9.@_+-]{0,99}", name) or name == "terminal":
        raise DeskError(
            400,
            Text("A user name has letters, digits and . @ _ + - only."),
        )
    if Account.objects.filter(username=name).exists():
        raise DeskError(409, Text("That user name is taken."))
    return name


def _set_password(account: Account, password: str, again: str) -> None:
    if password != again:
        raise DeskError(400, Text("The two passwords differ."))
    try:
        password_validation.validate_password(password, account)
    except ValidationError as error:
        raise DeskError(400, verbatim(" ".join(error.messages))) from None  # Django has translated them
    account.set_password(password)


def accept(secret: str, username: str, password: str, again: str) -> Account:
    """Use a one-time link to set a password. The first link of a new desk also creates the administrator."""
    account = invitation(secret).account or Account(username=_new_username(username), role=ADMINISTRATOR)
    _set_password(account, password, again)
    with exclusively():
        invitation(secret).delete()
        account.save(update_fields=["password"] if account.pk else None)
        Token.objects.filter(account=account).delete()  # whoever had the old password may have made one
        log(account, "set password")
    return account


def change_password(account: Account, address: str, old: str, password: str, again: str) -> None:
    """Set a new password, after checking the old one."""
    log_in(account.username, old, address)
    _set_password(account, password, again)
    account.save(update_fields=["password"])
    log(account, "set password")


def log_in(username: str, password: str, address: str) -> Account:
    """The account with this name and password. The attempt is counted first, so many at once cannot slip through."""
    name = username.strip().casefold()[:100]
    with exclusively():
        LoginAttempt.objects.filter(time__lt=timezone.now() - THROTTLE_WINDOW).delete()
        by_name, by_address = LoginAttempt.objects.filter(username=name), LoginAttempt.objects.filter(address=address)
        counts = (by_name & by_address).count(), by_address.count(), by_name.count()
        if any(count >= most for count, most in zip(counts, MOST_FAILURES, strict=True)):
            raise DeskError(
                429,
                Text("Too many failed attempts. Try again in 15 minutes."),
            )
        LoginAttempt.objects.create(username=name, address=address)
    account = authenticate(username=name, password=password)
    if not isinstance(account, Account):
        raise DeskError(400, Text("The user name or the password is wrong."))
    (by_name & by_address).delete()
    return account


def _place(account: Account, role: str, organisation: str) -> None:
    if role not in ROLES or (role == SUBMITTER and not organisation.strip()):
        raise DeskError(
            400,
            Text("Choose a role. A submitter needs an organisation."),
        )
    account.role, account.organisation = role, None
    if role == SUBMITTER:
        name = written(organisation, 200)
        account.organisation = Organisation.objects.filter(name__iexact=name).first() or Organisation.objects.create(
            name=name
        )


def _described(account: Account) -> str:
    parts = (
        account.username,
        account.role,
        account.organisation and account.organisation.name,
        not account.is_active and "inactive",
    )
    return ", ".join(str(part) for part in parts if part)


def create(actor: Account, username: str, role: str, organisation: str) -> str:
    """Create an account, and return the link with which its holder sets a password."""
    require(actor, ADMINISTRATOR)
    with exclusively():
        account = Account(username=_new_username(username))
        _place(account, role, organisation)
        account.set_unusable_password()
        account.save()
        log(actor, "created account", _described(account))
        return _invite(account)


def amend(actor: Account, account: Account, role: str, organisation: str, active: bool) -> None:
    """Change an account's role or organisation, or block it. One administrator must stay active."""
    require(actor, ADMINISTRATOR)
    with exclusively():
        _place(account, role, organisation)
        account.is_active = active
        account.save(update_fields=["role", "organisation", "is_active"])
        if not Account.objects.filter(role=ADMINISTRATOR, is_active=True).exists():
            raise DeskError(409, Text("The desk needs one active administrator."))
        log(actor, "changed account", _described(account))


def invite(actor: Account, account: Account) -> str:
    """A new one-time link with which the account's holder can set a password."""
    require(actor, ADMINISTRATOR)
    with exclusively():
        log(actor, "invited", account.username)
        return _invite(account)


def new_token(account: Account, name: str) -> str:
    """Create a token for the API. Only its hash is stored, so this is the one time that it can be shown."""
    secret = new_secret()
    with exclusively():
        token = Token.objects.create(account=account, name=written(name, 100), secret_hash=hashed(secret))
        log(account, "created token", token.name)
    return secret


def drop_token(account: Account, number: int) -> None:
    """Remove one of the account's own tokens."""
    with exclusively():
        for token in Token.objects.filter(account=account, pk=number):
            log(account, "removed token", token.name)
            token.delete()


def holder_of(secret: str) -> Account | None:
    """The active account that a token belongs to, or None."""
    return Account.objects.filter(token__secret_hash=hashed(secret), is_active=True).first()
