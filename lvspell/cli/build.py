"""`lvspell build`."""

from pathlib import Path

import click

from dictionaries import LATVIAN
from generators.targets import TARGETS, build
from lvspell import __version__
from lvspell.cli.common import progress, tolerant_option


@click.command("build")
@click.argument("targets", nargs=-1, type=click.Choice(TARGETS))
@click.option(
    "--out",
    type=click.Path(file_okay=False, path_type=Path),
    default="out",
    show_default=True,
    help="The folder to write to.",
)
@tolerant_option
def command(targets: tuple[str, ...], out: Path, tolerant: bool) -> None:
    """Build dictionaries and wordlists; all of them unless some are named.

    \b
    Example:
      lvspell build hunspell --out dist
    """
    from generators.job import Job
    from speller.morphology.language import Language

    out.mkdir(parents=True, exist_ok=True)
    job = Job(Language(LATVIAN), __version__, out, tolerant, progress)
    for target in dict.fromkeys(targets or TARGETS):
        for path in build(target, job):
            progress(f"Wrote {path}")
