"""The shape of a tank or a compartment as a record gives it: a box, several boxes, or a mesh."""

from itertools import combinations
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from keelmark.core.arrays import Array
from keelmark.core.translation import Text, join
from keelmark.facts.quantities import Across, Along, Position
from keelmark.hull import clipping, lofting
from keelmark.hull.bodies import Body, BodyIn
from keelmark.reading.model import EntryError, Section, entry, required
from keelmark.reading.scalars import Measure

MOST_BOXES = 50
ONE_SHAPE = Text("needs one shape. Give either `box`, `boxes` or `mesh`.")
NO_VOLUME = Text("has no volume. Give two different ends along each axis.")
_ENDS = Field(min_length=2, max_length=2)

Permeability = Annotated[float, Measure("", least=0, most=1)]


class Box(Section):
    """The two ends of a box along each of the ship's axes."""

    x: Annotated[tuple[Along, ...], _ENDS] = required("x")
    y: Annotated[tuple[Across, ...], _ENDS] = required("y")
    z: Annotated[tuple[Position, ...], _ENDS] = required("z")

    @property
    def corners(self) -> Array:
        """The least x, y and z, and under them the greatest."""
        return np.sort(np.array([self.x, self.y, self.z]).T, axis=0)

    @property
    def described(self) -> Text:
        """Such as `x 0 to 12 m, y -4 to 4 m, z 0 to 3 m`."""
        ends = zip("xyz", *self.corners.tolist(), strict=True)
        return join(
            ", ", (Text("{axis} {low:.7g} to {high:.7g} m", axis=axis, low=low, high=high) for axis, low, high in ends)
        )

    @property
    def is_flat(self) -> bool:
        """Whether it has no volume to speak of."""
        return bool((np.diff(self.corners, axis=0) < 1e-3).any())

    def touches(self, other: "Box") -> bool:
        """Whether the two have part of a face in common. An edge is not enough."""
        shared = np.sort(np.minimum(self.corners[1], other.corners[1]) - np.maximum(self.corners[0], other.corners[0]))
        return bool(shared[0] > -1e-3 and shared[1] > 1e-3)

    def shared_with(self, other: "Box") -> Array | None:
        """The corners of the space that lies in both; None if they at most touch."""
        (low, high), (other_low, other_high) = self.corners, other.corners
        corners = np.array([np.maximum(low, other_low), np.minimum(high, other_high)])
        return corners if (corners[1] - corners[0] > 1e-3).all() else None


class Shaped(Section):
    """The keys that give a room its shape."""

    box: Box | None = entry("Box")
    boxes: Annotated[tuple[Box, ...], Field(min_length=1, max_length=MOST_BOXES)] | None = entry("Sum of boxes")
    mesh: Annotated[Body, BodyIn(as_hull=False)] | None = entry("Mesh")
    permeability: Permeability | None = entry("Permeability when flooded")

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        if sum(shape is not None for shape in (self.box, self.boxes, self.mesh)) > 1:
            raise ValueError(ONE_SHAPE)
        for index, box in enumerate(self.all_boxes):
            if box.is_flat:
                raise EntryError(NO_VOLUME, *(("box",) if self.box else ("boxes", index)))
        for (_, one), (index, other) in combinations(enumerate(self.all_boxes), 2):
            if one.shared_with(other) is not None:
                raise EntryError(OVERLAPS_ITSELF, "boxes", index)
        return self

    @property
    def all_boxes(self) -> tuple[Box, ...]:
        """Its one box or its several; none for a mesh."""
        return (self.box,) if self.box else self.boxes or ()

    @property
    def has_shape(self) -> bool:
        """False for a room that takes its shape from the hull's file."""
        return bool(self.all_boxes or self.mesh)


OVERLAPS_ITSELF = Text("overlaps another box of the same room, so that space would count twice. Let them only touch.")


def whole(boxes: tuple[Box, ...]) -> Array:
    """The faces of the boxes."""
    return np.concatenate([lofting.box(*box.corners.tolist()) for box in boxes])


def inside(boxes: tuple[Box, ...], hull: Array) -> Array:
    """The faces of what the hull leaves of the boxes."""
    return np.concatenate([clipping.in_box(hull, *box.corners) for box in boxes])
