"""Have markdown-it say where things stand, in time that grows no faster than the text.

It gives the lines of a block but no positions inside it, so `Parser.spans` notes what each inline rule
consumes. It would try every rule at every position, so here the next character picks the rules. And
some texts make it read the same lines or brackets over and over, so its steps are counted.
"""

import re
from functools import cache, partial
from typing import Literal, NamedTuple

from markdown_it import MarkdownIt, rules_block, rules_inline
from markdown_it.parser_block import RuleFuncBlockType
from markdown_it.parser_inline import ParserInline, RuleFuncInlineType
from markdown_it.ruler import Ruler
from markdown_it.rules_block import StateBlock
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from markdown_it.utils import EnvType

from lvspell.documents.limits import DEEPEST_NESTING, MOST_MARKS_IN_PARAGRAPH, DocumentError, too_deep

# Prose takes far less than a step a character, and even a list of single letters stays below this.
_STEPS_PER_CHARACTER = 2
_SPARE_STEPS = 100_000
# In lines. An unclosed title would make the parser copy all the rest again for every line.
_LONGEST_LINK_DEFINITION = 20

_MARK = re.compile(r"[\[\]<*_~`&\\]")
_LINES = re.compile(r"(\n *+)|.++")
_BRACKET = re.compile(r"\\.|[\[\]]")
_TEXT = re.compile(r"(?:[^\[\]<*_~`&\\\n!]++|!(?!\[))++")
# The other block rules may begin with any character.
_OPENERS = {
    "fence": "`~",
    "blockquote": ">",
    "hr": "*-_",
    "list": "*-+0123456789",
    "reference": "[",
    "html_block": "<",
    "heading": "#",
}
_INLINE_RULES: dict[str, dict[str, RuleFuncInlineType]] = {
    "\n": {"newline": rules_inline.newline},
    "\\": {"escape": rules_inline.escape},
    "`": {"backticks": rules_inline.backtick},
    "~": {"strikethrough": rules_inline.strikethrough.tokenize},
    "*": {"emphasis": rules_inline.emphasis.tokenize},
    "_": {"emphasis": rules_inline.emphasis.tokenize},
    "[": {"link": rules_inline.link},
    "!": {"image": rules_inline.image},
    "<": {"autolink": rules_inline.autolink, "html_inline": rules_inline.html_inline},
    "&": {"entity": rules_inline.entity},
}


class Span(NamedTuple):
    """What one inline rule consumed. A star or an underscore has its `token`, which says if it paired."""

    rule: str
    start: int
    end: int
    token: Token | None = None


