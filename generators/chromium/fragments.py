"""Add the pieces that Chromium asks about in place of a whole word. Start from `with_fragments`.

Chromium cuts e-pasts at the hyphen and drops the last dot of utt. and t.i., whatever WORDCHARS and
BREAK say. So e, utt and t.i have to pass as words there, though they are never suggested.
"""

import re
from collections.abc import Container, Iterator
from functools import cache
from typing import NamedTuple

from generators.chromium.source import Source, is_rule

# A dot or an apostrophe between letters does not end a word.
_PIECE = re.compile(r"\w+(?:[.'’]\w+)*")
# The Hunspell generator makes its flags of two letters or digits, so this one is free.
_SPARE_FLAG = "!!"


class _Suffix(NamedTuple):
    strip: str
    add: str
    continuation: str
    condition: re.Pattern[str]


def with_fragments(source: Source, slips: Container[str]) -> Source:
    """Return the dictionary with every piece of its words accepted, unless the piece is among `slips`."""
    words = _Words(source)
    pieces = {
        piece
        for word, flags in source.entries
        if not word.isalpha()
        for form in words.forms(word, flags)
        for piece in _PIECE.findall(form)
    }
    # A piece that is a word already gets no entry, which would stop pasts from being suggested.
    new = sorted(
        piece
        for piece in pieces
        if not (piece.isdecimal() or piece in slips or piece in words or piece.lower() in words)
    )
    declared = next((fields[1] for fields in source.directives if fields[0] == "NOSUGGEST"), None)
    directives = source.directives if declared else [*source.directives, ["NOSUGGEST", _SPARE_FLAG]]
    return Source(directives, [*source.entries, *((piece, declared or _SPARE_FLAG) for piece in new)])


class _Words:
    """The forms of a dictionary like ours: one suffix at most, and prefixes that strip nothing."""

    def __init__(self, source: Source) -> None:
        self._prefixes: dict[str, list[str]] = {}
        self._suffixes: dict[str, list[_Suffix]] = {}
        self._strips: dict[str, set[str]] = {"": {""}}
        for kind, flag, strip, affix, condition in filter(is_rule, source.directives):
            add, _, continuation = affix.partition("/")
            if kind == "PFX":
                self._prefixes.setdefault(flag, []).append(add)
                continue
            rule = _Suffix(_letters(strip), _letters(add), continuation, re.compile(f"{condition}$"))
            self._suffixes.setdefault(flag, []).append(rule)
            self._strips.setdefault(rule.add, set()).add(rule.strip)
        self._flags: dict[str, list[str]] = {}
        for word, flags in source.entries:
            self._flags.setdefault(word, []).append(flags)
        self._prefixes_for = cache(self._find_prefixes)

    def forms(self, root: str, flags: str) -> Iterator[str]:
        """Yield all that one entry stands for."""
        yield from (prefix + root for prefix in self._prefixes_for(flags))
        for flag in _split(flags):
            for strip, add, continuation, condition in self._suffixes.get(flag, ()):
                if root.endswith(strip) and condition.search(root):
                    form = root.removesuffix(strip) + add
                    yield from (prefix + form for prefix in self._prefixes_for(flags + continuation))

    def __contains__(self, word: str) -> bool:
        roots = {
            bare[:cut] + strip
            for bare in map(word.removeprefix, self._prefixes_for("".join(self._prefixes)))
            for cut in range(len(bare) + 1)
            for strip in self._strips.get(bare[cut:], ())
        }
        return any(word in self.forms(root, flags) for root in roots for flags in self._flags.get(root, ()))

    def _find_prefixes(self, flags: str) -> list[str]:
        return ["", *(prefix for flag in _split(flags) for prefix in self._prefixes.get(flag, ()))]


def _letters(field: str) -> str:
    return "" if field == "0" else field


def _split(flags: str) -> list[str]:
    return re.findall("..", flags)
