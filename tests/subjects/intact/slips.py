"""For each guard of this subject: its id, a record with a slip that it must find, and words from its reason."""

from tests.subjects.slipping import cells, condition, feet, under, vessel, without
from tests.subjects.sound import BOOKLET, COASTER, CONTAINERS, DECLARED, HULL, TANKER, changed

OF_ANOTHER_BARGE = [
    {"draught": draught, "displacement": 760 * draught, "km": 10.5, "lcb": 29.4} for draught in (3.2, 3.4, 3.6, 3.8)
]
SLIPS = [
    (
        "unknown-column",
        condition(without(cells(BOOKLET, "hydrostatics.csv/*/Meta", 8.5), "hydrostatics.csv", "km"), gm=1.2),
        "Meta",
    ),
    ("windage-without-lever", condition(BOOKLET, windage_area=1100), "windage_lever is left out"),
    ("weight-above-profile", condition(HULL, weights__1__vcg=12), "deck cargo"),
    ("levers-against-freeboard", vessel(BOOKLET, depth=6.8), "deck edge"),
    (
        "booklet-against-geometry",
        under("booklet", HULL, angles=[{"displacement": t, "flooding_angle": 25} for t in (2600, 2800)]),
        "not complete",
    ),
    (
        "booklet-against-geometry",
        under("booklet", HULL, windage=[{"draught": d, "area": 900, "lever": 7} for d in (3, 4)]),
        "900",
    ),
    ("block-too-full", condition(DECLARED, displacement=141945), "slipped digit"),
    ("block-too-fine", condition(DECLARED, draught=feet(7.996)), "block coefficient"),
    ("km-against-size", condition(DECLARED, vcg=3.4), "KM"),
    ("freeboard", vessel(DECLARED, depth=7.5), "freeboard"),
    ("overloaded", vessel(DECLARED, max_displacement="12000 m3"), "max_displacement"),
    ("centre-along", condition(DECLARED, lcg=-1.2), "midships"),
    ("centre-height", condition(DECLARED, vcg=0.6433), "slipped digit"),
    ("waterline-length", condition(DECLARED, waterline_length=feet(130)), "feet"),
    ("declared-figure", condition(BOOKLET, tcg=0.4), "tcg"),
    ("deck-edge-angle", condition(BOOKLET, deck_edge_angle=60), "depth"),
    ("deck-edge-angle", condition(BOOKLET, deck_edge_angle="none"), "none for unknown"),
    ("windage-area", condition(DECLARED, windage_area=87.3), "slipped digit"),
    ("windage-lever", condition(DECLARED, windage_lever=5.35), "to the waterline"),
    ("ice-on-deck", condition(BOOKLET, icing={"deck_area": 2000, "deck_vcg": 1.2, "deck_lcg": 50}), "depth"),
    ("curve-against-gm", cells(DECLARED, "departure-gz.csv/*/gz [m]", feet), "feet"),
    ("kn-against-km", changed(BOOKLET, {f"kn.csv/*/{heel}": feet for heel in range(5, 46, 5)}), "feet"),
    ("odd-lever", cells(BOOKLET, "kn.csv/2/35", lambda kn: kn + 1), "35°"),
    ("declared-list", condition(DECLARED, list=6), "TCG"),
    ("booklet-keys", cells(BOOKLET, "windage.csv/*/draught", lambda draught: draught + 1), "booklet.windage"),
    ("booklet-against-hull", changed(HULL, {"booklet.hydrostatics": OF_ANOTHER_BARGE}), "booklet.hydrostatics"),
    ("trim-unknown", condition(without(BOOKLET, "hydrostatics.csv", "mtc [t.m/cm]"), weights__1__lcg=53), "mtc"),
    ("deck-under-by-trim", vessel(condition(BOOKLET, weights__1__lcg=57), depth=7.5), "cross curves"),
    ("deck-cargo", changed(COASTER, {"conditions.0.deck_cargo.0.centre_height": 5}), "above the deck"),
    ("limit-curve", changed(COASTER, {"limits.csv/1/least GM [m]": 0.11}), "jumps"),
    ("limit-curve", changed(COASTER, {"limits.csv/2/draught [m]": 13.8}), "depth"),
    ("limit-curve", changed(COASTER, {"limits.csv/0/max KG": 26, "limits.csv/1/max KG": 25}), "km"),
]
(_DEPARTURE,) = TANKER.contents["conditions"]
SLIPS += [
    (
        "prescribed-twice",
        changed(TANKER, {"conditions": [_DEPARTURE, _DEPARTURE | {"name": "b", "prescribed": "loaded_arrival"}]}),
        "copied",
    ),
    ("tanker-deadweight", vessel(TANKER, max_deadweight="850 t"), "at least"),
    ("condition-draught", changed(CONTAINERS, {"declarations.permitted_draught": "3.2 m"}), "at least 3.35 m"),
    (
        "safety-clearance",
        changed(
            DECLARED,
            {
                "vessel.type": "inland_passenger",
                "declarations": {"passengers": 100, "passenger_service": "cabin", "top_speed": "18 km/h"},
                "conditions.0.safety_clearance": "19 m",
            },
        ),
        "at most",
    ),
]
