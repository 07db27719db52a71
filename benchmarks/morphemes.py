"""Score the segmenter against the Database of Latvian Morphemes and Derivational Models.

Word families are divided into a half for tuning and a held-out half. A word belongs with that of
its roots which is commonest in the file, and roots that open alike stay together (ber, bēr, bir).
"""

import re
import unicodedata
import zlib
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

from benchmarks.bench import Bench
from benchmarks.evaluation import MORPHEMES
from benchmarks.results import Figure, Result, Table, Target, share
from lvspell import Speller

TUNING, HELD_OUT = HALVES = ("tuning", "held-out")
# A part of speech with fewer words gets no row of its own.
_FEWEST = 20


class Row(NamedTuple):
    """A line of the file. `pieces` has its roots in brackets."""

    word: str
    pieces: tuple[str, ...]
    part_of_speech: str


def roots(pieces: tuple[str, ...]) -> list[str]:
    """Return the roots, in order."""
    return [piece.strip("()").lower() for piece in pieces if piece.startswith("(")]


def boundaries(pieces: tuple[str, ...]) -> set[int]:
    """Return the places inside the word where one morpheme meets the next."""
    return set(accumulate(len(piece.strip("()")) for piece in pieces[:-1]))


def half_of(rows: list[Row], half: str) -> list[Row]:
    """Return the rows of one half."""
    counts = Counter(root for row in rows for root in roots(row.pieces))

    def family(row: Row) -> bytes:
        root = max(roots(row.pieces) or [row.word], key=counts.__getitem__)
        bare = unicodedata.normalize("NFD", root).encode("ascii", "ignore")
        return bare[:1] + re.sub(b"[aeiou]", b"", bare[1:])[:1]

    return [row for row in rows if HALVES[zlib.crc32(family(row)) % 2] == half]


class Scores(NamedTuple):
    """Boundary precision, recall and F1, and the shares of words with all roots and all cuts right."""

    words: int
    precision: Figure
    recall: Figure
    f1: Figure
    roots: Figure
    cuts: Figure


def score(rows: Sequence[Row], ours: Mapping[str, tuple[str, ...]]) -> Scores:
    """Score our pieces for each row's word."""
    pairs = [(boundaries(row.pieces), boundaries(ours[row.word])) for row in rows]
    shared = sum(len(gold & found) for gold, found in pairs)
    expected, made = sum(len(gold) for gold, _ in pairs), sum(len(found) for _, found in pairs)
    return Scores(
        len(rows),
        share(shared, made, 1),
        share(shared, expected, 1),
        share(2 * shared, made + expected, 1),
        share(sum(roots(row.pieces) == roots(ours[row.word]) for row in rows), len(rows), 1),
        share(sum(gold == found for gold, found in pairs), len(rows), 1),
    )


def measure(bench: Bench) -> Result:
    """Score both halves. Only the tuning half's misses are listed, so that the other stays unseen."""
    rows = [Row(word, tuple(pieces.split("-")), kind) for word, pieces, kind in MORPHEMES.read(bench.data)]
    speller = Speller()
    ours = {
        row.word: tuple(
            f"({each.text})" if each.kind == "root" else each.text for each in speller.morphemes(row.word)
        )
        for row in rows
    }
    tuning, held_out = half_of(rows, TUNING), half_of(rows, HELD_OUT)
    overall = score(held_out, ours)
    scores = {"held-out half": overall}
    for kind, count in Counter(row.part_of_speech for row in held_out).most_common():
        if count >= _FEWEST:
            scores[f"of which {kind}"] = score([row for row in held_out if row.part_of_speech == kind], ours)
    scores["tuning half"] = score(tuning, ours)
    columns = ("words", "boundary precision", "recall", "F1", "all roots right", "all cuts right")
    targets = [
        Target("morphemes: boundary F1, held out", overall.f1, "at least", 0.90),
        Target("morphemes: all roots right, held out", overall.roots, "at least", 0.75),
    ]
    differences = [
        f"{'-'.join(row.pieces)}\t{'-'.join(ours[row.word])}"
        for row in tuning
        if row.pieces != ours[row.word]
    ]
    return Result([Table("", columns, scores)], targets, {"tuning half: their cuts, ours": differences})
