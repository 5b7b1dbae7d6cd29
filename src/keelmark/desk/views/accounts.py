"""One's own account, and an administrator's list of them all."""

from django.contrib.auth import update_session_auth_hash
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from keelmark.core.translation import Text
from keelmark.desk import accounts
from keelmark.desk.configuration import configuration
from keelmark.desk.models import ADMINISTRATOR, ROLES, SURVEYOR, Account, Organisation
from keelmark.desk.pages import GET_OR_POST, address_of, field, form, listing, one, page, tell, view


@view(*ROLES, methods=GET_OR_POST)
def own(request: HttpRequest, account: Account) -> HttpResponse:
    """The visitor's own account: its details, password and tokens; and for a surveyor, colleagues to confirm."""

    def change_password() -> HttpResponse:
        accounts.change_password(
            account, address_of(request), *(field(request, n) for n in ("old", "password", "again"))
        )
        update_session_auth_hash(request, account)
        tell(request, Text("Your password has been changed. Your earlier tokens are void."))
        return redirect("/account/")

    may_confirm = account.role == SURVEYOR and not account.unconfirmed
    awaiting = [(each, accounts.state(each)) for each in accounts.awaiting_confirmation()] if may_confirm else []
    return form(request, "account.html", change_password, tokens=account.token_set.order_by("pk"), awaiting=awaiting)


@view(*ROLES, methods=["POST"])
def change_details(request: HttpRequest, account: Account) -> HttpResponse:
    """Set the visitor's own name and mail address."""
    accounts.change_details(account, address_of(request), *(field(request, n) for n in ("password", "name", "email")))
    tell(request, Text("The account has been saved."))
    return redirect("/account/")


@view(SURVEYOR, methods=["POST"])
def confirm(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """Vouch for a colleague's account."""
    accounts.confirm(account, one(Account.objects.filter(pk=number)), field(request, "seen"))
    tell(request, Text("The account has been confirmed."))
    return redirect("/account/")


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
        given = [field(request, name) for name in ("username", "role", "organisation", "name", "email")]
        return _link_page(request, given[0], accounts.create(account, *given))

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


@view(ADMINISTRATOR, methods=["POST"])
def reset_second_factor(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """Remove the second factor of someone who has lost it."""
    accounts.reset_second_factor(account, one(Account.objects.filter(pk=number)))
    tell(request, Text("The account has been saved."))
    return redirect(f"/accounts/{number}/")
