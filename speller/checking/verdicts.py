"""Judge one word, and say why."""

from enum import StrEnum
from typing import TYPE_CHECKING, NamedTuple

from speller.checking.casing import as_typed, spellings
from speller.checking.vocabulary import Vocabulary

if TYPE_CHECKING:
    from speller.morphology.inflection import Form

# Far above any real word. Nothing longer is looked up, analysed or given suggestions.
LONGEST_WORD = 100


class Verdict(StrEnum):
    """What the checker makes of a word, from best to worst."""

    CORRECT = "correct"
    TOLERATED = "tolerated"
    SUSPECT = "suspect"
    MISSPELT = "misspelt"


class Explanation(NamedTuple):
    """Why a word is not simply correct, and the forms that the grammar puts in its place."""

    reason: str
    replacements: tuple[str, ...] = ()


class Judge:
    """Gives verdicts against one vocabulary."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary

    def verdict(self, word: str) -> Verdict:
        """Return the best verdict among the word's readings."""
        if len(word) > LONGEST_WORD:
            return Verdict.MISSPELT
        forms = self._spellings(word)
        if any(self.vocabulary.rarity(form) is not None for form in forms):
            return Verdict.CORRECT
        if any(map(self.vocabulary.is_tolerated, forms)):
            return Verdict.TOLERATED
        return Verdict.MISSPELT

    def explain(self, word: str, verdict: Verdict) -> Explanation:
        """Give the reason for a verdict."""
        if verdict is Verdict.CORRECT:
            return Explanation("")
        if len(word) > LONGEST_WORD:
            return Explanation(f"longer than the limit of {LONGEST_WORD} letters")
        readings = [each for form in self._spellings(word) for each in self.vocabulary.reader.readings(form)]
        if readings:
            return self._explain_readings(word, readings)
        if word.islower() and self.vocabulary.rarity(word.capitalize()) is not None:
            return Explanation("a name, written with a capital letter")
        if self.verdict(word + ".") is Verdict.CORRECT:
            return Explanation("an abbreviation, written with a dot")
        return Explanation("not in the dictionary")

    def _spellings(self, word: str) -> tuple[str, ...]:
        forms = spellings(word)
        if word.isupper():
            forms += tuple(each for each in self.vocabulary.with_inner_capitals(word) if each.upper() == word)
        return forms

    def _explain_readings(self, word: str, readings: list["Form"]) -> Explanation:
        best = min(reading.status for reading in readings)
        readings = [reading for reading in readings if reading.status == best]
        inflector = self.vocabulary.model.language.inflector
        replacements = dict.fromkeys(
            as_typed(form.text, word)
            for reading in readings
            for form in inflector.forms(reading.lexeme)
            if (form.tag, form.features) == (reading.tag, reading.features)
        )
        return Explanation(readings[0].reason, tuple(replacements))
