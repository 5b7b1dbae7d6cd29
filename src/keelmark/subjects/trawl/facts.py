"""The facts of one tow of a beam trawl, from a simulation."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import partial

from keelmark.core import progress
from keelmark.core.errors import refusal
from keelmark.core.translation import Text, join
from keelmark.core.units import show
from keelmark.core.unknowns import NOTHING, Nothing, Unknown, missing, obstacle
from keelmark.facts.base import Dossier, Facts
from keelmark.facts.exhibits import Item
from keelmark.facts.fact import fact
from keelmark.facts.lazy import attempt, lazy, require, require_all
from keelmark.formula.types import TEXT
from keelmark.reading.tree import Key
from keelmark.subjects.intact.facts import ConditionFacts
from keelmark.subjects.seakeeping.facts import RESTS_ON
from keelmark.subjects.trawl import physics
from keelmark.subjects.trawl.rig import SETTLING
from keelmark.subjects.trawl.seaway import LINEAR_ROLL, TIPS, Seaway, towing_condition
from keelmark.subjects.trawl.section import LONGEST_TOW, Tow
from keelmark.subjects.trawl.tow_setup import set_up, stated

MOST_WORK = 1e9  # segments times steps in all of a record's tows: some two minutes
LONG_RUN = 600.0  # seconds; a run of whole beats that is this long gives the mean to a few per cent of itself

# What is told of each tip, with its title and its unit.
BY_TIP = {
    "surge": (Text("Significant surge"), "m"),
    "surge_period": (Text("Surge period"), "s"),
    "heave": (Text("Significant heave"), "m"),
    "heave_period": (Text("Heave period"), "s"),
    "time_off_bottom": (Text("Time off the bottom"), "%"),
    "jump_height": (Text("Significant jump height"), "m"),
    "peak_tension": (Text("Peak tension in the warp"), "kN"),
}


class TowFacts(Facts[Tow]):
    """One tow of the record's gear. Every figure is taken after the simulation has settled.

    In a sea, the gear is towed from each boom tip, and each figure is the worse of the two. A what-if copy is made
    `like` a tow, and simulates the tows in `again` in place of that one's.
    """

    kind, model, listed_at = "tow", Tow, ("trawl", "tows")
    title = Text("Tow")

    def __init__(
        self,
        dossier: Dossier,
        section: Tow,
        keys: tuple[Key, ...],
        like: "TowFacts | None" = None,
        again: Mapping[str, physics.Tow] = {},
    ) -> None:
        super().__init__(dossier, section, keys)
        self._like, self._again = like, again

    def borrows(self) -> Sequence[tuple[ConditionFacts, Sequence[str]]]:
        """In a sea, the loading condition that moves."""
        condition = towing_condition(self) if self.section.sea else None
        return [(condition, RESTS_ON)] if isinstance(condition, ConditionFacts) else []

    @lazy
    def seaway(self) -> Seaway | Unknown:
        """The ship in this tow's sea."""
        if self._like:
            return self._like.seaway
        return Seaway(self) if self.section.sea else self.missing("sea")

    @lazy
    def setup(self) -> physics.Tow | Unknown:
        """The gear and this tow as the simulation takes them, without what a sea adds but its duration."""
        if not self.section.sea:
            return set_up(self)
        setup, seaway = require(attempt(partial(set_up, self)), self.seaway)
        if not seaway.is_irregular:
            return setup
        least = SETTLING + require(self.dossier.convention("irregular_time"))
        if not SETTLING + LONG_RUN <= least <= LONGEST_TOW:
            return obstacle(
                "The rules' irregular_time must be {least} to {most}.",
                least=show(LONG_RUN, "s"),
                most=show(LONGEST_TOW - SETTLING, "s"),
            )
        return setup._replace(duration=max(self.section.duration or 0.0, least))

    @lazy
    def tows(self) -> dict[str, physics.Tow]:
        """What is simulated: in a sea, a tow from each tip, by its side; otherwise one, under an empty name."""
        if not self.section.sea:
            return {"": require(self.setup)}
        setup, seaway = require(self.setup, self.seaway)
        if seaway.is_irregular:
            return {side: setup._replace(motion=seaway.series(side, setup.duration)) for side in TIPS}
        return {side: setup._replace(rig=setup.rig._replace(**seaway.sines(side)._asdict())) for side in TIPS}

    def _refuse_too_much(self) -> None:
        if require(self.setup).duration > LONGEST_TOW:
            message = Text(
                "its series runs over the limit of {longest_tow} s. Give a shorter `duration`.", longest_tow=LONGEST_TOW
            )
            raise refusal(message, self.dossier.record.place(*self.keys))
        setups = ((tow.setup, len(TIPS) if tow.section.sea else 1) for tow in self.dossier.subjects(TowFacts))
        if (work := sum(setup.work * runs for setup, runs in setups if not isinstance(setup, Unknown))) > MOST_WORK:
            raise refusal(
                Text(
                    "these tows take {work:.2g} steps of a segment, over the limit of {most_work:.0g}. Use fewer "
                    "segments or tows, or shorter ones; a very stiff line or a very light part also needs many steps.",
                    work=work,
                    most_work=MOST_WORK,
                ),
                self.dossier.record.place("trawl"),
            )

    @lazy
    def runs(self) -> dict[str, physics.Run] | Unknown:
        """The simulated tow; in a sea, one for each tip. It is refused if the record's tows would take too long."""
        if self._like:
            return require(self._like.runs) | self._simulated(self._again)
        setup, tows = require(self.setup), self.dossier.subjects(TowFacts)
        self._refuse_too_much()
        if setup.duration < SETTLING + 1 or (len(setup.motion) and setup.motion[-1, 0] < setup.duration - 1e-9):
            return obstacle(
                "The tow must outlast the first {settling}, which do not count, and a series must cover all of it.",
                settling=show(SETTLING, "s"),
            )
        if len(tows) > 1:
            message = Text("Simulating tow {number} of {count}: {name}")
            progress.report(message.fill(number=tows.index(self) + 1, count=len(tows), name=self.name))
        for caution in require(self.seaway).cautions(setup.rig.tip_height) if self.section.sea else ():
            self.dossier.notes[self.name, caution] = None
        return self._simulated(require(self.tows))

    def _simulated(self, tows: Mapping[str, physics.Tow]) -> dict[str, physics.Run]:
        return dict(zip(tows, require_all([self._run(each) for each in tows.values()]), strict=True))

    def _run(self, setup: physics.Tow) -> physics.Run | Unknown:
        if (run := physics.simulate(setup)) is None:
            return obstacle("The simulation diverged. Check the masses, stiffnesses and the boom tip's motion.")
        if run.speed.min() < setup.propulsion[0, 0] or run.speed.max() > setup.propulsion[-1, 0]:
            self.note("The speed runs past the table of resistance and thrust, whose end is held.")
        if run.height.max() > setup.lifted[-1, 0]:
            self.note("The gear jumps past the table of lifted chain, whose end is held.")
        return run

    def _greatest(self, figure: Callable[[physics.Run], float]) -> float:
        return float(max(map(figure, require(self.runs).values())))

    @property
    def worse_side(self) -> str:
        """The key in `runs` of the gear that is longest off the bottom, or else pulls hardest."""
        runs = require(self.runs)
        return max(runs, key=lambda side: (runs[side].time_off_bottom, round(runs[side].peak_tension)))

    def assumptions(self) -> Sequence[Text]:
        """Still water, if the record gives no motion; or else the one sea and heading that were tried."""
        if self.section.boom_tip:
            beat = None if isinstance(self.setup, Unknown) else self.setup.rig.beat
            return [Text("with the tip's surge and heave in phase")] if beat and beat > LONG_RUN / 2 else []
        if isinstance(seaway := self.seaway, Unknown):
            return [] if self.section.sea else [Text("in still water")]
        waves = Text(
            "in waves of {height} and {period} that come from {bearing} off the bow",
            height=show(seaway.sea.height, "m", 3),
            period=show(seaway.sea.period, "s", 3),
            bearing=show(abs(seaway.heading % math.tau - math.pi), "deg", 3),
        )
        linear = Text("if linear theory holds at a significant roll of {roll}", roll=show(seaway.roll, "deg", 3))
        condition = require(towing_condition(self))
        draught, trim = (
            show(round(figure, 2) + 0.0, "m", 3) for figure in (condition.hull.waterline_height, condition.hull.trim)
        )
        loaded = Text("at a draught of {draught} with a trim of {trim}", draught=draught, trim=trim)
        return [waves, loaded, linear] if seaway.roll > LINEAR_ROLL else [waves, loaded]

    @fact(TEXT, "Kind of motion in the sea", figure=True)
    def motion_kind(self) -> str:
        """`significant` for one sine in each direction, as in the study; or `irregular`."""
        return "irregular" if require(self.seaway).is_irregular else "significant"

    @fact("", "Beaufort number of the sea")
    def beaufort(self) -> float | Unknown:
        """As the record states it."""
        number = self.section.sea and self.section.sea.beaufort
        return number if isinstance(number, int) else self.missing("sea", "beaufort")

    @fact("m", "Significant wave height", figure=True)
    def wave_height(self) -> float:
        """As stated, or by the Beaufort number."""
        return require(self.seaway).sea.height

    @fact("s", "Mean zero-crossing period", figure=True)
    def wave_period(self) -> float:
        """As stated, or by the Beaufort number."""
        return require(self.seaway).sea.period

    @fact("deg", "Significant roll amplitude", figure=True)
    def significant_roll(self) -> float:
        """By strip theory."""
        return require(self.seaway).roll

    @fact(TEXT, "Tip whose gear fares worse", figure=True)
    def worse_tip(self) -> str | Unknown:
        """`port` or `starboard`."""
        return self.worse_side if self.section.sea else missing()

    @fact("s", "Time that is evaluated")
    def evaluated_time(self) -> float:
        """The tow's duration, less the time that it takes to settle."""
        return require(self.setup).duration - SETTLING

    @fact("kn", "Mean towing speed", figure=True)
    def speed(self) -> float:
        """The speed at which the thrust balances the drag of ship and gear."""
        return -self._greatest(lambda run: -run.speed.mean())

    @fact("kN", "Mean resistance of one gear", figure=True)
    def gear_resistance(self) -> float:
        """The forward pull of the bridle on the gear."""
        return self._greatest(lambda run: run.gear_pull.mean())

    @fact("kN", "Mean tension at the top of the warp", figure=True)
    def mean_tension(self) -> float:
        """In the segment at the boom tip, for all parts of the warp together."""
        return self._greatest(lambda run: run.tension.mean())

    @fact("kN", "Amplitude of that tension", figure=True)
    def tension_amplitude(self) -> float:
        """That of a sine with the same variance."""
        return self._greatest(lambda run: run.tension_amplitude)

    @fact("s", "Period of that tension", figure=True)
    def tension_period(self) -> float | Nothing:
        """The mean time between its rises. None in still water."""
        return max(require(self.runs).values(), key=lambda run: run.tension_amplitude).tension_period or NOTHING

    @fact("kN", "Peak tension in the warp", figure=True)
    def peak_tension(self) -> float:
        """In any segment at any step, for all parts of the warp together."""
        return self._greatest(lambda run: run.peak_tension)

    @fact("%", "Time off the bottom", figure=True)
    def time_off_bottom(self) -> float:
        """The share of the samples in which the gear is above the bed."""
        return self._greatest(lambda run: run.time_off_bottom)

    @fact("m", "Significant jump height", figure=True)
    def jump_height(self) -> float:
        """The mean of the highest third of those samples."""
        return self._greatest(lambda run: run.jump_height)

    @fact("cm", "Greatest penetration of the bed", figure=True)
    def penetration(self) -> float:
        """The deepest that the gear goes at any step."""
        return self._greatest(lambda run: run.deepest)

    @fact("kN.m", "Heeling moment of the peak pull on one boom", figure=True)
    def heeling_moment(self) -> float:
        """The greatest downward pull on the tip, times its distance from the centre plane."""
        _, outreach = require(self.runs, stated(self, "boom.y"))
        return float(self._greatest(lambda run: run.peak_downward_pull) * abs(outreach))

    @fact("", "Parts of the warp")
    def warp_parts(self) -> float:
        """As the record states it under `trawl.warp`."""
        return float(require(stated(self, "warp.parts")))

    @fact("kN", "Breaking load of one part")
    def breaking_load(self) -> float:
        """As the record states it under `trawl.warp`."""
        return float(require(stated(self, "warp.breaking_load")))

    def of_tip(self, side: str) -> tuple[float, ...]:
        """The figures of one tip in a sea, in the order of `BY_TIP`."""
        run = require(self.runs)[side]
        return (*require(self.seaway).sines(side), run.time_off_bottom, run.jump_height, run.peak_tension)

    def itemised(self) -> Sequence[Item]:
        """In a sea: how each tip moves, and how its gear fares."""
        if isinstance(self.seaway, Unknown) or isinstance(self.runs, Unknown):
            return []
        return [
            Item(f"{side}_{name}", join(", ", [title, tip]), value, unit)
            for side, tip in TIPS.items()
            for (name, (title, unit)), value in zip(BY_TIP.items(), self.of_tip(side), strict=True)
        ]
