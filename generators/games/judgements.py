"""Read `games/answers.txt`, the model-labelled judgements on which words make good answers."""

from collections.abc import Callable
from typing import NamedTuple

from speller.errors import DataError
from speller.files.datafile import any_of, read_lines

_GROUPS = ("[sensitive]", "[unfamiliar]", "[familiar]")


class Judgements(NamedTuple):
    """The three groups of the file."""

    is_sensitive: Callable[[str], object]
    is_unfamiliar: Callable[[str], object]
    familiar: frozenset[str]


def read_judgements(path: str) -> Judgements:
    """Read the file, and name the line of a word that is in no known group."""
    groups: dict[str, list[str]] = {name: [] for name in _GROUPS}
    current = None
    for number, text in read_lines(path):
        if text in groups:
            current = groups[text]
        elif current is None or text.startswith("["):
            raise DataError(f"{path}:{number}: {text.split()[0]}: expected one of {', '.join(_GROUPS)}")
        else:
            current += text.split()
    sensitive, unfamiliar, familiar = groups.values()
    return Judgements(any_of(sensitive), any_of(unfamiliar), frozenset(familiar))
