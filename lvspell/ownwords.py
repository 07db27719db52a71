"""Find and read the files of a user's own words: lexicons and plain word lists.

Users keep these files for years, so the formats only grow; docs/own-words.md describes them.
"""

import os
import re
import sys
import unicodedata
from typing import TYPE_CHECKING

from speller.checking.verdicts import LONGEST_WORD
from speller.errors import DataError

if TYPE_CHECKING:
    from speller.morphology.lexicon import Line

FORMAT_VERSION = 1
FORMAT_LINE = f"# lvspell lexicon, format {FORMAT_VERSION}"
SOURCE = "own"


def user_lexicon() -> str:
    """Return the path of the user's lexicon, whether or not it exists yet."""
    usual = {"darwin": "~/Library/Application Support", "win32": os.environ.get("APPDATA")}
    root = os.environ.get("XDG_DATA_HOME") or os.path.expanduser(usual.get(sys.platform) or "~/.local/share")
    return os.path.abspath(os.path.join(root, "lvspell", "lexicon.txt"))


def lexicon_lines(path: str) -> list["Line"]:
    """Read a lexicon. One that names no format is of format 1; a newer one is refused, not misread."""
    from speller.datafile import read_text
    from speller.morphology.lexicon import read_lexicon_file

    stated = re.search(r"#[ \t]*lvspell[ \t]+lexicon,[ \t]*format[ \t]+(\d{1,9})", read_text(path))
    if stated and int(stated[1]) > FORMAT_VERSION:
        raise DataError(
            f"{path}: written in format {stated[1]}, and this release reads up to format {FORMAT_VERSION}; "
            "upgrade lvspell"
        )
    lines = list(read_lexicon_file(path, SOURCE))
    for lexeme, _, number in lines:
        _check_word(lexeme.lemma, f"{path}:{number}")
    return lines


def list_words(path: str) -> list[str]:
    """Read a word list. Only a # at the start of a word opens a comment, so C# is a word."""
    from speller.datafile import read_text

    return [
        word
        for number, line in enumerate(read_text(path).split("\n"), 1)
        for word in split_words(re.split(r"(?:^|\s)#", line, maxsplit=1)[0], f"{path}:{number}")
    ]


def split_words(text: str, place: str) -> list[str]:
    """Return the words of an entry as the checker will meet them: New York is two."""
    words = [word for word in map(plain, text.split()) if word]
    for word in words:
        _check_word(word, place)
    return words


def plain(word: str) -> str:
    """Compose the accents, and drop the soft hyphens and the like that come along with a pasted word."""
    if not word.isprintable():
        word = "".join(letter for letter in word if unicodedata.category(letter) != "Cf")
    return unicodedata.normalize("NFC", word.strip().replace("’", "'"))


def _check_word(word: str, place: str) -> None:
    if len(word) > LONGEST_WORD:
        raise DataError(f"{place}: {word[:20]}...: longer than the limit of {LONGEST_WORD} letters")
    if not word.isprintable():
        raise DataError(f"{place}: {word!r} holds a character that cannot be printed")
