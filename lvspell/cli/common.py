"""What the commands share: words from arguments or standard input, progress and JSON Lines."""

import sys
import unicodedata
from collections.abc import Iterable, Iterator

import click

from speller.errors import LvspellError

format_option = click.option(
    "--format", "style", type=click.Choice(["text", "json"]), default="text", help="json prints JSON Lines."
)
tolerant_option = click.option(
    "--tolerant", is_flag=True, help="Include tolerated forms: darīsit, and regional or obsolete words."
)


def read_words(arguments: Iterable[str]) -> Iterator[str]:
    """Yield the words given; `-` stands for the lines of standard input."""
    for argument in arguments:
        for word in _standard_input() if argument == "-" else [argument]:
            if word := word.strip("\ufeff").strip():
                yield unicodedata.normalize("NFC", word)


def _standard_input() -> Iterator[str]:
    for number, line in enumerate(sys.stdin.buffer, 1):
        try:
            yield line.decode()
        except UnicodeDecodeError as error:
            raise LvspellError(f"standard input:{number}: not UTF-8") from error


def progress(message: str) -> None:
    """Say on standard error what a long job is doing."""
    click.echo(message, err=True)


def print_json(record: object) -> None:
    """Print one line of JSON Lines."""
    import json

    sys.stdout.write(json.dumps(record, ensure_ascii=False) + "\n")
