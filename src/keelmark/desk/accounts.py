"""Accounts, one-time links and tokens.

An administrator makes accounts, but must not be able to issue. So a surveyor's account that an administrator may have
got hold of is `unconfirmed`, until another surveyor or the terminal vouches for it.
"""

import copy
import re
from datetime import timedelta

from django.contrib.auth import password_validation
from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.db.models import Q, QuerySet
from django.utils import timezone

from keelmark.core.errors import quoted, refusal
from keelmark.core.translation import Text, verbatim
from keelmark.desk import logins, mail
from keelmark.desk.common import TERMINAL, DeskError, exclusively, hashed, log, new_secret, optional, require, written
from keelmark.desk.models import (
    ADMINISTRATOR,
    ROLES,
    SUBMITTER,
    SURVEYOR,
    Account,
    Certificate,
    Invitation,
    LoginAttempt,
    Organisation,
    Token,
)

HOLDER = "holder"
LINK_LIFETIMES = {ADMINISTRATOR: timedelta(days=3), TERMINAL: timedelta(days=3), HOLDER: timedelta(hours=1)}
_MOST_RESETS = 3, 30, 5


def _invite(account: Account | None, given_to: str) -> str:
    secret, expires = new_secret(), timezone.now() + LINK_LIFETIMES[given_to]
    Invitation.objects.filter(account=account, given_to=given_to).delete()
    Invitation.objects.create(secret_hash=hashed(secret), account=account, expires=expires, given_to=given_to)
    return f"/welcome/{secret}/"


def starting_link(reset: str | None) -> str | None:
    """The one-time link that `serve` prints: to set the password of `reset`, or to create the first administrator."""
    if reset is None:
        return None if Account.objects.filter(role=ADMINISTRATOR).exists() else _invite(None, TERMINAL)
    if (account := Account.objects.filter(username=reset.casefold(), is_active=True).first()) is None:
        raise refusal(Text("there is no active account {reset}. Check the name.", reset=quoted(reset)))
    log(TERMINAL, "invited", account.username)
    return _invite(account, TERMINAL)


def mail_link(name_or_address: str, address: str) -> None:
    """Mail a one-time link to whoever has forgotten a password. The answer never shows whether there is an account."""
    typed = name_or_address.strip().casefold()
    logins.attempt(f"reset {hashed(typed)}", f"reset {address}", _MOST_RESETS)
    with exclusively():
        found = Account.objects.filter(Q(username=typed) | Q(email__iexact=typed), is_active=True).exclude(email="")
        for account in (each for each in found if each.has_usable_password()):
            body = Text(
                "With this link you can set a new password for {name}, once and within an hour. If you did not ask for "
                "it, nothing needs doing.",
                name=account.username,
            )
            mail.post([account], Text("Set your password"), body, _invite(account, HOLDER))
            log(account, "asked for link")


def invitation(secret: str) -> Invitation:
    """The invitation that a one-time link stands for. It is refused if it has been used or has expired."""
    found = Invitation.objects.filter(secret_hash=hashed(secret), expires__gt=timezone.now()).first()
    if found is None or (found.account and not found.account.is_active):
        raise DeskError(404, Text("This link has been used, or has expired. Ask for a new one."))
    return found


def _new_username(username: str) -> str:
    name = username.strip().casefold()
    if not re.fullmatch(r"[a-z0-9][a-z0-9.@_+-]{0,99}", name) or name == TERMINAL:
        raise DeskError(400, Text("A user name has letters, digits and . @ _ + - only."))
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


def _set_details(account: Account, name: str, email: str) -> None:
    account.name, account.email = optional(name, 100), optional(email, 254)
    try:
        if account.email:
            validate_email(account.email)
    except ValidationError:
        raise DeskError(400, Text("That is not a mail address. Write one like name@example.org.")) from None


def _void_keys(account: Account) -> None:
    """Whoever had the old password may have made a token, or asked for a link."""
    Token.objects.filter(account=account).delete()
    Invitation.objects.filter(account=account).delete()


def _doubt(account: Account) -> None:
    if account.role == SURVEYOR and not account.unconfirmed:
        account.unconfirmed = True
        account.save(update_fields=["unconfirmed"])
        body = Text("Ask {name} in person whether they have logged in. If so, confirm their account.")
        mail.post(colleagues(), Text("A surveyor awaits confirmation"), body.fill(name=account.called), "/account/")


def accept(secret: str, username: str, password: str, again: str, details: tuple[str, str] | None) -> Account:
    """Use a one-time link to set a password, and perhaps one's name and mail address.

    The first link of a new desk also creates the administrator.
    """
    link = invitation(secret)
    account = link.account or Account(username=_new_username(username), role=ADMINISTRATOR)
    was_in_use = account.pk is not None and account.has_usable_password()
    earlier = copy.copy(account)
    if link.given_to != HOLDER and details:
        _set_details(account, *details)
    elif link.given_to == ADMINISTRATOR and was_in_use and account.role == SURVEYOR:
        account.email = ""  # an administrator may have put it there, with an earlier link
    _set_password(account, password, again)
    with exclusively():
        invitation(secret).delete()
        account.save(update_fields=["password", "name", "email"] if account.pk else None)
        account.refresh_from_db()
        _void_keys(account)
        LoginAttempt.objects.filter(username=account.username).delete()
        # A new desk has to trust its administrator for the first surveyors.
        if link.given_to == ADMINISTRATOR and (was_in_use or Certificate.objects.exists()):
            _doubt(account)
        if link.given_to == TERMINAL:
            _vouch(TERMINAL, account)
            if account.otp_key:
                logins.set_second_factor(TERMINAL, account, "")
        _password_was_set(earlier if was_in_use else account, tell=was_in_use)
    return account


