from pathlib import Path
from typing import NamedTuple

import pytest

import keelmark
from tests import pki
from tests.support import CARGO_SHIP


class Issued(NamedTuple):
    pdf: Path
    root: Path
    key: Path


@pytest.fixture(scope="session")
def issued(tmp_path_factory):
    """The cargo ship's certificate, from an authority that is no specimen."""
    folder, root = tmp_path_factory.mktemp("issued"), pki.holder("Root")
    made = Issued(folder / "certificate.pdf", folder / "root.pem", folder / "key.p12")
    made.root.write_bytes(root.pem)
    made.key.write_bytes(pki.holder("Port of Example", root).p12(root))
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("KEELMARK_HOME", str(folder))
        keelmark.certify(CARGO_SHIP, made.pdf, key=made.key, number="K-1")
    return made
