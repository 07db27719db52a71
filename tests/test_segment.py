"""Morphemes, syllables and line breaks. The expected splits are model-labelled, from school grammar."""

import json
import shutil
from pathlib import Path

import pytest

from dictionaries import LATVIAN
from importers.roots import Word, write_roots
from speller.alphabet import Alphabet
from speller.errors import DataError
from speller.model import Model
from speller.morphology.language import Language
from speller.readings import Reader
from speller.segmentation import Segmenter
from speller.segmentation.search import Search

MARKS = {"prefix": "{}+", "root": "({})", "suffix": "-{}", "link": "<{}>", "ending": "[{}]"}


def marked(morphemes):
    return "".join(MARKS[each.kind].format(each.text) for each in morphemes)


def unmarked(text):
    return "".join(filter(str.isalpha, text))


@pytest.fixture(scope="module")
def segmenter(isolated_home):
    return Segmenter(Reader(Model(LATVIAN)))


@pytest.mark.parametrize(
    "expected",
    [
        "(gald)[s]",
        "(skol)-o-tāj[a]",
        "ne+uz+(man)-īg[s]",
        "pa+(egl)[e]",
        "(mež)(sarg)[s]",
        "(saul)<es>(puķ)[e]",
        "(ģe)<o>(grāf)-ij[a]",
        "iz+(las)-ī[t]",
        "(lab)[i]",
        # A changed consonant stays in the root.
        "(lāč)[a]",
        "(gulbj)[iem]",
        "(roc)-iņ[a]",
        "(brāl)-īš[a]",
        # Verbs lose and gain suffixes from form to form.
        "(las)[ām]",
        "(las)-ī-j[u]",
        "jā+(las)[a]",
        "(ved)-ī-š[u]",
        "(ve)-šan[a]",
        "(nāk)-us[i]",
        "(ņem)-dam[s]",
        "ne+iz+(las)-ī-t[ajiem]",
        "vis+(gudr)-āk[ajam]",
        "no+(do)[t]",
        "(SKOL)-O-TĀJ[AM]",
    ],
)
def test_morphemes(segmenter, expected):
    assert marked(segmenter.segment(unmarked(expected)).morphemes) == expected


@pytest.mark.parametrize("expected", ["(žumbr)-īg-āk[ajiem]", "pār+(žumbr)-ē[t]", "(žumbr)-niek[iem]"])
def test_an_unknown_root_is_proposed(segmenter, expected):
    morphemes = segmenter.segment(unmarked(expected)).morphemes
    assert marked(morphemes) == expected
    assert [each.text for each in morphemes if each.guessed] == ["žumbr"]


@pytest.mark.parametrize(
    ("syllables", "breaks"),
    [
        ("lai-va", "lai-va"),
        ("lap-sa", "lap-sa"),
        ("māk-sla", "māk-sla"),
        ("da-dzis", "da-dzis"),
        ("o-la", "ola"),
        ("ra-di-o", "ra-dio"),
        ("aiz-auss", "aiz-auss"),
        ("sa-skriet", "sa-skriet"),
        ("priekš-auts", "priekš-auts"),
        ("ne-iz-la-sīt", "ne-iz-la-sīt"),
        ("mež-ā-be-le", "mež-ābe-le"),
        ("logs", "logs"),
    ],
)
def test_syllables_and_line_breaks(segmenter, syllables, breaks):
    found = segmenter.segment(unmarked(syllables))
    assert "-".join(found.syllables) == syllables
    assert found.hyphenated() == breaks


@pytest.mark.parametrize(
    "word",
    [
        *(
            "",
            "-",
            "s",
            "20.",
            "e-pasts",
            "-ne-",
            "İstanbula",
            "STRAẞE",
            "два слова",
            "a\0b",
            "\udc80a",
            "x²",
        ),
        *("nav", "esmu", "vecāsmātes", "ANO", "GmbH", "a\u0304bols"),
        pytest.param("pa" * 40 + "rakstīt", id="forty prefixes"),
        pytest.param("ne" * 2_000_000, id="4 MB"),
    ],
)
def test_the_pieces_join_to_the_word(segmenter, word):
    found = segmenter.segment(word)
    assert "".join(each.text for each in found.morphemes) == word
    assert "".join(found.syllables) == word
    assert all(each.text for each in found.morphemes)


