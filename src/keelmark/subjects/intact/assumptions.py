"""What a loading condition's record leaves open. Each of these becomes a restriction."""

from collections.abc import Iterator

from keelmark.core.errors import first_few, quoted
from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.core.unknowns import Unknown
from keelmark.facts.catalogue import vessel_of
from keelmark.facts.lazy import attempt
from keelmark.reading.headings import read_heading
from keelmark.subjects.booklet import mentions
from keelmark.subjects.booklet.section import Booklet, LimitRow
from keelmark.subjects.booklet.unread import A_LIMIT, unread_columns
from keelmark.subjects.geometry.dimensions import rises_above_deck
from keelmark.subjects.geometry.facts import hull_in
from keelmark.subjects.geometry.section import Geometry
from keelmark.subjects.geometry.tank_shapes import NOTABLE, TankShape
from keelmark.subjects.loading.facts import LoadingFacts
from keelmark.subjects.loading.fillings import GAUGES
from keelmark.subjects.loading.grain import is_grain
from keelmark.subjects.loading.guards.lightship import lists_only_load
from keelmark.subjects.loading.surfaces import CONSUMABLES
from keelmark.subjects.loading.tanks import filled_tanks, tanks_left_out, tanks_of
from keelmark.subjects.loading.uses import named_use
from keelmark.subjects.vessel.dimensions import is_inland
from keelmark.subjects.weights.section import is_lightship, is_liquid

_MOST_NAMED = 6


def _names(names: list[str]) -> str:
    return ", ".join(first_few(names, _MOST_NAMED))


def on_load(condition: LoadingFacts) -> Iterator[Text]:
    """A condition that has a lightship and lists no weights, or lists a load and no lightship."""
    section = condition.section
    if lists_only_load(condition):
        yield Text("if the listed weights include the ship itself")
    if (section.lightship and section.weights is None) or (section.weights and not condition.own_lists):
        yield Text("with no load but what is in the tanks") if section.fillings else Text("with no load")


def states_every_tcg(condition: LoadingFacts) -> bool:
    """Whether the record has a TCG for the condition, or a column of them in each of its lists."""
    weights = condition.section.weights
    if weights and len(weights.parts) > 1 and weights.has("tcg"):
        return all(part.has("tcg") for part in weights.parts)
    return condition.section.tcg is not None or bool(weights and weights.has("tcg"))


def on_slack_tanks(condition: LoadingFacts) -> Iterator[Text]:
    """A list without a column of free surfaces says nothing about them. A lightship has none."""
    lists, has_tanks = condition.own_lists, bool(tanks_of(condition))
    silent = [part for part in lists if not part.has("free_surface_moment")]
    lists_liquid = any(is_liquid(weight) and weight.mass for part in silent for weight in part)
    if len(silent) < len(lists):
        is_open = lists_liquid or not (has_tanks or all(is_lightship(weight) for part in silent for weight in part))
    else:
        is_open = condition.section.free_surface_correction is None and (lists_liquid or not has_tanks)
    if is_open and len(silent) < len(lists):
        yield Text("with no slack tanks in {files}", files=_names([part.account.source for part in silent]))
    elif is_open:
        yield Text("with no slack tanks among the listed weights") if has_tanks else Text("with no slack tanks")


def on_tanks(condition: LoadingFacts) -> Iterator[Text]:
    """What is taken for granted about tanks that are cut, sounded or left out."""
    filled = filled_tanks(condition)
    if left_out := [tank.name for tank in tanks_left_out(condition)]:
        yield Text("with nothing in the tanks that have no filling ({names})", names=_names(left_out))
    shapes = [
        (tank.name, tank.space)
        for tank, *_ in filled
        if isinstance(tank.space, TankShape) and not getattr(tank.stated, "cut", None)
    ]
    if cut := [name for name, shape in shapes if shape.above_deck > NOTABLE * shape.volume]:
        yield Text("with tanks that end at the deck ({names})", names=_names(cut))
    if shrunk := [name for name, shape in shapes if shape.volume < 0.25 * shape.given.volume]:
        yield Text(
            "with tanks that are only the small part of their shape inside the hull ({names})", names=_names(shrunk)
        )
    hull = hull_in(condition.dossier)
    meshes = [(tank.name, mesh.named) for tank, *_ in filled if (mesh := getattr(tank.stated, "mesh", None))]
    if hull and (plain := [name for name, named in meshes if {"unit", "axes"} & set(hull.placed_unlike(named))]):
        yield Text("with tank meshes that need none of the hull's `unit` or `axes` ({names})", names=_names(plain))
    if centred := [t.name for t, *_ in filled if not t.has_tcg]:
        yield Text("with tanks that lie on the centre plane ({names})", names=_names(centred))
    if any(row.fillings[0].way in GAUGES for _, row, _ in filled):
        yield Text("with soundings that are corrected for trim and list")


