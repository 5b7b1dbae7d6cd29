"""The database itself keeps the log unchanged, and a certificate from being removed."""

from typing import Any

from django.db import migrations

GUARDED = (("desk_event", "UPDATE"), ("desk_event", "DELETE"), ("desk_certificate", "DELETE"))
MESSAGE = "the register is append-only"


def guard(apps: Any, editor: Any) -> None:
    if editor.connection.vendor == "postgresql":
        editor.execute(
            f"CREATE FUNCTION desk_refuse() RETURNS trigger AS $$ BEGIN RAISE '{MESSAGE}'; END $$ LANGUAGE plpgsql"
        )
    for table, action in GUARDED:
        start = f"CREATE TRIGGER {table}_{action.lower()} BEFORE {action}"
        if editor.connection.vendor == "postgresql":
            editor.execute(f"{start} OR TRUNCATE ON {table} EXECUTE FUNCTION desk_refuse()")
        else:
            editor.execute(f"{start} ON {table} BEGIN SELECT RAISE(ABORT, '{MESSAGE}'); END")


class Migration(migrations.Migration):
    dependencies = [("desk", "0001_register")]
    operations = [migrations.RunPython(guard)]
