"""The settings of a running desk that are not in its register: the authority, its key, and its address."""

from dataclasses import dataclass

from keelmark.desk.workers import Caps
from keelmark.documents.authority import Authority
from keelmark.signing.identity import holder
from keelmark.signing.keys import Key


@dataclass(frozen=True)
class Configuration:
    """The settings that `keelmark serve` was started with."""

    authority: Authority
    key: Key
    address: str
    caps: Caps

    @property
    def name(self) -> str:
        """The authority's name, or else that of the key's holder."""
        return self.authority.name or holder(self.key.certificate)


_running: list[Configuration] = []


def configure(opened: Configuration) -> None:
    """Set the configuration of the desk in this process."""
    _running[:] = [opened]


def configuration() -> Configuration:
    """The configuration of the desk in this process."""
    return _running[0]
