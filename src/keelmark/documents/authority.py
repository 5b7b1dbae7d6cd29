"""An authority's own settings: its name, logo, wording, templates and signing key."""

import base64
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field

from keelmark.core import storage
from keelmark.core.errors import InputError, Place, Problem, refusal, suggestion
from keelmark.core.translation import Text, in_context
from keelmark.reading import tree
from keelmark.reading.files import MEGABYTE, read_file
from keelmark.reading.model import Context, Section, read_model
from keelmark.reading.multilingual import Multilingual
from keelmark.reading.scalars import Count, Name, Prose, YesNo

WORDING = "document"  # the context under which a catalogue has the entries of wording.yaml
_IMAGES = {b"\x89PNG": "image/png", b"\xff\xd8\xff": "image/jpeg"}


class AuthorityFile(Section):
    """The settings of an authority that issues Keelmark certificates. Files are found from this file's folder."""

    format: Literal["keelmark-authority/1"]
    name: Multilingual | None = None
    address: Multilingual | None = None
    place: Multilingual | None = None
    logo: Prose | None = None
    validity_months: Annotated[Count, Field(ge=1, le=1200)] = 12  # our default; no rule sets it
    longest_validity_months: Annotated[Count, Field(ge=1, le=1200)] = 120  # ours too; it keeps out a slipped year
    wording: dict[Name, Multilingual] = {}
    templates: Prose | None = None
    key: Prose | None = None
    timestamp_url: Prose | None = None
    strict: YesNo = False
    second_factor: YesNo = False


@dataclass(frozen=True)
class Authority:
    """An authority's settings, with the files that they name read in.

    `logo` is a data URL. `wording` holds only what differs from the shipped wording.
    """

    name: Text | None = None
    address: Text | None = None
    logo: str | None = None
    validity_months: int = AuthorityFile.model_fields["validity_months"].default
    wording: dict[str, Text] = field(default_factory=dict)
    templates: Path | None = None
    key: str | None = None
    timestamp_url: str | None = None
    strict: bool = False
    place: Text | None = None
    longest_validity_months: int = AuthorityFile.model_fields["longest_validity_months"].default
    second_factor: bool = False


@cache
def shipped_wording() -> dict[str, Text]:
    """The fixed words of certificates and reports, by their key in wording.yaml."""
    text = (storage.shipped("templates") / "wording.yaml").read_text(encoding="utf-8")
    return {key: in_context(WORDING, words) for key, words in tree.parse_tree(text, "wording.yaml", []).items()}


def load_authority(path: Path | None = None) -> Authority:
    """The settings in the given file, or else in authority.yaml in KEELMARK_HOME, or else the defaults."""
    if path is None:
        usual = storage.home() / "authority.yaml"
        return load_authority(usual) if usual.exists() else Authority()
    given, root = read_model(AuthorityFile, read_file(path, MEGABYTE), Context())
    problems = [
        Problem(tree.locate(root, "wording", key), Text("unknown key. {hint}", hint=suggestion(key, shipped_wording())))
        for key in given.wording
        if key not in shipped_wording()
    ]
    templates = path.parent / given.templates if given.templates else None
    if templates and not templates.is_dir():
        problems.append(
            Problem(
                root.place_of("templates"),
                Text("there is no folder {templates}. Correct the name.", templates=templates),
            )
        )
    if given.timestamp_url and not given.timestamp_url.startswith(("https://", "http://")):
        problems.append(Problem(root.place_of("timestamp_url"), Text("is not a web address. Start it with https://.")))
    if problems:
        raise InputError(problems)
    return Authority(
        given.name,
        given.address,
        _data_url(path.parent / given.logo) if given.logo else None,
        given.validity_months,
        given.wording,
        templates,
        given.key and (given.key if given.key.startswith("pkcs11:") else str(path.parent / given.key)),
        given.timestamp_url,
        given.strict,
        given.place,
        given.longest_validity_months,
        given.second_factor,
    )


def _data_url(path: Path) -> str:
    content = read_file(path, 2 * MEGABYTE).content
    kind = next((kind for mark, kind in _IMAGES.items() if content.startswith(mark)), None)
    if kind is None and b"<svg" not in content[:2000]:
        raise refusal(Text("is not an image that can be printed. Save the logo as PNG, JPEG or SVG."), Place(str(path)))
    return f"data:{kind or 'image/svg+xml'};base64,{base64.b64encode(content).decode()}"
