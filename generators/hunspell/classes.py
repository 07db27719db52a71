"""Pack the forms of all lexemes into Hunspell entries and affix classes, adding and losing none.

Start from `compress`. There are three steps.

1. Choose roots. A lexeme's first form is a root, and takes each of the lexeme's stems that many
   other roots take in the same way (-lis, -ļa). A stem that is left over starts a root of its own
   (celt, ceļu, cēlu), since Hunspell pays for every rule on every word that it checks.
2. Place prefixes. One that every form of a root takes (ne-) is a flag on the root. Any other
   (jā-, vis-) is a flag on just the suffix rules that allow it, so vislabs is never made.
3. Make classes. Rules that always occur together share a flag, so a rule is written once.

Every root is a real word: Hunspell's NEEDAFFIX would let nelab through.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import product
from os.path import commonprefix
from string import ascii_letters, digits
from typing import NamedTuple

from speller.morphology.inflection import Affix, Part
from speller.morphology.tagset import Status

# An ending with the prefixes that it may take; "" among them means that it stands without one.
Endings = tuple[tuple[str, frozenset[str]], ...]
# The same endings, interned as a number, after a change to the root: what to strip, what to add.
Use = tuple[str, str, int]

# A root takes a stem when that spares at least this many entries for each rule that it costs.
_ENTRIES_PER_RULE = 2
# Classes are cut to fit the patterns of at least this many roots; rarer ones make do.
_COMMON = 20


class Rule(NamedTuple):
    """One suffix rule, and the prefixes that only it allows."""

    strip: str
    add: str
    prefixes: tuple[str, ...]


class Dictionary(NamedTuple):
    """Entries with their flags; prefixes by flag; and by flag, rules as strip, add and continuation."""

    words: list[tuple[str, str]]
    prefixes: dict[str, str]
    suffixes: dict[str, list[tuple[str, str, str]]]


class _Pattern(NamedTuple):
    """All that follows from a root: its own prefixes, its rules, and forms that rules cannot reach."""

    prefixes: tuple[str, ...]
    rules: frozenset[Rule]
    apart: tuple[tuple[str, str, str], ...]


def compress(lexemes: Iterable[list[Part]], worst: Status) -> Dictionary:
    """Return a dictionary of exactly the forms whose status is `worst` or better."""
    tables: dict[Endings, int] = {}
    intern = cache(lambda block: tables.setdefault(_endings(block.affixes(worst)), len(tables)))
    stems = [[(stem, intern(block)) for stem, block in parts if block.affixes(worst)] for parts in lexemes]
    endings = list(tables)
    roots, loose = _choose_roots(stems, endings)

    pattern_of = cache(lambda uses: _pattern(uses, endings))
    patterns = [(root, pattern_of(uses)) for root, uses in roots]
    classes, classes_of = _make_classes(Counter(pattern.rules for _, pattern in patterns))

    names = _flag_names()
    used = {prefix for table in endings for _, prefixes in table for prefix in prefixes if prefix}
    prefix_flags = {prefix: next(names) for prefix in sorted(used)}
    class_flags = [next(names) for _ in classes]

    # Homonyms share a line only if their prefixes are the same, or ne- would reach the noun's forms.
    merged: dict[tuple[str, tuple[str, ...]], set[int]] = {}
    for root, pattern in patterns:
        merged.setdefault((root, pattern.prefixes), set()).update(classes_of[pattern.rules])
        loose.update(prefix + root[: len(root) - len(strip)] + add for prefix, strip, add in pattern.apart)
    for word in loose:
        merged.setdefault((word, ()), set())
    words = sorted(
        (
            word,
            "".join(
                [*(class_flags[each] for each in sorted(numbers)), *map(prefix_flags.__getitem__, prefixes)]
            ),
        )
        for (word, prefixes), numbers in merged.items()
    )
    suffixes = {
        flag: [
            (rule.strip, rule.add, "".join(map(prefix_flags.__getitem__, rule.prefixes))) for rule in rules
        ]
        for flag, rules in zip(class_flags, classes, strict=True)
    }
    return Dictionary(words, {flag: prefix for prefix, flag in prefix_flags.items()}, suffixes)


def _endings(affixes: Iterable[Affix]) -> Endings:
    grouped: dict[str, set[str]] = {}
    for prefix, ending in affixes:
        grouped.setdefault(ending, set()).add(prefix)
    return tuple((ending, frozenset(prefixes)) for ending, prefixes in grouped.items())


def _choose_roots(
    lexemes: list[list[tuple[str, int]]], tables: list[Endings]
) -> tuple[list[tuple[str, tuple[Use, ...]]], set[str]]:
    """Return the roots with the stems that each takes, and the words that belong to no root."""
    bare = [next((ending for ending, prefixes in table if "" in prefixes), None) for table in tables]
    roots, loose = [], set[str]()
    while lexemes:
        proposed = []
        for stems in lexemes:
            first = next((index for index, (_, table) in enumerate(stems) if bare[table] is not None), None)
            if first is None:
                loose.update(
                    p + stem + end for stem, table in stems for end, each in tables[table] for p in each
                )
                continue
            stems.insert(0, stems.pop(first))
            root = stems[0][0] + (bare[stems[0][1]] or "")
            proposed.append((root, stems, [_use(root, stem, table) for stem, table in stems]))
        counts = Counter(use for _, _, uses in proposed for use in uses)
        worthwhile = {
            use for use, count in counts.items() if count >= _ENTRIES_PER_RULE * len(tables[use[2]])
        }
        lexemes = []
        for root, stems, uses in proposed:
            # A stem that extends the root's own needs no rule that other roots of its kind lack.
            takes = [
                use in worthwhile or stem == stems[0][0] for (stem, _), use in zip(stems, uses, strict=True)
            ]
            roots.append((root, tuple(use for use, taken in zip(uses, takes, strict=True) if taken)))
            if not all(takes):
                lexemes.append([stem for stem, taken in zip(stems, takes, strict=True) if not taken])
    return roots, loose


def _use(root: str, stem: str, table: int) -> Use:
    shared = len(stem) if root.startswith(stem) else len(commonprefix((root, stem)))
    return root[shared:], stem[shared:], table


def _pattern(uses: tuple[Use, ...], tables: list[Endings]) -> _Pattern:
    forms: dict[tuple[str, str], frozenset[str]] = {}
    for strip, add, table in uses:
        for ending, prefixes in tables[table]:
            shared = len(commonprefix((strip, add + ending)))
            change = strip[shared:], (add + ending)[shared:]
            forms[change] = forms.get(change, frozenset()) | prefixes
    standing = {change: prefixes for change, prefixes in forms.items() if "" in prefixes}
    everywhere = frozenset.intersection(*standing.values())
    rules, apart = set(), []
    for change, prefixes in forms.items():
        if change not in standing:
            apart += [(prefix, *change) for prefix in prefixes]
        elif change == ("", ""):
            apart += [(prefix, *change) for prefix in prefixes - everywhere]
        else:
            rules.add(Rule(*change, tuple(sorted(prefixes - everywhere))))
    return _Pattern(tuple(sorted(everywhere - {""})), frozenset(rules), tuple(apart))


def _make_classes(
    counts: Counter[frozenset[Rule]],
) -> tuple[list[list[Rule]], dict[frozenset[Rule], list[int]]]:
    """Return the classes, and for each set of rules the classes that add up to it."""
    classes: list[list[Rule]] = []
    classes_of: dict[frozenset[Rule], list[int]] = {rules: [] for rules in counts}
    missing = {rules: set(rules) for rules, _ in counts.most_common()}
    for least in (_COMMON, 1):
        users: dict[Rule, list[int]] = {}
        for number, (rules, needed) in enumerate(missing.items()):
            for rule in needed if counts[rules] >= least else ():
                users.setdefault(rule, []).append(number)
        together: dict[tuple[int, ...], list[Rule]] = {}
        for rule in sorted(users):
            together.setdefault(tuple(users[rule]), []).append(rule)
        for _, members in sorted(together.items()):
            for rules, needed in missing.items():
                if members[0] in needed and needed.issuperset(members):
                    needed.difference_update(members)
                    classes_of[rules].append(len(classes))
            classes.append(members)
    return classes, classes_of


def _flag_names() -> Iterator[str]:
    return map("".join, product(ascii_letters + digits, repeat=2))
