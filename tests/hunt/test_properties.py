"""What must hold for every example, whatever its subject."""

import json
import random
import re
from functools import cache

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import keelmark
from keelmark.certificates.manifest import MANIFEST, RESULT, Manifest, attachments
from keelmark.certificates.replay import replay
from keelmark.documents.html import Issue
from keelmark.engine.assessment import Assessment
from keelmark.reading.files import read_file
from keelmark.rulesets.library import is_record
from tests.support import EXAMPLES, amended, changed, checks, record_of

RECORDS = [
    str(path.relative_to(EXAMPLES)) for path in sorted(EXAMPLES.glob("*/*.yaml")) if is_record(read_file(path, 10**6))
]
# Exact by definition, and apart from Keelmark's own table.
OTHER_UNITS = {
    "m": ("ft", 1 / 0.3048),
    "mm": ("cm", 0.1),
    "m2": ("cm2", 1e4),
    "m3": ("l", 1e3),
    "t": ("kg", 1e3),
    "kg": ("t", 1e-3),
    "t.m": ("kg.m", 1e3),
    "t/m3": ("kg/m3", 1e3),
    "deg": ("rad", 0.017453292519943295),
    "km/h": ("m/s", 1 / 3.6),
    "m/s": ("km/h", 3.6),
    "kn": ("km/h", 1.852),
    "kN": ("N", 1e3),
    "kW": ("W", 1e3),
    "s": ("min", 1 / 60),
}
UNORDERED = {"conditions", "weights", "openings", "crossings", "stopping_trials", "remove", "add"}
# Leaving one of these out describes another ship or another submission, as docs/records.md says.
DEFAULTED = {"water_density", "tcg", "free_surface_moment", "free_surface_correction", "waterline_length", "tanks"}
DEFAULTED |= {"icing", "boom_tip", "remove", "add"}
# These ask for a check of their own, as each declared figure asks for its audit.
ASKING = {"sections", "requested_displacement", "strength", "tide"}
# These are made only where the record has their data, and page one says so where it has not.
OPTIONAL = {f"{end}-chain-{what}" for end in ("bow", "stern") for what in ("length", "strength")}
OPTIONAL |= {"first-line", "second-line", "third-line", "line-strength", "turning-distance", "rudder-rate"}
OPTIONAL |= {"muster-areas", "berths", "stern-freeboard"}
# A sailing vessel may come as declared figures, which have no heights. Each of these is then a restriction.
RESTRICTED = {("inland-sailing", "residual-freeboard"), ("inland-sailing", "residual-clearance")}

every_example = pytest.mark.parametrize("name", RECORDS)


@cache
def example(name):
    """Its contents with every value as text, the files beside it, its rules, and its result."""
    path = EXAMPLES / name
    rules = keelmark.load_rules(*path.parent.glob("rules"))
    beside = {item.name.replace(".", "_"): item.read_bytes() for item in path.parent.glob("*.csv")}
    contents = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
    if "trawl" in contents:  # one tow in waves shows as much as four
        contents["trawl"]["tows"] = contents["trawl"]["tows"][1:2]
    return contents, beside, rules, keelmark.check(record_of(contents, **beside), rules)


def judged(name, contents, only=(), **files):
    _, beside, rules, _ = example(name)
    text = yaml.dump(contents, Dumper=yaml.CSafeDumper, sort_keys=False)
    return keelmark.check(record_of(text, **beside | files), rules, only=only)


def by_check(result):
    return {(check.rule_set, check.subject, check.id): check for check in result.checks}


def assert_same(result, original):
    assert result.verdict == original.verdict
    assert by_check(result).keys() == by_check(original).keys()
    for key, check in by_check(original).items():
        found = by_check(result)[key]
        assert found.verdict == check.verdict, key
        assert found.value == check.value or found.value == pytest.approx(check.value, rel=1e-5, abs=1e-6), key


def key_paths(node, above=()):
    """Of a long list, only the ends."""
    items = node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ()
    for key, value in items:
        if isinstance(key, str):
            yield (*above, key)
        if isinstance(key, str) or key in (0, len(node) - 1):
            yield from key_paths(value, (*above, key))


def rewritten(node, change, key=None):
    if isinstance(node, dict):
        node = {name: rewritten(value, change, name) for name, value in node.items()}
    elif isinstance(node, list):
        node = [rewritten(item, change) for item in node]
    return change(key, node)


