"""What the commands that export words share: which words go into the job."""

from typing import TYPE_CHECKING

import click

from lvspell.cli.common import progress

if TYPE_CHECKING:
    from generators.job import Job

own_words_option = click.option(
    "--own-words", is_flag=True, help="Include your own and the project's words and exceptions."
)


def make_job(*, tolerant: bool, own_words: bool) -> "Job":
    """Return a job. Unless asked it reads no settings, so that everybody builds the same files."""
    from dictionaries import LATVIAN
    from generators.job import Job
    from lvspell import __version__
    from lvspell.settings import load_settings
    from speller.morphology.language import Language

    settings = load_settings() if own_words else None
    language = Language(LATVIAN, settings.exceptions() if settings else (), unverified=tolerant)
    own, accepted = (settings.entries(language), settings.accepted()) if settings else ([], [])
    return Job(language, __version__, tolerant, progress, own, accepted)
