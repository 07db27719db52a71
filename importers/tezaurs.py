"""Turn the jar's lexicons into lexemes: Tēzaurs, the first names and the places.

Only facts are taken: lemma, inflection class, stems, labels and single irregular forms.
`tezaurs.toml` says how the source's names map to ours.
"""

import json
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple
from xml.etree import ElementTree as ET

from speller.files.datafile import read_toml
from speller.morphology.lexeme import Irregular, Lexeme

_MAP = read_toml(Path(__file__).with_suffix(".toml"))
_NOT_LATVIAN = ("foreign", "residual", "punct")
_ODD_WORDS = "Lexicon_minicore.xml"
_UNINFLECTED = ("abbr", "prep", "noun-0")
_SINGLE_FORM = "hardcoded"
_INNER_PATTERN = "Šablons salikteņa vairākpunktu locīšanai"
_GENDERLESS = ("kino", "augstpapēžu")
# These have all their forms in the grammar; the source spells them out one by one.
_COMPLETE = {*_MAP["by-ending"]["pron"].values(), "būt", "iet", "neizdevies"}
_PRONOUN_ONLY = {"pronoun", "3rd", *_MAP["labels"]["Vietniekvārda tips"].values()}
_NUMBER_CLASS = {"plural-only", "singular-only"}


class Record(NamedTuple):
    """A lexeme as the source gives it."""

    lemma: str
    paradigm: str
    stems: tuple[str, ...]
    attributes: dict[str, list[str]]


def read_tezaurs(jar: zipfile.Path) -> Iterator[Lexeme]:
    """Yield the Latvian lexemes of Tēzaurs."""
    by_id: dict[int, list[Record]] = {}
    for line in (jar / "tezaurs_lexemes.json").read_text(encoding="utf-8").splitlines():
        row = json.loads(line)
        attributes = {name: _values(value) for name, value in row.get("attributes", {}).items()}
        stems = tuple(row.get(f"stem{number}", "").strip() for number in (1, 2, 3))
        by_id.setdefault(row["lexeme_id"], []).append(
            Record(row["lemma"], row["paradigm_name"], stems, attributes)
        )
    government = _government(jar)
    for records in by_id.values():
        singles = [record for record in records if record.paradigm == _SINGLE_FORM]
        # Lines of one lexeme differ in a label, or give parallel stems: skrien and skrej.
        variants: dict[tuple[str, ...], list[Record]] = {}
        for record in records:
            if record.paradigm not in (_SINGLE_FORM, *_NOT_LATVIAN):
                variants.setdefault((record.paradigm, *record.stems), []).append(record)
        for variant in variants.values():
            lexeme = _with_single_forms(_lexeme(variant), singles)
            if lexeme.paradigm == "no":
                lexeme = lexeme.amended(government.get(lexeme.lemma, ["with-genitive"]))
            yield lexeme
    # The jar keeps some everyday abbreviations, prepositions and names apart from Tēzaurs.
    known = {(each[0].lemma, each[0].paradigm) for each in by_id.values()}
    for record in _xml_records(jar, _ODD_WORDS):
        if record.paradigm in _UNINFLECTED and (record.lemma, record.paradigm) not in known:
            yield _lexeme([record]).amended(government.get(record.lemma, ()))


def read_names(jar: zipfile.Path, file: str) -> Iterator[Lexeme]:
    """Yield the lexemes of one of the jar's XML lists of names."""
    for record in _xml_records(jar, file):
        if record.paradigm.startswith("noun"):
            yield _lexeme([record])


def _xml_records(jar: zipfile.Path, file: str) -> Iterator[Record]:
    classes = ET.fromstring((jar / "Lexicon_v2.xml").read_bytes()).iter("Paradigm")
    names = {each.get("ID"): each.get("Name", "") for each in classes}
    for paradigm in ET.fromstring((jar / file).read_bytes()).iter("Paradigm"):
        for node in paradigm.iter("Lexeme"):
            attributes = {key.replace("_", " "): [value] for child in node for key, value in child.items()}
            stem, name = node.get("Stem1", ""), names[paradigm.get("ID")]
            lemma = (
                stem if name in _UNINFLECTED and file == _ODD_WORDS else attributes.get("Pamatforma", [""])[0]
            )
            if lemma:
                yield Record(lemma, name, (stem, "", ""), attributes)


