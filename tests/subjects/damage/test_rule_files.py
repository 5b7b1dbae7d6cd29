"""The part `damages` of a rule file, and what the shipped sets make of it."""

import pytest

import keelmark
from keelmark.engine.assessment import Assessment
from keelmark.rulesets import lint
from keelmark.rulesets.amendment_warnings import amendment_warnings
from keelmark.rulesets.prose import changes
from keelmark.subjects.intact.limit_curves import find_limits
from tests.subjects.damage.ships import OWN, barge, damages, judged, reasons, record, room, values
from tests.support import CASES, EXAMPLES, HEADING, changed, checks, refusal_of, rules_of

TANKER = CASES / "damage/tanker.yaml"
CHECK = "checks: [{id: floats, require: damage.floats}]\n"


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("for_each: damage\ndamages: {breaches: [{id: s, through: side, length: 4 m}]}\n" + CHECK, "needs `width`"),
        ("for_each: damage\ndamages: {breaches: [{id: s, through: side, width: 4 t}]}\n" + CHECK, "must be a length"),
        ("for_each: damage\ndamages: {conditions: damage.floats}\n" + CHECK, "cannot use damage.*"),
        ("for_each: damage\napplies: damage.floats\n" + CHECK, "whole vessel"),
        ("for_each: condition\n" + CHECK, "for_each: damage"),
        (
            "for_each: condition\nchecks: [{id: a, require: damage.floats}, {id: b, for_each: damage, require: true}]",
            "cannot use damage.*",
        ),
        ("checks: [{id: b, for_each: damage, require: true}]", "for_each: condition"),
        ("for_each: condition\ndamages: {intermediate_stages: 3}\nchecks: [{id: a, require: true}]", "no check judges"),
    ],
)
def test_a_fault_under_damages_is_named(body, words):
    assert words in refusal_of(
        lambda: keelmark.check(record(barge(room("hold", (40, 60)))), rules_of(body), only=["own"])
    )


@pytest.mark.parametrize(
    "setting",
    [
        "permeability: {default: 95}",
        "intermediate_stages: 2.5",
        "breaches: [{id: s, through: side, width: 0 m}]",
        "breaches: [{id: s, through: side, width: 1 m, aft_end: 200 m}]",
    ],
)
def test_a_setting_that_makes_no_sense_gives_no_verdict(setting):
    result = judged(barge(room("hold", (0, 100)), flooded=["hold"]), f"    damages: {{{setting}}}")
    assert "no usable value" in reasons(result)


def test_the_tanker_has_the_sets_that_the_regulation_gives():
    """By hand: on a side 5 sets in each of 8 places, and ER and FP; 8 across the bottom; 2 more by raking."""
    found = damages(keelmark.check(TANKER, only=["marpol-damage"]))
    assert len({name for name in found if "S" in name or name in ("ER", "FP")}) == 52
    assert len(found) == 93
    assert [name for name in found if "ER" in name] == ["ER"]
    assert {"B3P + B3S + B4P + B4S + FP", "B3S + B4S + FP", "C1P + C2P + W1P + W2P"} <= found


@pytest.mark.parametrize(
    ("declared", "present", "absent"),
    [
        ("A", "engine room", "cargo 1 + cargo 2 + double hull 1 + double hull 2"),
        ("B-100", "cargo 1 + cargo 2 + double hull 1 + double hull 2", "after peak + engine room"),
    ],
)
def test_the_type_of_freeboard_decides_how_many_compartments_flood(declared, present, absent):
    papers = changed(EXAMPLES / "damage/tanker.yaml", {"declarations.freeboard_type": declared})
    found = damages(keelmark.check(papers, only=["load-line-damage"]))
    assert (present in found, absent in found) == (True, False)


def test_a_full_tank_is_judged_both_breached_and_sound():
    found = damages(
        keelmark.check(
            changed(
                EXAMPLES / "damage/inland-tanker.yaml",
                {
                    "geometry.compartments": [
                        room("aft", (0, 20), use="machinery"),
                        room("fore", (120, 135), use="void"),
                        room("bottom", (20, 120), z=(0, 0.8), use="void"),
                    ],
                    **{f"geometry.tanks.{i}.box.y": [-5.7, 5.7] for i in range(4)},
                    "conditions.0.fillings.cargo 2": "50 %",
                },
            ),
            only=["adn-tankers"],
        )
    )
    assert {"bottom + cargo 1 + cargo 2", "bottom + cargo 2"} <= found


