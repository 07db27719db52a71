"""The compiled model: finite-state indexes over the lexicon, each loaded when first needed."""

import marshal
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

import ducer

from speller.alphabet import Alphabet
from speller.model.cache import Cache

if TYPE_CHECKING:
    from speller.morphology.language import Language
    from speller.morphology.lexeme import Lexeme

Progress = Callable[[str], None]


def silent(_message: str) -> None:
    """Report no progress."""


class Model:
    """Fast look-ups in one language. Reading the data files is put off, since most runs need none.

    Keys are UTF-8. `speller.model.compiler` says what each part holds.
    """

    def __init__(
        self,
        folder: str,
        progress: Progress = silent,
        cache_root: str | None = None,
        exceptions: Sequence[str] = (),
    ) -> None:
        self.folder = folder
        self._progress = progress
        self._cache = Cache(folder, cache_root, exceptions)
        self._exceptions = exceptions

    @cached_property
    def language(self) -> "Language":
        """The data that the model is compiled from."""
        from speller.morphology.language import Language

        return Language(self.folder, self._exceptions)

    def part(self, name: str) -> memoryview:
        """Return one compiled part."""

        def compile_part() -> bytes:
            from speller.model.compiler import compile_part

            self._progress(f"Compiling the model, once: {name}")
            return compile_part(name, self.language)

        return self._cache.get(name, compile_part)

    @cached_property
    def tables(self) -> dict[str, Any]:
        """The small TOML files by name, ready parsed."""
        tables: dict[str, Any] = marshal.loads(self.part("tables"))
        return tables

    @cached_property
    def alphabet(self) -> Alphabet:
        """The letters and their order."""
        return Alphabet.from_facts(self.tables["language"])

    @cached_property
    def rarity(self) -> ducer.Map:
        """Every recommended form, with how rare it is."""
        return ducer.Map(self.part("rarity"))

    @cached_property
    def tolerated(self) -> ducer.Set:
        """Every form that has a tolerated reading, unverified names aside."""
        return ducer.Set(self.part("tolerated"))

    @cached_property
    def unverified(self) -> ducer.Set:
        """The forms of the unverified names."""
        return ducer.Set(self.part("unverified"))

    @cached_property
    def wrong(self) -> ducer.Set:
        """The errors that the grammar knows by rule: lasam."""
        return ducer.Set(self.part("wrong"))

    @cached_property
    def _suspects(self) -> ducer.Set:
        return ducer.Set(self.part("suspects"))

    def suspected_for(self, word: str) -> str | None:
        """Return the far commoner word that a suspect form is one slip from."""
        return next(iter(_values(self._suspects, word)), None)

    @cached_property
    def folded(self) -> ducer.Map:
        """The recommended forms in small letters without diacritics, each with its least rarity."""
        return ducer.Map(self.part("folded"))

    @cached_property
    def offensive(self) -> ducer.Set:
        """The forms that are never offered."""
        return ducer.Set(self.part("offensive"))

    @cached_property
    def _capitals(self) -> ducer.Set:
        return ducer.Set(self.part("capitals"))

    @cached_property
    def _lexemes(self) -> ducer.Set:
        return ducer.Set(self.part("lexemes"))

    @cached_property
    def _stems(self) -> ducer.Set:
        return ducer.Set(self.part("stems"))

    def with_inner_capitals(self, word: str) -> list[str]:
        """Return the forms such as ANO and GmbH that differ from a word only in case and diacritics."""
        return _values(self._capitals, self.alphabet.fold(word.lower()))

    def lexemes(self, lemma: str) -> list["Lexeme"]:
        """Return the lexemes with this lemma, those of the most trusted source first."""
        from speller.morphology.lexeme import parse_lexeme

        rows = (value.split("\n") for value in _values(self._lexemes, lemma))
        return [parse_lexeme(f"{lemma} {fields}", source) for _rank, source, fields in rows]

    def lemmas(self) -> Iterator[str]:
        """Yield every lemma, a homonym once for each lexeme."""
        return (key.partition(b"\n")[0].decode() for key in self._lexemes)

    def lemmas_of_stem(self, stem: str) -> list[str]:
        """Return the lemmas of the lexemes that have this stem."""
        changes = (value.split("\n") for value in _values(self._stems, stem))
        return [stem.removesuffix(strip) + add for strip, add in changes]


def _values(index: ducer.Set, key: str) -> list[str]:
    if "\n" in key:
        return []
    start = key.encode(errors="replace") + b"\n"
    return [each[len(start) :].decode() for each in index.range(start, lt=start + b"\xff")]
