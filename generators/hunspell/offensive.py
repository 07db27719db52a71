"""Part the forms that Hunspell may suggest from those that it only accepts.

Hunspell obeys NOSUGGEST on whichever entry it happens to reach a word by. So a spelling that an offensive
and an innocent lexeme share is left to one side alone: the side that lvspell's own suggestions put it on.
"""

from collections.abc import Iterable, Sequence

from generators.job import Job
from speller.model.offensive import never_offered
from speller.model.rarity import Rarities
from speller.morphology.language import Language
from speller.morphology.lexicon import Entry
from speller.morphology.offensive import OFFENSIVE
from speller.morphology.parts import BARE, Part, spelt_out
from speller.morphology.suspects import withhold
from speller.morphology.tagset import Status


def part_offensive(job: Job) -> tuple[list[list[Part]], list[list[Part]]]:
    """Return the lexemes to offer and those to hide, which together have exactly the job's forms."""
    rude = [entry for entry in job.entries if OFFENSIVE in entry.lexeme.labels]
    innocent = [entry for entry in job.entries if OFFENSIVE not in entry.lexeme.labels]
    rude_forms = _forms(rude, Status.TOLERATED)
    # A surname may be spelt like an insult.
    spellings = rude_forms | {form.capitalize() for form in rude_forms}
    sharing = _sharing(innocent, spellings)
    rivals = [innocent[index] for index in sharing]
    shared = _forms(rivals, job.worst) & spellings
    hidden = _never_offered(job.language, rude, rivals, shared)

    for index, entry in zip(sharing, withhold(rivals, hidden), strict=True):
        innocent[index] = entry
    rude = withhold(rude, shared - hidden)
    single = [[(form, BARE)] for form in sorted(hidden - _forms(rude, job.worst))]
    return [parts for _, parts in innocent], [*(parts for _, parts in rude), *single]


def _never_offered(language: Language, rude: list[Entry], rivals: list[Entry], shared: set[str]) -> set[str]:
    """Judge the shared spellings as the model does, sparing it the lexemes that have none."""
    narrowed = [*rivals, *(rude[at] for at in _sharing(rude, {form.lower() for form in shared}))]
    offensive = set(never_offered(narrowed, Rarities(language)))
    return {form for form in shared if form.lower().encode() in offensive}


def _forms(entries: Iterable[Entry], worst: Status) -> set[str]:
    return {form for _, parts in entries for form in spelt_out(parts, worst)}


def _sharing(entries: Sequence[Entry], spellings: set[str]) -> list[int]:
    """Return the places of the entries that have one of the spellings."""
    blocks = {block for _, parts in entries for _, block in parts}
    prefixes = {prefix for block in blocks for prefix, _ in block.cells}
    stems: set[str] = set()
    shorter = {word[len(prefix) :] for prefix in prefixes for word in spellings if word.startswith(prefix)}
    while shorter:
        stems |= shorter
        shorter = {stem[:-1] for stem in shorter} - stems
    return sorted(
        {
            index
            for index, (_, parts) in enumerate(entries)
            for stem, block in parts
            if stem in stems and any(prefix + stem + ending in spellings for prefix, ending in block.cells)
        }
    )
