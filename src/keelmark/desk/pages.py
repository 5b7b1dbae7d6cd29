"""Rendering the desk's pages, and guarding their views."""

import base64
from collections.abc import Callable, Sequence
from functools import wraps
from typing import Any

import jinja2
from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.core.files.uploadedfile import UploadedFile
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseNotAllowed
from django.shortcuts import redirect, render
from django.utils import translation
from django.utils.http import content_disposition_header, url_has_allowed_host_and_scheme

from keelmark.core import units
from keelmark.core.errors import InputError
from keelmark.core.translation import (
    ENGLISH,
    LANGUAGE_NAME,
    Language,
    Text,
    counted,
    in_context,
    languages,
    say,
    text_of,
)
from keelmark.desk import alerts, logins, uploads
from keelmark.desk.common import FORM_EXPIRED, DeskError, M, not_found, require
from keelmark.desk.configuration import configuration
from keelmark.desk.models import Account
from keelmark.desk.words import WORDS
from keelmark.desk.workers import WorkerError
from keelmark.documents.listings import long_date

PAGE_SIZE = 50
SECOND_FACTOR = "/account/second-factor/"
GET_OR_POST = "GET", "POST"
REFUSALS = DeskError, InputError, WorkerError
View = Callable[..., HttpResponse]


def language() -> Language:
    """The language of the visitor whose request is being answered."""
    return code if (code := translation.get_language()) in languages() else ENGLISH


def environment(**options: Any) -> jinja2.Environment:
    """The Jinja environment of the desk's pages. It says every `Text` in the visitor's language."""

    @jinja2.pass_context  # or Jinja would settle a constant's language when it compiles the template
    def in_language(context: object, value: object) -> object:
        return say(value, language()) if isinstance(value, Text) else value

    options["undefined"] = jinja2.StrictUndefined
    made = jinja2.Environment(**options, finalize=in_language, trim_blocks=True, lstrip_blocks=True)
    made.globals |= {
        "t": Text,
        "t_in": in_context,
        "counted": counted,
        "languages": lambda: {code: say(LANGUAGE_NAME, code) for code in languages()},
        "words": WORDS,
        "configuration": configuration,
        "language": language,
        "upload_limit": uploads.MOST_BYTES // 10**6,
    }
    made.globals["margin"] = lambda value, unit: "–" if value is None else units.with_unit(units.numeral(value), unit)
    made.filters |= {
        "date": long_date,
        "moment": lambda time: f"{time.astimezone():%Y-%m-%d %H:%M}",
        "number": "{:06}".format,
        "picture": lambda svg: "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode(),
    }
    return made


def page(request: HttpRequest, template: str, status: int = 200, **values: Any) -> HttpResponse:
    """A page from a template, with the visitor's account and any notices and alerts."""
    account = user if isinstance(user := getattr(request, "user", None), Account) else None
    known = {"account": account, "notices": messages.get_messages(request), "error": None}
    return render(request, template, known | {"alerts": alerts.for_visitor(account)} | values, status=status)


def error_page(request: HttpRequest, error: DeskError) -> HttpResponse:
    """The page that says why an action was refused."""
    return page(request, "error.html", error.status, error=error.text)


def as_desk_error(error: DeskError | InputError | WorkerError) -> DeskError:
    """Any refusal as a DeskError, which has an HTTP status."""
    if isinstance(error, DeskError):
        return error
    return DeskError(400 if isinstance(error, InputError) else 503, text_of(error))


def view(*roles: str, methods: Sequence[str] = ("GET",)) -> Callable[[View], View]:
    """Declare a view. With roles it is for those alone, and is given the account; without, it is open to anyone.

    Whoever lacks a second factor that is required gets no further than the page that sets it up.
    """

    def decorate(respond: View) -> View:
        @wraps(respond)
        def guarded(request: HttpRequest, **parts: Any) -> HttpResponse:
            if request.method not in (*methods, *(["HEAD"] if "GET" in methods else [])):
                return HttpResponseNotAllowed(methods)
            try:
                if not roles:
                    return respond(request, **parts)
                if not isinstance(request.user, Account):
                    return redirect_to_login(request.get_full_path() if request.method == "GET" else "/")
                if logins.lacks_second_factor(request.user) and request.path != SECOND_FACTOR:
                    return redirect(SECOND_FACTOR)
                require(request.user, *roles)
                return respond(request, request.user, **parts)
            except REFUSALS as error:
                return error_page(request, as_desk_error(error))

        return guarded

    return decorate


