"""The register. Files are in the database too, so that a certificate and its PDF are stored together or not at all."""

import hashlib
from collections.abc import Mapping
from datetime import date

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models
from django.utils import timezone

SUBMITTER, SURVEYOR, ADMINISTRATOR = ROLES = "submitter", "surveyor", "administrator"


class Organisation(models.Model):
    """A shipyard or an owner. Its submitters see each other's submissions."""

    name = models.CharField(max_length=200, unique=True)


class Account(AbstractBaseUser):
    """Someone who can log in. Only a submitter has an organisation."""

    username = models.CharField(max_length=100, unique=True)
    role = models.CharField(max_length=20)
    organisation = models.ForeignKey(Organisation, models.PROTECT, null=True)
    is_active = models.BooleanField(default=True)

    objects = BaseUserManager["Account"]()
    USERNAME_FIELD = "username"


class Invitation(models.Model):
    """A one-time link to set a password. Without an account, it creates the first administrator."""

    secret_hash = models.CharField(max_length=64, unique=True)
    account = models.ForeignKey(Account, models.CASCADE, null=True)
    expires = models.DateTimeField()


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

    @classmethod
    def store(cls, content: bytes) -> str:
        """Store the content unless it is there already, and return its hash."""
        sha256 = hashlib.sha256(content).hexdigest()
        Blob.objects.bulk_create([cls(sha256, content)], ignore_conflicts=True)
        return sha256

    @classmethod
    def fetch(cls, hashes: Mapping[str, str]) -> dict[str, bytes]:
        """The content of each file, given its hash by its name."""
        found = Blob.objects.in_bulk(set(hashes.values()))
        return {name: bytes(found[sha256].content) for name, sha256 in hashes.items()}


class Submission(models.Model):
    """One vessel's request for a certificate.

    `status` is assessing, refused, open, returned or issued. It and `verdict` follow the latest review.
    """

    organisation = models.ForeignKey(Organisation, models.PROTECT)
    vessel = models.CharField(max_length=200)
    search = models.CharField(max_length=600)
    status = models.CharField(max_length=20)
    verdict = models.CharField(max_length=20, blank=True)
    updated = models.DateTimeField(default=timezone.now, db_index=True)

    class Meta:
        indexes = (models.Index(fields=["status", "updated"]), models.Index(fields=["organisation", "updated"]))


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

    `rules` lists the uploads of rules that were active; `pages` has the hash of its findings in each language.
    """

    revision = models.ForeignKey(Revision, models.PROTECT)
    named = models.JSONField(default=list)
    state = models.CharField(max_length=20, default="waiting", db_index=True)
    created = models.DateTimeField(default=timezone.now)
    rules = models.JSONField(default=list)
    result = models.JSONField(null=True)
    problems = models.JSONField(default=list)
    pages = models.JSONField(default=dict)


class Certificate(models.Model):
    """An issued certificate.

    `stated` holds what its first page says. `ended` is revoked or superseded, with the reason.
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

    @property
    def status(self) -> str:
        """One of valid, expired, revoked and superseded."""
        return self.ended or ("expired" if self.valid_until < date.today() else "valid")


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
