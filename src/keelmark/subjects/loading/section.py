"""A loading condition as a record gives it."""

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, model_validator

from keelmark.core.errors import refusal
from keelmark.core.translation import Text
from keelmark.facts.contents import Contents
from keelmark.facts.quantities import (
    Along,
    AngleOrNone,
    Area,
    AreaOrZero,
    Correction,
    Displacement,
    Fraction,
    Heel,
    Height,
    OffCentre,
    Position,
    Size,
    Trim,
    WaterDensity,
)
from keelmark.facts.sections import UNIQUE_NAMES, NamedSection
from keelmark.reading.model import Context, EntryError, Section, entry, required
from keelmark.reading.rows import Table
from keelmark.reading.scalars import Choice, Name, Parsed, YesNo, as_key, words, yes_no
from keelmark.reading.table import TableOf, ascending
from keelmark.subjects.booklet.section import MOST_HEELS
from keelmark.subjects.loading.fillings import Fillings
from keelmark.subjects.loading.grain import Grain
from keelmark.subjects.weights.section import Weight, Weights, WeightsOrNone, is_lightship


class Icing(Section):
    """The deck on which a condition carries ice. What is left out comes from the geometry or the booklet."""

    deck_area: AreaOrZero | None = entry("Exposed deck area")
    deck_vcg: Position | None = entry("Height of its centre")
    deck_lcg: Along | None = entry("Its centre from the aft perpendicular")


def _or_yes_no(given: Any) -> Any:
    if isinstance(given, str):
        return {} if given.strip().lower() != "none" and yes_no(given) else None
    return given


IcingOption = Annotated[Icing | None, BeforeValidator(_or_yes_no, json_schema_input_type=Icing | bool | str)]


class LeverRow(Section):
    """One point of a declared GZ curve."""

    heel: Heel = required("Heel")
    gz: Position = required("GZ")


def _curve(table: Table[LeverRow], context: Context) -> Table[LeverRow]:
    if len(table) > MOST_HEELS:
        raise refusal(
            Text("the curve has over {most_heels} points. Thin it out.", most_heels=MOST_HEELS),
            table.places[MOST_HEELS],
        )
    return ascending(table, "heel")


class DeckCargo(Section):
    """What a cargo on deck adds to the ship's lateral area."""

    name: Name | None = entry("Name")
    area: Area = required("Lateral area that it adds")
    centre_height: Size = required("Centre of that area above the base line")


class Radii(Section):
    """The radii of gyration about the centre of gravity, of the ship alone and without added mass."""

    roll: Size | None = entry("For roll")
    pitch: Size | None = entry("For pitch")
    yaw: Size | None = entry("For yaw")


_LIGHTSHIPS = Choice({"inclining_test": Text("From the inclining test")})


class Condition(NamedSection):
    """One loading of the ship: a list of weights, declared figures, or both."""

    prescribed: Annotated[str, Parsed(lambda text: as_key(words(text, 60)))] | None = entry(
        "Which prescribed condition it is"
    )
    water_density: WaterDensity | None = entry("Water density")
    lightship: Annotated[str, _LIGHTSHIPS] | None = entry("Lightship")
    weights: WeightsOrNone | None = entry("Weights")
    fillings: Fillings | None = entry("Filling")
    grain: Grain | None = entry("Grain in bulk")
    icing: IcingOption = entry("Icing")
    in_harbour: YesNo | None = entry("In harbour, for the hull girder")
    displacement: Displacement | None = entry("Displacement")
    draught: Size | None = entry("Draught amidships")
    trim: Trim | None = entry("Trim, fore minus aft")
    vcg: Position | None = entry("KG, solid")
    lcg: Along | None = entry("LCG")
    tcg: OffCentre | None = entry("TCG, positive to port")
    free_surface_correction: Correction | None = entry("Free-surface correction")
    km: Position | None = entry("KM")
    gm: Position | None = entry("GM, corrected for free surfaces")
    gz: Annotated[Table[LeverRow], TableOf(_curve, spare_columns=True)] | None = entry(
        "GZ curve, corrected for free surfaces"
    )
    list: Heel | None = entry("List, positive to starboard")
    flooding_angle: AngleOrNone | None = entry("Flooding angle")
    deck_edge_angle: AngleOrNone | None = entry("Deck-edge immersion angle")
    safety_clearance: Height | None = entry("Height above the water of the lowest opening")
    windage_area: Area | None = entry("Lateral area above water")
    windage_lever: Size | None = entry("Windage lever, to the centre of the underwater area")
    deck_cargo: Annotated[Table[DeckCargo], TableOf(adds_up=True, or_none=True)] | None = entry("Windage of deck cargo")
    waterline_length: Size | None = entry("Waterline length")
    block_coefficient: Fraction | None = entry("Block coefficient")
    radii_of_gyration: Radii | None = entry("Radii of gyration")
    roll_damping: Fraction | None = entry("Roll damping, as a share of the critical")

    @model_validator(mode="after")
    def _one_lightship(self) -> Self:
        if self.lightship and any(map(is_lightship, self.weights or ())):
            raise EntryError(
                Text("the weights hold a lightship too, so it would count twice. Remove one."), "lightship"
            )
        return self


class Entries(Section):
    """What this subject adds to the top level of a record."""

    lightship: Weights | None = entry("Lightship of every condition")
    conditions: Annotated[tuple[Condition, ...], UNIQUE_NAMES] = entry("Loading condition", ())


def shared_lightship(contents: Contents) -> Table[Weight] | None:
    """The lightship at the top of the record, which is part of every condition that has weights or fillings."""
    return getattr(contents, "lightship", None)
