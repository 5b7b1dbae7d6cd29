import itertools
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import psycopg
import pytest

from tests.desk.harness import Desk

KINDS = "sqlite", "postgresql"  # the tests of one kind share a process, and so one desk


@pytest.fixture(scope="session")
def postgresql():
    """Starts a cluster of our own on a Unix socket, and gives a function that makes an empty database in it."""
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


@pytest.fixture(scope="session")
def desk(new_database, tmp_path_factory):
    """Shared by the tests, so each makes its own submissions and leaves the rules as they were."""
    with Desk(tmp_path_factory.mktemp("desk"), new_database()) as started:
        yield started.staffed()
