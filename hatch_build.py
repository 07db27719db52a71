"""Put the compiled model into a wheel, so that the first check after installing is as quick as any."""

import os
import sys
from functools import partial
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class ModelHook(BuildHookInterface):
    """Compiles the model outside the source tree, reusing the sound parts of the usual cache."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        """Add the model to the wheel's files. An editable install compiles its own, as its data changes."""
        if version == "editable":
            return
        sys.dont_write_bytecode = True
        sys.path.insert(0, self.root)
        from dictionaries import LATVIAN
        from speller.model import Model
        from speller.model.cache import BUNDLED, Cache, fingerprint
        from speller.model.compiler import PARTS

        self._staging = TemporaryDirectory(prefix="lvspell-model-")
        model, staged = Model(LATVIAN, self.app.display_info), Cache(LATVIAN, self._staging.name)
        folder = fingerprint(LATVIAN)
        for name in PARTS:
            staged.get(name, partial(bytes, model.part(name)))
            # Each file by name, so that one which could not be written fails the build.
            path = os.path.join(self._staging.name, folder, name)
            build_data["force_include"][path] = f"dictionaries/{BUNDLED}/{folder}/{name}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        """Remove the staged copy."""
        if version != "editable":
            self._staging.cleanup()
