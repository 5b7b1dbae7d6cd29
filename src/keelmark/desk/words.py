"""The register's own terms, in both languages."""

from keelmark.core.translation import Text
from keelmark.engine.display import VERDICTS

WORDS = VERDICTS | {
    "submitter": Text("Submitter", "Indiener"),
    "surveyor": Text("Surveyor", "Inspecteur"),
    "administrator": Text("Administrator", "Beheerder"),
    "statutory": Text("statutory", "wettelijk"),
    "recommendation": Text("recommendation", "aanbeveling"),
    "advisory": Text("advisory", "advies"),
    # A submission
    "assessing": Text("Being assessed", "Wordt getoetst"),
    "refused": Text("Has errors", "Bevat fouten"),
    "open": Text("Awaits review", "Wacht op beoordeling"),
    "returned": Text("Returned", "Teruggestuurd"),
    "issued": Text("Issued", "Afgegeven"),
    "error": Text("Could not be assessed", "Kon niet worden getoetst"),
    # A certificate, or a file that may be one
    "valid": Text("Valid", "Geldig"),
    "expired": Text("Expired", "Verlopen"),
    "revoked": Text("Revoked", "Ingetrokken"),
    "superseded": Text("Superseded", "Vervangen"),
    "altered": Text("Altered", "Gewijzigd"),
    "untrusted": Text("Not from this authority", "Niet van deze autoriteit"),
    "unregistered": Text("Not in this register", "Niet in dit register"),
    "not_a_certificate": Text("Not a certificate", "Geen certificaat"),
    # An upload of rules
    "waiting": Text("Being checked", "Wordt gecontroleerd"),
    "running": Text("Being checked", "Wordt gecontroleerd"),
    "rejected": Text("Rejected", "Afgewezen"),
    "ready": Text("Ready to activate", "Gereed voor activering"),
    "active": Text("Active", "Actief"),
    "withdrawn": Text("Withdrawn", "Teruggetrokken"),
    # The log
    "submitted": Text("Submitted revision", "Revisie ingediend"),
    "chose rules": Text("Assessed by", "Getoetst aan"),
    "set password": Text("Set a password", "Wachtwoord ingesteld"),
    "logged in": Text("Logged in", "Ingelogd"),
    "invited": Text("Made a password link", "Wachtwoordlink gemaakt"),
    "created account": Text("Created an account", "Account aangemaakt"),
    "changed account": Text("Changed an account", "Account gewijzigd"),
    "created token": Text("Created a token", "Token aangemaakt"),
    "removed token": Text("Removed a token", "Token verwijderd"),
    "uploaded rules": Text("Uploaded rules", "Voorschriften geüpload"),
    "activated rules": Text("Activated rules", "Voorschriften geactiveerd"),
    "withdrew rules": Text("Withdrew rules", "Voorschriften teruggetrokken"),
    "restored": Text("Restored a backup", "Back-up teruggezet"),
}
