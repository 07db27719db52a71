"""What a generator returns, a folder's files by name, and how it is written."""

import os
from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from pathlib import Path

from speller.files.atomic import atomic_writer
from speller.files.locking import locked

# A text that is too big to hold comes in pieces.
Files = Mapping[str, bytes | str | Iterable[str]]


def lines(words: Iterable[str]) -> str:
    """Return the text of a file with one item a line."""
    return "".join(f"{word}\n" for word in words)


def write(folder: Path, files: Files) -> list[Path]:
    """Replace the files together, once all are on the disk: a .dic is no use beside another build's .aff."""
    with locked(folder), ExitStack() as staged:
        for name, content in files.items():
            stream = staged.enter_context(atomic_writer(folder / name))
            for piece in [content] if isinstance(content, bytes | str) else content:
                stream.write(piece.encode() if isinstance(piece, str) else piece)
            stream.flush()
            os.fsync(stream.fileno())
    return [folder / name for name in files]
