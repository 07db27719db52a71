"""`lvspell check --fix`: choose the changes, and write them without touching any other byte."""

import os
import sys
from collections.abc import Iterable, Iterator

import click

from lvspell.cli.findings import Finder, Finding, Options, Outcome, Target, find
from lvspell.cli.report import counted, excerpt, headline, printable, tell
from lvspell.documents import OFFICE_KINDS, DocumentError, kind_of, text_passages
from lvspell.documents.files import decode_document, naming, read_whole
from speller.errors import LvspellError
from speller.files.atomic import atomic_writer
from speller.files.encodings import BinaryError, Encoding
from speller.files.locking import locked_beside

_CHOICES = 9
# These can write ā as &#257; when their encoding lacks it.
_WITH_REFERENCES = ("html", "markdown")

# A finding, and what to write in its place.
_Change = tuple[Finding, str]


class Fixer:
    """Corrects files one by one. With `ask` the user decides; without, only sure changes are made."""

    def __init__(self, options: Options, *, ask: bool) -> None:
        self._options, self._ask = options, ask
        self._stopped = False

    def fix_all(self, found: Iterable[Target | Outcome]) -> Iterator[Outcome]:
        """Fix each file, and yield what is left to report in it."""
        for target in found:
            if isinstance(target, Target) and not self._stopped:
                try:
                    with naming(target.path):
                        self._fix(target.path)
                except BinaryError:
                    pass
                except LvspellError as error:
                    yield Outcome(error=str(error))
            yield from find(target, self._options)

    def _fix(self, path: str) -> None:
        kind = self._options.kind or kind_of(path)
        if kind in OFFICE_KINDS:
            tell(f"{path}: not fixed: office files are only read; correct it in a word processor")
            return
        if os.path.exists(path) and not os.path.isfile(path):
            raise DocumentError("cannot fix: not a regular file")
        raw = read_whole(path)
        text, encoding = decode_document(raw, path, kind, self._options.encoding)
        finder = Finder(path, self._options)
        findings = [
            finding
            for passage in text_passages(text, kind)
            for finding in finder.findings(passage)
            if self._ask or finding.advice.sure
        ]
        if not findings:
            return
        if not os.access(path, os.W_OK):
            raise DocumentError("cannot fix: the file is read-only")
        if _encoded(text, encoding) != raw:
            raise DocumentError(f"cannot fix: writing {encoding.codec} would change other bytes")
        changes = list(self._changes(findings, encoding, kind))
        if not changes:
            return
        with locked_beside(path), atomic_writer(path) as stream:
            stream.write(_encoded(_changed(text, changes), encoding))
            if read_whole(path) != raw:
                raise DocumentError("not fixed: the file changed while it was being checked")
        for finding, word in () if self._ask else changes:
            tell(f"{finding.where}: {finding.word} -> {word}")
        tell(f"{path}: fixed {counted(len(changes), 'word')}")

    def _changes(self, findings: list[Finding], encoding: Encoding, kind: str) -> Iterator[_Change]:
        for finding in findings:
            if self._stopped:
                return
            if not finding.place.whole:
                tell(f"{finding.where}: not fixed: {finding.word} is split by markup; correct it by hand")
            elif word := self._choose(finding) if self._ask else finding.advice.suggestions[0]:
                written = word.encode(encoding.codec, "xmlcharrefreplace").decode(encoding.codec)
                if written != word and kind not in _WITH_REFERENCES:
                    tell(f"{finding.where}: not fixed: {word} cannot be written in {encoding.codec}")
                else:
                    yield finding, written

    def _choose(self, finding: Finding) -> str:
        """Ask for the replacement; an empty one leaves the word."""
        choices = {str(key): word for key, word in enumerate(finding.advice.suggestions[:_CHOICES], 1)}
        click.echo(
            f"{headline(finding, sys.stderr, suggest=False)}\n{excerpt(finding, sys.stderr)}", err=True
        )
        if choices:
            click.echo(
                "    " + printable("  ".join(f"{key} {word}" for key, word in choices.items())), err=True
            )
        offer = "a number or y for the first, " if choices else ""
        while True:
            answer = self._read(
                f"Replace? {offer}e to type a word, Enter to skip, q to save and stop: "
            ).lower()
            self._stopped = self._stopped or answer == "q"
            if answer in ("", "n", "q"):
                return ""
            if answer == "e":
                return self._read("Replace with: ")
            if word := choices.get("1" if answer == "y" else answer):
                return word

    def _read(self, prompt: str) -> str:
        click.echo(prompt, nl=False, err=True)
        line = sys.stdin.buffer.readline() if sys.stdin else b""
        if not (line and sys.stdin.isatty()):
            click.echo(err=True)
        if not line:
            self._stopped = True
            tell("No more answers. --fix --yes makes the sure changes without asking.")
            return ""
        try:
            return line.decode(sys.stdin.encoding).strip()
        except UnicodeDecodeError:
            tell(f"That was not {sys.stdin.encoding}; the word stays.")
            return ""


def _changed(text: str, changes: list[_Change]) -> str:
    parts, position = [], 0
    for place, word in sorted((finding.place, word) for finding, word in changes):
        parts += [text[position : place.start], word]
        position = place.end
    return "".join([*parts, text[position:]])


def _encoded(text: str, encoding: Encoding) -> bytes:
    return encoding.mark + text.encode(encoding.codec, "replace")
