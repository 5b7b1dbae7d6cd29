import math

import pytest

from keelmark.facts.catalogue import facts_of
from keelmark.subjects.intact.facts import ConditionFacts
from keelmark.subjects.intact.variants import with_vcg
from tests.subjects.sound import BOOKLET, DECLARED, HULL, assessed, changed

NUMBERS = [name for name, about in facts_of("condition").items() if about.type.kind == "number"]


def condition_of(papers):
    return assessed(papers).dossier.subjects(ConditionFacts)[0]


def numbers(condition):
    return {name: value for name in NUMBERS if isinstance(value := condition.read(name), float)}


@pytest.mark.parametrize("papers", [BOOKLET, HULL], ids=["booklet", "hull"])
def test_a_higher_kg_gives_the_facts_of_a_record_with_that_kg(papers):
    original = condition_of(papers)
    supposed = with_vcg(original, original.fluid_vcg + 0.2, refloat=True)
    first = original.section.weights.rows[0]
    higher = first.vcg + 0.2 * original.displacement / first.mass
    rewritten = condition_of(changed(papers, {"conditions.0.weights.0.vcg": round(higher, 9)}))
    assert numbers(supposed) == pytest.approx(numbers(rewritten), abs=1e-6)
    assert supposed.read("gz").spline(0.5) == pytest.approx(rewritten.read("gz").spline(0.5), abs=1e-6)


@pytest.mark.parametrize("papers", [DECLARED, BOOKLET, HULL], ids=["declared", "booklet", "hull"])
def test_a_copy_loses_the_rise_times_the_sine_and_leaves_its_original_alone(papers):
    original, heel = condition_of(papers), math.radians(30)
    before, lever, notes = numbers(original), original.read("gz_uncut").spline(heel), list(original.dossier.notes)
    supposed = with_vcg(original, original.fluid_vcg + 0.2)
    assert numbers(supposed)["gm"] == pytest.approx(before["gm"] - 0.2)
    assert supposed.read("gz_uncut").spline(heel) == pytest.approx(lever - 0.1)
    assert (numbers(original), list(original.dossier.notes)) == (before, notes)
