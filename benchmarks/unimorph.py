"""Score `lvspell inflect` against Wiktionary's tables, as UniMorph gives them.

Only noun rows and indicative verb rows count. A row's slot is filled if any lexeme spelt like its lemma has a
form there, and agrees if Wiktionary's form is among them. Rows whose slot we leave empty are counted apart:
Wiktionary's templates give plurals to mass nouns, and list definite and negated forms as lemmas.

The totals come without and with the tolerated forms, since Wiktionary has darīsit for darīsiet.
"""

import json
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TypedDict

from benchmarks.bench import Bench
from benchmarks.evaluation import UNIMORPH
from benchmarks.peers import LVSPELL, Job
from benchmarks.results import Cell, Figure, Result, Table, Target, share
from generators.folder import lines

CASES = {"NOM": "Nom", "GEN": "Gen", "DAT": "Dat", "ACC": "Acc", "LOC": "Loc", "VOC": "Voc"}
# The instrumental has no forms of its own: ar lāci, ar lāčiem.
INSTRUMENTAL = {"SG": "Acc", "PL": "Dat"}
NUMBERS = {"SG": {"Sing", "Coll"}, "PL": {"Plur", "Ptan"}}
TENSES = {"PRS": "Pres", "PST": "Past", "FUT": "Fut"}
AGREES, DIFFERS, EMPTY, UNKNOWN = ("agrees", "differs", "empty slot", "unknown lemma")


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


RECOMMENDED, TOLERATED, GUESSED = "recommended forms", "with tolerated forms", "recommended, with guesses"
SELECTIONS: dict[str, Callable[[Form], bool]] = {
    RECOMMENDED: lambda form: form["status"] == "recommended" and not form["guessed"],
    TOLERATED: lambda form: not form["guessed"],
    GUESSED: lambda form: form["status"] == "recommended",
}


def inflect(lemmas: Iterable[str]) -> dict[str, list[Form]]:
    """Ask the installed command for each lemma's table, tolerated forms included."""
    command = (LVSPELL, "inflect", "-", "--tolerant", "--format", "json")
    output = Job(command, lines(lemmas), exit_codes=(0, 1)).run().output  # 1: some lemmas are unknown
    return {table["word"]: table["forms"] for table in map(json.loads, output.splitlines())}


def judge(row: Row, table: list[Form]) -> tuple[str, list[str]]:
    """Return the row's outcome, and our forms in its slot."""
    slot = [form for form in table if row.is_slot_of(form)]
    # A negated form must not make a slot look filled, unless the lemma is itself negative.
    slot = [form for form in slot if form["features"].get("Polarity") != "Neg" or row.lemma.startswith("ne")]
    ours = sorted({form["form"] for form in slot})
    if not ours:
        return EMPTY if table else UNKNOWN, ours
    return AGREES if row.form in ours else DIFFERS, ours


def agreement(outcomes: Counter[str]) -> Figure:
    """Return the share of the filled slots that hold Wiktionary's form."""
    return share(outcomes[AGREES], outcomes[AGREES] + outcomes[DIFFERS])


def measure(bench: Bench) -> Result:
    """Judge every row against each selection of our forms."""
    rows = [Row(lemma, form, tuple(tags.split(";"))) for lemma, form, tags in UNIMORPH.read(bench.data)]
    rows = [row for row in rows if row.tags[0] == "N" or (row.tags[0] == "V" and "IND" in row.tags)]
    tables = inflect(sorted({row.lemma for row in rows}))
    totals: dict[str, list[Cell]] = {}
    listings: dict[str, list[str]] = {}
    targets = []
    for title, is_selected in SELECTIONS.items():
        counts: dict[str, Counter[str]] = {"N": Counter(), "V": Counter()}
        for row in rows:
            outcome, ours = judge(row, list(filter(is_selected, tables[row.lemma])))
            counts[row.tags[0]][outcome] += 1
            if outcome != AGREES:
                line = "\t".join([row.lemma, ";".join(row.tags), row.form, " ".join(ours)])
                listings.setdefault(f"{title}, {outcome}: lemma, slot, their form, ours", []).append(line)
        both = counts["N"] + counts["V"]
        totals[title] = [*map(agreement, (*counts.values(), both)), both[EMPTY], both[UNKNOWN]]
        if title != GUESSED:
            targets.append(
                Target(f"forms: agreement with Wiktionary, {title}", agreement(both), "at least", 0.99)
            )
    columns = ("nouns", "verbs", "all", "slot left empty", "lemma unknown")
    return Result([Table("", columns, totals, f"{len(rows):,} rows.")], targets, listings)
