"""Find the roots of the common words.

The stems of first-conjugation verbs are roots, and the reviewed stems are taken as given. Any other stem
is a root if the segmenter cannot make it, more cheaply than by proposing it, from affixes and the shorter
roots found before it. A root that is no word by itself is found where several suffixes follow it:
akadēm-ij-a, akadēm-isk-s.
"""

import re
from collections import defaultdict
from typing import NamedTuple

from importers.roots.families import ALONE, Families
from importers.roots.reviewed import Splits, alternants, inner_roots
from importers.roots.words import Word
from speller.alphabet import Alphabet
from speller.segmentation.morpheme import Kind, Morpheme
from speller.segmentation.search import Search, Split

# Added for a root that text never shows, one that is no word by itself, and an alternation of one.
_UNSEEN, _BOUND, _ALTERNATE = 1.0, 0.5, 1.0
# Suffixes this cheap are believed on any root.
_SUREST = 2.2
# A split is believed if it costs less than `_LIMIT` and `_LETTER` a letter. The limit is lower for
# a stem with a large family of its own, for each short part of a compound, and for a root that text
# never shows inside a word that it does.
_LIMIT, _LETTER, _OWN, _SHORT_PART, _STRANGER = 5.0, 1.3, 0.9, 1.5, 3.0
# A reviewed stem costs this much less than the best other way to make it.
_LEAD = 1.0
_SHORTEST_LEFT = 4
_LINK = "o"
# The classes of the suffixes that stand on the bare root of a verb.
_OLD = frozenset(("primary", "deverbal"))
# And of those that stand on any root.
_ANYWHERE = frozenset(("nominal", "loan"))


class Root(NamedTuple):
    """A line of `roots.txt`. `morphemes` has more than the root if the split of a stem is given."""

    cost: float
    group: str
    morphemes: tuple[Morpheme, ...]


class _Candidate(NamedTuple):
    cost: float
    part_of_speech: str


def plain_root(text: str, cost: float, group: str = "plain") -> Root:
    """Make the line of a single root."""
    return Root(cost, group, (Morpheme(text, Kind.ROOT),))