@pytest.mark.parametrize("lemma", ["iet", "būt", "mazgāties", "likt", "suns", "es", "zaļš", "vecāmāte"])
def test_every_form_has_a_root_and_joins(segmenter, lemma):
    model = Model(LATVIAN)
    for form in {each.text for each in model.language.inflector.forms(model.lexemes(lemma)[0])}:
        morphemes = segmenter.segment(form).morphemes
        assert "".join(each.text for each in morphemes) == form
        assert "root" in [each.kind for each in morphemes], form


@pytest.fixture
def invented(tmp_path):
    """Make the search of a language that has the prefix ko-, the suffix -mi and the root tal."""

    def make(rules, affixes="prefix 1 ko\nsuffix 1 mi\nroot 1 tal\n"):
        shutil.copy(Path(LATVIAN, "morphemes", "options.toml"), tmp_path)
        (tmp_path / "affixes.txt").write_text(affixes, encoding="utf-8")
        (tmp_path / "rules.txt").write_text(rules, encoding="utf-8")
        return Search(str(tmp_path), Alphabet("aiklmotu", "aiou"))

    return make


@pytest.mark.parametrize(
    ("rules", "names", "expected"),
    [
        ("allow * *", [], "ko+(tal)-mi"),
        ("forbid root>l suffix=mi\nallow * *", [], "ko+(talmi)"),
        ("allow * *\nforbid root>l suffix=mi", [], "ko+(tal)-mi"),
        ("forbid * prefix if verb\nallow * *", ["verb"], "(kotal)-mi"),
        ("forbid * prefix if verb\nallow * *", ["noun"], "ko+(tal)-mi"),
        ("allow * prefix 50\nallow * *", [], "(kotal)-mi"),
    ],
)
def test_the_first_matching_rule_decides(invented, rules, names, expected):
    search = invented(f"forbid root root\nforbid suffix root\n{rules}")
    assert marked(search.split("kotalmiu", ["u"], names).morphemes) == expected


def test_what_no_rule_allows_is_forbidden(invented):
    assert invented("allow start root").split("talu", ["u"], []) is None


@pytest.mark.parametrize(
    ("rules", "affixes", "message"),
    [
        ("\npermit * *", "", "rules.txt:2: expected allow or forbid"),
        ("allow stem *", "", "rules.txt:1: cannot read 'stem'"),
        ("allow * * if", "", "rules.txt:1: cannot read 'if'"),
        ("", "infix 1 a", "affixes.txt:1: unknown kind 'infix'"),
        ("", "suffix mi ku", "affixes.txt:1: expected a number"),
    ],
)
def test_faults_in_the_data_are_placed(invented, rules, affixes, message):
    with pytest.raises(DataError, match=message):
        invented(rules, affixes)


def test_derivatives_and_compounds_are_not_listed_as_roots(small):
    stems = ["mež", "sarg", "mežain", "mežsarg", "pamež"]
    write_roots([Word(stem, (), "noun", False, True) for stem in stems], Language(str(small)))
    lines = (small / "morphemes" / "roots.txt").read_text("utf-8").splitlines()[1:]
    assert [line.split()[-1] for line in lines] == ["mež", "sarg"]


def test_a_form_that_the_lexicon_gives_whole_has_its_ending(segmenter):
    assert marked(segmenter.segment("dievs").morphemes).endswith("[s]")


def test_command(lvspell):
    result = lvspell("segment", "upei", "-", "--format", "json", stdin="laiva\n")
    assert result.returncode == 0, result.stderr
    first, second = map(json.loads, result.stdout.splitlines())
    assert [(each["text"], each["kind"]) for each in first["morphemes"]] == [("up", "root"), ("ei", "ending")]
    assert (first["word"], first["syllables"], first["breaks"]) == ("upei", ["u", "pei"], [])
    assert (second["word"], second["breaks"]) == ("laiva", [3])


def test_command_for_people(lvspell):
    assert lvspell("segment", "ābelīte").stdout.split("\t")[2:] == ["ā·be·lī·te", "ābe-lī-te\n"]
