"""Measure the exported Hunspell dictionary beside hunspell-lv: loading, checking and suggesting.

Both run in the `hunspell` program, taking turns, and times are CPU seconds. Needs Debian's hunspell and
hunspell-lv, and a dictionary from `lvspell build hunspell`.
"""

import os
import statistics
import zipfile
from collections.abc import Mapping, Sequence
from pathlib import Path

import click

from benchmarks.check_speed import ENVIRONMENT, ONE_WORD, ONE_WORD_REPEATS, read_typos, running_text
from benchmarks.jar import classpath, jar_option
from benchmarks.peers import Run, RunError, describe_machine, measure, pipe_input, pipe_suggestions

OURS, PEER = "lvspell", "hunspell-lv"
_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)


def run_hunspell(dictionary: Path, mode: str, stdin: str) -> Run:
    """Run the program with the dictionary that this .dic file belongs to, and none of the user's words."""
    command = ("hunspell", "-d", str(dictionary.with_suffix("")), "-i", "utf-8", "-p", os.devnull, mode)
    return measure(command, ENVIRONMENT, stdin=stdin)


def report_time(title: str, dictionaries: Mapping[str, Path], text: str, runs: int) -> None:
    """Print each dictionary's median time for a text, loading included."""
    rounds = [
        {name: run_hunspell(path, "-l", text).cpu_seconds for name, path in dictionaries.items()}
        for _ in range(runs)
    ]
    ours, theirs = (statistics.median(each[name] for each in rounds) for name in (OURS, PEER))
    click.echo(f"{title}: {ours:.2f} s against {theirs:.2f} s, {ours / theirs:.2f} times as long")


def report_suggestions(dictionaries: Mapping[str, Path], typos: Sequence[tuple[str, str]]) -> None:
    """Print how often the right word is offered. The settings were tuned on the odd rows alone."""
    click.echo(f"\nSuggesting for {len(typos):,} typos")
    click.echo(
        f"{'':<12} {'first':>7} {'odd rows':>9} {'even rows':>10} {'first five':>11} {'ms a word':>10}"
    )
    for name, path in dictionaries.items():
        run = run_hunspell(path, "-a", pipe_input([wrong for wrong, _ in typos]))
        lists = pipe_suggestions(run.output)
        if len(lists) != len(typos):
            raise RunError(f"{name} gave {len(lists)} answers for {len(typos)} words")
        first, five = (
            [right in offered[:depth] for (_, right), offered in zip(typos, lists, strict=True)]
            for depth in (1, 5)
        )
        click.echo(
            f"{name:<12} {_share(first):>7} {_share(first[::2]):>9} {_share(first[1::2]):>10}"
            f" {_share(five):>11} {run.cpu_seconds / len(typos) * 1e3:10.0f}"
        )


def _share(hits: Sequence[bool]) -> str:
    return f"{statistics.mean(hits):.1%}" if hits else "-"


@click.command()
@click.argument("typos_tsv", type=_FILE)
@click.option("--dic", type=_FILE, default="out/hunspell/lv_LV.dic", show_default=True, help="The export.")
@click.option("--peer", type=_FILE, default="/usr/share/hunspell/lv_LV.dic", show_default=True)
@click.option("--treebank", type=_FILE, help="A copy of the jar's train.txt, to do without Maven.")
@jar_option
@click.option("--runs", type=click.IntRange(min=1), default=3, show_default=True, help="Timed runs of each.")
@click.option("--only", type=click.Choice(["check", "suggest"]), help="Run one half.")
def main(
    *,
    typos_tsv: Path,
    dic: Path,
    peer: Path,
    treebank: Path | None,
    jar: Path | None,
    runs: int,
    only: str | None,
) -> None:
    """Compare the export with hunspell-lv. TYPOS_TSV has a wrong and a right spelling on each line."""
    typos, dictionaries = read_typos(typos_tsv), {OURS: dic, PEER: peer}
    click.echo(f"{describe_machine()}; CPU time, medians of {runs}")
    if only != "suggest":
        source = treebank or zipfile.Path(classpath(jar)[0], "train.txt")
        text, tokens = running_text(source.read_text(encoding="utf-8"))
        report_time("Loading", dictionaries, f"{ONE_WORD}\n", runs * ONE_WORD_REPEATS)
        report_time(f"Checking {tokens:,} tokens", dictionaries, text, runs)
    if only != "check":
        report_suggestions(dictionaries, typos)


if __name__ == "__main__":
    main()
