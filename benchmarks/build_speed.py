"""Time a cold `lvspell build hunspell wordlists` beside the reference jar merely generating its forms.

The two run in turn, each as a process of its own. The build starts from an empty cache and writes its files;
the jar, compiled beforehand, loads its lexicon, inflects it and keeps nothing. Needs Linux or macOS.
"""

import os
import statistics
import tempfile
from pathlib import Path

import click

from benchmarks.jar import generator_command, jar_option
from benchmarks.peers import LVSPELL, Run, describe_machine, measure


def cold_build() -> Run:
    """Build into a new folder, from an empty cache."""
    with tempfile.TemporaryDirectory() as cache, tempfile.TemporaryDirectory() as out:
        command = [LVSPELL, "build", "hunspell", "wordlists", "--out", out]
        return measure(command, os.environ | {"LVSPELL_CACHE_DIR": cache})


def report(name: str, run: Run) -> None:
    click.echo(f"{name:<8} {run.seconds:7.1f} {run.cpu_seconds:7.1f} {run.peak_bytes / 1e6:8.0f}")


@click.command()
@jar_option
@click.option("--runs", type=click.IntRange(min=1), default=1, help="How many times to run each.")
def main(jar: Path | None, runs: int) -> None:
    """Compare the wall time and peak memory of a cold build with the jar's."""
    click.echo(describe_machine())
    click.echo(f"{'':<8} {'wall s':>7} {'CPU s':>7} {'peak MB':>8}")
    ratios = []
    with generator_command("count", jar) as command:
        for _ in range(runs):
            report("lvspell", ours := cold_build())
            report("jar", theirs := measure(command))
            ratios.append(theirs.seconds / ours.seconds)
    click.echo(f"The jar generated {int(theirs.output):,} tagged forms.")
    click.echo(f"The build is {statistics.median(ratios):.2f} times as fast (median of {runs}).")


if __name__ == "__main__":
    main()
