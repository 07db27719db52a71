"""Compare our forms with the reference jar's, lemma by lemma.

Each form that only one side has is given the first kind that explains it. docs/measurements.md
gives the reason for each kind; what none explains counts against the agreement.
"""

import random
import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path

from benchmarks.bench import Bench
from benchmarks.results import Cell, Result, Table, Target, share
from dictionaries import LATVIAN
from speller.files.datafile import read_lines
from speller.morphology.inflection import Form
from speller.morphology.language import Language
from speller.morphology.lexicon import Entry
from speller.morphology.tagset import Status

UNEXPLAINED = "unexplained"
JAR, OURS = _SIDES = ("the jar", "lvspell")
_NOT_WORDS = ("foreign", "residual", "punct", "hardcoded")
_ACT_NOUN = re.compile("ien(|s|a|am|u|ā|i|iem|us|os)$")
_SOURCES = ("tezaurs", "names")


class Comparison:
    """Counts of shared forms and, by side and kind, of the others."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self.corrected = {line.split()[1] for _, line in read_lines(Path(language.folder, "corrections.txt"))}
        self.shared = 0
        self.counts: Counter[tuple[str, str]] = Counter()
        self.examples: defaultdict[tuple[str, str], list[str]] = defaultdict(list)

    def add(self, lemma: str, entries: list[Entry], theirs: set[str]) -> None:
        """Compare the forms of all lexemes with one lemma."""
        ours = {
            prefix + stem + ending
            for _, parts in entries
            for stem, block in parts
            for prefix, ending in block.affixes(Status.TOLERATED)
        }
        self.shared += len(ours & theirs)
        if not lemma[1:].islower() and {form.lower() for form in ours} == {form.lower() for form in theirs}:
            self._note(OURS, lemma, ((form, "capitals") for form in sorted(ours - theirs)))
            self._note(JAR, lemma, ((form, "capitals") for form in sorted(theirs - ours)))
            return
        fallback = "corrected lexeme" if lemma in self.corrected else UNEXPLAINED
        if extra := ours - theirs:
            finite = any(form.startswith("jā") for form in theirs)
            kinds: dict[str, str] = {}
            for lexeme, _ in entries:
                for form in self.language.inflector.forms(lexeme, Status.TOLERATED):
                    kinds.setdefault(form.text, self._kind_of_ours(form, finite) or fallback)
            self._note(OURS, lemma, ((form, kinds[form]) for form in sorted(extra)))
        missing = sorted(theirs - ours)
        self._note(JAR, lemma, ((form, _kind_of_theirs(form, entries) or fallback) for form in missing))

    def _kind_of_ours(self, form: Form, jar_has_finite_forms: bool) -> str:
        names = set(form.names)
        if self.language.tagset.worst(names - set(form.lexeme.labels)).status:
            return "tolerated variant"
        if "diminutive" in names:
            return "diminutive"
        if "verb" in names and not jar_has_finite_forms:
            return "verb that the jar has only as a participle"
        if "verb" in names and re.search("[kg]ušāk", form.text):
            return "k and g in compared participles"
        if "verb" in names and re.search("[dtsz]oš", form.text):
            return "participle in -ošs"
        return "vocative" if "voc" in names else ""

    def _note(self, side: str, lemma: str, forms: Iterable[tuple[str, str]]) -> None:
        by_kind = defaultdict(list)
        for form, kind in forms:
            by_kind[kind].append(form)
        for kind, found in by_kind.items():
            self.counts[side, kind] += len(found)
            self.examples[side, kind].append(f"{lemma}: {' '.join(found[:3])} ({len(found)})")


def _kind_of_theirs(form: str, entries: list[Entry]) -> str:
    if _ACT_NOUN.search(form) and any(
        lexeme.paradigm in ("nest", "dot", "iet", "būt") for lexeme, _ in entries
    ):
        return "noun in -iens"
    if re.search("(c|dz)ušāk", form):
        return "k and g in compared participles"
    if re.fullmatch("vis.*usī|.*(c|dz)usī|nevis.*", form):
        return "malformed participle"
    if re.search("žoš", form):
        return "participle in -ošs"
    if any(form in (lexeme.lemma[:-1], lexeme.lemma[:-2]) for lexeme, _ in entries):
        return "vocative"
    return ""


def measure(bench: Bench) -> Result:
    """Compare the lemmas that both have. Each kind's listing is shuffled, so its start is a sample."""
    theirs = defaultdict(list)
    for paradigm, lemma, forms in bench.jar.forms():
        if paradigm not in _NOT_WORDS:
            theirs[lemma].append(forms)
    language = Language(LATVIAN)
    ours = defaultdict(list)
    for entry in language.entries:
        if entry.lexeme.source in _SOURCES:
            ours[entry.lexeme.lemma].append(entry)
    comparison = Comparison(language)
    both = sorted(ours.keys() & theirs.keys())
    for lemma in both:
        comparison.add(lemma, ours[lemma], set("\t".join(theirs[lemma]).split("\t")) - {""})

    shared, counts = comparison.shared, comparison.counts
    rows: dict[str, list[Cell]] = {}
    targets = []
    for side in _SIDES:
        alone = sum(count for (each, _), count in counts.items() if each == side)
        agreed = share(shared, shared + counts[side, UNEXPLAINED])
        rows[f"of {side}'s forms"] = [agreed, share(shared, shared + alone)]
        targets.append(Target(f"forms: of {side}'s, the other side has", agreed, "at least", 0.995))
    caption = f"{len(both):,} of the jar's {len(theirs):,} lemmas, with {shared:,} shared forms."
    kinds = {
        kind: [counts.get((side, kind)) for side in _SIDES] for kind in sorted({kind for _, kind in counts})
    }
    tables = [
        Table("", ("the other side has", "with no kind set aside"), rows, caption),
        Table("Forms, by kind", [f"only in {side}" for side in _SIDES], kinds),
    ]
    listings = {
        f"only in {side}, {kind}": random.Random(1).sample(found, len(found))
        for (side, kind), found in sorted(comparison.examples.items())
    }
    return Result(tables, targets, listings)
