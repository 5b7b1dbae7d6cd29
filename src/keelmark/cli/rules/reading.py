"""`keelmark rules list` and `keelmark rules show` print the installed rules."""

import json
from datetime import date
from typing import Annotated

import typer

from keelmark.cli import options
from keelmark.cli.terminal import Page
from keelmark.core.translation import ENGLISH, Text, join, say
from keelmark.engine.result import STANDINGS


def list_sets(
    rules_dirs: options.RulesDirs = None,
    as_of: options.AsOf = None,
    lang: options.LangOption = ENGLISH,
    output_format: options.TextOrJsonOption = options.TextOrJson.TEXT,
) -> None:
    """List every edition of every rule set."""
    from keelmark.rulesets.library import rules_in

    library, day = rules_in(rules_dirs or []), as_of or date.today()
    current, rows = library.in_force(day), []
    for edition in library.editions:
        written, lower = edition.written, library.shadowed(edition, day) if edition in current else None
        rows.append(
            {
                "id": edition.id,
                "edition": written.edition,
                "title": say(written.title, lang),
                "standing": written.standing,
                "selection": library.at_its_time(edition).selection,
                "from": str(written.in_force.start),
                "until": written.in_force.until and str(written.in_force.until),
                "keel_laid": say(written.keel_laid.described, lang) if written.keel_laid.described else None,
                "in_force": edition in current,
                "shadows": lower and str(lower),
                "file": edition.file.label,
            }
        )
    if output_format is options.TextOrJson.JSON:
        print(json.dumps({"format": "keelmark-rule-list/1", "editions": rows}))
        return
    lines = [
        [
            edition.id,
            edition.written.edition,
            STANDINGS[edition.written.standing],
            join("; ", filter(None, [edition.written.in_force.described, edition.written.keel_laid.described])),
            Text("shadows {edition}", edition=row["shadows"])
            if row["shadows"]
            else str(row["selection"])
            if row["in_force"]
            else Text("not in force"),
            str(row["title"]),
        ]
        for edition, row in zip(library.editions, rows, strict=True)
    ]
    Page().table([Text("id"), Text("edition"), Text("standing"), Text("in force"), Text("use"), Text("title")], lines)


def show(
    reference: Annotated[str, typer.Argument(metavar="RULES", help="An id, id/edition, file or folder.")],
    rules_dirs: options.RulesDirs = None,
    as_of: options.AsOf = None,
    lang: options.LangOption = ENGLISH,
) -> None:
    """Print a rule set as a text, with its citations, and with any overlay laid over its base."""
    from keelmark.rulesets.drafts import sound_draft
    from keelmark.rulesets.prose import articles

    draft, page = sound_draft(reference, rules_dirs or [], as_of or date.today()), Page()
    for edition in draft.editions:
        for article in articles(draft.library.at_its_time(edition)):
            title = next((f": {say(value, lang)}" for key, value in article.terms.items() if key == "title"), "")
            page.line(f"{say(article.kind, lang)} {article.name}".strip() + title, "bold")
            terms = [(say(key, lang), say(value, lang)) for key, value in article.terms.items() if key != "title"]
            page.table(["", ""], terms, indent=4)
            page.line()
