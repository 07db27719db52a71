"""Advise on one document's findings, without searching for ever on a text that is not Latvian."""

from lvspell.documents.limits import MOST_REMOTE_WORDS
from speller.checking.checker import Advice, Checker
from speller.checking.verdicts import LONGEST_WORD, Verdict


class Adviser:
    """Gives a checker's advice, but searches for only `MOST_REMOTE_WORDS` different remote words.

    A word is remote if no likely word is one slip from it. Its search is some ten times as long.
    """

    def __init__(self, checker: Checker) -> None:
        self._checker = checker
        self._given: dict[tuple[str, Verdict], Advice] = {}
        self._remote_words = 0

    def advise(self, word: str, verdict: Verdict) -> Advice:
        """Return the advice on a word, the same each time that the document has it."""
        if (word, verdict) not in self._given:
            self._given[word, verdict] = self._advise(word, verdict)
        return self._given[word, verdict]

    def _advise(self, word: str, verdict: Verdict) -> Advice:
        if verdict is Verdict.MISSPELT and self._is_remote(word):
            self._remote_words += 1
            if self._remote_words > MOST_REMOTE_WORDS:
                reason, replacements = self._checker.judge.explain(word, verdict)
                if not replacements:
                    limit = f"no suggestions past the limit of {MOST_REMOTE_WORDS} words far from any known"
                    return Advice(f"{reason}; {limit}", (), sure=False)
        return self._checker.advise(word, verdict)

    def _is_remote(self, word: str) -> bool:
        vocabulary = self._checker.vocabulary
        if len(word) > LONGEST_WORD or vocabulary.key(word) in vocabulary.model.folded:
            return False
        likely = vocabulary.model.tables["slips"]["limits"]["search-further"]
        return not self._checker.judge.suggester.finds_slip(word, likely)
