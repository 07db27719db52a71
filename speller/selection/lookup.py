"""The route for narrow queries: find spellings in the compiled model, then read each one."""

from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import chain

from speller.model import Model
from speller.morphology.inflection import Cell
from speller.morphology.lexeme import Lexeme
from speller.morphology.lexicon import Entry
from speller.morphology.tagset import Status
from speller.readings import Reader
from speller.selection.conditions import Conditions
from speller.selection.listing import dictionary_cell
from speller.selection.query import CORRECT, SUSPECT, TOLERATED
from speller.selection.spelling import Spelling

_NOTHING = (None,)
_REAL = frozenset((Status.RECOMMENDED, Status.TOLERATED))
# Words come in order, so the forms of one lexeme lie close together.
_REMEMBERED = 20_000


def verdict_of(model: Model, word: str) -> str | None:
    """Return the verdict on exactly this spelling, if the lexicon has it."""
    key = word.encode()
    if key in model.rarity:
        return CORRECT
    if word in model.language.suspects:
        return SUSPECT
    return TOLERATED if key in model.tolerated or key in model.unverified else None


class Lookup:
    """Answers one query from the model's indexes, without loading the lexicon."""

    def __init__(self, model: Model, conditions: Conditions, *, lemmas: bool) -> None:
        self._model, self._conditions, self._lemmas = model, conditions, lemmas
        self._entries = lru_cache(_REMEMBERED)(self._entries_of)
        self._lemmas_of_stem = lru_cache(_REMEMBERED)(model.lemmas_of_stem)

    def candidates(self, spelling: Spelling, most_words: int, most_hops: int) -> list[str] | None:
        """Return the spellings that may fit, suspect ones aside, or None if they are too many to find."""
        found = {}
        for hops, word in enumerate(self._search(spelling)):
            if word is not None:
                found[word] = True
            if hops >= most_hops or len(found) > most_words:
                return None
        return list(found)

    def fits(self, word: str) -> bool:
        """Say whether a word has the verdict and, if that is asked for, a reading."""
        verdict = verdict_of(self._model, word)
        if verdict not in self._conditions.verdicts:
            return False
        return (verdict != SUSPECT and not self._conditions.on_readings) or any(self.cells(word))

    def cells(self, word: str) -> Iterator[tuple[Lexeme, Cell]]:
        """Yield the fitting readings of a word, inflecting no more lexemes than the caller waits for."""
        conditions = self._conditions
        statuses = conditions.statuses
        if word in self._model.language.suspects:
            statuses = _REAL if SUSPECT in conditions.verdicts else frozenset()
        for lexeme, cell in self._as_lemma(word) if self._lemmas else self._as_form(word):
            if cell.status in statuses and conditions.allows_cell(cell):
                yield lexeme, cell

    @cached_property
    def _reader(self) -> Reader:
        return Reader(self._model)

    def _as_form(self, word: str) -> Iterator[tuple[Lexeme, Cell]]:
        return (
            (lexeme, cell)
            for prefix, stem, ending in self._reader.cuts(word)
            for lemma in self._lemmas_of_stem(stem)
            for lexeme, parts in self._entries(lemma)
            for each, block in parts
            if each == stem
            for cell in block.cells.get((prefix, ending), ())
        )

    def _as_lemma(self, word: str) -> Iterator[tuple[Lexeme, Cell]]:
        return ((entry.lexeme, cell) for entry in self._entries(word) if (cell := dictionary_cell(entry)))

    def _entries_of(self, lemma: str) -> list[Entry]:
        lexemes = filter(self._conditions.allows_lexeme, self._model.lexemes(lemma))
        return [Entry(lexeme, self._model.language.inflector.parts(lexeme)) for lexeme in lexemes]

    def _search(self, spelling: Spelling) -> Iterator[str | None]:
        model, verdicts = self._model, self._conditions.verdicts
        if self._lemmas:
            # Most lemmas are unverified names, and should not make a query look broad.
            lemmas = spelling.fitting(model.lemmas())
            return (lemma for lemma in lemmas if verdict_of(model, lemma) in verdicts)
        walks = []
        if CORRECT in verdicts:
            walks.append(spelling.walk(lambda key: next(model.rarity.range(key), _NOTHING)[0]))
        if TOLERATED in verdicts:
            walks.append(spelling.walk(lambda key: next(model.tolerated.range(key), None)))
            walks.append(spelling.walk(lambda key: next(model.unverified.range(key), None)))
        return chain.from_iterable(walks)
