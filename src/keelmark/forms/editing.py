"""Changes to a form: what was typed, the files that were chosen, and adding or removing a part."""

import posixpath
import re
from collections.abc import Collection, Mapping, Sequence

from keelmark.core.errors import refusal
from keelmark.core.translation import Language, Text, say, with_decimal_mark
from keelmark.facts.catalogue import catalogue
from keelmark.facts.sections import MOST_SUBJECTS, VESSEL
from keelmark.forms.groups import Group
from keelmark.forms.layout import rule_sets
from keelmark.forms.state import RECORD, Form, Keys, at, put, references_in, tidied
from keelmark.reading.fields import fields_of
from keelmark.reading.files import normal_name
from keelmark.reading.model import Section
from keelmark.rulesets.library import Rules

_WORKBOOKS = ".xlsx", ".xlsm", ".ods"


def fill_in(form: Form, whole: Group, typed: Mapping[str, str], language: Language) -> None:
    """Take over what was typed into the form as it was laid out. A field that was not sent stays as it is."""
    for field in whole.inputs():
        if field.path in typed and (kept := field.kept(typed[field.path])) != (field.stored or type(kept)()):
            put(form.values, field.keys, kept)
            # Whoever has written one decimal comma may write a point between thousands.
            if form.decimal_mark == ".":
                form.decimal_mark = say(with_decimal_mark("."), language)


def attach(
    form: Form, target: Group, name: str, hashes: Mapping[str, str], sha256: str, keep: Collection[str] = ()
) -> tuple[str, list[str]]:
    """Put a file in a table or a body, or in the place of another `target` file. Returns its name, and whose it took.

    In a table it also takes the place of another version under the same name, or of any file if there is room for only
    one; but of none in `keep`. It never changes what another table reads.
    """
    own = [each for file in target.groups("file") if (each := at(form.values, file.keys))["file"] not in keep]
    is_alone = target.kind == "file" or not (target.reader and target.reader.combine)
    same = [each for each in own if _given(form, each["file"]).casefold() == name.casefold()]
    if not is_alone and name.lower().endswith(_WORKBOOKS) and any(hashes.get(each["file"]) == sha256 for each in same):
        same = []  # it is dropped in again for another of its sheets
    replaced = same or (own if is_alone else [])
    kept = (each for each in references_in(form.values) if not any(each is old for old in replaced))
    others, before = {normal_name(each["file"]) for each in kept}, [normal_name(each["file"]) for each in replaced]
    start, suffix = posixpath.splitext(name)
    names = [*(before if same else ()), name, *(f"{start}-{n}{suffix}" for n in range(2, len(others) + 4))]
    stored = next(each for each in names if each not in (RECORD, *others) or hashes.get(each) == sha256)
    form.outdated += [each for each in before if same and each in others and each != stored]
    form.given_names[stored] = name
    for reference in replaced:
        if not same:  # how the other file was read says nothing of this one
            reference.clear()
        reference["file"] = stored
    if not replaced:
        earlier = at(form.values, target.keys) or []
        put(form.values, target.keys, {"file": stored} if target.kind == "body" else [*earlier, {"file": stored}])
    return stored, before


def _given(form: Form, stored: str) -> str:
    return form.given_names.get(stored) or posixpath.basename(normal_name(stored))


def stem(name: str) -> str:
    """A file's name without what marks a copy or a version, such as ` (1)` or `-2`."""
    return re.sub(
        r"(?i)(?: ?\(\d+\)|-\d|[ _-](?:v\d+|rev\w*|copy|new))*\.[^.]*$", "", posixpath.basename(name)
    ).casefold()


def add_item(form: Form, keys: Keys, model: type[Section], language: Language) -> None:
    """Add a named item to a list, such as a loading condition."""
    items = at(form.values, keys) or []
    if len(items) >= MOST_SUBJECTS:
        raise refusal(Text("A list holds {most} items at most.", most=MOST_SUBJECTS))
    title = next((say(kind.title, language) for kind in catalogue().kinds.values() if kind.model is model), "")
    taken = {item.get("name") for item in items}
    names = (f"{title} {count}".strip() for count in range(len(items) + 1, 2 * len(items) + 2))
    put(form.values, (*keys, len(items)), {"name": next(name for name in names if name not in taken)})


def remove(form: Form, part: Group) -> None:
    """Empty an item, a file or a whole section. Tidying the values then removes it."""
    put(form.values, part.keys, None)
    form.sections = [key for key in form.sections if (key,) != part.keys]


def apply_for(form: Form, ids: Sequence[str], library: Rules, language: Language) -> None:
    """Set what is applied for. A set that is new to the form gets a first subject to fill in, if it has none.

    A subject that is still empty goes with the last set that was to judge it.
    """
    wanted = {rules.subject for rules in rule_sets(library, ids)}
    for rules in rule_sets(library, [name for name in form.applied if name not in ids]):
        keys = catalogue().kinds[rules.subject].listed_at
        found = tidied(at(form.values, keys)) or []
        if rules.subject not in (*wanted, VESSEL) and all(
            list(each) == ["name"] for each in (found if isinstance(found, list) else [found])
        ):
            put(form.values, keys, None)
    for rules in rule_sets(library, [name for name in ids if name not in form.applied]):
        kind = catalogue().kinds[rules.subject]
        if kind.kind != VESSEL and not at(form.values, kind.listed_at):
            if _is_list(kind.listed_at):
                add_item(form, kind.listed_at, kind.model, language)
            else:
                put(form.values, (*kind.listed_at, "name"), say(kind.title, language))
    form.applied = list(ids)


def _is_list(keys: Sequence[str]) -> bool:
    model: type[Section] | None = catalogue().record_model
    for key in keys:
        assert model
        model = (about := fields_of(model)[key]).model
    return about.shape == "list"
