"""What subjects that lie in the water share: its density, and what the ship displaces at measured draughts."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from keelmark.core.translation import Text
from keelmark.core.unknowns import Unknown, missing, obstacle
from keelmark.facts.base import Facts, S, UnavailableError, attempt, fact, known
from keelmark.subjects.booklet.section import HydrostaticRow
from keelmark.subjects.booklet.tables import COARSE_ROWS, BookletTable, Entry
from keelmark.subjects.geometry.facts import HullShape
from keelmark.subjects.intact import physics as flotation


class Buoyancy(NamedTuple):
    """`trim_off_tables` is how far the trim lies from that of the hydrostatics; nothing where they allow for it.

    `entry` has the rows of the hydrostatics that were used, and is None for a hull.
    """

    displacement: float
    lcb: float | Unknown
    km: float | Unknown
    trim_off_tables: float
    kb: float = 0.0
    slope: float = 0.0
    entry: Entry[HydrostaticRow] | None = None

    def lcg_at(self, vcg: float) -> float:
        """G lies plumb above B. Tables are used as the trade does, without the slope."""
        return known(self.lcb) - (vcg - self.kb) * self.slope


class AfloatFacts(Facts[S]):
    @fact("t/m3", "Water density", "Soortelijke massa water")
    def water_density(self) -> float:
        stated = self.given("water_density")
        return (
            stated
            if isinstance(stated, float)
            else self.assumed(
                flotation.SEA_WATER,
                "No water density is stated; 1.025 t/m³ is assumed.",
                "Er is geen soortelijke massa van het water opgegeven; 1,025 t/m³ is aangenomen.",
            )
        )

    def table_density(self) -> float:
        booklet = self.dossier.contents.booklet
        return (booklet and booklet.water_density) or self.assumed(
            flotation.SEA_WATER,
            "The booklet states no water density; its tables are taken to be for 1.025 t/m³.",
            "Het stabiliteitsboek noemt geen soortelijke massa; de tabellen zijn aangenomen voor 1,025 t/m³.",
        )

    def _from_hull(self, draught: float, trim: float) -> Buoyancy:
        shape = HullShape(self.dossier, self.note)
        upright = shape.at_draughts(np.array([draught]), np.array([trim]))
        if not upright.area[0] > 0:
            raise UnavailableError(
                obstacle(
                    "{row}: the waterline does not meet the hull. Check the draughts.",
                    "{row}: de waterlijn snijdt de romp niet. Controleer de diepgangen.",
                    row=self.line,
                )
            )
        (lcb, _, kb), displacement = upright.buoyancy[0].tolist(), float(upright.volume[0]) * known(self.water_density)
        return Buoyancy(displacement, lcb, float(upright.km[0]), 0.0, kb, trim / shape.length)

    def buoyancy_at(self, draught: float, trim: float, *, about_lcf: bool) -> Buoyancy:
        """`draught` is amidships. With `about_lcf`, a level table is read at the centre of flotation."""
        booklet, geometry = self.dossier.contents.booklet, self.dossier.contents.geometry
        if geometry and geometry.hull:
            return self._from_hull(draught, trim)
        if booklet is None or booklet.hydrostatics is None:
            raise UnavailableError(missing("booklet.hydrostatics"))
        table = BookletTable("hydrostatics", booklet.hydrostatics, COARSE_ROWS)
        off_tables = trim - table.trims[0] if len(table.trims) == 1 else 0.0
        try:
            entry = table.at("draught", draught, lambda: trim)
            for _ in range(5 if about_lcf and off_tables else 0):  # the centre itself hardly moves with the draught
                lcf, length = known(entry["lcf"], self.vessel("length"))
                entry = table.at("draught", draught + off_tables * (lcf / length - 0.5), lambda: trim)
        except UnavailableError as error:
            if not error.unknown.obstacles:
                raise
            raise UnavailableError(
                obstacle("{row}: {why}", "{row}: {why}", row=self.line, why=error.unknown.reason)
            ) from None
        tabulated = known(entry["displacement"])

        def lcb() -> float:
            level, mtc = known(entry["lcb"], entry["mtc"] if off_tables else 0.0)
            return level + off_tables * mtc / tabulated

        if tabulated <= 0:
            raise UnavailableError(missing(f"{self.line}: draught > 0"))
        displacement = tabulated * known(self.water_density) / self.table_density()
        return Buoyancy(displacement, attempt(lcb), entry["km"], abs(off_tables), entry=entry)

    def hydrostatic_entry(self) -> Entry[HydrostaticRow] | None:
        """The rows of the booklet's hydrostatics that this subject's figures come from, if any."""
        raise NotImplementedError

    def assumptions(self) -> Sequence[Text]:
        """The water, where the record leaves it open and Keelmark floats the ship in it."""
        geometry, booklet = self.dossier.contents.geometry, self.dossier.contents.booklet
        has_hull, stated = bool(geometry and geometry.hull), self.given("water_density")
        if not (has_hull or booklet):
            return []
        if isinstance(stated, Unknown):
            return [Text("in sea water", "in zeewater")]
        if booklet and not (has_hull or booklet.water_density) and abs(stated - flotation.SEA_WATER) > 1:
            return [Text("with booklet tables that are for sea water", "met tabellen die voor zeewater gelden")]
        return []
