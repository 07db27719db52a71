"""Find the lexemes of a word and give their tables."""

from speller.inflection import Form
from speller.model import Model
from speller.tagset import Status


def tables(model: Model, lemma: str, worst: Status) -> list[list[Form]]:
    """Return the forms of each lexeme with this lemma. Homonyms that inflect alike give one table."""
    inflector = model.language.inflector
    found = [forms for lexeme in model.lexemes(lemma) if (forms := inflector.forms(lexeme, worst))]
    distinct: list[list[Form]] = []
    seen: set[tuple[str, str]] = set()
    for forms in sorted(found, key=lambda forms: min(form.status for form in forms)):
        readings = {(form.text, form.tag) for form in forms}
        if not readings <= seen:
            distinct.append(forms)
            seen |= readings
    return distinct


def near_lemmas(model: Model, word: str, limit: int = 5) -> list[str]:
    """Return the lemmas nearest to a word. Diacritics and capitals count for less than other letters."""
    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    fold = model.language.alphabet.fold
    lemmas = list(dict.fromkeys(model.lemmas()))
    folded = fold("\n".join(lemmas).lower()).split("\n")
    near = process.extract(fold(word.lower()), folded, scorer=OSA.distance, score_cutoff=2, limit=50)
    ranked = sorted(
        (distance, OSA.distance(word, lemmas[index]), lemmas[index]) for _, distance, index in near
    )
    return [lemma for _, _, lemma in ranked[:limit]]
