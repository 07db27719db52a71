"""The prose of SubRip and WebVTT subtitles: the lines under each timing, without their tags."""

import re

from lvspell.documents.entities import keep_unescaped
from lvspell.documents.limits import DocumentError
from lvspell.documents.passages import Extract

# A file converted twice ends its lines in CR CR LF.
_LINE = re.compile(r"([^\r\n]*+)(?:\r{0,2}\n|\r|\Z)")
_TIMING = re.compile(r"\s*+\d[\d:.,]*+\s*+-->")
_TAG = re.compile(r"(<br\s*+/?>|\\[Nnh])|</?\w[^<>]*+>|\{(?:\\|[a-zA-Z]:|lvspell:)[^{}]*+\}")


def read(extract: Extract) -> None:
    """Collect the text of the cues."""
    text = extract.source.text
    # WebVTT keeps notes, styles and names between its cues. In SubRip a stray line is still speech.
    web = text.lstrip("\ufeff \r\n").startswith("WEBVTT")
    in_cue = timed = False
    for line in _LINE.finditer(text):
        start, end = line.span(1)
        if _TIMING.match(line[1]):
            in_cue = timed = True
        elif not line[1].strip():
            in_cue = in_cue and not web
        elif in_cue and not line[1].strip().isdecimal():
            for tag in _TAG.finditer(text, start, end):
                keep_unescaped(extract, start, tag.start())
                start = tag.end()
                if tag[1]:
                    extract.gap(start)
            keep_unescaped(extract, start, end)
            extract.gap(end, "\n")
    if text.strip("\ufeff \r\n") and not (timed or web):
        raise DocumentError("no subtitle timings found; --type text reads any text")
