"""The register of certificates, and the log."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from keelmark.desk import lookup, register
from keelmark.desk.models import ADMINISTRATOR, ROLES, SUBMITTER, SURVEYOR, Account, Event
from keelmark.desk.pages import download, field, language, listing, page, view, whole


@view(*ROLES)
def listed(request: HttpRequest, account: Account) -> HttpResponse:
    """The certificates that the visitor may see, with a search."""
    found = register.listed(account, field(request, "q"), bool(field(request, "expiring")))
    return page(request, "certificates.html", soon=register.SOON.days, **listing(request, found))


@view(*ROLES)
def detail(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """One certificate, with what a surveyor can do to it."""
    certificate = register.find(account, number)
    return page(request, "certificate.html", certificate=certificate, found=lookup.public(certificate, language()))


@view(SUBMITTER, SURVEYOR)
def pdf(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """Download the signed PDF."""
    return download(
        register.pdf_of(account, register.find(account, number)), f"certificate-{number:06}.pdf", "application/pdf"
    )


@view(SURVEYOR, methods=["POST"])
def revoke(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """Revoke a certificate, with the reason from the form."""
    if (certificate := register.find(account, number)).ended != "revoked":  # or it is a second click
        register.end(account, certificate, field(request, "reason"))
    return redirect(f"/certificates/{number}/")


@view(SURVEYOR, methods=["POST"])
def supersede(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """Mark a certificate as replaced by a later one."""
    certificate, later = register.find(account, number), whole(field(request, "by"))
    if not (certificate.successor and certificate.successor.number == later):
        register.end(account, certificate, field(request, "reason"), later)
    return redirect(f"/certificates/{number}/")


@view(SURVEYOR, ADMINISTRATOR)
def log(request: HttpRequest, account: Account) -> HttpResponse:
    """All that was done at the desk, the newest first."""
    return page(request, "log.html", **listing(request, Event.objects.order_by("-pk")))
