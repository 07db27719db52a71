"""Part the forms that Hunspell may suggest from those that it only accepts.

Hunspell obeys NOSUGGEST on whichever entry it happens to reach a word by. So a spelling that an offensive
and an innocent lexeme share is left to one side alone: the side that lvspell's own suggestions put it on.
"""

from collections.abc import Iterable, Sequence
from copy import copy

import ducer

from generators.job import Job
from speller.model.compiler import compile_part
from speller.morphology.grammar import Shape, Slot
from speller.morphology.inflection import Block, Cell, Part
from speller.morphology.language import Language
from speller.morphology.lexicon import Entry
from speller.morphology.offensive import OFFENSIVE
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
    bare = Block([Cell(0, Slot((), Shape()), (), Status.RECOMMENDED)])
    single = [[(form, bare)] for form in sorted(hidden - _forms(rude, job.worst))]
    return [parts for _, parts in innocent], [*(parts for _, parts in rude), *single]


def _never_offered(language: Language, rude: list[Entry], rivals: list[Entry], shared: set[str]) -> set[str]:
    """Ask the model's compiler about the shared spellings, sparing it the lexemes that have none."""
    narrowed = copy(language)
    narrowed.entries = [*rivals, *(rude[at] for at in _sharing(rude, {form.lower() for form in shared}))]
    offensive = ducer.Set(compile_part("offensive", narrowed))
    return {form for form in shared if form.lower().encode() in offensive}


def _forms(entries: Iterable[Entry], worst: Status) -> set[str]:
    return {
        prefix + stem + ending
        for _, parts in entries
        for stem, block in parts
        for prefix, ending in block.affixes(worst)
    }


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
