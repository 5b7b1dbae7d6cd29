"""How a loading condition floats, and its stability. The hull outranks tables, and tables declared values."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

from keelmark.core.spline import Spline
from keelmark.core.translation import Text, in_context
from keelmark.core.units import show
from keelmark.core.unknowns import NOTHING, Nothing, Unknown, missing, obstacle
from keelmark.facts import curves
from keelmark.facts.base import Dossier
from keelmark.facts.curves import Curve
from keelmark.facts.fact import BySide, fact, on_side
from keelmark.facts.lazy import attempt, lazy, require, require_without_fallback
from keelmark.facts.sections import same_name
from keelmark.formula.arithmetic import Number, calculate
from keelmark.formula.types import CURVE
from keelmark.reading.tree import Key
from keelmark.subjects.booklet.section import Booklet
from keelmark.subjects.booklet.tables import Entry
from keelmark.subjects.geometry.section import Geometry, points_of
from keelmark.subjects.intact import assumptions, physics
from keelmark.subjects.intact.sources import Sources
from keelmark.subjects.loading.facts import LoadingFacts
from keelmark.subjects.loading.section import Condition
from keelmark.subjects.loading.slack_ballast import further_moment

Angle = float | Nothing
_ROUNDED_ANGLE, _ROUNDED_HEIGHT = math.radians(0.05), 0.011


class WhatIf(NamedTuple):
    """How a what-if copy differs from the condition in the record. Lengths are in metres."""

    rise: float = 0.0  # of G
    loss: float = 0.0  # by which KM, and so GM and the levers, may have been overstated
    angles: Mapping[str, float] = {}  # flooding and deck-edge angles in place of its own
    early_peak: bool = False  # the curve's peak is taken at the least heel that its rows allow
    # For a copy that has no tanks of its own: the moments of liquid that shifts, and that of slack ballast.
    shifting: Spline | None = None
    slack_ballast: float | Unknown | None = None
    with_liquids: bool = True  # whether the tanks still hold what they do in the record


_AS_RECORDED = WhatIf()


class ConditionFacts(LoadingFacts):
    """A loading condition as rule files see it. A what-if copy may use the `sources` of its original."""

    summary = {
        "displacement": Text("displacement"),
        "draught": Text("draught"),
        "trim": Text("trim"),
        "list": Text("list"),
        "fluid_vcg": Text("fluid KG"),
    }

    def __init__(
        self,
        dossier: Dossier,
        section: Condition,
        keys: tuple[Key, ...],
        what_if: WhatIf = _AS_RECORDED,
        sources: Sources | None = None,
    ) -> None:
        super().__init__(dossier, section, keys, what_if.rise, sources.condition.totals if sources else None)
        self.what_if, self.sources = what_if, sources or Sources(self)
        self.hull, self.booklet = self.sources.hull, self.sources.booklet

    def supposing(self, what_if: WhatIf, dossier: Dossier | None = None) -> "ConditionFacts":
        """A copy with these changes, which floats at the same waterline. It works all its facts out anew."""
        dossier = dossier or self.dossier.copy_without_notes()
        return ConditionFacts(dossier, self.section, self.keys, what_if, self.sources)

    def _best(self, name: str, geometry: Callable[[], Any], table: str, column: str) -> float | Unknown:
        return self.first_source(
            name,
            geometry=geometry,
            booklet=lambda: self.booklet.column(table, column),
            declared=lambda: self.given(name),
        )

    @fact("m", "Draught amidships", figure=True)
    def draught(self) -> float | Unknown:
        """By the hull, or else the booklet, or else as declared."""
        return self.first_source(
            "draught",
            geometry=lambda: require(self.hull.shape).checked_draught(self.hull.waterline_height),
            booklet=lambda: self.booklet.draught,
            declared=lambda: self.given("draught"),
        )

    @fact("m", "Trim, fore minus aft", figure=True)
    def trim(self) -> float | Unknown:
        """By the hull, or else the booklet, or else as declared."""
        return self.first_source(
            "trim",
            geometry=lambda: self.hull.trim,
            booklet=lambda: self.booklet.trim,
            declared=lambda: self.given("trim"),
        )

    def _end_draught(self, name: str, sign: int) -> float:
        draught, trim = require(self.draught, self.trim)
        self.origins[name] = self.origins["trim"]
        return draught + sign * trim / 2

    @fact("m", "Draught aft", figure=True)
    def draught_aft(self) -> float:
        """The draught amidships less half the trim."""
        return self._end_draught("draught_aft", -1)

    @fact("m", "Draught fore", figure=True)
    def draught_fore(self) -> float:
        """The draught amidships plus half the trim."""
        return self._end_draught("draught_fore", +1)

    @fact("m", "Waterline length")
    def waterline_length(self) -> float | Unknown:
        """By the hull, the booklet or as declared. Without any, the vessel's length stands in, with a note."""
        length = self._best("waterline_length", lambda: self.hull.waterline_length, "hydrostatics", "waterline_length")
        if not isinstance(length, Unknown) or not length.allows_fallback:
            return length
        stand_in: float = require(self.vessel("length"))
        self.note(
            "No waterline length is stated; the vessel's length of {length} stands in for it.",
            length=show(stand_in, "m", 6),
        )
        return stand_in

    @fact("", "Block coefficient")
    def block_coefficient(self) -> float | Unknown:
        """From the volume and the dimensions. A declared one is used only where those are missing."""

        def from_dimensions() -> float:
            return physics.block_coefficient(
                *require(self.volume, self.waterline_length, self.vessel("breadth"), self.draught)
            )

        if self.section.block_coefficient is None:
            return from_dimensions()
        return self.first_source(
            "block_coefficient", computed=from_dimensions, declared=lambda: self.given("block_coefficient")
        )

    @fact("m", "KM", figure=True)
    def km(self) -> float | Unknown:
        """By the hull, or else the booklet, or else as declared."""
        return require(self._best("km", lambda: self.hull.km, "hydrostatics", "km")) - self.what_if.loss

    @fact("m", "GM, corrected for free surfaces", figure=True)
    def gm(self) -> float | Unknown:
        """KM less the fluid KG, or else as declared."""

        def declared() -> float:
            return float(require(self.given("gm"))) - self.what_if.rise - self.what_if.loss

        def from_km() -> float:
            km, vcg = require(self.km, self.fluid_vcg)
            # Between two declared figures neither outranks the other, so the less favourable one counts.
            if self.origins["km"] == "declared" and self.section.gm is not None:
                return min(km - vcg, declared())
            return km - vcg

        gm = self.first_source("gm", computed=from_km, declared=declared)
        if self.origins.get("gm") == "computed":
            self.origins["gm"] = self.origins["km"]
        return gm

    @fact("m", "Approved least GM", figure=True)
    def least_gm(self) -> float:
        """The strictest of the booklet's limits. A greatest KG counts as the GM that it leaves."""

        def as_gm(column: str, limit: float) -> float:
            return limit if column == "least_gm" else sum(require(self.gm, self.fluid_vcg)) - limit

        least = max(as_gm(*limit) for limit in self.booklet.limits())
        self.origins["least_gm"] = "booklet"
        return least

    def bare_windage(self, column: str) -> float | Unknown:
        """The `area` or the `lever` by the profile, or else by the booklet."""
        bare: float | Unknown = attempt(lambda: getattr(require(self.sources.windage), column))
        if isinstance(bare, Unknown) and bare.allows_fallback:
            return attempt(lambda: self.booklet.column("windage", column))
        return bare

    def laden_windage(self, column: str) -> float | Unknown:
        """As `bare_windage`, with the deck cargo. Where there is only a declared windage, it is added to that."""
        if not (cargo := self.section.deck_cargo):
            return self.bare_windage(column)
        bare = {each: self.bare_windage(each) for each in ("area", "lever")}
        area, lever, draught = require_without_fallback(
            *(
                self.given(f"windage_{each}") if isinstance(found, Unknown) and found.allows_fallback else found
                for each, found in bare.items()
            ),
            self.draught,
        )
        profile, entry = self.sources.windage, self.booklet.entries.get("windage")
        under = entry["underwater_centre_height"] if entry else None
        under = under if isinstance(profile, Unknown) else draught + profile.height - profile.lever
        under = under if isinstance(under, float) else draught / 2
        parts = [(area, lever), *((each.area, each.centre_height - under) for each in cargo)]
        return physics.common_lever(parts) if column == "lever" else float(sum(area for area, _ in parts))

    def _greater_windage(self, name: str, column: str) -> float | Unknown:
        """A profile or a table is that of the bare ship. A condition that declares more has cargo on deck."""
        declared, bare = getattr(self.section, name), self.laden_windage(column)
        if declared is not None and isinstance(bare, float) and declared > bare:
            self.origins[name] = "declared"
            return float(declared)
        if self.section.deck_cargo:
            self.origins[name] = "computed"
            return bare
        return self._best(name, lambda: getattr(require(self.sources.windage), column), "windage", column)

    @fact("m2", "Lateral area above water", figure=True)
    def windage_area(self) -> float | Unknown:
        """By the profile or the booklet, with any deck cargo. A greater declared area counts instead."""
        return self._greater_windage("windage_area", "area")

    @fact("m", in_context("condition", "Windage lever"), figure=True)
    def windage_lever(self) -> float | Unknown:
        """By the profile or the booklet, with any deck cargo. A greater declared lever counts instead."""
        return self._greater_windage("windage_lever", "lever")

    @fact("m", "Height of the lateral area's centre above water")
    def windage_height(self) -> float:
        """The windage lever, less its part under water."""
        if not isinstance(profile := self.sources.windage, Unknown):
            return profile.height + require(self.windage_lever) - profile.lever
        lever, draught = require(self.windage_lever, self.draught)
        return lever - draught / 2

    @fact("m", "That centre from the aft perpendicular; amidships without a profile")
    def windage_x(self) -> float:
        """The ice on the sides is placed here."""
        profile = self.sources.windage
        return float(require(self.vessel("length")) / 2) if isinstance(profile, Unknown) else profile.x

    def _limiting_angle(self, name: str) -> BySide[Angle]:
        if name in self.what_if.angles:
            return BySide(self.what_if.angles[name], self.what_if.angles[name])
        declared, shape = getattr(self.section, name), self.hull.shape
        points = shape if isinstance(shape, Unknown) else shape.limiting_points(name)
        if not isinstance(points, Unknown) and (len(points) or not isinstance(declared, float)):
            angles = self.hull.angles(points)
            ours = _lesser(require(angles.starboard), require(angles.port))
            if isinstance(declared, float) and _lesser(ours, declared + _ROUNDED_ANGLE) != ours:
                # The submitter knows of an opening that the geometry lacks, or one of its points has slipped.
                self.origins[name] = "declared"
                return BySide(declared, declared)
            self.origins[name] = "geometry"
            self.note_replaced(name, ours)
            return angles
        tabulated = attempt(lambda: self.booklet.column("angles", name))
        if isinstance(declared, float) and isinstance(tabulated, float) and declared < tabulated:
            # The submitter knows of an opening that the table does not.
            self.origins[name], angle = "declared", declared
        else:
            wanted = points if isinstance(points, Unknown) and not isinstance(shape, Unknown) else missing()
            angle = require(self._best(name, lambda: wanted, "angles", name))
        if isinstance(shape, Unknown) or name != "flooding_angle" or (sheer := shape.open_sheer) is None:
            return BySide(angle, angle)
        over_the_side = self.hull.angles(sheer)
        return BySide.each(lambda side: _lesser(angle, require(on_side(over_the_side, side))))

    @fact("deg", "Flooding angle", figure=True, sided=True)
    def flooding_angle(self) -> BySide[Angle]:
        """By the openings on the hull, or else the booklet. A smaller declared angle counts instead.

        So does the angle at which an opening at the side would dip, if it has the declared `safety_clearance`.
        """
        angles = self._limiting_angle("flooding_angle")
        if (clearance := self.unlisted_clearance) is None:
            return angles
        at_the_side = math.atan(2 * clearance / require_without_fallback(self.vessel("breadth"))[0])
        return angles.changed(lambda angle: _lesser(angle, at_the_side))

    @cached_property
    def unlisted_clearance(self) -> float | None:
        """The declared `safety_clearance`, unless an opening on the hull is as low and so accounts for it."""
        declared, shape = self.section.safety_clearance, self.hull.shape
        if declared is None or isinstance(shape, Unknown):
            return declared
        points = shape.limiting_points("clearance")
        if isinstance(points, Unknown) or not len(points):
            return declared
        return None if require(self.hull.heeling).height(points, 0.0) <= declared + _ROUNDED_HEIGHT else declared

    @fact("deg", "Heel at which the first weathertight opening dips", sided=True)
    def weathertight_angle(self) -> BySide[Angle]:
        """None unless the geometry has openings with that closure."""
        geometry = self.dossier.find(Geometry)
        rows = [row for row in (geometry and geometry.openings) or () if row.closure == "weathertight"]
        return self.hull.angles(points_of(rows, mirrored=False)) if rows else BySide(NOTHING, NOTHING)

    @fact("deg", "Deck-edge immersion angle", figure=True, sided=True)
    def deck_edge_angle(self) -> BySide[Angle]:
        """By the deck edge on the hull, or else the booklet. A smaller declared angle counts instead."""
        return self._limiting_angle("deck_edge_angle")

    def levers(self, *, shifted: bool) -> BySide[Curve] | Unknown:
        """By the hull, or else the cross curves, or else as declared. Unless `shifted`, the correction is constant."""
        found = self.first_source(
            "gz_uncut",
            geometry=lambda: self.hull.curves,
            booklet=lambda: self.booklet.curves,
            declared=lambda: self.sources.declared_curves,
        )
        if isinstance(found, Unknown):
            return found
        if shifted and self.origins["gz_uncut"] != "declared" and (moments := self.shifting):
            found = self.sources.shifted(found, moments)
            self.note("The GZ curve has the real shift of the liquid in each slack tank whose shape is known.")
        if rise := self.rise - self.sources.condition.rise + self.what_if.loss:
            found = self.sources.lowered(found, rise)
        return found.changed(lambda curve: replace(curve, early_peak=True)) if self.what_if.early_peak else found

    @property
    def shifting(self) -> Spline | None:
        """What the real shift of the liquids adds to the righting moment, in kg·m."""
        return self.what_if.shifting or self.totals.shifting

    @lazy
    def slack_ballast_moment(self) -> float | Unknown:
        """What a tanker's rules add to the free-surface moments, in kg·m."""
        if self.what_if.slack_ballast is not None:
            return self.what_if.slack_ballast
        return further_moment(self, self.totals.loads)

    @fact("m", "More correction if every surface counts upright, and every ballast tank is slack")
    def slack_ballast_correction(self) -> float:
        """A ballast tank counts with its greatest surface, also if it is empty or full."""
        moment, displacement = require_without_fallback(self.slack_ballast_moment, self.displacement)
        return float(moment / displacement)

    def _cut(self, levers: BySide[Curve] | Unknown) -> BySide[Curve]:
        def cut(side: str) -> Curve:
            curve, flooding = require(on_side(levers, side), on_side(self.flooding_angle, side))
            return curve.cut_at(flooding)

        return BySide.each(cut)

    @fact(CURVE, "GZ curve, whatever floods", sided=True)
    def gz_uncut(self) -> BySide[Curve] | Unknown:
        """Liquid really shifts in it, where the tank's shape is known."""
        return self.levers(shifted=True)

    @fact(CURVE, "GZ curve, cut at the flooding angle", sided=True)
    def gz(self) -> BySide[Curve]:
        """Past the flooding angle, the lever counts as zero."""
        return self._cut(self.gz_uncut)

    @fact(CURVE, "That curve with a constant correction for all free surfaces", sided=True)
    def gz_constant_correction(self) -> BySide[Curve]:
        """GZ loses the free-surface correction times the sine of the heel."""
        return self._cut(self.levers(shifted=False))

    @fact("deg", "List or loll, towards the side assessed", sided=True)
    def equilibrium_angle(self) -> BySide[Number | Nothing]:
        """Where the curve rises through zero. It is negative if the ship leans the other way."""

        def towards(side: str) -> Number | Nothing | Unknown:
            curve = require(on_side(self.gz_uncut, side))
            if curve.spline(0.0) <= 0:
                return curves.equilibrium(curve)
            return _reversed(curves.equilibrium(require(on_side(self.gz_uncut, "port" if side != "port" else None))))

        return BySide.each(towards)

    @fact("deg", "List, positive to starboard", figure=True)
    def list(self) -> Number | Nothing | Unknown:
        """From the curve. Without one it follows from GM and TCG, with a note."""
        if not isinstance(self.gz_uncut, Unknown):
            self.origins["list"] = self.origins["gz_uncut"]
            return on_side(self.equilibrium_angle, "starboard")
        gm, tcg = require(self.gm, self.tcg)
        if gm <= 0:
            return obstacle("Without a GZ curve the loll is unknown.")
        if tcg:
            self.note("There is no GZ curve, so the list follows from GM alone; that holds for small angles only.")
        self.origins["list"] = self.origins["gm"]
        return physics.initial_list(tcg, gm)

    def table_entries(self) -> dict[str, Entry[Any]]:
        """The rows of each booklet table that this condition's figures come from."""
        if not self.dossier.find(Booklet):
            return {}
        for name in ("draught", "km", "gz_uncut", "flooding_angle", "deck_edge_angle", "windage_area", "windage_lever"):
            self.read(name)
        self.read("least_gm")
        return self.booklet.entries

    def assumptions(self) -> Sequence[Text]:
        """What the record leaves open about load, trim, list, slack tanks, openings and water."""
        geometry, section = self.dossier.find(Geometry), self.section
        curve_leans = section.gz is not None and any(row.gz for row in section.gz if row.heel == 0)
        dry = {name: self.read(name) is NOTHING for name in ("flooding_angle", "deck_edge_angle")}
        # A table has no `none`, so a booklet gives 180° for a ship that never floods.
        never = dry["flooding_angle"] or self.read("flooding_angle") == math.pi
        afloat = [
            (self.table_entries() and isinstance(self.trim, Unknown), self._tabulated_trim()),
            (not assumptions.states_every_tcg(self) and not curve_leans, self._no_list()),
        ]
        heeled = [
            (never and not (geometry and geometry.openings), Text("with no openings that can flood")),
            (
                dry["deck_edge_angle"] and self.origin("deck_edge_angle") == "declared",
                Text("with a deck edge that never goes under"),
            ),
            (self.booklet.is_off_its_limits, Text("with a limit curve that holds at this trim")),
        ]
        return [
            *assumptions.on_load(self),
            *(text for holds, text in afloat if holds),
            *assumptions.on_slack_tanks(self),
            *assumptions.on_tanks(self),
            *assumptions.on_uses(self),
            *assumptions.on_grain(self),
            *assumptions.on_points(self),
            *assumptions.on_closures(self),
            *assumptions.on_heights(self),
            *assumptions.on_deck_cargo(self),
            *assumptions.on_unread_limits(self),
            *(text for holds, text in heeled if holds),
            *super().assumptions(),
        ]

    def _tabulated_trim(self) -> Text:
        trim = next((row.trim for entry in self.booklet.entries.values() for row, _ in entry.rows if row.trim), None)
        if trim is None:
            return Text("on an even keel")
        return Text("at a trim of {trim}", trim=show(trim, "m"))

    def _no_list(self) -> Text:
        """Tanks and the inclining test may give a list of their own, but the weights are taken to add none."""
        weights = self.section.weights
        if weights and weights.has("tcg"):
            silent = ", ".join(dict.fromkeys(part.account.source for part in weights.parts if not part.has("tcg")))
            return Text("with the weights that have no TCG in {files} on the centre plane", files=silent)
        if isinstance(self.tcg, float) and abs(self.tcg) > 0.001:
            return Text("with the listed weights on the centre plane")
        return Text("upright")

    def sides(self) -> Sequence[str | None]:
        """Both sides if their curves or angles differ, the low side first. Otherwise just `[None]`."""
        sided = (self.gz_uncut, self.flooding_angle, self.weathertight_angle, self.deck_edge_angle)
        if all(isinstance(value, Unknown) or value.starboard == value.port for value in sided):
            return [None]
        curve = on_side(self.gz_uncut, "starboard")
        leans_to_port = isinstance(curve, Curve) and curve.spline(0.0) > 0
        return ["port", "starboard"] if leans_to_port else ["starboard", "port"]


def condition_named(dossier: Dossier, name: str) -> ConditionFacts:
    """The record's loading condition of this name."""
    return next(each for each in dossier.subjects(ConditionFacts) if same_name(each.name) == same_name(name))


def _reversed(angle: Number | Nothing | Unknown) -> Number | Nothing | Unknown:
    return angle if isinstance(angle, Nothing | Unknown) else calculate("-", 0.0, angle)


def _lesser(*angles: Angle) -> Angle:
    return min((angle for angle in angles if isinstance(angle, float)), default=NOTHING)
