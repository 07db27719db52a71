"""Keep compiled parts of the model between runs, so that nothing stale or damaged is ever read.

A part's folder is named by a fingerprint of the data and of the code that compiles it, and the
file ends in its own checksum. A part that is missing or fails the checksum is compiled again.
"""

import os
import sys
import zlib
from collections.abc import Callable
from contextlib import suppress

from speller.errors import LvspellError

FORMAT_VERSION = 1
# A wheel carries its model in a folder of this name beside the language's.
BUNDLED = "compiled"
_KEPT_MODELS = 3


def cache_folder() -> str:
    """Return `LVSPELL_CACHE_DIR`, or else the platform's place for caches."""
    if chosen := os.environ.get("LVSPELL_CACHE_DIR"):
        return chosen
    fallback = "~/Library/Caches" if sys.platform == "darwin" else "~/.cache"
    root = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or os.path.expanduser(fallback)
    return os.path.join(root, "lvspell")


def fingerprint(folder: str) -> str:
    """Sum up a language's data and the code that compiles it by content; file times prove nothing."""
    here = os.path.dirname(__file__)
    engine = os.path.dirname(here)
    paths = [os.path.join(engine, "alphabet.py"), os.path.join(engine, "datafile.py")]
    for root in (folder, here, os.path.join(engine, "morphology")):
        for parent, folders, files in os.walk(root):
            folders[:] = sorted(name for name in folders if name != "__pycache__")
            paths += [
                os.path.join(parent, name)
                for name in sorted(files)
                if name.endswith((".txt", ".toml", ".py"))
            ]
    checksum = size = 0
    for path in paths:
        with open(path, "rb") as stream:
            content = stream.read()
        checksum = zlib.crc32(content, zlib.crc32(os.fsencode(os.path.basename(path)), checksum))
        size += len(content)
    return f"model-{FORMAT_VERSION}-{checksum:08x}-{size:x}"


class Cache:
    """The compiled parts of one state of one language's data."""

    def __init__(self, folder: str, root: str | None = None) -> None:
        self._folder = folder
        self._name = fingerprint(folder)
        self._root = root or cache_folder()

    def get(self, part: str, compile_part: Callable[[], bytes]) -> memoryview:
        """Return a part, compiling and storing it if no sound copy is kept."""
        for root in (os.path.join(os.path.dirname(self._folder), BUNDLED), self._root):
            with suppress(OSError), open(os.path.join(root, self._name, part), "rb") as stream:
                stored = memoryview(stream.read())
                if stored[-4:] == self._seal(part, stored[:-4]):
                    return stored[:-4]
        content = compile_part()
        # Data that changed meanwhile may have gone into the part, which then belongs to neither state.
        if fingerprint(self._folder) == self._name:
            self._store(part, content)
        return memoryview(content)

    def _seal(self, part: str, content: bytes | memoryview) -> bytes:
        return zlib.crc32(content, zlib.crc32(f"{self._name}/{part}".encode())).to_bytes(4, "little")

    def _store(self, part: str, content: bytes) -> None:
        import shutil

        from speller.atomic import write_atomically

        # Without a writable cache the answer is the same, only slower next time.
        with suppress(LvspellError, OSError):
            write_atomically(os.path.join(self._root, self._name, part), content + self._seal(part, content))
            models = [each for each in os.scandir(self._root) if _is_model(each.name)]
            for old in sorted(models, key=lambda each: -each.stat().st_mtime)[_KEPT_MODELS:]:
                shutil.rmtree(old.path)


def _is_model(name: str) -> bool:
    import re

    return bool(re.fullmatch(r"model-\d+-[0-9a-f]{8}-[0-9a-f]+", name))
