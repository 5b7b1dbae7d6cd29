"""The words that the desk's pages show for roles, states and logged actions."""

from keelmark.core.translation import Text
from keelmark.engine.display import VERDICTS
from keelmark.engine.result import STANDINGS

WORDS = (
    VERDICTS
    | STANDINGS
    | {
        "submitter": Text("Submitter"),
        "surveyor": Text("Surveyor"),
        "administrator": Text("Administrator"),
        # A submission
        "assessing": Text("Being assessed"),
        "refused": Text("Has errors"),
        "open": Text("Awaits review"),
        "returned": Text("Returned"),
        "issued": Text("Issued"),
        "error": Text("Could not be assessed"),
        # A certificate, or a file that may be one
        "valid": Text("Valid"),
        "expired": Text("Expired"),
        "revoked": Text("Revoked"),
        "superseded": Text("Superseded"),
        "altered": Text("Altered"),
        "untrusted": Text("Not from this authority"),
        "unregistered": Text("Not in this register"),
        "not_a_certificate": Text("Not a certificate"),
        # An upload of rules
        "waiting": Text("Being checked"),
        "running": Text("Being checked"),
        "rejected": Text("Rejected"),
        "ready": Text("Ready to activate"),
        "active": Text("Active"),
        "withdrawn": Text("Withdrawn"),
        # The log
        "submitted": Text("Submitted revision"),
        "chose rules": Text("Assessed by"),
        "set password": Text("Set a password"),
        "logged in": Text("Logged in"),
        "invited": Text("Made a password link"),
        "created account": Text("Created an account"),
        "changed account": Text("Changed an account"),
        "created token": Text("Created a token"),
        "removed token": Text("Removed a token"),
        "uploaded rules": Text("Uploaded rules"),
        "activated rules": Text("Activated rules"),
        "withdrew rules": Text("Withdrew rules"),
        "restored": Text("Restored a backup"),
    }
)
