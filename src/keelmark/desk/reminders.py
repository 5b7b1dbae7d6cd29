"""Mail about what ends soon: certificates, and the signing key."""

from datetime import date, timedelta

from django.utils import timezone

from keelmark.core.translation import Text, join
from keelmark.desk import mail, register, signing_keys, vessels
from keelmark.desk.common import TERMINAL, exclusively, log
from keelmark.desk.configuration import configuration
from keelmark.desk.models import ADMINISTRATOR, Certificate, Event, Submission

_AGAIN_AFTER = timedelta(days=7)


def remind() -> None:
    """Queue the reminders that are due. A holder gets one for each certificate that has not been renewed."""
    if not configuration().mail:
        return
    with exclusively():
        for certificate in register.ending_soon(Certificate.objects.filter(reminded=False)):
            submission = certificate.submission
            same = vessels.of_the_same_vessel(
                Submission.objects.filter(organisation=submission.organisation), submission
            )
            later = Certificate.objects.filter(
                submission__in=same, ended="", valid_until__gt=date.today() + register.SOON
            )
            if certificate.status == "valid" and not any(_covers(each, certificate) for each in later):
                _remind_holder(certificate)
        _remind_administrators()


def _covers(later: Certificate, earlier: Certificate) -> bool:
    now, before = ({rules["id"] for rules in each.stated["en"]["rule_sets"]} for each in (later, earlier))
    return now >= before and vessels.is_same_vessel(earlier, later)


def _remind_holder(certificate: Certificate) -> None:
    parts = {"number": f"{certificate.number:06}", "vessel": certificate.submission.vessel}
    mail.post(
        mail.holders_of(certificate.submission),
        Text("Certificate {number} for {vessel} is about to expire", **parts),
        Text("Its last valid day is {day}. You can start a renewal from its page.", day=certificate.valid_until),
        f"/certificates/{certificate.number}/",
    )
    Certificate.objects.filter(pk=certificate.pk).update(reminded=True)


def _remind_administrators() -> None:
    obstacle, warnings = signing_keys.health()
    told = join("\n\n", [obstacle] if obstacle else warnings)
    if told and not Event.objects.filter(action="warned", detail=told, time__gt=timezone.now() - _AGAIN_AFTER).exists():
        mail.post(mail.staff(ADMINISTRATOR), Text("The desk needs attention"), told)
        log(TERMINAL, "warned", told)
