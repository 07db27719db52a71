"""Compile the sets of pieces that `formation.toml` names, for the checker to put together."""

import marshal
from collections.abc import Iterator, Mapping
from functools import cache
from itertools import chain
from typing import Any

import ducer

from speller.model.cache import MARSHAL_VERSION
from speller.model.rarity import UNSEEN_LEMMA, Rarities, decibels
from speller.morphology.enumeration import Head, in_byte_order
from speller.morphology.language import Language
from speller.morphology.lexeme import parse_lexeme
from speller.morphology.lexicon import Entry
from speller.morphology.offensive import OFFENSIVE
from speller.morphology.parts import Block
from speller.morphology.tagset import Status


def compile_pieces(language: Language) -> bytes:
    """Return a map from opening pieces to the sets that hold them, and the sets of last pieces."""
    facts = language.table("formation")
    pieces = _Pieces(language)
    masks: dict[bytes, int] = {}
    for bit, definition in enumerate(facts["first"].values()):
        for piece in pieces.opening(definition):
            masks[piece.encode()] = masks.get(piece.encode(), 0) | 1 << bit
    last = {
        name: bytes(
            ducer.Set.build(":memory:", chain.from_iterable(in_byte_order(pieces.closing(definition))))
        )
        for name, definition in facts["last"].items()
    }
    return marshal.dumps((bytes(ducer.Map.build(":memory:", sorted(masks.items()))), last), MARSHAL_VERSION)


class _Pieces:
    def __init__(self, language: Language) -> None:
        self.language = language
        self._rarities = Rarities(language)
        self._counts = language.frequencies("forms")
        self._entries = [
            (entry, language.inflector.names(entry.lexeme))
            for entry in language.accepted_entries
            if not language.tagset.worst(entry.lexeme.labels).status and OFFENSIVE not in entry.lexeme.labels
        ]

    def opening(self, definition: Mapping[str, Any]) -> set[str]:
        found: set[str] = set()
        for lexeme, _ in self._chosen(definition):
            stems = self.language.inflector.stems(lexeme)
            found.update(stems[name].lower() for name in definition["stems"] if name in stems)
        # A piece that is an everyday word would join any two words: "varbūtu" is no compound of vara.
        limit = definition.get("unless-word-of-rarity", 0)
        found = {
            piece
            for piece in found
            if len(piece) >= definition.get("shortest", 1)
            and not (piece in self._counts and decibels(self._counts[piece]) <= limit)
        }
        return found.union(definition.get("words", ())).difference(definition.get("never", ()))

    def closing(self, definition: Mapping[str, Any]) -> list[Head]:
        prefix, wanted = definition.get("after", ""), set(definition.get("slots", ()))
        unwanted, shortest = set(definition.get("not-slots", ())), definition.get("shortest", 0)

        @cache
        def endings(block: Block) -> tuple[str, ...]:
            return tuple(
                ending
                for (each, ending), cells in block.cells.items()
                if each == prefix
                and any(
                    cell.status is Status.RECOMMENDED
                    and wanted.issubset(cell.names)
                    and unwanted.isdisjoint(cell.names)
                    for cell in cells
                )
            )

        listed = (self.language.inflector.parts(parse_lexeme(line)) for line in definition.get("lexemes", ()))
        chosen = (parts for lexeme, parts in self._chosen(definition) if len(lexeme.lemma) >= shortest)
        return [
            (stem.lower(), endings(block))
            for parts in chain(listed, chosen)
            for stem, block in parts
            if endings(block)
        ]

    def _chosen(self, definition: Mapping[str, Any]) -> Iterator[Entry]:
        wanted, unwanted = set(definition.get("of", ())), set(definition.get("not-of", ()))
        for entry, names in self._entries if wanted else ():
            if not wanted.isdisjoint(names) and unwanted.isdisjoint(names):
                rarity = self._rarities.of_lemma(entry.lexeme.lemma, ())
                if rarity < UNSEEN_LEMMA or not definition.get("attested"):
                    yield entry