def on_uses(condition: LoadingFacts) -> Iterator[Text]:
    """Cargo and consumables have more free surface than their filling shows. Keelmark adds it only for a tank."""
    unstated, pressed = [t.name for t, *_ in filled_tanks(condition) if not t.stated.use], _without_surface(condition)
    section, tanks = condition.section, tanks_of(condition)
    is_declared = "declared" in (condition.origins.get("gz_uncut"), section.km is None and condition.origins.get("gm"))
    unfilled = [
        tank.name for tank in tanks if not section.fillings and tank.stated.use in (None, "cargo", *CONSUMABLES)
    ]
    if not (tanks or pressed) or isinstance(condition.dossier.convention("worst_consumables_slack"), Unknown):
        return
    if unstated:
        text = Text("with no cargo, fuel or other consumable in the tanks of unstated use ({names})")
        yield text.fill(names=_names(unstated))
    if names := pressed + unfilled:
        text = Text(
            "if the stated free surfaces count each cargo tank, and the worst of each consumable, as slack ({names})"
        )
        yield text.fill(names=_names(names))
    if (
        is_declared
        and section.fillings
        and isinstance(correction := condition.free_surface_correction, float)
        and correction
    ):
        text = Text("if the declared GM and GZ include the tanks' free-surface correction of {correction}")
        yield text.fill(correction=show(correction, "m"))


def _without_surface(condition: LoadingFacts) -> list[str]:
    """The listed liquid cargo that has no free-surface moment, and the heaviest weight of each consumable if so."""
    correction = condition.section.free_surface_correction
    lists = [part for part in condition.own_lists if part.has("free_surface_moment") or correction == 0]
    listed = [
        (named_use(weight.name), weight) for part in lists for weight in part if weight.mass and is_liquid(weight)
    ]
    found = [weight for use, weight in listed if use == "cargo"]
    for consumable in CONSUMABLES:
        own = [weight for use, weight in listed if use == consumable]
        heaviest = max((weight.mass for weight in own), default=0.0)
        if not any(weight.free_surface_moment for weight in own if weight.mass > heaviest / 3):
            found += own
    return [weight.name or "" for weight in found if not weight.free_surface_moment]


def on_grain(condition: LoadingFacts) -> Iterator[Text]:
    """A seagoing ship may have grain in a condition that says nothing about it."""
    if condition.section.grain is not None or is_inland(condition):
        return
    if named := [weight.name or "" for weight in condition.section.weights or () if is_grain(weight)]:
        yield Text("with no grain in bulk ({names})", names=_names(named))
    elif condition.vessel("type") == "bulk_carrier" or vessel_of(condition.dossier).read("carries_grain"):
        yield Text("with no grain in bulk")


def on_heights(condition: LoadingFacts) -> Iterator[Text]:
    """A residual freeboard that a rule has used, and that does not come from the deck edge on a hull."""
    if condition.origins.get("residual_freeboard") == "computed":
        yield Text("with upright sides, and a deck edge at the full breadth and depth")


def on_points(condition: LoadingFacts) -> Iterator[Text]:
    """The parts and critical points of the hull's file that the record does without, and the hull above its deck."""
    if (hull := hull_in(condition.dossier)) and hull.left_out:
        yield Text("without {names} of {file}", names=", ".join(hull.left_out), file=hull.name)
    if hull and attempt(lambda: rises_above_deck(condition)) is True:
        yield Text("with all that the hull's file has above the deck enclosed and weathertight")


def on_closures(condition: LoadingFacts) -> Iterator[Text]:
    """An opening with a closure limits less, so it must be shut. A vent that the engine needs cannot be."""
    geometry = condition.dossier.find(Geometry)
    texts = {
        "weathertight": Text("with the weathertight openings shut, none of which must stay open under way ({names})"),
        "watertight": Text("with the watertight openings shut ({names})"),
    }
    for closure, text in texts.items():
        if geometry and (table := geometry.openings):
            names = [row.name or table.where(i) for i, row in enumerate(table) if row.closure == closure]
            yield from [text.fill(names=_names(names))] if names else ()


def on_deck_cargo(condition: LoadingFacts) -> Iterator[Text]:
    """A table of windage is that of the bare ship, and shows no outline to hold a high load against."""
    section, height = condition.section, condition.vessel("depth")
    if condition.origin("windage_area") != "booklet" or section.deck_cargo is not None or section.windage_area:
        return
    displacement, draught = condition.read("displacement"), condition.read("draught")
    height = height if isinstance(height, float) else 1.5 * draught if isinstance(draught, float) else None
    loads = (weight for part in condition.own_lists for weight in part if not is_lightship(weight))
    if height and isinstance(displacement, float):
        high = [w.name or "" for w in loads if w.mass >= 0.01 * displacement and (w.vcg or 0) > height]
        yield from (
            [Text("with no windage added by what lies above the deck ({names})", names=_names(high))] if high else []
        )


def on_unread_limits(condition: LoadingFacts) -> Iterator[Text]:
    """A limit that stands as a spare column in another table of the booklet, or in words where there is no curve."""
    booklet = condition.dossier.find(Booklet)
    if booklet is None:
        return
    if booklet.limits is None and (places := [where for where, _ in condition.dossier.shared(mentions.limits)]):
        yield Text("within the limit that {where} names, which was not checked", where=_names([*dict.fromkeys(places)]))
    others = booklet.hydrostatics, booklet.angles, booklet.windage
    for source, (heading, *_) in unread_columns(others, booklet.limits):
        if A_LIMIT.match(heading) or read_heading(heading, LimitRow, None, ()).field in ("least_gm", "greatest_vcg"):
            text = Text("within the limit in the column {heading} of {file}, which was not checked")
            yield text.fill(heading=quoted(heading), file=source)
