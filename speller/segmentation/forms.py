"""Carry a lemma's morphemes over to one of its forms, whose prefix and ending the grammar knows."""

from collections.abc import Collection, Iterator
from functools import lru_cache
from itertools import starmap
from typing import NamedTuple

from speller.morphology.inflection import Form, Inflector
from speller.morphology.lexeme import Lexeme
from speller.morphology.parts import Cell, cells_spelling
from speller.segmentation.morpheme import Kind, Morpheme
from speller.segmentation.options import Options


class Place(NamedTuple):
    """A cell of a lexeme's table, with the stem that fills it."""

    stem: str
    cell: Cell


def plain_endings(inflector: Inflector, options: Options) -> frozenset[str]:
    """Return the endings that a new word can have, less those that hold a suffix, such as -ošais."""
    grammar = inflector.grammar
    return frozenset(
        slot.shape.ending
        for paradigm in grammar.paradigms.values()
        if options.open_classes.intersection(paradigm.names)
        for slot in grammar.slots(paradigm)
        if not any(
            suffix in slot.shape.ending
            for name in slot.names
            for suffix in options.form_suffixes.get(name, ())
        )
    )


class Projector:
    """Splits the forms of lexemes whose lemmas are split already."""

    def __init__(self, inflector: Inflector, options: Options) -> None:
        self._inflector = inflector
        self._options = options
        # A lexeme with many irregular forms, such as "to be", is slow to inflect and often asked for.
        self._parts = lru_cache(10_000)(inflector.parts)

    def lemma_stem(self, lexeme: Lexeme) -> str:
        """Return the lemma without its ending, or whole if it has none."""
        found = (each for each in self._places(lexeme, lexeme.lemma) if not each.cell.slot.shape.prefix)
        first = min(found, key=lambda each: each.cell.order, default=None)
        return first.stem if first and first.stem else lexeme.lemma

    def project(self, lemma: tuple[Morpheme, ...], form: Form, endings: Collection[str]) -> list[Morpheme]:
        """Split a form. `lemma` stops before its ending; `endings` are those that the form could have."""
        found = list(self._places(form.lexeme, form.text))
        if form.text == form.lexeme.lemma:
            # A dictionary form that fills other cells too is split as in its own: sēs-ties, not sēst-ies.
            place = min(found, key=lambda each: each.cell.order)
        else:
            place = next((each for each in found if each.cell.names == form.names), found[0])
        prefix, base = place.cell.slot.shape.prefix, "".join(each.text for each in lemma)
        word = form.text[len(prefix) :]
        suffixes = [each for name in form.names for each in self._options.form_suffixes.get(name, ())]
        core = self._core(form.lexeme, place, base) or word
        # The lexicon gives an irregular form whole, though it may end as others do: diev-s.
        rest = core[len(base) :]
        if core.lower().startswith(base) and (rest in suffixes or (core == word and rest in endings)):
            core = core[: len(base)]
        morphemes, start = [], 0
        for index, each in enumerate(lemma, 1):
            # Only the end of a stem alternates, so the last morpheme takes what is left: gulb, gulbj.
            end = len(core) if index == len(lemma) else start + len(each.text)
            morphemes.append(each._replace(text=core[start:end]))
            start = end
        tail = _tail(word[len(core) :], suffixes, endings)
        return [each for each in (Morpheme(prefix, Kind.PREFIX), *morphemes, *tail) if each.text]

    def _places(self, lexeme: Lexeme, word: str) -> Iterator[Place]:
        """Yield the cells in which a lexeme is spelt as the word."""
        return starmap(Place, cells_spelling(self._parts(lexeme), word))

    def _core(self, lexeme: Lexeme, place: Place, base: str) -> str:
        """Take from a stem the vowel that the grammar puts there but a reader hears in the ending: las-ām."""
        stem, vowels = place.stem, self._inflector.alphabet.vowels
        thematic = place.cell.slot.shape.stem in self._options.thematic
        shorter = [
            each
            for each in self._inflector.stems(lexeme).values()
            if 0 < len(each) < len(stem) and stem.startswith(each)
            if each[-1] not in vowels and stem[len(each)] in vowels
            if thematic or len(each) >= len(base) or not stem.lower().startswith(base)
        ]
        return min(shorter, key=len, default=stem)


def _tail(text: str, suffixes: list[str], endings: Collection[str]) -> list[Morpheme]:
    """Part the suffixes from what the grammar adds in one piece: oš-āk-ais."""

    def splits(rest: str) -> Iterator[list[Morpheme]]:
        for suffix in suffixes:
            if rest.startswith(suffix):
                yield from ([Morpheme(suffix, Kind.SUFFIX), *more] for more in splits(rest[len(suffix) :]))
        if rest in endings or rest == text:
            yield [Morpheme(rest, Kind.ENDING)]

    return max(splits(text), key=len)
