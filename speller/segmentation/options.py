"""The few costs and lists of `options.toml`."""

from typing import Any, NamedTuple

from speller.datafile import read_toml
from speller.errors import DataError


class Price(NamedTuple):
    """What it costs to propose a root."""

    base: float
    letter: float


class Options(NamedTuple):
    """The file's comments say what each is for."""

    root: Price
    name: Price
    open_classes: frozenset[str]
    thematic: frozenset[str]
    form_suffixes: dict[str, list[str]]
    digraphs: list[str]
    whole_suffixes: frozenset[str]


def read_options(path: str) -> Options:
    """Read the file."""
    facts = read_toml(path)

    def value(table: str, key: str, *types: type) -> Any:
        found = facts[table].get(key) if isinstance(facts.get(table), dict) else None
        if not isinstance(found, types):
            wanted = "a number" if float in types else "a string of words"
            raise DataError(f"{path}: {table}.{key} must be {wanted}")
        return found

    def price(table: str) -> Price:
        return Price(value(table, "base", float, int), value(table, "letter", float, int))

    return Options(
        price("proposed-root"),
        price("proposed-name"),
        frozenset(value("stems", "open-classes", str).split()),
        frozenset(value("stems", "thematic", str).split()),
        {name: value("form-suffixes", name, str).split() for name in facts.get("form-suffixes", ())},
        value("syllables", "digraphs", str).split(),
        frozenset(value("syllables", "whole-suffixes", str).split()),
    )
