import pytest

import keelmark
from tests.support import CARGO_SHIP, HEADING, checks, figures, record_of, refusal_of, rules_of

CHECK = "checks: [{id: a, require: 'true'}]\n"
OVERLAY = HEADING + "extends: imo-a562\n"


def test_every_shipped_set_compiles():
    rules = keelmark.load_rules()
    assert rules.editions
    assert rules.problems(rules.editions) == []


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("", "Add at least one check"),
        ("checks: [{id: a, value: 1 m}]", "tests nothing"),
        ("checks: [{id: a, value: 1 m, at_leest: 1 m, at_most: 2 m}]", "Did you mean at_least?"),
        ("checks: [{id: a, value: 1 m, at_least: 1 t}]", "the value is a length, but this limit is a mass"),
        ("checks: [{id: a, value: 1 m, unit: t, at_least: 1 m}]", "t measures a mass"),
        ("checks: [{id: a, require: 'true'}, {id: a, require: 'false'}]", "duplicate id"),
        (CHECK + "let: {a: b + 1, b: a + 1}", "a -> b -> a"),
        (CHECK + "let: {a: 1}\nparameters: {a: 1}", "also a parameter"),
        (CHECK + "for_each: conditions", "Did you mean condition?"),
        (CHECK + "for_each: condition\napplies: condition.gm > 0", "decided for the whole vessel"),
        (CHECK + "notes: [{text: 'it is {nothing}'}]", "nothing is not known here"),
        (CHECK + "preconditions: [{id: p, require: 'true', checks: [b]}]", "there is no check 'b'"),
        (CHECK + "tables: {t: {points: {1: 1, 2: 2}}}", "Write `hold` or `refuse`"),
        (CHECK + "tables: {t: {ends: hold, points: {1: 1, 3: 2, 2: 2}}}", "not monotonic"),
        (CHECK + "tables: {t: {ends: hold, points: {1: 1 m, 2: 2}}}", "mixes a length with a plain number"),
        (CHECK + "tables: {t: {keys: {carg: 1}}}\nlet: {a: t(vessel.type)}", "Did you mean cargo?"),
        (CHECK + "tables: {min: {keys: {a: 1}}}", "this name is taken"),
        (CHECK + "let:\n" + "".join(f"  a{i}: a{i + 1} + 1\n" for i in range(400)) + "  a400: 1", "levels deep"),
        (CHECK + "let:\n  a0: 1\n" + "".join(f"  a{i + 1}: a{i} + 1\n" for i in range(400)), "levels deep"),
        (OVERLAY + "parameters: {wind_presure: 600 Pa}", "Did you mean wind_pressure?"),
        (OVERLAY + "parameters: {wind_pressure: 600}", "a plain number"),
        (OVERLAY + "let: {steady_leverr: 1 m}", "Did you mean steady_lever?"),
        (HEADING + "extends: imo-a563", "Did you mean imo-a562?"),
        (HEADING + "extends: own/1", "goes in a circle"),
    ],
    ids=lambda text: text[-40:],
)
def test_a_faulty_rule_file_is_refused(body, message):
    assert message in refusal_of(rules_of, body)


def test_all_faults_come_at_once():
    message = refusal_of(rules_of, "let: {a: nothing}\nchecks:\n- {id: a, require: '1'}\n- {id: b, require: 1 m > 1 t}")
    assert [line.split(": ")[0] for line in message.splitlines() if line[0] != " "] == [
        "0.yaml:8",
        "0.yaml:10",
        "0.yaml:11",
    ]


def test_an_overlay_overrides_parameters_and_replaces_or_adds_checks():
    rules = rules_of(
        OVERLAY
        + "parameters: {wind_pressure: 1008 Pa}\n"
        + "checks: [{id: steady-heel, value: steady_angle, at_most: 1 deg}, {id: more, require: 'true'}]"
    )
    result = keelmark.check(CARGO_SHIP, rules, only="own")
    assert figures(result)["steady_lever"] == pytest.approx(1008 * 872.728 * 9.352 / (1000 * 9.81 * 14194.5))
    assert list(checks(result)) == ["steady-heel", "steady-heel-deck-edge", "gust-area", "more"]
    assert checks(result)["steady-heel"].verdict == "fail"


@pytest.mark.parametrize(
    ("ends", "length", "value"),
    [("hold", 15, 3), ("hold", 5, 2), ("hold", 50, 4), ("refuse", 20, 4), ("refuse", 21, None)],
)
def test_a_table_interpolates_and_holds_or_refuses_its_ends(ends, length, value):
    rules = rules_of(
        f"tables: {{t: {{ends: {ends}, points: {{10 m: 2 t, 20 m: 4 t}}}}}}\n"
        "checks: [{id: a, value: t(vessel.length), at_least: 0}]"
    )
    (check,) = keelmark.check(record_of(f"vessel: {{name: x, length: {length}}}"), rules, only="own").checks
    assert (check.value, check.verdict) == (value, "pass" if value else "undetermined")


@pytest.mark.parametrize(("kind", "verdict"), [("cargo", "pass"), ("fishing", "undetermined")])
def test_a_keyed_table_has_no_default(kind, verdict):
    rules = rules_of("tables: {t: {keys: {cargo: 2}}}\nchecks: [{id: a, value: t(vessel.type), at_least: 2}]")
    assert keelmark.check(record_of(f"vessel: {{name: x, type: {kind}}}"), rules, only="own").verdict == verdict
