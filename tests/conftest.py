import contextlib
import io
import itertools
import os
import shutil
import subprocess
import tempfile
import textwrap
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

from keelmark.cli import main

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=40,
    suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    for name in ("KEELMARK_KEY", "KEELMARK_KEY_PASSWORD", "KEELMARK_DATABASE_URL"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("KEELMARK_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("KEELMARK_DEBUG", "1")
    return tmp_path / "home"


@pytest.fixture
def write(tmp_path):
    def write(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else textwrap.dedent(content).lstrip("\n").encode())
        return path

    return write


class Ran(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture
def cli():
    def run(*arguments):
        out, err = io.StringIO(), io.StringIO()
        with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err), pytest.raises(SystemExit) as ended:
            main([str(argument) for argument in arguments])
        return Ran(ended.value.code, out.getvalue(), err.getvalue())

    return run


KINDS = "sqlite", "postgresql"  # the tests of one kind share a process, and so one desk


@pytest.fixture(scope="session")
def postgresql():
    """Starts a cluster of our own on a Unix socket, and gives a function that makes an empty database in it."""
    import psycopg

    initdb = shutil.which("initdb") or max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None)
    if not initdb:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("PostgreSQL is not installed")
    user = "postgres" if os.geteuid() == 0 else None  # it refuses to run as root

    def run(program, *arguments):
        command = [Path(initdb).resolve().with_name(program), "-D", f"{folder}/data", *arguments]
        subprocess.run(command, user=user, cwd=folder, check=True, stdout=subprocess.DEVNULL)

    def url(name):
        return f"postgresql://desk@{folder.replace('/', '%2F')}/{name}"

    names = (f"desk{n}" for n in itertools.count())

    def new_database():
        with psycopg.connect(url("postgres"), autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {(name := next(names))}")
        return url(name)

    with tempfile.TemporaryDirectory(dir="/tmp") as folder:
        if user:
            shutil.chown(folder, user)
        run("initdb", "-U", "desk", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync")
        run("pg_ctl", "-w", "-l", f"{folder}/log", "-o", f"-h '' -k {folder} -N 200", "start")
        yield new_database
        run("pg_ctl", "-m", "immediate", "stop")


@pytest.fixture(scope="session", params=[pytest.param(kind, marks=pytest.mark.xdist_group(kind)) for kind in KINDS])
def new_database(request):
    return request.getfixturevalue("postgresql") if request.param == "postgresql" else lambda: None
