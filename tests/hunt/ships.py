"""Seeded, loaded ships from exact geometry. Each is written down three ways, rounded as real papers are."""

import random
from functools import cached_property

import numpy as np

import keelmark
from keelmark.facts.base import Dossier
from keelmark.hull import hydrostatics
from keelmark.hull.equilibrium import float_freely
from keelmark.subjects.booklet.from_hull import booklet_files
from keelmark.subjects.geometry.facts import HullShape
from tests.hunt.hull_forms import Form
from tests.hunt.papers import Papers, rows_of
from tests.support import figures

WAYS = ("declared", "booklet", "hull")
SEA_WATER = 1.025


class Ship:
    """`margin` is how far G lies under the greatest KG of the exact hull, in metres. A negative one truly fails.

    `trims` is the range of the trim, as a share of the length.
    """

    def __init__(self, seed, margin, trims=(-0.012, 0.006)):
        self.seed, self.margin, self.form = seed, margin, Form.seeded(seed)
        dice = random.Random(f"ship {seed}")
        self.draught = dice.uniform(0.45, 0.72) * self.form.depth
        self.trim = dice.uniform(*trims) * self.form.length
        self.tcg = dice.choice([0, dice.uniform(-0.02, 0.02)])
        self.coaming = dice.uniform(0.8, 3)
        self.roof = round(self.form.deck_height(self.form.length) + dice.uniform(0.15, 0.4) * self.form.breadth, 2)
        self.decimals, self.row_step = dice.choice([2, 3]), dice.choice([0.02, 0.04]) * self.form.depth
        self.heels = dice.choice([range(0, 81, 5), (0, 5, 10, 15, 20, 30, 40, 50, 60, 75), range(0, 91, 10)])

    @cached_property
    def _geometry(self):
        form, length = self.form, self.form.length
        tops = [station[-1].tolist() for station in form.stations]
        edge = [{"x": x, "y": y, "z": round(form.deck_height(x), 2)} for x, y, _ in tops[2:-2:2]]
        deck = [(x, z) for x, _, z in tops]
        on_deck = [(deck[13][0], self.roof), (deck[2][0], self.roof)]  # the deckhouse and the deck cargo
        outline = [station[0, ::2].tolist() for station in form.stations] + deck[:12:-1] + on_deck + deck[2::-1]
        sides = {"x": [round(0.42 * length, 1), round(0.56 * length, 1)], "z": [round(0.1 * form.depth, 2)]}
        sides["z"].append(round(0.4 * form.depth, 2))
        return {
            "hull": "offsets.csv",
            "deck": "weathertight",
            "deck_edge": edge,
            "openings": [self._opening("vent", 0.2, 0.3), self._opening("door", 0.7, 0.2)],
            "windage_profile": [{"x": x, "z": round(z, 2)} for x, z in outline],
            "tanks": [
                {
                    "name": "fuel",
                    "box": sides | {"y": [round(s * form.breadth / 5, 2) for s in (-1, 1)]},
                    "density": 0.9,
                }
            ],
        }

    def _opening(self, name, along, across):
        x = round(along * self.form.length, 1)
        z = round(self.form.deck_height(x) + self.coaming, 2)
        return {"name": name, "x": x, "y": round(across * self.form.breadth, 2), "z": z, "mirrored": True}

    @cached_property
    def _fuel(self):
        """The half-full tank, by closed forms."""
        (x0, x1), (y0, y1), (z0, z1) = (self._geometry["tanks"][0]["box"][axis] for axis in "xyz")
        mass, moment = 0.9 * (x1 - x0) * (y1 - y0) * (z1 - z0) / 2, 0.9 * (x1 - x0) * (y1 - y0) ** 3 / 12
        return _weight("fuel", mass, z0 + (z1 - z0) / 4, (x0 + x1) / 2) | {"free_surface_moment": round(moment, 1)}

    @cached_property
    def _afloat(self):
        slope = np.array([self.trim / self.form.length])
        return hydrostatics.at_draughts(self.form.solid, np.array([self.draught]), slope, self.form.length / 2)

    def _weights(self, vcg):
        """The lightship and the cargo which, with the fuel, put G at this height."""
        mass, lcb, fuel = SEA_WATER * float(self._afloat.volume[0]), float(self._afloat.buoyancy[0, 0]), self._fuel
        light = _weight("lightship", 0.4 * mass, 0.72 * self.form.depth, lcb - 0.03 * self.form.length)
        rest = mass - light["mass"] - fuel["mass"]
        height, along = (
            (mass * centre - sum(w["mass"] * w[axis] for w in (light, fuel))) / rest
            for axis, centre in (("vcg", vcg), ("lcg", lcb))
        )
        return [light, _weight("cargo", rest, height, along, self.tcg)]

    def _papers(self, condition, tables, **sections):
        form = self.form
        vessel = {"name": f"Ship {self.seed}", "type": "cargo", "keel_laid": "2015-05-04", "bilge": "round"}
        vessel |= {"length": form.length, "breadth": form.breadth, "depth": form.depth}
        vessel |= {"keel_area": round(0.01 * form.length * form.breadth, 1)}
        condition = {"name": "loaded", "water_density": SEA_WATER} | condition
        return Papers({"vessel": vessel, **sections, "conditions": [condition]}, tables)

    def _by_hull(self, vcg):
        condition = {"weights": self._weights(vcg), "fillings": {"fuel": "50 %"}}
        return self._papers(condition, {"offsets.csv": rows_of(self.form.offsets)}, geometry=self._geometry)

    @cached_property
    def greatest_vcg(self):
        """By the exact hull."""
        return greatest_vcg(self._by_hull(0.55 * self.form.depth))

    @cached_property
    def hull(self):
        return self._by_hull(self.greatest_vcg - self.margin)

    @cached_property
    def exact(self):
        return keelmark.check(self.hull.record())

    @cached_property
    def booklet(self):
        """Level tables. Those of windage and angles have half as many rows."""
        dossier, step = Dossier(self.hull.record()), round(self.row_step * 20) / 20 or 0.05
        draughts = [round(step * (round(self.draught / step) + row), 2) for row in range(-4, 5)]
        shape = HullShape(dossier, lambda *_, **__: None)
        files = booklet_files(dossier, shape, draughts, [0], self.heels, 1000 * SEA_WATER)
        tables = {
            f"{name}.csv": [self._as_printed(row) for row in rows_of(text)][
                :: 2 if name in ("windage", "angles") else 1
            ]
            for name, text in files.items()
        }
        condition = {"weights": [*self.hull.contents["conditions"][0]["weights"], self._fuel]}
        booklet = {"water_density": SEA_WATER} | {name: f"{name}.csv" for name in files}
        if abs(self.trim) > 0.008 * self.form.length:  # level angles no longer serve
            del booklet["angles"], tables["angles.csv"]
            condition |= self._printed(flooding_angle=1, deck_edge_angle=1)
        return self._papers(condition, tables, booklet=booklet)

    def _as_printed(self, row):
        def decimals(heading):
            return 1 if heading.endswith(("[t]", "[deg]", "[m2]")) else 2 if "/" in heading else self.decimals

        return {heading: f"{float(cell):.{decimals(heading)}f}" for heading, cell in row.items()}

    def _printed(self, **decimals):
        found = figures(self.exact)
        return {name: round(found[name], places) for name, places in decimals.items()}

    @cached_property
    def declared(self):
        """The curve is that of a ship with G on the centre plane, as the record also states its TCG."""
        found = figures(self.exact)
        lengths = dict.fromkeys(("draught", "trim", "vcg", "lcg", "free_surface_correction", "km", "gm"), self.decimals)
        condition = self._printed(displacement=1, tcg=3, **lengths)
        condition |= self._printed(flooding_angle=1, deck_edge_angle=1, windage_area=1, windage_lever=2)
        gravity = np.array([found["lcg"], 0, found["fluid_vcg"]])
        levers = float_freely(self.form.solid, found["displacement"] / SEA_WATER, gravity, np.radians(self.heels)).lever
        rows = [{"heel": heel, "gz": f"{gz:.{self.decimals}f}"} for heel, gz in zip(self.heels, levers, strict=True)]
        return self._papers(condition | {"gz": "gz.csv"}, {"gz.csv": rows})


def greatest_vcg(papers):
    """The greatest solid KG that passes, or None."""
    found = figures(keelmark.check(papers.record(), max_vcg=True))
    return found["max_vcg"] - found["free_surface_correction"] if found.get("max_vcg") else None


def _weight(name, mass, vcg, lcg, tcg=0):
    return {"name": name, "mass": round(mass, 1), "vcg": round(vcg, 2), "lcg": round(lcg, 2), "tcg": round(tcg, 2)}


def fleet(count, margins, first=0, **options):
    """Ships whose cargo can be stowed to give a margin from this range, as a share of the breadth."""
    seed = first
    while count:
        ship = Ship(seed, random.Random(seed).uniform(*margins) * Form.seeded(seed).breadth, **options)
        seed += 1
        if (
            ship.greatest_vcg
            and 0.3 * ship.form.depth < ship.hull.contents["conditions"][0]["weights"][1]["vcg"] < ship.roof
        ):
            count -= 1
            yield ship
