"""What differs between two revisions of a record, in the words of the form and not as lines of a file."""

import difflib
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import islice, zip_longest
from os.path import commonprefix
from typing import Any

from keelmark.core.errors import InputError
from keelmark.core.translation import Text, join, printable, verbatim
from keelmark.engine.assessment import Assessment
from keelmark.forms.layout import lay_out
from keelmark.forms.report import Report
from keelmark.forms.state import WORD, Form, values_in
from keelmark.reading import tree
from keelmark.reading.encoding import decode
from keelmark.reading.files import File, MemoryFolder
from keelmark.reading.model import title_at

MOST = 200
_LONGEST_COMPARED = 100_000  # bytes of a table; of a larger file, only that it has changed
Change = tuple[Text, Text, Text]  # what, before, now
_ABSENT = verbatim("–")


def between(record: str, files: Mapping[str, bytes], now: Assessment) -> list[Change] | None:
    """How a record differs from an earlier one with these files. None if that one cannot be read at all."""
    try:
        root = values_in(MemoryFolder(files).open(record, tree.MOST_BYTES))
    except InputError:
        return None
    found = list(islice(_in_values(root, now), MOST + 1))
    for each in now.record.files[1:]:
        found += _in_file(each, files.get(each.name))
    return found if len(found) <= MOST else [*found[:MOST], (Text("And more"), _ABSENT, _ABSENT)]


def _in_values(root: dict[str, Any], now: Assessment) -> Iterator[Change]:
    titles = {name: item.title for each in now.candidates for name, item in each.rules.inputs.items()}
    forms = Form(values=root), Form(values=values_in(now.record.files[0]))
    for form in forms:  # for its effect: a table has one shape then, however the record writes it
        lay_out(form, Report(), now.library)
    old, new = (dict(_values(form.values, ())) for form in forms)
    for steps in new | old:
        if old.get(steps) != new.get(steps):
            label, keys = list[str](), list[str]()
            for step in steps:
                keys += [step] if isinstance(step, str) else []
                own = title_at(type(now.record.contents), keys)
                is_chosen = keys[:-1] and own is title_at(type(now.record.contents), keys[:-1])
                label.append(
                    step[0] if isinstance(step, tuple) else titles.get(step, step) if is_chosen else own or step
                )
            yield join(" › ", label), *_apart([old.get(steps, "–")], [new.get(steps, "–")])


def _values(node: Any, steps: tuple[Any, ...]) -> Iterator[tuple[tuple[Any, ...], str]]:
    """Each value by its keys. An item of a list goes by its name, so that one more does not change all that follow."""
    if isinstance(node, dict):
        for key, child in node.items():
            yield from _values(child, (*steps, key) if key != WORD else steps)
    elif isinstance(node, list):
        taken: set[str] = set()
        for index, child in enumerate(node, 1):
            name = child.get("name") if isinstance(child, dict) else None
            name = name if isinstance(name, str) and name not in taken else f"#{index}"
            taken.add(name)
            yield from _values(child, (*steps, (name,)))
    elif node is not None:
        yield steps, str(node)


def _in_file(file: File, earlier: bytes | None) -> list[Change]:
    if earlier == file.content:
        return []
    if earlier is None:
        return [(verbatim(file.name), _ABSENT, Text("a new file"))]
    if max(len(earlier), len(file.content)) < _LONGEST_COMPARED and b"\0" not in earlier + file.content:
        with suppress(InputError):
            old, new = (decode(File(file.name, file.name, each), []).splitlines() for each in (earlier, file.content))
            blocks = [block for block in difflib.SequenceMatcher(None, old, new).get_opcodes() if block[0] != "equal"]
            if blocks and sum(max(b - a, d - c) for _, a, b, c, d in blocks) <= 10:
                return [(verbatim(f"{file.name}:{c + 1}"), *_apart(old[a:b], new[c:d])) for _, a, b, c, d in blocks]
    return [(verbatim(file.name), _ABSENT, Text("another content"))]


def _apart(old: list[str], new: list[str]) -> tuple[Text, Text]:
    """Lines before and after. Long ones are cut down to where they start to differ."""
    alike = [len(commonprefix([one, other])) for one, other in zip_longest(old, new, fillvalue="")]  # noqa: RUF071

    def shown(lines: list[str]) -> Text:
        starts = zip(lines, (max(0, count - 100) for count in alike), strict=False)
        return verbatim("\n".join(printable("…" * bool(at) + line[at : at + 200]) for line, at in starts) or "–")

    return shown(old), shown(new)
