"""Stream all the forms of many lexemes in order, without holding them in memory.

A form is a head (prefix and stem) and an ending. The heads are few enough to sort. Once the
forms of a batch of heads are made, all that sort before the next head are final and can go out.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import chain, compress
from operator import itemgetter, ne
from typing import TypeVar

from speller.alphabet import Alphabet
from speller.morphology.parts import Block, Part
from speller.morphology.tagset import Status

Endings = tuple[str, ...]
Head = tuple[str, Endings]

_BATCH = 1000
# Forms are made by filling a head into a template of all its endings. UTF-8 never has these bytes.
_KEY, _HEAD, _END = b"\xfd", b"\xfe", b"\xff"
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


def heads(parts: Iterable[Part], worst: Status, best: Status = Status.RECOMMENDED) -> list[Head]:
    """Return each prefix and stem with the endings that make forms from `best` to `worst`."""

    @cache
    def by_prefix(blocks: tuple[Block, ...]) -> list[Head]:
        grouped: dict[str, dict[str, None]] = {}
        for block in blocks:
            for prefix, ending in block.affixes(worst, best):
                grouped.setdefault(prefix, {})[ending] = None
        return [(prefix, tuple(endings)) for prefix, endings in grouped.items()]

    # Most of a verb's stems are spelt alike, and so share their heads.
    by_stem: dict[str, tuple[Block, ...]] = {}
    for stem, block in parts:
        by_stem[stem] = (*by_stem.get(stem, ()), block)
    return [
        (prefix + stem, endings) for stem, blocks in by_stem.items() for prefix, endings in by_prefix(blocks)
    ]


def in_byte_order(found: Iterable[Head], *, distinct: bool = True) -> Iterator[list[bytes]]:
    """Yield batches of forms in UTF-8 byte order."""
    template = _per_object(
        lambda endings: b"".join(_HEAD + ending.encode() + _END for ending in sorted(endings))
    )
    keyed = sorted(((head.encode(), endings) for head, endings in found), key=_first)

    def expand(start: int) -> list[bytes]:
        filled = [template(endings).replace(_HEAD, head) for head, endings in keyed[start : start + _BATCH]]
        return b"".join(filled).split(_END)[:-1]

    batches = _merge([head for head, _ in keyed], expand)
    return map(_distinct, batches) if distinct else batches


def in_alphabetical_order(found: Iterable[Head], alphabet: Alphabet) -> Iterator[list[bytes]]:
    """Yield batches of distinct forms, as UTF-8, in the order of the alphabet."""
    key_of = cache(lambda ending: alphabet.sort_key(ending).encode())
    template = _per_object(
        lambda endings: b"".join(
            _KEY + key_of(ending) + b"\0" + _HEAD + ending.encode() + _END
            for ending in sorted(endings, key=key_of)
        )
    )
    keyed = sorted(
        ((alphabet.sort_key(head).encode(), head.encode(), each) for head, each in found), key=_first
    )

    def expand(start: int) -> list[bytes]:
        filled = [
            template(endings).replace(_KEY, key).replace(_HEAD, head)
            for key, head, endings in keyed[start : start + _BATCH]
        ]
        return b"".join(filled).split(_END)[:-1]

    for batch in _merge([key for key, _, _ in keyed], expand):
        yield b"\0".join(_distinct(batch)).split(b"\0")[1::2]


def _distinct(ordered: list[bytes]) -> list[bytes]:
    return list(compress(ordered, map(ne, ordered, chain([None], ordered))))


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
