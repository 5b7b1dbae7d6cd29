"""The facts of one tow of a beam trawl, from a simulation."""

from collections.abc import Sequence

from keelmark.core import progress
from keelmark.core.errors import refusal
from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.core.unknowns import Unknown, obstacle
from keelmark.facts.base import Facts
from keelmark.facts.fact import fact
from keelmark.facts.lazy import lazy, require
from keelmark.subjects.trawl import physics
from keelmark.subjects.trawl.rig import SETTLING
from keelmark.subjects.trawl.section import LONGEST_TOW, Tow
from keelmark.subjects.trawl.tow_setup import set_up, stated

MOST_WORK = 1e9  # segments times steps in all of a record's tows: some two minutes


class TowFacts(Facts[Tow]):
    """One tow of the record's gear. Every figure is taken after the simulation has settled."""

    kind, model, listed_at = "tow", Tow, ("trawl", "tows")
    title = Text("Tow")

    @lazy
    def setup(self) -> physics.Tow:
        """The gear and this tow, as the simulation takes them."""
        return set_up(self)

    @lazy
    def run(self) -> physics.Run | Unknown:
        """The simulated tow. It is refused if the record's tows together would take too long."""
        setup, tows = require(self.setup), self.dossier.subjects(TowFacts)
        if setup.duration > LONGEST_TOW:
            message = Text(
                "its series runs over the limit of {longest_tow} s. Give a shorter `duration`.", longest_tow=LONGEST_TOW
            )
            raise refusal(message, self.dossier.record.place(*self.keys))
        if (work := sum(tow.setup.work for tow in tows if not isinstance(tow.setup, Unknown))) > MOST_WORK:
            raise refusal(
                Text(
                    "these tows take {work:.2g} steps of a segment, over the limit of {most_work:.0g}. Use fewer "
                    "segments or tows, or shorter ones; a very stiff line or a very light part also needs many steps.",
                    work=work,
                    most_work=MOST_WORK,
                ),
                self.dossier.record.place("trawl"),
            )
        if setup.duration < SETTLING + 1 or (len(setup.motion) and setup.motion[-1, 0] < setup.duration - 1e-9):
            return obstacle(
                "The tow must outlast the first {settling}, which do not count, and a series must cover all of it.",
                settling=show(SETTLING, "s"),
            )
        if len(tows) > 1:
            message = Text("Simulating tow {number} of {count}: {name}")
            progress.report(message.fill(number=tows.index(self) + 1, count=len(tows), name=self.name))
        if (run := physics.simulate(setup)) is None:
            return obstacle("The simulation diverged. Check the masses, stiffnesses and the boom tip's motion.")
        if run.speed.min() < setup.propulsion[0, 0] or run.speed.max() > setup.propulsion[-1, 0]:
            self.note("The speed runs past the table of resistance and thrust, whose end is held.")
        if run.height.max() > setup.lifted[-1, 0]:
            self.note("The gear jumps past the table of lifted chain, whose end is held.")
        return run

    def assumptions(self) -> Sequence[Text]:
        """Still water, if the record gives no motion of the boom tip."""
        return [] if self.section.boom_tip else [Text("in still water")]

    @fact("s", "Time that is evaluated")
    def evaluated_time(self) -> float:
        """The tow's duration, less the time that it takes to settle."""
        return require(self.setup).duration - SETTLING

    @fact("kn", "Mean towing speed", figure=True)
    def speed(self) -> float:
        """The speed at which the thrust balances the drag of ship and gear."""
        return float(require(self.run).speed.mean())

    @fact("kN", "Mean resistance of one gear", figure=True)
    def gear_resistance(self) -> float:
        """The forward pull of the bridle on the gear."""
        return float(require(self.run).gear_pull.mean())

    @fact("kN", "Mean tension at the top of the warp", figure=True)
    def mean_tension(self) -> float:
        """In the segment at the boom tip, for all parts of the warp together."""
        return float(require(self.run).tension.mean())

    @fact("kN", "Peak tension in the warp", figure=True)
    def peak_tension(self) -> float:
        """In any segment at any step, for all parts of the warp together."""
        return require(self.run).peak_tension

    @fact("%", "Time off the bottom", figure=True)
    def time_off_bottom(self) -> float:
        """The share of the samples in which the gear is above the bed."""
        return require(self.run).time_off_bottom

    @fact("m", "Significant jump height", figure=True)
    def jump_height(self) -> float:
        """The mean of the highest third of those samples."""
        return require(self.run).jump_height

    @fact("cm", "Greatest penetration of the bed", figure=True)
    def penetration(self) -> float:
        """The deepest that the gear goes at any step."""
        return require(self.run).deepest

    @fact("kN.m", "Heeling moment of the peak pull on one boom", figure=True)
    def heeling_moment(self) -> float:
        """The greatest downward pull on the tip, times its distance from the centre plane."""
        run, outreach = require(self.run, stated(self, "boom.y"))
        return float(run.peak_downward_pull * abs(outreach))

    @fact("", "Parts of the warp")
    def warp_parts(self) -> float:
        """As the record states it under `trawl.warp`."""
        return float(require(stated(self, "warp.parts")))

    @fact("kN", "Breaking load of one part")
    def breaking_load(self) -> float:
        """As the record states it under `trawl.warp`."""
        return float(require(stated(self, "warp.breaking_load")))