class Parser:
    """Parses one text, whose line ends are LF: first its blocks, then the spans of each."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._effort = _Effort(_SPARE_STEPS + _STEPS_PER_CHARACTER * len(text))
        self._environment: EnvType = {"effort": self._effort, "shift": 0}

    def blocks(self) -> list[Token]:
        """Return the blocks that may hold prose, of the types `inline` and `html_block`."""
        state = _Blocks(self._text, _markdown(), self._environment, [])
        _markdown().block.tokenize(state, 0, state.lineMax)
        return state.prose

    def spans(self, text: str, line: int) -> list[Span]:
        """Return the spans of a block that begins at `line`, in order."""
        if not _MARK.search(text):
            return [Span("newline" if each[1] else "text", *each.span()) for each in _LINES.finditer(text)]
        _refuse_excess(text, line)
        spans: list[Span] = []
        self._environment["spans"], self._effort.line = spans, line
        _markdown().inline.parse(text, _markdown(), self._environment, [])
        return spans


class _Effort:
    def __init__(self, steps: int) -> None:
        self._left, self.line = steps, 0

    def spend(self, line: int | None = None) -> None:
        """Take a step. A rule that has moved on to a later `line` has read all those between, a step each."""
        if line is None:
            self._left -= 1
        else:
            self._left -= max(1, line - self.line)
            self.line = line
        if self._left < 0:
            raise DocumentError(
                f"the markup is tangled past the limit of {_STEPS_PER_CHARACTER} parsing steps a character; "
                "--type text reads any text",
                self.line,
            )


class _Blocks(StateBlock):
    """Keeps only the tokens with prose. The others would take most of the time and memory."""

    def __init__(self, src: str, md: MarkdownIt, env: EnvType, tokens: list[Token]) -> None:
        super().__init__(src, md, env, tokens)
        self.prose: list[Token] = []
        self._effort: _Effort = env["effort"]
        self._ignored = Token("", "", 0)

    def push(self, ttype: str, tag: str, nesting: Literal[-1, 0, 1]) -> Token:
        self.level += nesting
        if self.level > DEEPEST_NESTING:
            raise too_deep(self.line + 1)
        if ttype not in ("inline", "html_block"):
            return self._ignored
        # A short row of a table is filled up with cells that cost no characters.
        self._effort.spend()
        self.prose.append(Token(ttype, tag, nesting))
        return self.prose[-1]

    def is_code_block(self, line: int) -> bool:
        """The original first looks for a rule called `code`."""
        return self.sCount[line] - self.blkIndent >= 4


class _Inline(ParserInline):
    def skipToken(self, state: StateInline) -> None:  # noqa: N802
        """This is how a link looks ahead for its closing bracket."""
        state.env["effort"].spend()
        super().skipToken(state)


class _Markdown(MarkdownIt):
    def normalizeLink(self, url: str) -> str:  # noqa: N802
        """Nothing is rendered, so the slow escaping of targets is spared."""
        return url


@cache
def _markdown() -> MarkdownIt:
    markdown = _Markdown("commonmark", {"maxNesting": DEEPEST_NESTING + 1}).enable("table")
    markdown.block.ruler.at("reference", _link_definition)
    markdown.block.ruler = _by_first_character(markdown.block.ruler)
    markdown.inline = _Inline()
    markdown.inline.ruler.push("noting", _noting)
    markdown.inline.ruler.enableOnly("noting")
    markdown.inline.ruler2.enableOnly(["balance_pairs", "emphasis"])
    return markdown


def _by_first_character(ruler: Ruler[RuleFuncBlockType]) -> Ruler[RuleFuncBlockType]:
    """Return one rule for starting a block, and one for ending each kind that another may interrupt."""
    names = dict(zip(ruler.getRules(""), ruler.get_active_rules(), strict=True))
    short: Ruler[RuleFuncBlockType] = Ruler()
    for chain in ("", "paragraph", "reference", "blockquote", "list"):
        rules = {
            first: [rule for rule in ruler.getRules(chain) if first in _OPENERS.get(names[rule], first)]
            for first in "".join(_OPENERS.values()) + "a"
        }
        short.push(chain, partial(_try_rules, rules), {"alt": [chain]})
    return short


def _try_rules(
    rules: dict[str, list[RuleFuncBlockType]], state: StateBlock, start: int, end: int, silent: bool
) -> bool:
    state.env["effort"].spend(start + 1)
    at = state.bMarks[start] + state.tShift[start]
    for rule in rules.get(state.src[at : at + 1], rules["a"]):  # noqa: SIM110 (a generator is slower)
        if rule(state, start, end, silent):
            return True
    return False


def _link_definition(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    last, state.lineMax = state.lineMax, min(state.lineMax, start + _LONGEST_LINK_DEFINITION)
    found = rules_block.reference(state, start, end, silent)
    state.lineMax = last
    return found


def _noting(state: StateInline, silent: bool) -> bool:
    """Stand in for all inline rules: run the one that the next character calls for, and note its span."""
    if silent:
        _consume(state, silent)
        return True
    spans, shift = state.env["spans"], state.env["shift"]
    start = shift + state.pos
    if state.src.startswith("![", state.pos):
        # An image's description is parsed by itself, so its positions count from after the ![.
        spans.append(Span("image", start, start))
        state.env["shift"] = start + 2
    name = _consume(state, silent)
    state.env["shift"], end = shift, shift + state.pos
    if name == "emphasis":
        spans += [
            Span(name, at, at + 1, token) for at, token in enumerate(state.tokens[start - end :], start)
        ]
    else:
        spans.append(Span(name, end if name == "image" else start, end))
    return True


def _consume(state: StateInline, silent: bool) -> str:
    """Move past the next piece, and return the name of its rule. A mark that began no markup is text."""
    for name, rule in _INLINE_RULES.get(state.src[state.pos], {}).items():
        if rule(state, silent):
            return name
    text = _TEXT.match(state.src, state.pos, state.posMax)
    state.pos = text.end() if text else state.pos + 1
    if not silent:
        # Without a token between them, two stars would count as one run and could not pair.
        state.pending = " "
    return "text"


def _refuse_excess(text: str, line: int) -> None:
    """Stop at what would take the parser long, or make it pass over text without a word."""
    marks = len(_MARK.findall(text))
    depth = 0
    for bracket in _BRACKET.findall(text) if marks > DEEPEST_NESTING else ():
        depth = max(0, depth + (bracket == "[") - (bracket == "]"))
        if depth > DEEPEST_NESTING:
            raise too_deep(line)
    if marks > MOST_MARKS_IN_PARAGRAPH:
        raise DocumentError(
            f"a paragraph has more than the limit of {MOST_MARKS_IN_PARAGRAPH:,} markup characters", line
        )