def test_a_tanker_without_rooms_is_listed_as_not_assessed():
    path = EXAMPLES / "seagoing/tanker.yaml"
    assert "marpol-damage" in {rules.id for rules in keelmark.check(path).not_assessed}
    assert "geometry.compartments" in reasons(keelmark.check(path, only=["marpol-damage"]))


def test_a_doubt_in_the_condition_reaches_its_damages():
    result = keelmark.check(changed(TANKER, {"geometry.tanks.0.density": "4 t/m3"}), only=["marpol-damage"])
    assert {check.verdict for check in result.checks} == {"undetermined"}


def test_a_precondition_of_the_condition_holds_for_its_damages():
    papers = changed(EXAMPLES / "damage/passenger-vessel.yaml", {"declarations.passengers": 0})
    assert (
        checks(keelmark.check(papers, only=["es-trin-passenger"]), "departure: galley")["damage-heel"].verdict
        == "undetermined"
    )


def test_a_passenger_vessel_floods_through_a_weathertight_opening_and_a_cargo_ship_does_not():
    path, shut = CASES / "law/inland-passenger/low-window.yaml", {"geometry.openings.0.closure": "weathertight"}
    result = keelmark.check(changed(path, shut), only=["es-trin-passenger"])
    assert checks(result)["flooding-angle"].value == pytest.approx(11.310, abs=0.001)
    cargo = changed(path, shut | {"vessel.type": "cargo", "declarations": None})
    assert values(keelmark.check(cargo, only=["imo-a749"]), "loaded")["flooding_angle"] is None
    assert any("weathertight openings shut" in note.text for note in result.restrictions)


def test_an_overlay_replaces_one_key_and_is_told_so():
    heading = HEADING.replace("id: own", "id: marpol-damage").replace("2000-01-01", "2020-01-01")
    library = rules_of(heading + "extends: marpol-damage/1980\ndamages: {permeability: {machinery: 0.5}}\n")
    found = values(keelmark.check(TANKER, library, only=["marpol-damage"]), "loaded: ER")
    assert found["draught_fore"] > 4.710332 + 0.5
    old = library.pinned("marpol-damage/1980")
    new = next(edition for edition in library.editions if edition.layer)
    assert "permeability.machinery" in " ".join(map(str, amendment_warnings(library, [new])))
    listed = changes(library.at_its_time(old), library.at_its_time(new))
    assert ("permeability.machinery", "0.85", "0.5") in {(change.term, change.old, change.new) for change in listed}


def engine_room_damages(key, *rooms):
    breach = f"{{id: s, through: side, length: 6 m, width: 1 m, {key}: true}}"
    rules = f"    damages: {{breaches: [{breach}], permeability: {{default: 1}}}}"
    return damages(judged(barge(*rooms, room("B", (30, 100), use="void"), flooded=()), rules))


def test_the_end_of_a_recess_in_the_engine_room_is_not_its_bulkhead():
    def boxes(name, use, *ends):
        return {"name": name, "use": use, "boxes": [room("", *each)["box"] for each in ends]}

    engine = boxes("E", "machinery", [(0, 15)], [(15, 30), (-1, 1), (0, 2)])
    hold = boxes("A", "void", [(15, 30), (-10, -1)], [(15, 30), (1, 10)], [(15, 30), (-1, 1), (2, 10)])
    assert engine_room_damages("engine_room_bulkheads_hold", engine, hold) == {"A", "B", "E", "A + B"}


def test_an_engine_room_in_two_halves_is_spared_whole():
    halves = room("E1", (0, 30), (-10, 0), use="machinery"), room("E2", (0, 30), (0, 10), use="machinery")
    assert engine_room_damages("spares_engine_room", *halves) == {"B"}


def test_under_the_load_line_convention_no_cargo_runs_off():
    found = values(
        keelmark.check(EXAMPLES / "damage/tanker.yaml", only=["load-line-damage"]), "loaded: cargo 3 + double hull 3"
    )
    assert found["outflow"] == 0
    assert found["draught_fore"] > 9.33 + 1


