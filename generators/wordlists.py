"""Flat wordlists: every form, compressed, and every lemma."""

import gzip
from collections.abc import Iterator
from pathlib import Path

from generators.job import Job
from speller.atomic import atomic_writer, write_atomically
from speller.morphology.enumeration import heads, in_alphabetical_order

# Higher levels cost much more time than they save space.
_COMPRESSION = 5


def forms(job: Job) -> Iterator[list[bytes]]:
    """Yield the job's forms in batches, in alphabetical order."""
    found = heads((part for entry in job.entries for part in entry.parts), job.worst)
    return in_alphabetical_order(found, job.language.alphabet)


def lemmas(job: Job) -> list[str]:
    """Return the lemmas of the lexemes that have a form in the job, less suspect ones, in order."""
    found = {
        lexeme.lemma for lexeme, parts in job.entries if any(block.affixes(job.worst) for _, block in parts)
    }
    found -= job.language.suspects.keys() - {*job.accepted, *(lexeme.lemma for lexeme, _ in job.own)}
    return sorted(found, key=lambda lemma: (job.language.alphabet.sort_key(lemma), lemma))


def build(job: Job) -> list[Path]:
    """Write `wordlists/`."""
    paths = [job.out / "wordlists" / name for name in ("forms.txt.gz", "lemmas.txt", "README.txt")]
    count = 0
    # No name and no time in the header: the same words give the same bytes.
    with atomic_writer(paths[0]) as file, gzip.GzipFile("", "wb", _COMPRESSION, file, mtime=0) as packed:
        for batch in forms(job):
            packed.write(b"\n".join(batch) + b"\n")
            if (count + len(batch)) // 1_000_000 > count // 1_000_000:
                job.progress(f"Writing the wordlist: {(count + len(batch)) // 1_000_000} million forms")
            count += len(batch)
    found = lemmas(job)
    write_atomically(paths[1], "".join(f"{lemma}\n" for lemma in found))
    write_atomically(paths[2], job.render("wordlists.txt", forms=count, lemmas=len(found)))
    return paths
