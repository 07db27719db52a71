"""Measure a command, and run the `hunspell` and `aspell` programs as peers. Needs Linux or macOS."""

import os
import platform
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import time
from collections.abc import Container, Sequence
from dataclasses import dataclass
from pathlib import Path

import click

BYTES_PER_RSS_UNIT = 1 if sys.platform == "darwin" else 1024
LVSPELL = str(Path(sysconfig.get_path("scripts")) / "lvspell")
# Debian's hunspell-lv and aspell-lv, without the user's own words.
HUNSPELL = ("hunspell", "-d", "lv_LV", "-i", "utf-8", "-p", os.devnull)
ASPELL = ("aspell", "--lang=lv", "--encoding=utf-8", "--mode=none", f"--home-dir={os.devnull}")


class RunError(click.ClickException):
    """A program is missing, or did not do its job."""

    exit_code = 2


@dataclass(frozen=True)
class Run:
    """What one process cost.

    `peak_bytes` is that of its largest single process, should it start others. Linux starts that count at
    the size of the parent, so for a program smaller than this one use `peak_memory`.
    """

    seconds: float
    cpu_seconds: float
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
        return Run(seconds, usage.ru_utime + usage.ru_stime, peak_bytes, output.read().decode())


def peak_memory(
    command: Sequence[str],
    env: dict[str, str] | None = None,
    *,
    stdin: str = "",
    exit_codes: Container[int] = (0,),
) -> int:
    """Return a command's peak bytes as GNU time sees them, which is too small a parent to add to them."""
    with tempfile.NamedTemporaryFile("r") as report:
        timed = [shutil.which("gtime") or "time", "-f", "%M", "-o", report.name, *command]
        measure(timed, env, stdin=stdin, exit_codes=exit_codes)
        return int(report.read().split()[-1]) * 1024


def pipe_input(words: Sequence[str]) -> str:
    """Write words for the ispell pipe (`-a`), where ^ keeps a line from being read as a command."""
    return "".join(f"^{word}\n" for word in words)


def pipe_suggestions(output: str) -> list[list[str]]:
    """Read the ispell pipe's answer: the suggestions for each input line, none for an accepted word."""
    answers: list[list[str]] = []
    suggestions: list[str] = []
    for line in output.splitlines():
        if not line:
            answers.append(suggestions)
            suggestions = []
        elif line.startswith("& ") and not suggestions:
            suggestions = line.partition(": ")[2].split(", ")
    return answers
