"""Accuracy and speed of `lvspell analyze`: `python -m benchmarks.analysis TREEBANK_TSV`.

Accuracy is on the treebank's words: its alphabetic tokens whose tag does not begin with x, y or z.
Speed is that of the whole command with JSON on the training part's tokens, beside the jar.
"""

import json
import subprocess
import sys
import sysconfig
import time
import zipfile
from collections import Counter
from pathlib import Path

import click

from benchmarks.jar import classpath, generator_command, jar_option
from dictionaries import LATVIAN
from importers.treebank import read_tokens
from speller.morphology.language import Language

_ANALYZE = [str(Path(sysconfig.get_path("scripts"), "lvspell")), "analyze", "--format", "json", "-"]


def _seconds(command: list[str], words: list[str]) -> float:
    start = time.perf_counter()
    subprocess.run(
        command,
        input="\n".join(words).encode(),
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        check=True,
    )
    return time.perf_counter() - start


@click.command()
@click.argument("path", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--speed/--no-speed", default=True, help="Time the command beside the jar.")
@click.option("--show", default=0, help="List this many of the commonest misses of each kind.")
@jar_option
def main(path: Path, speed: bool, show: int, jar: Path | None) -> None:
    """Print the shares of words with the right lemma and tag, then the speeds."""
    rows = [line.split("\t") for line in path.read_text(encoding="utf-8").splitlines()]
    rows = [row for row in rows if len(row) > 2 and row[0].isalpha() and row[1][0] not in "xyz"]
    text = "\n".join(row[0] for row in rows)
    output = subprocess.run(
        _ANALYZE, input=text, stdout=subprocess.PIPE, stderr=sys.stderr, encoding="utf-8", check=True
    ).stdout
    slot = Language(LATVIAN).tagset.inflectional
    misses: dict[str, Counter[str]] = {}
    candidates = 0
    for (form, tag, lemma), line in zip(rows, output.splitlines(), strict=True):
        found = [(each["lemma"], each["tag"]) for each in json.loads(line)["analyses"]]
        candidates += len(found)
        for title, right in (
            ("right lemma among the candidates", lemma in dict(found)),
            (
                "right lemma and inflectional positions",
                (lemma, slot(tag)) in [(a, slot(b)) for a, b in found],
            ),
            ("right lemma and whole tag", (lemma, tag) in found),
            ("right lemma first", found[0][0] == lemma),
        ):
            misses.setdefault(title, Counter()).update(
                [] if right else [f"{form}/{lemma}/{tag}>{found[0][0]}"]
            )
    for title, missed in misses.items():
        click.echo(f"{title:42}{1 - missed.total() / len(rows):.2%}")
        if show:
            click.echo("  " + " ".join(f"{key}:{count}" for key, count in missed.most_common(show)))
    click.echo(f"{'candidates a word':42}{candidates / len(rows):.2f}")
    if speed:
        words = [token.form for token in read_tokens(zipfile.Path(classpath(jar)[0]))]
        with generator_command("analyze", jar) as command:
            for name, each in (("lvspell", _ANALYZE), ("the jar", command)):
                click.echo(f"{name:42}{len(words) / _seconds(each, words):,.0f} words/s")


if __name__ == "__main__":
    main()
