"""The pages that need no account: looking up a certificate, and logging in."""

from django.conf import settings
from django.contrib import auth
from django.db import DatabaseError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.csrf import csrf_exempt

from keelmark.core import storage
from keelmark.core.translation import Text
from keelmark.desk import accounts, lookup
from keelmark.desk.common import DeskError, log
from keelmark.desk.configuration import configuration
from keelmark.desk.models import ADMINISTRATOR, Account, Organisation
from keelmark.desk.pages import GET_OR_POST, download, field, form, known_language, language, page, view
from keelmark.signing.identity import as_pem


def _onward(request: HttpRequest) -> HttpResponse:
    target = field(request, "next")
    return redirect(target if target.startswith("/") and url_has_allowed_host_and_scheme(target, None) else "/")


@view()
def home(request: HttpRequest) -> HttpResponse:
    """The start page. Someone who is logged in goes on to the list that the role works from."""
    if not isinstance(request.user, Account):
        return page(request, "home.html")
    return redirect("/accounts/" if request.user.role == ADMINISTRATOR else "/submissions/")


@csrf_exempt  # it changes nothing
@view(methods=GET_OR_POST)
def verify_file(request: HttpRequest) -> HttpResponse:
    """A form to upload a PDF, and the answer to whether it is a valid certificate."""

    def look_up() -> HttpResponse:
        if not (sent := request.FILES.getlist("file")):
            raise DeskError(400, Text("Choose a PDF file."))
        return page(request, "verified.html", found=lookup.by_file(sent[0].read(), language()), by_file=True)

    return form(request, "verify.html", look_up)


@view()
def verify_link(request: HttpRequest, link: str) -> HttpResponse:
    """The page that a certificate's QR code leads to."""
    return page(request, "verified.html", found=lookup.by_link(link, language()), by_file=False)


@view()
def root_certificate(request: HttpRequest) -> HttpResponse:
    """Download the authority's root certificate, for `keelmark verify --trust`."""
    return download(as_pem(configuration().key.root), "authority.pem", "application/x-pem-file")


@view(methods=GET_OR_POST)
def log_in(request: HttpRequest) -> HttpResponse:
    """The form to log in."""

    def enter() -> HttpResponse:
        account = accounts.log_in(field(request, "username"), field(request, "password"), request.META["REMOTE_ADDR"])
        auth.login(request, account)
        log(account, "logged in")
        return _onward(request)

    return form(request, "login.html", enter, onward=field(request, "next"))


@view(methods=["POST"])
def log_out(request: HttpRequest) -> HttpResponse:
    """End the visitor's session."""
    auth.logout(request)
    return redirect("/")


@view(methods=GET_OR_POST)
def welcome(request: HttpRequest, secret: str) -> HttpResponse:
    """The form behind a one-time link, to set a password."""

    def accept() -> HttpResponse:
        auth.login(
            request, accounts.accept(secret, *(field(request, name) for name in ("username", "password", "again")))
        )
        return redirect("/")

    return form(request, "welcome.html", accept, invited=accounts.invitation(secret).account)


@view()
def choose_language(request: HttpRequest, code: str) -> HttpResponse:
    """Remember the visitor's language in a cookie, and go back to the page."""
    response = _onward(request)
    response.set_cookie(settings.LANGUAGE_COOKIE_NAME, known_language(code), max_age=365 * 86400, samesite="Lax")
    return response


@view()
def style(request: HttpRequest) -> HttpResponse:
    """The style sheet of the pages."""
    sheets = ((storage.shipped("templates") / name).read_bytes() for name in ("annex.css", "desk/desk.css"))
    return HttpResponse(b"\n".join(sheets), "text/css", headers={"Cache-Control": "max-age=3600"})


@view()
def health(request: HttpRequest) -> HttpResponse:
    """Whether the database answers, for a monitor."""
    try:
        Organisation.objects.exists()
    except DatabaseError:
        return JsonResponse({"status": "the database does not answer"}, status=503)
    return JsonResponse({"status": "ok"})
