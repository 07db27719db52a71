"""`python -m importers.roots`."""

import click

from dictionaries import LATVIAN
from importers.roots import read_words, write_roots
from speller.errors import LvspellError
from speller.morphology.language import Language


@click.command()
def main() -> None:
    """Derive the segmenter's roots from the lexicon.

    \b
    Example:
      python -m importers.roots
    """
    try:
        language = Language(LATVIAN, unverified=False)
        click.echo(f"{write_roots(read_words(language), language)} roots")
    except LvspellError as error:
        raise click.ClickException(str(error)) from error


if __name__ == "__main__":
    main()
