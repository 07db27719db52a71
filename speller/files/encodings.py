"""Turn bytes into text: tell the encoding from what the bytes show, or say that it cannot be told."""

import codecs
import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from speller.errors import DataError

# UTF-32 comes first because its mark begins with that of UTF-16.
_MARKS = {
    "utf-32-le": codecs.BOM_UTF32_LE,
    "utf-32-be": codecs.BOM_UTF32_BE,
    "utf-16-le": codecs.BOM_UTF16_LE,
    "utf-16-be": codecs.BOM_UTF16_BE,
    "utf-8": codecs.BOM_UTF8,
}
_SAMPLE = 8192
_CONTROLS = bytes([*range(8), *range(14, 26), *range(28, 32)])
# Nearly any bytes decode in a Baltic code page, so it is believed only if it yields these.
_EXPECTED = "āčēģīķļņōŗšūžĀČĒĢĪĶĻŅŌŖŠŪŽ„“”‘’‚«»–—…•·€§°±×©®™\u00a0\u00ad"
_EXPECTED_SHARE = 0.75
_BALTIC = ("cp1257", "iso8859-13")
# Python counts these as text encodings, but they are for host names and string literals.
_NOT_FOR_FILES = ("idna", "punycode", "unicode-escape", "raw-unicode-escape")


class EncodingError(DataError):
    """Bytes cannot be read as text. `problem` is the message without the advice."""

    def __init__(self, problem: str, advice: str = "save the file as UTF-8") -> None:
        super().__init__(f"{problem}; {advice}" if advice else problem)
        self.problem = problem


class BinaryError(EncodingError):
    """The bytes are not text in any encoding."""


class Encoding(NamedTuple):
    """A codec, and the byte-order mark that stands before the text."""

    codec: str
    mark: bytes = b""


def decode(raw: bytes, name: str, encoding: str | None = None) -> str:
    """Return the text without its byte-order mark. Line ends and accents stay as they are."""
    return decode_as(raw, name, detect(raw, name, encoding))


def decode_as(raw: bytes, name: str, encoding: Encoding) -> str:
    """Return the text in an encoding that `detect` gave."""
    try:
        return raw[len(encoding.mark) :].decode(encoding.codec)
    except UnicodeError as error:
        raise _invalid(name, encoding.codec, error) from error


def decode_stream(chunks: Iterable[bytes], name: str, encoding: str | None = None) -> Iterator[str]:
    """Decode as the bytes arrive. The first chunk that is not plain ASCII settles the encoding."""
    rest, line, raw, complete = iter(chunks), 1, b"", False
    for chunk in rest:
        raw += chunk
        if len(raw) < _SAMPLE and (b"\n" not in raw or (len(raw) < 4 and not raw.isascii())):
            continue
        if not encoding and raw.isascii() and not _is_binary(raw):
            line += raw.count(b"\n")
            yield raw.decode()
            raw = b""
        # The last bytes alone may be half of a letter in UTF-8, or a whole one in a code page.
        elif raw[-1:].isascii() or not raw[:-3].isascii():
            break
    else:
        complete = True
    codec, mark = detect(raw, name, encoding, line=line, complete=complete)
    decoder = codecs.getincrementaldecoder(codec)()
    try:
        for chunk in chain([raw[len(mark) :]], rest):
            guessed = codec in _BALTIC and not encoding
            text = chunk.decode(_code_page(chunk)) if guessed else decoder.decode(chunk)
            line += text.count("\n")
            yield text
        yield decoder.decode(b"", final=True)
    except UnicodeError as error:
        raise _invalid(name, codec, error, line) from error


def codec_name(label: str) -> str | None:
    """Return Python's name for a text encoding, or None if there is no such."""
    try:
        "a".encode(label)
        name = codecs.lookup(label).name
    except (LookupError, ValueError):
        return None
    return None if name in _NOT_FOR_FILES else name


