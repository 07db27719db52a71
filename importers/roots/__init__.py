"""Derive `morphemes/roots.txt` from the lexicon and `stems.txt`: `python -m importers.roots`.

`words` reads the lexicon's stems and `families` counts their relatives. `reviewed` reads the stems
whose split is given, `deriving` finds the other roots of common words, and `names` those of names.
Start from `write_roots`.
"""

from importers.roots.words import Word, read_words
from importers.roots.writing import write_roots

__all__ = ["Word", "read_words", "write_roots"]
