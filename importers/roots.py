"""Derive `morphemes/roots.txt` from the lexicon: `python -m importers.roots`.

The stems of first-conjugation verbs are roots. So is any other stem that the segmenter cannot
make, more cheaply than by proposing it, from affixes and the shorter roots found before it. A root
that is no word by itself is found where several suffixes follow it: akadēm-ij-a, akadēm-isk-s.
The larger a root's family, the less it costs.
"""

import math
import os
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import click

from dictionaries import LATVIAN
from speller.atomic import write_atomically
from speller.errors import LvspellError
from speller.morphology.language import Language
from speller.segmentation.inventory import Kind
from speller.segmentation.search import Search, Split
from speller.segmentation.segmenter import FOLDER

_HEADER = "# Written by `python -m importers.roots` from the lexicon; put changes in affixes.txt.\n"
_LEFT_OUT = frozenset(("proper", "abbreviation", "interjection", "conjunction", "particle", "preposition"))
_OPEN_CLASSES = frozenset(("noun", "adjective", "verb"))
# A root costs `_ALONE`, less `_FAMILY` times the logarithm of its family's size.
_ALONE, _FAMILY = 6.5, 0.7
# Added for a root that text never shows, one that is no word by itself, and an alternation of one.
_UNSEEN, _BOUND, _ALTERNATE = 1.0, 0.5, 1.0
# Added by length, since short strings turn up by chance.
_SHORT = {1: 4.0, 2: 2.0, 3: 0.5}
# Suffixes this cheap are sure enough to show a family, and the surest are believed on any root.
_SURE, _SUREST = 2.7, 2.2
# A split is believed if it costs less than `_LIMIT` and `_LETTER` a letter. The limit is lower for
# a stem with a large family of its own, for each short part of a compound, and for a root that text
# never shows inside a word that it does.
_LIMIT, _LETTER, _OWN, _SHORT_PART, _STRANGER = 5.0, 1.3, 0.9, 1.5, 3.0
_LINK = "o"

# Each root's cost and class.
Roots = dict[str, tuple[float, str]]


class Word(NamedTuple):
    """What counts of a lexeme. `stem` has no ending or theme vowel, and `others` alternate with it."""

    stem: str
    others: tuple[str, ...]
    part_of_speech: str
    primary: bool
    seen: bool


def read_words(language: Language) -> list[Word]:
    """Return the stems of the common words."""
    inflector, frequencies, words = language.inflector, language.frequencies("lemmas"), set()
    for line in language.lines():
        lexeme = line.lexeme
        if lexeme.source == "onomastica" or not (lexeme.lemma.isalpha() and lexeme.lemma.islower()):
            continue
        names, seen = inflector.names(lexeme), lexeme.lemma in frequencies
        if names & _LEFT_OUT or lexeme.inner:
            continue
        stems = inflector.stems(lexeme)
        kind = min(names & _OPEN_CLASSES, default="")
        primary = kind == "verb" and not names.isdisjoint(("conjugation-1", "irregular"))
        if primary:
            stem, alternate = stems["infinitive"], ["past", "present", "was"]
        elif kind == "verb":
            stem, alternate = stems["infinitive"][:-1].removesuffix("in"), ["present"] * ("root" in stems)
        else:
            stem, alternate = stems.get("base", ""), ["soft", "small"]
        if stem and stem != lexeme.lemma:
            others = {stems[name] for name in alternate if name in stems} - {stem}
            words.add(Word(stem, tuple(sorted(others)), kind, primary, seen))
    return sorted(words)


class _Candidate(NamedTuple):
    cost: float
    part_of_speech: str


