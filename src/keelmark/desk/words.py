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
        "withdrawn": Text("Withdrawn"),
        "error": Text("Could not be assessed"),
        # A certificate, or a file that may be one
        "valid": Text("Valid"),
        "expired": Text("Expired"),
        "revoked": Text("Revoked"),
        "superseded": Text("Superseded"),
        "signer_revoked": Text("Signing key revoked"),
        "unconfirmed": Text("Not confirmed"),
        "specimen": Text("Specimen"),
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
        "gap found": Text("Knows nothing after"),
        "settled": Text("Settled the gap"),
        "left out": Text("Left out a set that is not met"),
        "assigned": Text("Assigned to"),
        "marked confidential": Text("Marked as confidential"),
        "asked for link": Text("Asked for a password link"),
        "confirmed account": Text("Confirmed an account"),
        "set second factor": Text("Set up a second factor"),
        "removed second factor": Text("Removed a second factor"),
        "key revoked": Text("Found a signing key revoked"),
        "key released": Text("Found a signing key released"),
        "warned": Text("Warned the administrators"),
    }
)
