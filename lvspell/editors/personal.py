"""Keep the words that a user accepts in an editor."""

import os
from collections.abc import Iterable
from pathlib import Path

from lvspell.ownwords import list_words
from speller.atomic import write_atomically
from speller.checking.checker import Checker
from speller.datafile import read_text

_UNINFLECTED = "kino"


def add_spelling(checker: Checker, lexicon: str, word: str) -> None:
    """Put one spelling in a lexicon. It gets no other forms: žumbruļa in a text is no dictionary form."""
    from lvspell.adding import add_lexeme, choose_lexeme

    add_lexeme(lexicon, choose_lexeme(checker.vocabulary.reader, word, _UNINFLECTED))


def read_list(path: str) -> list[str]:
    """Return the words of a personal list, which need not exist yet."""
    return list_words(path) if os.path.exists(path) else []


def extend_list(path: str, words: Iterable[str]) -> None:
    """Append words to a list as it now is, since another editor may have saved it. It becomes UTF-8."""
    present = set(read_list(path))
    new = [word for word in dict.fromkeys(words) if word not in present]
    if not new:
        return
    text, line_end = "", "\n"
    if os.path.exists(path):
        text = read_text(path)
        line_end = "\r\n" if b"\r" in Path(path).read_bytes() else "\n"
    write_atomically(path, line_end.join([*text.splitlines(), *new, ""]))