def test_the_curve_of_limits_is_no_higher_than_a_condition_whose_liquid_runs_off():
    tanks = [
        room(name, (40, 60), y, (0, 10), permeability=1, density=2.0, use="cargo")
        for name, y in (("1", (-10, -5)), ("2", (5, 10)))
    ]
    contents = barge(
        mass=6250, flooded=["1"], geometry__tanks=tanks, conditions__0__fillings={"1": "full", "2": "full"}
    )
    found = find_limits(Assessment(record(contents), rules_of(OWN), ["own"]), None, [10_250_000.0], None)
    assert found.conditions[0].max_vcg < 8
    assert found.curve[0].max_vcg <= found.conditions[0].max_vcg + 0.002


def test_no_limit_and_no_ballast_rest_on_the_damages_of_a_lighter_ship():
    rules = """
        selection: named
        for_each: condition
        damages:
          breaches: [{id: s, through: side, width: 20 m, length: 5 m}]
        checks:
          - {id: heavy, value: condition.displacement, at_least: 10750 t}
          - {id: floats, for_each: damage, require: damage.floats}
    """
    contents = barge(*(room(f"room {x}", (x, x + 10)) for x in range(0, 100, 10)), vcg=5, flooded=())
    found = find_limits(Assessment(record(contents), rules_of(rules), ["own"]), None, [11e6], (50.0, 0.0, 1.0))
    assert found.conditions[0].ballast is None
    assert "Try 500 t as a new condition" in found.conditions[0].remarks[-1]
    assert found.curve[0].max_vcg is None
    assert "a deeper ship may have other damages" in found.curve[0].remarks[0]


def test_a_length_that_is_stated_too_short_crosses_no_threshold():
    short = keelmark.check(changed(TANKER, {"vessel.length": "150 m"}), only=["marpol-damage"])
    assert "B4S + FP + W4S" in damages(short)
    assert "es-trin-long-vessels" in {
        rules.id
        for rules in keelmark.check(
            changed(EXAMPLES / "damage/inland-tanker.yaml", {"vessel.length": "110 m"})
        ).rule_sets
    }


def test_raking_is_measured_from_no_further_forward_than_the_stem():
    rules = "    let: {stem: vessel.fore_perpendicular}"
    contents = barge(room("hold", (40, 60)))
    papers = record(
        contents | {"vessel": contents["vessel"] | {"length": 104}},
        box_csv="x,half_breadth,z\n0,10,0\n0,10,10\n100,10,0\n100,10,10\n",
    )
    assert values(keelmark.check(papers, rules_of(OWN + rules), only=["own"]), "loaded")["stem"] == 100


def by_rules(body, contents):
    return keelmark.check(record(contents), rules_of(f"selection: named\n{body}"), only=["own"])


@pytest.mark.parametrize(
    "check",
    [
        'require: "not exists(damage.flooding_angle) or damage.flooding_angle > 20 deg"',
        "applies: exists(damage.equilibrium_angle), value: damage.equilibrium_angle, at_most: 5 deg",
    ],
)
def test_no_formula_passes_a_ship_that_sinks(check):
    result = by_rules(f"for_each: damage\nchecks: [{{id: a, {check}}}]", barge(room("hold", (20, 80))))
    assert (result.verdict, reasons(result)) == ("fail", "The ship is lost: sinks.")


def test_a_set_that_finds_no_damage_says_so():
    body = "for_each: condition\nchecks: [{id: a, require: true}, {id: b, for_each: damage, require: damage.floats}]"
    result = by_rules(body, barge(room("hold", (20, 80)), flooded=()))
    assert "own.damage" in {rules.id for rules in result.not_assessed}
    exempt = by_rules(f"{body}\ndamages: {{conditions: false}}", barge(room("hold", (20, 80))))
    assert any("`damages` is not assessed" in note.text for note in exempt.notes)


def test_an_opening_past_the_range_of_a_stage_is_not_taken_to_stay_dry():
    check = '{id: a, value: "min(60 deg, least_of(damage.stages, row.flooding_angle))", at_least: 50 deg}'
    body = f"for_each: damage\ndamages: {{intermediate_stages: 1, stage_range: 10 deg}}\nchecks: [{check}]"
    assert by_rules(body, barge(room("hold", (40, 60)))).verdict == "undetermined"


def test_a_limit_on_a_signed_list_gets_a_warning():
    library = rules_of("for_each: damage\nchecks: [{id: a, provenance: ours, value: damage.list, at_most: 5 deg}]")
    assert "abs(damage.list)" in " ".join(map(str, lint.warnings(library, [e for e in library.editions if e.layer])))
