"""How many of the lexicon's stems are built on a string, and what a root with such a family costs."""

import math
from collections import Counter
from collections.abc import Iterator

from importers.roots.words import Word
from speller.segmentation.inventory import Inventory
from speller.segmentation.morpheme import Kind

# A root costs `ALONE`, less `_FAMILY` times the logarithm of its family's size.
ALONE, _FAMILY = 6.5, 0.7
# Added by length, since short strings turn up by chance.
_SHORT = {1: 4.0, 2: 2.0, 3: 0.5}
# Suffixes this cheap are sure enough to show a family.
_SURE = 2.7
# A compound counts for the families of its parts if they are too long to fit by chance.
_SHORTEST_PART, _SHORTEST_COMPOUND = 3, 7


class Families:
    """`stems` has every stem, and `seen` counts the relatives that text shows of each beginning."""

    def __init__(self, words: list[Word], affixes: Inventory) -> None:
        listed = [(text, *each) for text, known in affixes.units.items() for each in known.items()]
        self.stems = {word.stem for word in words}
        self.prefixes = sorted(text for text, unit, _ in listed if unit == (Kind.PREFIX, text, ("native",)))
        self._suffixes = {text for text, unit, cost in listed if unit.kind == Kind.SUFFIX and cost < _SURE}
        self.seen = Counter(
            base
            for word in words
            if word.seen
            for stem in (word.stem, *(word.others if word.primary else ()))
            for base in (stem, *(base for base, _ in self.peeled(stem)))
        )
        self._sizes = Counter[str]()
        free = {word.stem for word in words if word.seen and len(word.stem) >= _SHORTEST_PART}
        for stem in self.stems:
            bare = [*self.unprefixed(stem), *self._parts(stem, free)]
            self._sizes.update({*bare, *(base for each in bare for base, _ in self.peeled(each))})

    def unprefixed(self, stem: str) -> list[str]:
        """Return the stem, then what each prefix that it may begin with leaves."""
        return [stem, *(stem[len(each) :] for each in self.prefixes if stem.startswith(each))]

    def peeled(self, stem: str) -> Iterator[tuple[str, str]]:
        """Yield each beginning that only suffixes follow, with the first of them."""
        for at in range(max(2, len(stem) - 5), len(stem)):
            if stem[at:] in self._suffixes:
                yield stem[:at], stem[at:]
                yield from self.peeled(stem[:at])

    def cost(self, text: str) -> float:
        """Return the cost of the string as a root: the larger its family, the less."""
        return ALONE - _FAMILY * math.log(max(self._sizes[text], 1)) + _SHORT.get(len(text), 0)

    def _parts(self, stem: str, free: set[str]) -> Iterator[str]:
        """Yield the two words that a compound is made of: mež, sarg."""
        for at in range(len(stem)) if len(stem) >= _SHORTEST_COMPOUND else ():
            first, last = stem[:at], stem[at:]
            # pār-ved-u is no compound of pāris.
            if first in free and last in free and first not in self.prefixes and last not in self._suffixes:
                yield from (first, last)