@every_example
def test_a_check_without_one_of_its_inputs_never_passes_on_another_figure(name):
    contents, _, _, original = example(name)
    only, before, faults = [rules.id for rules in original.rule_sets], by_check(original), []
    paths = list(key_paths(contents))
    for path in paths:
        # Without its LCG, a weight with an extent lies in the middle of that.
        if path[-1] in DEFAULTED or path == ("format",) or (path[-1] == "lcg" and (*path[:-1], "x_aft") in paths):
            continue
        try:
            result = judged(name, amended(contents, {".".join(map(str, path)): None}), only)
        except keelmark.InputError:
            continue
        # What is assumed in its place may give more room, but then page one says so.
        restricted = not set(result.restrictions) <= set(original.restrictions)
        # A part that is left out is listed as not assessed. A supply vessel's stern is asked for by her type.
        told = restricted or result.verdict != "pass" or not set(result.not_assessed) <= set(original.not_assessed)
        for key, check in by_check(result).items():
            was, asked = before.get(key), path[-1] in ASKING or check.rule_set == "declared-values"
            asked |= (check.id in OPTIONAL and told) or (path, check.id) == (("vessel", "type"), "stern-freeboard")
            asked |= (check.rule_set, check.id) in RESTRICTED and told
            if was and check.verdict == "pass" and was.verdict != "not_applicable":
                # An opening that dips is a knot of a damaged curve, so with other openings the other knots move too.
                noise = 1e-5 if check.part_of else 1e-9
                if was.verdict != "pass" or ((check.margin or 0) > (was.margin or 0) + noise and not restricted):
                    faults.append((path, key, was.margin, check.margin))
            elif was and check.verdict == "not_applicable" and was.verdict != "not_applicable" and not asked:
                faults.append((path, key, "no longer applies"))
    assert not faults, "\n".join(map(str, faults))


@every_example
def test_other_units_give_the_same_result(name):
    def converted(_, node):
        found = re.fullmatch(r"(-?[\d.]+) (\S+)", node) if isinstance(node, str) else None
        if not found or found[2] not in OTHER_UNITS:
            return node
        unit, factor = OTHER_UNITS[found[2]]
        return f"{float(found[1]) * factor:.15e} {unit}"

    contents, _, _, original = example(name)
    other = rewritten(contents, converted)
    assert other != contents
    assert_same(judged(name, other), original)


@every_example
def test_another_order_gives_the_same_result(name):
    shuffler = random.Random(name)

    def shuffled(key, node):
        if isinstance(node, dict):
            return dict(shuffler.sample(list(node.items()), len(node)))
        return shuffler.sample(node, len(node)) if key in UNORDERED and isinstance(node, list) else node

    def upside_down(table):
        lines = [line for line in table.splitlines() if line and not line.startswith(b"#")]
        return b"\n".join([lines[0], *reversed(lines[1:])])

    contents, beside, _, original = example(name)
    # A log, a series of moves and the points of a section mean something by their order.
    tables = {file: upside_down(table) for file, table in beside.items() if not re.match("log|moves|offsets", file)}
    assert_same(judged(name, rewritten(contents, shuffled), **tables), original)


@pytest.mark.parametrize("name", ["kogge/ballasted.yaml", "barge/loaded.yaml"])
@settings(max_examples=12)
@given(st.floats(0, 1), st.floats(0.001, 0.5))
def test_raising_kg_never_improves_gm_or_an_area(name, first, more):
    def general_criteria(rise):
        vcg = float(example(name)[0]["conditions"][0]["weights"][0]["vcg"].removesuffix(" m"))
        record = changed(EXAMPLES / name, {"conditions.0.weights.0.vcg": f"{vcg + rise:.9f} m"})
        return checks(keelmark.check(record, only="imo-a749"), example(name)[0]["conditions"][0]["name"])

    low, high = general_criteria(2 * first), general_criteria(2 * first + more)
    for check in ("gm", "area-0-30", "area-0-40", "area-30-40"):
        assert high[check].verdict != "pass" or low[check].verdict == "pass"
        assert None in (high[check].value, low[check].value) or high[check].value <= low[check].value + 1e-9


@every_example
def test_a_replay_from_the_embedded_files_equals_the_original(name):
    assessment = Assessment(keelmark.load_record(EXAMPLES / name), example(name)[2], searches=True)
    issue = Issue("1", "Port", "Port", False, assessment.today, assessment.today, False, None)
    embedded = attachments(assessment, issue, "en")
    manifest, stated = Manifest.model_validate_json(embedded[MANIFEST]), json.loads(embedded[RESULT])
    again = replay(manifest, stated, embedded, None, keelmark.load_rules())
    assert (again.reproduced, again.differences) == (True, ())
