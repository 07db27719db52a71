"""The prose of a gettext catalogue: its translations, without placeholders or accelerator marks.

Catalogue libraries give an entry's line but no column, so the few forms of a line are read here.
"""

import re

from lvspell.documents.entities import ENTITY, put_entity
from lvspell.documents.limits import DocumentError
from lvspell.documents.passages import Extract

_LINE = re.compile(r"[^\s\ufeff][^\r\n]*+")
_STRING = re.compile(
    r'(?:(msgctxt|msgid_plural|msgid|msgstr)(?:\[\d++\])?\s*+)?"((?:[^"\\]++|\\.)*+)"\s*+(?:#|$)'
)
_MARKUP = re.compile(
    rf"""(?P<entity> {ENTITY.replace("#", "[#]")} )
    | (?P<escape> \\ (?: [0-7]{{1,3}} | x[0-9a-fA-F]{{1,2}} | . ) )
    | (?P<inline> </? (?:a|b|i|u|em|strong|span) \b [^<>]*+ > )
    | (?P<accelerator> [_&~] (?=[^\W\d_]) )
    | %% | %[A-Z_]{{2,}}+%?
    | % (?: \(\w++\) | \d++\$ )? [-+\#0']*+ [\d*]*+ (?: \.[\d*]++ )? (?: hh | ll | [hlLqjzt] )? [a-zA-Z@]
    | %\d++ | [$%]?\{{ [^{{}}]*+ \}} | \$\( \w++ \) | \$\w++
    | </? [a-zA-Z] [^<>]*+ >
    | (?<![\w-]) --[a-z][a-z-]*+
    | (?<![\w.+-]) (?: [a-z]++:// | www\. | [\w.+-]++@ ) [^\s\\<]++
    | (?<!\w) [a-zA-Z0-9]++ (?: _[a-zA-Z0-9]++ ){{2,}}""",
    re.VERBOSE,
)


def read(extract: Extract) -> None:
    """Collect the translations of a catalogue."""
    text = extract.source.text
    keyword, has_original = "", False
    for line in _LINE.finditer(text):
        if line[0].startswith("#"):
            continue
        string = _STRING.match(text, *line.span())
        if not string:
            number = extract.source.place(*line.span()).line
            raise DocumentError(
                "not a gettext keyword, string or comment; --type text reads any text", number
            )
        if string[1]:
            extract.end_paragraph(line.start())
            has_original = has_original and string[1] != "msgid"
            keyword = string[1]
        if keyword == "msgid":
            has_original = has_original or bool(string[2])
        # The translation of the empty string is the catalogue's header.
        elif keyword == "msgstr" and has_original:
            _translation(extract, *string.span(2))


def _translation(extract: Extract, start: int, end: int) -> None:
    for match in _MARKUP.finditer(extract.source.text, start, end):
        extract.keep(start, match.start())
        start = match.end()
        if match["entity"]:
            put_entity(extract, *match.span())
        elif match["escape"]:
            extract.put({'\\"': '"', "\\n": "\n"}.get(match[0], " "), *match.span())
        elif not match.lastgroup:
            extract.gap(start, " 0" if extract.source.text.startswith("-", start) else " ")
    extract.keep(start, end)
