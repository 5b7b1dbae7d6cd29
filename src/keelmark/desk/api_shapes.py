"""The bodies of the HTTP API. They are a public contract."""

from datetime import date, datetime
from typing import Annotated, Any, Literal

from ninja import Schema
from pydantic import GetPydanticSchema
from pydantic_core import core_schema

from keelmark.core.translation import Language, languages

_KNOWN_LANGUAGE = GetPydanticSchema(lambda source, handler: core_schema.literal_schema(list(languages())))


Standing = Literal["valid", "expired", "revoked", "superseded", "signer_revoked", "unconfirmed"]


class Strict(Schema):
    """A request's body, in which an unknown key is refused."""

    model_config = {"extra": "forbid"}


class Refusal(Schema):
    """Why a request was refused."""

    detail: str


class Problem(Schema):
    """One fault in a submitted file."""

    file: str
    line: int | None
    path: str
    message: str


class Review(Schema):
    """One assessment of a submission.

    `result` is a `keelmark-result/1`. `rule_sets` is empty where they select themselves.
    """

    id: int
    revision: int
    rule_sets: list[str]
    state: Literal["waiting", "running", "done", "refused", "error"]
    result: dict[str, Any] | None
    problems: list[Problem]


class Submission(Schema):
    """A submission as a list shows it."""

    id: int
    organisation: str
    vessel: str
    status: Literal["assessing", "refused", "open", "returned", "issued", "withdrawn"]
    verdict: Literal["pass", "fail", "undetermined"] | None
    updated: datetime
    assigned_to: str | None
    confidential: bool
    certificate_status: Standing | None


class SubmissionInFull(Submission):
    """A submission with its latest review, the surveyor's remark and the number of its certificate."""

    review: Review
    remark: str | None
    certificate: int | None


class Submissions(Schema):
    """One page of submissions."""

    items: list[Submission]
    next_page: int | None


class Vessel(Schema):
    """The name and the numbers of a vessel."""

    name: str
    imo_number: str | None
    eni_number: str | None


class RuleSet(Schema):
    """One edition of a rule set."""

    id: str
    edition: str
    standing: str
    title: str


class UnmetRuleSet(RuleSet):
    """A rule set that was left out, and is not met on the record's data."""

    reason: str


class Restriction(Schema):
    """A condition on which a certificate holds."""

    subject: str | None
    text: str


class Attestation(Schema):
    """What a certificate's first page says, and whether it still holds."""

    status: Standing
    number: int
    specimen: bool
    issuer: str
    issued: date
    valid_until: date
    ended_on: date | None
    superseded_by: int | None
    sha256: str
    vessel: Vessel
    rule_sets: list[RuleSet]
    not_assessed: list[RuleSet]
    not_met: list[UnmetRuleSet]
    restrictions: list[Restriction]
    remarks: list[str]
    subjects: list[str]


class Verification(Schema):
    """The answer to whether a file or a link stands for a valid certificate."""

    valid: bool
    status: Literal[Standing, "altered", "untrusted", "unregistered", "not_a_certificate"]
    certificate: Attestation | None


class Certificate(Attestation):
    """A certificate as its holder and the authority see it. `reason` is why it was revoked or superseded."""

    submission: int
    link: str
    reason: str | None


class Certificates(Schema):
    """One page of certificates."""

    items: list[Certificate]
    next_page: int | None


class Choice(Strict):
    """The rule sets to assess by."""

    rule_sets: list[str] = []


class Return(Strict):
    """The review that the surveyor read, and a remark for the submitter."""

    review: int
    remark: str


class Issue(Strict):
    """The review that the surveyor read, and the terms of the certificate.

    `reason` is needed where a set that is not met has been left out.
    """

    review: int
    language: Annotated[Language, _KNOWN_LANGUAGE] = "en"
    valid_until: date | None = None
    hashes_only: bool = False
    place: str | None = None
    reason: str = ""


class Assignment(Strict):
    """The user name of the surveyor who is to review a submission; nobody if it is empty."""

    surveyor: str = ""


class Revocation(Strict):
    """Why a certificate is revoked."""

    reason: str


class Succession(Revocation):
    """Why a certificate is superseded, and the number of the one that replaces it."""

    by: int
