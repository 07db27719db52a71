"""Decide which spellings are never offered as suggestions, by lvspell or by Hunspell."""

from collections.abc import Iterator, Sequence
from math import inf

from speller.model.rarity import Rarities
from speller.morphology.lexicon import Entry
from speller.morphology.offensive import OFFENSIVE
from speller.morphology.tagset import Status

# A spelling that an offensive and an innocent word share is offered only if the innocent one is
# at least ten times as common.
_INNOCENT_MARGIN = 10


def never_offered(entries: Sequence[Entry], rarities: Rarities) -> Iterator[bytes]:
    """Yield in byte order the forms of the offensive entries, less those of far commoner innocent ones."""
    rude = [entry for entry in entries if OFFENSIVE in entry.lexeme.labels]
    forms = dict(rarities.lent(rude, Status.TOLERATED))
    # Only a lexeme with a stem inside one of these forms can share a spelling with them.
    words = [form.decode() for form in forms]
    pieces = {
        word[start:end] for word in words for start in range(len(word)) for end in range(start, len(word) + 1)
    }
    others = [
        entry
        for entry in entries
        if OFFENSIVE not in entry.lexeme.labels and any(stem in pieces for stem, _ in entry.parts)
    ]
    innocent = {form: rarity for form, rarity in rarities.lent(others, Status.RECOMMENDED) if form in forms}
    return (form for form, rarity in forms.items() if innocent.get(form, inf) + _INNOCENT_MARGIN > rarity)
