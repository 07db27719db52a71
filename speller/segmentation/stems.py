"""The notation for a stem whose split is given: `(ak)-men`, `ap+(ziņ)`, `(saul)<es>(puķ)`."""

import re

from speller.errors import DataError
from speller.segmentation.morpheme import Kind, Morpheme

_MARKS = {Kind.PREFIX: "{}+", Kind.ROOT: "({})", Kind.SUFFIX: "-{}", Kind.LINK: "<{}>"}
_LETTERS = r"[^\W\d_]+"
_PART = rf"(?:{_LETTERS}\+)*\({_LETTERS}\)(?:-{_LETTERS})*"
# A prefix after a suffix is set off by a hyphen: (ātr)-um-sa+(cī)-kst.
_STEM = re.compile(rf"{_PART}(?:(?:<{_LETTERS}>|-(?={_LETTERS}\+)|(?<=\))|(?=\()){_PART})*")
_PIECE = re.compile(
    rf"-?(?P<prefix>{_LETTERS})\+|\((?P<root>{_LETTERS})\)|-(?P<suffix>{_LETTERS})|<(?P<link>{_LETTERS})>"
)


def parse_stem(text: str, place: str) -> tuple[Morpheme, ...]:
    """Read one stem; `place` names the file and line. Letters with no marks are a single root."""
    if text.isalpha():
        return (Morpheme(text, Kind.ROOT),)
    if not _STEM.fullmatch(text):
        raise DataError(f"{place}: cannot read '{text}': expected a stem such as ap+(ziņ) or (ak)-men")
    return tuple(
        Morpheme(piece[kind], Kind(kind)) for piece in _PIECE.finditer(text) if (kind := piece.lastgroup)
    )


def format_stem(morphemes: tuple[Morpheme, ...]) -> str:
    """Write a stem as `parse_stem` reads it."""
    if len(morphemes) == 1:
        return morphemes[0].text
    text, last = "", Kind.ROOT
    for each in morphemes:
        text += "-" * (each.kind == Kind.PREFIX and last == Kind.SUFFIX) + _MARKS[each.kind].format(each.text)
        last = each.kind
    return text


def spelling(morphemes: tuple[Morpheme, ...]) -> str:
    """Return the letters alone."""
    return "".join(each.text for each in morphemes)
