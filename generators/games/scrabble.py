"""Scrabble: every form that the tiles can spell, and the tile files of two engines."""

import codecs
from collections.abc import Iterator
from functools import cache
from itertools import compress
from typing import NamedTuple

from generators.games.folder import Files, lines
from generators.games.vocabulary import Vocabulary

_HANDS = 3


class Tile(NamedTuple):
    """One letter of the set."""

    letter: str
    copies: int
    points: int
    vowel: int


def files(vocabulary: Vocabulary) -> Files:
    """Make the word list, in capitals, and the tile files."""
    rules, vowels = vocabulary.facts["scrabble"], vocabulary.language.alphabet.vowels
    name, blanks = vocabulary.language.facts["name"].lower(), rules["blanks"]
    tiles = [
        Tile(letter, tile["count"], tile["points"], int(letter in vowels))
        for letter, tile in rules["tiles"].items()
    ]

    def words() -> Iterator[str]:
        bag = Bag({tile.letter: tile.copies for tile in tiles}, blanks)
        for batch in vocabulary.playable(rules["shortest"], rules["longest"]):
            if spelt := bag.spelt(batch):
                yield "\n".join(spelt).upper() + "\n"

    # Points and count change places between the engines.
    quackle = [f"{t.letter.upper()} {t.letter} {t.points} {t.copies} {t.vowel}" for t in tiles]
    wolges = [f"{t.letter.upper()} {t.letter} {t.copies} {t.points} {t.vowel} 0 0" for t in tiles]
    return {
        "words.txt": words(),
        f"{name}.quackle_alphabet": lines([*quackle, f"blank 0 {blanks}"]),
        "wolges-alphabet.txt": lines([f"? ? {blanks} 0 0 0 0", *wolges]),
        "README.txt": vocabulary.readme("scrabble", name=name),
    }


class Bag:
    """A whole set of tiles. There is one Š, so with both blanks no word can have four.

    Counting the letters of nine million words is slow. So the alphabet is dealt into a few hands, and a
    word is cut down to its letters in each: what is left recurs, and is counted only once.
    """

    def __init__(self, copies: dict[str, int], blanks: int) -> None:
        self._blanks = blanks
        symbols = "\0\n" + "".join(copies)
        self._encoding = codecs.charmap_build(symbols.ljust(256, "\ufffe"))
        codes = {symbols.index(letter): count for letter, count in copies.items()}
        self._without = [bytes(code for code in codes if code % _HANDS != hand) for hand in range(_HANDS)]
        self._blanks_for = cache(lambda held: sum(max(held.count(c) - codes[c], 0) for c in set(held)))

    def spelt(self, words: list[str]) -> list[str]:
        """Return the words that the set can spell. Each of their letters must have a tile."""
        text = codecs.charmap_encode("\n".join(words), "strict", self._encoding)[0]
        hands = (map(self._blanks_for, text.translate(None, each).split(b"\1")) for each in self._without)
        return list(compress(words, map(self._blanks.__ge__, map(sum, zip(*hands, strict=True)))))
