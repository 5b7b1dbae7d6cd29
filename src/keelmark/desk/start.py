"""Sets Django up on this installation's register, and brings that up to date."""

import os
import secrets
import time
from typing import Any
from urllib.parse import urlsplit

import dj_database_url
import django
from django.core.management import call_command
from django.db import DatabaseError, connection

from keelmark.core import storage
from keelmark.core.errors import Place, refusal
from keelmark.core.translation import Text
from keelmark.desk import settings

REGISTER, SECRET = "register.sqlite3", "desk-secret"


def open_register(
    database_url: str | None, address: str = "", *, migrate: bool = True, must_exist: bool = False
) -> None:
    """Set Django up on the register, and migrate it. `address` is where others reach the desk."""
    path = storage.home() / REGISTER
    if must_exist and not database_url and not path.exists():
        raise refusal(Text("there is no register here. Check KEELMARK_HOME, or give --database-url."), Place(str(path)))
    try:
        storage.private_folder(storage.home())
        if not database_url:
            path.touch(mode=0o600)
    except OSError as error:
        raise refusal(
            Text("cannot hold the register: {cause}. Choose another KEELMARK_HOME.", cause=error.strerror),
            Place(str(path)),
        ) from None
    settings.DATABASES["default"] = _postgresql(database_url) if database_url else _sqlite()
    settings.SECRET_KEY = _secret() if address else secrets.token_hex()
    # No link is ever built from the Host header, but on this machine alone the names are known.
    reached = urlsplit(address)
    local = ["localhost", "127.0.0.1", "[::1]"]
    settings.ALLOWED_HOSTS = local if reached.hostname in ("localhost", "127.0.0.1", "::1") else ["*"]
    settings.CSRF_TRUSTED_ORIGINS = [address] if address else []
    settings.SESSION_COOKIE_SECURE = settings.CSRF_COOKIE_SECURE = reached.scheme == "https"
    settings.SECURE_HSTS_SECONDS = 365 * 86400 if reached.scheme == "https" else 0
    _set_up()
    try:
        _check_known()
        if migrate:
            call_command("migrate", verbosity=0)
    except DatabaseError as error:
        cause = " ".join(str(error).split())
        raise refusal(
            Text("the register cannot be opened: {cause}. Check the database, or restore a backup.", cause=cause)
        ) from None


def close_register() -> None:
    """Moves SQLite's log into the register's own file, which people will copy."""
    if connection.vendor == "sqlite":
        with connection.cursor() as cursor:
            cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)")


def _set_up() -> None:
    """Django moves the process to its own time zone, which would move the day of issue."""
    zone = os.environ.get("TZ")
    os.environ["DJANGO_SETTINGS_MODULE"] = settings.__name__
    django.setup()
    os.environ.pop("TZ", None)
    os.environ.update({"TZ": zone} if zone else {})
    time.tzset()


def _check_known() -> None:
    from django.db.migrations.loader import MigrationLoader

    loader = MigrationLoader(connection)
    if any(key[0] == "desk" and key not in loader.graph.nodes for key in loader.applied_migrations):
        raise refusal(Text("the register was written by a later Keelmark. Upgrade this one."))


def _sqlite() -> dict[str, Any]:
    # Each transaction takes the write lock as it starts, which gives what row locks give in PostgreSQL.
    options = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 60,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
    }
    return {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": storage.home() / REGISTER,
        "OPTIONS": options,
        "CONN_MAX_AGE": None,
    }


def _postgresql(url: str) -> dict[str, Any]:
    try:
        if urlsplit(url).scheme in ("postgres", "postgresql"):
            return dict(dj_database_url.parse(url, conn_max_age=60, conn_health_checks=True))
    except ValueError:
        pass
    raise refusal(Text("the database URL is not understood. Write postgresql://user:password@host:port/name."))


def _secret() -> str:
    if not (path := storage.home() / SECRET).exists():
        storage.write_whole(path, secrets.token_hex(32).encode(), private=True)
    return path.read_text()
