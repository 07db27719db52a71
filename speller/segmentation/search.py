"""Find the cheapest sequence of morphemes that the rules allow, in time linear in the word's length."""

import os
from collections.abc import Collection, Iterator
from functools import lru_cache
from typing import NamedTuple

from speller.alphabet import Alphabet
from speller.segmentation.inventory import Inventory, Unit
from speller.segmentation.morpheme import Kind, Morpheme
from speller.segmentation.options import Price, read_options
from speller.segmentation.rules import START, Rules

PROPER = "proper"
_PROPOSED = ("proposed",)
_LONGEST_MORPHEME = 20
# One or two letters are left over by chance: pa + ra.
_SHORTEST_PROPOSAL = 3


class Split(NamedTuple):
    """The morphemes before the ending, and their cost."""

    cost: float
    morphemes: tuple[Morpheme, ...]


# The cost so far, and where and with which unit the path stood before its last morpheme.
_Step = tuple[float, int, Unit]


class Search:
    """The affixes, rules and options of one folder. Roots are added to `inventory`."""

    def __init__(self, folder: str, alphabet: Alphabet) -> None:
        self.options = read_options(os.path.join(folder, "options.toml"))
        self.rules = Rules(os.path.join(folder, "rules.txt"))
        self.inventory = Inventory()
        self.inventory.read(os.path.join(folder, "affixes.txt"))
        self._vowels = frozenset(alphabet.vowels)

    def split(self, word: str, endings: Collection[str], names: Collection[str]) -> Split | None:
        """Split a word that has one of these endings and all these features, if the rules let it be."""
        judge = self.rules.judge(names)
        price = self.options.name if PROPER in names else self.options.root
        stem = word[: len(word) - min(map(len, endings))]
        paths: list[dict[Unit, _Step]] = [{} for _ in range(len(stem) + 1)]
        paths[0][START] = (0.0, 0, START)
        for start in range(len(stem)):
            arrived = paths[start].items()
            for end, unit, own in self._units(stem, start, price) if arrived else ():
                for left, (so_far, _, _) in arrived:
                    joint = judge(left, unit)
                    if joint is not None:
                        cost, rival = so_far + joint + own, paths[end].get(unit)
                        if rival is None or cost < rival[0]:
                            paths[end][unit] = (cost, start, left)
        finished = [
            (step[0] + joint, len(word) - len(ending), unit)
            for ending in endings
            for unit, step in paths[len(word) - len(ending)].items()
            if (joint := judge(unit, Unit(Kind.ENDING, ending))) is not None
        ]
        if not finished:
            return None
        cost, end, unit = min(finished)
        morphemes: list[Morpheme] = []
        while end:
            _, start, left = paths[end][unit]
            whole = Morpheme(word[start:end], Kind(unit.kind), unit.classes == _PROPOSED)
            morphemes[:0] = self.inventory.pieces.get((whole.text, unit), (whole,))
            end, unit = start, left
        return Split(cost, tuple(morphemes))

    def _units(self, stem: str, start: int, price: Price) -> Iterator[tuple[int, Unit, float]]:
        """Yield the end, unit and cost of each morpheme that could begin here."""
        known, voiced = self.inventory.units, False
        for end in range(start + 1, min(len(stem), start + _LONGEST_MORPHEME) + 1):
            text = stem[start:end]
            if text in known:
                for unit, cost in known[text].items():
                    yield end, unit, cost
            voiced = voiced or text[-1] in self._vowels
            if voiced and (len(text) >= _SHORTEST_PROPOSAL or text == stem):
                yield end, _proposed(text[-1]), price.base + price.letter * len(text)


@lru_cache(1000)
def _proposed(last_letter: str) -> Unit:
    return Unit(Kind.ROOT.value, last_letter, _PROPOSED)
