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

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import product
from string import ascii_letters, digits
from typing import NamedTuple

from speller.morphology.parts import Affix, Part, difference, spelt_out
from speller.morphology.tagset import Status

# An ending with the prefixes that it may take; "" among them means that it stands without one.
Endings = tuple[tuple[str, frozenset[str]], ...]
# The same endings, interned as a number, after a change to the root: what to strip, what to add.
Use = tuple[str, str, int]
# A lexeme's stems, each with its interned endings, and whether the lexeme is hidden from suggestions.
Stems = tuple[list[tuple[str, int]], bool]

# The flag of entries that are accepted but never suggested.
NO_SUGGEST = "99"

# In a rule or before the flags, Hunspell would read these as syntax. A user's word that has one is
# listed form by form.
_SYNTAX = re.compile(r"[^\w.'-]|0")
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


def compress(lexemes: Iterable[list[Part]], worst: Status, hidden: Iterable[list[Part]] = ()) -> Dictionary:
    """Return a dictionary of exactly the forms whose status is `worst` or better.

    The `hidden` lexemes share classes with the others, but never an entry, and theirs carry `NO_SUGGEST`.
    """
    tables: dict[Endings, int] = {}
    intern = cache(lambda block: tables.setdefault(_endings(block.affixes(worst)), len(tables)))
    has_forms = cache(lambda block: bool(block.affixes(worst)))
    is_plain = cache(lambda block: not _SYNTAX.search("".join(map("".join, block.cells))))
    stems, listed = [], set[tuple[str, bool]]()
    for group, hide in (lexemes, False), (hidden, True):
        for parts in group:
            if all(is_plain(block) and (stem.isalpha() or not _SYNTAX.search(stem)) for stem, block in parts):
                stems.append(([(stem, intern(block)) for stem, block in parts if has_forms(block)], hide))
            else:
                listed.update((form, hide) for form in spelt_out(parts, worst))
    endings = list(tables)
    roots, loose = _choose_roots(stems, endings)
    loose |= listed

    pattern_of = cache(lambda uses: _pattern(uses, endings))
    patterns = [(root, hide, pattern_of(uses)) for root, hide, uses in roots]
    classes, classes_of = _make_classes(Counter(pattern.rules for _, _, pattern in patterns))

    names = _flag_names()
    used = {prefix for table in endings for _, prefixes in table for prefix in prefixes if prefix}
    prefix_flags = {prefix: next(names) for prefix in sorted(used)}
    class_flags = [next(names) for _ in classes]

    # Homonyms share a line only if their prefixes are the same, or ne- would reach the noun's forms.
    merged: dict[tuple[str, tuple[str, ...], bool], set[int]] = {}
    for root, hide, pattern in patterns:
        merged.setdefault((root, pattern.prefixes, hide), set()).update(classes_of[pattern.rules])
        for prefix, strip, add in pattern.apart:
            loose.add((prefix + root[: len(root) - len(strip)] + add, hide))
    for word, hide in loose:
        merged.setdefault((word, (), hide), set())

    @cache
    def spell_flags(numbers: frozenset[int], prefixes: tuple[str, ...], hide: bool) -> str:
        flags = [*(class_flags[each] for each in sorted(numbers)), *map(prefix_flags.__getitem__, prefixes)]
        # First, because Chromium's search by likeness reads only an entry's first eight flags.
        return (NO_SUGGEST if hide else "") + "".join(flags)

    words = sorted(
        (word, spell_flags(frozenset(numbers), prefixes, hide))
        for (word, prefixes, hide), numbers in merged.items()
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
    lexemes: list[Stems], tables: list[Endings]
) -> tuple[list[tuple[str, bool, tuple[Use, ...]]], set[tuple[str, bool]]]:
    """Return the roots with the stems that each takes, and the words that belong to no root."""
    bare = [next((ending for ending, prefixes in table if "" in prefixes), None) for table in tables]
    roots, loose = [], set[tuple[str, bool]]()
    # Half a million stems have a few thousand uses among them: keep one copy of each.
    same = cache(lambda use: use)
    while lexemes:
        proposed = []
        for stems, hide in lexemes:
            first = next((index for index, (_, table) in enumerate(stems) if bare[table] is not None), None)
            if first is None:
                loose.update(
                    (p + stem + end, hide)
                    for stem, table in stems
                    for end, each in tables[table]
                    for p in each
                )
                continue
            stems.insert(0, stems.pop(first))
            root = stems[0][0] + (bare[stems[0][1]] or "")
            proposed.append(
                (root, hide, stems, [same((*difference(root, stem), table)) for stem, table in stems])
            )
        counts = Counter(use for _, _, _, uses in proposed for use in uses)
        worthwhile = {
            use for use, count in counts.items() if count >= _ENTRIES_PER_RULE * len(tables[use[2]])
        }
        lexemes = []
        for root, hide, stems, uses in proposed:
            if worthwhile.issuperset(uses):
                roots.append((root, hide, tuple(uses)))
                continue
            # A stem that extends the root's own needs no rule that other roots of its kind lack.
            takes = [
                use in worthwhile or stem == stems[0][0] for (stem, _), use in zip(stems, uses, strict=True)
            ]
            roots.append((root, hide, tuple(use for use, taken in zip(uses, takes, strict=True) if taken)))
            if not all(takes):
                left = [stem for stem, taken in zip(stems, takes, strict=True) if not taken]
                lexemes.append((left, hide))
    return roots, loose


def _pattern(uses: tuple[Use, ...], tables: list[Endings]) -> _Pattern:
    forms: dict[tuple[str, str], frozenset[str]] = {}
    for strip, add, table in uses:
        for ending, prefixes in tables[table]:
            change = difference(strip, add + ending)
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
    return filter(NO_SUGGEST.__ne__, map("".join, product(ascii_letters + digits, repeat=2)))
