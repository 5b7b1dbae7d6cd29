"""What a record leaves open about its rooms, openings and liquids. Each of these becomes a restriction."""

from collections.abc import Iterator

import numpy as np

from keelmark.core.errors import first_few, quoted
from keelmark.core.translation import Text, join
from keelmark.core.units import show
from keelmark.facts.lazy import require
from keelmark.facts.sections import same_name
from keelmark.subjects.damage.partition import gap_in
from keelmark.subjects.damage.rooms import Room
from keelmark.subjects.damage.section import listed_in
from keelmark.subjects.damage.study import Study
from keelmark.subjects.geometry.section import Opening, points_of
from keelmark.subjects.weights.section import is_liquid

_MOST_NAMED = 6


def _names(names: list[str]) -> Text:
    return join(", ", first_few(names, _MOST_NAMED))


def on_study(study: Study) -> Iterator[Text]:
    """Each completes the sentence "Only ..."."""
    yield from _on_rooms(study)
    yield from _on_permeabilities(study)
    yield from _on_openings(study)
    if not require(study.method).tanks_count_as_empty:
        weights = study.condition.section.weights or ()
        liquid = [each.name or "" for each in weights if each.mass and (is_liquid(each) or each.free_surface_moment)]
        yield (
            Text("if no breach lets the liquids among the listed weights run off ({names})", names=_names(liquid))
            if liquid
            else Text("with no liquid on board but the fillings of the tanks")
        )


def _on_rooms(study: Study) -> Iterator[Text]:
    dossier, rooms, breaches = study.condition.dossier, study.rooms, require(study.breaches)
    yield Text("if every room is watertight to the others, with no pipe or duct that spreads the flooding")
    if not breaches:  # then nothing shows whether a room is too small
        volumes: list[str] = [
            join(": ", [each.name, show(sum(rooms.all[rooms.index[same_name(n)]].volume for n in each.flooded), "m3")])
            for each in listed_in(dossier.contents)
        ]
        yield Text("for the damages that the record lists, with rooms of this size ({names})", names=_names(volumes))
    elif rooms.hull and rooms.geometry.other_space == "solid" and (gap := dossier.shared(gap_in)):
        text = Text("if the {volume} that lie in no room, {share} of the hull, are solid and cannot flood")
        yield text.fill(volume=show(gap.volume, "m3"), share=show(gap.volume / rooms.hull.volume, "%", 2))
    if solid := [room.name for room in rooms.all if room.use == "solid"]:
        yield Text("if these spaces are solid and cannot flood ({names})", names=_names(solid))
    if any(each.extent.alone or each.extent.spared for each in breaches):
        yield Text("with {name} as the main engine room", name=quoted(rooms.label(frozenset(rooms.engine_room))))


def _on_permeabilities(study: Study) -> Iterator[Text]:
    method, shares = require(study.method), zip(study.rooms.all, require(study.permeabilities), strict=True)
    used = [(room, share) for room, share in shares if isinstance(share, float) and room.use != "solid"]
    if stated := [room.name for room, share in used if share < (method.prescribed(room) or 1.0)]:
        yield Text("if a calculation shows the stated permeabilities ({names})", names=_names(stated))
    if lower := [room.name for room, _ in used if method.is_eased_by_use(room)]:
        yield Text(
            "if these rooms have their stated use, which lowers their permeability ({names})", names=_names(lower)
        )


def _on_openings(study: Study) -> Iterator[Text]:
    yield Text("if every opening that is not watertight is listed, also a weathertight one such as an air pipe")
    rooms, table = study.rooms, require(study.condition.hull.shape).geometry.openings
    rows = (
        [(row, row.name or table.where(index)) for index, row in enumerate(table) if row.closure != "watertight"]
        if table
        else []
    )
    rows.sort(key=lambda each: each[0].z)
    points = points_of((row for row, _ in rows), mirrored=False)
    if single := [name for row, name in rows if np.abs(points - (row.x, -row.y, row.z)).max(axis=1).min() > 0.2]:
        yield Text("if these openings have no twin on the other side ({names})", names=_names(single))
    leading = [(row, name, rooms.all[rooms.index[same_name(row.into)]]) for row, name in rows if row.into]
    leading.sort(key=lambda each: len(each[2].faces) and _lies_over(each[0], each[2]))  # the doubtful ones first
    if named := [f"{name} → {room.name}" for _, name, room in leading]:
        yield Text("if these openings lead into no other room ({names})", names=_names(named))


def _lies_over(opening: Opening, room: Room) -> bool:
    place = np.array([opening.x, opening.y])
    return bool((np.abs(place - room.solid.centre[:2]) <= room.solid.size[:2] / 2 + 0.01).all())
