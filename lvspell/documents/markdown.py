"""The prose of Markdown: CommonMark with tables and strikethrough, without code or link targets.

markdown-it gives the lines of a block but no positions inside it. So its inline rules are wrapped
to note the span that each one consumes.
"""

import re
from functools import cache, partial
from typing import NamedTuple

from markdown_it import MarkdownIt
from markdown_it.parser_inline import RuleFuncInlineType
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from markdown_it.utils import EnvType

from lvspell.documents.entities import put_entity
from lvspell.documents.html import HtmlReader
from lvspell.documents.limits import (
    DEEPEST_NESTING,
    MOST_MARKDOWN_LINES,
    MOST_MARKS_IN_PARAGRAPH,
    DocumentError,
    too_deep,
)
from lvspell.documents.passages import Extract

_FRONT_MATTER = re.compile(
    r"(---|\+\+\+) *+\n(?=[\w#\[\"'-]*+ *+[:=\]]).*?\n(?:\1|\.\.\.) *+(?=\n|\Z)", re.DOTALL
)
_MARK = re.compile(r"[\[\]<*_~`&\\]")
_BRACKET = re.compile(r"\\.|[\[\]]")


class _Span(NamedTuple):
    rule: str
    start: int
    end: int
    token: Token | None = None


def read(extract: Extract) -> None:
    """Collect the prose of a Markdown text."""
    if len(extract.source.line_starts) > MOST_MARKDOWN_LINES + 1:
        raise DocumentError(
            f"more than the limit of {MOST_MARKDOWN_LINES:,} lines of Markdown; --type text reads any number"
        )
    _Reader(extract).read()


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"maxNesting": DEEPEST_NESTING + 1}).enable(["table", "strikethrough"])
    parser.core.ruler.enableOnly(["normalize", "block"])
    parser.inline.ruler2.disable("fragments_join")
    ruler = parser.inline.ruler
    ruler.push("character", _character)
    for name, rule in zip(ruler.get_active_rules(), ruler.getRules(""), strict=True):
        ruler.at(name, partial(_noting, name, rule))
    return parser


def _character(state: StateInline, silent: bool) -> bool:
    """Consume a character that began no markup after all."""
    state.pos += not silent
    return not silent


def _noting(name: str, rule: RuleFuncInlineType, state: StateInline, silent: bool) -> bool:
    if silent:
        return rule(state, silent)
    start, spans = state.pos, state.env["spans"]
    first = len(spans)
    if not rule(state, silent):
        return False
    if name == "image":
        # An image's description is parsed by itself, so its spans count from after the ![.
        shift = start + 2
        inner = [span._replace(start=span.start + shift, end=span.end + shift) for span in spans[first:]]
        spans[first:] = [_Span(name, start, start), *inner, _Span(name, state.pos, state.pos)]
    elif name == "emphasis":
        tokens = state.tokens[start - state.pos :]
        spans += [_Span(name, at, at + 1, token) for at, token in enumerate(tokens, start)]
    else:
        spans.append(_Span(name, start, state.pos))
    return True


class _Reader:
    def __init__(self, extract: Extract) -> None:
        self._extract, self._html = extract, HtmlReader(extract)
        # Every change keeps the length, so that offsets stay those of the source.
        text = extract.source.text.replace("\r\n", " \n").replace("\r", "\n").replace("\0", "\ufffd")
        if text.startswith("\ufeff"):
            text = " " + text[1:]
        if front := _FRONT_MATTER.match(text):
            text = re.sub(".", " ", front[0]) + text[front.end() :]
        self._text = text
        self._starts = [*extract.source.line_starts, len(text)]
        self._position = 0
        self._environment: EnvType = {}

    def read(self) -> None:
        for token in _parser().parse(self._text, self._environment):
            if not token.map:
                continue
            line = token.map[0]
            if token.level >= DEEPEST_NESTING:
                raise too_deep(line + 1)
            if token.type in ("inline", "html_block") and token.content.strip():
                text, offset = self._in_source(token.content, line)
                if token.type == "inline":
                    _refuse_excess(text, line + 1)
                    self._inline(text, offset)
                    self._html.leave_code()
                else:
                    self._html.read(text, offset)
                self._html.end_paragraph(self._position)

    def _in_source(self, content: str, line: int) -> tuple[str, int]:
        """Return a block's content, with spaces for each line's > or indent, and its offset."""
        parts: list[str] = []
        offset = 0
        for number, piece in enumerate(map(str.strip, content.split("\n")), line):
            if not piece:
                continue
            low, high = max(self._position, self._starts[number]), self._starts[number + 1]
            # A table cell's content has lost the backslash of each \|.
            for spelling in (piece, piece.replace("|", "\\|"), self._text[low:high].rstrip()):
                if (start := self._text.find(spelling, low, high)) >= 0:
                    break
            if parts:
                parts.append("\n".ljust(start - self._position))
            else:
                offset = start
            parts.append(spelling)
            self._position = start + len(spelling)
        return "".join(parts), offset

    def _inline(self, text: str, offset: int) -> None:
        if not _MARK.search(text) and ">" not in self._text[offset : offset + len(text)]:
            self._span(_Span("text", 0, len(text)), text, offset)
            return
        spans: list[_Span] = []
        self._environment["spans"] = spans
        _parser().inline.parse(text, _parser(), self._environment, [])
        for span in spans:
            self._span(span, text, offset)

    def _span(self, span: _Span, text: str, offset: int) -> None:
        start, end, written = offset + span.start, offset + span.end, text[span.start : span.end]
        if span.rule == "html_inline":
            self._html.read(written, start)
        elif self._html.in_code or span.rule in ("link", "strikethrough"):
            return
        elif span.rule in ("text", "character"):
            self._extract.keep(start, end)
        elif span.token:
            # A star that found no partner is an ordinary character.
            if span.token.type == "text" and span.token.content:
                self._extract.keep(start, end)
        elif span.rule == "entity":
            put_entity(self._extract, start, end)
        elif span.rule == "escape":
            # Before a letter the backslash is itself a character: C:\māja.
            self._extract.keep(start + (not written[1:].isalnum()), end)
        elif span.rule == "backticks" and written.strip("`"):
            self._extract.code(start)
        else:
            self._extract.gap(start, "\n" if span.rule == "newline" else " ")


def _refuse_excess(text: str, line: int) -> None:
    """Stop at what would take the parser long, or make it pass over text without a word."""
    depth = 0
    for bracket in _BRACKET.findall(text):
        depth = max(0, depth + (bracket == "[") - (bracket == "]"))
        if depth > DEEPEST_NESTING:
            raise too_deep(line)
    if len(_MARK.findall(text)) > MOST_MARKS_IN_PARAGRAPH:
        raise DocumentError(
            f"a paragraph has more than the limit of {MOST_MARKS_IN_PARAGRAPH:,} markup characters", line
        )
