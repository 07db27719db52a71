"""The importer's command line."""

from pathlib import Path

import click

from dictionaries import LATVIAN
from importers.frequencies import write_frequencies
from importers.jar import open_jar
from importers.output import Source
from importers.tezaurs import read_names, read_tezaurs
from speller.errors import LvspellError
from speller.model import Model
from speller.morphology.language import Language

_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)


@click.command()
@click.argument("jar", type=_FILE)
def main(jar: Path) -> None:
    """Rewrite the imported parts of the lexicon from JAR, morphology-2.5.10.jar."""
    try:
        files, language = open_jar(jar), Language(LATVIAN)
        tezaurs, names = Source(language, "tezaurs"), Source(language, "names")
        tezaurs.add(read_tezaurs(files))
        names.add(read_names(files, "Lexicon_firstnames.xml"), "first-names")
        names.add(read_names(files, "Lexicon_vietas.xml"), "places")
        for source in (tezaurs, names):
            source.write()
            count = sum(map(len, source.files.values()))
            click.echo(f"{source.name}: {count} lexemes, {len(source.unplaced)} left out", err=True)
        write_frequencies(Model(LATVIAN), files)
    except LvspellError as error:
        raise click.ClickException(str(error)) from error


if __name__ == "__main__":
    main()
