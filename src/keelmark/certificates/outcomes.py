"""The public classes that issuing and verifying return. This module is quick to import."""

import json
from dataclasses import dataclass
from datetime import date
from typing import Any, Literal

from keelmark.core.errors import KeelmarkError
from keelmark.core.translation import Text
from keelmark.engine.result import VERDICT_WORDS, Note, Result, RuleSetInfo, VesselInfo, plain

Status = Literal[
    "valid",
    "expired",
    "not_reproduced",
    "signer_expired",
    "signer_revoked",
    "untrusted",
    "altered",
    "not_a_certificate",
    "revoked",
    "superseded",
    "unconfirmed",
    "unregistered",
]


class NotPassedError(KeelmarkError):
    """Raised when a certificate is asked for, but `result` is not a pass."""

    def __init__(self, result: Result) -> None:
        super().__init__(result)
        self.result = result

    @property
    def described(self) -> Text:
        """The verdict, and why it is no pass."""
        message = Text("No certificate: the verdict is {verdict}. {reason}")
        return message.fill(verdict=VERDICT_WORDS[self.result.verdict], reason=self.result.reason)

    def __str__(self) -> str:
        return str(self.described)


@dataclass(frozen=True)
class Certificate:
    """A certificate that has just been issued, with the result that it attests.

    `warnings` are for its issuer, such as that the signing key ends soon.
    """

    number: str
    issuer: str
    issued: date
    valid_until: date
    specimen: bool
    result: Result
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Attestation:
    """What an authentic certificate states on its first page. `subjects` are the conditions, trials and so on."""

    number: str
    issuer: str
    issued: date
    valid_until: date
    as_of: date
    vessel: VesselInfo
    rule_sets: tuple[RuleSetInfo, ...]
    not_assessed: tuple[RuleSetInfo, ...]
    restrictions: tuple[Note, ...]
    remarks: tuple[Note, ...]
    subjects: tuple[str, ...]
    link: str | None
    surveyor: str | None = None
    place: str | None = None


@dataclass(frozen=True)
class Replay:
    """What came of repeating a certificate's assessment.

    `differences` are between the certificate and the new assessment. `changed_rules` are between its rule files and the
    installed ones. A certificate from an older engine is `reproduced` if every verdict is the same, so it may still
    have differences.
    """

    reproduced: bool
    differences: tuple[str, ...]
    rules_equal_installed: bool
    changed_rules: tuple[str, ...]


@dataclass(frozen=True)
class Verification:
    """The answer to whether a certificate is valid.

    `valid` is the one answer, `status` its kind. `certificate` is given only for an authentic file.
    """

    status: Status
    specimen: bool
    reasons: tuple[str, ...]
    signer: str | None = None
    certificate: Attestation | None = None
    replay: Replay | None = None

    @property
    def valid(self) -> bool:
        """Whether the certificate can be relied on."""
        return self.status == "valid"

    def __bool__(self) -> bool:
        return self.valid

    def to_dict(self) -> dict[str, Any]:
        """The answer in the format `keelmark-verification/1`."""
        return {"format": "keelmark-verification/1", "valid": self.valid, **plain(self)}

    def to_json(self) -> str:
        """The same as `to_dict`, as one line of JSON."""
        return json.dumps(self.to_dict())
