"""False alarms and hidden slips beside hunspell-lv: `python -m benchmarks.false_alarms TREEBANK_TSV`.

The words are the treebank's alphabetic tokens whose tag does not begin with x, y or z. Each is also
given one slip of each kind, at a seeded place. A slip that the checker accepts is let through.
"""

import random
import tempfile
from collections import Counter
from collections.abc import Callable
from functools import cache
from pathlib import Path

import click

from dictionaries import LATVIAN
from generators import hunspell as export
from generators.job import Job
from importers.suspects import slips
from lvspell import __version__
from speller.checking.checker import Checker
from speller.model import Model

Accepts = Callable[[str], bool]


def _hunspell(dic: Path) -> Accepts:
    from hunspell import Hunspell

    accepts: Accepts = Hunspell(dic.stem, hunspell_data_dir=str(dic.parent)).spell
    return accepts


def _made_slips(words: list[str], model: Model) -> dict[str, list[str]]:
    chance = random.Random(1)
    made: dict[str, list[str]] = {}
    for word in words:
        by_kind: dict[str, list[str]] = {}
        for kind, slip in list(slips(word, model.alphabet.fold(word)))[:-1]:
            if slip != word and len(slip) > 1:
                by_kind.setdefault(kind, []).append(slip)
        for kind, found in by_kind.items():
            made.setdefault(kind, []).append(chance.choice(found))
    return made


@click.command()
@click.argument("path", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--peer", type=click.Path(exists=True, path_type=Path), default="/usr/share/hunspell/lv_LV.dic")
@click.option("--show", default=0, help="List this many of the commonest false alarms and hidden slips.")
def main(path: Path, peer: Path, show: int) -> None:
    """Print, for each checker, the share of words flagged wrongly and of slips let through."""
    rows = [line.split("\t") for line in path.read_text(encoding="utf-8").splitlines()]
    tokens = [
        (row[0], row[1]) for row in rows if len(row) > 2 and row[0].isalpha() and row[1][0] not in "xyz"
    ]
    groups = {
        "common words": [word for word, tag in tokens if not tag.startswith("np")],
        "names": [word for word, tag in tokens if tag.startswith("np")],
    }
    model = Model(LATVIAN)
    made = _made_slips([word for word, _ in tokens], model)
    made["all slips"] = [slip for found in made.values() for slip in found]
    checker = Checker(model)
    with tempfile.TemporaryDirectory() as folder:
        ours = export.build(Job(model.language, __version__, Path(folder)))[1]
        peers = {"hunspell-lv": _hunspell(peer), "export": _hunspell(ours)}
    # A word on its own is judged as if it opened a sentence, which is the harder case for a name.
    peers["lvspell check"] = cache(lambda word: not any(checker.scan(word)))

    click.echo(f"{'':28}" + "".join(f"{name:>15}" for name in peers))
    for sets, verb, wanted in ((groups, "flagged", False), (made, "let through", True)):
        for title, words in sets.items():
            wrong = [Counter(word for word in words if accepts(word) == wanted) for accepts in peers.values()]
            click.echo(
                f"{title + ' ' + verb:28}" + "".join(f"{each.total() / len(words):15.2%}" for each in wrong)
            )
            for name, each in list(zip(peers, wrong, strict=True))[1:] if show else ():
                only_ours = [
                    (word, n) for word, n in each.most_common() if not wanted or word not in wrong[0]
                ]
                click.echo(f"  {name}: " + " ".join(f"{word}:{count}" for word, count in only_ours[:show]))


if __name__ == "__main__":
    main()
