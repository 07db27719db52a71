"""Stream all the forms of many lexemes in order, without holding them in memory.

A form is a head (prefix and stem) and an ending. The heads are few enough to sort. Once the
forms of a batch of heads are made, all that sort before the next head are final and can go out.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from operator import itemgetter
from typing import TypeVar

from speller.alphabet import Alphabet
from speller.morphology.inflection import Affix, Part
from speller.morphology.tagset import Status

Endings = tuple[str, ...]
Head = tuple[str, Endings]

_BATCH = 2000
_first = itemgetter(0)
_T = TypeVar("_T")


def _per_object(compute: Callable[[Endings], _T]) -> Callable[[Endings], _T]:
    """Cache by identity: endings are shared tuples, and hashing one costs as much as spelling it out."""
    known: dict[int, _T] = {}

    def lookup(endings: Endings) -> _T:
        if id(endings) not in known:
            known[id(endings)] = compute(endings)
        return known[id(endings)]

    return lookup


@cache
def _by_prefix(affixes: tuple[Affix, ...]) -> list[Head]:
    grouped: dict[str, list[str]] = {}
    for prefix, ending in affixes:
        grouped.setdefault(prefix, []).append(ending)
    return [(prefix, tuple(endings)) for prefix, endings in grouped.items()]


def heads(parts: Iterable[Part], worst: Status, best: Status = Status.RECOMMENDED) -> list[Head]:
    """Return each prefix and stem with the endings that make forms from `best` to `worst`."""
    of_block = cache(lambda block: _by_prefix(block.affixes(worst, best)))
    return [(prefix + stem, endings) for stem, block in parts for prefix, endings in of_block(block)]


def in_byte_order(found: Iterable[Head], *, distinct: bool = True) -> Iterator[list[bytes]]:
    """Yield batches of forms in UTF-8 byte order."""
    encoded = _per_object(lambda endings: [ending.encode() for ending in endings])
    keyed = sorted(((head.encode(), endings) for head, endings in found), key=_first)

    def expand(start: int) -> list[bytes]:
        return [
            head + ending for head, endings in keyed[start : start + _BATCH] for ending in encoded(endings)
        ]

    batches = _merge([head for head, _ in keyed], expand)
    return (list(dict.fromkeys(batch)) for batch in batches) if distinct else batches


def in_alphabetical_order(found: Iterable[Head], alphabet: Alphabet) -> Iterator[list[bytes]]:
    """Yield batches of distinct forms, as UTF-8, in the order of the alphabet."""
    encoded = _per_object(
        lambda endings: [(alphabet.sort_key(ending).encode() + b"\0", ending.encode()) for ending in endings]
    )
    keyed = sorted(
        ((alphabet.sort_key(head).encode(), head.encode(), each) for head, each in found), key=_first
    )

    def expand(start: int) -> list[bytes]:
        join = b"".join
        return [
            join((head_key, ending_key, head, ending))
            for head_key, head, endings in keyed[start : start + _BATCH]
            for ending_key, ending in encoded(endings)
        ]

    for batch in _merge([key for key, _, _ in keyed], expand):
        yield [line.partition(b"\0")[2] for line in dict.fromkeys(batch)]


def _merge(keys: list[bytes], expand: Callable[[int], list[bytes]]) -> Iterator[list[bytes]]:
    pending: list[bytes] = []
    for start in range(0, len(keys), _BATCH):
        pending += expand(start)
        pending.sort()
        following = start + _BATCH
        final = bisect_left(pending, keys[following]) if following < len(keys) else len(pending)
        if final:
            yield pending[:final]
            del pending[:final]
