"""What stands at the top of every page for as long as it needs someone's attention."""

from typing import NamedTuple

from keelmark.core.translation import Text
from keelmark.desk import accounts, gaps, mail, signing_keys
from keelmark.desk.common import UNCONFIRMED
from keelmark.desk.models import ADMINISTRATOR, SUBMITTER, SURVEYOR, Account


class Alert(NamedTuple):
    """A text, whether it stops the work, and the page on which this visitor can settle it."""

    text: Text
    stops: bool = False
    link: str | None = None


def for_visitor(account: Account | None) -> list[Alert]:
    """Everyone is told of a gap in the register. Only the staff is told of the key and the mail."""
    role, found = account.role if account else None, []
    if gap := gaps.open_gap():
        found.append(Alert(gaps.told(gap), True, "/gap/" if role == ADMINISTRATOR else None))
    if account is None or role == SUBMITTER:
        return found
    obstacle, warnings = signing_keys.health()
    found += [Alert(obstacle, True)] if obstacle else map(Alert, warnings)
    if account.unconfirmed:
        found.append(Alert(UNCONFIRMED, True))
    elif role == SURVEYOR and accounts.awaiting_confirmation().exists():
        found.append(Alert(Text("A surveyor awaits confirmation"), link="/account/"))
    if role == ADMINISTRATOR and (trouble := mail.trouble()):
        found.append(Alert(trouble))
    return found
