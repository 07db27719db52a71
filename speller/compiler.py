"""Compile the parts of the model from a language's data. `PARTS` names them."""

from collections.abc import Callable, Iterable

import ducer

from speller.language import Language


def _automaton(keys: Iterable[bytes]) -> bytes:
    return bytes(ducer.Set.build(":memory:", keys))


def _lexemes(language: Language) -> bytes:
    """Index the lexicon's lines by lemma. A key is the lemma, the source's rank and the rest of the line."""
    rank = {source: number for number, source in enumerate(language.sources)}
    keys = {
        str(lexeme).replace("\t", f"\n{rank[lexeme.source]}\n", 1).encode() for lexeme, _ in language.entries
    }
    return _automaton(sorted(keys))


PARTS: dict[str, Callable[[Language], bytes]] = {"lexemes": _lexemes}
