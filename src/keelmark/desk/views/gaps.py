"""The page on which an administrator settles what a restored register does not know."""

import re

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from keelmark.core.translation import Text
from keelmark.desk import gaps, status
from keelmark.desk.common import DeskError
from keelmark.desk.models import ADMINISTRATOR, Account
from keelmark.desk.pages import GET_OR_POST, field, form, tell, view, whole
from keelmark.reading.files import File


@view(ADMINISTRATOR, methods=GET_OR_POST)
def settle(request: HttpRequest, account: Account) -> HttpResponse:
    """Two forms: to take over a status list, and to close the gap."""

    def act() -> HttpResponse:
        if sent := request.FILES.getlist("file"):
            gaps.learn_from(account, File("status.p7m", "status.p7m", sent[0].read()))
            tell(request, Text("The revocations and the last number in that list have been taken over."))
            return redirect("/gap/")
        if not re.fullmatch(r"[0-9]{1,9}", last := field(request, "last").strip()):
            raise DeskError(400, Text("Give the last number that was issued."))
        if not re.fullmatch(r"[0-9,;\s]*", revoked := field(request, "revoked")):
            raise DeskError(400, Text("Write each revoked number in full, with commas between them."))
        allowed = [whole(number) for number in request.POST.getlist("allowed")]
        numbers = [whole(number) for number in re.findall(r"[0-9]+", revoked)]
        gaps.settle(account, int(last), numbers, allowed, field(request, "remark"))
        tell(request, Text("The gap is settled, and certificates can be issued again."))
        return redirect("/log/")

    others = Account.objects.filter(is_active=True).exclude(pk=account.pk).select_related("organisation")
    return form(
        request,
        "gap.html",
        act,
        gap=gaps.open_gap(),
        last=status.last_number(),
        others=others.order_by("-role", "username"),
    )
