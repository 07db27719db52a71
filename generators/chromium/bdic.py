"""Lay a dictionary out as a .bdic file: a header, four tables of directives, and a trie of the words.

Wherever Hunspell has a string of flags, this format has that string's number in the first table.
"""

import hashlib
import struct
from collections.abc import Iterable
from itertools import accumulate

from generators.chromium import trie
from generators.chromium.source import Source, is_rule

# Signature, major and minor version, where the tables and the trie start, and an MD5 sum of the rest.
_HEADER = struct.Struct("<4sHHII16s")
_TABLE_STARTS = struct.Struct("<4I")
# Chromium reads into buffers of fixed sizes, and silently loses what does not fit.
_LONGEST_WORD = 127
_MOST_HOMONYMS = 31
_MOST_FLAG_SETS = 0xFFFE


class LimitError(ValueError):
    """The dictionary holds something that the format cannot."""


def encode(source: Source, comment: str) -> bytes:
    """Return the whole file. Chromium skips the comment, which is for whoever opens the file."""
    numbers = {"": 0}
    rules, replacements, others = [], [], []
    for fields in source.directives:
        match fields:
            case [kind, flag, strip, affix, condition] if is_rule(fields) and "/" in affix:
                add, flags = affix.split("/")
                rules.append(
                    f"{kind} {flag} {strip} {add}/{numbers.setdefault(flags, len(numbers))} {condition}"
                )
            case ["PFX" | "SFX", *_]:
                rules.append(" ".join(fields))
            case ["REP", typed, meant]:
                replacements += [typed.replace("_", " "), meant.replace("_", " ")]
            case ["REP" | "SET", _]:
                pass  # the table has no count, and the encoding is always UTF-8
            case _:
                others.append(" ".join(fields))
    words = _number_flags(source.entries, numbers)
    flag_sets = [f"AF {len(numbers) - 1}", *(f"AF {flags}" for flags in numbers if flags)]

    parts = [f"\n{comment}\n".encode(), *map(_table, (flag_sets, rules, replacements, others))]
    _, *table_starts, trie_start = accumulate(map(len, parts), initial=_HEADER.size + _TABLE_STARTS.size)
    body = b"".join([_TABLE_STARTS.pack(*table_starts), *parts, trie.encode(words, trie_start)])
    digest = hashlib.md5(body, usedforsecurity=False).digest()
    return _HEADER.pack(b"BDic", 2, 0, _HEADER.size, trie_start, digest) + body


def _number_flags(entries: Iterable[tuple[str, str]], numbers: dict[str, int]) -> dict[bytes, list[int]]:
    """Return each spelling with the numbers of its homonyms' flags, adding new flags to `numbers`."""
    words: dict[bytes, list[int]] = {}
    for word, flags in entries:
        spelling = word.encode()
        homonyms = words.setdefault(spelling, [])
        homonyms.append(numbers.setdefault(flags, len(numbers)))
        if len(spelling) > _LONGEST_WORD:
            raise LimitError(f"{word} is longer than {_LONGEST_WORD} bytes")
        if len(homonyms) > _MOST_HOMONYMS:
            raise LimitError(f"{word} has more than {_MOST_HOMONYMS} entries")
    if len(numbers) - 1 > _MOST_FLAG_SETS:
        raise LimitError(f"the words inflect in more than {_MOST_FLAG_SETS} ways")
    return words


def _table(lines: list[str]) -> bytes:
    return "".join(f"{line}\0" for line in lines).encode() + b"\0"
