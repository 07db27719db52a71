"""Inflect a person's full name, its parts agreeing: Jānim Bērziņam, Annai Liepai, but Jānim Liepam."""

import re

from speller.morphology.inflection import Form
from speller.morphology.lexeme import Lexeme
from speller.morphology.tagset import Status
from speller.synthesis import GUESSED, Synthesiser, Table

_NOUN, _PROPER, _SINGULAR, _FIRST_NAME = "noun", "proper", "sg", "first-name"


def name_table(name: str, synthesiser: Synthesiser) -> Table:
    """Return the singular of a name given in the nominative. The first name settles the gender."""
    tagset, pieces = synthesiser.model.language.tagset, re.split(r"([\s-]+)", name)
    columns: list[dict[str, Form]] = []
    gender: list[str] = []
    for word in pieces[::2]:
        lexeme = _lexeme(word, synthesiser)
        forms = (
            synthesiser.table(lexeme._replace(labels=(*gender, _PROPER)), Status.RECOMMENDED)
            if lexeme
            else []
        )
        # The last form of a case is its fullest: Jāni Bērziņš! keeps the surname as it is.
        columns.append(
            {
                tagset.by_category(form.names).get("case", ""): form
                for form in forms
                if _SINGULAR in form.names
            }
        )
        if forms and not gender:
            gender = [each for each in [tagset.by_category(forms[0].names).get("gender")] if each]
    inflecting = [column for column in columns if column]
    if not inflecting:
        return []
    guessed = any(form.lexeme.source == GUESSED for column in inflecting for form in column.values())
    table = []
    for case, form in inflecting[-1].items():
        pieces_in_case = list(pieces)
        pieces_in_case[::2] = [
            column[case].text if case in column else word
            for word, column in zip(pieces[::2], columns, strict=True)
        ]
        whole = form.lexeme._replace(lemma=name, source=GUESSED if guessed else form.lexeme.source)
        table.append(form._replace(text="".join(pieces_in_case), lemma=name, lexeme=whole))
    return table


def _lexeme(word: str, synthesiser: Synthesiser) -> Lexeme | None:
    """Find a part among the names or the nouns (Lācis), or else guess. Initials and fon do not inflect."""
    if not word[:1].isupper() or not word.isalpha() or len(word) < 2:
        return None
    names = synthesiser.model.language.inflector.names
    nouns = [
        each
        for lemma in (word, word.lower())
        for each in synthesiser.reader.lexemes(lemma)
        if _NOUN in names(each)
    ]
    singular = [
        each for each in nouns if "plural-only" not in each.labels and "genitive-only" not in names(each)
    ]
    if not singular:
        return synthesiser.guess(word)
    best = min(singular, key=lambda each: (_FIRST_NAME not in each.labels, each.lemma != word))
    return Lexeme(word, best.paradigm, source=best.source)
