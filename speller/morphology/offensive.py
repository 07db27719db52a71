"""Label the offensive lexemes, by the patterns of `offensive.txt`."""

import os
import re
from collections.abc import Callable

from speller.errors import DataError
from speller.files.datafile import any_of, read_lines
from speller.morphology.lexicon import Line

OFFENSIVE = "offensive"


def mark_offensive(lines: list[Line], path: str) -> list[Line]:
    """Return the lines, with the label added wherever a pattern matches and no exception does."""
    if not os.path.exists(path):
        return lines
    patterns: dict[bool, list[tuple[str, str]]] = {True: [], False: []}
    for number, text in read_lines(path):
        pattern, *paradigm = text.split()
        if len(paradigm) > 1:
            raise DataError(f"{path}:{number}: {pattern}: expected a pattern and at most a paradigm")
        if not pattern.startswith("["):
            patterns[pattern.startswith("!")].append((pattern.removeprefix("!"), "".join(paradigm)))
    rude, innocent = _matcher(patterns[False]), _matcher(patterns[True])
    # Trying every pattern on every lemma takes seconds; a lemma must first hold some pattern's longest run.
    runs = {max(re.split("[*?]", pattern), key=len) for pattern, _ in patterns[False]}
    text = "\n".join(line.lexeme.lemma for line in lines if line.lexeme.lemma[0].islower()) + "\n"
    held = set()
    for run in runs:
        found = text.find(run)
        while 0 <= found < len(text):
            end = text.index("\n", found)
            held.add(text[text.rfind("\n", 0, found) + 1 : end])
            found = text.find(run, end + 1)
    return [
        line._replace(lexeme=line.lexeme.amended([OFFENSIVE]))
        if line.lexeme.lemma in held and rude(line) and not innocent(line)
        else line
        for line in lines
    ]


def _matcher(patterns: list[tuple[str, str]]) -> Callable[[Line], object]:
    matches = any_of(f"{pattern} {paradigm or '*'}" for pattern, paradigm in patterns)
    return lambda line: matches(f"{line.lexeme.lemma} {line.lexeme.paradigm}")
