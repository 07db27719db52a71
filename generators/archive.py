"""What the packages for other programs share: a ZIP whose bytes never vary, the licence and the version."""

import re
import zipfile
from collections.abc import Mapping
from contextlib import suppress
from importlib import metadata
from pathlib import Path

from generators import hunspell
from generators.job import Job
from speller.atomic import atomic_writer
from speller.errors import LvspellError

_EARLIEST_ZIP_DATE = (1980, 1, 1, 0, 0, 0)
_UNIX = 3
_READABLE_FILE = 0o100644


def write_zip(path: Path, members: Mapping[str, str]) -> None:
    """Write texts by name, leaving no trace of when or on which system it was done."""
    with atomic_writer(path) as stream, zipfile.ZipFile(stream, "w") as archive:
        for name in sorted(members):
            member = zipfile.ZipInfo(name, _EARLIEST_ZIP_DATE)
            member.create_system, member.external_attr = _UNIX, _READABLE_FILE << 16
            archive.writestr(member, members[name], zipfile.ZIP_DEFLATED)


def common_members(job: Job, base: str) -> dict[str, str]:
    """Return the Hunspell files under the name `base`, with the licence and the credits."""
    files = hunspell.render(job, hunspell.dictionary(job))
    return {
        f"{base}.aff": files.aff,
        f"{base}.dic": files.dic,
        "LICENSE.txt": licence(),
        "README.txt": job.render("credits.txt"),
    }


def licence() -> str:
    """Return the text of LICENSE, which every kind of install keeps with the package's metadata."""
    with suppress(metadata.PackageNotFoundError):
        if text := metadata.distribution("lvspell").read_text("licenses/LICENSE"):
            return text
    raise LvspellError("LICENSE: missing from the installed package; install lvspell again with pip")


def language_tag(job: Job) -> str:
    """Return the locale as these programs spell it: lv-LV."""
    return str(job.language.facts["locale"]).replace("_", "-")


def release(job: Job) -> str:
    """Return the version in numbers alone, as Firefox wants it: 1.2.0 for 1.2.0rc1."""
    return re.split(r"\.?[^\d.]", job.version)[0]
