"""The route for broad queries: filter lexemes and cells, and leave the spelling out for last."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, cached_property

from speller.collector import without_collection
from speller.morphology.enumeration import Endings, Head
from speller.morphology.lexeme import Lexeme
from speller.morphology.lexicon import Entry
from speller.morphology.parts import Block, Cell, cells_spelling
from speller.selection.conditions import Conditions
from speller.selection.spelling import Spelling

Cells = dict[str, list[Cell]]


def dictionary_cell(entry: Entry) -> Cell | None:
    """Return the cell that the lemma fills: māja is the nominative, though the vocative looks the same."""
    cells = (cell for _, cell in cells_spelling(entry.parts, entry.lexeme.lemma))
    return min(cells, key=lambda cell: (cell.status, bool(cell.slot.lemma), cell.order), default=None)


class Listing:
    """The forms of some entries that fit a query, as heads and endings."""

    def __init__(self, entries: Sequence[Entry], conditions: Conditions, *, lemmas: bool) -> None:
        self._entries, self._conditions, self._lemmas = entries, conditions, lemmas
        # Cells are shared and kept, since `heads` tells them apart by identity.
        self._cells_of = cache(self._cells_by_prefix)
        self._alone: Callable[[Cell], Cells] = cache(lambda cell: {"": [cell]})

    def heads(self, spelling: Spelling) -> list[Head]:
        """Return each head with those of its endings that give a fitting spelling."""
        found = []
        # Heads that leave the automaton in one state take the same endings, so few are ever tried.
        fitting: dict[tuple[int, int], Endings] = {}
        for head, _, cells in self._rows():
            state = spelling.start if spelling.is_free else spelling.start.after(head)
            if state is None:
                continue
            key = id(state), id(cells)
            if key not in fitting:
                fitting[key] = tuple(cells if spelling.is_free else filter(state.allows, cells))
            if fitting[key]:
                found.append((head, fitting[key]))
        return found

    def cells(self, word: str) -> Iterator[tuple[Lexeme, Cell]]:
        """Yield the fitting readings of a word."""
        by_head = self._by_head
        for size in range(len(word) + 1 if by_head else 0):
            for lexeme, cells in by_head.get(word[:size], ()):
                for cell in cells.get(word[size:], ()):
                    yield lexeme, cell

    def _rows(self) -> Iterator[tuple[str, Lexeme, Cells]]:
        for entry in self._entries:
            lexeme = entry.lexeme
            if not self._conditions.allows_lexeme(lexeme):
                continue
            if not self._lemmas:
                for stem, block in entry.parts:
                    for prefix, cells in self._cells_of(block).items():
                        yield prefix + stem, lexeme, cells
            elif (cell := dictionary_cell(entry)) and self._fits(cell):
                yield lexeme.lemma, lexeme, self._alone(cell)

    @cached_property
    def _by_head(self) -> dict[str, list[tuple[Lexeme, Cells]]]:
        by_head: dict[str, list[tuple[Lexeme, Cells]]] = {}
        with without_collection():
            for head, lexeme, cells in self._rows():
                by_head.setdefault(head, []).append((lexeme, cells))
        return by_head

    def _fits(self, cell: Cell) -> bool:
        return cell.status in self._conditions.statuses and self._conditions.allows_cell(cell)

    def _cells_by_prefix(self, block: Block) -> dict[str, Cells]:
        by_prefix: dict[str, Cells] = {}
        for (prefix, ending), cells in block.cells.items():
            if fitting := list(filter(self._fits, cells)):
                by_prefix.setdefault(prefix, {})[ending] = fitting
        return by_prefix
