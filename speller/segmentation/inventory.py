"""The morphemes of a language, each with a cost, as `affixes.txt` and `roots.txt` list them."""

import math
from enum import StrEnum
from typing import NamedTuple

from speller.datafile import read_lines
from speller.errors import DataError


class Kind(StrEnum):
    """The part that a morpheme plays in a word."""

    PREFIX = "prefix"
    ROOT = "root"
    SUFFIX = "suffix"
    LINK = "link"
    ENDING = "ending"


class Morpheme(NamedTuple):
    """A piece of a word. A `guessed` root is in no list: it is what the known morphemes leave over."""

    text: str
    kind: Kind
    guessed: bool = False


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
    if not math.isfinite(cost):
        raise DataError(f"{place}: expected a number as the cost, not '{text}'")
    return cost


class Inventory:
    """The units that each spelling can be, with their costs."""

    def __init__(self) -> None:
        self.units: dict[str, dict[Unit, float]] = {}

    def add(self, text: str, kind: str, classes: tuple[str, ...], cost: float) -> None:
        """Take in one morpheme. Listed twice, it keeps the lower cost."""
        unit = Unit(kind, text[-1] if kind == Kind.ROOT else text, classes)
        known = self.units.setdefault(text, {})
        known[unit] = min(cost, known.get(unit, cost))

    def read(self, path: str) -> None:
        """Add the lines of a file: `suffix.native 1.5 īg īb`."""
        kinds = [kind.value for kind in Kind if kind != Kind.ENDING]
        for number, line in read_lines(path):
            fields = line.split()
            if len(fields) < 3:
                raise DataError(f"{path}:{number}: expected a kind, a cost and morphemes")
            kind, *classes = fields[0].split(".")
            if kind not in kinds:
                raise DataError(f"{path}:{number}: unknown kind '{kind}'; use {', '.join(kinds)}")
            cost = parse_cost(fields[1], f"{path}:{number}")
            for text in fields[2:]:
                self.add(text, kind, tuple(classes), cost)
