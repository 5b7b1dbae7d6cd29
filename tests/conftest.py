import contextlib
import io
import textwrap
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
