"""One damage in one loading condition, as rule files see it."""

import builtins
import math
import os
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, Self

from keelmark.core import progress
from keelmark.core.translation import Text
from keelmark.core.units import unit
from keelmark.core.unknowns import UNDEFINED, Nothing, Unknown, obstacle
from keelmark.facts.base import Dossier, Facts
from keelmark.facts.exhibits import Exhibit
from keelmark.facts.fact import BySide, fact
from keelmark.facts.heights import Heights
from keelmark.facts.lazy import attempt, lazy, require
from keelmark.facts.parts import Part, Recipe
from keelmark.formula.tables import Rows
from keelmark.formula.types import CURVE, HEIGHTS, TEXT, YES_OR_NO, Type, number
from keelmark.subjects.damage import assumptions
from keelmark.subjects.damage.drawing import overview
from keelmark.subjects.damage.section import Damage, listed_in
from keelmark.subjects.damage.study import Case, Study
from keelmark.subjects.damage.subdivision import subdivided_at
from keelmark.subjects.intact.facts import ConditionFacts

if TYPE_CHECKING:
    from keelmark.hull.flooding.residual import Branch
    from keelmark.subjects.damage.flooding import Flooding

_MOST_THREADS = 16  # each takes address space, which the desk caps
_SIDES = {1: "starboard", -1: "port"}
_OUTCOME = Type("text", choices=frozenset(("floats", "sinks", "plunges", "capsizes")))
_COLUMNS = {"share": "%", "equilibrium_angle": "deg", "gm": "m", "range": "deg", "flooding_angle": "deg"}
_COLUMNS |= {"opening_angle": "deg", "opening_clearance": "m", "freeboard": "m"}
_STAGES = Type(
    "table", columns=(*((name, number(u), unit(u)) for name, u in _COLUMNS.items()), ("gz", CURVE, unit("")))
)
_NO_TRIM = obstacle("A damaged ship finds her own trim, so height_at takes a trim of 0.")
_NO_STAGES = obstacle("The rule file asks for no stages. Give `intermediate_stages` under its `damages`.")


