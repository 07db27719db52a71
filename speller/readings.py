"""Read a word as a form of the lexicon's lexemes.

No rule is run backwards. The word is cut into prefix, stem and ending in every way that the
grammar's affixes allow, the index gives the lexemes with that stem, and synthesis confirms them.
"""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import chain

from speller.model import Model
from speller.morphology.inflection import Form
from speller.morphology.lexeme import Lexeme
from speller.morphology.lexicon import Entry
from speller.morphology.parts import Cell

_REMEMBERED = 50_000


class Cutter:
    """Cuts words at the prefixes and endings that the grammar has."""

    def __init__(self, model: Model) -> None:
        self.prefixes: list[str] = model.tables["affixes"]["prefixes"]
        self._endings = frozenset(model.tables["affixes"]["endings"])
        self._tails = frozenset(
            ending[start:] for ending in self._endings for start in range(len(ending) + 1)
        )

    def cuts(self, word: str) -> Iterator[tuple[str, str, str]]:
        """Yield each prefix, stem and ending that the word could be made of."""
        for prefix in filter(word.startswith, self.prefixes):
            for end in range(len(word), len(prefix) - 1, -1):
                ending = word[end:]
                if ending in self._endings:
                    yield prefix, word[len(prefix) : end], ending
                elif ending not in self._tails:
                    break


class Reader:
    """Finds the readings of words in a model and in a user's own lexemes."""

    def __init__(self, model: Model, own: Iterable[Entry] = ()) -> None:
        self.model = model
        self._inflector = model.language.inflector
        self.cuts = Cutter(model).cuts
        self._own: dict[str, list[Entry]] = {}
        self._own_lemmas: dict[str, list[Lexeme]] = {}
        for entry in own:
            self._own_lemmas.setdefault(entry.lexeme.lemma, []).append(entry.lexeme)
            for stem in dict(entry.parts):
                self._own.setdefault(stem, []).append(entry)
        self.entries = lru_cache(_REMEMBERED)(self._entries_of)
        self._lemmas_of_stem = lru_cache(_REMEMBERED)(model.lemmas_of_stem)

    def lexemes(self, lemma: str) -> list[Lexeme]:
        """Return the lexemes with this lemma, the user's own first."""
        return [*self._own_lemmas.get(lemma, ()), *self.model.lexemes(lemma)]

    def readings(self, word: str) -> list[Form]:
        """Return every reading of exactly this spelling, whatever its status."""
        return [self._inflector.form(lexeme, cell, word) for lexeme, cell in self.cells(word)]

    def cells(self, word: str) -> Iterator[tuple[Lexeme, Cell]]:
        """Yield the cells that the word fills, inflecting no more lexemes than the caller waits for."""
        for prefix, stem, ending in self.cuts(word):
            listed = chain.from_iterable(map(self.entries, self._lemmas_of_stem(stem)))
            for lexeme, parts in chain(self._own.get(stem, ()), listed):
                for each, block in parts:
                    for cell in block.cells.get((prefix, ending), ()) if each == stem else ():
                        yield lexeme, cell

    def recommended_for(self, reading: Form) -> list[str]:
        """Return the recommended forms that fill the same slot as a reading: darīsiet for darīsit."""
        wanted = {name for name in reading.names if name in self._inflector.tagset.features}
        return [
            prefix + stem + ending
            for stem, block in self._inflector.parts(reading.lexeme)
            for (prefix, ending), cells in block.cells.items()
            for cell in cells
            if not cell.status
            and wanted.issubset(cell.names)
            and self._inflector.tagset.describe(cell.names)[0] == reading.tag
        ]

    def _entries_of(self, lemma: str) -> list[Entry]:
        return [Entry(each, self._inflector.parts(each)) for each in self.model.lexemes(lemma)]
