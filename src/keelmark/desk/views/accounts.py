"""One's own account, and an administrator's list of them all."""

from django.contrib.auth import update_session_auth_hash
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from keelmark.core.translation import Text
from keelmark.desk import accounts
from keelmark.desk.configuration import configuration
from keelmark.desk.models import ADMINISTRATOR, ROLES, Account, Organisation
from keelmark.desk.pages import GET_OR_POST, field, form, listing, one, page, tell, view


@view(*ROLES, methods=GET_OR_POST)
def own(request: HttpRequest, account: Account) -> HttpResponse:
    """The visitor's own account: its tokens, and a form to change the password."""

    def change_password() -> HttpResponse:
        accounts.change_password(
            account, request.META["REMOTE_ADDR"], *(field(request, n) for n in ("old", "password", "again"))
        )
        update_session_auth_hash(request, account)
        tell(request, Text("Your password has been changed."))
        return redirect("/account/")

    return form(request, "account.html", change_password, tokens=account.token_set.order_by("pk"))


@view(*ROLES, methods=["POST"])
def new_token(request: HttpRequest, account: Account) -> HttpResponse:
    """Create a token, and show it this once."""
    return page(request, "secret.html", secret=accounts.new_token(account, field(request, "name")), invited=None)


@view(*ROLES, methods=["POST"])
def drop_token(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """Remove one of the visitor's tokens."""
    accounts.drop_token(account, number)
    return redirect("/account/")


def _link_page(request: HttpRequest, username: str, link: str) -> HttpResponse:
    return page(request, "secret.html", secret=configuration().address + link, invited=username)


@view(ADMINISTRATOR, methods=GET_OR_POST)
def listed(request: HttpRequest, account: Account) -> HttpResponse:
    """All accounts, and a form to create one."""

    def create() -> HttpResponse:
        username, role, organisation = (field(request, name) for name in ("username", "role", "organisation"))
        return _link_page(request, username, accounts.create(account, username, role, organisation))

    rows = listing(request, Account.objects.select_related("organisation").order_by("username"))
    return form(
        request, "accounts.html", create, roles=ROLES, organisations=Organisation.objects.order_by("name"), **rows
    )


@view(ADMINISTRATOR, methods=GET_OR_POST)
def other(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """A form to change someone's role or organisation, or to block the account."""

    def amend() -> HttpResponse:
        changed = one(Account.objects.filter(pk=number))
        accounts.amend(
            account, changed, field(request, "role"), field(request, "organisation"), bool(field(request, "active"))
        )
        tell(request, Text("The account has been saved."))
        return redirect("/accounts/")

    values = {
        "other": one(Account.objects.filter(pk=number)),
        "roles": ROLES,
        "organisations": Organisation.objects.order_by("name"),
    }
    return form(request, "other_account.html", amend, **values)


@view(ADMINISTRATOR, methods=["POST"])
def invite(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """Make a one-time link with which someone can set a password."""
    invited = one(Account.objects.filter(pk=number))
    return _link_page(request, invited.username, accounts.invite(account, invited))
