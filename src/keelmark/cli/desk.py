"""`keelmark serve`, `keelmark backup` and `keelmark restore`. Only these import Django."""

from pathlib import Path
from typing import Annotated

import typer

from keelmark.cli.options import AuthorityPath, KeyOption, LangOption
from keelmark.cli.terminal import ask_password, said, tell
from keelmark.core import storage
from keelmark.core.translation import ENGLISH, Text, counted

Database = Annotated[
    str | None,
    typer.Option(
        envvar="KEELMARK_DATABASE_URL", metavar="URL", help="A postgresql:// URL; by default SQLite in KEELMARK_HOME."
    ),
]


def serve(
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="The port; 0 takes a free one.")] = 8000,
    public_url: Annotated[
        str | None,
        typer.Option(
            envvar="KEELMARK_PUBLIC_URL", metavar="URL", help="Where others reach the desk; QR codes lead there."
        ),
    ] = None,
    proxy: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="The TLS proxy whose X-Forwarded-For is believed.")
    ] = None,
    database_url: Database = None,
    authority: AuthorityPath = None,
    key: KeyOption = None,
    time_limit: Annotated[int, typer.Option(min=1, metavar="SECONDS", help="For one assessment.")] = 300,
    memory_limit: Annotated[int, typer.Option(min=100, metavar="MB", help="For one assessment.")] = 4000,
    reset_password: Annotated[
        str | None, typer.Option(metavar="USER", help="Print a one-time link to set this account's password.")
    ] = None,
    mail_url: Annotated[
        str | None,
        typer.Option(envvar="KEELMARK_MAIL_URL", metavar="URL", help="The mail server, as smtp+starttls://host."),
    ] = None,
    mail_from: Annotated[
        str | None, typer.Option(envvar="KEELMARK_MAIL_FROM", metavar="ADDRESS", help="Whom its mail comes from.")
    ] = None,
    lang: LangOption = ENGLISH,
) -> None:
    """Start the authority's desk: submit, review, issue, revoke and verify in a browser."""
    from keelmark.desk import server
    from keelmark.desk.configuration import Configuration, MailServer
    from keelmark.desk.workers import Caps
    from keelmark.documents.authority import load_authority
    from keelmark.signing.keys import open_key

    listening = server.listen(host, port)
    address = server.address(listening, host, public_url)
    settings = load_authority(authority)
    mail, caps = MailServer.of(mail_url, mail_from) if mail_url else None, Caps(time_limit, memory_limit)
    configuration = Configuration(
        settings, open_key(key, settings.key, ask_password), address, caps, bool(public_url), mail
    )
    server.serve(
        configuration, listening, database_url, proxy, reset_password, lambda line: print(said(line), flush=True)
    )


def backup(
    file: Annotated[Path | None, typer.Argument(metavar="FILE.zip", help="The file to write.")] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="The same, as an option.")
    ] = None,
    database_url: Database = None,
    lang: LangOption = ENGLISH,
) -> None:
    """Write the desk's register, with the keys and settings in KEELMARK_HOME, to one file. The desk may be running."""
    from keelmark.desk.start import open_register

    if (target := file or output) is None or (file and output):
        raise typer.BadParameter(said(Text("give one file to write.")))
    storage.output_path(target, ".zip")
    open_register(database_url, must_exist=True)
    from keelmark.desk.backups import write_backup

    tell(
        counted(
            "Wrote {target}, with {count} certificate. It holds the signing keys, so keep it safe.",
            "Wrote {target}, with {count} certificates. It holds the signing keys, so keep it safe.",
            write_backup(target),
            target=target,
        )
    )


def restore(
    file: Annotated[Path, typer.Argument(metavar="FILE.zip", help="A backup.")],
    database_url: Database = None,
    lang: LangOption = ENGLISH,
) -> None:
    """Restore a backup into an empty KEELMARK_HOME, and an empty database of either kind."""
    from keelmark.desk.start import open_register

    open_register(database_url, migrate=False)
    from keelmark.desk.backups import restore_backup
    from keelmark.desk.gaps import told

    count, gap = restore_backup(file)
    tell(
        counted(
            "Restored {count} certificate into {home}.",
            "Restored {count} certificates into {home}.",
            count,
            home=storage.home(),
        )
    )
    tell(told(gap))
    tell(Text("Start the desk, and have an administrator log in and settle this before others can reach it."))
