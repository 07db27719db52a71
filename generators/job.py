"""What every generator is given: the words to export, where to, and the text templates."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from speller.model import Progress, silent
from speller.morphology.language import Language
from speller.morphology.lexicon import Entry
from speller.morphology.tagset import Status


@dataclass
class Job:
    """One run of `lvspell build`."""

    language: Language
    version: str
    out: Path = Path("out")
    tolerant: bool = False
    progress: Progress = silent

    @property
    def worst(self) -> Status:
        """The worst status that a form may have and still be exported."""
        return Status.TOLERATED if self.tolerant else Status.RECOMMENDED

    @cached_property
    def entries(self) -> list[Entry]:
        """The lexemes to export, with their stems."""
        self.progress("Reading the lexicon")
        return self.language.entries

    def render(self, template: str, **values: object) -> str:
        """Fill one of the files in `templates/`. In XML the values are escaped."""
        import jinja2

        environment = jinja2.Environment(
            loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"),
            autoescape=jinja2.select_autoescape(["xml.j2", "xcu.j2"]),
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            keep_trailing_newline=True,
        )
        return environment.get_template(f"{template}.j2").render(
            language=self.language.facts, version=self.version, tolerant=self.tolerant, **values
        )
