"""Runs the desk under waitress."""

import ipaddress
import signal
import socket
from collections.abc import Callable
from contextlib import suppress
from typing import Any
from urllib.parse import urlsplit

from waitress.server import create_server

from keelmark.core.errors import quoted, refusal
from keelmark.core.translation import Text
from keelmark.desk.configuration import Configuration, configure
from keelmark.desk.start import close_register, open_register
from keelmark.desk.uploads import MOST_BYTES
from keelmark.signing.identity import is_specimen

THREADS = 40  # a request to issue waits for those before it, and must not keep the others out


def listen(host: str, port: int) -> socket.socket:
    """A socket that listens on this address and port."""
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        raise refusal(
            Text(
                "cannot listen on {host}, port {port}: {cause}. Choose another with --host or --port.",
                host=host,
                port=port,
                cause=error.strerror,
            )
        ) from None


def _own_address(listening: socket.socket, host: str) -> str:
    name = socket.gethostname() if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
    return f"http://{name}:{listening.getsockname()[1]}"


def address(listening: socket.socket, host: str, public_url: str | None) -> str:
    """Where others reach the desk: the public URL if one is given, and else its own host and port."""
    if public_url is None:
        return _own_address(listening, host)
    parts = urlsplit(public_url)
    if (
        parts.scheme not in ("http", "https")
        or not parts.hostname
        or parts.path.strip("/")
        or parts.query
        or parts.username
    ):
        raise refusal(
            Text(
                "{public_url} cannot be the desk's address. Write one like https://example.org, with no path.",
                public_url=quoted(public_url),
            )
        )
    return f"{parts.scheme}://{parts.netloc}"


def _ip(proxy: str) -> str:
    try:
        return str(ipaddress.ip_address(proxy))
    except ValueError:
        raise refusal(
            Text("--proxy {proxy} is not an IP address. Write one like 127.0.0.1.", proxy=quoted(proxy))
        ) from None


def serve(
    configuration: Configuration,
    listening: socket.socket,
    database_url: str | None,
    proxy: str | None,
    reset: str | None,
    say: Callable[[str], None],
) -> None:
    """Open the register and answer requests until the process is stopped. `say` prints the messages of the start."""
    open_register(database_url, configuration.address)
    configure(configuration)
    from django.core.wsgi import get_wsgi_application

    from keelmark.desk import accounts, gaps, runner, signing_keys, status

    gaps.check_at_start()
    signing_keys.current()
    signing_keys.note_revocations()
    status.keep()
    options: dict[str, Any] = {"trusted_proxy": _ip(proxy), "trusted_proxy_headers": "x-forwarded-for"} if proxy else {}
    server = create_server(
        get_wsgi_application(),
        sockets=[listening],
        threads=THREADS,
        url_scheme=urlsplit(configuration.address).scheme,
        max_request_body_size=2 * MOST_BYTES,  # up to here the desk itself explains the limit
        ident="Keelmark",
        **options,
    )
    if link := accounts.starting_link(reset):
        form = (
            Text("Set the password with this one-time link: {link}")
            if reset
            else Text("Create the first administrator with this one-time link: {link}")
        )
        say(form.fill(link=configuration.address + link))
    if is_specimen(configuration.key.certificate):
        say(Text("No signing key is configured, so certificates are marked SPECIMEN."))
    gap, (obstacle, warnings) = gaps.open_gap(), signing_keys.health()
    for warning in filter(None, [gaps.told(gap) if gap else None, obstacle, *warnings]):
        say(warning)
    runner.start()
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with suppress(KeyboardInterrupt):
        say(
            Text(
                "The desk is at {address}/ (port {port}). Stop it with Ctrl-C.",
                address=configuration.address,
                port=listening.getsockname()[1],
            )
        )
        server.run()
    close_register()
