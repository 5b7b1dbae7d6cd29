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
    kind, model, listed_at = "tow", Tow, ("trawl", "tows")
    title = Text("Tow", "Trek")

    @lazy
    def setup(self) -> physics.Tow:
        return set_up(self)

    @lazy
    def run(self) -> physics.Run | Unknown:
        setup, tows = require(self.setup), self.dossier.subjects(TowFacts)
        if setup.duration > LONGEST_TOW:
            message = f"its series runs over the limit of {LONGEST_TOW} s. Give a shorter `duration`."
            raise refusal(message, self.dossier.record.place(*self.keys))
        if (work := sum(tow.setup.work for tow in tows if not isinstance(tow.setup, Unknown))) > MOST_WORK:
            raise refusal(
                f"these tows take {work:.2g} steps of a segment, over the limit of {MOST_WORK:.0g}. Use fewer segments "
                "or tows, or shorter ones; a very stiff line or a very light part also needs many steps.",
                self.dossier.record.place("trawl"),
            )
        if setup.duration < SETTLING + 1 or (len(setup.motion) and setup.motion[-1, 0] < setup.duration - 1e-9):
            return obstacle(
                "The tow must outlast the first {settling}, which do not count, and a series must cover all of it.",
                "De eerste {settling} tellen niet mee. De trek moet langer duren, en een meetreeks moet hem beslaan.",
                settling=show(SETTLING, "s"),
            )
        if len(tows) > 1:
            progress.report(f"Simulating tow {tows.index(self) + 1} of {len(tows)}: {self.name}")
        if (run := physics.simulate(setup)) is None:
            return obstacle(
                "The simulation diverged. Check the masses, stiffnesses and the boom tip's motion.",
                "De simulatie is ontspoord. Controleer de massa's, stijfheden en de beweging van de giektop.",
            )
        if run.speed.min() < setup.propulsion[0, 0] or run.speed.max() > setup.propulsion[-1, 0]:
            self.note(
                "The speed runs past the table of resistance and thrust, whose end is held.",
                "De snelheid valt buiten de tabel van weerstand en stuwkracht; de eindwaarde is aangehouden.",
            )
        if run.height.max() > setup.lifted[-1, 0]:
            self.note(
                "The gear jumps past the table of lifted chain, whose end is held.",
                "Het tuig springt hoger dan de tabel van opgetilde ketting reikt; de eindwaarde is aangehouden.",
            )
        return run

    def assumptions(self) -> Sequence[Text]:
        return [] if self.section.boom_tip else [Text("in still water", "in vlak water")]

    @fact("s", "Time that is evaluated", "Beoordeelde tijd")
    def evaluated_time(self) -> float:
        return require(self.setup).duration - SETTLING

    @fact("kn", "Mean towing speed", "Gemiddelde vissnelheid", figure=True)
    def speed(self) -> float:
        return float(require(self.run).speed.mean())

    @fact("kN", "Mean resistance of one gear", "Gemiddelde weerstand van één tuig", figure=True)
    def gear_resistance(self) -> float:
        return float(require(self.run).gear_pull.mean())

    @fact("kN", "Mean tension at the top of the warp", "Gemiddelde trekkracht boven in de vislijn", figure=True)
    def mean_tension(self) -> float:
        return float(require(self.run).tension.mean())

    @fact("kN", "Peak tension in the warp", "Grootste trekkracht in de vislijn", figure=True)
    def peak_tension(self) -> float:
        return require(self.run).peak_tension

    @fact("%", "Time off the bottom", "Tijd los van de bodem", figure=True)
    def time_off_bottom(self) -> float:
        return require(self.run).time_off_bottom

    @fact("m", "Significant jump height", "Significante spronghoogte", figure=True)
    def jump_height(self) -> float:
        return require(self.run).jump_height

    @fact("cm", "Greatest penetration of the bed", "Grootste indringing in de bodem", figure=True)
    def penetration(self) -> float:
        return require(self.run).deepest

    @fact(
        "kN.m", "Heeling moment of the peak pull on one boom", "Kenterend moment van de piek op één giek", figure=True
    )
    def heeling_moment(self) -> float:
        run, outreach = require(self.run, stated(self, "boom.y"))
        return float(run.peak_downward_pull * abs(outreach))

    @fact("", "Parts of the warp", "Parten van de vislijn")
    def warp_parts(self) -> float:
        return float(require(stated(self, "warp.parts")))

    @fact("kN", "Breaking load of one part", "Breeksterkte van één part")
    def breaking_load(self) -> float:
        return float(require(stated(self, "warp.breaking_load")))