def detect(
    raw: bytes,
    name: str,
    encoding: str | None = None,
    *,
    declared: str | None = None,
    line: int = 1,
    complete: bool = True,
) -> Encoding:
    """Tell the encoding of bytes that begin at `line` of a file.

    A byte-order mark decides, then the user's `encoding`. What the file has `declared` counts only
    if it is not evidently UTF-8, since editors convert a page and leave its charset as it was.
    """
    for codec, mark in _MARKS.items():
        if raw.startswith(mark):
            return Encoding(codec, mark)
    if encoding:
        return Encoding(_named(encoding, raw, name))
    if wide := _unmarked_utf16(raw):
        return Encoding(wide)
    if _is_binary(raw):
        raise BinaryError(f"{name}: not a text file", "")
    stated = codec_name(declared or "")
    # The declaration was legible as ASCII, so it is wrong if it names an encoding in which it would not be.
    if stated and (stated.startswith(("utf", "ascii")) or "a".encode(stated) != b"a"):
        stated = None
    try:
        codecs.utf_8_decode(raw, "strict", complete)
    except UnicodeDecodeError as error:
        if fallback := stated or _baltic(raw):
            return Encoding(fallback)
        line += raw.count(b"\n", 0, error.start)
        raise EncodingError(
            f"{name}:{line}: cannot tell the encoding: byte 0x{raw[error.start]:02X} is not UTF-8, "
            "and the text does not read as Windows-1257 or ISO 8859-13"
        ) from error
    return Encoding(stated if stated and raw.isascii() else "utf-8")


def _named(label: str, raw: bytes, name: str) -> str:
    codec = codec_name(label)
    if codec is None:
        raise EncodingError(f"{name}: there is no encoding called {label}", "")
    # These three would add a byte-order mark on writing, and the file has none.
    plain = {"utf-8-sig": "utf-8", "utf-16": _unmarked_utf16(raw) or "utf-16-le", "utf-32": "utf-32-le"}
    return plain.get(codec, codec)


def _unmarked_utf16(raw: bytes) -> str | None:
    """Latin text in UTF-16 has 0 or 1 in every other byte: m is 6D 00, and ā is 01 01."""
    sample = raw[:_SAMPLE]
    for codec, high in (("utf-16-le", sample[1::2]), ("utf-16-be", sample[::2])):
        if 0 in high and high.count(0) + high.count(1) > len(high) / 2:
            text = sample[: len(sample) // 2 * 2].decode(codec, "replace")
            if not _is_binary(text.encode()):
                return codec
    return None


def _is_binary(raw: bytes) -> bool:
    sample = raw[:_SAMPLE]
    controls = len(sample) - len(sample.translate(None, _CONTROLS))
    return 0 in sample or controls > 2 + len(sample) / 20 or sample.startswith(b"%PDF-")


def _code_page(raw: bytes) -> str:
    """The two agree on every letter, and differ in where they keep „quotation marks”."""
    iso = re.search(rb"[\xa1\xa5\xb4\xff]", raw) and not re.search(rb"[\x80-\x9f]", raw)
    return "iso8859-13" if iso else "cp1257"


def _baltic(raw: bytes) -> str | None:
    # These pairs are ā, š and their kin in UTF-8: the file is damaged, or mixes two encodings.
    if re.search(rb"[\xc4\xc5][\x80-\xbf]", raw):
        return None
    codec = _code_page(raw)
    high = raw.translate(None, bytes(range(128))).decode(codec, "replace")
    believable = sum(map(high.count, _EXPECTED)) >= _EXPECTED_SHARE * len(high)
    return codec if believable and "\ufffd" not in high else None


def _invalid(name: str, codec: str, error: UnicodeError, line: int = 1) -> EncodingError:
    if isinstance(error, UnicodeDecodeError):
        line += error.object[: error.start].decode(codec, "replace").count("\n")
    return EncodingError(f"{name}:{line}: not valid {codec.upper()}")
