"""`lvspell add`."""

import click

from lvspell.adding import add_lexemes, choose_lexeme
from lvspell.cli.common import progress, read_words
from lvspell.cli.tables import format_tables
from lvspell.ownwords import plain, user_lexicon
from lvspell.settings import SETTINGS_FILE, Settings, load_settings, reload_settings
from speller.errors import LvspellError
from speller.files.atomic import write_atomically
from speller.morphology.lexeme import Lexeme


@click.command("add")
@click.argument("words", nargs=-1, required=True, metavar="WORD...")
@click.option("--like", metavar="MODEL", help="A known word that inflects the same way.")
@click.option("--project", is_flag=True, help="Add to the project's lexicon instead of your own.")
def command(words: tuple[str, ...], like: str | None, project: bool) -> None:
    """Add words to your lexicon, with all their forms. With -, read them from standard input.

    Give the dictionary form. Without --like, the word inflects as most words with its ending do,
    and its table is shown.

    \b
    Examples:
      lvspell add žumbrulis --like brālis
      lvspell add --project tvītot
    """
    settings = load_settings()
    reader = settings.checker(progress).vocabulary.reader
    language = reader.model.language
    model = None if like is None else plain(like)
    # One word that does not fit stops them all, before anything is written.
    lexemes = [choose_lexeme(reader, plain(word), model) for word in read_words(words)]
    if not lexemes:
        raise LvspellError("no word to add")
    path = _project_lexicon(settings) if project else user_lexicon()
    for lexeme, (is_new, others) in zip(lexemes, add_lexemes(path, lexemes), strict=True):
        if like is None:
            click.echo(format_tables(language, language.inflector.forms(lexeme), full=False))
        click.echo(f"{'Added to' if is_new else 'Already in'} {path}: {_spaced(lexeme)}")
        for other, _, number in others:
            progress(f"{path}:{number}: also has '{_spaced(other)}'; delete it if it is wrong")


def _spaced(lexeme: Lexeme) -> str:
    return str(lexeme).replace("\t", " ")


def _project_lexicon(settings: Settings) -> str:
    if not settings.path:
        write_atomically(SETTINGS_FILE, "# Settings for lvspell. This file marks the root of the project.\n")
        progress(f"Created {SETTINGS_FILE}, so this folder is now the root of a project")
        settings = reload_settings()
    return settings.project_lexicon
