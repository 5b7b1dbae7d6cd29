"""`keelmark keys` creates, shows and exports the signing key."""

import os
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from keelmark.cli.options import AuthorityPath, KeyOption, LangOption
from keelmark.cli.terminal import Page, ask_password, tell
from keelmark.core import storage
from keelmark.core.errors import Place, refusal
from keelmark.core.translation import ENGLISH, Text

if TYPE_CHECKING:
    from cryptography import x509

app = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help="Create, show and export the signing authority.")


@app.command()
def create(
    name: Annotated[str | None, typer.Option(help="The authority's name. Without one, the key is a SPECIMEN.")] = None,
    lang: LangOption = ENGLISH,
) -> None:
    """Create a signing key in KEELMARK_HOME. A named authority's key has a password, and is used from then on."""
    from keelmark.signing import keystore

    folder = keystore.folder(specimen=name is None)
    if folder.exists() or not keystore.create(name, None if name is None else _new_password()):
        raise refusal(
            Text(
                "holds a key already, which is never replaced. To start anew, rename the folder; what it signed then "
                "still verifies here."
            ),
            Place(str(folder)),
        )
    tell(Text("Created {folder}. Keep a copy of it, and publish what `keelmark keys export` writes.", folder=folder))


def _new_password() -> str:
    from keelmark.signing.keys import PASSWORD_VARIABLE

    if password := os.environ.get(PASSWORD_VARIABLE):
        return password
    if not (password := ask_password(Text("Password for the new key: "))):
        raise refusal(
            Text(
                "an authority's key needs a password. Set {password_variable}, or type one in a terminal.",
                password_variable=PASSWORD_VARIABLE,
            )
        )
    if password != ask_password(Text("The same again: ")):
        raise refusal(Text("the two passwords differ. No key was created; try again."))
    return password


def _root(key: str | None, authority: Path | None) -> "tuple[str, x509.Certificate]":
    """Where the key in use is, and its root. This installation's own needs no password for that."""
    from keelmark.documents.authority import load_authority
    from keelmark.signing import keystore
    from keelmark.signing.identity import read_certificates
    from keelmark.signing.keys import key_source, open_key

    source = key_source(key, load_authority(authority).key)
    if Path(source).parent.parent == storage.home() / "keys":
        return source, read_certificates(Path(source).with_name(keystore.ROOT))[0]
    return source, open_key(source, None, ask_password).root


@app.command()
def show(key: KeyOption = None, authority: AuthorityPath = None, lang: LangOption = ENGLISH) -> None:
    """Show the key that `certify` would use, and the fingerprint by which others can recognise it."""
    from keelmark.signing.identity import fingerprint, holder, is_specimen

    source, root = _root(key, authority)
    rows = [
        (Text("Key"), source),
        (Text("Root"), holder(root)),
        (Text("Specimen"), Text("yes: its certificates are marked SPECIMEN") if is_specimen(root) else Text("no")),
        (
            Text("Valid"),
            Text("{start} to {end}", start=root.not_valid_before_utc.date(), end=root.not_valid_after_utc.date()),
        ),
        ("SHA-256", fingerprint(root)),
    ]
    Page().table(["", ""], rows)


@app.command()
def export(
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="The .pem file to write.")
    ] = None,
    key: KeyOption = None,
    authority: AuthorityPath = None,
    lang: LangOption = ENGLISH,
) -> None:
    """Write the public root certificate and those of earlier keys, which others give to `verify --trust`."""
    from keelmark.signing.identity import as_bundle, holder, is_specimen
    from keelmark.signing.keystore import made_roots

    root = _root(key, authority)[1]
    earlier = [each for each in made_roots() if each != root and not is_specimen(each) and not is_specimen(root)]
    pem = as_bundle([root, *earlier])
    for each in earlier:
        tell(
            Text(
                "It also holds the earlier root {name} of {day}, so that what it signed still verifies. If that key "
                "was lost or stolen, take its folder out of KEELMARK_HOME/keys and export again.",
                name=holder(each),
                day=each.not_valid_before_utc.date(),
            )
        )
    if is_specimen(root):
        tell(Text("This is the SPECIMEN key, for trials only. `keelmark keys create` makes a real one."))
    if output:
        storage.write_whole(storage.output_path(output, ".pem", ".crt"), pem)
    else:
        print(pem.decode(), end="")
