"""Phrases as people type them. A model wrote and labelled each batch before it was run."""

import pytest

from bundle import LIBRARY
from identification.phrase_verdicts import NEEDLESS, PHRASES, WRONG, rows, verdict

ROWS = rows()


@pytest.fixture(scope="module")
def verdicts():
    return [(row, verdict(row, LIBRARY)) for row in ROWS]


def test_no_phrase_gets_a_wrong_answer(verdicts):
    assert [(row["ruleset"], row["phrase"]) for row, said in verdicts if said == WRONG] == []


def test_no_chatty_phrase_gets_a_wrong_answer():
    """These speak of trains, places and weather too, and such words are questioned."""
    chatty = rows(PHRASES.with_name("chatty_phrases.tsv"))
    assert [row["phrase"] for row in chatty if verdict(row, LIBRARY) == WRONG] == []


def test_few_plain_phrases_are_questioned(verdicts):
    plain = [said for row, said in verdicts if row["expect"] == "read"]
    assert plain.count(NEEDLESS) <= 0.15 * len(plain)
