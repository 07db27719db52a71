"""Time a cold `lvspell build hunspell wordlists` beside the reference jar merely generating its forms.

The two run in turn, each as a process of its own. The build starts from an empty cache and writes its files;
the jar, compiled beforehand, loads its lexicon, inflects it and keeps nothing. Needs Linux or macOS.
"""

import os
import platform
import statistics
import subprocess
import sys
import sysconfig
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import click

from benchmarks.jar import generator_command, jar_option

BYTES_PER_RSS_UNIT = 1 if sys.platform == "darwin" else 1024


@dataclass(frozen=True)
class Run:
    """What one process cost. `peak_bytes` is that of its largest single process, should it start others."""

    seconds: float
    cpu_seconds: float
    peak_bytes: int
    output: str


def measure(command: Sequence[str], env: dict[str, str] | None = None) -> Run:
    """Run a command to its end and take its costs from the kernel."""
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as log:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=output, stderr=log, env=env)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        log.seek(0)
        if process.returncode:
            raise click.ClickException(f"{command[0]} failed:\n{log.read()[-2000:].decode(errors='replace')}")
        peak_bytes = usage.ru_maxrss * BYTES_PER_RSS_UNIT
        return Run(seconds, usage.ru_utime + usage.ru_stime, peak_bytes, output.read().decode())


def cold_build() -> Run:
    """Build into a new folder, from an empty cache."""
    lvspell = str(Path(sysconfig.get_path("scripts")) / "lvspell")
    with tempfile.TemporaryDirectory() as cache, tempfile.TemporaryDirectory() as out:
        command = [lvspell, "build", "hunspell", "wordlists", "--out", out]
        return measure(command, os.environ | {"LVSPELL_CACHE_DIR": cache})


def report(name: str, run: Run) -> None:
    click.echo(f"{name:<8} {run.seconds:7.1f} {run.cpu_seconds:7.1f} {run.peak_bytes / 1e6:8.0f}")


@click.command()
@jar_option
@click.option("--runs", type=click.IntRange(min=1), default=1, help="How many times to run each.")
def main(jar: Path | None, runs: int) -> None:
    """Compare the wall time and peak memory of a cold build with the jar's."""
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    click.echo(f"{machine}, Python {platform.python_version()}")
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
