"""Word sets for games. Each game is a module here, with a recipe `files(vocabulary, ...)`."""

from collections.abc import Callable

from generators.folder import Files
from generators.games import anagram, android, crossword, diceware, scrabble, spelling_bee, wordle
from generators.games.vocabulary import Vocabulary
from generators.job import Job

GAMES: dict[str, Callable[..., Files]] = {
    "wordle": wordle.files,
    "scrabble": scrabble.files,
    "spelling-bee": spelling_bee.files,
    "crossword": crossword.files,
    "anagram": anagram.files,
    "diceware": diceware.files,
    "android": android.files,
}


def files(job: Job) -> Files:
    """Make a folder for each game, with its default options."""
    vocabulary = Vocabulary(job, job.language.accepted_entries)
    job.progress("Choosing the words for the games")
    return {
        f"{game}/{name}": content
        for game, recipe in GAMES.items()
        for name, content in recipe(vocabulary).items()
    }
