"""The targets of `lvspell build`, each a module with a function `build(job)`."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pathlib import Path

    from generators.job import Job

TARGETS = ("hunspell", "wordlists", "libreoffice", "firefox", "chromium", "games")


def build(target: str, job: "Job") -> list["Path"]:
    """Write one target and return its files."""
    written: list[Path] = import_module(f"generators.{target}").build(job)
    return written