def _government(jar: zipfile.Path) -> dict[str, list[str]]:
    """Find the case that each preposition takes in the singular, or that it follows its noun."""
    found: dict[str, list[str]] = {}
    for record in _xml_records(jar, _ODD_WORDS):
        if record.paradigm == "prep" and record.attributes.get("Skaitlis") == ["Vienskaitlis"]:
            follows = record.attributes["Novietojums"] == ["Postpozitīvs"]
            label = "postposition" if follows else _MAP["government"][record.attributes["Rekcija"][0]]
            found.setdefault(record.lemma, []).append(label)
    return found


def _values(value: Any) -> list[str]:
    return [str(each) for each in value] if isinstance(value, list) else str(value).split("|")


def _labels(records: list[Record]) -> list[str]:
    found = (
        label
        for attribute, names in _MAP["labels"].items()
        for value, label in names.items()
        if any(value in record.attributes.get(attribute, ()) for record in records)
    )
    return list(dict.fromkeys(found))


def _paradigm(record: Record) -> str:
    for table, text in (("by-ending", record.lemma), ("by-past-stem", record.stems[2])):
        for ending, paradigm in _MAP[table].get(record.paradigm, {}).items():
            if text.endswith(ending):
                return str(paradigm)
    return str(_MAP["paradigms"][record.paradigm])


def _lexeme(records: list[Record]) -> Lexeme:
    record = records[0]
    paradigm, labels = _paradigm(record), _labels(records)
    is_noun = record.paradigm.startswith("noun")
    if record.paradigm == "pron":
        labels = [label for label in labels if label not in ("pronoun", "3rd", *_NUMBER_CLASS)]
    elif "pronoun" not in labels:
        labels = [label for label in labels if label not in _PRONOUN_ONLY]
    if labels.count("main") and not {"modal", "phasal", "semblative", "copula", "auxiliary", "to-be"} & {
        *labels
    }:
        labels.remove("main")
    if is_noun and record.lemma[0].isupper() and "proper" not in labels:
        labels.insert(0, "proper")
    gender = _MAP["features"]["Dzimte"].get(record.attributes.get("Dzimte", [""])[0])
    if gender and (paradigm in _GENDERLESS or (gender == "masc" and paradigm in ("sirds", "valsts"))):
        labels.append(gender)
    if paradigm == "galvenais" and not record.attributes.keys().isdisjoint(
        ("Dzimte", "Konversija", "Vārdšķira")
    ):
        labels.append("masc")
    if "proper" in labels and record.attributes.get("Leksēmas pamatformas īpatnības") == ["Daudzskaitlis"]:
        labels += [] if "plural-only" in labels else ["plural-only"]
    if record.paradigm.startswith("verb") and record.attributes.get("Noliegums") == ["Jā"]:
        labels.append("negative")
    elif record.attributes.get("Noliegums") == ["Jā"] and (record.paradigm == "pron" or "pronoun" in labels):
        labels.append("negative-pronoun")
    stems = zip(("present", "past"), record.stems[1:], strict=True) if paradigm in ("nest", "nesties") else ()
    return Lexeme(
        record.lemma, paradigm, tuple(labels), tuple((name, stem.lower()) for name, stem in stems if stem)
    )


def _with_single_forms(lexeme: Lexeme, singles: list[Record]) -> Lexeme:
    patterns = [each.attributes[_INNER_PATTERN][0] for each in singles if _INNER_PATTERN in each.attributes]
    first = patterns[0].strip('"').partition("[")[0] if patterns else ""
    if first in _MAP["inner"]:
        lexeme = lexeme._replace(inner=f"{first}:{_MAP['inner'][first]}")
        singles = [each for each in singles if each.attributes["Locījums"] == ["Vokatīvs"]]
        singles = [each for each in singles if "Papildforma" in each.attributes]
    if lexeme.paradigm in _COMPLETE:
        return lexeme
    irregulars = []
    for single in singles:
        names = tuple(
            name
            for attribute, values in _MAP["features"].items()
            if (name := values.get(single.attributes.get(attribute, [""])[0]))
            and (attribute not in ("Persona", "Noliegums") or "Izteiksme" in single.attributes)
            and (attribute != "Dzimte" or not lexeme.inner)
        )
        usage = [
            label
            for label in _labels([single])
            if label in _MAP["form-labels"] and label not in lexeme.labels
        ]
        label = _MAP["form-labels"][usage[0]] if usage else ""
        irregulars.append(Irregular(names, "Papildforma" not in single.attributes, single.stems[0], label))
    return lexeme._replace(irregulars=tuple(sorted(set(irregulars))))
