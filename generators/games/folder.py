"""What a recipe returns, a folder's files by name, and how it is written."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from speller.atomic import atomic_writer

Files = Mapping[str, str | Iterable[str]]


def lines(words: Iterable[str]) -> str:
    """Return the text of a file with one item a line."""
    return "".join(f"{word}\n" for word in words)


def write(folder: Path, files: Files) -> list[Path]:
    """Write each file atomically. One too big to hold comes in pieces."""
    for name, content in files.items():
        with atomic_writer(folder / name) as stream:
            for piece in [content] if isinstance(content, str) else content:
                stream.write(piece.encode())
    return [folder / name for name in files]
