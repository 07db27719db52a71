"""`lvspell wordlist`."""

import sys

import click

from lvspell.cli.common import tolerant_option
from lvspell.cli.exporting import make_job, own_words_option


@click.command("wordlist")
@click.option("--length", type=click.IntRange(min=1), help="Only words of this many letters.")
@click.option("--lemmas", is_flag=True, help="Only dictionary forms.")
@tolerant_option
@own_words_option
def command(length: int | None, lemmas: bool, tolerant: bool, own_words: bool) -> None:
    """Print every form, one a line, in alphabetical order.

    Without filters these are exactly the words of the Hunspell dictionary.

    \b
    Example:
      lvspell wordlist --length 5 --lemmas
    """
    from generators import wordlists

    job = make_job(tolerant=tolerant, own_words=own_words)
    for batch in [[lemma.encode() for lemma in wordlists.lemmas(job)]] if lemmas else wordlists.forms(job):
        chosen = [word for word in batch if len(word.decode()) == length] if length else batch
        sys.stdout.buffer.write(b"\n".join([*chosen, b""]))
