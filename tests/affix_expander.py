"""Expand a Hunspell dictionary into every word it holds, sharing no code with the generator.

It reads only the subset that Hunspell, Nuspell, Chromium and the JavaScript readers treat alike, and raises
ValueError at anything else, so that a directive it does not model cannot pass unseen. Start from `expand`.
"""

import re
from dataclasses import dataclass, field
from functools import cache

# Directives that guide suggestions, case or tokenising, and neither add a spelling nor take one away.
NEUTRAL_DIRECTIVES = {
    "BREAK", "ICONV", "KEEPCASE", "KEY", "LANG", "MAP", "MAXDIFF", "MAXNGRAMSUGS", "NOSPLITSUGS", "NOSUGGEST",
    "ONLYMAXDIFF", "REP", "TRY", "WORDCHARS",
}  # fmt: skip
FLAG_SYNTAX = {"long": r"(?:[A-Za-z0-9]{2})+", "num": r"[1-9][0-9]*(?:,[1-9][0-9]*)*"}
LARGEST_NUMERIC_FLAG = 65000


@dataclass(frozen=True)
class Rule:
    strip: str
    add: str
    condition: str
    continuation: tuple[str, ...]
    combines: bool  # the Y of the class's header: may stand together with an affix at the other end


@dataclass
class Affixes:
    flag_type: str = ""
    prefixes: dict[str, list[Rule]] = field(default_factory=dict)
    suffixes: dict[str, list[Rule]] = field(default_factory=dict)
    directives: dict[str, list[list[str]]] = field(default_factory=dict)

    def split_flags(self, text):
        if not text:
            return ()
        if self.flag_type not in FLAG_SYNTAX or not re.fullmatch(FLAG_SYNTAX[self.flag_type], text):
            raise ValueError(f"{text!r} are not flags of the type {self.flag_type!r}")
        if self.flag_type == "long":
            return tuple(re.findall("..", text))
        if max(map(int, text.split(","))) > LARGEST_NUMERIC_FLAG:
            raise ValueError(f"{text!r} holds a reserved flag")
        return tuple(text.split(","))


def read_affixes(path):
    affixes = Affixes()
    lines = (line.split() for line in path.read_text("utf-8").splitlines() if line and line[0] != "#")
    for name, *values in lines:
        if name in ("PFX", "SFX"):
            flag, cross_product, count = values
            classes = affixes.prefixes if name == "PFX" else affixes.suffixes
            if affixes.split_flags(flag) != (flag,) or flag in affixes.prefixes or flag in affixes.suffixes:
                raise ValueError(f"{flag!r} is not one new flag")
            classes[flag] = [
                _read_rule(affixes, next(lines, []), [name, flag], cross_product == "Y")
                for _ in range(int(count))
            ]
        elif name == "FLAG":
            (affixes.flag_type,) = values
        elif name in NEUTRAL_DIRECTIVES or [name, *values] in (["SET", "UTF-8"], ["FULLSTRIP"]):
            affixes.directives.setdefault(name, []).append(values)
        else:
            raise ValueError(f"{name} is outside the safe subset")
    return affixes


def _read_rule(affixes, fields, header, combines):
    if len(fields) != 5 or fields[:2] != header:
        raise ValueError(f"expected a rule of {header} with a condition and nothing after it, not {fields}")
    kind, _, strip, affix, condition = fields
    add, _, continuation = affix.partition("/")
    if kind == "PFX" and continuation:
        raise ValueError(f"a prefix with flags is outside the safe subset: {fields}")
    strip, add = ("" if text == "0" else text for text in (strip, add))
    return Rule(strip, add, condition, affixes.split_flags(continuation), combines)


def read_entries(path, affixes):
    """Return the (stem, flags) of each line of a .dic file. Homonyms stay apart."""
    count, *lines = path.read_text("utf-8").removesuffix("\n").split("\n")
    if int(count) != len(lines):
        raise ValueError(f"{path.name} announces {count} entries and holds {len(lines)}")
    split_flags = cache(affixes.split_flags)
    entries = []
    for line in lines:
        stem, *flags = re.split(r"(?<!\\)/", line, maxsplit=1)
        if not stem or re.search(r"\t| ..:", line):
            raise ValueError(f"an empty stem or a morphological field in {line!r}")
        entries.append((stem.replace("\\/", "/"), split_flags("".join(flags))))
    return entries


@cache
def _pattern(condition):
    """Return the condition as a regular expression, and the number of letters it spans."""
    parts = re.findall(r"\[[^\]]*\]|.", condition)
    # Within brackets Hunspell knows no ranges, and only a leading ^ is special.
    escaped = (re.sub(r"[-\\]", r"\\\g<0>", p) if len(p) > 1 or p == "." else re.escape(p) for p in parts)
    return re.compile("".join(escaped)), len(parts)


class Expander:
    """Applies the rules of one .aff file, grouped so that a condition is tested once for many endings."""

    def __init__(self, affixes):
        self.affixes = affixes
        self.least_left = 0 if "FULLSTRIP" in affixes.directives else 1
        self.groups = {}
        for flag, rules in affixes.suffixes.items():
            groups = self.groups[flag] = {}
            for rule in rules:
                key = (rule.strip, rule.condition, rule.continuation, rule.combines)
                groups.setdefault(key, []).append(rule.add)

    def words(self, stem, flags):
        """Return the words of one .dic line; a word comes as often as there are ways to make it."""
        prefixes = self._prefix_rules(flags)
        return [stem, *self._prefixed([stem], prefixes), *self._suffixed(stem, flags, prefixes, levels=2)]

    def _prefix_rules(self, flags):
        return [rule for flag in flags for rule in self.affixes.prefixes.get(flag, ())]

    def _suffixed(self, word, flags, inherited, levels):
        found = []
        for flag in flags:
            for (strip, condition, continuation, combines), endings in self.groups.get(flag, {}).items():
                pattern, span = _pattern(condition)
                left = len(word) - len(strip)
                if left < self.least_left or not word.endswith(strip) or not pattern.fullmatch(word[-span:]):
                    continue
                base = word[:left]
                forms = [base + ending for ending in endings]
                offered = inherited + self._prefix_rules(continuation) if combines else []
                prefixes = [rule for rule in offered if rule.combines]
                found += forms
                found += self._prefixed(forms, prefixes)
                if levels > 1 and any(flag in self.groups for flag in continuation):
                    for form in forms:
                        found += self._suffixed(form, continuation, prefixes, levels - 1)
        return found

    def _prefixed(self, words, rules):
        found = []
        for rule in rules:
            add, cut, fitting = rule.add, len(rule.strip), words
            if cut or rule.condition != ".":
                pattern, _ = _pattern(rule.condition)
                fitting = [
                    word[cut:]
                    for word in words
                    if word.startswith(rule.strip)
                    and len(word) - cut >= self.least_left
                    and pattern.match(word)
                ]
            found += [add + word for word in fitting]
        return found


def expand(aff_path, dic_path):
    """Yield a list of words for each line of the .dic file."""
    affixes = read_affixes(aff_path)
    expander = Expander(affixes)
    for stem, flags in read_entries(dic_path, affixes):
        yield expander.words(stem, flags)
