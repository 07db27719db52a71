"""The model in reverse: every reading of a word, likeliest first. Start from `Analyzer.analyze`.

The lexicon is tried first, then word formation, and only then a guess from the ending. Readings
are ranked by the rarity of the lemma and the slot, behind those that the treebank shows for the form.
"""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from speller.analysis.index import Index, Reading
from speller.checking.casing import spellings
from speller.checking.verdicts import LONGEST_WORD, Judge, Verdict
from speller.morphology.tagset import Status

_BY_STATUS = (Verdict.CORRECT, Verdict.TOLERATED, Verdict.MISSPELT)


class Analysis(NamedTuple):
    """One reading. `features` are as CoNLL-U writes them: `Case=Gen|Number=Sing`."""

    lemma: str
    tag: str
    features: str
    verdict: Verdict
    guessed: bool = False


class Analyzer:
    """Analyses words against one vocabulary."""

    def __init__(self, judge: Judge) -> None:
        self._judge = judge
        self._model = judge.vocabulary.model
        self._index = Index(self._model, judge.vocabulary.own)
        self._facts = self._model.tables["analysis"]
        self._costs = self._facts["costs"]
        self._tokens = [(re.compile(each["pattern"]), each) for each in self._facts["token"]]
        self._as_name = [(re.compile(pattern), tag) for pattern, tag in self._facts.get("as-name", ())]
        self._features_of = cache(self._index.tagset.features_of)
        self.analyze = lru_cache(200_000)(self._analyze)

    def _analyze(self, word: str) -> tuple[Analysis, ...]:
        if not 0 < len(word) <= LONGEST_WORD:
            return ()
        found = self._listed(word)
        if not found or not word[0].isalpha() or word.endswith("."):
            found = self._token(word) + found
        found = found or self._hyphenated(word) or self._formed(word) or self._guessed(word)
        if word.istitle():
            found = self._with_names(found)
        distinct: dict[tuple[str, str], Analysis] = {}
        for each in found:
            distinct.setdefault(each[:2], each)
        return tuple(distinct.values())

    def _listed(self, word: str) -> list[Analysis]:
        scored, costs = [], self._costs
        for form in dict.fromkeys(self._judge.spellings(word)):
            readings = self._index.readings(form)
            suspect = readings and self._is_suspect(form)
            extra = costs["capitalised"] if form != word and form.islower() else 0
            for rarity, lemma, tag, features, status in readings:
                verdict = Verdict.SUSPECT if suspect and status < Status.WRONG else _BY_STATUS[status]
                scored.append(
                    (rarity + extra + costs["status"] * status, Analysis(lemma, tag, features, verdict))
                )
        scored.sort()
        found = [analysis for _, analysis in scored]
        return self._attested_first(word, found) if found else found

    def _with_names(self, found: list[Analysis]) -> list[Analysis]:
        for pattern, tag in self._as_name:
            found = found + [
                each._replace(
                    lemma=each.lemma[0].upper() + each.lemma[1:], tag=name, features=self._features_of(name)
                )
                for each in found
                if (match := pattern.fullmatch(each.tag)) and (name := tag + match[1])
            ]
        return found

    def _is_suspect(self, form: str) -> bool:
        return self._judge.vocabulary.rarity(form) is None and bool(self._model.suspected_for(form))

    def _attested_first(self, word: str, found: list[Analysis]) -> list[Analysis]:
        """Put first the readings that the treebank shows, with its choice of tag: ir is mostly a copula."""
        attested = self._index.attested(word)
        if not attested:
            return found
        slot_of = self._index.tagset.inflectional
        by_slot = {(each.lemma, slot_of(each.tag)): each for each in reversed(found)}
        first, covered = [], set()
        for lemma, tag in attested:
            same = by_slot.get((lemma, slot_of(tag)))
            features = same.features if same else self._features_of(tag)
            first.append(Analysis(lemma, tag, features, (same or found[0]).verdict))
            covered.add((lemma, slot_of(tag)))
        return first + [each for each in found if (each.lemma, slot_of(each.tag)) not in covered]

    def _token(self, word: str) -> list[Analysis]:
        for pattern, rule in self._tokens:
            if pattern.fullmatch(word):
                verdict = Verdict(rule.get("verdict", Verdict.CORRECT))
                guessed = verdict is not Verdict.CORRECT
                analysis = Analysis(
                    rule.get("lemma", word), rule["tag"], rule.get("features", ""), verdict, guessed
                )
                # A word in capitals may be an abbreviation that we lack, or any other word.
                return (
                    [analysis]
                    if not guessed
                    else [*self._formed(word.lower()), analysis, *self._guessed(word)[:2]]
                )
        return []

    def _hyphenated(self, word: str) -> list[Analysis]:
        head, hyphen, last = word.rpartition("-")
        if not (head and last):
            return []
        fine = all(len(part) == 1 or self._judge.is_listed(part) for part in head.split("-"))
        return [
            each._replace(
                lemma=head + hyphen + each.lemma, verdict=each.verdict if fine else Verdict.MISSPELT
            )
            for each in self.analyze(last)
        ]

    def _formed(self, word: str) -> list[Analysis]:
        found: list[Reading] = []
        for form in reversed(spellings(word)):
            for _, pieces in self._judge.formation.derivations(form):
                found += self._index.formed(pieces, self._facts["open-tags"])
        if not found:
            return []
        verdict = self._judge.verdict(word)
        formed = [Analysis(lemma, tag, features, verdict) for _, lemma, tag, features, _ in sorted(found)]
        # A capital suggests a name, which may split into Latvian words by chance.
        return formed + self._guessed(word) if word.istitle() else formed

    def _guessed(self, word: str) -> list[Analysis]:
        found = self._index.guesses(word.lower(), named=False)
        if word[0].isupper():
            common = [each._replace(rarity=each.rarity + self._costs["capitalised"]) for each in found]
            found = self._index.guesses(word.capitalize() if word.isupper() else word, named=True) + common
        best: dict[tuple[str, str], Analysis] = {}
        for _, lemma, tag, features, _ in sorted(found):
            best.setdefault((lemma, tag), Analysis(lemma, tag, features, Verdict.MISSPELT, guessed=True))
        unchanged = [
            Analysis(word, tag, "", Verdict.MISSPELT, guessed=True)
            for tag in self._facts["unchanging"][word[0].isupper()]
        ]
        guesses = list(best.values())[: self._facts["most-guesses"]]
        foreign = not set(word.lower()) <= set(self._facts["native-letters"])
        return unchanged + guesses if foreign else guesses + unchanged
