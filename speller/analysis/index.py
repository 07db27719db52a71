"""Look words up in the compiled analysis index, which `speller.model.analysis_index` describes."""

import marshal
import zlib
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

import ducer

from speller.model import Model
from speller.morphology.tagset import Status, Tagset
from speller.readings import Cutter

if TYPE_CHECKING:
    from speller.model.analysis_index import Description, Record
    from speller.morphology.lexicon import Entry

# Each further letter that a guess rests on makes it about this much likelier, in decibels.
_PER_LETTER = 8


class Reading(NamedTuple):
    """A reading with its rarity, lemma and slot together."""

    rarity: int
    lemma: str
    tag: str
    features: str
    status: int


class Index:
    """The readings of the lexicon's words, of a user's own, and of words by analogy with them."""

    def __init__(self, model: Model, own: Sequence["Entry"] = ()) -> None:
        stems, records, blocks, suffixes, self._guesses, self._attested = marshal.loads(
            model.part("analysis")
        )
        self.tagset = Tagset(model.tables["tagset"], model.tables["labels"])
        self._guess_letters: list[int] = model.tables["analysis"]["guess-letters"]
        self._cutter = Cutter(model)
        self._stems = ducer.Map(stems)
        self._records: list[bytes] = records
        self._suffixes: dict[str, tuple[Record, ...]] = suffixes
        self._own: dict[str, tuple[Record, ...]] = {}
        if own:
            from speller.model.analysis_index import Indexer

            indexer = Indexer(model.language, len(blocks))
            self._own = indexer.records(own)
            blocks += map(zlib.compress, indexer.blocks)
        self._block: Callable[[int], dict[tuple[str, str], list[Description]]]
        self._block = cache(lambda number: marshal.loads(zlib.decompress(blocks[number])))

    def readings(self, word: str) -> list[Reading]:
        """Return the readings of exactly this spelling."""
        return self._read(word, self._listed)

    def attested(self, word: str) -> list[list[str]]:
        """Return the lemma and tag of each reading that the treebank shows, the commonest first."""
        found: str = self._attested.get(word) or self._attested.get(word.lower(), "")
        return [line.split() for line in found.splitlines()]

    def formed(self, pieces: tuple[str, ...], tags: str) -> list[Reading]:
        """Return the readings of a formed word: those of its last piece, with the others before the lemma."""
        *before, last = pieces
        found = []
        if len(before) > 1 and before[0] in self._cutter.prefixes:
            found = self.readings(before[0] + last)  # The ne- of ne + uz + rakstīja is no part of the lemma.
        start = "".join(before[1:] if found else before)
        found = found or self._read(last, lambda stem: self._suffixes.get(stem, ())) or self.readings(last)
        return [
            each._replace(lemma=start + each.lemma.lower(), rarity=each.rarity + len(start))
            for each in found or self.readings(last.capitalize())
            if each.tag[0] in tags and not each.status
        ]

    def guesses(self, word: str, *, named: bool) -> list[Reading]:
        """Return the readings that the word would have if it inflected as the stems that end like its own."""

        def by_analogy(stem: str) -> list["Record"]:
            found = []
            for length in self._guess_letters:
                if len(stem) > length and (ways := self._guesses.get("A" * named + stem[-length:])):
                    bonus = _PER_LETTER * (length + len(word) - len(stem))
                    found += [
                        (strip, add, block, rarity - bonus)
                        for strip, add, block, rarity in marshal.loads(ways)
                        if strip <= length
                    ]
            return found

        return [each for each in self._read(word, by_analogy) if each.status < Status.WRONG]

    def _listed(self, stem: str) -> tuple["Record", ...]:
        number = self._stems.get(stem.encode("utf-8", "replace"))
        found: tuple[Record, ...] = () if number is None else marshal.loads(self._records[number])
        return self._own.get(stem, ()) + found if self._own else found

    def _read(self, word: str, records_of: Callable[[str], Iterable["Record"]]) -> list[Reading]:
        found = []
        for prefix, stem, ending in self._cutter.cuts(word):
            for strip, add, block, rarity in records_of(stem):
                for tag, features, status, slot, own in self._block(block).get((prefix, ending), ()):
                    lemma = own[0] + stem + own[1] if own else stem[: len(stem) - strip] + add
                    found.append(Reading(rarity + slot, lemma, tag, features, status))
        return found
