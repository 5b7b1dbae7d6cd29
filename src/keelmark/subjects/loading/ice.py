"""The ice that a condition carries, as weights."""

from keelmark.core.translation import Text
from keelmark.core.unknowns import Unknown
from keelmark.facts.base import Facts
from keelmark.facts.lazy import require_all
from keelmark.subjects.geometry import physics as outlines
from keelmark.subjects.geometry.section import Geometry, points_of
from keelmark.subjects.loading.section import Condition
from keelmark.subjects.weights.section import Weight


def ice_weights(condition: Facts[Condition]) -> list[Weight]:
    """The ice on the deck and on the sides, as weights.

    The sides are those above the waterline without ice, which errs on the safe side.
    """
    if condition.section.icing is None:
        return []
    dossier = condition.dossier
    bare = type(condition)(
        dossier.copy_without_notes(), condition.section.model_copy(update={"icing": None}), condition.keys
    )
    on_deck, on_sides, more_area, more_moment = require_all(
        [dossier.convention(f"ice_{name}") for name in ("on_deck", "on_sides", "rigging_area", "rigging_moment")]
    )
    sides = [bare.read(name) for name in ("windage_area", "windage_height", "windage_x", "draught")]
    area, height, x, draught, deck_area, deck_x, deck_z = require_all([*sides, *_deck(condition)])
    return [
        Weight.model_construct(name=Text("ice on deck"), mass=on_deck * deck_area, lcg=deck_x, vcg=deck_z),
        Weight.model_construct(
            name=Text("ice on sides and rigging"),
            mass=2 * on_sides * area * (1 + more_area),
            lcg=x,
            vcg=(draught + height) * (1 + more_moment) / (1 + more_area),  # the moment is about the base line
        ),
    ]


def _deck(condition: Facts[Condition]) -> list[float | Unknown]:
    """Area, x and z: as stated, or else all of the deck within the deck edge, at that edge's highest point."""
    icing, geometry = condition.section.icing, condition.dossier.find(Geometry)
    assert icing
    stated = {"deck_area": icing.deck_area, "deck_lcg": icing.deck_lcg, "deck_vcg": icing.deck_vcg}
    if None in stated.values() and geometry and geometry.deck_edge:
        points = points_of(geometry.deck_edge, mirrored=True)
        port, starboard = (sorted((x, y) for x, y, _ in points.tolist() if side * y >= 0) for side in (1, -1))
        if (deck := outlines.patch([*port, *starboard[::-1]])).area:
            condition.note(
                "Ice lies on all of the deck within the deck edge, at that edge's greatest height, unless stated."
            )
            derived = deck.area, deck.x, float(points[:, 2].max())
            return [ours if given is None else given for given, ours in zip(stated.values(), derived, strict=True)]
    return [condition.missing("icing", name) if given is None else given for name, given in stated.items()]
