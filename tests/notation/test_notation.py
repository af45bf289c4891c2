import contextlib
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sigview.model.errors import NotationError
from sigview.notation.parsing import parse_look, parse_sighting, parse_signal
from sigview.notation.writing import notation, words
from strategies import signals

# In `meant`, ? is a partial sighting, "out" a lamp that has failed, and ! an error.
_LINES = Path(__file__).with_name("descriptions.tsv").read_text(encoding="utf-8").splitlines()


@pytest.mark.parametrize(("typed", "meant"), [line.split("\t") for line in _LINES[1:]])
def test_lamps_are_understood_as_people_say_them_or_are_questioned(typed, meant):
    if meant == "!":
        with pytest.raises(NotationError):
            parse_sighting(typed)
    elif meant in ("?", "out"):
        sighting = parse_sighting(typed)
        assert (sighting.signal, sighting.lamp_out) == (None, meant == "out")
        assert sighting.questions
    else:
        assert notation(parse_signal(typed)) == meant


def test_words_read_as_they_are_spoken():
    assert words(parse_signal("Y/FG/R")) == "yellow over flashing green over red"
    assert words(parse_signal("dwarf Y/R +L")) == "dwarf yellow over red with L plaque"


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("yellow over grene", "'grene'; did you mean 'green'"),
        ("", "no lamp or arm"),
        ("top yellow flashing bottom red", "Which lamp flashes"),
        ("red over yellow top flashing", "go against"),
        ("red over yellow, middle flashing", "go against"),
        ("all red", "How many heads"),
        ("flashing dark", "cannot flash"),
        ("high dwarf red", "contradict"),
        ("/".join("R" * 13), "at most 12 heads"),
        ("semaphore 135", "0, 45 or 90"),
        ("semaphore -45", "0, 45 or 90"),
        ("semaphore ?/30", "0, 45 or 90"),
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


_PIECES = (
    "R FG Y / + : dwarf cpl position semaphore 45 -60 dot top middle bottom left with over no two "
    'heads " é ? * _ ( ) , and or above below it the maybe flashing red white marker plate a out '
    "all rest between hidden low arm spaced"
)


@settings(max_examples=1500)
@given(st.lists(st.sampled_from(_PIECES.split()) | st.text(max_size=3), max_size=9))
def test_mangled_text_is_refused_or_gives_a_look_that_survives(pieces):
    look = None
    with contextlib.suppress(NotationError):
        look = parse_look(" ".join(pieces))
    assert look is None or parse_look(notation(look)) == look
