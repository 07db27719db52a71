"""Read the training part of the Latvian Treebank, which the jar carries."""

import zipfile
from typing import NamedTuple


class Token(NamedTuple):
    """A word of running text, as the treebank's annotators analysed it."""

    form: str
    tag: str
    lemma: str


def read_tokens(jar: zipfile.Path) -> list[Token]:
    """Return the tokens in order."""
    rows = (line.split("\t") for line in (jar / "train.txt").read_text(encoding="utf-8").splitlines())
    return [Token(*row[:3]) for row in rows if len(row) >= 3]
