"""The morphemes of a language, each with a cost, as `affixes.txt` and `roots.txt` list them."""

import math
from typing import NamedTuple

from speller.errors import DataError
from speller.files.datafile import read_lines
from speller.segmentation.morpheme import Kind, Morpheme
from speller.segmentation.stems import parse_stem, spelling

# No sum of such costs overflows.
DEAREST = 1000


class Unit(NamedTuple):
    """What a rule can see of a morpheme. Of a root's text that is the last letter, so roots share units."""

    kind: str
    text: str
    classes: tuple[str, ...] = ()


def parse_cost(text: str, place: str) -> float:
    """Read a cost; `place` names the file and line."""
    try:
        cost = float(text)
    except ValueError:
        cost = math.nan
    if not abs(cost) <= DEAREST:
        raise DataError(f"{place}: expected a number from -{DEAREST} to {DEAREST} as the cost, not '{text}'")
    return cost


class Inventory:
    """The units that each spelling can be, with their costs.

    A stem whose split is given is one root to the rules, and `pieces` has its morphemes.
    """

    def __init__(self) -> None:
        self.units: dict[str, dict[Unit, float]] = {}
        self.pieces: dict[tuple[str, Unit], tuple[Morpheme, ...]] = {}

    def add(self, text: str, kind: str, classes: tuple[str, ...], cost: float) -> None:
        """Take in one morpheme. Listed twice, it keeps the lower cost."""
        unit = Unit(kind, text[-1] if kind == Kind.ROOT else text, classes)
        known = self.units.setdefault(text, {})
        known[unit] = min(cost, known.get(unit, cost))

    def add_stem(self, morphemes: tuple[Morpheme, ...], classes: tuple[str, ...], cost: float) -> None:
        """Take in a root, or a stem with its split."""
        text = spelling(morphemes)
        self.add(text, Kind.ROOT.value, classes, cost)
        if len(morphemes) > 1:
            self.pieces[text, Unit(Kind.ROOT.value, text[-1], classes)] = morphemes

    def read(self, path: str) -> None:
        """Add the lines of a file: `suffix.native 1.5 īg īb`."""
        # The many lines of roots.txt open in few ways, and reading them is most of the start-up time.
        heads: dict[tuple[str, str], tuple[str, tuple[str, ...], float]] = {}
        for number, line in read_lines(path):
            fields = line.split()
            if len(fields) < 3:
                raise DataError(f"{path}:{number}: expected a kind, a cost and morphemes")
            head = fields[0], fields[1]
            if head not in heads:
                heads[head] = _parse_head(*head, f"{path}:{number}")
            kind, classes, cost = heads[head]
            for text in fields[2:]:
                if text.isalpha() or kind != Kind.ROOT:
                    self.add(text, kind, classes, cost)
                else:
                    self.add_stem(parse_stem(text, f"{path}:{number}"), classes, cost)


def _parse_head(name: str, cost: str, place: str) -> tuple[str, tuple[str, ...], float]:
    kinds = [kind.value for kind in Kind if kind != Kind.ENDING]
    kind, *classes = name.split(".")
    if kind not in kinds:
        raise DataError(f"{place}: unknown kind '{kind}'; use {', '.join(kinds)}")
    return kind, tuple(classes), parse_cost(cost, place)
