"""A real desk in a process of its own, and visitors who use it over HTTP."""

import html
import io
import os
import re
import signal
import sqlite3
import subprocess
import sys
import time
import zipfile
from contextlib import closing, suppress
from urllib.parse import urlsplit

import httpx
import psycopg

from tests import pki
from tests.support import CARGO_SHIP, EXAMPLES

PASSWORD = "a long enough password"
CURVE = CARGO_SHIP.with_name("departure-gz.csv")
STAFF = {
    "yard": ("submitter", "Yard"),
    "rival": ("submitter", "Rival"),
    "surveyor": ("surveyor", ""),
    "colleague": ("surveyor", ""),
}


PUBLIC = "http://desk.example"


def real_key(folder, name="Port of Example", **options):
    """The options that make a desk sign for real; and the signer and its root."""
    root = pki.holder(f"Root of {name}")
    signer = pki.holder(name, root, **options)
    (path := folder / f"{signer.certificate.serial_number}.p12").write_bytes(signer.p12(root))
    return ("--key", path), signer, root


def files_in(folder, pattern="*"):
    return {path.name: path.read_bytes() for path in (EXAMPLES / folder).glob(pattern) if path.is_file()}


def path_in(link):
    return urlsplit(link).path


def cargo_ship(*replacements):
    text = CARGO_SHIP.read_text()
    for old, new in replacements:
        assert old in text
        text = text.replace(old, new)
    return {CARGO_SHIP.name: text.encode(), CURVE.name: CURVE.read_bytes()}


def zipped(files):
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return packed.getvalue()


def parts(files):
    return [("files", pair) for pair in files.items()]


def connected(desk):
    if desk.database:
        return psycopg.connect(desk.database, autocommit=True)
    return closing(sqlite3.connect(desk.home / "register.sqlite3", isolation_level=None, timeout=30))


def in_capitals(pdf):
    start, end = map(int, re.findall(rb"/ByteRange\s*\[\s*0 (\d+) (\d+)", pdf)[-1])
    changed = pdf[:start] + pdf[start:end].swapcase() + pdf[end:]
    assert changed != pdf
    return changed


def secret_on(page):
    return html.unescape(re.search(r'id="secret">(.*?)<', page.text)[1])


def eventually(look, seconds=60):
    deadline = time.monotonic() + seconds
    while not (found := look()):
        assert time.monotonic() < deadline, "it did not happen"
        time.sleep(0.05)
    return found


def keelmark(home, database, *arguments):
    return subprocess.run(_command(arguments), env=_environment(home, database), capture_output=True, text=True)


def _command(arguments):
    return [sys.executable, "-m", "keelmark", *map(str, arguments)]


def _environment(home, database):
    return os.environ | {"KEELMARK_HOME": str(home), "KEELMARK_DATABASE_URL": database or ""}


class Visitor:
    """`get` and `post` act as a browser does; `api` sends the visitor's token."""

    def __init__(self, desk):
        self.desk, self.token = desk, None
        self.client = httpx.Client(timeout=200, trust_env=False, verify=False)  # plain HTTP needs no trust store

    def get(self, path, **options):
        return self.client.get(self.desk.url + path, **options)

    def post(self, path, files=None, **fields):
        if "csrftoken" not in self.client.cookies:
            self.get("/login/")
        fields["csrfmiddlewaretoken"] = self.client.cookies["csrftoken"]
        return self.client.post(self.desk.url + path, data=fields, files=files)

    def api(self, method, path, **options):
        headers = {"Authorization": f"Bearer {self.token}"} if self.token else {}
        return self.client.request(method, f"{self.desk.url}/api/v1{path}", headers=headers, **options)

    def join(self, link, username):
        path = link[link.index("/welcome/") :]
        assert self.post(path, username=username, password=PASSWORD, again=PASSWORD).status_code == 302
        self.token = secret_on(self.post("/account/tokens/", name="tests"))
        return self

    def log_in(self, name):
        """With the password, and with a new token."""
        assert self.post("/login/", username=name, password=PASSWORD).status_code == 302
        self.token = secret_on(self.post("/account/tokens/", name="tests"))
        return self

    def settle_gap(self, last, **more):
        """As an administrator, who lets every account stay unless `allowed` says otherwise."""
        everyone = re.findall(r'name="allowed" value="(\d+)"', self.get("/gap/").text)
        return self.post("/gap/", **{"last": last, "remark": "Asked the surveyors.", "allowed": everyone} | more)

    def settled(self, answer):
        assert answer.status_code == 201, answer.text

        def look():
            found = self.api("GET", f"/submissions/{answer.json()['id']}").json()
            return found["status"] != "assessing" and found

        return eventually(look)

    def submit(self, files=None, **fields):
        return self.settled(self.api("POST", "/submissions", files=parts(files or cargo_ship()), data=fields))

    def revise(self, submission, files):
        return self.settled(self.api("POST", f"/submissions/{submission['id']}/revisions", files=parts(files)))

    def reassess(self, submission, *names):
        return self.settled(self.api("POST", f"/submissions/{submission['id']}/reviews", json={"rule_sets": names}))

    def issue(self, submission, **terms):
        body = {"review": submission["review"]["id"]} | terms
        return self.api("POST", f"/submissions/{submission['id']}/certificate", json=body)

    def pdf(self, number):
        return self.api("GET", f"/certificates/{number}/pdf").content

    def verify(self, pdf):
        return self.api("POST", "/verify", files={"file": ("c.pdf", pdf)}).json()

    def upload_rules(self, files):
        """The upload's address and its page, once it has been checked."""
        path = self.post("/rule-uploads/", parts(files)).headers["location"]
        return path, eventually(lambda: "Being checked" not in (text := self.get(path).text) and text)


class Desk:
    def __init__(self, home, database=None, *options):
        self.home, self.database, self.people = home, database, []
        self.start(*options)
        self.stranger = self.visitor()

    def start(self, *options):
        self.process = subprocess.Popen(
            _command(["serve", "--port", "0", *options]),
            env=_environment(self.home, self.database),
            stdout=subprocess.PIPE,
            text=True,
            start_new_session=True,
        )
        self.said = ""
        while not (port := re.search(r"\(port (\d+)\)", self.said)):
            line = self.process.stdout.readline()
            assert line, f"the desk did not start: {self.said}"
            self.said += line
        self.url = f"http://127.0.0.1:{port[1]}"

    @property
    def link(self):
        return re.search(r"\S+/welcome/\S+", self.said)[0]

    def visitor(self):
        self.people.append(Visitor(self))
        return self.people[-1]

    def staffed(self, *names):
        self.admin = self.visitor().join(self.link, "admin")
        for name in names or STAFF:
            setattr(self, name, self.hire(name, *STAFF[name]))
        return self

    def number_of(self, name):
        return self.admin.get("/accounts/").text.split(f'/">{name}<')[0].rpartition("/")[2]

    def hire(self, name, role, organisation="", /, **details):
        made = self.admin.post("/accounts/", username=name, role=role, organisation=organisation, **details)
        return self.visitor().join(secret_on(made), name)

    def certified(self, files=None, **terms):
        answer = self.surveyor.issue(self.yard.submit(files), **terms)
        assert answer.status_code == 201, answer.text
        return answer.json()

    def kill(self):
        with suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.communicate()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.kill()
        for visitor in self.people:
            visitor.client.close()
