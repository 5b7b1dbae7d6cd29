import re
import shlex
import shutil

import pytest

from scripts.write_reference import pages
from tests.support import EXAMPLES, ROOT

MANUAL = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# The commands that the manual shows because they do not pass.
EXIT_CODES = {
    "check examples/kogge/inclining.yaml --explain": 1,
}


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)


@pytest.mark.parametrize("page", [page for page in MANUAL if blocks(page, "sh")], ids=lambda page: page.name)
def test_the_commands_on_a_page_work_in_their_order(page, cli, tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for line in "".join(blocks(page, "sh")).splitlines():
        program, _, command = line.partition(" > ")[0].partition(" ")
        assert program in ("keelmark", "scripts/keelmark"), line
        ran = cli(*shlex.split(command, comments=True))
        assert ran.code == EXIT_CODES.get(command, 0), (line, ran.err)
    for program in blocks(page, "python"):
        exec(f"import keelmark\n{program}", {})


@pytest.mark.parametrize("page", MANUAL, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / (path or page.name)
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def test_the_reference_is_that_of_the_code():
    for path, text in pages().items():
        assert path.read_text(encoding="utf-8") == text, "Run scripts/write_reference.py."
