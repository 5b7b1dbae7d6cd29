"""The register. Files are in the database too, so that a certificate and its PDF are stored together or not at all."""

import hashlib
import json
from collections.abc import Mapping
from datetime import date
from typing import Any

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models
from django.utils import timezone
from django.utils.crypto import salted_hmac

SUBMITTER, SURVEYOR, ADMINISTRATOR = ROLES = "submitter", "surveyor", "administrator"


class JsonText(models.TextField):  # type: ignore[type-arg]
    """JSON that is stored as text. PostgreSQL's own type would reorder its keys, and refuse some characters."""

    def from_db_value(self, value: str, *_: object) -> Any:
        """The value that the text stands for."""
        return json.loads(value)

    def get_prep_value(self, value: Any) -> str:
        """The text to store."""
        return json.dumps(value)


class Organisation(models.Model):
    """A shipyard or an owner. Its submitters see each other's submissions."""

    name = models.CharField(max_length=200, unique=True)


class Account(AbstractBaseUser):
    """Someone who can log in. Only a submitter has an organisation.

    A surveyor is `unconfirmed` while an administrator may be the one who knows the password. `otp_key` is the secret of
    the second factor, and `otp_step` the time step of the last code that was used.
    """

    username = models.CharField(max_length=100, unique=True)
    role = models.CharField(max_length=20)
    organisation = models.ForeignKey(Organisation, models.PROTECT, null=True)
    is_active = models.BooleanField(default=True)
    name = models.CharField(max_length=100, blank=True, default="")
    email = models.CharField(max_length=254, blank=True, default="")
    language = models.CharField(max_length=20, blank=True, default="")
    unconfirmed = models.BooleanField(default=False)
    otp_key = models.CharField(max_length=40, blank=True, default="")
    otp_step = models.BigIntegerField(default=0)

    objects = BaseUserManager["Account"]()
    USERNAME_FIELD = "username"

    @property
    def called(self) -> str:
        """The holder's name, or else the user name."""
        return self.name or self.username

    def get_session_auth_hash(self) -> str:
        """A change of the second factor ends every other log-in, as a change of the password does."""
        own = super().get_session_auth_hash()
        return salted_hmac(own, self.otp_key, algorithm="sha256").hexdigest() if self.otp_key else own


class Invitation(models.Model):
    """A one-time link to set a password. Without an account, it creates the first administrator.

    `given_to` says who saw it first: the administrator, the terminal, or the holder, by mail.
    """

    secret_hash = models.CharField(max_length=64, unique=True)
    account = models.ForeignKey(Account, models.CASCADE, null=True)
    expires = models.DateTimeField()
    given_to = models.CharField(max_length=20, default=ADMINISTRATOR)


class Token(models.Model):
    """A key to the API, of which only the hash is kept."""

    secret_hash = models.CharField(max_length=64, unique=True)
    account = models.ForeignKey(Account, models.CASCADE)
    name = models.CharField(max_length=100)
    created = models.DateTimeField(default=timezone.now)


class LoginAttempt(models.Model):
    """A recent attempt to log in that has not succeeded. They are counted to slow down guessing."""

    username = models.CharField(max_length=100)
    address = models.CharField(max_length=64)
    time = models.DateTimeField(default=timezone.now, db_index=True)


class Blob(models.Model):
    """The content of a file, stored once under its SHA-256."""

    sha256 = models.CharField(max_length=64, primary_key=True)
    content = models.BinaryField()

    @staticmethod
    def hash_of(content: bytes) -> str:
        """The key under which this content is stored."""
        return hashlib.sha256(content).hexdigest()

    @classmethod
    def store(cls, content: bytes) -> str:
        """Store the content unless it is there already, and return its hash."""
        sha256 = cls.hash_of(content)
        Blob.objects.bulk_create([cls(sha256, content)], ignore_conflicts=True)
        return sha256

    @classmethod
    def fetch(cls, hashes: Mapping[str, str]) -> dict[str, bytes]:
        """The content of each file, given its hash by its name."""
        found = Blob.objects.in_bulk(set(hashes.values()))
        return {name: bytes(found[sha256].content) for name, sha256 in hashes.items()}


