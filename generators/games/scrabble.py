"""Scrabble: every form that the tiles can spell, and the tile files of two engines."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from generators.games.folder import Files, lines
from generators.games.vocabulary import Vocabulary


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
    """A whole set of tiles. There is one Š, so with both blanks no word can have four."""

    def __init__(self, copies: dict[str, int], blanks: int) -> None:
        self._copies, self._blanks = copies, blanks

    def spelt(self, words: list[str]) -> list[str]:
        """Return the words that the set can spell. Each of their letters must have a tile."""
        # Counting the letters of millions of words is slow. A pattern finds the few that need any blank.
        text = "\n".join(words)
        doubtful = set()
        for letter, copies in self._copies.items():
            for found in re.finditer(f"{letter}(?:[^{letter}\\n]*+{letter}){{{copies}}}.*", text):
                doubtful.add(text[text.rfind("\n", 0, found.start()) + 1 : found.end()])
        refused = {word for word in doubtful if self._blanks_for(word) > self._blanks}
        return [word for word in words if word not in refused] if refused else words

    def _blanks_for(self, word: str) -> int:
        return sum(max(word.count(letter) - self._copies[letter], 0) for letter in set(word))
