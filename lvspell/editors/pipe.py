"""One conversation in the ispell pipe protocol: a line in, its answer out."""

import os
import re
from collections.abc import Iterator
from contextlib import suppress

from lvspell.documents.advice import Adviser
from lvspell.ownwords import list_words, split_words, user_lexicon
from lvspell.settings import Settings
from speller.checking.checker import Checker
from speller.checking.scanner import Flag
from speller.checking.verdicts import Verdict
from speller.errors import DataError

_WORD = re.compile(r"[^\W\d_](?:[^\W\d_]|[\u0300-\u036f\u00ad])*+")
# A line with so many bytes that could not be decoded is no text, and gets no suggestions.
_GARBLED = 10
_MARKUP = {
    "tex": re.compile(
        r"""\\ (?: begin | end | label | [a-z]{0,9}(?:ref|cite[a-z]*+) | url | input | include[a-z]*
                 | usepackage | documentclass ) \*? (?:\[[^][]*\])? \{[^{}]*\}
        | \\ (?: [a-zA-Z]+ | . ) | \$[^$]+\$""",
        re.VERBOSE,
    ),
    "html": re.compile(r"<[^<>]*>|&#?\w+;"),
}


class Pipe:
    """The state that the commands change. Without a `personal` list, words go to the user's lexicon."""

    def __init__(self, settings: Settings, personal: str | None = None, markup: str | None = None) -> None:
        """Read the user's files, to find their faults early, but leave the model until it is needed."""
        settings.accepted()
        settings.lines()
        self._settings, self._personal, self._markup = settings, personal, markup
        self._accepted = list_words(personal) if personal and os.path.exists(personal) else []
        self._unsaved: list[str] = []
        self._terse = False
        self._made: Checker | None = None

    @property
    def checker(self) -> Checker:
        """The checker with all the words accepted so far."""
        if self._made is None:
            self._made = self._settings._replace(words=(*self._settings.words, *self._accepted)).checker()
        return self._made

    def answer(self, line: str) -> str:
        """Return the reply to a line: nothing to a command, and to text a line a word and an empty one."""
        mark, rest = line[:1], line[1:]
        if mark in ("*", "&", "@"):
            self._accept(rest.lower() if mark == "&" else rest, keep=mark != "@")
        elif mark == "#":
            self._save()
        elif mark in ("!", "%"):
            self._terse = mark == "!"
        elif mark in ("+", "-"):
            self._markup = "tex" if mark == "+" and rest.strip() in ("", "tex") else None
        elif mark not in ("~", "`"):
            # Offsets count the ^, so a space takes its place.
            return "".join(f"{each}\n" for each in self._replies(f" {rest}" if mark == "^" else line)) + "\n"
        return ""

    def wrong_words(self, line: str) -> list[str]:
        """Return the words to report as the line spells them, which is how an editor will look for them."""
        return [line[flag.start : flag.end] for flag in self.checker.scan(self._prose(line))]

    def _prose(self, line: str) -> str:
        return _MARKUP[self._markup].sub(lambda match: " " * len(match[0]), line) if self._markup else line

    def _replies(self, line: str) -> Iterator[str]:
        prose, end = self._prose(line), 0
        adviser, length = Adviser(self.checker), len(prose.strip())
        garbled = prose.count("\ufffd") >= _GARBLED
        for flag in self.checker.scan(prose):
            if flag.end - flag.start == length and self._lacks_only_its_dot(flag):
                continue
            yield from self._correct(prose[end : flag.start])
            word, end = line[flag.start : flag.end], flag.end
            if not garbled and (suggestions := adviser.advise(flag.word, flag.verdict).suggestions):
                yield f"& {word} {len(suggestions)} {flag.start}: {', '.join(suggestions)}"
            else:
                yield f"# {word} {flag.start}"
        yield from self._correct(prose[end:])

    def _lacks_only_its_dot(self, flag: Flag) -> bool:
        """Flyspell sends each word alone, so plkst. arrives as plkst."""
        return self.checker.judge.verdict(flag.word + ".") is Verdict.CORRECT

    def _correct(self, text: str) -> list[str]:
        return [] if self._terse else ["*"] * len(_WORD.findall(text))

    def _accept(self, text: str, *, keep: bool) -> None:
        # A command has no reply in which to refuse what is too long to be a word.
        with suppress(DataError):
            words = split_words(text, "standard input")
            self._accepted += words
            self._unsaved += words if keep else []
            self._made = None

    def _save(self) -> None:
        """Words that could not be written stay unsaved, for the next try."""
        from lvspell.adding import add_words
        from lvspell.editors.personal import RefusedWordError, add_spellings

        if not self._unsaved:
            return
        try:
            if self._personal:
                add_words(self._personal, self._unsaved)
            else:
                add_spellings(self.checker, user_lexicon(), self._unsaved)
        except RefusedWordError:
            self._unsaved.clear()
            raise
        self._unsaved.clear()
