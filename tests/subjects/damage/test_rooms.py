"""Rooms as a record gives them: in the record, in a table, as a mesh or in a GHS file."""

import pytest

import keelmark
from keelmark.hull import lofting
from tests.hull_files import GHS_SHIP
from tests.subjects.damage.ships import barge, damages, judged, reasons, record, room, values
from tests.support import checks, refusal_of

SIDE = """
    damages:
      breaches: [{id: side, through: side, length: 8 m, width: 2 m}]
      permeability: {default: 0.95}
"""
ROW = [room(name, x, use="void") for name, x in (("a", (0, 8)), ("b", (8, 50)), ("c", (50, 100)))]
HEADING = "name,x from,x to,y from,y to,z from,z to,permeability\n"


def obj(*boxes):
    faces = [face for low, high in boxes for face in lofting.box(low, high).tolist()]
    points = "".join(f"v {x} {y} {z}\n" for face in faces for x, y, z in face)
    return points + "".join(f"f {3 * i + 1} {3 * i + 2} {3 * i + 3}\n" for i in range(len(faces)))


@pytest.mark.parametrize(
    ("compartments", "files"),
    [
        ([{"name": "wing", "permeability": 0.9, "mesh": "wing.obj"}], {"wing_obj": obj(([40, -14, -1], [60, -6, 12]))}),
        (
            "rooms.csv",
            {
                "rooms_csv": HEADING
                + "wing,40,45,-12,-6,0,10,0.9\nWing,45,60,-6,-10,0,10,\nTotal,85,105,-18,-16,0,20,\n"
            },
        ),
        (
            ["rooms.csv"],
            {
                "rooms_csv": "Ruimte;x min [mm];x max [mm];y min;y max;z min;z max;Perm [%]\n"
                "wing;40000;60000;-10,0;-6,0;0;10;90\n"
            },
        ),
        (
            {"file": "rooms.csv", "axes": {"x_from": "midships", "y_positive": "starboard"}},
            {"rooms_csv": HEADING + "wing,-10,10,6,10,0,10,0.9\n"},
        ),
    ],
)
def test_every_way_to_give_a_room_gives_the_same_ship(compartments, files):
    contents = barge(room("wing", (40, 60), (-10, -6), (0, 10), permeability=0.9))
    expected = values(judged(contents))
    contents["geometry"]["compartments"] = compartments
    assert values(judged(contents, **files)) == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize(
    ("changes", "files", "words"),
    [
        ({"damages__0__flooded": ["hould"]}, {}, "Did you mean hold?"),
        ({"damages__0__flooded": ["hold", "Hold"]}, {}, "twice"),
        ({"geometry__openings__0__into": "store"}, {}, "no compartment or tank 'store'"),
        ({"geometry__compartments__0__box": None}, {}, "needs one shape"),
        ({"geometry__compartments__0__permeability": 95}, {}, "over 1"),
        ({"geometry__tanks": [room("Hold", (0, 9))]}, {}, "duplicate name"),
        (
            {
                "geometry__compartments": [
                    {"name": "hold", "boxes": [room("", (0, 9))["box"], room("", (8, 12))["box"]]}
                ]
            },
            {},
            "overlaps",
        ),
        (
            {"geometry__compartments": "r.csv"},
            {"r_csv": HEADING + "hold,0,9,0,9,0,9,1\nhold,9,12,0,9,0,9,0.8\n"},
            "r.csv:3",
        ),
        ({"geometry__compartments": "r.csv"}, {"r_csv": HEADING + "hold,0,9,0,9,9,9,1\n"}, "no volume"),
        (
            {"geometry__compartments": "r.csv"},
            {"r_csv": HEADING + "".join(f"r{i},0,9,0,9,0,9,1\n" for i in range(900))},
            "500",
        ),
    ],
)
def test_a_fault_in_a_room_is_refused_with_its_cause(changes, files, words):
    assert words in refusal_of(record, barge(room("hold", (40, 60)), **changes), **files)


def test_a_room_without_a_permeability_is_asked_for_one():
    assert "the permeability of 'b'" in reasons(judged(barge(*ROW, flooded=["b"])))


