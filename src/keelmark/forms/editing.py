"""Changes to a form: what was typed, the files that were chosen, and adding or removing a part."""

import posixpath
import re
from collections.abc import Mapping, Sequence

from keelmark.core.errors import refusal
from keelmark.core.translation import Language, Text, say, with_decimal_mark
from keelmark.facts.catalogue import catalogue
from keelmark.facts.sections import MOST_SUBJECTS, VESSEL
from keelmark.forms.groups import Group
from keelmark.forms.layout import rule_sets
from keelmark.forms.state import RECORD, Form, Keys, at, put, references_in, tidied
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


def attach(form: Form, target: Group, name: str, hashes: Mapping[str, str], sha256: str) -> str:
    """Put a file in a table or a body, or in the place of another `target` file. Returns the name that it gets.

    In a table it also takes the place of a file that was given under the same name, or of any if there is room for
    only one. It never changes what another table reads.
    """
    own = [at(form.values, file.keys) for file in target.groups("file")]
    is_alone = target.kind == "file" or not (target.reader and target.reader.combine)
    same = [each for each in own if _bare(form.given_names.get(each["file"], each["file"])) == _bare(name)]
    replaced = same or (own if is_alone else [])
    others = {each["file"] for each in references_in(form.values) if not any(each is old for old in replaced)}
    stem, suffix = posixpath.splitext(name)
    names = [*(each["file"] for each in same), name, *(f"{stem}-{n}{suffix}" for n in range(2, len(others) + 4))]
    taken = {RECORD, *others}
    stored = next(each for each in names if each not in taken or hashes.get(each) == sha256)
    form.outdated += [each["file"] for each in same if each["file"] in others and each["file"] != stored]
    form.given_names[stored] = name
    for reference in replaced:
        if not same:  # how the other file was read says nothing of this one
            reference.clear()
        reference["file"] = stored
    if not replaced:
        reference = {"file": stored}
        put(
            form.values,
            target.keys,
            reference if target.kind == "body" else [*(at(form.values, target.keys) or []), reference],
        )
    return stored


def _bare(name: str) -> str:
    """A file's name without the number that a browser gives a second download."""
    return re.sub(r" ?\(\d+\)(?=\.[^.]*$)", "", posixpath.basename(name)).casefold()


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
