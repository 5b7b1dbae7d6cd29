"""The rules that are active, and an administrator's uploads."""

from datetime import date

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from keelmark.desk import editions
from keelmark.desk.common import not_found
from keelmark.desk.models import ADMINISTRATOR, ROLES, Account, RuleUpload
from keelmark.desk.pages import files_of, one, page, view
from keelmark.rulesets.prose import articles

_ACTIONS = {"activate": editions.activate, "withdraw": editions.withdraw, "recheck": editions.recheck}


@view(*ROLES)
def listed(request: HttpRequest, account: Account) -> HttpResponse:
    """The rule sets in force, and the latest uploads."""
    uploads = RuleUpload.objects.select_related("uploaded_by").order_by("-pk")[:100]
    return page(request, "rules.html", editions=editions.library().in_force(date.today()), uploads=uploads)


@view(*ROLES)
def text(request: HttpRequest, account: Account, name: str) -> HttpResponse:
    """One rule set, as a text to read. Editions for older ships follow that for the newest."""
    library = editions.library()
    if not (found := [each for each in library.in_force(date.today()) if each.id == name]):
        raise not_found()
    parts = [article for edition in found for article in articles(library.at_its_time(edition))]
    return page(request, "rule_set.html", heading=found[0].written, articles=parts)


@view(ADMINISTRATOR, methods=["POST"])
def upload(request: HttpRequest, account: Account) -> HttpResponse:
    """Store uploaded rule files, and go to the page of that upload."""
    return redirect(f"/rule-uploads/{editions.upload(account, files_of(request.FILES.getlist('files'))).pk}/")


@view(ADMINISTRATOR)
def detail(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """The errors, warnings and impact of an upload."""
    found = one(RuleUpload.objects.filter(pk=number))
    return page(request, "rule_upload.html", upload=found, stale=found.base != editions.active())


@view(ADMINISTRATOR, methods=["POST"])
def act(request: HttpRequest, account: Account, number: int, action: str) -> HttpResponse:
    """Activate or withdraw an upload, or check it again."""
    if action not in _ACTIONS:
        raise not_found()
    _ACTIONS[action](account, one(RuleUpload.objects.filter(pk=number)))
    return redirect(f"/rule-uploads/{number}/")
