"""For each guard of this subject: its id, a record with a slip that it must find, and words from its reason."""

from tests.subjects.slipping import cells, condition, under
from tests.subjects.sound import BONJEAN, GIRDER, changed

_HALVED = changed(BONJEAN, {f"bonjean.csv/*/{draught}": 10 * draught for draught in range(1, 11)})
_FORE_BODY_LOST = GIRDER._replace(tables=GIRDER.tables | {"permissible.csv": GIRDER.tables["permissible.csv"][:4]})
_SOUNDINGS = [{"volume": volume, "lcg": 20, "vcg": 1, "inertia": 50} for volume in (0, 100)]
_TANK = {"name": "fuel", "x_aft": 1.5, "x_fore": 2.5, "table": _SOUNDINGS}
_POINTS = [{"x": x, "hogging [kN.m]": "260.000", "sagging [kN.m]": "220.000", "shear [kN]": "20.000"} for x in (0, 120)]
_EXCHANGED = {"permissible": "harbour.csv", "permissible_in_harbour": "permissible.csv"}

SLIPS = [
    ("permissible-place", cells(GIRDER, "permissible.csv/*/x [m]", lambda x: x - 60), "midships"),
    ("permissible-size", cells(GIRDER, "harbour.csv/*/hogging [kN.m]", lambda limit: 9.81 * limit), "slipped digit"),
    ("permissible-size", cells(GIRDER, "harbour.csv/4/shear [kN]", 121000), "slipped digit"),
    ("permissible-thousands", GIRDER._replace(tables=GIRDER.tables | {"permissible.csv": _POINTS}), "thousands"),
    ("permissible-size", cells(GIRDER, "harbour.csv/1/hogging [kN.m]", 1_100_000), "slipped digit"),
    ("harbour-limits", under("strength", GIRDER, **_EXCHANGED), "exchanged"),
    ("permissible-range", _FORE_BODY_LOST, "a tenth of the length"),
    ("bonjean-areas", cells(BONJEAN, "bonjean.csv/3/6", 1200), "section area"),
    ("bonjean-areas", cells(BONJEAN, "bonjean.csv/3/6", 12), "section area"),
    ("bonjean-form", changed(_HALVED, {"booklet": {"bonjean": "bonjean.csv"}}), "half sections"),
    (
        "bonjean-form",
        BONJEAN._replace(tables=BONJEAN.tables | {"bonjean.csv": BONJEAN.tables["bonjean.csv"][:9]}),
        "x 80",
    ),
    ("bonjean-displacement", changed(BONJEAN, {f"bonjean.csv/*/{d}": 18 * d for d in range(1, 11)}), "Bonjean table"),
    ("girder-draughts", condition(BONJEAN, trim=-1.2), "Bonjean table"),
    ("weight-spread", condition(BONJEAN, weights__0__x_aft=20, weights__0__x_fore=80), "structure everywhere"),
    ("weight-spread", condition(BONJEAN, weights__1__x_aft=-40, weights__1__x_fore=140), "x_aft"),
    ("tank-extent", changed(BONJEAN, {"booklet.tanks": [_TANK], "conditions.0.fillings": {"fuel": "empty"}}), "x_fore"),
]