class DamageFacts(Part[Damage]):
    """The final stage of a damage, and the stages on the way. A ship that is lost has none of the figures."""

    kind, model, listed_at, within = "damage", Damage, ("damages",), ConditionFacts
    title, plural, heading, is_afloat = Text("Damage"), Text("Damages"), Text("damage"), True
    rests_on = tuple(
        f"condition.{name}"
        for name in (
            "displacement",
            "lcg",
            "tcg",
            "vcg",
            "fluid_vcg",
            "draught",
            "gz",
            "flooding_angle",
            "deck_edge_angle",
        )
    )

    def __init__(self, study: Study, case: Case, flooding: "Flooding | None" = None) -> None:
        condition = study.condition
        keys = ("geometry", "compartments") if case.listed is None else ("damages", case.listed)
        super().__init__(condition.dossier, Damage.model_construct(name=case.label, flooded=()), keys)
        self.whole, self.label, self.study, self.case, self._given = condition, case.label, study, case, flooding

    @classmethod
    def all_in(cls, dossier: Dossier) -> "builtins.list[Self]":
        """Those that the record lists, in each condition."""
        return super().all_in(dossier) if listed_in(dossier.contents) else []

    @classmethod
    def made(cls, whole: Facts[Any], recipe: Recipe) -> "builtins.list[Self]":
        """The damages that the recipe's breaches open, and those that the record lists."""
        assert isinstance(whole, ConditionFacts)
        study = Study(whole, recipe)
        return [cls(study, case) for case in study.cases()]

    @classmethod
    def material(cls, dossier: Dossier, *, generated: bool) -> tuple[str, ...] | None:
        """Listed damages; or compartments, for a rule set that makes its own."""
        return subdivided_at(dossier) if generated or listed_in(dossier.contents) else None

    @classmethod
    def wanted(cls, *, generated: bool) -> tuple[str, ...]:
        """Compartments for a rule set that makes its own damages, and else a list of them."""
        return ("geometry", "compartments") if generated else cls.listed_at

    @classmethod
    def prepare(cls, parts: Sequence[Self]) -> None:
        """Flood them on all cores. The kernel lets other threads run."""
        from concurrent.futures import ThreadPoolExecutor

        for first in {part.study: part for part in parts}.values():
            first.flooding  # noqa: B018 - works out what the threads will share
        if len(parts) > 2:
            cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
            pool = ThreadPoolExecutor(min(cores, _MOST_THREADS))
            try:
                doing = Text("Flooding {name}", name=parts[0].whole.name)
                list(progress.counting(pool.map(lambda part: part.flooding, parts), doing, len(parts)))
            finally:
                pool.shutdown(cancel_futures=True)

    @classmethod
    def overview(cls, parts: Sequence[Self]) -> Iterable[Exhibit]:
        """The subdivision, the breaches and the permeabilities."""
        return overview(parts[0].study)

    def within_copy(self, whole: Facts[Any]) -> Self:
        """The same rooms, flooded in a what-if copy of the condition."""
        assert isinstance(whole, ConditionFacts)
        studies, original = whole.shared(_studies), self.study.original
        if original not in studies:
            studies[original] = Study(whole, original.recipe, original)
        return type(self)(studies[original], self.case)

    @property
    def failure(self) -> Text | None:
        """No rule file can pass a ship that is lost."""
        return Text("The ship is lost: {outcome}.", outcome=self.outcome) if self.floats is False else None

    @lazy
    def flooding(self) -> "Flooding":
        """The ship in each stage."""
        rooms, _ = require(self.case.rooms, self.study.ship)
        from keelmark.subjects.damage.flooding import flood

        return self._given or flood(self.study, rooms)

    @cached_property
    def _branches(self) -> "dict[str, Branch]":
        return {_SIDES[branch.side]: branch for branch in require(self.flooding).final.branches}

    def sides(self) -> Sequence[str | None]:
        """That of the list; and the other where she is nearly upright, lolls, or has a heeling moment on her."""
        return [None] if isinstance(self.flooding, Unknown) or not self._branches else list(self._branches)

    def aspects(self, sided: bool) -> Sequence[tuple[Facts[Any], str | None]]:
        """Where the flooding spreads, the ship is judged before that too."""
        others = () if isinstance(self.flooding, Unknown) else self.flooding.others
        more = (type(self)(self.study, self.case, other).aspects(sided) for other in others)
        return [*super().aspects(sided), *(aspect for aspects in more for aspect in aspects)]

    @cached_property
    def _figures(self) -> dict[str, dict[str, Any]]:
        final = require(self.flooding).final
        found = {side: final.figures(branch) for side, branch in self._branches.items()}
        first = next(iter(found.values()), None) or final.figures(None)
        return {side: found.get(side, first) for side in _SIDES.values()}

    def _sided(self, name: str) -> BySide[Any]:
        return BySide(self._figures["starboard"][name], self._figures["port"][name])

    def _at_rest(self, share_of_length: float) -> float | Nothing:
        rest, shape = require(self.flooding).final.afloat.rest, require(self.study.condition.hull.shape)
        x = shape.midships + share_of_length * shape.length
        return UNDEFINED if rest is None else require(self.study.ship).draught_at(rest, x)

    @fact(TEXT, "Rooms that are flooded in the end", figure=True)
    def rooms(self) -> str:
        """The breached ones, and those to which the flooding spreads."""
        return self.study.rooms.label(frozenset(require(self.flooding).rooms))

    @fact(_OUTCOME, "What becomes of the ship", figure=True)
    def outcome(self) -> str:
        """She `plunges` without a stable trim, and `capsizes` without an equilibrium up to 90°, in any stage."""
        flooding = require(self.flooding)
        fates = (stage.afloat.fate for stage in (flooding.final, *flooding.stages))
        return next((fate for fate in fates if isinstance(fate, str)), "floats")

    @fact(YES_OR_NO, "Whether the ship stays afloat in every stage")
    def floats(self) -> bool:
        """False if she sinks, plunges or capsizes."""
        return require(self.outcome) == "floats"

    @fact("deg", "List, positive to starboard", figure=True)
    def list(self) -> float | Nothing:
        """Of a ship that lolls either way, that to starboard."""
        first = next(iter(self._branches.values()), None)
        return UNDEFINED if first is None else first.side * first.angle(first.rest) + 0.0

    @fact("m", "Draught aft", figure=True)
    def draught_aft(self) -> float | Nothing:
        """On the centre plane, at the aft perpendicular."""
        return self._at_rest(-0.5)

    @fact("m", "Draught fore", figure=True)
    def draught_fore(self) -> float | Nothing:
        """On the centre plane, at the forward perpendicular."""
        return self._at_rest(0.5)

    @fact("t", "Liquid that runs off", figure=True)
    def outflow(self) -> float:
        """All that the breached tanks held."""
        return require(self.flooding).final.afloat.outflow

    @fact("t", "Displacement that divides the levers", figure=True)
    def lever_displacement(self) -> float:
        """The intact one, unless the rule file takes the outflow off."""
        return require(self.flooding).final.divisor

    @fact("m", "Lever of the rule file's heeling moment")
    def heeling_lever(self) -> float:
        """Zero if it gives none."""
        return require(self.flooding).heeling_lever or 0.0

    @fact("deg", "List or loll, towards the side assessed", sided=True)
    def equilibrium_angle(self) -> BySide[Any]:
        """It is negative if the ship leans the other way."""
        return self._sided("equilibrium_angle")

    @fact("m", "GM at the equilibrium", sided=True)
    def gm(self) -> BySide[Any]:
        """The slope of the curve there."""
        return self._sided("gm")

    @fact("m", "GM when held upright")
    def upright_gm(self) -> float | Nothing:
        """It is negative for a ship that lolls."""
        final = require(self.flooding).final
        return final.gm_at(final.branches[0], 0) if final.branches else UNDEFINED

    @fact(CURVE, "Residual GZ curve, cut where stability vanishes or an unprotected opening dips", sided=True)
    def gz(self) -> BySide[Any]:
        """By lost buoyancy, free to sink and trim, with the real shift of the liquids."""
        return self._sided("gz")

    @fact("deg", "Range from the equilibrium to the end of that curve", sided=True)
    def range(self) -> BySide[Any]:
        """Only a bound if the ship is still stable at 90°."""
        return self._sided("range")

    @fact("deg", "Heel at which an unprotected opening dips", sided=True)
    def flooding_angle(self) -> BySide[Any]:
        """None if the curve ends first."""
        return self._sided("flooding_angle")

    @fact("deg", "Heel at which an opening that is not watertight dips", sided=True)
    def opening_angle(self) -> BySide[Any]:
        """None if the curve ends first."""
        return self._sided("opening_angle")

    @fact("m", "Height above the water of the lowest opening that is not watertight", sided=True)
    def opening_clearance(self) -> BySide[Any]:
        """Truly vertical, at the equilibrium."""
        return self._sided("opening_clearance")

    @fact("m", "Height of the deck edge above the water", sided=True)
    def freeboard(self) -> BySide[Any] | Unknown:
        """Truly vertical, at the equilibrium."""
        lacking = require(self.study.points).lacks_deck
        return self._sided("freeboard") if lacking is None else lacking

    def _heights(self, of_deck: bool) -> BySide[Any]:
        from keelmark.hull.flooding import kernel

        final = require(self.flooding).final

        def towards(side: str) -> Heights | Nothing:
            if (branch := self._branches.get(side) or next(iter(self._branches.values()), None)) is None:
                return UNDEFINED

            def at(heel: float, trim: float) -> Any:
                near = branch.knots[abs(branch.knots[:, kernel.HEEL] - branch.side * heel).argmin()]
                knot = final.afloat.model.at(branch.side * heel, near)
                if trim or math.isnan(knot[kernel.MOMENT]):
                    return _NO_TRIM if trim else UNDEFINED
                return float(knot[kernel.DECK]) if of_deck else final.clearance(float(knot[kernel.NOT_WATERTIGHT]))

            return Heights(at)

        return BySide.each(towards)

    @fact(HEIGHTS, "Height of the deck edge above the water, at any heel", sided=True)
    def residual_freeboard(self) -> BySide[Any]:
        """For a rule that heels the damaged ship further."""
        require(self.freeboard)
        return self._heights(of_deck=True)

    @fact(HEIGHTS, "Height of that lowest opening above the water, at any heel", sided=True)
    def residual_clearance(self) -> BySide[Any]:
        """For a rule that heels the damaged ship further."""
        return self._heights(of_deck=False)

    @fact(_STAGES, "The intermediate stages, each to the sides that count")
    def stages(self) -> Rows | Unknown:
        """By added weight. The columns mean what the facts of those names do."""
        flooding, points, method = require(self.flooding, self.study.points, self.study.method)
        if not method.stages:
            return _NO_STAGES
        lost: Sequence[Branch | None] = [None]
        deck = {} if points.lacks_deck is None else {"freeboard": points.lacks_deck}
        return Rows(
            [
                {"share": stage.share} | stage.figures(branch) | deck
                for stage in flooding.stages or [flooding.final]
                for branch in stage.branches or lost
            ]
        )

    def assumptions(self) -> Sequence[Text]:
        """What the record leaves open about its rooms and liquids. It holds for every damage of the condition."""
        found = attempt(lambda: [*assumptions.on_study(self.study)])
        return [] if isinstance(found, Unknown) else found


def _studies(whole: Facts[Any]) -> dict[Study, Study]:
    return {}
