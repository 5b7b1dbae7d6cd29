"""What a certificate embeds. Submitted files get names of our making, so none can pose as the result."""

import re
from datetime import date
from typing import Literal

from pydantic import BaseModel

from keelmark.core.translation import Language, say
from keelmark.documents.html import Issue
from keelmark.engine.assessment import Assessment
from keelmark.engine.result import Result
from keelmark.reading.files import File

MANIFEST, RESULT = "manifest.json", "result.json"


class Embedded(BaseModel):
    """One file that a certificate rests on.

    `attachment` is None where only the hash is given. `layer` orders the rule folders; 0 is shipped.
    """

    name: str
    sha256: str
    attachment: str | None
    layer: int | None = None


class Manifest(BaseModel):
    """A certificate's own details, and the list of the files that it rests on.

    `inputs` starts with the record. `named` holds the rule sets that were asked for by name. The result is in
    English; `translated` has the texts of page one as they were printed in `language`, by their English.
    `tried` has the sets that were named in earlier assessments. A `registered` certificate was issued by a desk.
    """

    format: Literal["keelmark-certificate/1"]
    number: str
    issuer: str
    issued: date
    valid_until: date
    as_of: date
    language: Language
    named: list[str]
    inputs: list[Embedded]
    rule_files: list[Embedded]
    link: str | None = None
    translated: dict[str, str] = {}
    tried: list[str] = []
    registered: bool = False
    surveyor: str | None = None
    place: str | None = None


def attachments(assessment: Assessment, issue: Issue, language: Language) -> dict[str, bytes]:
    """The files to embed in a certificate, by name: the record's files, the rule files, the manifest and the result."""
    contents: dict[str, bytes] = {}

    def embed(kind: str, index: int, file: File, layer: int | None = None) -> Embedded:
        name = None
        if kind == "rules" or not issue.hashes_only:
            name = f"{kind}-{index:03}-{re.sub(r'[^A-Za-z0-9.]+', '-', file.name)[-80:]}"
            contents[name] = file.content
        return Embedded(name=file.name, sha256=file.sha256, attachment=name, layer=layer)

    manifest = Manifest(
        format="keelmark-certificate/1",
        number=issue.number,
        issuer=str(issue.issuer),
        issued=issue.issued,
        valid_until=issue.valid_until,
        as_of=assessment.as_of,
        language=language,
        named=list(assessment.names),
        inputs=[embed("input", index, file) for index, file in enumerate(assessment.record.files, 1)],
        rule_files=[embed("rules", index, e.file, e.layer) for index, e in enumerate(assessment.editions, 1)],
        link=issue.link,
        translated=_translated(assessment.result, language),
        tried=list(assessment.tried),
        registered=issue.registered,
        surveyor=issue.surveyor,
        place=issue.place and say(issue.place, language),
    )
    contents |= {MANIFEST: manifest.model_dump_json(indent=1).encode(), RESULT: assessment.result.to_json().encode()}
    return dict(sorted(contents.items()))  # a PDF's name tree is kept in order


def _translated(result: Result, language: Language) -> dict[str, str]:
    texts = [
        *(text for rules in (*result.rule_sets, *result.not_assessed) for text in (rules.title, rules.reason) if text),
        *(note.text for note in result.restrictions),
        *(note.text for note in result.notes if not note.subject),
    ]
    return {str(text): printed for text in texts if (printed := say(text, language)) != text}
