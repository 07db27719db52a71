"""The Hunspell dictionary: `classes` finds the affix rules, and this module writes them out."""

import weakref
from pathlib import Path
from typing import NamedTuple

from generators.hunspell.classes import Dictionary, compress
from generators.job import Job
from speller.atomic import write_atomically

# By the job's identity, since a Job is not hashable; an item goes when its job does.
_packed: dict[int, Dictionary] = {}


class Files(NamedTuple):
    """The text of the two files."""

    aff: str
    dic: str


def dictionary(job: Job) -> Dictionary:
    """Return the job's words packed into entries and classes. All formats of one job share the work."""
    if id(job) not in _packed:
        entries = job.entries
        job.progress("Finding the affix classes")
        _packed[id(job)] = compress((parts for _, parts in entries), job.worst)
        weakref.finalize(job, _packed.pop, id(job))
    return _packed[id(job)]


def render(job: Job, dictionary: Dictionary) -> Files:
    """Spell a dictionary out in Hunspell's format."""
    aff = job.render(
        "hunspell.aff",
        settings=job.language.table("hunspell"),
        prefixes=dictionary.prefixes,
        suffixes=dictionary.suffixes,
    )
    lines = [word.replace("/", r"\/") + (f"/{flags}" if flags else "") for word, flags in dictionary.words]
    return Files(aff, "\n".join([str(len(lines)), *lines, ""]))


def build(job: Job) -> list[Path]:
    """Write `hunspell/`."""
    files = render(job, dictionary(job))
    base = job.out / "hunspell" / job.language.facts["locale"]
    paths = [base.with_suffix(".aff"), base.with_suffix(".dic")]
    for path, text in zip(paths, files, strict=True):
        write_atomically(path, text)
    return paths
