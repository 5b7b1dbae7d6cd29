"""The bodies of the HTTP API. They are a public contract."""

from datetime import date, datetime
from typing import Annotated, Any, Literal

from ninja import Schema
from pydantic import GetPydanticSchema
from pydantic_core import core_schema

from keelmark.core.translation import Language, languages

_KNOWN_LANGUAGE = GetPydanticSchema(lambda source, handler: core_schema.literal_schema(list(languages())))


class Strict(Schema):
    model_config = {"extra": "forbid"}


class Refusal(Schema):
    detail: str


class Problem(Schema):
    file: str
    line: int | None
    path: str
    message: str


class Review(Schema):
    """`result` is a `keelmark-result/1`. `rule_sets` is empty where they select themselves."""

    id: int
    revision: int
    rule_sets: list[str]
    state: Literal["waiting", "running", "done", "refused", "error"]
    result: dict[str, Any] | None
    problems: list[Problem]


class Submission(Schema):
    id: int
    organisation: str
    vessel: str
    status: Literal["assessing", "refused", "open", "returned", "issued"]
    verdict: Literal["pass", "fail", "undetermined"] | None
    updated: datetime


class SubmissionInFull(Submission):
    review: Review
    remark: str | None
    certificate: int | None


class Submissions(Schema):
    items: list[Submission]
    next_page: int | None


class Vessel(Schema):
    name: str
    imo_number: str | None
    eni_number: str | None


class RuleSet(Schema):
    id: str
    edition: str
    standing: str
    title: str


class Restriction(Schema):
    subject: str | None
    text: str


class Attestation(Schema):
    """What a certificate's first page says, and whether it still holds."""

    status: Literal["valid", "expired", "revoked", "superseded"]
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
    restrictions: list[Restriction]
    remarks: list[str]
    subjects: list[str]


class Verification(Schema):
    valid: bool
    status: Literal[
        "valid", "expired", "revoked", "superseded", "altered", "untrusted", "unregistered", "not_a_certificate"
    ]
    certificate: Attestation | None


class Certificate(Attestation):
    submission: int
    link: str
    reason: str | None


class Certificates(Schema):
    items: list[Certificate]
    next_page: int | None


class Choice(Strict):
    rule_sets: list[str] = []


class Return(Strict):
    review: int
    remark: str


class Issue(Strict):
    review: int
    language: Annotated[Language, _KNOWN_LANGUAGE] = "en"
    valid_until: date | None = None
    hashes_only: bool = False


class Revocation(Strict):
    reason: str


class Succession(Revocation):
    by: int
