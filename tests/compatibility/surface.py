"""All that programs and stored files can depend on. `python -m tests.compatibility.surface` pins additions."""

import dataclasses
import inspect
import json
import subprocess
import sys
from pathlib import Path

import typer.main

import keelmark
from keelmark.cli import app
from keelmark.cli.schema import Kind, json_schema
from keelmark.core import units
from keelmark.facts.catalogue import catalogue, facts_of
from keelmark.rulesets.library import shipped_rules

PINNED = Path(__file__).with_name("surface.txt")
# Django can be set up only once in a process, so the desk is asked in another.
ASK_THE_DESK = """
import json, os, tempfile
with tempfile.TemporaryDirectory() as os.environ["KEELMARK_HOME"]:
    from keelmark.desk.start import open_register
    open_register(None, migrate=False)
    from keelmark.desk.urls import api, urlpatterns
    print(json.dumps([[str(each.pattern) for each in urlpatterns], api.get_openapi_schema()]))
"""


def _parameters(function):
    """One that may be given by position has its place; a * marks those that are required."""
    for place, (name, each) in enumerate(inspect.signature(function).parameters.items()):
        position = "" if each.kind is each.KEYWORD_ONLY else f"{place}:"
        yield f"{position}{name}{'*' if each.default is each.empty else ''}"


def _python():
    yield "python", keelmark.__all__
    for name in keelmark.__all__:
        if inspect.isfunction(thing := getattr(keelmark, name)):
            yield f"python {name}", _parameters(thing)
        elif name in ("Certificate", "Hull", "Result", "Verification"):
            fields = [field.name for field in dataclasses.fields(thing)] if dataclasses.is_dataclass(thing) else []
            yield f"python {name}", dict.fromkeys(n for n in (*fields, *vars(thing)) if not n.startswith("_"))
    yield "python Hull.gz_curve", _parameters(keelmark.Hull.gz_curve)


def _commands(command, path="keelmark"):
    yield path, [option for parameter in command.params for option in parameter.opts]
    for name, inner in getattr(command, "commands", {}).items():
        yield from _commands(inner, f"{path} {name}")


def _keys(schema, definitions, path, seen):
    """By every path to each object, since the names of the classes behind a schema are not public."""
    if reference := schema.get("$ref"):
        if reference not in seen:
            yield from _keys(definitions[reference.rpartition("/")[2]], definitions, path, seen | {reference})
        return
    if properties := schema.get("properties"):
        yield path, [f"{key}{'*' if key in schema.get('required', ()) else ''}" for key in properties]
        for key, inner in sorted(properties.items()):
            yield from _keys(inner, definitions, f"{path}.{key}", seen)
    if "enum" in schema or "const" in schema:
        yield f"{path} is", map(str, schema.get("enum") or [schema["const"]])
    for inner in (*schema.get("anyOf", ()), schema.get("items"), schema.get("additionalProperties")):
        if isinstance(inner, dict):
            yield from _keys(inner, definitions, path, seen)


def _desk():
    said = subprocess.run([sys.executable, "-c", ASK_THE_DESK], capture_output=True, text=True, check=True).stdout
    routes, described = json.loads(said)
    yield "routes", [f"/{route}" for route in routes]
    for path, methods in described["paths"].items():
        for method, operation in methods.items():
            yield f"{method} {path}", [parameter["name"] for parameter in operation["parameters"]]
            for part, body in {"body": operation.get("requestBody", {}), **operation["responses"]}.items():
                for content in body.get("content", {}).values():
                    yield from _keys(
                        content["schema"], described["components"]["schemas"], f"{method} {path} {part}", set()
                    )


def _rule_language():
    yield "functions", catalogue().functions
    yield "units", [spelling for spellings, _ in units.known_units() for spelling in spellings]
    for subject in catalogue().kinds:
        yield f"facts {subject}", facts_of(subject)
    for edition in shipped_rules().editions:
        rules = shipped_rules().at_its_time(edition)
        yield f"checks {edition}", [check.id for check in (*rules.preconditions, *rules.checks)]
        yield f"names {edition}", [*rules.inputs, *rules.parameters, *rules.lets, *rules.merged.tables]


def current():
    schemas = {kind.value: json_schema(kind) for kind in Kind}
    keys = [pair for kind, s in schemas.items() for pair in _keys(s, s.get("$defs", {}), f"schema {kind}", set())]
    found = {}
    for place, names in (*_python(), *_commands(typer.main.get_command(app)), *keys, *_desk(), *_rule_language()):
        found.setdefault(place, set()).update(names)
    return found


def pinned():
    lines = (line.partition(" =") for line in PINNED.read_text(encoding="utf-8").splitlines())
    return {place: set(names.split()) for place, _, names in lines}


def beyond(one, other):
    return {
        place: names - other.get(place, set())
        for place, names in one.items()
        if place not in other or names - other[place]
    }


def with_former_demands(now):
    """A key that a record no longer has to give breaks no record that gives it."""
    return {
        place: names | {f"{name}*" for name in names} if place.startswith("schema record") else names
        for place, names in now.items()
    }


if __name__ == "__main__":
    old, new = pinned(), current()
    merged = {place: old.get(place, set()) | new.get(place, set()) for place in old | new}
    PINNED.write_text("".join(" ".join([place, "=", *sorted(merged[place])]) + "\n" for place in merged), "utf-8")
