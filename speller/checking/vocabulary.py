"""The words that a checker knows: the compiled model's, and a user's own on top of them."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from speller.model import Model
from speller.morphology.tagset import Status

if TYPE_CHECKING:
    from speller.morphology.lexicon import Entry
    from speller.readings import Reader

# Somebody took the trouble to add the word, so it is likelier than most: once in 100,000 words.
_OWN_RARITY = 50


class Vocabulary:
    """Look-ups by exact spelling. `own` are lexemes with all their forms, `accepted` single spellings."""

    def __init__(self, model: Model, own: Sequence["Entry"] = (), accepted: Iterable[str] = ()) -> None:
        self.model = model
        self.own = own
        self.own_correct, self.own_tolerated = set(accepted), set[str]()
        if own:
            # Without words of one's own, a check never loads the grammar.
            from speller.morphology.parts import spelt_out

            parts = [part for entry in own for part in entry.parts]
            self.own_correct.update(spelt_out(parts, Status.RECOMMENDED))
            self.own_tolerated.update(spelt_out(parts, Status.TOLERATED))
        self.own_by_fold: dict[bytes, list[str]] = {}
        for word in sorted(self.own_correct):
            self.own_by_fold.setdefault(self.key(word), []).append(word)

    @cached_property
    def reader(self) -> "Reader":
        """The readings of words. It needs the grammar, which a check that finds nothing never loads."""
        from speller.readings import Reader

        return Reader(self.model, self.own)

    def key(self, word: str) -> bytes:
        """Return the word as `Model.folded` holds it."""
        return self.model.alphabet.fold(word.lower()).encode(errors="replace")

    def rarity(self, word: str) -> int | None:
        """Return how rare a recommended form is, or None for any other word."""
        rarity: int | None = self.model.rarity.get(word.encode(errors="replace"))
        return min(rarity or _OWN_RARITY, _OWN_RARITY) if word in self.own_correct else rarity

    def least_rarity(self, key: bytes) -> int:
        """Return the rarity of the commonest form that a key stands for."""
        rarity: int = self.model.folded.get(key, _OWN_RARITY)
        return min(rarity, _OWN_RARITY) if key in self.own_by_fold else rarity

    def is_tolerated(self, word: str) -> bool:
        """Say whether the word has a tolerated reading."""
        return word.encode(errors="replace") in self.model.tolerated or word in self.own_tolerated

    def is_offensive(self, word: str) -> bool:
        """Say whether the word must not be offered."""
        return word.lower().encode(errors="replace") in self.model.offensive

    def with_inner_capitals(self, word: str) -> list[str]:
        """Return the forms such as GmbH that differ from a word only in case and diacritics."""
        return self.model.with_inner_capitals(word) + self.own_by_fold.get(self.key(word), [])
