"""Write a file so that a kill or a full disk leaves the old one or the new one, whole."""

import os
import re
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import BinaryIO

from speller.errors import LvspellError

StrPath = str | os.PathLike[str]
_ABANDONED_AFTER = 3600


@contextmanager
def atomic_writer(path: StrPath) -> Iterator[BinaryIO]:
    """Yield a stream whose content replaces `path` when the block ends without an error."""
    # A symbolic link stays a link: the file behind it is the one replaced.
    target = os.path.realpath(path)
    folder, name = os.path.split(target)
    temporary = os.path.join(folder, f".{name}.{os.urandom(6).hex()}.tmp")
    try:
        os.makedirs(folder, exist_ok=True)
        with open(temporary, "xb") as stream:
            with suppress(FileNotFoundError):
                os.chmod(temporary, os.stat(target).st_mode & 0o7777)
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        os.replace(temporary, target)
        _remove_abandoned(folder, name)
    except OSError as error:
        raise LvspellError(f"{os.fspath(path)}: cannot write: {error.strerror or error}") from error
    finally:
        with suppress(OSError):
            os.remove(temporary)


def _remove_abandoned(folder: str, name: str) -> None:
    """Clear away what a killed run left of this file. A run that is still writing keeps its own fresh."""
    with suppress(OSError):
        for entry in os.scandir(folder):
            ours = re.fullmatch(rf"\.{re.escape(name)}\.[0-9a-f]{{12}}\.tmp", entry.name)
            if ours and entry.stat().st_mtime < time.time() - _ABANDONED_AFTER:
                os.remove(entry.path)


def write_atomically(path: StrPath, content: bytes | str) -> None:
    """Replace `path` with `content`; text is written as UTF-8."""
    with atomic_writer(path) as stream:
        stream.write(content.encode() if isinstance(content, str) else content)
