"""Rank the words that may have been meant: by the cost of the slip plus the rarity of the word."""

from collections.abc import Iterable
from typing import NamedTuple

from speller.checking.candidates import Candidates
from speller.checking.casing import as_typed
from speller.checking.slips import Slips
from speller.checking.vocabulary import Vocabulary

# Longer than the longest form; the search would find nothing.
_LONGEST = 48


class Suggestion(NamedTuple):
    """A word as it would be written in the text. Lower scores are likelier."""

    score: int
    text: str
    slip: int
    rarity: int


class Suggester:
    """Suggests from one vocabulary."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        facts = vocabulary.model.tables["slips"]
        self._limits = facts["limits"]
        self.slips = Slips(facts, vocabulary.model.alphabet)
        self._candidates = Candidates(vocabulary, self.slips)

    def ranked(self, word: str) -> list[Suggestion]:
        """Return the suggestions, best first. Ties fall to the alphabet, so the list never varies."""
        if not 0 < len(word) <= _LONGEST:
            return []
        near = self._candidates.near(word)
        found = self._scored(word, near)
        for pair in self._candidates.splits(word):
            if all(
                part.islower() and (self.vocabulary.rarity(part) or 0) < self._limits["split-rarity"]
                for part in pair[1:]
            ):
                found += self._scored(word, [" ".join(pair)])
        if len(word) > 3 and min(found, default=(999,))[0] > self._limits["search-further"]:
            found += self._scored(word, self._candidates.further(word) - near)
        best: dict[str, Suggestion] = {}
        for suggestion in sorted(found):
            best.setdefault(suggestion.text, suggestion)
        ranked = list(best.values())
        return [each for each in ranked if each.score <= ranked[0].score + self._limits["spread"]]

    def is_sure(self, ranked: list[Suggestion]) -> bool:
        """Say whether the first suggestion is safe to apply unasked: a cheap slip, with no close rival."""
        if (
            not ranked
            or ranked[0].score > self._limits["sure-score"]
            or ranked[0].slip > self._limits["sure-slip"]
        ):
            return False
        return len(ranked) == 1 or ranked[1].score - ranked[0].score >= self._limits["sure-margin"]

    def slip(self, word: str, form: str, slips: Slips) -> int:
        """Return the cost of typing `word` for `form`, capitals included."""
        cost = slips.cost(word.lower(), form.lower())
        return cost + slips.costs["capital"] if word[:1].islower() and not form.islower() else cost

    def _scored(self, word: str, forms: Iterable[str]) -> list[Suggestion]:
        found = []
        for form in forms:
            text, parts = as_typed(form, word), form.split(" ")
            if text != word and not any(map(self.vocabulary.is_offensive, parts)):
                slip = self.slip(word, form, self.slips)
                rarity = sum(self.vocabulary.rarity(part) or 0 for part in parts)
                found.append(Suggestion(slip + rarity, text, slip, rarity))
        return found
