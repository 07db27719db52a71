"""The word part of a .bdic file: a trie over UTF-8 bytes, with flag numbers in its leaves.

Small branches are lists, whose offsets are relative, so they are finished from the leaves up. The few
large ones near the root are tables, whose offsets count from the start of the file, so they come last.
"""

import struct
from itertools import accumulate, groupby
from typing import TypeAlias

# Finished bytes, or the children of a table by the byte that leads to each.
_Node: TypeAlias = "bytes | dict[int, _Node]"

# The child for a word that other words continue: māja beside mājas.
_WORD_ENDS = 0
_LEAF_HAS_TAIL, _LEAF_HAS_LIST, _NUMBER_IS_IN_LIST, _END_OF_LIST = 0x4000, 0x2000, 0x1FFF, 0xFFFF
_LIST_OF_BYTES, _LIST_OF_SHORTS, _LONGEST_LIST = 0xE0, 0xF0, 15
_TABLE_OF_LONGS, _TABLE_HAS_WORD_END = 0xC2, 0x01


def encode(words: dict[bytes, list[int]], start: int) -> bytes:
    """Return the trie as it must be to lie `start` bytes into the file."""
    return _place(_node(sorted(words.items()), 0), start)


def _node(words: list[tuple[bytes, list[int]]], depth: int) -> _Node:
    if len(words) == 1:
        return _leaf(words[0][0][depth:], words[0][1])
    children = {
        byte[0] if byte else _WORD_ENDS: _node(list(group), depth + 1)
        for byte, group in groupby(words, lambda word: word[0][depth : depth + 1])
    }
    finished = [child for child in children.values() if isinstance(child, bytes)]
    *offsets, size = accumulate(map(len, finished), initial=0)
    if len(finished) < len(children) or len(children) > _LONGEST_LIST or size > 0xFFFF:
        return children
    kind, pair = (_LIST_OF_BYTES, "<BB") if size <= 0xFF else (_LIST_OF_SHORTS, "<BH")
    pairs = [struct.pack(pair, byte, offset) for byte, offset in zip(children, offsets, strict=True)]
    return b"".join([bytes([kind + len(children)]), *pairs, *finished])


def _leaf(tail: bytes, numbers: list[int]) -> bytes:
    head, *more = numbers if numbers[0] < _NUMBER_IS_IN_LIST else [_NUMBER_IS_IN_LIST, *numbers]
    rest = b""
    if tail:
        head |= _LEAF_HAS_TAIL
        rest += tail + b"\0"
    if more:
        head |= _LEAF_HAS_LIST
        rest += struct.pack(f"<{len(more) + 1}H", *more, _END_OF_LIST)
    return head.to_bytes(2, "big") + rest


def _place(node: _Node, start: int) -> bytes:
    if isinstance(node, bytes):
        return node
    span = range(min(node.keys() - {_WORD_ENDS}), max(node) + 1)
    slots = [_WORD_ENDS, *span] if _WORD_ENDS in node else list(span)
    kind = _TABLE_OF_LONGS | (_TABLE_HAS_WORD_END if _WORD_ENDS in node else 0)
    table = struct.Struct(f"<3B{len(slots)}I")
    offsets, children = dict.fromkeys(slots, 0), bytearray()
    for byte, child in node.items():
        offsets[byte] = start + table.size + len(children)
        children += _place(child, offsets[byte])
    return table.pack(kind, span.start, len(span), *offsets.values()) + children
