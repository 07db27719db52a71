"""The importer's command line."""

from pathlib import Path

import click

from dictionaries import LATVIAN
from importers.frequencies import web_frequencies, write_frequencies
from importers.hunspell_lv import read_hunspell_lv
from importers.jar import open_jar
from importers.onomastica import read_onomastica
from importers.output import Source
from importers.placing import Known
from importers.suspects import write_suspects
from importers.tezaurs import read_names, read_tezaurs
from importers.treebank import read_tokens, read_treebank
from speller.errors import LvspellError
from speller.model import Model
from speller.morphology.language import Language
from speller.morphology.tagset import UNVERIFIED

_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)


@click.command()
@click.argument("jar", type=_FILE)
@click.argument("dic", type=_FILE)
def main(jar: Path, dic: Path) -> None:
    """Rewrite the imported lexicon, the frequencies and the suspect forms.

    JAR is morphology-2.5.10.jar, and DIC is lv_LV.dic of hunspell-lv 1.4.0, beside its .aff.
    """
    try:
        _import(jar, dic)
    except LvspellError as error:
        raise click.ClickException(str(error)) from error


def _import(jar: Path, dic: Path) -> None:
    files, language = open_jar(jar), Language(LATVIAN)
    tezaurs, names, hunspell, treebank, onomastica = (
        Source(language, name) for name in ("tezaurs", "names", "hunspell-lv", "treebank", "onomastica")
    )
    tezaurs.add(read_tezaurs(files))
    names.add(read_names(files, "Lexicon_firstnames.xml"), "first-names")
    names.add(read_names(files, "Lexicon_vietas.xml"), "places")
    _write(tezaurs)
    _write(names)

    # Each further source adds only what those before it lack.
    known = Known(Model(LATVIAN))
    web = web_frequencies(known.model)
    hunspell.add(read_hunspell_lv(dic, known, hunspell.report, web))
    known = known.plus(hunspell.lexemes())
    treebank.add(read_treebank(read_tokens(files), known, treebank.report))
    known = known.plus(treebank.lexemes())
    for lexeme in read_onomastica(files, known, web):
        onomastica.add([lexeme], "unverified" if UNVERIFIED in lexeme.labels else "attested")
    for source in (hunspell, treebank, onomastica):
        _write(source)

    write_frequencies(Model(LATVIAN), files)
    click.echo(f"{write_suspects(Model(LATVIAN))} suspect forms", err=True)


def _write(source: Source) -> None:
    source.write()
    click.echo(f"{source.name}: {len(source.lexemes())} lexemes, {len(source.unplaced)} left out", err=True)


if __name__ == "__main__":
    main()
