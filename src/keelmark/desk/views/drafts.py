"""The form in which a record is filled in."""

from urllib.parse import quote

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from markupsafe import Markup

from keelmark.core.translation import Text
from keelmark.desk import drafts, editions, submissions
from keelmark.desk.models import SUBMITTER, SURVEYOR, Account, Draft
from keelmark.desk.pages import GET_OR_POST, REFUSALS, as_desk_error, download, field, language, page, tell, view, whole
from keelmark.facts.catalogue import catalogue

_FILE = "file:"


@view(SUBMITTER, SURVEYOR, methods=["POST"])
def start(request: HttpRequest, account: Account) -> HttpResponse:
    """Start a draft from a vessel's name and type."""
    name, kind, owner = (field(request, key) for key in ("name", "type", "organisation"))
    return redirect(f"/drafts/{drafts.start(account, name, kind, whole(owner)).pk}/")


@view(SUBMITTER, SURVEYOR, methods=["POST"])
def copy(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """Start a draft from a submission, to correct or to renew it."""
    return redirect(f"/drafts/{drafts.copy(account, submissions.find(account, number)).pk}/")


@view(SUBMITTER, SURVEYOR, methods=GET_OR_POST)
def edit(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """The form; or on a POST save it, and do what its button asks."""
    draft = drafts.find(account, number)
    if draft.state == "submitted":
        tell(request, Text("This draft has been submitted."))
        return redirect(f"/submissions/{draft.submission_id}/")
    if request.method == "POST":
        return _posted(request, account, draft)
    form, report, layout = drafts.opened(draft, language())
    present, was_asked = {part.keys[0] for part in layout.children}, bool(field(request, "checked"))
    return page(
        request,
        "draft.html",
        draft=draft,
        name=drafts.name_of(draft),
        form=form,
        report=report,
        summary=Markup(report.summary),  # made by our own templates, which have escaped the record's text
        layout=layout,
        was_asked=was_asked,
        faulty=[part for part in layout.walk() if any(was_asked or not fault.lacking for fault in part.faults)],
        rule_sets=editions.choosable().values(),
        sections={key: title for key, title in catalogue().submissions.items() if key not in present},
    )


def _sent(request: HttpRequest) -> drafts.Sent:
    action, _, target = field(request, "do").partition(":")
    return drafts.Sent(
        whole(field(request, "version")),
        {name: field(request, name) for name in request.POST if name != "csrfmiddlewaretoken"},
        request.POST.getlist("applied"),
        request.POST.getlist("confirmed"),
        bool(field(request, "confidential")),
        {
            name.removeprefix(_FILE): [(file.name or "", file.read()) for file in request.FILES.getlist(name)]
            for name in request.FILES
        },
        action,
        field(request, "section") if action == "section" else target,
    )


def _posted(request: HttpRequest, account: Account, draft: Draft) -> HttpResponse:
    sent, applied = _sent(request), draft.form["applied"]
    if replaced := drafts.save(draft, sent, language()):
        tell(request, Text("The new file has taken the place of {names}.", names=", ".join(dict.fromkeys(replaced))))
    is_asked = sent.action in ("check", "submit")
    try:
        drafts.check(
            draft, assess=is_asked or bool(sent.files) or applied != draft.form["applied"], fresh=list(sent.files)
        )
        if sent.action == "submit":
            made = drafts.submit(account, draft, even_so=bool(field(request, "even_so")))
            tell(request, Text("It has been submitted."))
            return redirect(f"/submissions/{made.pk}/")
    except REFUSALS as error:
        tell(request, Text("The draft is saved. {why}", why=as_desk_error(error).text), bad=True)
        return redirect(f"/drafts/{draft.pk}/?checked=1")
    if sent.action == "save":
        tell(request, Text("The draft is saved."))
    anchor = sent.target.rpartition("[")[0] or sent.target if sent.action == "remove" else sent.target
    return redirect(f"/drafts/{draft.pk}/{'?checked=1' if is_asked else ''}{anchor and '#'}{quote(anchor)}")


@view(SUBMITTER, SURVEYOR)
def record(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """Download a draft as a record with its files."""
    return download(drafts.as_zip(drafts.find(account, number)), f"record-{number}.zip", "application/zip")


@view(SUBMITTER, SURVEYOR, methods=["POST"])
def withdraw(request: HttpRequest, account: Account, number: int) -> HttpResponse:
    """Take a draft out of the list."""
    drafts.withdraw(drafts.find(account, number))
    tell(request, Text("The draft has been withdrawn."))
    return redirect("/submissions/")
