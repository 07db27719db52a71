"""The Hunspell dictionary: `classes` finds the affix rules, and this module writes them out."""

import unicodedata
import weakref
from pathlib import Path
from typing import NamedTuple

from generators.hunspell.classes import NO_SUGGEST, Dictionary, compress
from generators.hunspell.offensive import part_offensive
from generators.hunspell.suggestions import Suggestions
from generators.job import Job
from speller.atomic import write_atomically
from speller.collector import without_collection

# By the job's identity, since a Job is not hashable; an item goes when its job does.
_packed: dict[int, Dictionary] = {}
_steering: dict[int, Suggestions] = {}


class Files(NamedTuple):
    """The text of the two files."""

    aff: str
    dic: str


def dictionary(job: Job) -> Dictionary:
    """Return the job's words packed into entries and classes. All formats of one job share the work."""
    if id(job) not in _packed:
        with without_collection():
            offered, hidden = part_offensive(job)
            job.progress("Finding the affix classes")
            _packed[id(job)] = compress(offered, job.worst, hidden)
        weakref.finalize(job, _packed.pop, id(job))
    return _packed[id(job)]


def render(job: Job, dictionary: Dictionary) -> Files:
    """Spell a dictionary out in Hunspell's format."""
    settings, suggestions = job.language.table("hunspell"), _suggestions(job)
    composed = _composed(settings["try"] + "".join(word for word, _ in dictionary.words))
    marks = {mark for decomposed in composed for mark in decomposed[1:]}
    aff = job.render(
        "hunspell.aff",
        settings=settings,
        no_suggest=NO_SUGGEST,
        composed=composed,
        marks=unicodedata.normalize("NFC", "".join(sorted(marks))),
        neighbours=suggestions.neighbours,
        replacements=suggestions.replacements,
        prefixes=dictionary.prefixes,
        suffixes=dictionary.suffixes,
    )
    lines = [word.replace("/", r"\/") + (f"/{flags}" if flags else "") for word, flags in dictionary.words]
    return Files(aff, "\n".join([str(len(lines)), *lines, ""]))


def _suggestions(job: Job) -> Suggestions:
    """Count the letters once, however many formats the job renders."""
    if id(job) not in _steering:
        _steering[id(job)] = Suggestions(job.language)
        weakref.finalize(job, _steering.pop, id(job))
    return _steering[id(job)]


def _composed(text: str) -> dict[str, str]:
    """Map a letter and its combining marks to the one character, for the text's letters in both cases."""
    letters = {cased for letter in set(text) for cased in (letter, letter.lower(), letter.upper())}
    decomposed = {unicodedata.normalize("NFD", each): each for each in sorted(letters) if len(each) == 1}
    return {parts: letter for parts, letter in decomposed.items() if len(parts) > 1}


def build(job: Job) -> list[Path]:
    """Write `hunspell/`."""
    files = render(job, dictionary(job))
    base = job.out / "hunspell" / job.language.facts["locale"]
    paths = [base.with_suffix(".aff"), base.with_suffix(".dic")]
    for path, text in zip(paths, files, strict=True):
        write_atomically(path, text)
    return paths