def form(request: HttpRequest, template: str, act: Callable[[], HttpResponse], **values: Any) -> HttpResponse:
    """The page; or on a POST what `act` gives, or else the page again with the reason."""
    if request.method != "POST":
        return page(request, template, **values)
    try:
        return act()
    except REFUSALS as error:
        refused = as_desk_error(error)
        return page(request, template, refused.status, **values, error=refused.text)


def tell(request: HttpRequest, message: Text, *, bad: bool = False) -> None:
    """Show a notice on the next page that this visitor opens."""
    (messages.error if bad else messages.success)(request, say(message, language()))


def field(request: HttpRequest, name: str) -> str:
    """A field of the posted form, or else of the query. It is empty if it was not sent."""
    return (request.POST if request.method == "POST" else request.GET).get(name, "")


def address_of(request: HttpRequest) -> str:
    """The visitor's IP address."""
    return str(request.META["REMOTE_ADDR"])


def onward(target: str) -> HttpResponse:
    """A redirect to a page of this desk. Any other address leads to the start."""
    return redirect(target if target.startswith("/") and url_has_allowed_host_and_scheme(target, None) else "/")


def whole(text: str) -> int:
    """The whole number in a text. Anything else gives zero, which is the number of no row."""
    return int(text) if text.strip().isascii() and text.strip().isdigit() and len(text) < 10 else 0


def files_of(sent: Sequence[UploadedFile]) -> dict[str, bytes]:
    """The uploaded files by name, with any zip unpacked."""
    return uploads.unpacked((file.name or "", file.read()) for file in sent)


def one(found: QuerySet[M]) -> M:
    """The first row, or else the refusal that there is no such page."""
    if (first := found.first()) is None:
        raise not_found()
    return first


def paged(found: QuerySet[M], number: int) -> tuple[list[M], bool]:
    """One page, and whether there is another. Counting them all would be the slow part."""
    start = (max(number, 1) - 1) * PAGE_SIZE
    rows = list(found[start : start + PAGE_SIZE + 1])
    return rows[:PAGE_SIZE], len(rows) > PAGE_SIZE


def listing(request: HttpRequest, found: QuerySet[M]) -> dict[str, Any]:
    """The rows of the page that was asked for, with the links to the pages before and after it."""
    number = max(1, whole(request.GET.get("page", "")))
    rows, more = paged(found, number)

    def link(to: int) -> str:
        query = request.GET.copy()
        query["page"] = str(to)
        return f"?{query.urlencode()}"

    return {
        "rows": rows,
        "previous": link(number - 1) if number > 1 else None,
        "next": link(number + 1) if more else None,
    }


def download(content: bytes, name: str, kind: str = "application/octet-stream") -> HttpResponse:
    """A response that the browser saves as a file, and never shows."""
    return HttpResponse(content, kind, headers={"Content-Disposition": content_disposition_header(True, name) or ""})


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    """The page for a form whose CSRF token is missing or stale."""
    return error_page(request, DeskError(403, FORM_EXPIRED))


def missing_page(request: HttpRequest, exception: Exception) -> HttpResponse:
    """The page for status 404."""
    return error_page(request, not_found())


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    """The page for status 400."""
    return error_page(
        request,
        DeskError(
            400,
            Text("The request is malformed, or is not for this address."),
        ),
    )


def internal_error(request: HttpRequest) -> HttpResponse:
    """A plain page in every language, since whatever broke may also be needed to choose one."""
    words = " / ".join(say(Text("Internal error; nothing was changed."), code) for code in languages())
    return HttpResponse(words, "text/plain; charset=utf-8", status=500)


def known_language(code: str) -> Language:
    """The language with this code, or English if there is none."""
    return code if code in languages() else ENGLISH
