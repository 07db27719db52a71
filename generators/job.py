"""What every generator is given: the words to export, where to, and the text templates."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from speller.model import Progress, silent
from speller.morphology.grammar import Shape, Slot
from speller.morphology.inflection import Block, Cell
from speller.morphology.language import Language
from speller.morphology.lexeme import Lexeme
from speller.morphology.lexicon import Entry
from speller.morphology.tagset import Status


@dataclass
class Job:
    """One run of `lvspell build`. A user may add `own` lexemes and `accepted` single spellings."""

    language: Language
    version: str
    out: Path = Path("out")
    tolerant: bool = False
    progress: Progress = silent
    own: Sequence[Entry] = ()
    accepted: Sequence[str] = ()

    @property
    def worst(self) -> Status:
        """The worst status that a form may have and still be exported."""
        return Status.TOLERATED if self.tolerant else Status.RECOMMENDED

    @cached_property
    def entries(self) -> list[Entry]:
        """The lexemes to export, with their stems."""
        self.progress("Reading the lexicon")
        # An accepted spelling is a word of one form, about whose grammar nothing is known.
        bare = Block([Cell(0, Slot((), Shape()), (), Status.RECOMMENDED)])
        accepted = [Entry(Lexeme(word, ""), [(word, bare)]) for word in self.accepted]
        return [*self.language.accepted_entries, *self.own, *accepted]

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
