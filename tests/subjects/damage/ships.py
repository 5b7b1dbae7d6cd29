"""Box ships with rooms, and a short way to judge them."""

import keelmark
from tests.support import amended, record_of, rules_of

OWN = """
    selection: named
    for_each: damage
    checks:
      - {id: floats, require: damage.floats}
      - {id: heel, value: damage.equilibrium_angle, at_most: 12 deg}
      - {id: range, value: damage.range, at_least: 20 deg}
      - {id: gm, value: damage.gm, at_least: 0 m}
      - {id: lever, value: "greatest(damage.gz, damage.equilibrium_angle)", at_least: 0.1 m}
      - {id: openings, value: damage.opening_clearance, at_least: 0.1 m}
"""


def room(name, x, y=(-99, 99), z=(-9, 99), **more):
    return {"name": name, "box": {"x": list(x), "y": list(y), "z": list(z)}} | more


def barge(*rooms, size=(100, 20, 10), mass=10_250, vcg=7, flooded=None, **changes):
    """A box at half its depth. Unless told otherwise, all its rooms flood together, and have permeability 1."""
    length, breadth, depth = size
    contents = {
        "vessel": {"name": "Box", "type": "other", "length": length, "breadth": breadth, "depth": depth},
        "geometry": {
            "hull": "box.csv",
            "deck": "weathertight",
            "openings": [{"x": length / 2, "y": 0.4 * breadth, "z": depth + 1.5, "mirrored": True}],
            "compartments": [each if "use" in each else {"permeability": 1} | each for each in rooms],
        },
        "conditions": [
            {"name": "loaded", "weights": [{"name": "ship", "mass": mass, "lcg": length / 2, "tcg": 0, "vcg": vcg}]}
        ],
    }
    if flooded != ():
        contents["damages"] = [{"name": "breach", "flooded": flooded or [each["name"] for each in rooms]}]
    if not rooms:
        del contents["geometry"]["compartments"]
    return amended(contents, {key.replace("__", "."): value for key, value in changes.items()})


def record(contents, **files):
    length, breadth, depth = (contents["vessel"][key] for key in ("length", "breadth", "depth"))
    rows = "".join(f"{x},{y},{z}\n" for x in (0, length) for y, z in ((0, 0), (breadth / 2, 0), (breadth / 2, depth)))
    return record_of(contents, **{"box_csv": f"x,half_breadth,z\n{rows}"} | files)


def judged(contents, more="", only="own", max_vcg=False, **files):
    """The result by the checks of `OWN`, with more lines of that rule file."""
    return keelmark.check(record(contents, **files), rules_of(OWN + more), only=[only], max_vcg=max_vcg)


def values(result, subject="loaded: breach"):
    """The figures and the values of the checks of one damage, by name."""
    found = {figure.name: figure.value for figure in result.figures if figure.subject == subject}
    return found | {check.id: check.value for check in result.checks if check.subject == subject}


def damages(result):
    return {check.subject.partition(": ")[2] for check in result.checks if check.part_of}


def reasons(result):
    return " ".join(check.reason or "" for check in result.checks)
