"""The errors that a user can put right. The commands print them without a traceback."""


class LvspellError(Exception):
    """A job could not be done; the message names the file and the cause."""


class DataError(LvspellError):
    """A fault in a grammar, lexicon or settings file."""


class InflectionError(ValueError):
    """A line of data makes no sense. Whoever knows its file and line turns this into a `DataError`."""
