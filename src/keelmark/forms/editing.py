"""Changes to a form: what was typed, the files that were chosen, and adding or removing a part."""

import posixpath
from collections.abc import Mapping, Sequence

from keelmark.core.errors import refusal
from keelmark.core.translation import Language, Text, say, with_decimal_mark
from keelmark.facts.catalogue import catalogue
from keelmark.facts.sections import MOST_SUBJECTS, VESSEL
from keelmark.forms.groups import Group
from keelmark.forms.layout import rule_sets
from keelmark.forms.state import RECORD, Form, Keys, at, is_reference, put
from keelmark.reading.fields import fields_of
from keelmark.reading.model import Section
from keelmark.rulesets.library import Rules


def fill_in(form: Form, whole: Group, typed: Mapping[str, str], language: Language) -> None:
    """Take over what was typed into the form as it was laid out. A field that was not sent stays as it is."""
    for field in whole.inputs():
        if field.path in typed and (kept := field.kept(typed[field.path])) != (field.stored or type(kept)()):
            put(form.values, field.keys, kept)
            # Whoever has written one decimal comma may write a point between thousands.
            form.decimal_mark = max(form.decimal_mark, say(with_decimal_mark("."), language), key=".".__ne__)


def attach(form: Form, holder: Group, name: str, hashes: Mapping[str, str], sha256: str) -> str:
    """Put a file in a table or a body, and return the name that it gets there.

    It takes the place of one of the same name in that table, or of any where the table has room for only one.
    """
    stored = at(form.values, holder.keys) or []
    earlier = [each for each in (stored if isinstance(stored, list) else [stored]) if is_reference(each)]
    stem, suffix = posixpath.splitext(name)
    is_new_version = any(each["file"] == name for each in earlier)
    names = (name if count == 1 else f"{stem}-{count}{suffix}" for count in range(1, len(hashes) + 3))
    name = next(each for each in names if each != RECORD and (is_new_version or hashes.get(each, sha256) == sha256))
    if holder.kind == "body":
        put(form.values, holder.keys, earlier[0] if is_new_version else {"file": name})
    elif not is_new_version:
        kept = [each for each in stored if each not in earlier or (holder.reader and holder.reader.combine)]
        put(form.values, holder.keys, [*kept, {"file": name}])
    return name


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
    """Set what is applied for. A set that is new to the form gets a first subject to fill in, if it has none."""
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