class Submission(models.Model):
    """One vessel's request for a certificate.

    `status` is assessing, refused, open, returned, withdrawn or issued. It, `verdict` and the vessel's name and numbers
    follow the latest review. `applied` has the rule sets that the submitter asked for in a form.
    """

    organisation = models.ForeignKey(Organisation, models.PROTECT)
    vessel = models.CharField(max_length=200)
    search = models.CharField(max_length=600)
    status = models.CharField(max_length=20)
    verdict = models.CharField(max_length=20, blank=True)
    updated = models.DateTimeField(default=timezone.now, db_index=True)
    imo_number = models.CharField(max_length=20, blank=True, default="", db_index=True)
    eni_number = models.CharField(max_length=20, blank=True, default="", db_index=True)
    applied = models.JSONField(default=list)
    confidential = models.BooleanField(default=False)
    assignee = models.ForeignKey(Account, models.PROTECT, null=True)
    renews = models.ForeignKey("self", models.PROTECT, null=True)

    class Meta:
        indexes = (models.Index(fields=["status", "updated"]), models.Index(fields=["organisation", "updated"]))

    @property
    def issued(self) -> "Certificate | None":
        """Its certificate, if it has one."""
        return getattr(self, "certificate", None)


class Revision(models.Model):
    """One version of a submission's files.

    `files` has each file's hash by its name. `remark` is the surveyor's, if it was returned.
    """

    submission = models.ForeignKey(Submission, models.PROTECT)
    number = models.PositiveIntegerField()
    submitted_by = models.ForeignKey(Account, models.PROTECT)
    created = models.DateTimeField(default=timezone.now)
    record = models.CharField(max_length=200)
    files = models.JSONField()
    remark = models.TextField(blank=True)

    class Meta:
        constraints = (models.UniqueConstraint(fields=["submission", "number"], name="one_revision_a_number"),)


class Review(models.Model):
    """One assessment of a revision. `state` is waiting, running, done, refused or error.

    `rules` lists the uploads of rules that were active; `pages` and `summaries` have the hash of its findings in each
    language, and `changes` what differs from an earlier revision.
    """

    revision = models.ForeignKey(Revision, models.PROTECT)
    named = models.JSONField(default=list)
    state = models.CharField(max_length=20, default="waiting", db_index=True)
    created = models.DateTimeField(default=timezone.now)
    rules = models.JSONField(default=list)
    result = models.JSONField(null=True)
    problems = models.JSONField(default=list)
    pages = models.JSONField(default=dict)
    summaries = models.JSONField(default=dict)
    changes = models.JSONField(default=dict)


class Draft(models.Model):
    """A record that is being filled in. `state` is open, submitted or withdrawn.

    `form` is a `keelmark.forms.state.Form`, `files` has each file's hash by its name, and `report` is what the last
    check found. `submission` is the one that it has become, or whose `revision` it corrects. `version` counts the
    times that it was saved, and `last_sent` is a hash of the last post, by which a second click is known.
    """

    organisation = models.ForeignKey(Organisation, models.PROTECT)
    started_by = models.ForeignKey(Account, models.PROTECT)
    by_authority = models.BooleanField(default=False)
    state = models.CharField(max_length=20, default="open")
    version = models.PositiveIntegerField(default=0)
    last_sent = models.CharField(max_length=64, blank=True)
    updated = models.DateTimeField(default=timezone.now)
    form: Any = JsonText()
    files = models.JSONField(default=dict)
    report: Any = JsonText(default=dict)
    confidential = models.BooleanField(default=False)
    submission = models.ForeignKey(Submission, models.PROTECT, null=True)
    revision = models.PositiveIntegerField(default=0)
    renews = models.ForeignKey(Submission, models.PROTECT, null=True, related_name="+")


