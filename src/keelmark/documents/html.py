"""Fills the templates. Every value is escaped, and every text is put in the document's language."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

import jinja2
from jinja2.sandbox import SandboxedEnvironment

from keelmark.core import storage
from keelmark.core.errors import Place, refusal
from keelmark.core.translation import Language, Text, say
from keelmark.documents.annex import Annex
from keelmark.documents.authority import Authority, shipped_wording
from keelmark.documents.charts import COLOURS, draw
from keelmark.documents.inputs import shown_value
from keelmark.documents.listings import long_date
from keelmark.documents.plans import draw_plan
from keelmark.engine.assessment import Assessment
from keelmark.engine.display import VERDICTS, shown, shown_figure
from keelmark.facts.catalogue import vessel_of
from keelmark.facts.curves import SIDES
from keelmark.facts.exhibits import Chart, Plan
from keelmark.reading.fields import fields_of


@dataclass(frozen=True)
class Issue:
    """What a certificate states beyond the result. `signer` and `specimen` follow from the signing key."""

    number: str
    issuer: str
    signer: str
    specimen: bool
    issued: date
    valid_until: date
    hashes_only: bool = False
    link: str | None = None
    surveyor: str | None = None
    place: str | None = None
    registered: bool = False
    preview: bool = False

    @property
    def qr_code(self) -> str | None:
        """The link as an image, in a data URL."""
        if self.link is None:
            return None
        import segno

        return segno.make_qr(self.link, error="m").svg_data_uri(border=2, light="#fff", omitsize=True)


@lru_cache(maxsize=8)
def _environment(language: Language, overrides: Path | None) -> SandboxedEnvironment:
    folders = [overrides, storage.shipped("templates")] if overrides else [storage.shipped("templates")]
    environment = SandboxedEnvironment(
        loader=jinja2.ChoiceLoader(
            [
                jinja2.FileSystemLoader(folders),
                # So that an override can extend the template that it replaces.
                jinja2.PrefixLoader({"shipped": jinja2.FileSystemLoader(folders[-1])}),
            ]
        ),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: say(value, language) if isinstance(value, Text) else value,
    )
    environment.filters |= {
        "say": partial(say, language=language),
        "date": long_date,
        "shown": shown,
        "figure": shown_figure,
    }
    environment.globals |= {"language": language, "verdicts": VERDICTS, "sides": SIDES, "colours": COLOURS}
    return environment


def fill(template: str, language: Language, authority: Authority, **values: Any) -> str:
    """Fill a template in a language, with the authority's own templates and wording if it has any."""
    try:
        page = _environment(language, authority.templates).get_template(template)
        return page.render(authority=authority, w=shipped_wording() | authority.wording, **values)
    except (jinja2.TemplateError, UnicodeDecodeError, RecursionError) as error:
        if authority.templates is None:
            raise
        place = Place(getattr(error, "filename", None) or str(authority.templates), getattr(error, "lineno", None))
        raise refusal(
            Text("the template cannot be filled: {error}. Compare it with the shipped one.", error=error), place
        ) from None


def particulars(assessment: Assessment, always: Sequence[str] = ()) -> dict[str, tuple[Text, Text]]:
    """By key, the title and the value of each field that names the vessel on a first page.

    One that the record lacks is left out, unless its key is in `always`.
    """
    vessel, found = vessel_of(assessment.dossier), {}
    for name in vessel.on_first_page:
        field, value = fields_of(vessel.model)[name], getattr(vessel.section, name)
        if value is not None or name in always:
            found[name] = field.title, Text("not stated") if value is None else shown_value(value, field)
    return found


def document(assessment: Assessment, language: Language, authority: Authority, issue: Issue | None = None) -> str:
    """A certificate if there is an issue, and otherwise a report."""
    return fill(
        "certificate.html" if issue else "report.html",
        language,
        authority,
        issue=issue,
        result=assessment.result,
        particulars=list(particulars(assessment, always=("flag",) if issue else ()).values()),
        annex=Annex(assessment, language, files=not (issue and issue.hashes_only)),
    )


def findings(assessment: Assessment, language: Language, annex: Annex | None = None) -> str:
    """The body of a report, to stand inside another page. An `annex` that is at hand is not made again."""
    return _fragment("findings.html", assessment, language, annex)


def summary(assessment: Assessment, language: Language, annex: Annex | None = None) -> str:
    """As `findings`, for what a surveyor reads first."""
    return _fragment("summary.html", assessment, language, annex)


def _fragment(template: str, assessment: Assessment, language: Language, annex: Annex | None) -> str:
    annex = annex or Annex(assessment, language)
    return fill(template, language, Authority(), issue=None, result=assessment.result, annex=annex)


def svg(charts: Sequence[Chart], language: Language = "en") -> bytes:
    """One or more charts, under each other, as a file of their own."""
    drawings = [draw(chart, language) for chart in charts]
    return fill("drawing.svg", language, Authority(), drawings=drawings).lstrip().encode()


def plan_svg(plan: Plan, language: Language = "en") -> bytes:
    """A drawing of a ship as a file of its own."""
    return fill("plan.svg", language, Authority(), plan=draw_plan(plan, language)).lstrip().encode()
