"""HTML to PDF/A-3b with WeasyPrint, which is kept from the disk and the network."""

import contextlib
import io
import logging
import re
import shutil
import subprocess
import threading
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ProcessPoolExecutor
from datetime import UTC, datetime
from functools import cache
from html import escape
from typing import Any

from keelmark.core.errors import InputError, refusal
from keelmark.core.translation import Text

_PACKAGES = Text(
    "On Debian or Ubuntu run `apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-noto-core "
    "fonts-wqy-microhei`; on macOS `brew install pango`."
)
# Added after the template has been filled, so that an authority's own template has it too.
_MARK = (
    '<div style="position:fixed;top:105mm;left:0;right:0;text-align:center;transform:rotate(-35deg);'
    'white-space:nowrap;font:bold 76pt sans-serif;letter-spacing:4pt;color:rgba(170,30,30,.11)">{}</div>'
)
_ONE_AT_A_TIME = threading.Lock()  # pango is not safe to share between threads


class _Complaints(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.messages: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.messages.append(record.getMessage())


@cache
def _weasyprint() -> Any:
    try:
        with contextlib.redirect_stdout(io.StringIO()):  # it prints its own advice there
            import weasyprint
    except OSError:
        raise refusal(
            Text("a PDF needs the pango library, which is not installed. {packages}", packages=_PACKAGES)
        ) from None
    # Without a single font pango crashes the whole process.
    if (lister := shutil.which("fc-list")) and not subprocess.run([lister], capture_output=True, check=False).stdout:
        raise refusal(Text("a PDF needs fonts, and none is installed. {packages}", packages=_PACKAGES))
    return weasyprint


def render(html: str, attachments: Mapping[str, bytes] | None = None, mark: str = "") -> bytes:
    """The page as a PDF/A-3b, with these files embedded. The word `mark` is put across every page."""
    weasyprint, now = _weasyprint(), datetime.now(UTC)
    from weasyprint.urls import FatalURLFetchingError, URLFetcher

    if mark:
        body = re.search(r"<body[^>]*>|$", html, re.IGNORECASE)
        assert body
        html = html[: body.end()] + _MARK.format(escape(mark)) + html[body.end() :]
    files = [
        weasyprint.Attachment(file_obj=io.BytesIO(content), name=name, created=now, modified=now, relationship="Data")
        for name, content in (attachments or {}).items()
    ]
    complaints, log = _Complaints(), logging.getLogger("weasyprint")
    with _ONE_AT_A_TIME:
        log.addHandler(complaints)
        try:
            page = weasyprint.HTML(
                string=html, url_fetcher=URLFetcher(allowed_protocols=("data",), fail_on_errors=True)
            )
            pdf: bytes = page.write_pdf(pdf_variant="pdf/a-3b", attachments=files)
        except FatalURLFetchingError as error:
            raise refusal(
                Text("a template or the logo refers to another file: {error}. Embed it as a data: URL.", error=error)
            ) from None
        finally:
            log.removeHandler(complaints)
    _check(complaints.messages)
    return pdf


def preload() -> None:
    """Import WeasyPrint now, which takes a second. What is missing is told only when a PDF is asked for."""
    with contextlib.suppress(InputError):
        _weasyprint()


Renderer = Callable[[str, Mapping[str, bytes] | None, str], bytes]


@contextlib.contextmanager
def warming_up() -> Iterator[Renderer]:
    """A `render` that runs in a second process, which imports WeasyPrint while this one assesses."""
    with ProcessPoolExecutor(1) as press:
        press.submit(preload)
        yield lambda html, attachments, mark: press.submit(render, html, attachments, mark).result()


def _check(messages: list[str]) -> None:
    """WeasyPrint only logs these, and would print boxes for a name or leave the logo out."""
    if unsupported := [message.partition("fonts: ")[2] for message in messages if ".notdef" in message]:
        characters = ", ".join(list(dict.fromkeys(unsupported))[:10])
        raise refusal(
            Text(
                "no installed font has {characters}. Install a font for that script, such as Noto.",
                characters=characters,
            )
        )
    if relative := [message.rpartition(": ")[2] for message in messages if "without a base URI" in message]:
        raise refusal(
            Text("a template refers to another file: {relative}. Embed it as a data: URL.", relative=relative[0])
        )
    if any(
        message.startswith(("Failed to load image", "Failed to load inline", "Failed to render SVG"))
        for message in messages
    ):
        raise refusal(Text("the logo, or an image in a template, is damaged. Save it again as PNG, JPEG or SVG."))
