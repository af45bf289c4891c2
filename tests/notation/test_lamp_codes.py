"""A file's bare lamp codes skip the grammar, and must still read as it reads them."""

from itertools import product
from random import Random

import pytest

from sigview.notation.look_lists import parse_listed
from sigview.notation.parsing import parse_signal

LAMPS = [*"GYRLWPD", *(f"F{colour}" for colour in "GYRLWP")]


@pytest.mark.parametrize("mount", ["", "dwarf "])
@pytest.mark.parametrize("heads", [1, 2, 3, 4])
def test_codes_in_a_file_read_as_typed_ones_do(mount, heads):
    every = list(product(LAMPS, repeat=heads))
    for lamps in Random(1).sample(every, min(len(every), 200)):
        text = mount + "/".join(lamps)
        assert parse_listed(text, False) == [parse_signal(text)], text