def _password_was_set(account: Account, *, tell: bool) -> None:
    log(account, "set password")
    body = Text("The password of your account {name} has been changed. If you did not do that, say so at once.")
    mail.post([account] * tell, Text("Your password has been changed"), body.fill(name=account.username), "/login/")


def change_password(account: Account, address: str, old: str, password: str, again: str) -> None:
    """Set a new password, after checking the old one. The account's tokens are void."""
    logins.log_in(account.username, old, address)
    _set_password(account, password, again)
    with exclusively():
        account.save(update_fields=["password"])
        _void_keys(account)
        _password_was_set(account, tell=True)


def change_details(account: Account, address: str, password: str, name: str, email: str) -> None:
    """Set one's own name and mail address. Nobody else can, since a password can be reset through that address."""
    logins.log_in(account.username, password, address)
    _set_details(account, name, email)
    with exclusively():
        account.save(update_fields=["name", "email"])
        Invitation.objects.filter(account=account, given_to=HOLDER).delete()
        log(account, "changed account", ", ".join(filter(None, [account.username, account.name, account.email])))


def _place(account: Account, role: str, organisation: str) -> None:
    if role not in ROLES or (role == SUBMITTER and not organisation.strip()):
        raise DeskError(400, Text("Choose a role. A submitter needs an organisation."))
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


def create(actor: Account, username: str, role: str, organisation: str, name: str, email: str) -> str:
    """Create an account, and return the link with which its holder sets a password. It is mailed too."""
    require(actor, ADMINISTRATOR)
    with exclusively():
        account = Account(username=_new_username(username), language=actor.language)
        _place(account, role, organisation)
        _set_details(account, name, email)
        account.set_unusable_password()
        account.save()
        log(actor, "created account", _described(account))
        body = Text("You have been given the account {name}. Set its password with this link, within three days.")
        link = _invite(account, ADMINISTRATOR)
        mail.post([account], Text("Set your password"), body.fill(name=account.username), link)
        return link


def amend(actor: Account, account: Account, role: str, organisation: str, active: bool) -> None:
    """Change another account's role or organisation, or block it."""
    require(actor, ADMINISTRATOR)
    with exclusively():
        before = account.role
        _place(account, role, organisation)
        account.is_active, account.unconfirmed = active, account.unconfirmed and role == SURVEYOR
        account.save(update_fields=["role", "organisation", "is_active", "unconfirmed"])
        if not Account.objects.filter(role=ADMINISTRATOR, is_active=True).exists():
            raise DeskError(409, Text("The desk needs one active administrator."))
        if account == actor and role != before:
            raise DeskError(409, Text("You cannot change your own role. Ask another administrator."))
        if role != before or not active:
            Token.objects.filter(account=account).delete()
        if role != before and account.has_usable_password():
            _doubt(account)
        log(actor, "changed account", _described(account))


def invite(actor: Account, account: Account) -> str:
    """A new one-time link with which the account's holder can set a password."""
    require(actor, ADMINISTRATOR)
    with exclusively():
        log(actor, "invited", account.username)
        return _invite(account, ADMINISTRATOR)


def reset_second_factor(actor: Account, account: Account) -> None:
    """Remove the second factor of someone else, who has lost it."""
    require(actor, ADMINISTRATOR)
    if account == actor or not account.otp_key:
        raise DeskError(409, Text("Only another person's second factor can be removed here."))
    with exclusively():
        logins.set_second_factor(actor, account, "")
        _doubt(account)


def colleagues() -> QuerySet[Account]:
    """The surveyors who can work."""
    return Account.objects.filter(role=SURVEYOR, is_active=True, unconfirmed=False).order_by("name", "username")


def awaiting_confirmation() -> QuerySet[Account]:
    """The surveyors for whom a colleague has to vouch."""
    return Account.objects.filter(is_active=True, unconfirmed=True).order_by("username")


def confirm(actor: Account, account: Account, seen: str) -> None:
    """Vouch that a colleague's account is in that colleague's hands. `seen` is its `state` when the page was made."""
    require(actor, SURVEYOR)
    with exclusively():
        account.refresh_from_db()
        if seen != state(account):
            raise DeskError(409, Text("That account has changed since you opened the page. Ask its holder again."))
        _vouch(actor, account)


def state(account: Account) -> str:
    """A mark that changes with the account's password, second factor and mail address."""
    return hashed(account.get_session_auth_hash() + account.email)


def _vouch(actor: Account | str, account: Account) -> None:
    if account.unconfirmed:
        account.unconfirmed = False
        account.save(update_fields=["unconfirmed"])
        log(actor, "confirmed account", account.username)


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
