"""The checks and the headers that every request to the desk gets."""

from collections.abc import Callable
from contextlib import suppress

from django.conf import settings
from django.core.exceptions import SuspiciousOperation
from django.db import DatabaseError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.http.multipartparser import MultiPartParserError
from django.utils import translation

from keelmark.core.translation import Text, languages
from keelmark.desk import gaps
from keelmark.desk.common import DeskError
from keelmark.desk.pages import error_page
from keelmark.desk.uploads import MOST_BYTES

_POLICY = (
    "default-src 'none'; style-src 'self'; img-src 'self' data:; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
Respond = Callable[[HttpRequest], HttpResponse]


def _fault(request: HttpRequest) -> DeskError | None:
    if int(request.META.get("CONTENT_LENGTH") or 0) > MOST_BYTES:
        limit = MOST_BYTES // 10**6
        return DeskError(413, Text("An upload may be {limit} MB at most. Pack a large hull in a zip.", limit=limit))
    try:
        forms = request.GET, request.POST
    except (MultiPartParserError, SuspiciousOperation):
        return DeskError(400, Text("The form is malformed, or has too many fields or files."))
    # PostgreSQL cannot even compare a text that holds a zero byte.
    if "\0" in request.path or any("\0" in value for given in forms for _, values in given.lists() for value in values):
        return DeskError(400, Text("The request holds a zero byte."))
    return None


def _in_json(response: HttpResponse) -> HttpResponse:
    """Django itself refuses an unknown route or method with a page, which a program cannot read."""
    if response.status_code < 400 or response.get("Content-Type", "").startswith("application/json"):
        return response
    kept = {name: value for name, value in response.items() if not name.lower().startswith("content-")}
    return JsonResponse({"detail": f"{response.reason_phrase}."}, status=response.status_code, headers=kept)


def guarded(respond: Respond) -> Respond:
    """Refuse oversized and malformed requests, choose the language, and add the security headers."""

    def guard(request: HttpRequest) -> HttpResponse:
        # Django heeds the cookie only for a language that it has a catalogue for itself.
        if (chosen := request.COOKIES.get(settings.LANGUAGE_COOKIE_NAME, "")) in languages():
            translation.activate(chosen)
        with suppress(DatabaseError):  # the request itself will say that it is away
            gaps.keep_watch()
        is_for_api = request.path.startswith("/api/")
        if (fault := _fault(request)) is None:
            response = _in_json(respond(request)) if is_for_api else respond(request)
        elif is_for_api:
            response = JsonResponse({"detail": str(fault)}, status=fault.status)
        else:
            response = error_page(request, fault)
        response.headers["Content-Security-Policy"] = _POLICY
        response.headers.setdefault("Cache-Control", "no-store")
        return response

    return guard
