"""Who can issue, second factors, and mail."""

import base64
import email
import email.policy
import hashlib
import hmac
import re
import socket
import time
from datetime import date, timedelta

import pytest
from aiosmtpd.controller import Controller

from tests.desk.harness import PASSWORD, Desk, cargo_ship, eventually, path_in, secret_on

OTHER = "another long password"


def confirm(desk, name):
    seen = re.search(
        rf'/accounts/{desk.number_of(name)}/confirm/.*?name="seen" value="(\w+)"',
        desk.surveyor.get("/account/").text,
        re.DOTALL,
    )
    assert desk.surveyor.post(f"/accounts/{desk.number_of(name)}/confirm/", seen=seen[1]).status_code == 302


def test_an_administrator_cannot_come_to_issue(desk):
    certificate, waiting = desk.certified(), desk.yard.submit()

    def is_kept_out(visitor):
        revoking = visitor.api("POST", f"/certificates/{certificate['number']}/revoke", json={"reason": "No"})
        return {visitor.issue(waiting).status_code, revoking.status_code, visitor.get("/submissions/").status_code} == {
            403
        }

    second = desk.hire("second-admin", "administrator")
    assert "your own role" in desk.admin.post("/accounts/1/", role="surveyor", active="on").text
    desk.admin.post(f"/accounts/{desk.number_of('second-admin')}/", role="surveyor", active="on")
    assert is_kept_out(second.log_in("second-admin"))

    puppet = desk.hire("puppet", "surveyor")
    assert is_kept_out(puppet)
    assert puppet.post(f"/accounts/{desk.number_of('second-admin')}/confirm/").status_code == 403
    confirm(desk, "puppet")
    assert puppet.get("/submissions/").status_code == 200

    puppet.post("/account/details/", password=PASSWORD, email="admin@example.org")
    link = secret_on(desk.admin.post(f"/accounts/{desk.number_of('puppet')}/invite/"))
    assert "admin@example.org" not in desk.stranger.get(path_in(link)).text
    assert is_kept_out(taker := desk.visitor().join(link, "puppet"))
    assert "admin@example.org" not in taker.get("/account/").text
    confirm(desk, "puppet")
    assert taker.issue(waiting).status_code == 201


def test_a_change_of_password_voids_tokens_and_other_log_ins(desk):
    here = desk.hire("changer", "submitter", "Yard")
    there = desk.visitor().log_in("changer")
    assert here.post("/account/", old=PASSWORD, password=OTHER, again=OTHER).status_code == 302
    assert [each.api("GET", "/submissions").status_code for each in (here, there)] == [401, 401]
    assert [each.get("/submissions/").status_code for each in (here, there)] == [200, 302]