class SigningKey(models.Model):
    """A key that has been in use here. `chain` is in PEM, from the root down.

    A revocation is kept, because a later list may drop it. What a `retired` key signed before that day still holds.
    A hold on the chain's `held_link` can be lifted by a list that is later than `held_at`.
    """

    fingerprint = models.CharField(max_length=64, primary_key=True)
    chain = models.TextField()
    revoked_on = models.DateField(null=True)
    retired = models.BooleanField(default=False)
    held_at = models.DateTimeField(null=True)
    held_link = models.PositiveIntegerField(default=0)

    def voids(self, issued: date) -> bool:
        """Whether its revocation voids what it signed on that day."""
        return self.revoked_on is not None and not (self.retired and issued < self.revoked_on)


class Certificate(models.Model):
    """An issued certificate.

    `stated` holds what its first page says. `ended` is revoked or superseded, with the reason. `signed` is the
    SHA-256 of its signed bytes. After a restore, nothing is known of it from `unconfirmed_since` on.
    """

    number = models.PositiveIntegerField(unique=True)
    submission = models.OneToOneField(Submission, models.PROTECT)
    review = models.OneToOneField(Review, models.PROTECT)
    link = models.CharField(max_length=64, unique=True)
    pdf = models.OneToOneField(Blob, models.PROTECT)
    issued = models.DateField()
    issued_by = models.ForeignKey(Account, models.PROTECT)
    valid_until = models.DateField(db_index=True)
    stated = models.JSONField()
    ended = models.CharField(max_length=20, blank=True)
    ended_on = models.DateField(null=True)
    reason = models.TextField(blank=True)
    successor = models.ForeignKey("self", models.PROTECT, null=True)
    signed = models.CharField(max_length=64, default="", db_index=True)
    key = models.ForeignKey(SigningKey, models.PROTECT, null=True)
    unconfirmed_since = models.DateField(null=True)
    reminded = models.BooleanField(default=False)

    @property
    def standing(self) -> tuple[str, date | None]:
        """Its status whatever its last valid day, and the day from which that holds."""
        if self.ended:
            return self.ended, self.ended_on
        if self.key and self.key.voids(self.issued):
            return "signer_revoked", self.key.revoked_on
        return "unconfirmed" if self.unconfirmed_since else "valid", self.unconfirmed_since

    @property
    def status(self) -> str:
        """One of valid, expired, revoked, superseded, signer_revoked and unconfirmed."""
        status, _ = self.standing
        return "expired" if status in ("valid", "unconfirmed") and self.valid_until < date.today() else status


class Gap(models.Model):
    """A time of which the register knows nothing, since it was restored from a copy made at `known_until`.

    `last_number` is the highest number that a certificate is known to have had. `lost` has the entries of a status list
    for ended certificates that the register lacks.
    """

    known_until = models.DateTimeField()
    found = models.DateTimeField(default=timezone.now)
    last_number = models.PositiveIntegerField(default=0)
    lost = models.JSONField(default=list)
    settled = models.DateTimeField(null=True)


class Notice(models.Model):
    """A mail that waits to be sent. `failure` is why the last attempt failed."""

    recipient = models.CharField(max_length=254)
    subject = models.TextField()
    body = models.TextField()
    created = models.DateTimeField(default=timezone.now)
    due = models.DateTimeField(default=timezone.now)
    failure = models.TextField(blank=True)


class RuleUpload(models.Model):
    """Rule files that an administrator has uploaded.

    `state` is waiting, running, rejected, ready, active or withdrawn. Active ones lie in order of `activated`.

    `base` lists the uploads that were active when it was checked.
    """

    uploaded_by = models.ForeignKey(Account, models.PROTECT)
    created = models.DateTimeField(default=timezone.now)
    files = models.JSONField()
    state = models.CharField(max_length=20, default="waiting")
    base = models.JSONField(default=list)
    report = models.JSONField(default=dict)
    activated = models.DateTimeField(null=True)


class Event(models.Model):
    """The log. The database itself refuses to change or remove an entry."""

    time = models.DateTimeField(default=timezone.now)
    actor = models.CharField(max_length=100)
    action = models.CharField(max_length=40)
    submission = models.ForeignKey(Submission, models.PROTECT, null=True)
    detail = models.TextField(blank=True)