class _Deriver:
    def __init__(self, words: list[Word], language: Language) -> None:
        self._words, self._alphabet = words, language.alphabet
        self._folder = os.path.join(language.folder, FOLDER)
        self._stems = {word.stem for word in words}
        units = Search(self._folder, self._alphabet).inventory.units
        listed = [(text, *each) for text, known in units.items() for each in known.items()]
        self._prefixes = sorted(text for text, unit, _ in listed if unit == (Kind.PREFIX, text, ("native",)))
        self._suffixes = {text for text, unit, cost in listed if unit.kind == Kind.SUFFIX and cost < _SURE}
        self._sure = {
            text
            for text, unit, cost in listed
            if unit.kind == Kind.SUFFIX and cost < _SUREST and len(text) > 1
        }
        self._listed = {text for text, unit, _ in listed if unit.kind == Kind.ROOT}
        self._seen = Counter(
            base
            for word in words
            if word.seen
            for stem in (word.stem, *(word.others if word.primary else ()))
            for base in (stem, *(base for base, _ in self._peeled(stem)))
        )
        self._family = Counter[str]()
        for stem in self._stems:
            bare = self._unprefixed(stem)
            self._family.update({*bare, *(base for each in bare for base, _ in self._peeled(each))})

    def derive(self) -> Roots:
        """Find the roots that are words, then those that only their derivatives show, and sift again."""
        verbs, candidates = self._verbs(), self._candidates()
        free = self._sift(verbs, {text: each for text, each in candidates.items() if not self._is_made(text)})
        kept = {text: candidates[text] for text in free if text in candidates and text not in verbs}
        left = {
            text: _Candidate(cost, "noun")
            for text, (cost, _) in free.items()
            if text not in candidates and text not in verbs
        }
        bound = {text: each for text, each in self._bound(kept).items() if text not in candidates}
        return self._sift(verbs, left | kept | bound)

    def _verbs(self) -> Roots:
        primary = [word for word in self._words if word.primary]
        stems, roots = {word.stem for word in primary}, Roots()
        for word in primary:
            if self._alphabet.syllable_count(word.stem) > 1 or stems.intersection(
                self._unprefixed(word.stem)[1:]
            ):
                continue
            # After a long vowel the past tense's j is a suffix: gā-j-a.
            own = {word.stem, *(re.sub("(?<=[āē])j$", "", each) for each in word.others)}
            for text in own:
                if not any(text == each + suffix for each in own for suffix in ("j", "st", "n")):
                    cost = self._cost(text) + 2 * _UNSEEN * (not word.seen)
                    # Old suffixes are sought on common verbs alone: a dialect one would fit by chance.
                    found = cost, "verb" if word.seen else "plain"
                    roots[text] = min(found, roots.get(text, found))
        return roots

    def _candidates(self) -> dict[str, _Candidate]:
        found: dict[str, _Candidate] = {}
        for word in self._words:
            for text in () if word.primary else (word.stem, *word.others):
                cost = self._cost(word.stem) + _UNSEEN * (not word.seen) + _ALTERNATE * (text != word.stem)
                offer = _Candidate(cost, word.part_of_speech)
                found[text] = min(offer, found.get(text, offer))
        return found

    def _bound(self, roots: dict[str, _Candidate]) -> dict[str, _Candidate]:
        """Return the beginnings that stand before several suffixes or linked parts in words still unsplit."""
        followers: dict[str, set[str]] = defaultdict(set)
        for stem in self._stems.intersection(roots):
            for base, suffix in self._peeled(stem):
                if len(suffix) > 1 and base[-1] not in self._alphabet.vowels:
                    # -niek- and -niec-, or -āl- and -al-, are one suffix.
                    followers[base].add(self._alphabet.fold(suffix)[:2])
            for at in range(3, len(stem) - 3):
                if stem[at] == _LINK and stem[at + 1 :] in self._stems:
                    followers[stem[:at]].add(stem[at:])
        for stem in self._stems:
            for at in range(3, len(stem) - 3):
                if stem[at] == _LINK and stem in roots and stem[:at] in followers:
                    followers[stem[at + 1 :]].add(stem[: at + 1])
        return {
            text: _Candidate(self._cost(text) + _BOUND, "noun")
            for text, each in followers.items()
            # Chance gives a short string two followers more readily than a long one.
            if len(text) > 2
            and len(each) >= (2 if len(text) > 4 else 3)
            # ap-ziņa and ap-zināt do not make a root of "apz".
            and all(map(self._alphabet.syllable_count, self._unprefixed(text)))
        }

    def _sift(self, verbs: Roots, candidates: dict[str, _Candidate]) -> Roots:
        """Keep the candidates that the shorter ones do not explain."""
        search, roots = Search(self._folder, self._alphabet), dict(verbs)
        for text, (cost, group) in verbs.items():
            search.inventory.add(text, Kind.ROOT.value, (group,), cost)
        for text in sorted(candidates, key=lambda each: (len(each), each)):
            cost, part_of_speech = candidates[text]
            if text in roots:
                if cost < roots[text][0] and roots[text][1] == "plain":
                    roots[text] = cost, "plain"
                    search.inventory.add(text, Kind.ROOT.value, ("plain",), cost)
                continue
            split = search.split(text, [""], [part_of_speech, "stem"])
            if split and not self._convinces(split, text, cost):
                roots[text] = cost, "plain"
                search.inventory.add(text, Kind.ROOT.value, ("plain",), cost)
            elif split and split.morphemes[0].guessed:
                # What a sure suffix leaves is a root for the longer words too: dārdz-īb-a, sa-dārdz-inā-t.
                left = split.morphemes[0].text
                roots[left] = cost + _BOUND, "plain"
                search.inventory.add(left, Kind.ROOT.value, ("plain",), cost + _BOUND)
        return roots

    def _convinces(self, split: Split, text: str, cost: float) -> bool:
        """Tell a real structure from one that fits by chance, as des-mit and per-son-a do."""
        first, *rest = split.morphemes
        if not rest:
            return False
        if all(each.kind == Kind.SUFFIX and each.text in self._sure for each in rest):
            return not first.guessed or (len(first.text) > 3 and len(self._unprefixed(first.text)) == 1)
        limit = _LIMIT + _LETTER * len(text) - _OWN * max(0, _ALONE - cost)
        roots = [each for each in split.morphemes if each.kind == Kind.ROOT and each.text not in self._listed]
        if any(each.guessed for each in roots):
            return False
        limit -= _STRANGER * sum(not self._seen[each.text] for each in roots) * (text in self._seen)
        if len(roots) > 1:
            limit -= _SHORT_PART * sum(len(each) < 4 for each in _parts(split)) * (cost < _ALONE)
        return split.cost < limit

    def _is_made(self, text: str) -> bool:
        """Spare the search the long stems that are two others, or a prefix and another."""
        return len(text) > 7 and any(
            text[at:] in self._stems
            and (text[:at] in self._prefixes or (at > 3 and text[:at] in self._stems))
            for at in range(2, len(text) - 3)
        )

    def _unprefixed(self, stem: str) -> list[str]:
        return [stem, *(stem[len(each) :] for each in self._prefixes if stem.startswith(each))]

    def _peeled(self, stem: str) -> Iterator[tuple[str, str]]:
        """Yield each beginning that only suffixes follow, with the first of them."""
        for at in range(max(2, len(stem) - 5), len(stem)):
            if stem[at:] in self._suffixes:
                yield stem[:at], stem[at:]
                yield from self._peeled(stem[:at])

    def _cost(self, text: str) -> float:
        return _ALONE - _FAMILY * math.log(max(self._family[text], 1)) + _SHORT.get(len(text), 0)


def _parts(split: Split) -> list[str]:
    """Return each root with its suffixes."""
    parts: list[str] = []
    for each in split.morphemes:
        if each.kind == Kind.ROOT:
            parts.append(each.text)
        elif each.kind == Kind.SUFFIX:
            parts[-1] += each.text
    return parts


def write_roots(words: list[Word], language: Language) -> int:
    """Write the file, and return the number of roots."""
    folder = os.path.join(language.folder, FOLDER)
    roots = sorted(
        _Deriver(words, language).derive().items(),
        key=lambda each: (language.alphabet.sort_key(each[0]), each[0]),
    )
    lines = [f"root.{group}\t{cost:.1f}\t{text}\n" for text, (cost, group) in roots]
    write_atomically(os.path.join(folder, "roots.txt"), _HEADER + "".join(lines))
    return len(lines)


@click.command()
def main() -> None:
    """Derive the segmenter's roots from the lexicon.

    \b
    Example:
      python -m importers.roots
    """
    try:
        language = Language(LATVIAN, unverified=False)
        click.echo(f"{write_roots(read_words(language), language)} roots")
    except LvspellError as error:
        raise click.ClickException(str(error)) from error


if __name__ == "__main__":
    main()
