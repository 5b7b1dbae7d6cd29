"""The known errors of a simulated tow. A pass must survive them."""

import math
from functools import partial

from keelmark.core.unknowns import Unknown, obstacle
from keelmark.facts.base import Allowance
from keelmark.subjects.trawl.facts import LONG_RUN, TowFacts
from keelmark.subjects.trawl.rig import SETTLING
from keelmark.subjects.trawl.seaway import Seaway

_PHASES, _MORE_SEAS = 8, 4

_FOR_BEATS = obstacle(
    "The check passes over this tow's duration, but not over ten minutes, in which the tip's surge and heave meet in "
    "every phase. Give a longer duration."
)
_FOR_SEED = obstacle(
    "The check passes in this irregular sea, but not in each of four more that are drawn from the same spectrum."
)
_FOR_PHASE = obstacle(
    "A tip's surge and heave have nearly one period, so the outcome depends on their phase, which this kind of motion "
    "does not know. The check does not pass at every phase. Judge it in an irregular sea."
)


def allowances(tow: TowFacts) -> list[Allowance]:
    """Two sines beat against each other, and a run ends in the middle of a beat. A pass must hold over whole ones.

    Sines of nearly one period never finish a beat. In a sea their phase is arbitrary, so a pass must hold all round.
    An irregular sea is one draw of many, so a pass must hold in more of them.
    """
    tows = {} if isinstance(tow.tows, Unknown) else tow.tows
    copy = partial(TowFacts, tow.dossier.copy_without_notes(), tow.section, tow.keys, tow)
    if isinstance(seaway := tow.seaway, Seaway) and seaway.is_irregular:
        seas = (
            {side: each._replace(motion=seaway.series(side, each.duration, draw)) for side, each in tows.items()}
            for draw in range(1, _MORE_SEAS + 1)
        )
        return [Allowance(copy(each), _FOR_SEED) for each in seas]
    beats = {side: beat for side, each in tows.items() if (beat := each.rig.beat)}
    longer = {
        side: tows[side]._replace(duration=SETTLING + beat * math.ceil(LONG_RUN / beat))
        for side, beat in beats.items()
        if beat <= LONG_RUN / 2 and tows[side].duration < SETTLING + 5 * LONG_RUN
    }
    found = [Allowance(copy(longer), _FOR_BEATS)] if longer else []
    alike = {side: tows[side] for side, beat in beats.items() if beat > LONG_RUN / 2 and tow.section.sea}
    for phase in (math.tau * step / _PHASES for step in range(1, _PHASES if alike else 0)):
        shifted = {side: each._replace(rig=each.rig._replace(surge_phase=phase)) for side, each in alike.items()}
        found.append(Allowance(copy(shifted), _FOR_PHASE))
    return found
