"""Ordered rules on which morpheme may follow which. The first that matches decides, and none means no."""

import re
from collections.abc import Callable, Iterable
from functools import cache
from typing import NamedTuple

from speller.errors import DataError
from speller.files.datafile import read_lines
from speller.segmentation.inventory import Unit, parse_cost
from speller.segmentation.morpheme import Kind

START = Unit("start", "")
# The cost of putting two units side by side, or None if that is forbidden.
Judge = Callable[[Unit, Unit], float | None]

_KINDS = (START.kind, *(kind.value for kind in Kind))
_PATTERN = re.compile(r"(\*|[a-z|]+)(?:\.([\w|-]+))?(?:([=<>])(\S*))?")


class _Pattern(NamedTuple):
    kinds: frozenset[str]
    classes: frozenset[str]
    test: str
    texts: tuple[str, ...]

    def matches(self, unit: Unit) -> bool:
        if unit.kind not in self.kinds or (self.classes and self.classes.isdisjoint(unit.classes)):
            return False
        if self.test == "<":
            return unit.text.startswith(self.texts)
        if self.test == ">":
            return unit.text.endswith(self.texts)
        return not self.test or unit.text in self.texts


class _Rule(NamedTuple):
    left: _Pattern
    right: _Pattern
    cost: float | None
    conditions: list[tuple[bool, frozenset[str]]]


class Rules:
    """The rules of one `rules.txt`."""

    def __init__(self, path: str) -> None:
        self._rules = [_parse(line.split(), f"{path}:{number}") for number, line in read_lines(path)]
        self._asked = frozenset(
            name for rule in self._rules for _, names in rule.conditions for name in names
        )
        self._judges = cache(self._judge_for)

    def judge(self, names: Iterable[str]) -> Judge:
        """Return the rules as they hold for a word with these features."""
        return self._judges(self._asked.intersection(names))

    def _judge_for(self, names: frozenset[str]) -> Judge:
        rules = [
            rule
            for rule in self._rules
            if all(names.isdisjoint(options) != wanted for wanted, options in rule.conditions)
        ]

        @cache
        def before(right: Unit) -> list[_Rule]:
            return [rule for rule in rules if rule.right.matches(right)]

        @cache
        def cost(left: Unit, right: Unit) -> float | None:
            return next((rule.cost for rule in before(right) if rule.left.matches(left)), None)

        return cost


def _parse(fields: list[str], place: str) -> _Rule:
    if len(fields) < 3 or fields[0] not in ("allow", "forbid"):
        raise DataError(f"{place}: expected allow or forbid, then two morphemes")
    action, left, right, *rest = fields
    cost = 0.0 if action == "allow" else None
    if action == "allow" and rest and rest[0] not in ("if", "unless"):
        cost = parse_cost(rest.pop(0), place)
    if len(rest) % 2 or not {"if", "unless"}.issuperset(rest[::2]):
        raise DataError(f"{place}: cannot read '{' '.join(rest)}': expected if or unless, then a feature")
    pairs = zip(rest[::2], rest[1::2], strict=True)
    conditions = [(word == "if", frozenset(names.split("|"))) for word, names in pairs]
    return _Rule(_pattern(left, place), _pattern(right, place), cost, conditions)


def _pattern(text: str, place: str) -> _Pattern:
    match = _PATTERN.fullmatch(text)
    kinds = frozenset(_KINDS if match[1] == "*" else match[1].split("|")) if match else frozenset()
    if not match or not kinds.issubset(_KINDS):
        raise DataError(f"{place}: cannot read '{text}': expected * or one of {', '.join(_KINDS)}")
    classes = frozenset(match[2].split("|") if match[2] else ())
    return _Pattern(kinds, classes, match[3] or "", tuple((match[4] or "").split("|")))