def code(key, ahead=0):
    """RFC 6238 with SHA-1, six digits and steps of 30 s."""
    digest = hmac.digest(
        base64.b32decode(key.replace(" ", "")), (int(time.time()) // 30 + ahead).to_bytes(8), hashlib.sha1
    )
    return f"{(int.from_bytes(digest[digest[-1] & 15 :][:4]) & 0x7FFFFFFF) % 10**6:06}"


def test_an_authority_can_require_a_second_factor_of_its_staff(home, write):
    path = "/account/second-factor/"
    with Desk(home) as desk:
        surveyor, number = desk.staffed().surveyor, desk.number_of("surveyor")
        link = secret_on(desk.admin.post(f"/accounts/{number}/invite/"))
        desk.kill()
        write("home/authority.yaml", "format: keelmark-authority/1\nsecond_factor: yes")
        desk.start()
        assert (surveyor.get("/submissions/").headers["location"], surveyor.api("GET", "/rules").status_code) == (
            path,
            403,
        )
        assert desk.yard.get("/submissions/").status_code == 200
        key = secret_on(surveyor.get(path))
        assert surveyor.post(path, password=PASSWORD, code=code(key, 5)).status_code == 400
        assert surveyor.post(path, password=PASSWORD, code=(used := code(key))).status_code == 302
        assert (surveyor.get("/submissions/").status_code, surveyor.api("GET", "/rules").status_code) == (200, 401)

        visitor = desk.visitor()
        assert visitor.post("/login/code/", code=code(key, 1)).status_code == 400
        assert (
            visitor.post("/login/", username="surveyor", password=PASSWORD, next="/log/").headers["location"]
            == "/login/code/"
        )
        assert (visitor.get("/log/").status_code, visitor.post("/login/code/", code=used).status_code) == (302, 400)
        assert visitor.post("/login/code/", code=code(key, 1)).headers["location"] == "/log/"

        taker = desk.visitor()
        assert taker.post(path_in(link), password=OTHER, again=OTHER).headers["location"] == "/login/code/"
        assert [taker.post("/login/code/", code=code(key, 9)).status_code for _ in range(6)][-2:] == [400, 429]

        desk.kill()
        desk.start("--reset-password", "surveyor")
        assert taker.post(path_in(desk.link), password=PASSWORD, again=PASSWORD).headers["location"] == "/"
        taker.post(path, password=PASSWORD, code=code(secret_on(taker.get(path))))
        assert taker.get("/submissions/").status_code == 200


class Mailbox:
    def __init__(self):
        with socket.create_server(("127.0.0.1", 0)) as free:
            self.port = free.getsockname()[1]
        self.mails, self.is_away = [], False
        self.server = Controller(self, hostname="127.0.0.1", port=self.port)

    async def handle_DATA(self, server, session, envelope):  # noqa: N802
        if self.is_away:
            return "451 Try again"
        self.mails.append(email.message_from_bytes(envelope.content, policy=email.policy.default))
        return "250 OK"

    def wait_for(self, words, to="yard@example.org"):
        found = eventually(lambda: [each for each in self.mails if words in each["Subject"] and each["To"] == to])
        self.mails.remove(found[0])
        return found[0].get_content()


@pytest.fixture
def mailbox():
    (made := Mailbox()).server.start()
    yield made
    made.server.stop()


def test_notices_and_a_forgotten_password_by_mail(home, mailbox):
    options = "--mail-url", f"smtp://127.0.0.1:{mailbox.port}", "--mail-from", "desk@example.org"
    with Desk(home, None, *options) as desk:
        desk.staffed("colleague")
        desk.yard = desk.hire("yard", "submitter", "Yard", email="yard@example.org")
        desk.hire("rival", "submitter", "Rival", email="rival@example.org")
        desk.surveyor = desk.hire("surveyor", "surveyor", email="surveyor@example.org")
        assert "/welcome/" in mailbox.wait_for("Set your password", "surveyor@example.org")

        submission = desk.yard.submit(cargo_ship(("General cargo ship 130", '"Ærø\\nBcc: x@example.org"')))
        desk.colleague.api("POST", f"/submissions/{submission['id']}/assign", json={"surveyor": "surveyor"})
        mailbox.wait_for("yours to review", "surveyor@example.org")
        mailbox.is_away = True
        body = {"review": submission["review"]["id"], "remark": "Add the arrival."}
        assert desk.surveyor.api("POST", f"/submissions/{submission['id']}/return", json=body).status_code == 200
        eventually(lambda: "could not be sent" in desk.admin.get("/accounts/").text)
        mailbox.is_away = False
        assert "Add the arrival." in mailbox.wait_for("Ærø Bcc: x@example.org has been returned")

        desk.yard.get("/language/nl/")
        number = desk.certified(valid_until=str(date.today() + timedelta(30)))["number"]
        assert f"/certificates/{number}/" in mailbox.wait_for("is afgegeven")
        desk.kill()
        desk.start(*options)
        mailbox.wait_for("verloopt binnenkort")
        desk.surveyor.api("POST", f"/certificates/{number}/revoke", json={"reason": "Lengthened."})
        assert "Lengthened." in mailbox.wait_for("is ingetrokken")

        visitor = desk.visitor()
        answers = [
            visitor.post("/forgotten/", username=name).status_code for name in ("nobody", "Surveyor@example.org")
        ]
        link = re.search(r"/welcome/\S+", mailbox.wait_for("Set your password", "surveyor@example.org"))[0]
        assert (answers, visitor.post(link, password=OTHER, again=OTHER).status_code) == ([302, 302], 302)
        assert (visitor.get("/submissions/").status_code, desk.surveyor.api("GET", "/rules").status_code) == (200, 401)
        assert [each["Subject"] for each in mailbox.mails if each["To"] == "rival@example.org"] == ["Set your password"]


def test_without_a_mail_server_the_administrator_gives_the_link(desk):
    page = desk.stranger.get("/forgotten/").text
    assert ("administrator of this desk" in page, "Mail me" in page) == (True, False)
    assert desk.admin.post("/accounts/", username="typo", role="surveyor", email="no address").status_code == 400
