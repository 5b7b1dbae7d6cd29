"""Fills in what 0003 added for the certificates and submissions that a register has already."""

from typing import Any

from django.db import migrations

from keelmark.signing.examine import seal_of
from keelmark.signing.identity import as_bundle, fingerprint

# SQLite adds a column by making the table anew, which drops its trigger.
TRIGGER = (
    "CREATE TRIGGER IF NOT EXISTS desk_certificate_delete BEFORE DELETE ON desk_certificate "
    "BEGIN SELECT RAISE(ABORT, 'the register is append-only'); END"
)


def fill(apps: Any, editor: Any) -> None:
    certificates, keys, reviews, submissions = (
        apps.get_model("desk", name).objects for name in ("Certificate", "SigningKey", "Review", "Submission")
    )
    for number in list(certificates.values_list("pk", flat=True)):
        signed, path = seal_of(bytes(certificates.values_list("pdf__content", flat=True).get(pk=number)))
        key, _ = keys.get_or_create(fingerprint=fingerprint(path[-1]), defaults={"chain": as_bundle(path).decode()})
        certificates.filter(pk=number).update(signed=signed, key=key)
    assessed = reviews.filter(state="done").order_by("pk").values_list("revision__submission", "result__vessel")
    for number, vessel in dict(assessed).items():
        submissions.filter(pk=number).update(**{key: vessel[key] or "" for key in ("imo_number", "eni_number")})
    if editor.connection.vendor == "sqlite":
        editor.execute(TRIGGER)


class Migration(migrations.Migration):
    dependencies = [("desk", "0003_forms_mail_and_keys")]
    operations = [migrations.RunPython(fill)]
