"""Decides whether a PDF is a valid certificate, and gives the reasons."""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter

from keelmark.certificates.manifest import MANIFEST, RESULT, Manifest
from keelmark.certificates.outcomes import Attestation, Replay, Verification
from keelmark.certificates.replay import engine_age, replay
from keelmark.certificates.status_lists import Source, standing_of
from keelmark.core.translation import Language, Text, made_by
from keelmark.core.version import VERSION
from keelmark.engine.result import Note, RuleSetInfo
from keelmark.facts.sections import VESSEL
from keelmark.reading.files import MEGABYTE
from keelmark.rulesets.library import Rules
from keelmark.signing.examine import Trust, examine
from keelmark.signing.identity import holder, is_specimen

MOST_BYTES = 300 * MEGABYTE
_SPECIMEN = Text("SPECIMEN: it was signed with a trial key, and certifies nothing.")


def verify_pdf(
    pdf: bytes,
    trust: Trust,
    installed: Rules | None = None,
    files: Path | None = None,
    today: date | None = None,
    lists: Sequence[Source] = (),
) -> Verification:
    """Whether a PDF is a valid certificate, and why. If `installed` rules are given, it is replayed too.

    `lists` are status lists, which say whether its issuer has revoked it.
    """
    found = examine(pdf, trust)
    specimen = found.signer is not None and is_specimen(found.signer)
    reasons = (_SPECIMEN, *found.reasons) if specimen else found.reasons
    signer = holder(found.signer) if found.signer else None
    if found.finding != "authentic":
        return Verification(found.finding, specimen, reasons, signer)
    try:
        manifest, stated, attestation = _contents(found.attachments)
    except (KeyError, TypeError, ValueError):
        reason = Text("It does not hold a passed Keelmark assessment. If it is from a later version, upgrade Keelmark.")
        return Verification("not_a_certificate", specimen, (*reasons, reason), signer)
    if manifest.issuer != signer:
        reasons += (
            Text(
                "It names {issuer} as its issuer, but only {signer} vouches for that.",
                issuer=manifest.issuer,
                signer=signer,
            ),
        )
    standing = standing_of(found, manifest, lists, trust)
    status, why = standing or ("valid", _not_checked(manifest))
    reasons += (why,)
    answer = Verification(status, specimen, reasons, signer, attestation)
    if answer.valid and (today or date.today()) > manifest.valid_until:
        answer = replace(
            answer,
            status="expired",
            reasons=(*reasons, Text("It expired on {valid_until}.", valid_until=manifest.valid_until)),
        )
    if installed is None:
        return answer
    again = replay(manifest, stated, found.attachments, files, installed)
    reasons = (
        *answer.reasons,
        *_outcome(again, stated),
        *again.differences,
        Text("Its rules equal the installed ones.")
        if again.rules_equal_installed
        else Text("Its rules differ from the installed ones."),
        *again.changed_rules,
    )
    stays = again.reproduced or status != "valid"
    return replace(answer, status=answer.status if stays else "not_reproduced", reasons=reasons, replay=again)


def _not_checked(manifest: Manifest) -> Text:
    where = Text("Ask the issuer.")
    if manifest.link:
        where = Text(
            "See {link} or give --status the file from {desk}/status.p7m",
            link=manifest.link,
            desk=manifest.link.partition("/verify/")[0],
        )
    return Text("Not checked: whether the issuer has since revoked or replaced it. {where}", where=where)


def _outcome(again: Replay, stated: dict[str, Any]) -> list[str]:
    """What the replay showed, and whether another version of Keelmark explains it."""
    if not again.differences:
        return [Text("Replayed from its own files, the assessment comes out the same.")]
    if again.reproduced:
        return [
            Text("Replayed from its own files, every verdict is the same."),
            Text(
                "This engine ({version}) is newer than the certificate's ({engine}), and differs in this:",
                version=VERSION,
                engine=stated["engine"],
            ),
        ]
    causes = {
        "same": [],
        "older": [
            Text(
                "This engine ({version}) is newer than the certificate's ({engine}), and may have found a fault that "
                "the older one missed. Ask the issuer to assess the vessel again.",
                version=VERSION,
                engine=stated["engine"],
            )
        ],
        "newer": [
            Text(
                "This engine ({version}) is older than the certificate's ({engine}). Upgrade Keelmark.",
                version=VERSION,
                engine=stated["engine"],
            )
        ],
    }
    return [Text("Replayed from its own files, the assessment comes out differently."), *causes[engine_age(stated)]]


def _contents(attachments: dict[str, bytes]) -> tuple[Manifest, dict[str, Any], Attestation]:
    manifest, stated = Manifest.model_validate_json(attachments[MANIFEST]), json.loads(attachments[RESULT])
    embedded = [entry for entry in (*manifest.inputs, *manifest.rule_files) if entry.attachment]
    if stated["verdict"] != "pass" or any(
        hashlib.sha256(attachments[str(entry.attachment)]).hexdigest() != entry.sha256 for entry in embedded
    ):
        raise ValueError
    remarks = [note for note in stated["notes"] if not note["subject"]]
    judged = (check.get("part_of") or check["subject"] for check in stated["checks"])
    subjects = [name for name in dict.fromkeys(judged) if name != VESSEL]
    page_one = stated | manifest.model_dump() | {"remarks": remarks, "subjects": subjects}
    return manifest, stated, _as_printed(TypeAdapter(Attestation).validate_python(page_one), manifest)


def _as_printed(stated: Attestation, manifest: Manifest) -> Attestation:
    """The attestation, whose English texts can also be said in the words that were signed."""

    def both(text: str) -> str:
        printed = manifest.translated.get(text)
        return made_by(text, _signed_words, text, manifest.language, printed) if printed else text

    def sets(listed: tuple[RuleSetInfo, ...]) -> tuple[RuleSetInfo, ...]:
        return tuple(replace(each, title=both(each.title), reason=each.reason and both(each.reason)) for each in listed)

    def notes(listed: tuple[Note, ...]) -> tuple[Note, ...]:
        return tuple(replace(note, text=both(note.text)) for note in listed)

    return replace(
        stated,
        rule_sets=sets(stated.rule_sets),
        not_assessed=sets(stated.not_assessed),
        restrictions=notes(stated.restrictions),
        remarks=notes(stated.remarks),
    )


def _signed_words(asked: Language, english: str, language: Language, printed: str) -> str:
    return printed if asked == language else english
