"""A passage is prose without its markup that can still say where each word stood in the source."""

import re
from bisect import bisect_right
from functools import cached_property
from typing import NamedTuple

_CONTEXT = 60


class Place(NamedTuple):
    """Where a word stands. Line and column count characters from 1; start and end are offsets.

    `whole` is false if markup stands inside the word, so that replacing it would lose the markup.
    """

    line: int
    column: int
    start: int
    end: int
    whole: bool = True


class Source:
    """Whole lines of a document, which begin at a known line and offset."""

    def __init__(self, text: str, line: int = 1, offset: int = 0) -> None:
        self.text, self.line, self.offset = text, line, offset

    @cached_property
    def line_starts(self) -> list[int]:
        """The index in `text` of each line."""
        return [0, *(match.end() for match in re.finditer(r"\r\n?|\n", self.text))]

    def place(self, start: int, end: int, *, whole: bool = True) -> Place:
        """Return the place of a span of `text`."""
        index = bisect_right(self.line_starts, start) - 1
        column = start - self.line_starts[index] + 1
        return Place(self.line + index, column, self.offset + start, self.offset + end, whole)

    def context(self, place: Place) -> tuple[str, str, str]:
        """Return a little of the line before a place, what stands there, and a little after it."""
        start, end = place.start - self.offset, place.end - self.offset
        before = self.text[start - min(place.column - 1, _CONTEXT) : start]
        after = self.text[end : end + _CONTEXT].partition("\n")[0].partition("\r")[0]
        return before, self.text[start:end], after


class _Run(NamedTuple):
    """Prose that begins at `at`, and the span of the source that it copies or stands for."""

    at: int
    start: int
    end: int
    copied: bool


class Passage:
    """Text to scan. Without runs, each of its characters stands where it does in the source."""

    def __init__(self, text: str, source: Source, runs: list[_Run] | None = None) -> None:
        self.text, self.source, self._runs = text, source, runs

    def locate(self, start: int, end: int) -> Place:
        """Return the place in the source of a span of `text`."""
        if not self._runs:
            return self.source.place(start, end)
        low, high = (bisect_right(self._runs, at, key=lambda run: run.at) - 1 for at in (start, end - 1))
        first, last = self._runs[low], self._runs[high]
        return self.source.place(
            first.start + start - first.at if first.copied else first.start,
            last.start + end - last.at if last.copied else last.end,
            whole=all(self._runs[index].end == self._runs[index + 1].start for index in range(low, high)),
        )


class Extract:
    """Collects the prose of a marked-up source. Whatever is passed over leaves no gap: mā<b>ja</b>."""

    def __init__(self, source: Source, checked: str) -> None:
        """`checked` is the source's text with spaces wherever checking is switched off."""
        self.source, self._checked = source, checked
        self._parts: list[str] = []
        self._runs: list[_Run] = []
        self._length = 0

    def keep(self, start: int, end: int) -> None:
        """Take a span of the source as it is."""
        self._add(self._checked[start:end], start, end, copied=True)

    def put(self, text: str, start: int, end: int) -> None:
        """Take the text that a span of the source stands for: š for &scaron;."""
        switched_off = self._checked[start : start + 1] != self.source.text[start : start + 1]
        self._add(" " if switched_off else text, start, end, copied=False)

    def gap(self, at: int, space: str = " ") -> None:
        """End the word here."""
        if self._parts and self._parts[-1] != space:
            self._add(space, at, at, copied=False)

    def end_paragraph(self, at: int) -> None:
        """End the paragraph here, so that the next word starts a sentence."""
        self.gap(at, "\n\n")

    def code(self, at: int) -> None:
        """Stand a number in for code, so that an ending attached to it passes as it does in 60-tie."""
        self.gap(at, " 0")

    def passage(self) -> Passage:
        """Return all that was collected."""
        return Passage("".join(self._parts), self.source, self._runs)

    def _add(self, text: str, start: int, end: int, *, copied: bool) -> None:
        if text:
            self._parts.append(text)
            self._runs.append(_Run(self._length, start, end, copied))
            self._length += len(text)
