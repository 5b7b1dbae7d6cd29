"""What a subject declares is also used. These take too long to check at every start."""

import importlib
import math
import re

import numpy as np
import pytest
import yaml

from keelmark import subjects
from keelmark.core import units
from keelmark.core.unknowns import Unknown
from keelmark.engine.guarding import all_guards, check_reach, guard_modules, guards_in
from keelmark.facts.base import Dossier
from keelmark.facts.catalogue import catalogue
from keelmark.facts.citing import at
from keelmark.facts.fact import BySide, fact
from keelmark.formula.types import TEXT, YES_OR_NO
from keelmark.reading.fields import fields_of
from keelmark.reading.scalars import Measure
from tests.subjects.sound import TRAWL, changed
from tests.support import ROOT

FOLDER = ROOT / "src" / "keelmark" / "subjects"


def modules_in(folder):
    names = (".".join(path.relative_to(ROOT / "src").with_suffix("").parts) for path in folder.rglob("*.py"))
    return [importlib.import_module(name.removesuffix(".__init__")) for name in names]


def fields_under(model):
    for field in fields_of(model).values():
        yield model, field
        if field.model:
            yield from fields_under(field.model)


def test_every_folder_is_listed():
    assert sorted(subjects.NAMES) == sorted(path.parent.name for path in FOLDER.glob("*/__init__.py"))


def test_every_guard_that_is_written_is_run():
    assert {module for module in modules_in(FOLDER) if guards_in(module)} <= set(guard_modules())


def test_a_function_that_finds_clashes_is_a_guard_or_is_called_by_one():
    source = "\n".join(path.read_text(encoding="utf-8") for path in FOLDER.rglob("*.py"))
    finders = re.findall(r"\n\ndef (\w+)\([^)]*\) -> Iterator\[Clash\]", source)
    assert [name for name in finders if source.count(f"{name}(") == 1] == []


def test_every_guard_reaches_some_fact():
    reaches = [guard.reach or () for guard in all_guards().values()]
    for reach in (*reaches, *(reach for subject in catalogue().subjects for reach in subject.resting_on.values())):
        check_reach(reach)
    with pytest.raises(TypeError, match="no fact starts with that"):
        check_reach(("conditions.",))


def test_every_field_has_a_reader_with_a_known_unit():
    fields = list(fields_under(catalogue().record_model))
    plain = {f"{model.__name__}.{field.name}" for model, field in fields if not field.scalar and not field.model}
    assert plain == {"WholeRecord.format", "Geometry.hull", "Tank.mesh", "Compartment.mesh"}  # other readers
    assert all(units.unit(field.scalar.unit) for _, field in fields if isinstance(field.scalar, Measure))


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*/headings.yaml")), ids=lambda path: path.parent.name)
def test_headings_are_listed_under_classes_and_fields_that_exist(path):
    known = {name: item for module in modules_in(path.parent) for name, item in vars(module).items()}
    for name, columns in yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader).items():
        assert set(columns) <= {*known[name].model_fields, "ignore"}
        assert all(isinstance(headings, list) for headings in columns.values())


def value_of(unit_or_type, value):
    return type("Toy", (), {"figure": fact(unit_or_type, "Figure")(lambda _: value)})().figure


@pytest.mark.parametrize(
    ("kind", "given", "used"), [("", 3, 3.0), ("m", np.float32(0.5), 0.5), (YES_OR_NO, np.False_, False)]
)
def test_a_fact_takes_the_form_that_formulas_work_with(kind, given, used):
    assert (value_of(kind, given), type(value_of(kind, given))) == (used, type(used))


@pytest.mark.parametrize("number", [math.nan, math.inf, -math.inf])
def test_a_fact_that_is_no_finite_number_is_unknown(number):
    assert "Figure: the calculation gives no finite number" in value_of("m", number).reason
    sides = value_of("m", BySide(1.0, number))
    assert (sides.starboard, isinstance(sides.port, Unknown)) == (1.0, True)


@pytest.mark.parametrize(
    ("kind", "given"), [(YES_OR_NO, None), (YES_OR_NO, "no"), (YES_OR_NO, 0.0), ("m", True), ("m", "1"), (TEXT, 1.0)]
)
def test_a_fact_of_another_type_is_an_error(kind, given):
    with pytest.raises(TypeError, match=r"the fact Toy\.figure must give"):
        value_of(kind, given)


def test_a_guard_sees_a_count():
    (vessel,) = Dossier(changed(TRAWL, {"trawl.warp.segments": 4}).record()).subjects(catalogue().kinds["vessel"])
    assert at(vessel, "trawl", "warp", "segments").value == 4