class Deriver:
    """Works on the affixes and rules of `folder`, and on the words less the names."""

    def __init__(self, words: list[Word], reviewed: Splits, folder: str, alphabet: Alphabet) -> None:
        self._words, self._folder, self._alphabet = words, folder, alphabet
        affixes = Search(folder, alphabet).inventory
        self.families = Families(words, affixes)
        listed = [(text, *each) for text, known in affixes.units.items() for each in known.items()]
        self._sure = {
            text
            for text, unit, cost in listed
            if unit.kind == Kind.SUFFIX and cost < _SUREST and len(text) > 1
        }
        self._anywhere = {
            text
            for text, unit, cost in listed
            if unit.kind == Kind.SUFFIX and cost < _SUREST and _ANYWHERE.intersection(unit.classes)
        }
        self._listed = {text for text, unit, _ in listed if unit.kind == Kind.ROOT}
        self._old = {text for text, unit, _ in listed if unit.kind == Kind.SUFFIX and _OLD & {*unit.classes}}
        self._given = inner_roots(reviewed) | alternants(reviewed, words) | reviewed
        self._free = {stem for word in words for stem in (word.stem, *word.others)}
        self._trusted = {each.text for split in self._given.values() for each in split}

    def derive(self) -> list[Root]:
        """Find the roots that are words, then those that only their derivatives show, and sift again."""
        verbs, candidates = self._verbs(), self._candidates()
        free = self._sift(verbs, {text: each for text, each in candidates.items() if not self._is_made(text)})
        known = {*verbs, *self._given}
        found = {text: root for text, root in free.items() if text not in known}
        kept = {text: candidates[text] for text in found if text in candidates}
        left = {text: _Candidate(root.cost, "noun") for text, root in found.items() if text not in candidates}
        unsplit = {text for text in kept if len(found[text].morphemes) == 1}
        bound = {text: each for text, each in self._bound(unsplit).items() if text not in candidates}
        given = {text: candidates[text] for text in self._given if text in candidates}
        roots = self._sift(verbs, left | kept | bound | given)
        return [*verbs.values(), *(root for text, root in roots.items() if root != verbs.get(text))]

    def _verbs(self) -> dict[str, Root]:
        primary = [word for word in self._words if word.primary]
        stems = {word.stem for word in primary}
        roots: dict[str, Root] = {}
        for word in primary:
            bare = self.families.unprefixed(word.stem)[1:]
            if self._alphabet.syllable_count(word.stem) > 1 or stems.intersection(bare):
                continue
            # After a long vowel the past tense's j is a suffix: gā-j-a.
            own = {word.stem, *(re.sub("(?<=[āē])j$", "", each) for each in word.others)}
            for text in own:
                if not any(text == each + suffix for each in own for suffix in ("j", "st", "n")):
                    cost = self.families.cost(text) + 2 * _UNSEEN * (not word.seen)
                    # Old suffixes are sought on common verbs alone: a dialect one would fit by chance.
                    found = plain_root(text, cost, "verb" if word.seen else "plain")
                    roots[text] = min(found, roots.get(text, found))
        return roots

    def _candidates(self) -> dict[str, _Candidate]:
        found: dict[str, _Candidate] = {}
        for word in self._words:
            for text in () if word.primary else (word.stem, *word.others):
                cost = self.families.cost(word.stem) + _UNSEEN * (not word.seen)
                offer = _Candidate(cost + _ALTERNATE * (text != word.stem), word.part_of_speech)
                found[text] = min(offer, found.get(text, offer))
        return found

    def _bound(self, roots: set[str]) -> dict[str, _Candidate]:
        """Return the beginnings that stand before several suffixes or linked parts in words still unsplit."""
        stems = self.families.stems
        followers: dict[str, set[str]] = defaultdict(set)
        for stem in stems.intersection(roots):
            for base, suffix in self.families.peeled(stem):
                if len(suffix) > 1 and base[-1] not in self._alphabet.vowels:
                    # -niek- and -niec-, or -āl- and -al-, are one suffix.
                    followers[base].add(self._alphabet.fold(suffix)[:2])
            for at in range(3, len(stem) - 3):
                if stem[at] == _LINK and stem[at + 1 :] in stems:
                    followers[stem[:at]].add(stem[at:])
        heads = set(followers)
        for stem in stems.intersection(roots):
            for at in range(3, len(stem) - 3):
                if stem[at] == _LINK and stem[:at] in heads:
                    followers[stem[at + 1 :]].add(stem[: at + 1])
        return {
            text: _Candidate(self.families.cost(text) + _BOUND, "noun")
            for text, each in followers.items()
            # Chance gives a short string two followers more readily than a long one.
            if len(text) > 2
            and len(each) >= (2 if len(text) > 4 else 3)
            # ap-ziņa and ap-zināt do not make a root of "apz".
            and all(map(self._alphabet.syllable_count, self.families.unprefixed(text)))
        }

    def _sift(self, verbs: dict[str, Root], candidates: dict[str, _Candidate]) -> dict[str, Root]:
        """Keep the reviewed stems, and the candidates that the shorter ones do not explain."""
        search = Search(self._folder, self._alphabet)
        roots: dict[str, Root] = {}

        def keep(text: str, root: Root) -> None:
            if text not in self._free and len(root.morphemes) == 1:
                root = root._replace(group="bound")
            roots[text] = root
            search.inventory.add_stem(root.morphemes, (root.group,), root.cost)

        for text, root in verbs.items():
            keep(text, root)
        for text in sorted({*candidates, *self._given}, key=lambda each: (len(each), each)):
            cost, part_of_speech = candidates.get(text, (self.families.cost(text) + _BOUND, "noun"))
            if text in self._given:
                keep(text, self._reviewed(search, text, cost))
            elif text in roots:
                if cost < roots[text].cost and roots[text].group == "plain":
                    keep(text, plain_root(text, cost))
            elif split := search.split(text, [""], [part_of_speech, "stem"]):
                left = split.morphemes[0]
                if not self._convinces(split, text, cost):
                    keep(text, Root(cost, "plain", self._surely(text)))
                elif left.guessed and left.text not in roots:
                    # What a sure suffix leaves is a root for longer words too: dārdz-īb-a, sa-dārdz-inā-t.
                    keep(left.text, plain_root(left.text, cost + _BOUND))
                elif text in self.families.seen and self._is_old(split):
                    # Compounds and names are built on kal-n-s as a whole, so it is priced as one.
                    keep(text, Root(min(cost, split.cost), "plain", split.morphemes))
        return roots

    def _reviewed(self, search: Search, text: str, cost: float) -> Root:
        """Price a given stem by its family, but so that no chance split can beat it."""
        rivals = (search.split(text, [""], [name, "stem"]) for name in ("adjective", "verb"))
        cost = min([cost, *(rival.cost - _LEAD for rival in rivals if rival and len(rival.morphemes) > 1)])
        return Root(cost, "plain", self._given[text])

    def _convinces(self, split: Split, text: str, cost: float) -> bool:
        """Tell a real structure from one that fits by chance, as des-mit and per-son-a do."""
        first, *rest = split.morphemes
        if not rest:
            return False
        if all(each.kind == Kind.SUFFIX and each.text in self._sure for each in rest):
            return not first.guessed or self._is_bare(first.text)
        # A learned part after -o- shows that a root stands before it: muze-o-log.
        if first.guessed and rest[0].text == _LINK and rest[1:] and rest[1].text in self._listed:
            return self._is_bare(first.text) and not any(each.guessed for each in rest)
        limit = _LIMIT + _LETTER * len(text) - _OWN * max(0, ALONE - cost)
        roots = [each for each in split.morphemes if each.kind == Kind.ROOT and each.text not in self._listed]
        if any(each.guessed for each in roots):
            return False
        seen = self.families.seen
        strangers = sum(not seen[each.text] and each.text not in self._trusted for each in roots)
        limit -= _STRANGER * strangers * (text in seen)
        if len(roots) > 1:
            limit -= _SHORT_PART * sum(len(each) < 4 for each in _parts(split)) * (cost < ALONE)
        return split.cost < limit

    def _surely(self, text: str) -> tuple[Morpheme, ...]:
        """Part a sure suffix from a rare stem whose cheapest split is not believed: vivār-ij-s."""
        # A common word that shows no relatives has none: festivāl-s.
        for at in range(len(text)) if text not in self.families.seen else ():
            base, suffix = text[:at], text[at:]
            if suffix in self._anywhere and self._is_bare(base) and base[-1] not in self._alphabet.vowels:
                return Morpheme(base, Kind.ROOT), Morpheme(suffix, Kind.SUFFIX)
        return (Morpheme(text, Kind.ROOT),)

    def _is_bare(self, text: str) -> bool:
        """Tell whether what affixes leave over can be a root: it is not short and opens with no prefix."""
        return len(text) >= _SHORTEST_LEFT and len(self.families.unprefixed(text)) == 1

    def _is_old(self, split: Split) -> bool:
        """Tell whether a stem is a root with one of the old suffixes of verbs."""
        kinds = [each.kind for each in split.morphemes]
        return kinds == [Kind.ROOT, Kind.SUFFIX] and split.morphemes[1].text in self._old

    def _is_made(self, text: str) -> bool:
        """Spare the search the long stems that are two others, or a prefix and another."""
        stems = self.families.stems
        return len(text) > 7 and any(
            text[at:] in stems and (text[:at] in self.families.prefixes or (at > 3 and text[:at] in stems))
            for at in range(2, len(text) - 3)
        )


def _parts(split: Split) -> list[str]:
    """Return each root with its suffixes."""
    parts: list[str] = []
    for each in split.morphemes:
        if each.kind == Kind.ROOT:
            parts.append(each.text)
        elif each.kind == Kind.SUFFIX:
            parts[-1] += each.text
    return parts