@pytest.mark.parametrize(
    ("more", "used"),
    [("", 0.95), ("      least_permeability: {default: 0.8}", 0.8), ("      least_permeability: {default: 0.6}", 0.7)],
)
def test_the_rule_set_decides_whether_a_stated_permeability_counts(more, used):
    rules = f"    damages:\n      permeability: {{default: 0.95}}\n{more}"
    found = values(judged(barge(room("hold", (40, 60), permeability=0.7)), rules))
    assert found["draught_aft"] == pytest.approx(10_000 / (20 * (100 - used * 20)))


def test_a_tank_for_stores_does_not_get_the_permeability_of_a_store():
    contents = barge(
        flooded=["t"],
        geometry__tanks=[room("t", (40, 60), (-10, 10), (0, 10), use="stores")],
        conditions__0__fillings={"t": "empty"},
    )
    found = values(judged(contents, "    damages: {permeability: {default: 0.95, stores: 0.6}}"))
    assert found["draught_aft"] == pytest.approx(10_000 / (20 * 81))


def test_a_record_can_add_damages_and_never_remove_one():
    contents = barge(*ROW, flooded=())
    assert damages(judged(contents, SIDE)) == {"a", "b", "c", "a + b", "b + c"}
    contents["damages"] = [
        {"name": "b + c", "flooded": ["a"]},
        {"name": "a", "flooded": ["a"]},
        {"name": "ends", "flooded": ["a", "c"]},
    ]
    result = judged(contents, SIDE)
    assert damages(result) == {"a", "b", "c", "a + b", "b + c", "b + c (damages[0])", "ends"}
    assert checks(result, "loaded: b + c")["floats"].verdict == "fail"


@pytest.mark.parametrize("gap", [(8.02, 50), (12, 50)])
def test_space_in_no_room_is_a_contradiction_unless_it_is_solid(gap):
    contents = barge(ROW[0], room("b", gap, use="void"), ROW[2], flooded=())
    assert "lie in no room" in reasons(judged(contents, SIDE))
    contents["geometry"]["other_space"] = "solid"
    result = judged(contents, SIDE)
    assert "a + b" in damages(result)
    assert any("solid and cannot flood" in note.text for note in result.restrictions)


def test_a_small_room_that_is_left_out_is_found():
    rest = [
        room("c", (50, 99), use="void"),
        room("d", (99, 100), (-9.5, 10), use="void"),
        room("e", (99, 100), (-10, -9.5), (0.5, 10), use="void"),
    ]
    assert "0.25 m³ of the hull lie in no room" in reasons(judged(barge(*ROW[:2], *rest, flooded=()), SIDE))


def test_listed_damages_need_no_other_rooms():
    assert judged(barge(room("hold", (40, 60)))).verdict == "pass"


def test_a_tank_may_be_a_sum_of_boxes():
    boxes = [room("", (40, 60), (-10, 10), (0, 2))["box"], room("", (40, 60), (-12, -8), (2, 10))["box"]]
    tank = {"name": "J", "boxes": boxes, "density": 1.0, "use": "ballast", "permeability": 1}
    contents = barge(mass=9000, flooded=["J"], geometry__tanks=[tank], conditions__0__fillings={"J": "full"})
    assert values(judged(contents))["outflow"] == pytest.approx(20 * (20 * 2 + 2 * 8))


def test_a_tank_with_a_sounding_table_takes_its_shape_from_a_compartment():
    table = [
        {"sounding": h, "volume": 400 * h, "lcg": 50, "tcg": 0, "vcg": h / 2, "inertia": 13_333} for h in (0, 1, 2)
    ]
    booklet = {"tanks": [{"name": "bottom", "density": 1.0, "use": "ballast", "table": table}]}
    contents = barge(
        room("bottom", (40, 60), z=(0, 2)), mass=9000, booklet=booklet, conditions__0__fillings={"bottom": "400 m3"}
    )
    found = values(judged(contents))
    assert (found["outflow"], found["draught_aft"]) == pytest.approx((400, (9000 / 1.025 + 800) / 2000))


def test_rooms_that_nothing_judges_are_told():
    result = keelmark.check(record(barge(*ROW, flooded=())))
    assert any("`geometry.compartments` is not assessed" in note.text for note in result.notes)


