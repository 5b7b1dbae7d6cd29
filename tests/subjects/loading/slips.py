"""For each guard of this subject: its id, a record with a slip that it must find, and words from its reason."""

from tests.hunt.papers import Papers
from tests.subjects.slipping import condition, geometry
from tests.subjects.sound import BOOKLET, HULL, changed
from tests.support import EXAMPLES

(LOADED,) = BOOKLET.contents["conditions"]
LIGHT, CARGO = LOADED["weights"]
CROWD, FUEL = (
    {"name": "Passengers (800)", "mass": 60, "vcg": 14, "lcg": 50},
    {"name": "Gas oil", "mass": 77.5, "vcg": 0.71, "lcg": 18},
)
PASSENGERS = {"passengers": 80, "crowding_lever": 8, "service_speed": "12 kn"}
INCLINED = changed(Papers.at(EXAMPLES / "inclining/barge.yaml"), {"vessel.type": "pontoon"})
SLIPS = [
    (
        "passengers-weighed",
        changed(condition(BOOKLET, weights=[LIGHT, CARGO | {"mass": 7940}, CROWD]), {"declarations": PASSENGERS}),
        "60 t",
    ),
    ("tank-counted-twice", condition(HULL, weights=[*HULL.contents["conditions"][0]["weights"], FUEL]), "twice"),
    ("slack-by-name", condition(BOOKLET, weights__0__name="Ballast 2, 50 %"), "empty cell"),
    (
        "same-lightship",
        changed(BOOKLET, {"conditions": [LOADED, LOADED | {"name": "b", "weights": [LIGHT | {"vcg": 6}, CARGO]}]}),
        "old lightship",
    ),
    (
        "same-lightship",
        condition(INCLINED, lightship=None, weights=[LIGHT | {"mass": 800, "vcg": 2.8, "lcg": 20}]),
        "lightship_vcg",
    ),
    ("lightship-left-out", condition(INCLINED, lightship=None, weights__0__mass=800), "no ship"),
    ("tank-outside-hull", geometry(tanks__0__box__y=[-4, 12]), "fuel"),
    ("tanks-overlap", geometry(tanks__1__box__x=[18, 46]), "overlap"),
    ("tank-density", geometry(tanks__0__density="8.5 t/m3"), "slipped digit"),
    ("tank-counted-twice", condition(HULL, weights__1__name="Fuel"), "twice"),
    ("weight-too-low", condition(BOOKLET, weights__1__vcg=0.75), "8000 t"),
]
