"""Choose the lexicon line for a new word, and put it in a user's file without losing what is there."""

import codecs
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from lvspell.ownwords import FORMAT_LINE, lexicon_lines
from speller.atomic import write_atomically
from speller.checking.verdicts import LONGEST_WORD
from speller.datafile import read_text
from speller.errors import InflectionError, LvspellError
from speller.guessing import Guesser
from speller.morphology.lexeme import Lexeme
from speller.morphology.lexicon import Line
from speller.near_lemmas import near_lemmas
from speller.readings import Reader

_HEADER = f"{FORMAT_LINE}\n# One word a line: its dictionary form, its paradigm, then any labels.\n"
_WORD = re.compile(r"[^\W_]+(?:[-'.][^\W_]+)*\.?")
_UTF_16 = {codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}


def choose_lexeme(reader: Reader, word: str, like: str | None) -> Lexeme:
    """Return the lexeme of a word that inflects like another, or else the likeliest one."""
    if len(word) > LONGEST_WORD:
        raise LvspellError(f"{word[:20]}...: longer than the limit of {LONGEST_WORD} letters")
    if not _WORD.fullmatch(word):
        raise LvspellError(f"{word!r}: not one word; it may hold letters and digits, joined by - . or '")
    guesser = Guesser(reader.model)
    if like is None and not reader.lexemes(word):
        if guesses := guesser.guesses(word):
            return guesses[0].lexeme
        raise LvspellError(f"{word}: no known word ends so; if it does not inflect, add it --like kino")
    like, faults = word if like is None else like, []
    for model in _models(reader, guesser, like):
        try:
            return guesser.like(word, model)
        except InflectionError as error:
            faults.append(error)
    raise LvspellError(f"{word}: cannot inflect like {like}: {faults[0]}")


def _models(reader: Reader, guesser: Guesser, name: str) -> list[Lexeme]:
    """Return what a name stands for, the best first: puika is a paradigm, and a regional word of another."""
    language = reader.model.language
    found = reader.lexemes(name)
    if name in language.inflector.grammar.paradigms and all(each.paradigm != name for each in found):
        found.append(Lexeme(name, name))
    if found:
        return sorted(
            found, key=lambda each: (each.paradigm != name, language.tagset.worst(each.labels).status)
        )
    lemmas = list(dict.fromkeys(form.lemma for form in reader.readings(name)))
    # lasīšana has no line of its own: it is among the forms of lasīt.
    if name in lemmas and (guesses := guesser.guesses(name)):
        return [guesses[0].lexeme]
    near = ", ".join(lemmas or near_lemmas(reader.model, name))
    hint = f"; did you mean {near}?" if near else ""
    raise LvspellError(f"--like {name}: neither a paradigm nor the dictionary form of a known word{hint}")


def add_lexeme(path: str, lexeme: Lexeme) -> tuple[bool, list[Line]]:
    """Append a lexeme unless it is there. Return whether it is new, and the lemma's other lines."""
    with _locked(os.path.dirname(os.path.realpath(path))):
        exists = os.path.exists(path)
        lines = [line for line in lexicon_lines(path) if line.lexeme.lemma == lexeme.lemma] if exists else []
        others = [line for line in lines if str(line.lexeme) != str(lexeme)]
        if others == lines:
            write_atomically(path, _extended(path, f"{lexeme}\n") if exists else f"{_HEADER}{lexeme}\n")
        return others == lines, others


def _extended(path: str, line: str) -> bytes:
    """Return the file with one more line, in its own line ends and, if that is Unicode, its encoding."""
    raw = Path(path).read_bytes()
    encoding = _UTF_16.get(raw[:2], "utf-8")
    try:
        text = raw.decode(encoding)
    except UnicodeDecodeError:
        # A code page may lack the new word's letters.
        text = read_text(path).replace("\n", "\r\n" if b"\r\n" in raw else "\n")
    if not text.strip("\ufeff \t\r\n"):
        line = _HEADER + line
    if text.strip("\ufeff") and not text.endswith(("\n", "\r")):
        line = "\n" + line
    return (text + line.replace("\n", "\r\n" if "\r\n" in text else "\n")).encode(encoding)


@contextmanager
def _locked(folder: str) -> Iterator[None]:
    """Hold other runs off. The file itself is replaced, so it cannot carry the lock; a kill releases it."""
    os.makedirs(folder, exist_ok=True)
    if sys.platform == "win32":
        import msvcrt

        with open(os.path.join(folder, ".lvspell.lock"), "ab") as stream:
            msvcrt.locking(stream.fileno(), msvcrt.LK_LOCK, 1)
            yield
    else:
        import fcntl

        descriptor = os.open(folder, os.O_RDONLY)
        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX)
            yield
        finally:
            os.close(descriptor)
