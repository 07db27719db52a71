"""Judge one word, and say why."""

from collections.abc import Callable
from enum import StrEnum
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from speller.checking.casing import as_typed, spellings
from speller.checking.formation import Formation
from speller.checking.known_errors import KnownErrors
from speller.checking.vocabulary import Vocabulary
from speller.morphology.tagset import UNVERIFIED, Status

if TYPE_CHECKING:
    from speller.checking.suggestions import Suggester

# Far above any real word. Nothing longer is looked up, analysed or given suggestions.
LONGEST_WORD = 100
NOT_IN_DICTIONARY = "not in the dictionary"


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
        self._model = vocabulary.model

    @cached_property
    def suggester(self) -> "Suggester":
        """The search for what was meant, which also tells whether a word is likely to be a slip."""
        from speller.checking.suggestions import Suggester

        return Suggester(self.vocabulary)

    @cached_property
    def formation(self) -> Formation:
        """The rules that make words which the lexicon lacks."""
        return Formation(self._model)

    @cached_property
    def _known_errors(self) -> KnownErrors:
        return KnownErrors(self._model.tables["errors"])

    def verdict(self, word: str, *, opens_sentence: bool = True) -> Verdict:
        """Return the best verdict among the word's readings. A capital proves less where a sentence opens."""
        return self._weigh(word, opens_sentence=opens_sentence)[0]

    def is_listed(self, word: str) -> bool:
        """Say quickly whether the lexicon has the word, as a recommended or a tolerated form."""
        model, vocabulary = self._model, self.vocabulary
        for form in self.spellings(word):
            key = form.encode(errors="replace")
            if key in model.rarity or key in model.tolerated or key in model.unverified:
                return True
            if form in vocabulary.own_correct or form in vocabulary.own_tolerated:
                return True
        return False

    def spellings(self, word: str) -> tuple[str, ...]:
        """Return the spellings that a typed word may stand for: GMBH may be GmbH."""
        forms = spellings(word)
        if word.isupper():
            forms += tuple(each for each in self.vocabulary.with_inner_capitals(word) if each.upper() == word)
        return forms

    def explain(self, word: str, verdict: Verdict) -> Explanation:
        """Give the reason for a verdict."""
        return self._weigh(word, opens_sentence=verdict is not Verdict.TOLERATED)[1]()

    def _weigh(self, word: str, *, opens_sentence: bool) -> tuple[Verdict, Callable[[], Explanation]]:
        """Return the verdict, and how to explain it, which is slow and seldom asked for."""
        if len(word) > LONGEST_WORD:
            return Verdict.MISSPELT, lambda: Explanation(f"longer than the limit of {LONGEST_WORD} letters")
        forms, model = self.spellings(word), self._model
        if any(self.vocabulary.rarity(form) is not None for form in forms):
            return Verdict.CORRECT, lambda: Explanation("")
        if any(map(self.vocabulary.is_tolerated, forms)):
            return Verdict.TOLERATED, lambda: self._by_readings(word, forms, Status.TOLERATED)
        keys = [form.encode(errors="replace") for form in forms]
        named = any(key in model.unverified for key in keys)
        if named and not opens_sentence and not self._hides_slip(word, "name"):
            return Verdict.TOLERATED, lambda: self._by_readings(word, forms, Status.TOLERATED)
        for form in forms:
            if meant := model.suspected_for(form):
                if form.encode() in model.wrong:
                    return Verdict.SUSPECT, lambda: self._by_readings(word, forms, Status.WRONG)
                return Verdict.SUSPECT, lambda: _suspect(as_typed(meant, word))
        if error := self._known_errors.mend(word, self._is_correct):
            verdict = Verdict.TOLERATED if error.tolerated else Verdict.MISSPELT
            return verdict, lambda: Explanation(error.reason, (error.text,))
        if named and not self._hides_slip(word, "opening-name"):
            return Verdict.TOLERATED, lambda: self._by_readings(word, forms, Status.TOLERATED)
        if any(key in model.wrong for key in keys):
            return Verdict.MISSPELT, lambda: self._by_readings(word, forms, Status.WRONG)
        if named:
            return Verdict.SUSPECT, lambda: Explanation("an unverified name, one slip from a common word")
        formed = next((each for form in reversed(forms) for each in self.formation.derivations(form)), None)
        if formed and not self._hides_slip(word, "formed-word"):
            return Verdict.TOLERATED, lambda: Explanation(f"{formed.reason}: {' + '.join(formed.pieces)}")
        return Verdict.MISSPELT, lambda: self._why_unknown(word)

    def _is_correct(self, word: str) -> bool:
        return any(self.vocabulary.rarity(form) is not None for form in self.spellings(word))

    def _hides_slip(self, word: str, kind: str) -> bool:
        return self.suggester.lost_diacritics(word) or self.suggester.finds_slip(
            word, self._model.tables["slips"]["likely-slip"][kind]
        )

    def _why_unknown(self, word: str) -> Explanation:
        if word.islower() and self._is_correct(word.capitalize()):
            return Explanation("a name, written with a capital letter")
        if self._is_correct(word + "."):
            # With a dot inside it, t.i can be nothing else, while sk may be a slip for ik.
            return Explanation("an abbreviation, written with a dot", (word + ".",) if "." in word else ())
        return Explanation(NOT_IN_DICTIONARY)

    def _by_readings(self, word: str, forms: tuple[str, ...], status: Status) -> Explanation:
        """Give the reason that the data has, and the recommended forms of the same slot."""
        reader = self.vocabulary.reader
        readings = [each for form in forms for each in reader.readings(form) if each.status == status]
        found = {
            text: self.vocabulary.rarity(text) for each in readings for text in reader.recommended_for(each)
        }
        replacements = sorted((rarity, form) for form, rarity in found.items() if rarity is not None)
        reason = min(readings, key=lambda each: UNVERIFIED in each.names).reason
        return Explanation(reason, tuple(as_typed(form, word) for _, form in replacements))


def _suspect(meant: str) -> Explanation:
    return Explanation(f"a rare word, one slip from the far commoner {meant}", (meant,))
