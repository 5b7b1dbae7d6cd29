"""A condition's declared figures against our own. What is not both declared and recomputable is unknown."""

import math
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise
from typing import Any

from keelmark.core import units
from keelmark.core.translation import Text, join
from keelmark.core.unknowns import NOTHING, Span, Unknown, missing
from keelmark.facts.base import Allowance, Fact, UnavailableError, declared_facts, insist, known, on_side
from keelmark.facts.comparisons import Comparison, Pair, comparison
from keelmark.facts.curves import Curve, area, lever
from keelmark.facts.exhibits import Axis, Chart, Exhibit, Series
from keelmark.facts.tabulated_curves import declared_curves
from keelmark.subjects.intact.allowances import bilge_allowances, table_allowances
from keelmark.subjects.intact.facts import StabilityFacts

_AREAS = [math.radians(heel) for heel in (0, 30, 40)]


def _audit(name: str) -> Fact[Comparison]:
    about = declared_facts(StabilityFacts)[name].about

    def compare(condition: "ConditionFacts") -> Comparison:
        declared = condition.auditable(name)
        sides = condition.sides() if about.sided else [None]
        found = [condition.recomputed(name, side) for side in sides]
        # Nothing that floods is as good as flooding only upside down.
        ours = insist(*(value.why if isinstance(value, Span) else value for value in found))
        theirs, *own = (math.pi if value is NOTHING else value for value in (declared, *ours))
        return Comparison([Pair(theirs, min(own))], about.unit.symbol, more_counts=name.startswith("windage"))

    title = Text("Declared against ours: {title}", "Opgegeven tegen herberekend: {title}").fill(title=about.title)
    return comparison(about.unit.symbol, title, title.nl)(compare)


class ConditionFacts(StabilityFacts):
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
    def allowances(self) -> Sequence[Allowance]:
        return [*table_allowances(self), *bilge_allowances(self)]

    @cached_property
    def _auditable(self) -> set[str]:
        """The declared figures for which the record has a better source. This computes nothing."""
        contents, weights = self.dossier.contents, self.section.weights
        geometry, booklet = contents.geometry, contents.booklet

        def tabulated(table: str, column: str) -> bool:
            return bool(booklet and getattr(booklet, table) and getattr(booklet, table).has(column))

        hull = geometry.hull if geometry else None
        sources: dict[str, object] = {
            "displacement": weights,
            **{column: weights and weights.has(column) for column in ("vcg", "lcg", "tcg")},
            "free_surface_correction": (weights and weights.has("free_surface_moment")) or self.section.fillings,
            "draught": hull or tabulated("hydrostatics", "draught"),
            "trim": hull or (tabulated("hydrostatics", "lcb") and (weights or self.section.lcg is not None)),
            "km": hull or tabulated("hydrostatics", "km"),
            "gm": hull or tabulated("hydrostatics", "km") or (self.section.km and (weights or self.section.vcg)),
            **dict.fromkeys(("gz", "list"), hull or tabulated("cross_curves", "kn")),
            "flooding_angle": (geometry and hull and geometry.openings is not None)
            or tabulated("angles", "flooding_angle"),
            "deck_edge_angle": (geometry and geometry.deck_edge) or tabulated("angles", "deck_edge_angle"),
            **dict.fromkeys(
                ("windage_area", "windage_lever"),
                (geometry and geometry.windage_profile) or tabulated("windage", "area"),
            ),
        }
        return {name for name, source in sources.items() if source and getattr(self.section, name) is not None}

    @property
    def has_audit(self) -> bool:
        return bool(self._auditable)

    def auditable(self, name: str) -> Any:
        if name not in self._auditable:
            raise UnavailableError(self.missing(name))
        return getattr(self.section, name)

    def recomputed(self, name: str, side: str | None = None) -> Any:
        """What the record gives without this declared figure."""
        self.read(name, side)
        if self.origin(name) != "declared":
            return self.read(name, side)
        section = self.section.model_copy(update={name: None})
        return StabilityFacts(self.dossier.scratch(), section, self.keys).read(name, side)

    def _both_curves(self) -> tuple[Curve, list[tuple[float, float]]]:
        """A declared curve of a listed ship is taken to be for its low side, unless it starts with a positive lever."""
        table = self.auditable("gz")
        points = [(row.heel, row.gz) for row in table]
        starts_high = dict(points).get(0.0, 0.0) > 0
        (curve,) = insist(self.recomputed("gz_uncut", "starboard" if starts_high else self.sides()[0]))
        return curve, points

    @comparison("m", "Declared against ours: GZ at each heel", "Opgegeven tegen herberekend: GZ bij elke helling")
    def audit_gz(self) -> Comparison | Unknown:
        curve, points = self._both_curves()
        pairs = [
            Pair(gz, known(lever(curve, heel)), units.show(heel, "deg"))
            for heel, gz in points
            if curve.covers(heel, heel)
        ]
        return Comparison(pairs, "m") if pairs else curve.beyond

    @comparison(
        "m.rad",
        "Declared against ours: areas to 30° and 40°",
        "Opgegeven tegen herberekend: oppervlakken tot 30° en 40°",
    )
    def audit_areas(self) -> Comparison | Unknown:
        ours, points = self._both_curves()
        try:
            theirs = known(on_side(declared_curves([h for h, _ in points], [gz for _, gz in points], 0.0, "gz"), None))
        except UnavailableError:  # too coarse to have areas of its own; its levers are still compared
            return missing()
        pairs = [
            Pair(
                known(area(theirs, a, b)),
                known(area(ours, a, b)),
                join("–", [units.show(a, "deg"), units.show(b, "deg")]),
            )
            for a, b in [*pairwise(_AREAS), (_AREAS[0], _AREAS[-1])]
            if theirs.covers(a, b) and ours.covers(a, b)
        ]
        return Comparison(pairs, "m.rad") if pairs else missing()

    def exhibits(self) -> Sequence[Exhibit]:
        if isinstance(self.audit_gz, Unknown):
            return super().exhibits()
        curve, points = self._both_curves()
        first, last = max(curve.start, points[0][0]), min(curve.end, points[-1][0])
        ours = [(heel, curve.spline(heel)) for heel in (first + (last - first) * step / 90 for step in range(91))]
        overlay = Chart(
            Text("The declared curve against ours", "De opgegeven kromme tegen de herberekende"),
            Axis(Text("Heel", "Helling"), "deg"),
            Axis(Text("GZ"), "m"),
            [Series(Text("recomputed", "herberekend"), ours), Series(Text("declared", "opgegeven"), points, "dots")],
        )
        return [*super().exhibits(), overlay]
