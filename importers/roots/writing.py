"""Put the roots of common words and of names together in `roots.txt`."""

import os

from importers.roots.deriving import Deriver
from importers.roots.names import name_roots
from importers.roots.reviewed import read_splits
from importers.roots.words import Word
from speller.files.atomic import write_atomically
from speller.morphology.language import Language
from speller.segmentation.search import PROPER, Search
from speller.segmentation.segmenter import FOLDER
from speller.segmentation.stems import format_stem, spelling

_HEADER = (
    "# Written by `python -m importers.roots` from the lexicon; put changes in stems.txt or names.txt.\n"
)


def write_roots(words: list[Word], language: Language) -> int:
    """Write the file, and return the number of its roots and stems."""
    folder, alphabet = os.path.join(language.folder, FOLDER), language.alphabet
    common = [word for word in words if word.part_of_speech != PROPER]
    deriver = Deriver(common, read_splits(os.path.join(folder, "stems.txt")), folder, alphabet)
    roots, search = deriver.derive(), Search(folder, alphabet)
    for cost, group, morphemes in roots:
        search.inventory.add_stem(morphemes, (group,), cost)
    roots += name_roots(words, read_splits(os.path.join(folder, "names.txt")), search)
    roots.sort(key=lambda each: (alphabet.sort_key(spelling(each.morphemes)), each.morphemes, each.group))
    lines = [f"root.{group}\t{cost:.1f}\t{format_stem(morphemes)}\n" for cost, group, morphemes in roots]
    write_atomically(os.path.join(folder, "roots.txt"), _HEADER + "".join(lines))
    return len(lines)
