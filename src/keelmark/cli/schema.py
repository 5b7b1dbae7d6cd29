"""`keelmark schema` prints the JSON Schema of a file or an output."""

import json
from enum import StrEnum
from typing import Annotated, Any

import typer


class Kind(StrEnum):
    """The files and outputs that have a schema."""

    RECORD = "record"
    RULES = "rules"
    CASES = "cases"
    AUTHORITY = "authority"
    RESULT = "result"
    VERIFICATION = "verification"


def json_schema(kind: Kind) -> dict[str, Any]:
    """The JSON Schema of one kind of file or output."""
    from pydantic import TypeAdapter

    from keelmark.certificates.outcomes import Verification
    from keelmark.documents.authority import AuthorityFile
    from keelmark.engine.result import Result
    from keelmark.facts.catalogue import catalogue
    from keelmark.rulesets.cases import CaseFile
    from keelmark.rulesets.models import RuleFile

    models: list[type] = [catalogue().record_model, RuleFile, CaseFile, AuthorityFile, Result, Verification]
    found = TypeAdapter[Any](dict(zip(Kind, models, strict=True))[kind]).json_schema()
    if kind in (Kind.RESULT, Kind.VERIFICATION):
        added = {"record": {"type": "string"}} if kind is Kind.RESULT else {"valid": {"type": "boolean"}}
        found["properties"] = {"format": {"const": f"keelmark-{kind}/1"}, **added, **found["properties"]}
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **found}


def schema(kind: Annotated[Kind, typer.Argument(help="The kind of file or output.")] = Kind.RECORD) -> None:
    """Print a JSON Schema, for an editor to complete and check a file as you type."""
    print(json.dumps(json_schema(kind), indent=1))
