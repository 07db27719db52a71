"""The stems of the lexicon's words, which are all that roots are derived from."""

from typing import NamedTuple

from speller.morphology.language import Language
from speller.segmentation.search import PROPER

_LEFT_OUT = frozenset(("abbreviation", "interjection", "conjunction", "particle", "preposition"))
_OPEN_CLASSES = frozenset(("noun", "adjective", "verb"))


class Word(NamedTuple):
    """What counts of a lexeme. `stem` has no ending or theme vowel, and `others` alternate with it.

    The `part_of_speech` of a name is "proper". A `primary` verb has no theme vowel, and a word is `seen`
    if the frequency list has it.
    """

    stem: str
    others: tuple[str, ...]
    part_of_speech: str
    primary: bool
    seen: bool


def read_words(language: Language) -> list[Word]:
    """Return the stems of the common words and, in small letters, of the names."""
    inflector, frequencies, words = language.inflector, language.frequencies("lemmas"), set()
    for line in language.lines():
        lexeme = line.lexeme
        names, seen = inflector.names(lexeme), lexeme.lemma in frequencies
        plain = lexeme.lemma.istitle() if PROPER in names else lexeme.lemma.islower()
        if not (plain and lexeme.lemma.isalpha()) or names & _LEFT_OUT or lexeme.inner:
            continue
        stems = inflector.stems(lexeme)
        kind = PROPER if PROPER in names else min(names & _OPEN_CLASSES, default="")
        primary = kind == "verb" and not names.isdisjoint(("conjugation-1", "irregular"))
        if primary:
            stem, alternate = stems["infinitive"], ["past", "present", "was"]
        elif kind == "verb":
            stem, alternate = stems["infinitive"][:-1].removesuffix("in"), ["present"] * ("root" in stems)
        else:
            stem, alternate = stems.get("base", ""), ["soft", "small"]
        if stem and stem != lexeme.lemma:
            others = {stems[name].lower() for name in alternate if name in stems} - {stem.lower()}
            words.add(Word(stem.lower(), tuple(sorted(others)), kind, primary, seen))
    return sorted(words)
