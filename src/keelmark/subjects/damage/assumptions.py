"""What a record leaves open about its rooms and liquids. Each of these becomes a restriction."""

from collections.abc import Iterator

from keelmark.core.errors import first_few, quoted
from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.facts.lazy import require
from keelmark.subjects.damage.partition import gap_in
from keelmark.subjects.damage.study import Study
from keelmark.subjects.weights.section import is_liquid


def _names(names: list[str]) -> str:
    return ", ".join(first_few(names, 6))


def on_study(study: Study) -> Iterator[Text]:
    """Each completes the sentence "Only ..."."""
    condition, rooms, method, breaches = study.condition, study.rooms, require(study.method), require(study.breaches)
    yield Text("if every room is watertight to the others, with no pipe or duct that spreads the flooding")
    if not breaches:
        yield Text("for the damages that the record lists")
    elif rooms.geometry.other_space == "solid" and (gap := condition.dossier.shared(gap_in)):
        assert rooms.hull
        text = Text("if the {volume} that lie in no room, {share} of the hull, are solid and cannot flood")
        yield text.fill(volume=show(gap.volume, "m3"), share=show(gap.volume / rooms.hull.volume, "%", 2))
    if solid := [room.name for room in rooms.all if room.use == "solid"]:
        yield Text("if these spaces are solid and cannot flood ({names})", names=_names(solid))
    if rooms.engine_room is not None and any(each.extent.sound or each.extent.spared for each in breaches):
        yield Text("with {name} as the main engine room", name=quoted(rooms.all[rooms.engine_room].name))
    used = [
        (room, share)
        for room, share in zip(rooms.all, require(study.permeabilities), strict=True)
        if isinstance(share, float) and room.use != "solid"
    ]
    stated = [room.name for room, share in used if share < (method.prescribed(room) or 1.0)]
    if stated:
        yield Text("if a calculation shows the stated permeabilities ({names})", names=_names(stated))
    if lower := [
        room.name
        for room, share in used
        if room.name not in stated
        and share < (method.settings.get("permeability.default") or 0)
        and room.kind != "tank"
    ]:
        yield Text(
            "if these rooms have their stated use, which lowers their permeability ({names})", names=_names(lower)
        )
    weights = condition.section.weights
    if liquid := [
        each.name or "" for each in weights or () if each.mass and (is_liquid(each) or each.free_surface_moment)
    ]:
        yield Text("if no breach lets the liquids among the listed weights run off ({names})", names=_names(liquid))
    elif not any(room.tank for room in rooms.all):
        yield Text("with no liquid on board that a breach lets run off")
