import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sigview.model.errors import NotationError
from sigview.notation.parsing import parse_look, parse_signal
from sigview.notation.writing import notation, words
from strategies import signals


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("yellow over flashing green", "Y/FG"),
        ("y/fg", "Y/FG"),
        ("  Y - FG ", "Y/FG"),
        ("YELLOW, BLINKING GREEN", "Y/FG"),
        ("amber over green flashing", "Y/FG"),
        ("flashing green under yellow", "Y/FG"),
        ("bottom green, top red", "R/G"),
        ("green with red on top", "R/G"),
        ("red over yellow, top flashing", "FR/Y"),
        ("red over yellow over red, middle flashing", "R/FY/R"),
        ("yellow over green with the top one flashing", "FY/G"),
        ("red over red over red, top and bottom flashing", "FR/R/FR"),
        ("double yellow, bottom flashing", "Y/FY"),
        ("red over yellow, both flashing", "FR/FY"),
        ("top yellow flashing, bottom red", "FY/R"),
        ("yellow flashing on top, red", "FY/R"),
        ("double yellow", "Y/Y"),
        ("three reds", "R/R/R"),
        ("lunar white over unlit", "L/D"),
        ("yellow over red dwarf with L plaque", "dwarf Y/R +L"),
        ("red with grade placard and number plate", "R +number +G"),
        ("R +G +number", "R +number +G"),
        ("red over red staggered", "staggered R/R"),
        ("pointed semaphore arm at 45 degrees", "semaphore 45:pointed"),
        ("position light horizontal over flashing vertical", "position 0/F90"),
    ],
)
def test_lamps_are_understood_as_people_say_them(typed, meant):
    assert notation(parse_signal(typed)) == meant


def test_words_read_as_they_are_spoken():
    assert words(parse_signal("Y/FG/R")) == "yellow over flashing green over red"
    assert words(parse_signal("dwarf Y/R +L")) == "dwarf yellow over red with L plaque"


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("yellow over grene", "'grene'; did you mean 'green'"),
        ("", "no lamp or arm"),
        ("top yellow flashing bottom red", "which lamp"),
        ("red over yellow top flashing", "goes against"),
        ("red over yellow, middle flashing", "three heads"),
        ("all red", "how many"),
        ("flashing dark", "cannot flash"),
        ("high dwarf red", "contradict"),
        ("/".join("R" * 13), "at most 12 heads"),
        ("semaphore 135", "0, 45 or 90"),
    ],
)
def test_what_cannot_be_read_is_named(typed, cause):
    with pytest.raises(NotationError, match=cause):
        parse_signal(typed)


@settings(max_examples=300)
@given(signals())
def test_any_signal_survives_notation_and_words(signal):
    assert parse_signal(notation(signal)) == signal
    assert parse_signal(words(signal)) == signal


_PIECES = 'R FG Y / + : dwarf cpl position semaphore 45 dot top left with over no two heads " é'


@settings(max_examples=400)
@given(st.lists(st.sampled_from(_PIECES.split()) | st.text(max_size=3), max_size=9))
def test_mangled_text_is_refused_or_gives_a_look_that_survives(pieces):
    look = None
    with contextlib.suppress(NotationError):
        look = parse_look(" ".join(pieces))
    assert look is None or parse_look(notation(look)) == look
