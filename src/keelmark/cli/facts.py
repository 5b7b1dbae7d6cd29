"""`keelmark facts` lists what a rule file can use."""

from typing import Annotated

import typer

from keelmark.cli.terminal import Page


def facts(
    word: Annotated[str, typer.Argument(metavar="[WORD]", help="List only what mentions this.")] = "",
    units: Annotated[bool, typer.Option("--units", help="List the units instead.")] = False,
) -> None:
    """List every fact and function that a rule file can use, with its unit and meaning."""
    from keelmark.facts.listing import fact_tables, function_table, unit_table

    page = Page()
    for title, headings, rows in [unit_table()] if units else [*fact_tables(), function_table()]:
        if found := [row for row in rows if word.casefold() in " ".join(row).casefold()]:
            page.line(title, "bold")
            page.table(headings, found, indent=2)
            page.line()
