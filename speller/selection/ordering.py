"""Spell heads out in alphabetical order, by a short cut where the words allow it."""

import codecs
from collections.abc import Iterator

from speller.alphabet import Alphabet
from speller.morphology.enumeration import Head, in_alphabetical_order, in_byte_order


def spell_out(found: list[Head], alphabet: Alphabet) -> Iterator[list[str]]:
    """Yield batches of distinct words in the order of the alphabet."""
    heads = "\n".join(head for head, _ in found)
    endings = {id(each): each for _, each in found}
    used = set(heads).union(*map("".join, endings.values()))
    keys = alphabet.sort_key(alphabet.letters)
    if not (found and keys.isascii() and used.issubset(alphabet.letters + "\n")):
        return (b"\n".join(batch).decode().split("\n") for batch in in_alphabetical_order(found, alphabet))
    # With no Rīga or utt. among them, words can be read back from their keys, so only keys are sorted.
    keyed = {number: tuple(sorted(map(alphabet.sort_key, each))) for number, each in endings.items()}
    pairs = zip(alphabet.sort_key(heads).split("\n"), (keyed[id(each)] for _, each in found), strict=True)
    letters = "".join(map(chr, range(256))).translate(str.maketrans(keys, alphabet.letters))
    return (
        codecs.charmap_decode(b"\n".join(batch), "strict", letters)[0].split("\n")
        for batch in in_byte_order(pairs)
    )
