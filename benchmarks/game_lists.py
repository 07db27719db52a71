"""Compare our five-letter Wordle lists with those of the game Vārdulis, and our tiles with a table of them.

Each word that only Vārdulis has is given the first reason that fits. With pyspellchecker installed, both
answer lists are also measured against its Latvian list, which is from film subtitles and no source of ours.
"""

import gzip
import json
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from importlib import resources, util
from pathlib import Path

import click

from generators.games import wordle
from generators.games.vocabulary import Vocabulary
from lvspell.cli.exporting import make_job
from speller.selection.lookup import verdict_of


@click.command(help=__doc__)
@click.argument("folder", type=click.Path(exists=True, file_okay=False, path_type=Path))
def main(folder: Path) -> None:
    """FOLDER holds vardulis_answers.txt, vardulis_guesses.txt and scrabble_tiles.tsv."""
    try:
        their_answers, their_guesses = (
            set((folder / f"vardulis_{name}.txt").read_text("utf-8").split())
            for name in ("answers", "guesses")
        )
        rows = [line.split("\t") for line in (folder / "scrabble_tiles.tsv").read_text("utf-8").splitlines()]
    except OSError as error:
        raise click.BadParameter(f"{error.filename}: {error.strerror}") from error
    vocabulary = Vocabulary(make_job(tolerant=False, own_words=False))
    files, model = wordle.files(vocabulary), vocabulary.model
    answers, guesses = (set("".join(files[f"{name}.txt"]).split()) for name in ("answers", "guesses"))
    fit = set(vocabulary.fit)

    def why_no_guess(word: str) -> str:
        if verdict_of(model, word.capitalize()) and not verdict_of(model, word):
            return "a name"
        if verdict_of(model, word) in ("tolerated", "suspect"):
            return "regional, obsolete, slang or otherwise only tolerated"
        if verdict_of(model, word) or verdict_of(model, word.upper()):
            return "an abbreviation, or has a foreign letter"
        return "not in the lexicon"

    def why_no_answer(word: str) -> str:
        if word not in guesses:
            return why_no_guess(word)
        if word in fit:
            return "a lemma, but not familiar"
        return (
            "a sensitive word, or a lemma that is only tolerated"
            if model.lexemes(word)
            else "an inflected form"
        )

    _compare("Answers", answers, their_answers, why_no_answer)
    _compare("Guesses", guesses, their_guesses, why_no_guess)
    click.echo(f"Our answers that Vārdulis refuses as guesses: {_sample(answers - their_guesses)}")

    tiles = {row[0].lower(): {"count": int(row[1]), "points": int(row[2])} for row in rows[1:]}
    ours = vocabulary.facts["scrabble"]
    same = tiles.pop("blank")["count"] == ours["blanks"] and tiles == ours["tiles"]
    click.echo(f"Scrabble tiles: {'the same' if same else 'different'}")

    seen = vocabulary.selector.counts("forms").keys()
    click.echo(f"Our answers whose own form our corpora show: {len(answers & seen) / len(answers):.1%}")
    if not util.find_spec("spellchecker"):
        click.echo("Install pyspellchecker to measure against its list.")
        return
    listed = json.loads(
        gzip.decompress((resources.files("spellchecker") / "resources/lv.json.gz").read_bytes())
    )
    commonest = sorted(answers, key=lambda word: (-vocabulary.familiar[word], word))[:200]
    for name, words in ("ours", answers), ("our 200 commonest", commonest), ("Vārdulis", their_answers):
        share = sum(word in listed for word in words) / len(words)
        click.echo(f"Answers among pyspellchecker's {len(listed)} forms, {name}: {share:.1%}")


def _compare(title: str, ours: set[str], theirs: set[str], why: Callable[[str], str]) -> None:
    click.echo(f"{title}: ours {len(ours)}, Vārdulis {len(theirs)}, both {len(ours & theirs)}")
    click.echo(f"  only ours: {_sample(ours - theirs)}")
    for reason, words in sorted(_grouped(theirs - ours, why).items()):
        click.echo(f"  only Vārdulis, {reason}: {_sample(words)}")


def _grouped(words: Iterable[str], why: Callable[[str], str]) -> dict[str, list[str]]:
    groups = defaultdict(list)
    for word in words:
        groups[why(word)].append(word)
    return groups


def _sample(words: Collection[str]) -> str:
    return f"{len(words)} ({', '.join(sorted(words)[:: len(words) // 12 + 1])})"


if __name__ == "__main__":
    main()
