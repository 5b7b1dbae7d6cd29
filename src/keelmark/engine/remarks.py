"""The text of a note, a restriction or a remedy, with its figures filled in."""

from collections.abc import Mapping

from keelmark.core import units
from keelmark.core.translation import ENGLISH, Language, Text, made_by, say
from keelmark.core.unknowns import Nothing, Span, Unknown, merge, obstacle
from keelmark.engine.scope import Scope
from keelmark.formula.working import show_value
from keelmark.rulesets.compiled import Remark
from keelmark.rulesets.compiler import PLACEHOLDER

_NO_FIGURE = obstacle("A figure of this restriction is none.")


def filled(remark: Remark, scope: Scope, significant: int = 4) -> Text:
    """The text with its figures filled in. An unknown figure shows as a question mark."""
    shown = {
        part: show_value(
            scope.run(formula).value,
            scope.rules.units.get(part) or units.customary(formula.type.dimension),
            significant,
        )
        for part, formula in remark.figures.items()
    }
    return made_by(_with_figures(ENGLISH, remark.text, shown), _with_figures, remark.text, shown)


def _with_figures(language: Language, text: Text, shown: Mapping[str, Text | None]) -> str:
    return PLACEHOLDER.sub(lambda match: say(shown.get(match[1], match[0]), language), say(text, language))


def worded(remark: Remark, scope: Scope, exact: bool) -> Text | Unknown | None:
    """The remark's text if its condition holds, and None if it does not.

    A restriction is `exact`: it is unknown unless every figure in it is known in full.
    """
    holds = scope.holds(remark.when)
    if holds is not True:
        return None if holds is False else holds
    if not exact:
        return filled(remark, scope)
    values = [scope.run(formula).value for formula in remark.figures.values()]
    doubts = [v.why if isinstance(v, Span) else _NO_FIGURE if isinstance(v, Nothing) else v for v in values]
    unknowns = [doubt for doubt in doubts if isinstance(doubt, Unknown)]
    return merge(unknowns) if unknowns else filled(remark, scope, 7)
