"""Every route of the desk."""

from django.urls import path, register_converter
from django.urls.converters import IntConverter

from keelmark.desk import pages
from keelmark.desk.api import api
from keelmark.desk.views import accounts, certificates, drafts, gaps, logins, public, rules, submissions


class Number(IntConverter):
    """A number in a route, short enough for any database to look up."""

    regex = "[0-9]{1,9}"


register_converter(Number, "n")

urlpatterns = [
    path("", public.home),
    path("healthz", public.health),
    path("desk.css", public.style),
    path("authority.pem", public.root_certificate),
    path("status.p7m", public.status_list),
    path("language/<str:code>/", public.choose_language),
    path("verify/", public.verify_file),
    path("verify/<str:link>/", public.verify_link),
    path("login/", logins.log_in),
    path("login/code/", logins.code),
    path("logout/", logins.log_out),
    path("forgotten/", logins.forgotten),
    path("welcome/<str:secret>/", logins.welcome),
    path("drafts/", drafts.start),
    path("drafts/<n:number>/", drafts.edit),
    path("drafts/<n:number>/record.zip", drafts.record),
    path("drafts/<n:number>/withdraw/", drafts.withdraw),
    path("submissions/", submissions.queue),
    path("submissions/new/", submissions.submit),
    path("submissions/<n:number>/", submissions.detail),
    path("submissions/<n:number>/revisions/", submissions.revise),
    path("submissions/<n:number>/revisions/<n:revision>/", submissions.detail),
    path("submissions/<n:number>/revisions/<n:revision>/files/<path:name>", submissions.file),
    path("submissions/<n:number>/reviews/", submissions.reassess),
    path("submissions/<n:number>/return/", submissions.send_back),
    path("submissions/<n:number>/certificate/", submissions.issue),
    path("submissions/<n:number>/preview/", submissions.preview),
    path("submissions/<n:number>/assign/", submissions.assign),
    path("submissions/<n:number>/withdraw/", submissions.withdraw),
    path("submissions/<n:number>/confidential/", submissions.keep_confidential),
    path("submissions/<n:number>/draft/", drafts.copy),
    path("submissions/<n:number>/vessel/", submissions.vessel),
    path("certificates/", certificates.listed),
    path("certificates/<n:number>/", certificates.detail),
    path("certificates/<n:number>/pdf", certificates.pdf),
    path("certificates/<n:number>/revoke/", certificates.revoke),
    path("certificates/<n:number>/supersede/", certificates.supersede),
    path("log/", certificates.log),
    path("gap/", gaps.settle),
    path("rules/", rules.listed),
    path("rules/<str:name>/", rules.text),
    path("rule-uploads/", rules.upload),
    path("rule-uploads/<n:number>/", rules.detail),
    path("rule-uploads/<n:number>/<str:action>/", rules.act),
    path("account/", accounts.own),
    path("account/details/", accounts.change_details),
    path("account/second-factor/", logins.second_factor),
    path("account/tokens/", accounts.new_token),
    path("account/tokens/<n:number>/remove/", accounts.drop_token),
    path("accounts/", accounts.listed),
    path("accounts/<n:number>/", accounts.other),
    path("accounts/<n:number>/invite/", accounts.invite),
    path("accounts/<n:number>/second-factor/remove/", accounts.reset_second_factor),
    path("accounts/<n:number>/confirm/", accounts.confirm),
    path("api/v1/", api.urls),
]
handler400, handler404, handler500 = pages.bad_request, pages.missing_page, pages.internal_error
