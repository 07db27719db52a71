"""Time checking and suggesting beside the `hunspell` and `aspell` programs, and score the suggestions.

Every figure is for a whole command that reads standard input. Each program runs once unmeasured, which warms
lvspell's cache and the system's; then they take turns, so that a change in load falls on all alike.
Needs GNU time and Debian's hunspell, hunspell-lv, aspell and aspell-lv.
"""

import json
import os
import statistics
import zipfile
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import click

from benchmarks.jar import classpath, jar_option
from benchmarks.peers import (
    ASPELL,
    HUNSPELL,
    LVSPELL,
    Run,
    RunError,
    describe_machine,
    measure,
    peak_memory,
    pipe_input,
    pipe_suggestions,
)

ONE_WORD = "valoda"
# A run of some milliseconds is noisy and cheap, so it is repeated more.
ONE_WORD_REPEATS = 5
# Hunspell writes in the locale's encoding, whatever it reads.
ENVIRONMENT = os.environ | {"LC_ALL": "C.UTF-8"}


@dataclass(frozen=True)
class Program:
    """How to ask one checker for its unknown words, and for suggestions."""

    name: str
    check: Sequence[str]
    suggest: Sequence[str]
    write_words: Callable[[Sequence[str]], str] = pipe_input
    read_suggestions: Callable[[str], list[list[str]]] = pipe_suggestions
    exit_codes: tuple[int, ...] = (0,)


PROGRAMS = (
    Program(
        "lvspell",
        check=(LVSPELL, "check", "--format", "words", "-"),
        suggest=(LVSPELL, "suggest", "--format", "json", "-"),
        write_words=lambda words: "".join(f"{word}\n" for word in words),
        read_suggestions=lambda output: [json.loads(line)["suggestions"] for line in output.splitlines()],
        exit_codes=(0, 1),
    ),
    Program("hunspell", check=(*HUNSPELL, "-l"), suggest=(*HUNSPELL, "-a")),
    Program("aspell", check=(*ASPELL, "list"), suggest=(*ASPELL, "-a")),
)


@dataclass(frozen=True)
class Job:
    """A program's command, with its input."""

    program: Program
    command: Sequence[str]
    stdin: str

    def run(self) -> Run:
        """Run it once."""
        return measure(self.command, ENVIRONMENT, stdin=self.stdin, exit_codes=self.program.exit_codes)

    def peak_megabytes(self) -> float:
        """Run it once, for its memory."""
        return (
            peak_memory(self.command, ENVIRONMENT, stdin=self.stdin, exit_codes=self.program.exit_codes) / 1e6
        )


def running_text(treebank: str) -> tuple[str, int]:
    """Turn the treebank's rows into text, a sentence a line, and count the tokens."""
    pieces: list[str] = []
    tokens, gap = 0, ""
    for row in treebank.splitlines():
        if "\t" in row:
            pieces += gap, row.partition("\t")[0]
            tokens, gap = tokens + 1, " "
        elif row == "<g />":
            gap = ""
        elif row == "</s>":
            pieces.append("\n")
            gap = ""
    return "".join(pieces), tokens


def read_typos(path: Path) -> list[tuple[str, str]]:
    """Return the wrong and the right spelling of each row."""
    typos = []
    for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
        wrong, _, rest = line.partition("\t")
        if not (wrong and rest):
            raise RunError(f"{path}:{number}: expected a wrong and a right spelling, separated by a tab")
        typos.append((wrong, rest.partition("\t")[0]))
    if not typos:
        raise RunError(f"{path} is empty")
    return typos


def median_seconds(jobs: Sequence[Job], runs: int) -> dict[str, float]:
    """Run the jobs in turn, and return each program's median time."""
    rounds = [[job.run().seconds for job in jobs] for _ in range(runs)]
    return {job.program.name: statistics.median(each[i] for each in rounds) for i, job in enumerate(jobs)}


def compare(seconds: Mapping[str, float], job: str) -> None:
    """Say how lvspell's time stands to each peer's."""
    ours = seconds.get("lvspell")
    for name, theirs in seconds.items():
        if ours and name != "lvspell":
            click.echo(f"{job}: {ours / theirs:.2f} of {name}'s time, or {theirs / ours:.2f} times as fast")


def report_checking(programs: Sequence[Program], jar: Path, runs: int) -> None:
    """Time the treebank's text and one word."""
    text, tokens = running_text(zipfile.Path(jar, "train.txt").read_text(encoding="utf-8"))
    jobs = [Job(program, program.check, text) for program in programs]
    reported = [len(set(job.run().output.splitlines())) for job in jobs]
    whole = median_seconds(jobs, runs)
    single = median_seconds([Job(p, p.check, f"{ONE_WORD}\n") for p in programs], runs * ONE_WORD_REPEATS)
    click.echo(f"\nChecking {tokens:,} tokens")
    click.echo(f"{'':<8} {'text s':>8} {'peak MB':>8} {'distinct reported':>18} {'one word ms':>12}")
    for job, count in zip(jobs, reported, strict=True):
        name = job.program.name
        click.echo(
            f"{name:<8} {whole[name]:8.2f} {job.peak_megabytes():8.0f} {count:18,} {single[name] * 1e3:12.1f}"
        )
    compare(whole, "The text")
    compare(single, "One word")


def report_suggesting(programs: Sequence[Program], typos: Sequence[tuple[str, str]], runs: int) -> None:
    """Time and score suggestions. Start-up is counted, and a typo left without suggestions is a miss."""
    words = [wrong for wrong, _ in typos]
    jobs = [Job(program, program.suggest, program.write_words(words)) for program in programs]
    answers = [job.program.read_suggestions(job.run().output) for job in jobs]
    seconds = median_seconds(jobs, runs)
    click.echo(f"\nSuggesting for {len(typos):,} typos")
    click.echo(f"{'':<8} {'ms a word':>10} {'first':>7} {'first five':>11}")
    for program, lists in zip(programs, answers, strict=True):
        if len(lists) != len(typos):
            raise RunError(f"{program.name} gave {len(lists)} answers for {len(typos)} words")
        first, five = (
            statistics.mean(
                right in offered[:depth] for (_, right), offered in zip(typos, lists, strict=True)
            )
            for depth in (1, 5)
        )
        click.echo(
            f"{program.name:<8} {seconds[program.name] / len(typos) * 1e3:10.2f} {first:7.1%} {five:11.1%}"
        )
    compare(seconds, "Suggestions")


@click.command()
@click.argument("typos_tsv", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@jar_option
@click.option("--runs", type=click.IntRange(min=1), default=3, show_default=True, help="Timed runs of each.")
@click.option("--only", type=click.Choice(["check", "suggest"]), help="Run one half.")
@click.option(
    "--program",
    "names",
    type=click.Choice([program.name for program in PROGRAMS]),
    multiple=True,
    help="Run only this program; may be repeated.",
)
def main(typos_tsv: Path, jar: Path | None, runs: int, only: str | None, names: tuple[str, ...]) -> None:
    """Compare lvspell with hunspell and aspell. TYPOS_TSV has a wrong and a right spelling on each line."""
    typos = read_typos(typos_tsv)
    programs = [program for program in PROGRAMS if not names or program.name in names]
    click.echo(f"{describe_machine()}; medians of {runs}")
    if only != "suggest":
        report_checking(programs, classpath(jar)[0], runs)
    if only != "check":
        report_suggesting(programs, typos, runs)


if __name__ == "__main__":
    main()
