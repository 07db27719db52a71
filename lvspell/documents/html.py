"""The prose of HTML: its text and the attributes that people read, without code or scripts."""

import re
from html.parser import HTMLParser

from lvspell.documents.entities import keep_unescaped
from lvspell.documents.limits import DocumentError
from lvspell.documents.passages import Extract

_CODE = {"code", "kbd", "samp", "tt", "var"}
_SKIPPED = _CODE | {"math", "pre", "script", "style"}
# These may stand inside a word. Not so sup and sub, which hold a note's mark or an index.
_INLINE = {
    *("a", "abbr", "b", "bdi", "bdo", "big", "cite", "data", "del", "dfn", "em", "font", "i", "ins"),
    *("mark", "nobr", "s", "small", "span", "strike", "strong", "time", "u", "wbr"),
}
_BETWEEN_WORDS = {"br", "img", "q", "sub", "sup"}
_READ_ATTRIBUTES = {"alt", "aria-label", "placeholder", "title"}
_ATTRIBUTE = re.compile(r"""(?<=[\s"'])([\w:-]++)\s*+=\s*+(?:"([^"]*+)"|'([^']*+)'|([^\s>]++))""")


def read(extract: Extract) -> None:
    """Collect the prose of a page."""
    reader = HtmlReader(extract)
    unread = reader.read(extract.source.text, 0)
    reader.end_paragraph(unread)
    if unread < len(extract.source.text):
        line = extract.source.place(unread, unread).line
        raise DocumentError("a tag, comment or script is never closed, so the rest was not checked", line)


class HtmlReader(HTMLParser):
    """Reads a page, or one after another the bits of HTML in a Markdown file."""

    def __init__(self, extract: Extract) -> None:
        super().__init__()
        self._extract = extract
        self._text, self._offset, self._line_starts = "", 0, [0]
        self._skipped, self._depth = "", 0
        self._attributes: list[tuple[int, int]] = []

    @property
    def in_code(self) -> bool:
        """Whether an element whose text is not prose is open."""
        return self._depth > 0

    def read(self, text: str, offset: int) -> int:
        """Read HTML that stands at `offset` of the source, and return the offset where reading stopped."""
        self.reset()
        # Browsers take <![if IE]> for a comment; some versions of the parser fail on it.
        # The final < makes the parser hand over the last text without `close`, which takes
        # quadratic time on unclosed tags.
        self._text, self._offset = text.replace("<![", "<!_") + "<", offset
        self._line_starts = [0, *(match.end() for match in re.finditer("\n", text))]
        try:
            self.feed(self._text)
        except ValueError as error:
            line = self._extract.source.place(self._here(), self._here()).line
            raise DocumentError("a character reference has too many digits", line) from error
        return self._here()

    def end_paragraph(self, at: int) -> None:
        """End a paragraph and add its attributes' texts, which earlier would have split a word."""
        self._extract.end_paragraph(at)
        for start, end in self._attributes:
            keep_unescaped(self._extract, start, end)
            self._extract.end_paragraph(end)
        self._attributes.clear()

    def leave_code(self) -> None:
        """Forget an element that was left open."""
        self._depth = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if self.in_code:
            self._depth += tag == self._skipped
            return
        self._separate(tag)
        if any(name in _READ_ATTRIBUTES for name, _ in attrs):
            here = self._here()
            for match in _ATTRIBUTE.finditer(self.get_starttag_text() or ""):
                if match[1].lower() in _READ_ATTRIBUTES:
                    start, end = match.span(match.lastindex or 0)
                    self._attributes.append((here + start, here + end))
        if tag in _SKIPPED:
            self._skipped, self._depth = tag, 1

    def handle_endtag(self, tag: str) -> None:
        if self.in_code:
            self._depth -= tag == self._skipped
        else:
            self._separate(tag)

    def handle_data(self, data: str) -> None:
        if self.in_code:
            return
        start = self._here()
        if self._text[start - self._offset] == "<":
            end = start + len(data)
        else:
            # `data` has its references replaced, so its length is not that of the source.
            end = self._offset + self._text.index("<", start - self._offset)
        keep_unescaped(self._extract, start, min(end, self._offset + len(self._text) - 1))

    def _separate(self, tag: str) -> None:
        if tag in _CODE:
            self._extract.code(self._here())
        elif tag in _BETWEEN_WORDS:
            self._extract.gap(self._here())
        elif tag not in _INLINE:
            self.end_paragraph(self._here())

    def _here(self) -> int:
        line, column = self.getpos()
        return self._offset + self._line_starts[line - 1] + column
