"""Select forms by a pattern over their tag, or by their UD features."""

import re
from collections.abc import Callable, Mapping
from fnmatch import fnmatchcase

from speller.errors import LvspellError


def tag_filter(pattern: str) -> Callable[[str, Mapping[str, str]], bool]:
    """Return a test of a tag and its features for `n..sg`, `v*3?an` or `Case=Gen,Number=Sing`."""
    if "=" not in pattern:
        glob = pattern.replace(".*", "*").replace(".", "?").replace("_", "?")
        # With a star the writer has said where the tag goes on; without, the pattern is its start.
        glob += "" if "*" in glob else "*"
        return lambda tag, _features: fnmatchcase(tag, glob)
    pairs = [pair.strip().partition("=") for pair in re.split("[,|]", pattern)]
    if not all(name and value for name, _, value in pairs):
        raise LvspellError(f"{pattern}: expected features such as Case=Gen,Number=Sing")
    # A noun with one number only is still asked for as singular or plural.
    same = {"Sing": ("Sing", "Coll"), "Plur": ("Plur", "Ptan")}
    return lambda _tag, features: all(
        features.get(name) in same.get(value, (value,)) for name, _, value in pairs
    )
