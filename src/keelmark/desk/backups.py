"""The whole register in one zip, in a form that either kind of database can take back.

It holds `backup.json`, a file of JSON lines for each table, each stored file under its hash, and KEELMARK_HOME's files.
"""

import hashlib
import json
import zipfile
import zlib
from collections.abc import Iterator
from datetime import date, datetime
from itertools import islice
from pathlib import Path
from typing import Any

from django.apps import apps
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import IntegrityError, connection, transaction
from django.db.migrations.loader import MigrationLoader
from django.utils.timezone import now

from keelmark.certificates.status_lists import OWN
from keelmark.core import storage
from keelmark.core.errors import Place, refusal
from keelmark.core.translation import Text
from keelmark.desk import gaps
from keelmark.desk.common import LAST_LOGGED, TERMINAL
from keelmark.desk.models import Blob, Certificate, Gap
from keelmark.desk.start import REGISTER, SECRET
from keelmark.desk.status import status_list

FORMAT = "keelmark-backup/1"
_PASSING = (
    "blob",
    "loginattempt",
    "invitation",
    "notice",
)  # the first is stored apart; the others are not worth keeping


def _home_files(target: Path) -> Iterator[Path]:
    for path in sorted(storage.home().rglob("*")):
        transient = path.name.startswith((REGISTER, SECRET, OWN, LAST_LOGGED, ".keelmark-")) or path.suffix in (
            ".zip",
            ".log",
        )
        if path.is_file() and not transient and path.resolve() != target.resolve():
            yield path


def write_backup(target: Path) -> int:
    """Write a backup from one snapshot, so the desk may go on working. Returns the number of certificates."""
    connection.ensure_connection()
    connection.transaction_mode = None  # type: ignore[attr-defined]  # SQLite: read without keeping writers out
    with (
        storage.atomic_write(target, private=True) as file,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive,
        transaction.atomic(),
    ):
        if connection.vendor == "postgresql":
            with connection.cursor() as cursor:
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
        ((_, migration),) = MigrationLoader(None).graph.leaf_nodes("desk")
        archive.writestr(
            "backup.json", json.dumps({"format": FORMAT, "migration": migration, "made": now().isoformat()})
        )
        for model in apps.get_app_config("desk").get_models():
            if model._meta.model_name not in _PASSING:
                with archive.open(f"tables/{model._meta.model_name}.jsonl", "w", force_zip64=True) as table:
                    for row in model._default_manager.order_by("pk").values().iterator():
                        table.write(json.dumps(row, default=lambda value: value.isoformat()).encode() + b"\n")
        for blob in Blob.objects.iterator(chunk_size=5):
            archive.writestr(f"blobs/{blob.sha256}", bytes(blob.content))
        for path in _home_files(target):
            archive.writestr(f"home/{path.relative_to(storage.home()).as_posix()}", path.read_bytes())
        return Certificate.objects.count()


def restore_backup(source: Path) -> tuple[int, Gap]:
    """Restore a backup at its own version, and migrate it. Returns the number of certificates, and the gap."""
    place = Place(str(source))
    try:
        with zipfile.ZipFile(source) as archive:
            about, loader = json.loads(archive.read("backup.json")), MigrationLoader(connection)
            if about["format"] != FORMAT or ("desk", about["migration"]) not in loader.graph.nodes:
                raise refusal(Text("is from a later Keelmark. Upgrade this one."), place)
            home, made = _planned_files(archive), about.get("made") and datetime.fromisoformat(about["made"])
            _check_empty()
            call_command("migrate", "desk", about["migration"], verbosity=0)
            with transaction.atomic():
                registry = loader.project_state(("desk", about["migration"])).apps
                _load(archive, registry)
                # With the data, so that the desk finds the gap even if this process ends before it is entered.
                registry.get_model("desk", "Event").objects.create(
                    actor=TERMINAL, action="restored", detail=f"{source.name}, {date.today()}"
                )
                connection.check_constraints()
                for path, content in home.items():
                    storage.private_folder(path.parent.parent)
                    storage.write_whole(storage.private_folder(path.parent) / path.name, content, private=True)
    except OSError as error:
        raise refusal(
            Text("cannot be restored: {cause}. Check the file and KEELMARK_HOME.", cause=error.strerror), place
        ) from None
    except (zipfile.BadZipFile, zlib.error, EOFError, KeyError, TypeError, ValueError, IntegrityError):
        raise refusal(
            Text("is damaged, or is not a Keelmark backup. Nothing was restored; use another copy."), place
        ) from None
    call_command("migrate", verbosity=0)
    gap = gaps.begin(made or gaps.last_event())
    storage.write_whole(storage.home() / OWN, status_list().model_dump_json().encode(), private=True)
    return Certificate.objects.count(), gap


def _check_empty() -> None:
    tables = set(connection.introspection.table_names())
    with connection.cursor() as cursor:
        for table in tables & {"desk_account", "desk_blob", "desk_event"}:
            cursor.execute(f"SELECT 1 FROM {table} LIMIT 1")
            if cursor.fetchone():
                raise refusal(
                    Text(
                        "the register here is not empty, so it is left alone. Restore into a new KEELMARK_HOME or "
                        "database."
                    )
                )


def _planned_files(archive: zipfile.ZipFile) -> dict[Path, bytes]:
    home, planned = storage.home().resolve(), {}
    for name in (name for name in archive.namelist() if name.startswith("home/")):
        path, content = (home / name.removeprefix("home/")).resolve(), archive.read(name)
        if not path.is_relative_to(home):
            raise ValueError(name)
        if path.exists() and path.read_bytes() != content:
            raise refusal(
                Text("differs from the backup's, and is left as it is. Restore into a new KEELMARK_HOME."),
                Place(str(path)),
            )
        planned[path] = content
    return planned


def _load(archive: zipfile.ZipFile, registry: Any) -> None:
    models = list(registry.get_app_config("desk").get_models())
    for name in (name for name in archive.namelist() if name.startswith("blobs/")):
        if hashlib.sha256(content := archive.read(name)).hexdigest() != name.removeprefix("blobs/"):
            raise ValueError(name)
        registry.get_model("desk", "Blob").objects.create(sha256=name.removeprefix("blobs/"), content=content)
    for model in (model for model in models if model._meta.model_name not in _PASSING):
        with archive.open(f"tables/{model._meta.model_name}.jsonl") as table:
            while rows := [model(**json.loads(line)) for line in islice(table, 500)]:
                model._base_manager.bulk_create(rows)
    with connection.cursor() as cursor:
        for statement in connection.ops.sequence_reset_sql(no_style(), models):
            cursor.execute(statement)
