"""Random choices that a seed repeats."""

from collections.abc import Iterable
from hashlib import sha256


def shuffled(words: Iterable[str], seed: int) -> list[str]:
    """Order words by a hash, so that a word added to the lexicon leaves the rest in order."""
    return sorted(words, key=lambda word: sha256(f"{seed} {word}".encode()).digest())
