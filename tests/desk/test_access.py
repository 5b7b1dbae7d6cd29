import pytest

from tests.compatibility.surface import pinned
from tests.desk.harness import PASSWORD, cargo_ship, parts, secret_on

ANYONE = {"stranger", "yard", "rival", "surveyor", "admin"}
ACCOUNTS = ANYONE - {"stranger"}
OWNER = {"yard", "surveyor"}
YARD, SURVEYOR, ADMIN = {"yard"}, {"surveyor"}, {"admin"}
NONE = {"reason": "", "review": 0, "remark": "", "by": 0, "surveyor": ""}

# For each route: its methods, and who gets past the door. What is sent is incomplete, so that nothing changes.
ROUTES = {
    "": ("GET", ANYONE),
    "healthz": ("GET", ANYONE),
    "desk.css": ("GET", ANYONE),
    "authority.pem": ("GET", ANYONE),
    "status.p7m": ("GET", ANYONE),
    "language/<str:code>/": ("GET", ANYONE),
    "verify/": ("GET POST", ANYONE),
    "verify/<str:link>/": ("GET", ANYONE),
    "login/": ("GET", ANYONE),
    "login/code/": ("GET POST", ANYONE),
    "forgotten/": ("GET POST", ANYONE),
    "logout/": ("", ANYONE),
    "welcome/<str:secret>/": ("GET POST", ANYONE),
    "submissions/": ("GET", OWNER | {"rival"}),
    "submissions/new/": ("GET POST", OWNER | {"rival"}),
    "submissions/<n:number>/": ("GET", OWNER),
    "submissions/<n:number>/revisions/": ("POST", OWNER),
    "submissions/<n:number>/revisions/<n:revision>/": ("GET", OWNER),
    "submissions/<n:number>/revisions/<n:revision>/files/<path:name>": ("GET", OWNER),
    "submissions/<n:number>/reviews/": ("POST", SURVEYOR),
    "submissions/<n:number>/return/": ("POST", SURVEYOR),
    "submissions/<n:number>/certificate/": ("POST", SURVEYOR),
    "submissions/<n:number>/preview/": ("POST", SURVEYOR),
    "submissions/<n:number>/assign/": ("POST", SURVEYOR),
    "submissions/<n:number>/withdraw/": ("POST", YARD),
    "submissions/<n:number>/confidential/": ("POST", YARD),
    "submissions/<n:number>/draft/": ("POST", OWNER),
    "submissions/<n:number>/vessel/": ("GET", OWNER),
    "drafts/": ("POST", OWNER | {"rival"}),
    "drafts/<n:number>/": ("GET POST", YARD),
    "drafts/<n:number>/record.zip": ("GET", YARD),
    "drafts/<n:number>/withdraw/": ("POST", YARD),
    "gap/": ("GET POST", ADMIN),
    "certificates/": ("GET", ACCOUNTS),
    "certificates/<n:number>/": ("GET", OWNER | ADMIN),
    "certificates/<n:number>/pdf": ("GET", OWNER),
    "certificates/<n:number>/revoke/": ("POST", SURVEYOR),
    "certificates/<n:number>/supersede/": ("POST", SURVEYOR),
    "log/": ("GET", SURVEYOR | ADMIN),
    "rules/": ("GET", ACCOUNTS),
    "rules/<str:name>/": ("GET", ACCOUNTS),
    "rule-uploads/": ("POST", ADMIN),
    "rule-uploads/<n:number>/": ("GET", ADMIN),
    "rule-uploads/<n:number>/<str:action>/": ("POST", ADMIN),
    "account/": ("GET POST", ACCOUNTS),
    "account/details/": ("POST", ACCOUNTS),
    "account/second-factor/": ("GET POST", ACCOUNTS),
    "account/tokens/": ("POST", ACCOUNTS),
    "account/tokens/<n:number>/remove/": ("POST", ACCOUNTS),
    "accounts/": ("GET POST", ADMIN),
    "accounts/<n:number>/": ("GET POST", ADMIN),
    "accounts/<n:number>/invite/": ("POST", ADMIN),
    "accounts/<n:number>/second-factor/remove/": ("POST", ADMIN),
    "accounts/<n:number>/confirm/": ("POST", SURVEYOR),
}
API = {
    ("GET", "/submissions"): (OWNER | {"rival"}, ()),
    ("POST", "/submissions"): (OWNER | {"rival"}, "files"),
    ("GET", "/submissions/{number}"): (OWNER, ()),
    ("POST", "/submissions/{number}/revisions"): (OWNER, "files"),
    ("POST", "/submissions/{number}/reviews"): (SURVEYOR, ()),
    ("POST", "/submissions/{number}/return"): (SURVEYOR, ("review", "remark")),
    ("POST", "/submissions/{number}/certificate"): (SURVEYOR, ("review",)),
    ("POST", "/submissions/{number}/assign"): (SURVEYOR, ("surveyor",)),
    ("POST", "/submissions/{number}/withdraw"): (YARD, ()),
    ("GET", "/verify"): (ANYONE, ()),
    ("GET", "/certificates"): (ACCOUNTS, ()),
    ("GET", "/certificates/{number}"): (OWNER | ADMIN, ()),
    ("GET", "/certificates/{number}/pdf"): (OWNER, ()),
    ("POST", "/certificates/{number}/revoke"): (SURVEYOR, ("reason",)),
    ("POST", "/certificates/{number}/supersede"): (SURVEYOR, ("reason", "by")),
    ("GET", "/rules"): (ACCOUNTS, ()),
    ("POST", "/verify"): (ANYONE, "file"),
    ("GET", "/verify/{link}"): (ANYONE, ()),
}


