"""Measure a command, alone or in turns with its peers. Needs Linux or macOS, and GNU time for memory."""

import os
import platform
import shutil
import statistics
import subprocess
import sys
import sysconfig
import tempfile
import time
from collections.abc import Container, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import click

BYTES_PER_RSS_UNIT = 1 if sys.platform == "darwin" else 1024
LVSPELL = str(Path(sysconfig.get_path("scripts")) / "lvspell")
GNU_TIME = "gtime" if sys.platform == "darwin" else "time"
# A command that takes longer than this evens out the noise by itself, and is repeated less often.
SECONDS_A_RUN = 6


class RunError(click.ClickException):
    """A program is missing, or did not do its job."""

    exit_code = 2


@dataclass(frozen=True)
class Run:
    """What one process cost.

    `peak_bytes` is that of its largest single process, should it start others. Linux starts that count at
    the size of the parent, so for a program smaller than this one use a `Job`.
    """

    seconds: float
    peak_bytes: int
    output: str


def describe_machine() -> str:
    """Name what the figures were taken on."""
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    return f"{machine}, Python {platform.python_version()}"


def measure(
    command: Sequence[str],
    env: dict[str, str] | None = None,
    *,
    stdin: str = "",
    exit_codes: Container[int] = (0,),
) -> Run:
    """Run a command to its end and take its costs from the kernel."""
    if shutil.which(command[0]) is None:
        raise RunError(f"{command[0]} is not installed")
    with (
        tempfile.TemporaryFile() as source,
        tempfile.TemporaryFile() as output,
        tempfile.TemporaryFile() as log,
    ):
        source.write(stdin.encode())
        source.seek(0)
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=source, stdout=output, stderr=log, env=env)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        log.seek(0)
        errors = log.read()[-2000:].decode(errors="replace")
        # Python exits with 1 when it crashes, as a checker does when it has findings.
        if process.returncode not in exit_codes or (process.returncode and "Traceback" in errors):
            raise RunError(f"{' '.join(command)} failed:\n{errors}")
        peak_bytes = usage.ru_maxrss * BYTES_PER_RSS_UNIT
        return Run(seconds, peak_bytes, output.read().decode())


@dataclass(frozen=True)
class Job:
    """A command with its input. `weigh` is for its memory, and adds about a millisecond to its time."""

    command: Sequence[str]
    stdin: str = ""
    exit_codes: Container[int] = (0,)
    weigh: bool = True

    def run(self) -> Run:
        """Run it once, under GNU time, which is too small a parent to add to its peak bytes."""
        if not self.weigh:
            return measure(self.command, stdin=self.stdin, exit_codes=self.exit_codes)
        with tempfile.NamedTemporaryFile("r") as report:
            timed = [GNU_TIME, "-f", "%M", "-o", report.name, *self.command]
            run = measure(timed, stdin=self.stdin, exit_codes=self.exit_codes)
            return replace(run, peak_bytes=int(report.read().split()[-1]) * 1024)


@dataclass(frozen=True)
class Timing:
    """The runs of one job."""

    runs: list[Run]

    @property
    def seconds(self) -> float:
        """The median time."""
        return statistics.median(run.seconds for run in self.runs)

    @property
    def peak_bytes(self) -> int:
        """The most memory that any run took."""
        return max(run.peak_bytes for run in self.runs)

    @property
    def output(self) -> str:
        """What the first run printed."""
        return self.runs[0].output


def take_turns(jobs: Sequence[Job], runs: int) -> list[Timing]:
    """Run the jobs in rounds, so that a change in load falls on all alike. A slow one leaves early."""
    timings = [Timing([]) for _ in jobs]
    for _ in range(runs):
        for job, timing in zip(jobs, timings, strict=True):
            if sum(run.seconds for run in timing.runs) < runs * SECONDS_A_RUN:
                run = job.run()
                timing.runs.append(replace(run, output="") if timing.runs else run)
    return timings
