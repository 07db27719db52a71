"""`lvspell expand`."""

from collections.abc import Callable

import click

from lvspell.cli.common import print_json, progress, read_words
from lvspell.settings import load_settings
from speller.morphology.tagset import Status
from speller.synthesis import Synthesiser

# Inside quotation marks neither engine reads an operator, so these are all that need escaping.
_QUOTE: dict[str, Callable[[str], str]] = {
    "lucene": lambda word: '"' + word.replace("\\", "\\\\").replace('"', '\\"') + '"',
    "fts5": lambda word: '"' + word.replace('"', '""') + '"',
}
_PUNCTUATION = ',;:!?"„“”«»()'


@click.command("expand")
@click.argument("query", nargs=-1, required=True, metavar="WORD...")
@click.option(
    "--format",
    "style",
    type=click.Choice(["text", "json", "lucene", "fts5"]),
    default="text",
    help="text prints a form a line, json a line a word, and lucene and fts5 one query.",
)
@click.option(
    "--all",
    "full",
    is_flag=True,
    help="Include compared participles: hundreds of forms that are seldom used.",
)
def command(query: tuple[str, ...], style: str, full: bool) -> None:
    """Turn a search query into all the forms of its words. With -, read it from standard input.

    \b
    Example:
      lvspell expand --format fts5 zaļais lācis
    """
    synthesiser = Synthesiser(load_settings().checker(progress).judge)
    words = [word.strip(_PUNCTUATION) or word for text in read_words(query) for word in text.split()]
    groups = [_forms(word, synthesiser, full) for word in words]
    if style in _QUOTE:
        click.echo(" AND ".join(f"({' OR '.join(map(_QUOTE[style], forms))})" for forms in groups))
    elif style == "json":
        for word, forms in zip(words, groups, strict=True):
            print_json({"word": word, "forms": forms})
    else:
        for form in dict.fromkeys(form for forms in groups for form in forms):
            click.echo(form)


def _forms(word: str, synthesiser: Synthesiser, full: bool) -> list[str]:
    """Return the word and the forms of all its lemmas: a search for roku must find rokas too."""
    tables = [
        table
        for worst in [
            Status.RECOMMENDED if synthesiser.lemmas(word, Status.RECOMMENDED) else Status.TOLERATED
        ]
        for lemma in synthesiser.lemmas(word, worst)
        for table in synthesiser.tables(lemma, worst)
    ]
    if not tables and (guess := synthesiser.guess(word)):
        progress(f"lvspell: {word}: not in the lexicon; guessed to inflect like {guess.paradigm}")
        tables = [synthesiser.table(guess, Status.RECOMMENDED)]
    forms = (
        form.text
        for table in tables
        for form in table
        if full or "verb" not in form.names or {"comparative", "superlative"}.isdisjoint(form.names)
    )
    return list(dict.fromkeys([word, *forms]))
