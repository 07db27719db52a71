"""Find the recommended forms near a typed word. Start from `Candidates.near`.

The search runs on words without diacritics or capitals, so any number of lost diacritics costs no
step. Each hit is then unfolded into the real forms that it stands for: loti into loti and ļoti.
"""

from collections.abc import Iterable, Iterator

from speller.checking.slips import Slips
from speller.checking.vocabulary import Vocabulary

_SPELLED_OUT = "spelled-out"


class Candidates:
    """Searches one vocabulary."""

    def __init__(self, vocabulary: Vocabulary, slips: Slips) -> None:
        self._vocabulary = vocabulary
        self._folded = vocabulary.model.folded
        self._forms = vocabulary.model.rarity
        key = vocabulary.key
        self._variants: dict[str, list[str]] = {}
        for letter in vocabulary.model.alphabet.letters:
            self._variants.setdefault(key(letter).decode(), []).append(letter)
        self._letters = [letter.encode() for letter in (*self._variants, "-")]
        self._rewrites = sorted(
            {(key(typed), key(meant)) for typed, meant, _ in slips.rewrites if len(typed + meant) > 2}
        )
        self._spelled_out = [
            (key(typed), key(meant)) for typed, meant, kind in slips.rewrites if kind == _SPELLED_OUT
        ]

    def near(self, word: str) -> set[str]:
        """Return the forms that are at most one slip away, diacritics aside."""
        keys = {edit for key in self._starts(word) for edit in (key, key + b".", *self._edits(key, 0))}
        return self._unfold_all(keys)

    def further(self, word: str) -> set[str]:
        """Return the forms two slips away. A first slip is mended only in ways that start some word."""
        keys: set[bytes] = set()
        for key in self._starts(word):
            reach = self._reach(key, 0)
            for index in range(reach + 1):
                for edit in self._edits_at(key, index):
                    if self._starts_a_word(edit[: index + 1]):
                        keys.update(filter(self._folded.__contains__, self._edits(edit, index)))
        return self._unfold_all(keys)

    def splits(self, word: str) -> Iterator[tuple[str, str]]:
        """Yield the pairs of forms that were perhaps run together, diacritics aside: itka for it kā."""
        key = self._vocabulary.key(word)
        for index in range(2, len(key) - 1):
            if key[:index] in self._folded and key[index:] in self._folded:
                seconds = self._unfold(key[index:])
                yield from ((first, second) for first in self._unfold(key[:index]) for second in seconds)

    def _starts(self, word: str) -> set[bytes]:
        """Return the word as typed, and with all of aa, sh and the like read as single letters."""
        key = short = self._vocabulary.key(word)
        for typed, meant in self._spelled_out:
            short = short.replace(typed, meant)
        return {key, short}

    def _starts_a_word(self, key: bytes) -> bool:
        return next(self._folded.starts_with(key), None) is not None

    def _reach(self, key: bytes, known: int) -> int:
        """Return the length of the longest start that some word shares. A slip lies no later."""
        while known < len(key) and self._starts_a_word(key[: known + 1]):
            known += 1
        return known

    def _edits(self, key: bytes, first: int) -> list[bytes]:
        last = len(key) if self._vocabulary.own_by_fold and not first else self._reach(key, first)
        return [edit for index in range(first, last + 1) for edit in self._edits_at(key, index)]

    def _edits_at(self, key: bytes, index: int) -> list[bytes]:
        head, rest, tail = key[:index], key[index:], key[index + 1 :]
        edits = [head + tail, head + tail[:1] + rest[:1] + tail[1:]]
        for letter in self._letters:
            start = head + letter
            edits += (start + rest, start + tail)
        edits += [
            head + meant + rest[len(typed) :] for typed, meant in self._rewrites if rest.startswith(typed)
        ]
        return edits

    def _unfold_all(self, keys: Iterable[bytes]) -> set[str]:
        own = self._vocabulary.own_by_fold
        return {form for key in keys if key in self._folded or key in own for form in self._unfold(key)}

    def _unfold(self, key: bytes) -> list[str]:
        plain, forms = key.decode(errors="replace"), self._forms
        starts = [
            each for letter in self._variants.get(plain[:1], plain[:1]) for each in {letter, letter.upper()}
        ]
        for letter in plain[1:]:
            options = self._variants.get(letter, letter)
            starts = [start + option for start in starts for option in options]
            if len(options) > 1:
                starts = [start for start in starts if next(forms.starts_with(start.encode()), None)]
        found = starts + self._vocabulary.with_inner_capitals(plain)
        return [form for form in found if self._vocabulary.rarity(form) is not None]
