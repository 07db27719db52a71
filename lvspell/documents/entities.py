"""Read character references, which HTML, Markdown, subtitles and translations all use."""

import re
from html import unescape

from lvspell.documents.passages import Extract

ENTITY = r"&(?:#[0-9]{1,8};?|#[xX][0-9a-fA-F]{1,8};?|[a-zA-Z][a-zA-Z0-9]{1,31};|nbsp|amp\b)"
_ENTITY = re.compile(ENTITY)


def put_entity(extract: Extract, start: int, end: int) -> None:
    """Take the character that a reference stands for. An unknown one only ends the word."""
    reference = extract.source.text[start:end]
    character = unescape(reference)
    extract.put(" " if character == reference else character, start, end)


def keep_unescaped(extract: Extract, start: int, end: int) -> None:
    """Take a span of the source, reading the references in it."""
    for match in _ENTITY.finditer(extract.source.text, start, end):
        extract.keep(start, match.start())
        put_entity(extract, *match.span())
        start = match.end()
    extract.keep(start, end)
