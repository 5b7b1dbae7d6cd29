"""The settings of a running desk that are not in its register: the authority, its key, its address and its mail."""

import ipaddress
from dataclasses import dataclass
from typing import NamedTuple
from urllib.parse import unquote, urlsplit

from keelmark.core.errors import refusal
from keelmark.core.translation import Text
from keelmark.desk.workers import Caps
from keelmark.documents.authority import Authority
from keelmark.signing.identity import holder, is_specimen
from keelmark.signing.keys import Key

_MAIL_PORTS = {"smtp": 25, "smtp+starttls": 587, "smtps": 465}


class MailServer(NamedTuple):
    """Where the desk hands its mail in, and the address that it comes from."""

    scheme: str
    host: str
    port: int
    username: str
    password: str
    sender: str

    @classmethod
    def of(cls, url: str, sender: str | None) -> "MailServer":
        """The server that a URL names. Raises InputError, which never repeats a password."""
        unclear = Text("the mail URL is not understood. Write smtp+starttls://user:password@host, or smtps or smtp.")
        try:
            parts = urlsplit(url)
            port = parts.port or _MAIL_PORTS[parts.scheme]
        except (ValueError, KeyError):
            raise refusal(unclear) from None
        if parts.scheme not in _MAIL_PORTS or not parts.hostname:
            raise refusal(unclear)
        if not sender or "@" not in sender or not sender.isprintable():
            raise refusal(Text("mail needs the address that it comes from. Give that with --mail-from."))
        name, password = (unquote(part or "") for part in (parts.username, parts.password))
        return cls(parts.scheme, parts.hostname, port, name, password, sender)


@dataclass(frozen=True)
class Configuration:
    """The settings that `keelmark serve` was started with. `is_public` says that the address was given as such."""

    authority: Authority
    key: Key
    address: str
    caps: Caps
    is_public: bool = False
    mail: MailServer | None = None

    @property
    def name(self) -> str:
        """The authority's name, or else that of the key's holder."""
        return self.authority.name or holder(self.key.certificate)

    @property
    def prints_link(self) -> bool:
        """Whether certificates get a QR code. A real one never leads to an address that only this machine has."""
        return is_specimen(self.key.certificate) or (self.is_public and not _is_local(self.address))


def _is_local(address: str) -> bool:
    host = (urlsplit(address).hostname or "").rstrip(".")
    try:
        numeric = ipaddress.ip_address(host)
    except ValueError:
        return host.rpartition(".")[2] == "localhost" or host.startswith(("localhost.", "127."))
    return numeric.is_loopback or numeric.is_unspecified or numeric.is_link_local


_running: list[Configuration] = []


def configure(opened: Configuration) -> None:
    """Set the configuration of the desk in this process."""
    _running[:] = [opened]


def configuration() -> Configuration:
    """The configuration of the desk in this process."""
    return _running[0]
