"""Read the stems whose split is given, which overrule what the lexicon suggests."""

import os

from importers.roots.words import Word
from speller.errors import DataError
from speller.files.datafile import read_lines
from speller.segmentation.morpheme import Kind, Morpheme
from speller.segmentation.stems import parse_stem, spelling

# The morphemes of each spelling.
Splits = dict[str, tuple[Morpheme, ...]]
# The "ak" of ak-men-s would turn up by chance in other words.
_SHORTEST_SHARED = 4


def read_splits(path: str) -> Splits:
    """Read a file of stems parted by spaces; a language need not have it."""
    splits: Splits = {}
    for number, line in read_lines(path) if os.path.exists(path) else ():
        for field in line.split():
            morphemes = parse_stem(field, f"{path}:{number}")
            text = spelling(morphemes)
            if text != text.lower():
                raise DataError(f"{path}:{number}: {field}: expected small letters, in a name too")
            if text in splits:
                raise DataError(f"{path}:{number}: {field}: '{text}' is listed already")
            splits[text] = morphemes
    return splits


def inner_roots(splits: Splits) -> Splits:
    """Return the roots inside the given stems, which other words share: komēd-ij-a, komēd-isk-s."""
    return {
        each.text: (each,)
        for morphemes in splits.values()
        for each in morphemes
        if each.kind == Kind.ROOT and len(each.text) >= _SHORTEST_SHARED
    }


def alternants(splits: Splits, words: list[Word]) -> Splits:
    """Return the stems that alternate with the given ones, split alike: (sak)-ņ beside (sak)-n."""
    found: Splits = {}
    for word in words:
        if word.stem in splits and not word.primary:
            *kept, last = splits[word.stem]
            start = spelling(tuple(kept))
            for other in word.others:
                if other not in splits and other.startswith(start) and other != start:
                    found[other] = (*kept, last._replace(text=other[len(start) :]))
    return found
