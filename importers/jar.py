"""Read the data files of lv.ailab.morphology 2.5.10, which several sources come in."""

import hashlib
import zipfile
from pathlib import Path

from speller.errors import LvspellError

SHA256 = "066d095c0519d798c8830a41ad20f163385bbe13cb7f9bb3abed7a00c1cc83a7"


def open_jar(path: Path) -> zipfile.Path:
    """Return the jar's top folder, once its checksum proves that it is the release we import."""
    digest = hashlib.sha256(path.read_bytes()).hexdigest()
    if digest != SHA256:
        raise LvspellError(f"{path}: not morphology-2.5.10.jar: its SHA-256 is {digest}, not {SHA256}")
    return zipfile.Path(path)
