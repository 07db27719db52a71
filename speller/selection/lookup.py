"""The route for narrow queries: find spellings in the compiled model, then read each one."""

from collections.abc import Callable, Iterator
from itertools import chain

from speller.model import Model
from speller.morphology.inflection import Form
from speller.morphology.lexicon import Entry
from speller.morphology.tagset import Status
from speller.readings import Reader
from speller.selection.conditions import Conditions
from speller.selection.listing import dictionary_cell, reading_of
from speller.selection.query import CORRECT, SUSPECT, TOLERATED
from speller.selection.spelling import Spelling

_NOTHING = (None,)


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

    def __init__(
        self, model: Model, reader: Callable[[], Reader], conditions: Conditions, *, lemmas: bool
    ) -> None:
        self._model, self._reader, self._conditions, self._lemmas = model, reader, conditions, lemmas

    def candidates(self, spelling: Spelling, most_words: int, most_hops: int) -> set[str] | None:
        """Return the spellings that may fit, suspect ones aside, or None if they are too many to find."""
        found = set()
        for hops, word in enumerate(self._search(spelling)):
            if word is not None:
                found.add(word)
            if hops >= most_hops or len(found) > most_words:
                return None
        return found

    def fits(self, word: str) -> bool:
        """Say whether a word has the verdict and, if that is asked for, a reading."""
        verdict = verdict_of(self._model, word)
        if verdict not in self._conditions.verdicts:
            return False
        return (verdict != SUSPECT and not self._conditions.on_readings) or bool(self.readings(word))

    def readings(self, word: str) -> list[Form]:
        """Return the fitting readings of a word."""
        conditions = self._conditions
        statuses = conditions.statuses
        if word in self._model.language.suspects:
            wanted = SUSPECT in conditions.verdicts
            statuses = frozenset((Status.RECOMMENDED, Status.TOLERATED) if wanted else ())
        found = self._as_lemma(word) if self._lemmas else self._reader().readings(word)
        return [each for each in found if each.status in statuses and conditions.allows(each)]

    def _as_lemma(self, word: str) -> Iterator[Form]:
        inflector = self._model.language.inflector
        for lexeme in self._model.lexemes(word):
            if cell := dictionary_cell(Entry(lexeme, inflector.parts(lexeme))):
                yield reading_of(inflector, lexeme, cell, word)

    def _search(self, spelling: Spelling) -> Iterator[str | None]:
        model, verdicts = self._model, self._conditions.verdicts
        if self._lemmas:
            # Most lemmas are unverified names, and should not make a query look broad.
            lemmas = filter(spelling.start.allows, model.lemmas())
            return (lemma for lemma in lemmas if verdict_of(model, lemma) in verdicts)
        walks = []
        if CORRECT in verdicts:
            walks.append(spelling.walk(lambda key: next(model.rarity.range(key), _NOTHING)[0]))
        if TOLERATED in verdicts:
            walks.append(spelling.walk(lambda key: next(model.tolerated.range(key), None)))
            walks.append(spelling.walk(lambda key: next(model.unverified.range(key), None)))
        return chain.from_iterable(walks)
