"""Logging in and out, the second factor, and the one-time links that set a password."""

import time

import segno
from django.contrib import auth
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from keelmark.core.translation import Text
from keelmark.desk import accounts, logins
from keelmark.desk.common import DeskError, log
from keelmark.desk.configuration import configuration
from keelmark.desk.models import ROLES, Account
from keelmark.desk.pages import GET_OR_POST, address_of, field, form, language, onward, tell, view

_FOR_THE_CODE = 600  # seconds, after the password


def _after_password(request: HttpRequest, account: Account, target: str) -> HttpResponse:
    if not account.otp_key:
        return _enter(request, account, target)
    auth.logout(request)
    request.session["halfway"] = account.pk, account.get_session_auth_hash(), time.time() + _FOR_THE_CODE, target
    return redirect("/login/code/")


def _enter(request: HttpRequest, account: Account, target: str) -> HttpResponse:
    auth.login(request, account)
    Account.objects.filter(pk=account.pk).update(language=language())
    log(account, "logged in")
    return onward(target)


@view(methods=GET_OR_POST)
def log_in(request: HttpRequest) -> HttpResponse:
    """The form to log in."""

    def enter() -> HttpResponse:
        account = logins.log_in(field(request, "username"), field(request, "password"), address_of(request))
        return _after_password(request, account, field(request, "next"))

    return form(request, "login.html", enter, onward=field(request, "next"))


@view(methods=GET_OR_POST)
def code(request: HttpRequest) -> HttpResponse:
    """The form for the second factor, for whoever has just given the password."""

    def enter() -> HttpResponse:
        number, mark, until, target = request.session.get("halfway", (0, "", 0, ""))
        account = Account.objects.filter(pk=number, is_active=True).first()
        if account is None or mark != account.get_session_auth_hash() or until < time.time():
            raise DeskError(400, Text("Give your password again first."))
        logins.check_code(account, field(request, "code"), address_of(request))
        del request.session["halfway"]
        return _enter(request, account, target)

    return form(request, "code.html", enter)


@view(methods=["POST"])
def log_out(request: HttpRequest) -> HttpResponse:
    """End the visitor's session."""
    auth.logout(request)
    return redirect("/")


@view(methods=GET_OR_POST)
def forgotten(request: HttpRequest) -> HttpResponse:
    """The form to ask for a link by mail. Without a mail server it says whom to ask."""

    def ask() -> HttpResponse:
        if configuration().mail:
            accounts.mail_link(field(request, "username")[:254], address_of(request))
            tell(request, Text("If that account has a mail address, a link is on its way. It works for an hour."))
        return redirect("/forgotten/")

    return form(request, "forgotten.html", ask)


@view(methods=GET_OR_POST)
def welcome(request: HttpRequest, secret: str) -> HttpResponse:
    """The form behind a one-time link, to set a password."""

    def accept() -> HttpResponse:
        details = (field(request, "name"), field(request, "email")) if "email" in request.POST else None
        username, password, again = (field(request, name) for name in ("username", "password", "again"))
        return _after_password(request, accounts.accept(secret, username, password, again, details), "/")

    link = accounts.invitation(secret)
    return form(request, "welcome.html", accept, invited=link.account, asks_details=link.given_to != accounts.HOLDER)


@view(*ROLES, methods=GET_OR_POST)
def second_factor(request: HttpRequest, account: Account) -> HttpResponse:
    """The form to set up a second factor, or to remove it."""
    key = "" if account.otp_key else request.session.setdefault("new_key", logins.new_key())

    def change() -> HttpResponse:
        password, typed = field(request, "password"), field(request, "code")
        if field(request, "do") == "remove":
            logins.drop_second_factor(account, address_of(request), password, typed)
            tell(request, Text("Your second factor has been removed."))
        else:
            logins.add_second_factor(account, address_of(request), password, key, typed)
            tell(request, Text("From now on you log in with a code too. Your earlier tokens are void."))
        request.session.pop("new_key", None)
        auth.update_session_auth_hash(request, account)
        return redirect("/account/")

    picture = key and segno.make_qr(logins.key_uri(account, key)).svg_data_uri(border=4, light="#fff", scale=4)
    return form(
        request, "second_factor.html", change, key=key, picture=picture, needed=logins.needs_second_factor(account)
    )
