"""Find the roots of names.

A name is split over the roots of common words, or else left whole, so most need no line. Listed are the
reviewed ones, and each name on which another word is built: Dace for Dacīte, Babilona for babilonietis.
"""

from importers.roots.deriving import Root
from importers.roots.reviewed import Splits, alternants
from importers.roots.words import Word
from speller.segmentation.morpheme import Kind
from speller.segmentation.search import PROPER, Search

NAME = "name"
# A listed name costs this much less than the best other way to make it.
_LEAD = 1.5


def name_roots(words: list[Word], reviewed: Splits, search: Search) -> list[Root]:
    """Return the lines for the names among the words. `search` has the roots of the common words."""
    names = [word for word in words if word.part_of_speech == PROPER]
    suffixes = [
        text
        for text, units in search.inventory.units.items()
        if any(unit.kind == Kind.SUFFIX and NAME in unit.classes for unit in units)
    ]
    built_on = {word.stem[: -len(each)] for word in words for each in suffixes if word.stem.endswith(each)}
    bases = built_on.intersection(stem for word in names for stem in (word.stem, *word.others))
    given = alternants(reviewed, names) | reviewed
    roots = []
    for text in sorted({*bases, *given}, key=lambda each: (len(each), each)):
        split = search.split(text, [""], [PROPER, "noun", "stem"])
        if split and (text in given or split.morphemes[0].guessed):
            found = tuple(each._replace(guessed=False) for each in split.morphemes)
            roots.append(root := Root(split.cost - _LEAD, NAME, given.get(text, found)))
            search.inventory.add_stem(root.morphemes, (NAME,), root.cost)
    return roots
