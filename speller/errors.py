"""The errors that a user can put right. The commands print them without a traceback."""

from collections.abc import Collection, Iterable


class LvspellError(Exception):
    """A job could not be done; the message names the file and the cause."""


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
