"""The errors that a user can put right. The commands print them without a traceback."""

from collections.abc import Collection, Iterable

_LONGEST, _KEPT = 5000, 800


class LvspellError(Exception):
    """A job could not be done; the message names the file and the cause."""

    def __init__(self, message: str) -> None:
        # A message quotes what it refuses, and that may be a word of megabytes.
        super().__init__(message if len(message) <= _LONGEST else f"{message[:_KEPT]}…{message[-_KEPT:]}")


class DataError(LvspellError):
    """A fault in a grammar, lexicon or settings file."""


class QueryError(LvspellError, ValueError):
    """A query makes no sense."""


class InflectionError(ValueError):
    """A line of data makes no sense. Whoever knows its file and line turns this into a `DataError`."""


def check_names(kind: str, names: Iterable[str], known: Collection[str]) -> None:
    """Refuse a name that is not known, and list those that are."""
    for name in names:
        if name not in known:
            raise QueryError(f"unknown {kind} '{name}'; choose from {', '.join(known)}")
