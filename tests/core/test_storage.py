from pathlib import Path

from keelmark.core import storage
from tests.support import refusal_of


def test_a_failed_write_leaves_the_old_file_and_no_draft(write, monkeypatch):
    path = write("out/certificate.pdf", b"old")

    def full_disk(*_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(Path, "replace", full_disk)
    assert "No space left" in refusal_of(storage.write_whole, path, b"new")
    assert [(item.name, item.read_bytes()) for item in path.parent.iterdir()] == [("certificate.pdf", b"old")]
