"""Turn an open document into diagnostics, at the positions that its editor counts in."""

from typing import NamedTuple

from lsprotocol import types

from lvspell.documents import KINDS, DocumentError, kind_of, text_passages
from lvspell.documents.limits import shortened
from lvspell.documents.passages import Source
from lvspell.editors.projects import Project
from speller.checking.verdicts import Verdict

# A text in another language has a finding in every word, and editors slow to a crawl on them.
MOST_MARKS = 2000
_LANGUAGES = {
    **dict.fromkeys(["markdown", "gfm"], "markdown"),
    **dict.fromkeys(["html", "xhtml"], "html"),
    **dict.fromkeys(["po", "gettext"], "po"),
    **dict.fromkeys(["srt", "vtt", "subtitles"], "subtitles"),
}
_UNITS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Mark(NamedTuple):
    """An underlined word. It is not `whole` if markup stands inside it, which a replacement would lose."""

    word: str
    verdict: Verdict
    whole: bool
    diagnostic: types.Diagnostic


class _Positions:
    """Turns offsets into positions, counting on from the last so that a long line is read only once."""

    def __init__(self, text: str, encoding: str) -> None:
        self._source = Source(text)
        self._codec, self._width = _UNITS[encoding]
        self._offset = self._units = 0

    def at(self, offset: int) -> types.Position:
        place = self._source.place(offset, offset)
        line_start = offset - place.column + 1
        if not line_start <= self._offset <= offset:
            self._offset, self._units = line_start, 0
        passed = self._source.text[self._offset : offset].encode(self._codec, "surrogatepass")
        self._offset, self._units = offset, self._units + len(passed) // self._width
        return types.Position(place.line - 1, self._units)


def kind_for(language: str | None, name: str) -> str:
    """Return the kind that the editor's language names, or else the one that the file's name does."""
    kind = _LANGUAGES.get(language or "") or kind_of(name)
    return kind if kind in KINDS else "text"


def find_marks(text: str, kind: str, project: Project, encoding: str) -> tuple[list[Mark], str]:
    """Return the marks in order, and why they stop short of the end if they do. Suggests nothing."""
    marks: list[Mark] = []
    positions = _Positions(text, encoding)
    try:
        for passage in text_passages(text, kind):
            for start, end, word, verdict in project.checker.scan(passage.text):
                if len(marks) == MOST_MARKS:
                    return marks, f"only the first {MOST_MARKS:,} findings are shown"
                place = passage.locate(start, end)
                span = types.Range(positions.at(place.start), positions.at(place.end))
                message = f"{shortened(word)}: {project.explain(word, verdict).reason}"
                marks.append(Mark(word, verdict, place.whole, _diagnostic(span, message, verdict)))
    except DocumentError as error:
        return marks, f"not checked to the end: {error}"
    return marks, ""


def notice(message: str) -> types.Diagnostic:
    """Return a diagnostic about the document as a whole."""
    return _diagnostic(types.Range(types.Position(0, 0), types.Position(0, 0)), message, None)


def _diagnostic(span: types.Range, message: str, verdict: Verdict | None) -> types.Diagnostic:
    wrong = verdict in (Verdict.MISSPELT, Verdict.SUSPECT)
    return types.Diagnostic(
        range=span,
        message=message,
        severity=types.DiagnosticSeverity.Warning if wrong else types.DiagnosticSeverity.Information,
        code=verdict and verdict.value,
        source="lvspell",
    )
