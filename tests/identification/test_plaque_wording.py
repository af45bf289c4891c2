"""A plate's paint or letter must never pass for one more lamp. BNSF's red with a G is 9.1.13."""

import pytest

from bundle import LIBRARY
from sigview.identification.answer import answer
from sigview.model.errors import UnclearLookError

BNSF = [LIBRARY.get("bnsf")]


@pytest.mark.parametrize(
    "phrase",
    [
        "red with a G on a yellow disc",
        "red with numbers on a white plate",
        "G plate on a red signal",
    ],
)
def test_what_a_letter_is_on_is_part_of_the_plaque(phrase):
    assert [each.entry.rule.number for each in answer(phrase, BNSF).readings] == ["9.1.13"]


@pytest.mark.parametrize(
    "phrase",
    [
        "red with a G underneath",
        "red over a G",
        "G under red",
        "red with a G on yellow",
        "red light and below it a yellow sign with a G",
        "red light above a yellow sign",
        "yellow over a yellow D sign",
        "red with a plate that is yellow",
        "red with number plate, white",
    ],
)
def test_a_word_that_may_be_a_lamp_or_a_plaque_is_questioned(phrase):
    with pytest.raises(UnclearLookError, match="a lamp, or"):
        answer(phrase, BNSF)
