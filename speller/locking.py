"""Let one run at a time work in a folder."""

import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress

from speller.atomic import StrPath


@contextmanager
def locked(folder: StrPath) -> Iterator[None]:
    """Wait for other runs, and hold them off. A kill releases the lock.

    Files are replaced whole, so none of them can carry it. Where no lock can be had, as on some network
    drives, the work goes ahead: a folder that cannot be written to is for the writer to report.
    """
    with ExitStack() as stack:
        with suppress(OSError):
            os.makedirs(folder, exist_ok=True)
            if sys.platform == "win32":
                import msvcrt

                stream = stack.enter_context(open(os.path.join(folder, ".lvspell.lock"), "ab"))
                msvcrt.locking(stream.fileno(), msvcrt.LK_LOCK, 1)
            else:
                import fcntl

                descriptor = os.open(folder, os.O_RDONLY)
                stack.callback(os.close, descriptor)
                fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield
