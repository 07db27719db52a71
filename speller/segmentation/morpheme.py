"""A piece of a word, and the parts that it can play."""

from enum import StrEnum
from typing import NamedTuple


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
