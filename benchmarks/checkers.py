"""How to ask each spell-checker for the words that it rejects, and for suggestions."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from benchmarks.peers import LVSPELL, Job, measure
from generators.folder import lines

ONE_WORD = "valoda"
_FENCE = "zzkzz"


class Checker(Protocol):
    """A program with its dictionary."""

    @property
    def name(self) -> str:
        """The heading of its column."""

    def checking(self, text: str) -> Job:
        """Return the job that lists the unknown words of a text."""

    def suggesting(self, words: Sequence[str]) -> Job:
        """Return the job that corrects words."""

    def suggestions(self, output: str) -> list[list[str]]:
        """Read that job's output: a list for each word."""

    def rejected(self, words: Sequence[str]) -> set[str]:
        """Return the words that it reports, each judged on its own."""


class Lvspell:
    """The `lvspell` command."""

    name = "lvspell"

    def checking(self, text: str) -> Job:
        return Job((LVSPELL, "check", "--format", "words", "-"), text, exit_codes=(0, 1))

    def suggesting(self, words: Sequence[str]) -> Job:
        return Job((LVSPELL, "suggest", "--format", "json", "-"), lines(words), exit_codes=(0, 1))

    def suggestions(self, output: str) -> list[list[str]]:
        return [json.loads(line)["suggestions"] for line in output.splitlines()]

    def rejected(self, words: Sequence[str]) -> set[str]:
        # Each word opens a paragraph, and so a sentence, which is the harder case for a name.
        return set(self.checking("\n\n".join(words)).run().output.splitlines())


@dataclass(frozen=True)
class Ispell:
    """A program that speaks the ispell pipe (`-a`). `listing` makes it print unknown words instead."""

    name: str
    command: tuple[str, ...]
    listing: str

    def checking(self, text: str) -> Job:
        return Job((*self.command, self.listing), text)

    def suggesting(self, words: Sequence[str]) -> Job:
        # ^ keeps a line from being read as a command.
        return Job((*self.command, "-a"), lines(f"^{word}" for word in words))

    def suggestions(self, output: str) -> list[list[str]]:
        answers: list[list[str]] = []
        offered: list[str] = []
        for line in output.splitlines():
            if not line:
                answers.append(offered)
                offered = []
            elif line.startswith("& ") and not offered:
                offered = line.partition(": ")[2].split(", ")
        return answers

    def rejected(self, words: Sequence[str]) -> set[str]:
        # A word with a foreign letter may be listed in pieces, so a sure error parts each from the next.
        output = measure(
            (*self.command, self.listing), stdin=lines(f"{word}\n{_FENCE}" for word in words)
        ).output
        answers = output.split(f"{_FENCE}\n")[:-1]
        return {word for word, listed in zip(words, answers, strict=True) if listed}


def _hunspell(name: str, dictionary: str) -> Ispell:
    return Ispell(name, ("hunspell", "-d", dictionary, "-i", "utf-8"), "-l")


HUNSPELL_LV = _hunspell("hunspell-lv", "lv_LV")
ASPELL = Ispell("aspell", ("aspell", "--lang=lv", "--encoding=utf-8", "--mode=none"), "list")
EXPORT = "our dictionary in Hunspell"
NAMES = (Lvspell.name, EXPORT, HUNSPELL_LV.name, ASPELL.name)


def all_checkers(dic: Path) -> list[Checker]:
    """Return the checkers in the order of `NAMES`, given the exported dictionary."""
    return [Lvspell(), _hunspell(EXPORT, str(dic.with_suffix(""))), HUNSPELL_LV, ASPELL]
