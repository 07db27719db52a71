"""A project's settings, and the checker that they describe."""

from typing import NamedTuple

from dictionaries import LATVIAN
from speller.checking.checker import Checker
from speller.model import Model, Progress, silent


class Settings(NamedTuple):
    """What a project asks of the checker."""

    strict: bool = False

    def checker(self, progress: Progress = silent) -> Checker:
        """Make the checker."""
        return Checker(Model(LATVIAN, progress), strict=self.strict)


def load_settings() -> Settings:
    """Return the settings in force."""
    return Settings()
