"""Brings the catalogues in src/keelmark/locale up to date with the code. A language code as argument starts a new one.

A message that is new gets an empty translation. The tests fail until it is filled in.
"""

import ast
import io
import re
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any, NamedTuple

from babel.messages import Catalog, extract, pofile

from keelmark.core.translation import AUTHORS_TEXT, CATALOGUES, ENGLISH, languages
from keelmark.documents.authority import WORDING, shipped_wording
from keelmark.reading.tree import parse_tree

ROOT = Path(__file__).resolve().parents[1]
# The functions that take a message, with its place among their arguments.
KEYWORDS: dict[str, Any] = {
    **dict.fromkeys(("Text", "entry", "required", "obstacle", "note", "t"), (1,)),
    **dict.fromkeys(("fact", "comparison", "doubt"), (2,)),
    **dict.fromkeys(("in_context", "t_in"), ((1, "c"), 2)),
    "counted": (1, 2),
}


class Found(NamedTuple):
    """A message, or its singular and plural, with the file that it stands in."""

    message: str | tuple[str, str]
    context: str | None
    file: str
    comments: tuple[str, ...] = ()


def calls_in(source: str) -> Iterator[tuple[str, ast.Call]]:
    """Each call in a Python file, with the name of its function, in the order of the file."""
    calls = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call)]
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        yield getattr(call.func, "id", None) or getattr(call.func, "attr", ""), call


def _from_python(file: Any, keywords: Any, comment_tags: Any, options: Any) -> Iterator[Any]:
    """Babel's own reader of Python misses a message that stands among the arguments of another."""
    source = file.read().decode()
    lines = source.splitlines()
    for name, call in calls_in(source):
        if name in keywords and call.args:
            texts = [node.value if isinstance(node, ast.Constant) else None for node in call.args]
            comment = lines[call.lineno - 2].partition("# Translators: ")[2]
            yield call.lineno, name, tuple(texts), [comment] if comment else []


@cache
def _in_code() -> list[Found]:
    files = [(_from_python, path) for path in sorted((ROOT / "src").rglob("*.py"))]
    files += [("jinja2.ext:babel_extract", path) for path in sorted((ROOT / "templates").rglob("*.html"))]
    return [
        Found(message, context, path.relative_to(ROOT).as_posix().removeprefix("src/keelmark/"), tuple(comments))
        for method, path in files
        for _, message, comments, context in extract.extract_from_file(method, path, KEYWORDS, (), {"silent": "false"})
        # A pattern without words, such as `{place}: {why}`, needs no translation.
        if context or re.search(r"[A-Za-z]", re.sub(r"\{\w*(:[^}]*)?\}", "", str(message)))
    ]


def _untranslated(node: object, language: str) -> Iterator[str]:
    """The English of each `{en: ..., nl: ...}` in a rule file that lacks this language."""
    if isinstance(node, dict) and ENGLISH in node:
        yield from [] if language in node else [" ".join(node[ENGLISH].split())]
    elif isinstance(node, dict | list):
        for child in node.values() if isinstance(node, dict) else node:
            yield from _untranslated(child, language)


def template(language: str) -> Catalog:
    """Every message that a language must have, without translations."""
    found = [*_in_code(), *(Found(str(text), WORDING, "templates/wording.yaml") for text in shipped_wording().values())]
    for path in sorted((ROOT / "rules").glob("*/*.yaml")):
        texts = _untranslated(parse_tree(path.read_text(encoding="utf-8"), path.name, []), language)
        found += [Found(text, AUTHORS_TEXT, path.relative_to(ROOT).as_posix()) for text in texts]
    catalogue = Catalog()
    for message, context, file, comments in found:
        catalogue.add(message, context=context, locations=[(file, 0)], auto_comments=comments).flags.clear()
    return catalogue


def read(language: str) -> Catalog:
    """A language's catalogue as it is on disk, or an empty one."""
    path = CATALOGUES / f"{language}.po"
    if not path.exists():
        return Catalog(locale=language, fuzzy=False)
    return pofile.read_po(io.BytesIO(path.read_bytes()), abort_invalid=True)


def _parts(text: str) -> set[str] | None:
    """The `{name}` parts of a text, each with its format; None if its braces do not pair up."""
    try:
        return {f"{name}:{spec}!{way}" for _, name, spec, way in Formatter().parse(text) if name is not None}
    except ValueError:
        return None


def faults(catalogue: Catalog) -> Iterator[str]:
    """Each message that a catalogue lacks, has in doubt, has with other parts than the English, or no longer needs."""
    wanted = template(str(catalogue.locale_identifier))
    for message in filter(lambda message: message.id, wanted):
        own = catalogue.get(message.id, message.context)
        forms = [] if own is None else list(own.string) if own.pluralizable else [own.string]
        english = message.id[-1] if message.pluralizable else message.id
        if own is None or own.fuzzy or not all(forms) or (message.pluralizable and len(forms) != catalogue.num_plurals):
            yield f"not translated: {english}"
        elif any(_parts(form) != _parts(english) for form in forms):
            yield f"other {{parts}} than the English: {english}"
    yield from (f"not used: {own.id}" for own in catalogue if own.id and wanted.get(own.id, own.context) is None)


def as_po(catalogue: Catalog) -> bytes:
    """The text of a catalogue's file. Its header has only what gettext needs, so that it changes with no date."""
    written = io.BytesIO()
    pofile.write_po(written, catalogue, width=120, omit_header=True, include_lineno=False, ignore_obsolete=True)
    header = (
        f"Language: {catalogue.locale_identifier}",
        "Content-Type: text/plain; charset=utf-8",
        f"Plural-Forms: {catalogue.plural_forms}",
    )
    lines = ['msgid ""', 'msgstr ""', *(f'"{line}\\n"' for line in header), "", ""]
    return "\n".join(lines).encode() + re.sub(rb"(?m)^#, python(-brace)?-format.*\n", b"", written.getvalue())


if __name__ == "__main__":
    for code in sys.argv[1:] or languages()[1:]:
        updated = read(code)
        updated.update(template(code), no_fuzzy_matching=True)
        (CATALOGUES / f"{code}.po").write_bytes(as_po(updated))
        print(f"{code}: {len(list(faults(updated)))} of {len(updated)} messages need work.")
