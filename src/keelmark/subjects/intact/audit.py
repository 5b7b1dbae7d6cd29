"""Compares a condition's declared figures with ours. Rule files see these facts as `condition.audit_...`."""

import math
from functools import cached_property
from itertools import pairwise
from typing import Any

from keelmark.core import units
from keelmark.core.translation import Text, join
from keelmark.core.unknowns import NOTHING, Span, Unknown, missing
from keelmark.facts.base import Extension
from keelmark.facts.comparisons import Comparison, Pair, comparison
from keelmark.facts.curves import Curve, area, lever
from keelmark.facts.fact import Fact, declared_facts, fact, on_side
from keelmark.facts.lazy import UnavailableError, require, require_without_fallback
from keelmark.facts.tabulated_curves import declared_curves
from keelmark.formula.types import YES_OR_NO
from keelmark.subjects.booklet.section import Booklet
from keelmark.subjects.geometry.section import Geometry
from keelmark.subjects.intact.facts import ConditionFacts
from keelmark.subjects.vessel.facts import VesselFacts

_AREAS = [math.radians(heel) for heel in (0, 30, 40)]


def _audit(name: str) -> Fact[Comparison]:
    about = declared_facts(ConditionFacts)[name].about

    def compare(audit: "ConditionAudit") -> Comparison:
        declared = audit.auditable(name)
        sides = audit.subject.sides() if about.sided else [None]
        found = [audit.recomputed(name, side) for side in sides]
        # Nothing that floods is as good as flooding only upside down.
        ours = require_without_fallback(*(value.why if isinstance(value, Span) else value for value in found))
        theirs, *own = (math.pi if value is NOTHING else value for value in (declared, *ours))
        return Comparison([Pair(theirs, min(own))], about.unit.symbol, more_counts=name.startswith("windage"))

    title = Text("Declared against ours: {title}", title=about.title)
    return comparison(about.unit.symbol, title)(compare)


