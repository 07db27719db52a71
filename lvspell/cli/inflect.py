"""`lvspell inflect`."""

import click

from lvspell.cli.common import format_option, print_json, progress, read_words, tolerant_option
from lvspell.cli.tables import format_tables
from lvspell.settings import load_settings
from speller.morphology.inflection import Form
from speller.morphology.tagset import Status
from speller.synthesis import Synthesiser
from speller.tagpattern import tag_filter


@click.command("inflect")
@click.argument("words", nargs=-1, required=True, metavar="LEMMA...")
@click.option(
    "--tag",
    metavar="PATTERN",
    help="Only forms whose treebank tag starts so, with . for any letter and * for several: n..sg; "
    "or with these UD features: Case=Gen,Number=Sing.",
)
@click.option("--all", "full", is_flag=True, help="Decline every participle too. JSON always does.")
@click.option("--derivatives", is_flag=True, help="Include regular derivatives: diminutives.")
@tolerant_option
@format_option
def command(
    words: tuple[str, ...], tag: str | None, full: bool, derivatives: bool, tolerant: bool, style: str
) -> None:
    """Show the forms of words. With -, read the words from standard input.

    \b
    Examples:
      lvspell inflect lācis
      lvspell inflect --tag n..pg zvaigzne
    """
    wanted, failed = tag_filter(tag or ""), False
    synthesiser = Synthesiser(load_settings().checker(progress).vocabulary.reader)
    for word in read_words(words):
        found = synthesiser.tables(
            word, Status.TOLERATED if tolerant else Status.RECOMMENDED, derivatives=derivatives
        )
        forms = [form for table in found for form in table if wanted(form.tag, form.features)]
        if not forms:
            failed = True
            why = f"no form has the tag {tag}" if found else _why_missing(synthesiser, word)
            click.echo(f"lvspell: {word}: {why}", err=True)
        if style == "json":
            distinct = {(form.text, form.tag, form.lemma): form for form in reversed(forms)}
            kept = [form for form in forms if distinct[form.text, form.tag, form.lemma] is form]
            print_json({"word": word, "forms": [_record(form) for form in kept]})
        elif tag:
            for text in dict.fromkeys(form.text for form in forms):
                click.echo(text)
        else:
            for table in found:
                click.echo(format_tables(synthesiser.model.language, table, full=full))
    raise SystemExit(int(failed))


def _record(form: Form) -> dict[str, object]:
    return {
        "form": form.text,
        "lemma": form.lemma,
        "tag": form.tag,
        "features": form.features,
        "status": form.status.name.lower(),
        "paradigm": form.lexeme.paradigm,
    }


def _why_missing(synthesiser: Synthesiser, word: str) -> str:
    if tolerated := synthesiser.tables(word, Status.TOLERATED):
        return f"{tolerated[0][0].reason}; --tolerant shows its forms"
    near = synthesiser.near_lemmas(word)
    return "not in the lexicon" + (f"; did you mean {', '.join(near)}?" if near else "")
