"""What every action on the register uses: refusing, checking a role, taking turns, and the log."""

import hashlib
import secrets
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from datetime import datetime
from typing import TypeVar

from django.db import connection, transaction
from django.db.models import Model, Q, QuerySet

from keelmark.core import storage
from keelmark.core.errors import InputError, KeelmarkError
from keelmark.core.translation import ENGLISH, Language, Text
from keelmark.desk.models import ADMINISTRATOR, Account, Event, Submission
from keelmark.reading.scalars import words

LAST_LOGGED = "last-logged"
TERMINAL = "terminal"  # who acts in the log when no account does
_REGISTER_LOCK = 0x4B45454C
FORM_EXPIRED = Text("This form has expired. Go back, reload it, and try again.")
UNCONFIRMED = Text(
    "An administrator has had a hand in this account, so another surveyor must first confirm that it is yours. Ask a "
    "colleague to do that on their own account page."
)
T = TypeVar("T")
M = TypeVar("M", bound=Model)


class DeskError(KeelmarkError):
    """An action that is not allowed, or not possible now. `status` is its HTTP status."""

    def __init__(self, status: int, message: Text) -> None:
        super().__init__(message)
        self.status, self.text = status, message


def not_found() -> DeskError:
    """The refusal for what does not exist, and equally for what the visitor may not see."""
    return DeskError(404, Text("There is no such page."))


def require(account: Account, *roles: str) -> None:
    """Refuse unless the account has one of these roles. An unconfirmed surveyor cannot act as one."""
    if account.role not in roles:
        raise DeskError(403, Text("Your role does not allow this."))
    if account.unconfirmed and ADMINISTRATOR not in roles:
        raise DeskError(403, UNCONFIRMED)


@contextmanager
def exclusively() -> Iterator[None]:
    """A transaction that no other one overlaps. They are all short, so one lock for the register will do."""
    with transaction.atomic():
        if connection.vendor == "postgresql":
            with connection.cursor() as cursor:
                cursor.execute("SELECT pg_advisory_xact_lock(%s)", [_REGISTER_LOCK])
        yield


def log(actor: Account | str, action: str, detail: str = "", submission: Submission | None = None) -> None:
    """Add an entry to the log, which can never be changed."""
    event = Event.objects.create(
        actor=actor if isinstance(actor, str) else actor.username, action=action, detail=detail, submission=submission
    )
    transaction.on_commit(lambda: _note_last_logged(event))


def _note_last_logged(event: Event) -> None:
    """Outside the database, so that an older copy of that can be told from the present one."""
    with suppress(InputError):  # a full disk must not undo what the register has
        storage.write_whole(storage.home() / LAST_LOGGED, f"{event.pk} {event.time.isoformat()}".encode(), private=True)


def has_last_logged() -> bool:
    """Whether the register has the last entry that was logged in this KEELMARK_HOME, if any was."""
    try:
        number, time = (storage.home() / LAST_LOGGED).read_text().split()
        return Event.objects.filter(pk=int(number), time=datetime.fromisoformat(time)).exists()
    except FileNotFoundError:
        return True
    except ValueError:
        return False


def written(text: str, longest: int = 2000) -> str:
    """A text that someone typed, cleaned up. It is refused if it is empty, too long or has control characters."""
    try:
        return words(text.replace("\r", ""), longest)
    except ValueError:
        raise DeskError(400, Text("Fill the text in, with at most {limit} plain characters.", limit=longest)) from None


def optional(text: str, longest: int) -> str:
    """As `written`, for a text that may be left empty."""
    return written(text, longest) if text.strip() else ""


def searched(found: QuerySet[M], field: str, search: str) -> QuerySet[M]:
    """The rows whose `field`, which is stored in lower case, holds each word of the search."""
    return found.filter(*(Q(**{f"{field}__contains": word}) for word in search.casefold().split()[:8]))


def hashed(secret: str) -> str:
    """The SHA-256 of a secret, which is all that the register keeps of it."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def new_secret() -> str:
    """A random string for a link or a token."""
    return secrets.token_urlsafe(24)


def in_language(versions: Mapping[Language, T], language: Language) -> T:
    """What the register holds in this language; in English if it was stored before the language was added."""
    return versions.get(language) or versions[ENGLISH]