def test_too_many_damages_are_refused(monkeypatch):
    monkeypatch.setattr("keelmark.subjects.damage.study.MOST_DAMAGES", 4)
    assert "over 4 damages" in refusal_of(judged, barge(*ROW, flooded=()), SIDE)


def test_a_low_permeability_needs_an_explanation():
    contents = barge(room("hold", (20, 80), permeability=0.05))
    assert (judged(contents).verdict, "at least 0.5" in reasons(judged(contents))) == ("undetermined", True)
    assert judged(contents | {"explanations": {"permeability": "It is filled with foam."}}).verdict == "pass"


@pytest.mark.parametrize("shape", ["boxes", "bridge", "duct", "mesh"])
def test_two_wings_under_one_name_get_no_credit_for_flooding_evenly(shape):
    ends = [((40, -10, 0), (60, -5, 8)), ((40, 5, 0), (60, 10, 8)), ((40, -10, 8), (60, 10, 10))][
        : 2 + (shape == "bridge")
    ]
    ends += [((50, -5, 1), (51, 5, 2))] if shape == "duct" else []
    boxes = [dict(zip("xyz", map(list, zip(*each, strict=True)), strict=True)) for each in ends]
    wings = {"name": "wings", "mesh": "wings.obj"} if shape == "mesh" else {"name": "wings", "boxes": boxes}
    assert "not joined" in reasons(judged(barge(wings), wings_obj=obj(*ends)))


def test_the_tanks_of_a_ghs_file_are_rooms():
    contents = barge(flooded=["WB.P", "wb.s"], geometry__hull="ship.gf", geometry__deck=None)
    found = values(judged(contents, ship_gf=GHS_SHIP))
    assert found["draught_aft"] == pytest.approx(5 + 0.95 * 2 * 240 / 2000, abs=1e-5)
    contents["geometry"]["compartments"] = [
        {"name": name, "use": "void", "permeability": 0.8} for name in ("WB.P", "WB.S")
    ]
    assert values(judged(contents, ship_gf=GHS_SHIP))["draught_aft"] == pytest.approx(
        5 + 0.8 * 2 * 240 / 2000, abs=1e-5
    )


def test_what_a_record_leaves_open_is_a_restriction():
    contents = barge(room("wing", (40, 60), (-13, -9)), geometry__openings=[{"x": 50, "y": 8, "z": 12}])
    told = " ".join(note.text for note in judged(contents).restrictions)
    for words in ("breach: 200 m³", "no twin on the other side", "also a weathertight one", "no liquid on board"):
        assert words in told


def test_each_opening_without_a_twin_or_with_a_room_is_named():
    openings = [
        {"name": "vent", "x": 50, "y": 3, "z": 14, "mirrored": True, "into": "hold"},
        {"name": "pipe", "x": 9, "y": 8, "z": 11},
    ]
    told = " ".join(
        note.text for note in judged(barge(room("hold", (40, 60)), geometry__openings=openings)).restrictions
    )
    assert "no twin on the other side (pipe)" in told
    assert "(vent → hold)" in told


def test_an_open_deck_floods_at_its_ends_although_its_edge_is_listed_only_amidships():
    def clearance(*xs):
        edge = [{"x": x, "y": 10, "z": 10} for x in xs]
        contents = barge(
            room("bow", (88, 100)), geometry__hull="hull.obj", geometry__deck="open", geometry__deck_edge=edge
        )
        return values(judged(contents, hull_obj=obj(([0, -10, 0], [100, 10, 10]))))["openings"]

    assert clearance(50) == pytest.approx(clearance(0, 100))


def test_a_sounding_table_must_put_its_liquid_in_its_room():
    table = [{"sounding": h, "volume": 80 * h, "lcg": 50, "vcg": h / 2, "inertia": 107} for h in (0, 1, 2)]
    booklet = {"tanks": [{"name": "wing", "density": 1.0, "use": "ballast", "table": table}]}
    contents = barge(
        room("wing", (40, 60), (6, 10), (0, 2)), booklet=booklet, conditions__0__fillings={"wing": "80 m3"}
    )
    assert "tcg lies elsewhere" in reasons(judged(contents))
