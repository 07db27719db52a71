"""The `lvspell` command. Each subcommand is a module here, imported only when it is run."""

import gc
import os
import sys
from importlib import import_module

import click

from lvspell import __version__
from speller.errors import LvspellError

COMMANDS = (
    "check",
    "suggest",
    "add",
    "inflect",
    "segment",
    "analyze",
    "expand",
    "exceptions",
    "wordlist",
    "game",
    "build",
    "review",
    "lsp",
)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"lvspell.cli.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> object:
        if sys.stdout is None:
            click.echo("lvspell: standard output is closed", err=True)
            ctx.exit(2)
        # A long document is a great many small objects, which the collector would walk again and again.
        gc.set_threshold(200_000)
        try:
            try:
                return super().invoke(ctx)
            finally:
                gc.freeze()  # Nor need it walk them once more on the way out.
                sys.stdout.flush()
        except LvspellError as error:
            click.echo(f"lvspell: {error}", err=True)
            ctx.exit(2)
        except KeyboardInterrupt:
            ctx.exit(130)
        except OSError as error:
            # Python flushes once more at exit, and would complain again.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            if isinstance(error, BrokenPipeError):
                # Whatever `check` prints is a finding.
                ctx.exit(int(ctx.invoked_subcommand == "check"))
            click.echo(f"lvspell: {error.filename or 'output'}: {error.strerror or error}", err=True)
            ctx.exit(2)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="lvspell")
def main() -> None:
    """Spell-check and inflect Latvian, and build dictionaries and wordlists.

    Exit codes: 0 all is well, 1 there are findings, 2 the job could not be done.
    """
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
