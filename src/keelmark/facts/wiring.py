"""Finds the mistakes in a subject's declaration by which a check or a guard would be skipped without a word."""

from collections.abc import Iterator
from importlib.util import find_spec
from types import ModuleType

from keelmark.facts.base import Extension, Facts
from keelmark.facts.subject import Kind, Subject
from keelmark.reading.model import Section, section_in


def mistakes_in(package: ModuleType, record_model: type[Section]) -> Iterator[str]:
    """What is wrong with a package's `SUBJECT`, in words for its programmer."""
    subject: Subject = package.SUBJECT
    for kind in subject.facts:
        if not _is_listed_rightly(kind, record_model):
            yield f"{kind.__name__}.listed_at must be the tuple of keys at which a record has a {kind.model.__name__}"
    if not subject.guards and find_spec(f"{package.__name__}.guards"):
        yield "SUBJECT does not list its guards"
    if not all(isinstance(module, ModuleType) for module in subject.guards):
        yield "SUBJECT.guards must list modules"
    keys = (*subject.annex, *subject.allowances, *subject.searches)
    if not all(issubclass(kind, Facts | Extension) for kind in keys):
        yield "the keys of SUBJECT.annex, allowances and searches must be classes of facts"


def _is_listed_rightly(kind: Kind, record_model: type[Section]) -> bool:
    model: type[Section] | None = record_model
    for key in kind.listed_at:
        field = model.model_fields.get(key) if model else None
        model = section_in(field.annotation) if field else None
    return model is kind.model