@pytest.fixture(scope="session")
def certificate(desk):
    return desk.certified()


def admitted(answer):
    assert answer.status_code not in (405, 422, 500, 503), (answer.url, answer.text)
    return answer.status_code not in (401, 403, 404) and not answer.headers.get("location", "").startswith("/login/")


def test_the_table_has_every_route():
    assert pinned()["routes"] == {f"/{route}" for route in (*ROUTES, "api/v1/")}


def test_every_page_as_every_role(desk, certificate):
    made = desk.admin.post("/accounts/", username="spare", role="surveyor")
    numbers = {
        "submissions": certificate["submission"],
        "certificates": certificate["number"],
        "rule-uploads": desk.admin.upload_rules({"empty.yaml": b"format: none"})[0].split("/")[2],
        "accounts": desk.number_of("spare"),
        "drafts": desk.yard.post("/drafts/", name="Draft").headers["location"].split("/")[2],
    }
    for route, (methods, allowed) in ROUTES.items():
        values = {
            "<n:number>": numbers.get(route.split("/")[0], 0),
            "<n:revision>": 1,
            "<path:name>": "departure.yaml",
            "<str:code>": "en",
            "<str:link>": certificate["link"].split("/")[-2],
            "<str:secret>": secret_on(made).split("/")[-2],
            "<str:name>": "imo-a749",
            "<str:action>": "activate",
        }
        path = f"/{route}"
        for placeholder, value in values.items():
            path = path.replace(placeholder, str(value))
        for method in methods.split():
            got_in = {who for who in ANYONE if admitted(getattr(getattr(desk, who), method.lower())(path))}
            assert got_in == allowed, (method, route)


def test_every_route_of_the_api_as_every_role(desk, certificate):
    described = desk.stranger.api("GET", "/openapi.json").json()["paths"]
    assert {(m.upper(), path.removeprefix("/api/v1")) for path in described for m in described[path]} == set(API)
    for (method, route), (allowed, body) in API.items():
        number = certificate["submission" if "submissions" in route else "number"]
        path = route.format(number=number, link=certificate["link"].split("/")[-2])
        path += f"?number={number}&vessel={certificate['vessel']['name']}" if route == "/verify" else ""
        sent = {"files": {body: ("a.txt", b"a")}} if isinstance(body, str) else {"json": {k: NONE[k] for k in body}}
        answers = {who: getattr(desk, who).api(method, path, **(sent if method == "POST" else {})) for who in ANYONE}
        assert {who for who in ANYONE if admitted(answers[who])} == allowed, (method, route)
        assert "stranger" in allowed or answers["stranger"].status_code == 401


def test_the_api_refuses_in_json_whatever_the_cause(desk, certificate):
    answers = [
        desk.yard.api("GET", "/nothing"),
        desk.yard.api("DELETE", "/submissions"),
        desk.yard.api("POST", "/submissions/1/return", content=b"{"),
        desk.stranger.client.post(
            f"{desk.url}/api/v1/verify", headers={"Content-Type": "multipart/form-data"}, content=b"x"
        ),
        desk.surveyor.api("POST", "/submissions/1/assign", content=b'{"surveyor": "\\ud800"}'),
        desk.stranger.api("GET", "/submissions"),
        desk.stranger.client.get(f"{desk.url}/api/v1/rules", headers={"Host": "elsewhere.example"}),
    ]
    assert [(each.status_code, bool(each.json()["detail"])) for each in answers] == [
        (n, True) for n in (404, 405, 400, 400, 400, 401, 400)
    ]
    assert "GET" in answers[1].headers["allow"]


def test_a_session_does_not_open_the_api_nor_a_form_without_its_csrf_token(desk):
    assert desk.yard.get("/api/v1/submissions").status_code == 401
    assert desk.yard.client.post(f"{desk.url}/submissions/new/", files=parts(cargo_ship())).status_code == 403


def test_a_blocked_account_loses_its_session_and_its_token(desk):
    leaver = desk.hire("leaver", "surveyor")
    number = desk.number_of("leaver")
    assert desk.admin.post(f"/accounts/{number}/", role="surveyor").status_code == 302
    assert (leaver.get("/submissions/").status_code, leaver.api("GET", "/submissions").status_code) == (302, 401)
    assert desk.admin.post("/accounts/1/", role="surveyor", active="on").status_code == 409


def test_a_link_works_once_and_refuses_a_weak_password(desk):
    link = secret_on(desk.admin.post("/accounts/", username="new", role="surveyor")).removeprefix(desk.url)
    assert desk.stranger.post(link, password="password", again="password").status_code == 400
    desk.visitor().join(link, "new")
    assert desk.stranger.get(link).status_code == 404


def test_failed_log_ins_are_throttled(desk):
    visitor = desk.visitor()
    tries = [visitor.post("/login/", username="rival", password="wrong").status_code for _ in range(7)]
    assert (tries[0], tries[-1]) == (400, 429)
    assert visitor.post("/login/", username="Rival", password=PASSWORD).status_code == 429

    entered = visitor.post("/login/", username="Colleague", password=PASSWORD, next="//example.invalid/")
    assert (entered.status_code, entered.headers["location"]) == (302, "/")
    assert (visitor.get("/log/").status_code, visitor.post("/logout/").status_code) == (200, 302)
    assert visitor.get("/log/").status_code == 302
