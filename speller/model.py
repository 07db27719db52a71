"""The compiled model: finite-state indexes over the lexicon, each loaded when first needed."""

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import TYPE_CHECKING

import ducer

from speller.cache import Cache

if TYPE_CHECKING:
    from speller.language import Language
    from speller.lexeme import Lexeme

Progress = Callable[[str], None]


def silent(_message: str) -> None:
    """Report no progress."""


class Model:
    """Fast look-ups in one language. Reading the data files is put off, since most runs need none."""

    def __init__(self, folder: str, progress: Progress = silent, cache_root: str | None = None) -> None:
        self.folder = folder
        self._progress = progress
        self._cache = Cache(folder, cache_root)

    @cached_property
    def language(self) -> "Language":
        """The data that the model is compiled from."""
        from speller.language import Language

        return Language(self.folder)

    def part(self, name: str) -> memoryview:
        """Return one of the parts that `speller.compiler` makes."""

        def compile_part() -> bytes:
            from speller.compiler import PARTS

            self._progress(f"Compiling the model, once: {name}")
            return PARTS[name](self.language)

        return self._cache.get(name, compile_part)

    def automaton(self, name: str) -> ducer.Set:
        """Return a part that is a set of keys."""
        return ducer.Set(self.part(name))

    @cached_property
    def _lexemes(self) -> ducer.Set:
        return self.automaton("lexemes")

    def lexemes(self, lemma: str) -> list["Lexeme"]:
        """Return the lexemes with this lemma, those of the most trusted source first."""
        from speller.lexeme import parse_lexeme

        found = []
        for key in self._lexemes.starts_with(lemma.encode(errors="replace") + b"\n"):
            _, rank, fields = key.decode().split("\n")
            found.append(parse_lexeme(f"{lemma} {fields}", self.language.sources[int(rank)]))
        return found

    def lemmas(self) -> Iterator[str]:
        """Yield every lemma, a homonym once for each lexeme."""
        return (key.partition(b"\n")[0].decode() for key in self._lexemes)
