import shutil
import socket
import sqlite3
import subprocess
import sys
import time
from contextlib import closing

import pytest

from keelmark.desk.workers import Caps, WorkerError, in_worker
from tests.desk.harness import Desk, keelmark
from tests.support import CARGO_SHIP


def test_a_worker_is_stopped_at_its_caps():
    assert in_worker(Caps(60, 2000), pow, 2, 5) == 32
    with pytest.raises(WorkerError, match="longer than the 1 s"):
        in_worker(Caps(1, 2000), time.sleep, 60)
    if sys.platform == "linux":
        with pytest.raises(WorkerError, match="more than the 2000 MB"):
            in_worker(Caps(60, 2000), bytearray, 3 * 10**9)


def test_behind_a_proxy_links_and_cookies_are_for_https(home):
    with Desk(home, None, "--public-url", "https://desk.example/", "--proxy", "127.0.0.1") as desk:
        assert desk.link.startswith("https://desk.example/welcome/")
        answer = desk.stranger.get("/login/", headers={"Host": "desk.example", "X-Forwarded-For": "192.0.2.1"})
        assert "Secure" in answer.headers["set-cookie"]
        assert answer.headers["strict-transport-security"] == "max-age=31536000"
        assert "default-src 'none'" in answer.headers["content-security-policy"]


def test_a_taken_port_and_a_bad_database_are_explained(home):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        ran = keelmark(home, None, "serve", "--port", taken.getsockname()[1])
    assert (ran.returncode, "cannot listen" in ran.stderr) == (2, True)
    ran = keelmark(home, "mysql://user:secret@/desk", "serve", "--port", 0)
    assert (ran.returncode, "postgresql://" in ran.stderr, "secret" in ran.stderr) == (2, True, False)


def test_the_other_commands_do_not_import_django(tmp_path):
    command = [sys.executable, "-X", "importtime", "-m", "keelmark", "certify", CARGO_SHIP, "-o", tmp_path / "c.pdf"]
    imported = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert ("pyhanko" in imported, "django" in imported) == (True, False)


def test_the_migrations_give_the_models(home):
    program = (
        "from keelmark.desk.start import call_command, open_register\n"
        "open_register(None)\n"
        "call_command('makemigrations', 'desk', check=True, dry_run=True)"
    )
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, check=False).returncode == 0


def test_a_stop_leaves_the_whole_register_in_its_own_file(home, tmp_path):
    with Desk(home) as desk:
        desk.process.terminate()
        assert desk.process.wait(30) == 0
        copy = shutil.copy(home / "register.sqlite3", tmp_path)
    with closing(sqlite3.connect(copy)) as database:
        assert database.execute("SELECT count(*) FROM desk_invitation").fetchone() == (1,)
