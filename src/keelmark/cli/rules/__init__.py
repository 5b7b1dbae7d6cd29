"""`keelmark rules`: the rule author's tools."""

import typer

from keelmark.cli.rules import comparing, reading, testing

app = typer.Typer(
    no_args_is_help=True,
    rich_markup_mode=None,
    help="List, read, lint, test and compare rule sets. RULES is a folder, a file, an id, id/edition, or `shipped`.",
)
app.command("list")(reading.list_sets)
for _command in (reading.show, testing.lint, comparing.diff, comparing.impact):
    app.command()(_command)
app.command("test")(testing.run_tests)
