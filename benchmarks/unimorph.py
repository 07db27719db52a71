"""Score `lvspell inflect` against Wiktionary's tables, as UniMorph gives them.

Only noun rows and indicative verb rows count. A row's slot is filled if any lexeme spelt like its lemma has a
form there, and agrees if Wiktionary's form is among them. Rows whose slot we leave empty are counted apart:
Wiktionary's templates give plurals to mass nouns, and list definite and negated forms as lemmas.

The totals come twice, without and with the tolerated forms, since Wiktionary has darīsit for darīsiet.
"""

import json
import subprocess
import sysconfig
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TypedDict

import click

CASES = {"NOM": "Nom", "GEN": "Gen", "DAT": "Dat", "ACC": "Acc", "LOC": "Loc", "VOC": "Voc"}
# The instrumental has no forms of its own: ar lāci, ar lāčiem.
INSTRUMENTAL = {"SG": "Acc", "PL": "Dat"}
NUMBERS = {"SG": {"Sing", "Coll"}, "PL": {"Plur", "Ptan"}}
TENSES = {"PRS": "Pres", "PST": "Past", "FUT": "Fut"}
AGREES, DIFFERS, EMPTY, UNKNOWN = OUTCOMES = ("agrees", "differs", "empty slot", "unknown lemma")


class Form(TypedDict):
    """A form as `lvspell inflect --format json` prints it."""

    form: str
    lemma: str
    tag: str
    status: str
    guessed: bool
    features: dict[str, str]


@dataclass(frozen=True)
class Row:
    """A line of the UniMorph file."""

    lemma: str
    form: str
    tags: tuple[str, ...]

    def is_slot_of(self, form: Form) -> bool:
        """Tell whether one of our forms stands in this row's slot."""
        features = form["features"]
        if form["lemma"] != self.lemma:  # a verbal noun or an adverb in another word's table
            return False
        number = "SG" if "SG" in self.tags else "PL"
        same_number = features.get("Number") in NUMBERS[number]
        if self.tags[0] == "N":
            cases = CASES | {"INST": INSTRUMENTAL[number]}
            same_case = features.get("Case") in [cases[tag] for tag in self.tags if tag in cases]
            return form["tag"].startswith("n") and same_number and same_case
        return (
            features.get("Mood") == "Ind"
            and features.get("Person") in self.tags
            and features.get("Tense") in [TENSES[tag] for tag in self.tags if tag in TENSES]
            and (same_number or "3" in self.tags)  # the third person has one form for both numbers
        )


def read_rows(path: Path) -> Iterator[Row]:
    """Yield the noun and indicative verb rows."""
    for number, line in enumerate(path.read_text("utf-8").splitlines(), start=1):
        match line.split("\t"):
            case [lemma, form, tags]:
                row = Row(lemma, form, tuple(tags.split(";")))
                if row.tags[0] == "N" or (row.tags[0] == "V" and "IND" in row.tags):
                    yield row
            case [""]:
                pass
            case _:
                raise click.UsageError(
                    f"{path}:{number}: expected a lemma, a form and tags, separated by tabs"
                )


def inflect(lemmas: Iterable[str]) -> dict[str, list[Form]]:
    """Ask the installed command for each lemma's table, tolerated forms included."""
    lvspell = Path(sysconfig.get_path("scripts")) / "lvspell"
    result = subprocess.run(
        [lvspell, "inflect", "-", "--tolerant", "--format", "json"],
        input="".join(f"{lemma}\n" for lemma in lemmas),
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    if result.returncode not in (0, 1) or not result.stdout:  # 1 only says that some lemmas are unknown
        raise click.ClickException(f"lvspell inflect failed:\n{result.stderr}")
    return {table["word"]: table["forms"] for table in map(json.loads, result.stdout.splitlines())}


def judge(row: Row, table: list[Form]) -> tuple[str, list[str]]:
    """Return the row's outcome, and our forms in its slot."""
    slot = [form for form in table if row.is_slot_of(form)]
    # A negated form must not make a slot look filled, unless the lemma is itself negative.
    slot = [form for form in slot if form["features"].get("Polarity") != "Neg" or row.lemma.startswith("ne")]
    ours = sorted({form["form"] for form in slot})
    if not ours:
        return EMPTY if table else UNKNOWN, ours
    return AGREES if row.form in ours else DIFFERS, ours


def print_totals(title: str, outcomes: list[tuple[Row, str]]) -> None:
    click.echo(f"\n{title:<16}" + "".join(f"{heading:>15}" for heading in (*OUTCOMES, "agreement")))
    for name, classes in (("nouns", "N"), ("verbs", "V"), ("all", "NV")):
        count = Counter(outcome for row, outcome in outcomes if row.tags[0] in classes)
        filled = count[AGREES] + count[DIFFERS]
        share = f"{count[AGREES] / filled:.2%}" if filled else "-"
        click.echo(f"{name:<16}" + "".join(f"{count[outcome]:>15}" for outcome in OUTCOMES) + f"{share:>15}")


@click.command()
@click.argument("path", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option(
    "--unfilled", is_flag=True, help="Also list the rows whose slot is empty or whose lemma is unknown."
)
def main(path: Path, unfilled: bool) -> None:
    """List the rows of the UniMorph file PATH where lvspell has another form, then the totals."""
    rows = list(read_rows(path))
    if not rows:
        raise click.UsageError(f"{path} has no noun or indicative verb rows")
    tables = inflect(sorted({row.lemma for row in rows}))
    recommended, tolerant, guessing = [], [], []
    for row in rows:
        guessing.append(
            (row, judge(row, [form for form in tables[row.lemma] if form["status"] == "recommended"])[0])
        )
        table = [form for form in tables[row.lemma] if not form["guessed"]]
        outcome, ours = judge(row, [form for form in table if form["status"] == "recommended"])
        lenient, all_ours = judge(row, table)
        recommended.append((row, outcome))
        tolerant.append((row, lenient))
        if DIFFERS in (outcome, lenient) or (unfilled and outcome != AGREES):
            kind = "tolerated" if lenient == AGREES else lenient
            click.echo("\t".join([kind, row.lemma, ";".join(row.tags), row.form, " ".join(ours or all_ours)]))
    print_totals("recommended", recommended)
    print_totals("with tolerated", tolerant)
    print_totals("with guesses", guessing)


if __name__ == "__main__":
    main()
