"""What a running desk has that is not in its register: the authority, its key, and its address."""

from dataclasses import dataclass

from keelmark.desk.workers import Caps
from keelmark.documents.authority import Authority
from keelmark.signing.identity import holder
from keelmark.signing.keys import Key


@dataclass(frozen=True)
class Configuration:
    authority: Authority
    key: Key
    address: str
    caps: Caps

    @property
    def name(self) -> str:
        return self.authority.name or holder(self.key.certificate)


_running: list[Configuration] = []


def configure(opened: Configuration) -> None:
    _running[:] = [opened]


def configuration() -> Configuration:
    return _running[0]
