"""Read our own Hunspell files back from their text, so that every directive reaches the .bdic."""

import re
from typing import NamedTuple


class Source(NamedTuple):
    """The lines of the .aff as fields, and those of the .dic as a word and its flags."""

    directives: list[list[str]]
    entries: list[tuple[str, str]]


def read(aff: str, dic: str) -> Source:
    """Split both files into their parts, leaving out comments and the count of entries."""
    directives = [line.split(" ") for line in aff.split("\n") if line and not line.startswith("#")]
    entries = []
    for line in dic.split("\n")[1:-1]:
        word, *flags = re.split(r"(?<!\\)/", line, maxsplit=1)
        entries.append((word.replace(r"\/", "/"), "".join(flags)))
    return Source(directives, entries)


def is_rule(fields: list[str]) -> bool:
    """Tell an affix rule from the shorter line that heads its class, and from other directives."""
    return fields[0] in ("PFX", "SFX") and len(fields) > 4
