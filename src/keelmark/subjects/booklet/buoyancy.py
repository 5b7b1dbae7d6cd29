"""The base of the subjects that lie in the water: its density, and what the ship displaces at measured draughts."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from keelmark.core.translation import Text
from keelmark.core.units import SEA_WATER
from keelmark.core.unknowns import Unknown, missing, obstacle
from keelmark.facts.base import Facts, S
from keelmark.facts.fact import fact
from keelmark.facts.lazy import UnavailableError, attempt, require
from keelmark.subjects.booklet.section import Booklet, HydrostaticRow
from keelmark.subjects.booklet.tables import COARSE_ROWS, BookletTable, Entry
from keelmark.subjects.geometry.facts import HullShape
from keelmark.subjects.geometry.section import Geometry


class Buoyancy(NamedTuple):
    """What the ship displaces at measured draughts, in SI units.

    `trim_off_tables` is how far the trim lies from that of the hydrostatics; nothing where they allow for it.

    `entries` has the rows of the hydrostatics that were used, and is empty for a hull.
    """

    displacement: float
    lcb: float | Unknown
    km: float | Unknown
    trim_off_tables: float
    kb: float = 0.0
    slope: float = 0.0
    entries: Mapping[str, Entry[Any]] = {}

    def lcg_at(self, vcg: float) -> float:
        """The LCG (m) at which G lies plumb above B. Tables are used as the trade does, without the slope."""
        return require(self.lcb) - (vcg - self.kb) * self.slope


class AfloatFacts(Facts[S]):
    """The base of every subject that lies in the water."""

    is_afloat = True

    @fact("t/m3", "Water density")
    def water_density(self) -> float:
        """As stated, or else that of sea water, with a note."""
        stated = self.given("water_density")
        return (
            stated
            if isinstance(stated, float)
            else self.assumed(
                SEA_WATER,
                Text("No water density is stated; 1.025 t/m³ is assumed."),
            )
        )

    def table_density(self) -> float:
        """The density of the booklet's tables, in kg/m³: as stated, or else that of sea water, with a note."""
        booklet = self.dossier.find(Booklet)
        return (booklet and booklet.water_density) or self.assumed(
            SEA_WATER,
            Text("The booklet states no water density; its tables are taken to be for 1.025 t/m³."),
        )

    def _from_hull(self, draught: float, trim: float) -> Buoyancy:
        shape = HullShape(self.dossier, self.note)
        upright = shape.at_draughts(np.array([draught]), np.array([trim]))
        if not upright.area[0] > 0:
            raise UnavailableError(
                obstacle("{row}: the waterline does not meet the hull. Check the draughts.", row=self.line)
            )
        (lcb, _, kb), displacement = (
            upright.buoyancy[0].tolist(),
            float(upright.volume[0]) * require(self.water_density),
        )
        return Buoyancy(displacement, lcb, float(upright.km[0]), 0.0, kb, trim / shape.length)

    def buoyancy_at(self, draught: float, trim: float, *, about_lcf: bool) -> Buoyancy:
        """What the ship displaces at a draught amidships and a trim, in metres: by the hull, or else by the booklet.

        With `about_lcf`, a level table is read at the draught of the centre of flotation.
        """
        booklet, geometry = self.dossier.find(Booklet), self.dossier.find(Geometry)
        if geometry and geometry.hull:
            return self._from_hull(draught, trim)
        if booklet is None or booklet.hydrostatics is None:
            raise UnavailableError(self.dossier.missing("booklet", "hydrostatics"))
        table = BookletTable("hydrostatics", booklet.hydrostatics, COARSE_ROWS)
        off_tables = trim - table.trims[0] if len(table.trims) == 1 else 0.0
        try:
            entry = table.at("draught", draught, lambda: trim)
            for _ in range(5 if about_lcf and off_tables else 0):  # the centre itself hardly moves with the draught
                lcf, length = require(entry["lcf"], self.vessel("length"))
                entry = table.at("draught", draught + off_tables * (lcf / length - 0.5), lambda: trim)
        except UnavailableError as error:
            if not error.unknown.obstacles:
                raise
            raise UnavailableError(obstacle("{row}: {why}", row=self.line, why=error.unknown.reason)) from None
        tabulated = require(entry["displacement"])

        def lcb() -> float:
            level, mtc = require(entry["lcb"], entry["mtc"] if off_tables else 0.0)
            return level + off_tables * mtc / tabulated

        if tabulated <= 0:
            raise UnavailableError(missing(f"{self.line}: draught > 0"))
        displacement = tabulated * require(self.water_density) / self.table_density()
        return Buoyancy(displacement, attempt(lcb), entry["km"], abs(off_tables), entries={"hydrostatics": entry})

    def table_entries(self) -> Mapping[str, Entry[Any]]:
        """The rows of each booklet table that this subject's figures come from, by the table's key."""
        raise NotImplementedError

    def hydrostatic_entry(self) -> Entry[HydrostaticRow] | None:
        """The rows of the booklet's hydrostatics that this subject's figures come from, if any."""
        return self.table_entries().get("hydrostatics")

    def assumptions(self) -> Sequence[Text]:
        """The water, where the record leaves it open and Keelmark floats the ship in it."""
        geometry, booklet = self.dossier.find(Geometry), self.dossier.find(Booklet)
        has_hull, stated = bool(geometry and geometry.hull), self.given("water_density")
        if not (has_hull or booklet):
            return []
        if isinstance(stated, Unknown):
            return [Text("in sea water")]
        has_masses = booklet and booklet.model_fields_set != {"bonjean"}
        if booklet and has_masses and not (has_hull or booklet.water_density) and abs(stated - SEA_WATER) > 1:
            return [Text("with booklet tables that are for sea water")]
        return []
