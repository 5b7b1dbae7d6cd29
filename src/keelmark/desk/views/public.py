"""The pages that need no account: looking up a certificate, and what a verifier needs."""

from django.conf import settings
from django.db import DatabaseError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.views.decorators.csrf import csrf_exempt

from keelmark.core import storage
from keelmark.core.translation import Text
from keelmark.desk import lookup, signing_keys, status
from keelmark.desk.common import DeskError
from keelmark.desk.models import ADMINISTRATOR, Account, Organisation
from keelmark.desk.pages import (
    GET_OR_POST,
    address_of,
    download,
    field,
    form,
    known_language,
    language,
    onward,
    page,
    view,
)
from keelmark.signing.identity import as_bundle


@view()
def home(request: HttpRequest) -> HttpResponse:
    """The start page. Someone who is logged in goes on to the list that the role works from."""
    if not isinstance(request.user, Account):
        return page(request, "home.html")
    return redirect("/accounts/" if request.user.role == ADMINISTRATOR else "/submissions/")


@csrf_exempt  # it changes nothing
@view(methods=GET_OR_POST)
def verify_file(request: HttpRequest) -> HttpResponse:
    """Forms to upload a PDF or to give a number, and the answer to whether that is a valid certificate."""

    def look_up() -> HttpResponse:
        if not (sent := request.FILES.getlist("file")):
            raise DeskError(400, Text("Choose a PDF file."))
        return page(request, "verified.html", found=lookup.by_file(sent[0].read(), language()), by_file=True)

    if request.method == "POST" or "number" not in request.GET:
        return form(request, "verify.html", look_up)
    try:
        found = lookup.by_number(field(request, "number"), field(request, "vessel"), address_of(request), language())
    except DeskError as error:
        return page(request, "verify.html", error.status, error=error.text)
    return page(request, "verified.html", found=found, by_file=False)


@view()
def verify_link(request: HttpRequest, link: str) -> HttpResponse:
    """The page that a certificate's QR code leads to."""
    return page(request, "verified.html", found=lookup.by_link(link, language()), by_file=False)


@view()
def root_certificate(request: HttpRequest) -> HttpResponse:
    """Download the authority's root certificates, for `keelmark verify --trust`."""
    return download(as_bundle(signing_keys.roots(to_publish=True)), "authority.pem", "application/x-pem-file")


@view()
def status_list(request: HttpRequest) -> HttpResponse:
    """Download the signed list of all certificates and their standing, for `keelmark verify --status`."""
    return download(status.published(), "status.p7m", "application/pkcs7-mime")


@view()
def choose_language(request: HttpRequest, code: str) -> HttpResponse:
    """Remember the visitor's language in a cookie, and go back to the page."""
    if isinstance(request.user, Account):  # for its mail
        Account.objects.filter(pk=request.user.pk).update(language=known_language(code))
    response = onward(field(request, "next"))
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