class ConditionAudit(Extension[ConditionFacts]):
    """Each declared figure of a condition beside the one that the rest of the record gives."""

    extends = ConditionFacts

    audit_displacement = _audit("displacement")
    audit_vcg = _audit("vcg")
    audit_lcg = _audit("lcg")
    audit_tcg = _audit("tcg")
    audit_free_surface_correction = _audit("free_surface_correction")
    audit_draught = _audit("draught")
    audit_trim = _audit("trim")
    audit_km = _audit("km")
    audit_gm = _audit("gm")
    audit_list = _audit("list")
    audit_flooding_angle = _audit("flooding_angle")
    audit_deck_edge_angle = _audit("deck_edge_angle")
    audit_windage_area = _audit("windage_area")
    audit_windage_lever = _audit("windage_lever")

    @cached_property
    def _auditable(self) -> set[str]:
        """The declared figures for which the record has a better source. This computes nothing."""
        section, geometry, booklet = self.subject.section, self.dossier.find(Geometry), self.dossier.find(Booklet)
        weights = section.weights

        def tabulated(table: str, column: str) -> bool:
            return bool(booklet and getattr(booklet, table) and getattr(booklet, table).has(column))

        hull = geometry.hull if geometry else None
        sources: dict[str, object] = {
            "displacement": weights,
            **{column: weights and weights.has(column) for column in ("vcg", "lcg", "tcg")},
            "free_surface_correction": (weights and weights.has("free_surface_moment")) or section.fillings,
            "draught": hull or tabulated("hydrostatics", "draught"),
            "trim": hull or (tabulated("hydrostatics", "lcb") and (weights or section.lcg is not None)),
            "km": hull or tabulated("hydrostatics", "km"),
            "gm": hull or tabulated("hydrostatics", "km") or (section.km and (weights or section.vcg)),
            **dict.fromkeys(("gz", "list"), hull or tabulated("cross_curves", "kn")),
            "flooding_angle": (geometry and hull and geometry.openings is not None)
            or tabulated("angles", "flooding_angle"),
            "deck_edge_angle": (geometry and geometry.deck_edge) or tabulated("angles", "deck_edge_angle"),
            **dict.fromkeys(
                ("windage_area", "windage_lever"),
                (geometry and geometry.windage_profile) or tabulated("windage", "area"),
            ),
        }
        return {name for name, source in sources.items() if source and getattr(section, name) is not None}

    @property
    def has_audit(self) -> bool:
        """Whether any declared figure of this condition can be recomputed."""
        return bool(self._auditable)

    def auditable(self, name: str) -> Any:
        """A declared figure. The comparison ends as unknown if the record has no better source for it."""
        if name not in self._auditable:
            raise UnavailableError(self.subject.missing(name))
        return getattr(self.subject.section, name)

    def recomputed(self, name: str, side: str | None = None) -> Any:
        """What the record gives without this declared figure."""
        self.subject.read(name, side)
        if self.subject.origin(name) != "declared":
            return self.subject.read(name, side)
        section = self.subject.section.model_copy(update={name: None})
        return ConditionFacts(self.dossier.copy_without_notes(), section, self.subject.keys).read(name, side)

    def both_curves(self) -> tuple[Curve, list[tuple[float, float]]]:
        """Our own curve, and the declared points.

        A declared curve of a listed ship is taken to be for its low side, unless it starts with a positive lever.
        It may have a constant correction or the liquid's real shift, so the nearer of our two curves is taken.
        """
        table = self.auditable("gz")
        points = [(row.heel, row.gz) for row in table]
        starts_high = dict(points).get(0.0, 0.0) > 0
        side = "starboard" if starts_high else self.subject.sides()[0]
        curves = require_without_fallback(self.recomputed("gz_uncut", side))
        if self.subject.shifting:
            curves += require_without_fallback(on_side(self.subject.levers(shifted=False), side))

        def distance(curve: Curve) -> float:
            return sum(abs(gz - curve.spline(heel)) for heel, gz in points if curve.start <= heel <= curve.end)

        return min(curves, key=distance), points

    @comparison("m", "Declared against ours: GZ at each heel")
    def audit_gz(self) -> Comparison | Unknown:
        """At each declared heel that our curve covers."""
        curve, points = self.both_curves()
        pairs = [
            Pair(gz, require(lever(curve, heel)), units.show(heel, "deg"))
            for heel, gz in points
            if curve.covers(heel, heel)
        ]
        return Comparison(pairs, "m") if pairs else curve.beyond

    @comparison(
        "m.rad",
        "Declared against ours: areas to 30° and 40°",
    )
    def audit_areas(self) -> Comparison | Unknown:
        """Over each of the usual ranges that both curves cover."""
        ours, points = self.both_curves()
        try:
            theirs = require(
                on_side(declared_curves([h for h, _ in points], [gz for _, gz in points], 0.0, "gz"), None)
            )
        except UnavailableError:  # too coarse to have areas of its own; its levers are still compared
            return missing()
        pairs = [
            Pair(
                require(area(theirs, a, b)),
                require(area(ours, a, b)),
                join("–", [units.show(a, "deg"), units.show(b, "deg")]),
            )
            for a, b in [*pairwise(_AREAS), (_AREAS[0], _AREAS[-1])]
            if theirs.covers(a, b) and ours.covers(a, b)
        ]
        return Comparison(pairs, "m.rad") if pairs else missing()


class AuditScope(Extension[VesselFacts]):
    """Tells a rule set whether there is anything to audit."""

    extends = VesselFacts

    @fact(YES_OR_NO, "Whether anything is both declared and recomputable")
    def has_audit(self) -> bool:
        """True for a booklet beside a hull, and for a condition with a figure that can be recomputed."""
        booklet, geometry = self.dossier.find(Booklet), self.dossier.find(Geometry)
        tables = booklet and (booklet.hydrostatics or booklet.cross_curves or booklet.angles or booklet.windage)
        return bool(tables and geometry and geometry.hull) or any(
            c.shared(ConditionAudit).has_audit for c in self.dossier.subjects(ConditionFacts)
        )
