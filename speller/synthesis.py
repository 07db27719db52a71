"""Find the lexemes of a word and give their tables."""

from functools import cached_property

from speller.checking.casing import spellings
from speller.morphology.inflection import Form
from speller.morphology.tagset import DERIVATIVE, Status
from speller.readings import Reader


class Synthesiser:
    """Inflects words by name."""

    def __init__(self, reader: Reader) -> None:
        self.reader = reader
        self.model = reader.model

    def tables(self, lemma: str, worst: Status, *, derivatives: bool = False) -> list[list[Form]]:
        """Return the forms of each lexeme with this lemma, or else with this form. Equal tables come once."""
        inflect = self.model.language.inflector.forms
        found = [
            [form for form in inflect(lexeme, worst) if derivatives or DERIVATIVE not in form.names]
            for lexeme in self.reader.lexemes(lemma)
        ]
        if not any(found):
            # Some lemmas live in another word's table: lasīšana in that of lasīt.
            hosts = dict.fromkeys(each.lexeme for each in self.reader.readings(lemma) if each.lemma == lemma)
            found = [[form for form in inflect(host, worst) if form.lemma == lemma] for host in hosts]
        if not any(found) and not self.reader.lexemes(lemma):
            read = (each for form in spellings(lemma) for each in self.reader.readings(form))
            lemmas = dict.fromkeys(
                each.lemma for each in read if each.status <= worst and each.lemma != lemma
            )
            found = [table for each in lemmas for table in self.tables(each, worst, derivatives=derivatives)]
        distinct: list[list[Form]] = []
        seen: set[tuple[str, str]] = set()
        for forms in sorted(filter(None, found), key=lambda forms: min(form.status for form in forms)):
            readings = {(form.text, form.tag) for form in forms}
            if not readings <= seen:
                distinct.append(forms)
                seen |= readings
        return distinct

    def near_lemmas(self, word: str, limit: int = 5) -> list[str]:
        """Return the lemmas nearest to a word. Diacritics and capitals count for less than other letters."""
        from rapidfuzz import process
        from rapidfuzz.distance import OSA

        lemmas, folded = self._lemmas
        key = self.model.alphabet.fold(word.lower())
        near = process.extract(key, folded, scorer=OSA.distance, score_cutoff=2, limit=50)
        ranked = sorted(
            (distance, OSA.distance(word, lemmas[index]), lemmas[index]) for _, distance, index in near
        )
        return [lemma for _, _, lemma in ranked[:limit]]

    @cached_property
    def _lemmas(self) -> tuple[list[str], list[str]]:
        lemmas = list(dict.fromkeys(self.model.lemmas()))
        return lemmas, self.model.alphabet.fold("\n".join(lemmas).lower()).split("\n")
