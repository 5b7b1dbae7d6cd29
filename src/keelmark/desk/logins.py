"""Logging in: the password, the second factor, and slowing down whoever guesses."""

import base64
import re
import secrets
from datetime import timedelta
from urllib.parse import quote, urlencode

from django.contrib.auth import authenticate
from django.utils import timezone
from django_otp.oath import TOTP

from keelmark.core.translation import Text
from keelmark.desk import mail
from keelmark.desk.common import FORM_EXPIRED, DeskError, exclusively, log
from keelmark.desk.configuration import configuration
from keelmark.desk.models import SUBMITTER, Account, LoginAttempt, Token

THROTTLE_WINDOW = timedelta(minutes=15)
# Failures in that window: for one name from one address, from one address, and for one name from anywhere.
MOST_FAILURES = 5, 30, 50
_MOST_WRONG_CODES = 5, 30, 10  # whoever tries codes has the password already
SECOND_FACTOR_NEEDED = Text("This authority requires a second factor of its staff. Set it up on your account page.")


def attempt(name: str, address: str, limits: tuple[int, int, int] = MOST_FAILURES) -> None:
    """Count an attempt before it is judged, so that many at once cannot slip through. Refuses one too many."""
    with exclusively():
        LoginAttempt.objects.filter(time__lt=timezone.now() - THROTTLE_WINDOW).delete()
        by_name, by_address = LoginAttempt.objects.filter(username=name), LoginAttempt.objects.filter(address=address)
        counts = (by_name & by_address).count(), by_address.count(), by_name.count()
        if any(count >= most for count, most in zip(counts, limits, strict=True)):
            raise DeskError(429, Text("Too many failed attempts. Try again in 15 minutes."))
        LoginAttempt.objects.create(username=name, address=address)


def succeeded(name: str, address: str) -> None:
    """Forget the attempts for this name from this address."""
    LoginAttempt.objects.filter(username=name, address=address).delete()


def log_in(username: str, password: str, address: str) -> Account:
    """The account with this name and password."""
    name = username.strip().casefold()[:100]
    attempt(name.replace(" ", "?"), address)  # a space marks the attempts that are no log-ins
    account = authenticate(username=name, password=password)
    if not isinstance(account, Account):
        raise DeskError(400, Text("The user name or the password is wrong."))
    succeeded(name, address)
    return account


def needs_second_factor(account: Account) -> bool:
    """Whether the authority requires a second factor of this account."""
    return configuration().authority.second_factor and account.role != SUBMITTER


def lacks_second_factor(account: Account) -> bool:
    """Whether it is required, and has not been set up."""
    return needs_second_factor(account) and not account.otp_key


def new_key() -> str:
    """A secret for an authenticator app, in base 32 as those take it."""
    return base64.b32encode(secrets.token_bytes(20)).decode()


def key_uri(account: Account, key: str) -> str:
    """What an authenticator app reads from a QR code."""
    issuer = str(configuration().name).replace(":", " ")[:60]
    query = urlencode({"secret": key, "issuer": issuer}, quote_via=quote)
    return f"otpauth://totp/{quote(f'{issuer}:{account.username}')}?{query}"


def check_code(account: Account, code: str, address: str, key: str = "") -> None:
    """Refuse unless this is the present code (RFC 6238) of the account's key, or of `key`. Each code serves once."""
    name, digits = f"code {account.pk}", re.sub(r"\s", "", code)
    attempt(name, address, _MOST_WRONG_CODES)
    with exclusively():
        used = Account.objects.values_list("otp_step", flat=True).get(pk=account.pk)
        clock = TOTP(base64.b32decode(key or account.otp_key))
        if not (re.fullmatch(r"[0-9]{6}", digits) and clock.verify(int(digits), tolerance=1, min_t=used + 1)):
            raise DeskError(400, Text("The code is wrong, or has been used. Type the next one that your app shows."))
        Account.objects.filter(pk=account.pk).update(otp_step=clock.t())
    succeeded(name, address)


def add_second_factor(account: Account, address: str, password: str, key: str, code: str) -> None:
    """Give an account a second factor, once a code shows that the app has its key."""
    if account.otp_key or not key:
        raise DeskError(409, FORM_EXPIRED)
    log_in(account.username, password, address)
    check_code(account, code, address, key)
    with exclusively():
        set_second_factor(account, account, key)


def drop_second_factor(account: Account, address: str, password: str, code: str) -> None:
    """Remove one's own second factor. Where one is required, the next page asks for a new one."""
    if not account.otp_key:
        raise DeskError(409, FORM_EXPIRED)
    log_in(account.username, password, address)
    check_code(account, code, address)
    with exclusively():
        set_second_factor(account, account, "")


def set_second_factor(actor: Account | str, account: Account, key: str) -> None:
    """Store a key, or remove it if `key` is empty. Tokens that were made without it are void."""
    account.otp_key = key
    account.otp_step = 0
    account.save(update_fields=["otp_key"] if key else ["otp_key", "otp_step"])
    if key:
        Token.objects.filter(account=account).delete()
    LoginAttempt.objects.filter(username=f"code {account.pk}").delete()
    log(actor, "set second factor" if key else "removed second factor", account.username)
    body = Text("The second factor of your account {name} has been changed. If you did not ask for that, say so.")
    mail.post([account], Text("Your second factor has been changed"), body.fill(name=account.username), "/account/")
