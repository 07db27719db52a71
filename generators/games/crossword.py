"""Crosswords: lemmas scored by familiarity, for programs that fill a grid."""

from math import log10

from generators.folder import Files, lines
from generators.games.vocabulary import Vocabulary

# Fillers leave out what scores under 50 unless told otherwise.
_FAMILIAR, _KNOWN, _OTHER, _BEST = 50, 40, 20, 100
_PER_TENFOLD = 15


def files(vocabulary: Vocabulary) -> Files:
    """Make the list of `WORD;score` lines."""
    rules, least = vocabulary.facts["crossword"], vocabulary.facts["answers"]["attested"]

    def score(lemma: str) -> int:
        if lemma in vocabulary.familiar:
            return min(_FAMILIAR + round(_PER_TENFOLD * log10(vocabulary.familiar[lemma] / least)), _BEST)
        return _KNOWN if lemma in vocabulary.known else _OTHER

    words = [lemma for lemma in vocabulary.fit if rules["shortest"] <= len(lemma) <= rules["longest"]]
    return {
        "words.dict": lines(f"{word.upper()};{score(word)}" for word in words),
        "README.txt": vocabulary.readme("crossword", words=len(words)),
    }
