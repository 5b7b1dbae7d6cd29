"""`keelmark check`"""

import csv
import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from keelmark.cli.options import AsOf, Format, Named, RulesDirs
from keelmark.cli.terminal import Page, tell, worst_exit_code
from keelmark.errors import InputError


def check(
    records: Annotated[list[Path], typer.Argument(metavar="RECORD...", help="Vessel records, in YAML or JSON.")],
    named: Named = None,
    rules_dirs: RulesDirs = None,
    as_of: AsOf = None,
    output_format: Annotated[
        Format, typer.Option("--format", help="JSON and CSV have one line a record.")
    ] = Format.TEXT,
    explain: Annotated[bool, typer.Option("--explain", help="Show each formula with its numbers filled in.")] = False,
    max_vcg: Annotated[bool, typer.Option("--max-vcg", help="Find each condition's greatest permissible KG.")] = False,
) -> None:
    """Judge records by the rules, and show each check's value, limit and margin."""
    from keelmark.api import load_record, load_rules
    from keelmark.cli import summary
    from keelmark.cli.verdicts import print_assessment
    from keelmark.engine.assessment import Assessment

    rules, verdicts = load_rules(*rules_dirs or ()), list[str]()
    sheet = csv.writer(sys.stdout, lineterminator="\n")
    if output_format is Format.CSV:
        sheet.writerow(summary.HEADINGS)
    for path in records:
        try:
            assessment = Assessment(load_record(path), rules, named or (), as_of, max_vcg=max_vcg)
            verdicts.append(assessment.result.verdict)
        except InputError as error:
            tell(str(error))
            verdicts.append("refused")
            continue
        if output_format is Format.JSON:
            print(json.dumps(assessment.result.to_dict() | {"record": str(path)}))
        elif output_format is Format.CSV:
            sheet.writerow(summary.row(path, assessment.result))
        else:
            print_assessment(Page(), assessment, explain=explain)
    raise typer.Exit(worst_exit_code(verdicts))
