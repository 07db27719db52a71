"""Score the segmenter against the Database of Latvian Morphemes and Derivational Models.

Word families are divided into a half for tuning and a held-out half. A word belongs with that of
its roots which is commonest in the file, and roots that open alike stay together (ber, bēr, bir).
"""

import re
import unicodedata
import zlib
from collections import Counter
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

import click

from dictionaries import LATVIAN
from speller.model import Model
from speller.readings import Reader

HALVES = ("tuning", "held-out")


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


def read_rows(path: Path) -> list[Row]:
    """Read the lemma, segmentation and part of speech of each line."""
    rows = []
    for number, line in enumerate(path.read_text("utf-8", "replace").splitlines(), start=1):
        match line.split("\t"):
            case [word, pieces, part_of_speech]:
                rows.append(Row(word, tuple(pieces.split("-")), part_of_speech))
            case [""]:
                pass
            case _:
                raise click.UsageError(f"{path}:{number}: expected three columns, separated by tabs")
    return rows


def half_of(rows: list[Row], half: str) -> list[Row]:
    """Return the rows of one half."""
    counts = Counter(root for row in rows for root in roots(row.pieces))

    def family(row: Row) -> bytes:
        root = max(roots(row.pieces) or [row.word], key=counts.__getitem__)
        bare = unicodedata.normalize("NFD", root).encode("ascii", "ignore")
        return bare[:1] + re.sub(b"[aeiou]", b"", bare[1:])[:1]

    return [row for row in rows if HALVES[zlib.crc32(family(row)) % 2] == half]


def print_scores(title: str, results: list[tuple[Row, tuple[str, ...]]]) -> None:
    """Print boundary precision, recall and F1, and the shares of words with all roots and all cuts right."""
    pairs = [(boundaries(row.pieces), boundaries(ours)) for row, ours in results]
    shared = sum(len(gold & ours) for gold, ours in pairs)
    expected, made = (max(1, sum(map(len, side))) for side in zip(*pairs, strict=True))
    shares = (
        shared / made,
        shared / expected,
        2 * shared / (made + expected),
        sum(roots(row.pieces) == roots(ours) for row, ours in results) / len(results),
        sum(gold == ours for gold, ours in pairs) / len(results),
    )
    click.echo(f"{title:<8}{len(results):>10}" + "".join(f"{share:>10.1%}" for share in shares))


@click.command()
@click.argument("path", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--half", type=click.Choice([*HALVES, "all"]), default="held-out", show_default=True)
@click.option("--differences", is_flag=True, help="List the words that are cut otherwise.")
def main(path: Path, half: str, differences: bool) -> None:
    """Score the segmenter on the file PATH.

    \b
    Example:
      python -m benchmarks.morphemes morphemes.tsv --half tuning --differences
    """
    from speller.segmentation import Segmenter

    rows = read_rows(path) if half == "all" else half_of(read_rows(path), half)
    if not rows:
        raise click.UsageError(f"{path} has no words in that half")
    segmenter = Segmenter(Reader(Model(LATVIAN)))
    results = []
    for row in rows:
        morphemes = segmenter.segment(row.word).morphemes
        ours = tuple(f"({each.text})" if each.kind == "root" else each.text for each in morphemes)
        results.append((row, ours))
        if differences and ours != row.pieces:
            click.echo(f"{'-'.join(row.pieces)}\t{'-'.join(ours)}")
    headings = ("words", "precision", "recall", "F1", "roots", "all cuts")
    click.echo(" " * 8 + "".join(f"{heading:>10}" for heading in headings))
    for name, count in Counter(row.part_of_speech for row in rows).most_common():
        if count >= 20:
            print_scores(name, [each for each in results if each[0].part_of_speech == name])
    print_scores("all", results)


if __name__ == "__main__":
    main()
