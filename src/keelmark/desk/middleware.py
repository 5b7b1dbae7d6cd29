"""What holds for every request."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse, JsonResponse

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
        return DeskError(
            413,
            f"An upload may be {limit} MB at most. Pack a large hull in a zip.",
            f"Een upload mag ten hoogste {limit} MB zijn. Pak een grote romp in een zip in.",
        )
    # PostgreSQL cannot even compare a text that holds a zero byte.
    if "\0" in request.path or any(
        "\0" in value for given in (request.GET, request.POST) for _, values in given.lists() for value in values
    ):
        return DeskError(400, "The request holds a zero byte.", "Het verzoek bevat een nulbyte.")
    return None


def guarded(respond: Respond) -> Respond:
    def guard(request: HttpRequest) -> HttpResponse:
        if (fault := _fault(request)) is None:
            response = respond(request)
        elif request.path.startswith("/api/"):
            response = JsonResponse({"detail": str(fault)}, status=fault.status)
        else:
            response = error_page(request, fault)
        response.headers["Content-Security-Policy"] = _POLICY
        response.headers.setdefault("Cache-Control", "no-store")
        return response

    return guard
