"""Word sets for games. Each game is a module here, with a recipe `files(vocabulary, ...)`."""

from collections.abc import Callable
from pathlib import Path

from generators.games import anagram, android, crossword, diceware, scrabble, spelling_bee, wordle
from generators.games.folder import Files, write
from generators.games.vocabulary import Vocabulary
from generators.job import Job
from speller.collector import without_collection

GAMES: dict[str, Callable[..., Files]] = {
    "wordle": wordle.files,
    "scrabble": scrabble.files,
    "spelling-bee": spelling_bee.files,
    "crossword": crossword.files,
    "anagram": anagram.files,
    "diceware": diceware.files,
    "android": android.files,
}


def build(job: Job) -> list[Path]:
    """Write `games/`, a folder for each game with its default options."""
    vocabulary = Vocabulary(job, job.language.accepted_entries)
    written = []
    with without_collection():
        for name, recipe in GAMES.items():
            job.progress(f"Choosing the words for {name}")
            written += write(job.out / "games" / name, recipe(vocabulary))
    return written
