"""For each guard of this subject: its id, a record with a slip that it must find, and words from its reason."""

from tests.hunt.papers import Papers
from tests.subjects.slipping import condition, geometry
from tests.subjects.sound import BOOKLET, COASTER, GRAIN, HULL, changed
from tests.support import EXAMPLES

(LOADED,) = BOOKLET.contents["conditions"]
LIGHT, CARGO = LOADED["weights"]
CROWD, FUEL = (
    {"name": "Passengers (800)", "mass": 60, "vcg": 14, "lcg": 50},
    {"name": "Gas oil", "mass": 77.5, "vcg": 0.71, "lcg": 18},
)
PASSENGERS = {"passengers": 80, "crowding_lever": 8, "service_speed": "12 kn"}
INCLINED = changed(Papers.at(EXAMPLES / "inclining/barge.yaml"), {"vessel.type": "pontoon"})
FILLED = changed(COASTER, {"conditions.0.fillings": "arrival-fillings.csv"})
MAXSURF = [{"Item Name": "cargo", "Total Mass tonne": 1700, "Long. Arm m": 31, "Trans. Arm m": 0.1, "Vert. Arm m": 6}]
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
    ("tank-outside-hull", geometry(tanks__0__box__y=[-4, 12], tanks__0__cut=False), "fuel"),
    ("tank-outside-hull", geometry(tanks__0__box__y=[8.2, 10]), "100 %"),
    ("tank-past-the-ends", geometry(tanks__0__box__x=[-14, 20]), "past the end"),
    ("tanks-overlap", geometry(tanks__1__box__x=[18, 46]), "overlap"),
    ("tank-density", geometry(tanks__0__density="8.5 t/m3"), "slipped digit"),
    ("tank-counted-twice", condition(HULL, weights__1__name="Fuel"), "twice"),
    ("weight-too-low", condition(BOOKLET, weights__1__vcg=0.75), "8000 t"),
    ("tank-capacity", changed(COASTER, {"booklet.tanks.0.capacity": "86 m3"}), "filling limit"),
    ("tank-capacity", geometry(tanks__0__capacity="106 m3"), "at most"),
    ("tank-density", changed(COASTER, {"booklet.tanks.0.use": "ballast"}), "use: ballast"),
    ("filling", changed(FILLED, {"arrival-fillings.csv/0/sounding [m]": 0.75}), "should agree"),
    (
        "filling",
        changed(geometry(tanks__0__box__y=[4, 12]), {"conditions.0.fillings.fuel": "90 m3"}),
        "before the hull cut it",
    ),
    (
        "named-side",
        changed(FILLED, {"booklet.tanks.1.table.axes": None, "booklet.tanks.2.table.axes": None}),
        "y_positive",
    ),
    ("tanks-overlap", changed(FILLED, {"booklet.tanks.2.table.file": "ballast-port.csv"}), "a copied tank"),
    (
        "sounding-size",
        changed(COASTER, {"fuel.csv/*/sounding [m]": lambda metres: 100 * metres}),
        "range of the soundings",
    ),
    ("sounding-size", changed(COASTER, {"fuel.csv/*/lcg [m]": -12}), "midships"),
    ("sounding-centre", changed(COASTER, {"fuel.csv/5/vcg [m]": 0.0625}), "vcg"),
    ("sounding-centre", changed(COASTER, {"fuel.csv/5/lcg [m]": 28}), "lcg"),
    ("sounding-inertia", changed(COASTER, {"fuel.csv/*/inertia [m4]": 0.34}), "a slipped unit"),
    (
        "sounding-inertia",
        changed(
            FILLED,
            {
                "booklet.tanks.0.free_surface": None,
                "arrival-fillings.csv/0/sounding [m]": 0.5,
                "arrival-fillings.csv/0/mass [t]": 27.2,
                "fuel.csv/2/inertia [m4]": 34.1,
            },
        ),
        "jumps",
    ),
    ("shared-lightship", changed(COASTER, {"lightship.0.name": "steel", "lightship.0.vcg": 1.6}), "lightship: vcg"),
    (
        "lightship-twice",
        changed(COASTER, {"conditions.0.weights.1": {"name": "LWT", "mass": 930, "vcg": 4}}),
        "counted twice",
    ),
    (
        "assumed-side",
        changed(FILLED, {"conditions.0.weights": "w.csv"})._replace(tables=FILLED.tables | {"w.csv": MAXSURF}),
        "y_positive",
    ),
    ("lightship-twice", changed(COASTER, {"conditions.0.weights.1.name": "Light ship"}), "counted twice"),
]
SLIPS += [
    ("tank-use", changed(GRAIN, {"geometry.tanks.0.use": "other"}), "which free surface counts"),
    ("stowage-factor", condition(GRAIN, grain__0__stowage_factor="45 m3/t"), "cubic feet"),
    ("grain-moment", condition(GRAIN, grain__0__volumetric_heeling_moment="6.2 m4"), "at least"),
    ("grain-moment", condition(GRAIN, grain__0__volumetric_heeling_moment="0 m4"), "secured"),
    ("grain-moment", condition(GRAIN, grain__2__breadth="1.6 m"), "at least 8 m"),
    ("grain-listed", condition(GRAIN, grain__1__name="Hold 1"), "the same hold"),
    ("grain-named", condition(GRAIN, grain="none"), "that is grain"),
    ("grain-named", condition(GRAIN, weights__1__name="wheat in hold 2, slack"), "partly filled"),
    ("grain-named", condition(GRAIN, grain=None), "that is grain"),
    ("grain-named", condition(GRAIN, grain__2=None, weights__2__name="wheat in hold 3, slack"), "partly filled"),
    ("tank-use", changed(GRAIN, {"geometry.tanks.2.use": "fresh_water"}), "which free surface counts"),
]
