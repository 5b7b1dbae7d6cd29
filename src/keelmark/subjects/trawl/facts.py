"""The facts of one tow of a beam trawl, from a simulation."""

from collections.abc import Sequence

import numpy as np

from keelmark.core import progress
from keelmark.core.arrays import Array
from keelmark.core.errors import refusal
from keelmark.core.translation import Text
from keelmark.core.units import show
from keelmark.core.unknowns import Unknown, obstacle
from keelmark.facts.base import Facts, fact, known, lazy
from keelmark.facts.exhibits import Axis, Chart, Exhibit, Point, Series
from keelmark.subjects.trawl import physics as trawl
from keelmark.subjects.trawl.section import LONGEST_TOW, Tow
from keelmark.subjects.trawl.tow_setup import set_up, stated

MOST_WORK = 1e9  # segments times steps in all of a record's tows: some two minutes
_TIME = Axis(Text("Time", "Tijd"), "s")


class TowFacts(Facts[Tow]):
    kind, model, listed_at = "tow", Tow, ("trawl", "tows")
    title = Text("Tow", "Trek")

    @lazy
    def setup(self) -> trawl.Tow:
        return set_up(self)

    @lazy
    def _run(self) -> trawl.Run | Unknown:
        setup, tows = known(self.setup), self.dossier.subjects(TowFacts)
        if setup.duration > LONGEST_TOW:
            message = f"its series runs over the limit of {LONGEST_TOW} s. Give a shorter `duration`."
            raise refusal(message, self.dossier.record.place(*self.keys))
        if (work := sum(tow.setup.work for tow in tows if not isinstance(tow.setup, Unknown))) > MOST_WORK:
            raise refusal(
                f"these tows take {work:.2g} steps of a segment, over the limit of {MOST_WORK:.0g}. Use fewer segments "
                "or tows, or shorter ones; a very stiff line or a very light part also needs many steps.",
                self.dossier.record.place("trawl"),
            )
        if setup.duration < trawl.SETTLING + 1 or (len(setup.motion) and setup.motion[-1, 0] < setup.duration - 1e-9):
            return obstacle(
                "The tow must outlast the first {settling}, which do not count, and a series must cover all of it.",
                "De eerste {settling} tellen niet mee. De trek moet langer duren, en een meetreeks moet hem beslaan.",
                settling=show(trawl.SETTLING, "s"),
            )
        if len(tows) > 1:
            progress.report(f"Simulating tow {tows.index(self) + 1} of {len(tows)}: {self.name}")
        if (run := trawl.simulate(setup)) is None:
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
        return known(self.setup).duration - trawl.SETTLING

    @fact("kn", "Mean towing speed", "Gemiddelde vissnelheid", figure=True)
    def speed(self) -> float:
        return float(known(self._run).speed.mean())

    @fact("kN", "Mean resistance of one gear", "Gemiddelde weerstand van één tuig", figure=True)
    def gear_resistance(self) -> float:
        return float(known(self._run).gear_pull.mean())

    @fact("kN", "Mean tension at the top of the warp", "Gemiddelde trekkracht boven in de vislijn", figure=True)
    def mean_tension(self) -> float:
        return float(known(self._run).tension.mean())

    @fact("kN", "Peak tension in the warp", "Grootste trekkracht in de vislijn", figure=True)
    def peak_tension(self) -> float:
        return known(self._run).peak_tension

    @fact("%", "Time off the bottom", "Tijd los van de bodem", figure=True)
    def time_off_bottom(self) -> float:
        return known(self._run).time_off_bottom

    @fact("m", "Significant jump height", "Significante spronghoogte", figure=True)
    def jump_height(self) -> float:
        return known(self._run).jump_height

    @fact("cm", "Greatest penetration of the bed", "Grootste indringing in de bodem", figure=True)
    def penetration(self) -> float:
        return known(self._run).deepest

    @fact(
        "kN.m", "Heeling moment of the peak pull on one boom", "Kenterend moment van de piek op één giek", figure=True
    )
    def heeling_moment(self) -> float:
        run, outreach = known(self._run, stated(self, "boom.y"))
        return float(run.peak_downward_pull * abs(outreach))

    @fact("", "Parts of the warp", "Parten van de vislijn")
    def warp_parts(self) -> float:
        return float(known(stated(self, "warp.parts")))

    @fact("kN", "Breaking load of one part", "Breeksterkte van één part")
    def breaking_load(self) -> float:
        return float(known(stated(self, "warp.breaking_load")))

    def exhibits(self) -> Sequence[Exhibit]:
        if isinstance(run := self._run, Unknown):
            return []
        highest, last = ([(x, z) for x, z in shape.tolist()] for shape in run.shapes)
        shapes = [Series(Text("at the end", "aan het eind"), last), Series("", last, "dots")]
        if run.jump_height:
            shapes.append(Series(Text("at the highest jump", "bij de hoogste sprong"), highest, "second"))
        tension, height = (
            Text("Tension at the top", "Trekkracht bovenin"),
            Text("Height of the gear", "Hoogte van het tuig"),
        )
        return [
            Chart(
                tension,
                _TIME,
                Axis(Text("Tension", "Trekkracht"), "kN"),
                [Series("", _thinned(run.time, run.tension, 100))],
            ),
            Chart(
                height, _TIME, Axis(Text("Height", "Hoogte"), "m"), [Series("", _thinned(run.time, run.height, 1e-4))]
            ),
            Chart(
                Text("Shape of the warp", "Vorm van de vislijn"),
                Axis(Text("Ahead of the gear", "Voor het tuig"), "m"),
                Axis(Text("Above the bed", "Boven de bodem"), "m"),
                shapes,
            ),
        ]


def _thinned(time: Array, values: Array, resolution: float) -> list[Point]:
    """The lowest and highest of each stretch, so that no peak is lost. Rounded, so that a steady value draws flat."""
    stretches = np.array_split(np.arange(len(time)), min(len(time), 400))
    kept = sorted({int(part[pick(values[part])]) for part in stretches for pick in (np.argmin, np.argmax)})
    return list(zip(time[kept].tolist(), (np.round(values[kept] / resolution) * resolution).tolist(), strict=True))
