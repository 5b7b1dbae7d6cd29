"""The facts of the vessel itself, which every rule set can use. Among them, its booklet held against its hull."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from keelmark.core import units
from keelmark.core.translation import Text, join
from keelmark.core.unknowns import Unknown, missing, obstacle
from keelmark.facts.base import Fact, Facts, UnavailableError, fact, known
from keelmark.facts.comparisons import Comparison, Pair, comparison
from keelmark.formula.types import YES_OR_NO
from keelmark.reading.rows import Table
from keelmark.subjects.booklet.hull_tables import HullTables
from keelmark.subjects.geometry.facts import HullShape
from keelmark.subjects.intact import physics as flotation
from keelmark.subjects.intact.audit import ConditionFacts
from keelmark.subjects.vessel.section import Vessel


def _audit(table: str, column: str, unit: str) -> Fact[Comparison]:
    def compare(vessel: "VesselFacts") -> Comparison | Unknown:
        pairs = list(vessel.booklet_pairs(table, column))
        for pair in pairs:
            if math.isnan(pair.ours):
                return obstacle(
                    "The hull does not float as at {row}. Check that row.",
                    "De romp drijft niet zoals op {row}. Controleer die regel.",
                    row=pair.where,
                )
        return Comparison(pairs, unit) if pairs else missing(f"booklet.{table}: {column}")

    title = f"booklet.{table}: {column}"
    return comparison(unit, f"Against the hull, {title}", f"Tegen de romp, {title}")(compare)


class VesselFacts(Facts[Vessel]):
    kind, model, listed_at = "vessel", Vessel, ("vessel",)
    title = Text("Vessel", "Schip")

    audit_displacement = _audit("hydrostatics", "displacement", "t")
    audit_tpc = _audit("hydrostatics", "tpc", "t/cm")
    audit_mtc = _audit("hydrostatics", "mtc", "t.m/cm")
    audit_lcb = _audit("hydrostatics", "lcb", "m")
    audit_lcf = _audit("hydrostatics", "lcf", "m")
    audit_kb = _audit("hydrostatics", "kb", "m")
    audit_km = _audit("hydrostatics", "km", "m")
    audit_kn = _audit("cross_curves", "kn", "m")
    audit_flooding_angle = _audit("angles", "flooding_angle", "deg")
    audit_deck_edge_angle = _audit("angles", "deck_edge_angle", "deg")
    audit_windage_area = _audit("windage", "area", "m2")
    audit_windage_lever = _audit("windage", "lever", "m")

    @property
    def name(self) -> str:
        return "vessel"

    @fact(
        YES_OR_NO,
        "Whether anything is both declared and recomputable",
        "Of iets zowel opgegeven als te herberekenen is",
    )
    def has_audit(self) -> bool:
        booklet, geometry = self.dossier.contents.booklet, self.dossier.contents.geometry
        tables = booklet and (booklet.hydrostatics or booklet.cross_curves or booklet.angles or booklet.windage)
        return bool(tables and geometry and geometry.hull) or any(
            c.has_audit for c in self.dossier.subjects(ConditionFacts)
        )

    def _recomputed(self, name: str, table: Table[Any]) -> HullTables:
        cache: dict[str, HullTables] = self.__dict__.setdefault("_tables", {})
        if name not in cache:
            assert self.dossier.contents.booklet
            shape, density = (
                HullShape(self.dossier, self.note),
                self.dossier.contents.booklet.water_density or flotation.SEA_WATER,
            )
            trims = np.array([row.trim or 0.0 for row in table])
            if name == "hydrostatics" or not table.has("displacement"):
                upright = shape.at_draughts(np.array(table.column("draught")), trims)
            else:
                upright = shape.at_volumes(
                    np.minimum(np.array(table.column("displacement")) / density, shape.solid.volume), trims
                )
            cache[name] = HullTables(self.dossier, shape, upright, trims, density)
        return cache[name]

    def booklet_pairs(self, name: str, column: str) -> Iterator[Pair]:
        """Rows in which the hull is dry are passed over."""
        table: Table[Any] | None = getattr(self.dossier.contents.booklet, name, None)
        if table is None or not table.has(column):
            return
        ours = self._recomputed(name, table)
        if name == "windage" and not ours.shape.geometry.windage_profile:
            raise UnavailableError(missing("geometry.windage_profile"))
        heels = sorted(table.rows[0].kn) if column == "kn" else []
        if heels:
            figures = ours.cross_curves(np.array(heels))
        else:
            figures = ours.angles(column) if name == "angles" else known(getattr(ours, name))[column]
        for row, place, volume, own in zip(
            table.rows, table.places, ours.upright.volume, figures.tolist(), strict=True
        ):
            where = f"{table.file or self.dossier.record.files[0].name}:{place.line}"
            if volume > 1e-9 * ours.shape.solid.volume and getattr(row, column) is not None:
                if heels:
                    yield from (
                        Pair(row.kn[h], kn, join(", ", [where, units.show(h, "deg")]))
                        for h, kn in zip(heels, own, strict=True)
                    )
                else:
                    yield Pair(getattr(row, column), own, where)
