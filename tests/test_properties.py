"""What must hold of any input, tried on generated ones. The examples are the same in every run."""

import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lvspell import Speller

repeatable = settings(max_examples=150, derandomize=True, database=None, deadline=None)
words = st.text("aābcčdeēfgģiījkķlļmnņoprsštuūvzžAĀRŠ-", min_size=1, max_size=12)
pieces = st.sampled_from(
    ["māja", "kļūdda", "Rīgā", "utt.", "e-", "3", " ", " ", "\n", "\r\n", "\u00a0", ".", "(", "😀", "a\u0304"]
)


@pytest.fixture(scope="module")
def speller():
    return Speller(strict=True)


@repeatable
@given(word=words)
def test_every_suggestion_passes_the_checker(speller, word):
    for suggestion in speller.suggest(word):
        assert all(map(speller.is_correct, suggestion.split())), suggestion


@repeatable
@given(text=st.lists(pieces, max_size=12).map("".join) | st.text(max_size=40))
def test_a_findings_position_slices_out_its_word(speller, text):
    for finding in speller.check(text):
        source = "".join(
            each for each in text[finding.start : finding.end] if unicodedata.category(each) != "Cf"
        )
        assert unicodedata.normalize("NFC", source).replace("’", "'") == finding.word


@repeatable
@given(word=words)
def test_a_guess_never_makes_a_word_correct(speller, word):
    assert all(each.verdict == "misspelt" for each in speller.analyze(word) if each.guessed)


@repeatable
@given(word=words)
def test_morphemes_and_syllables_join_to_the_word(speller, word):
    assert "".join(each.text for each in speller.morphemes(word)) == word
    assert "".join(speller.syllables(word)).replace("-", "") == word.replace("-", "")
