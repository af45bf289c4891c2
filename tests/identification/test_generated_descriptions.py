"""Descriptions made from the bundled looks, in every word order and with any head hidden."""

import re
from itertools import permutations
from random import Random

import pytest

from bundle import IDS, RULESETS, appearances
from sigview.families import USUAL_FAMILY, family_of
from sigview.identification.answer import answer
from sigview.identification.reading import read
from sigview.model.errors import NotationError
from sigview.model.look import Mount, Signal
from sigview.notation.writing import lamp_codes, marker_words, notation, plaque_words

PLACES = {2: ("top", "bottom"), 3: ("top", "middle", "bottom")}
LOOKS_OF_EACH_BOOK = 14


def sample(ruleset):
    looks = [
        (rule, each.look)
        for rule, each in appearances(ruleset)
        if isinstance(each.look, Signal)
        and not each.look.gaps
        and not each.look.heads[0].lower_colour
    ]
    return Random(ruleset.id).sample(looks, min(len(looks), LOOKS_OF_EACH_BOOK))


def dressed(signal, heads, dice):
    """The words for the heads, with those for the hardware before them or after."""
    family = family_of(signal)
    hardware = [
        "" if signal.mount is Mount.HIGH else signal.mount.value,
        "staggered" if signal.staggered else "",
        "" if family is USUAL_FAMILY else family.names[0],
    ]
    dice.shuffle(hardware)
    extras = [plaque_words(name) for name in signal.plaques]
    dice.shuffle(extras)
    extras = [marker_words(signal.marker), *extras] if signal.marker else extras
    fitted = f" with {' and '.join(extras)}" if extras else ""
    cut = dice.randint(0, 3)
    return f"{' '.join(hardware[:cut])} {heads}{fitted}, {' '.join(hardware[cut:])}"


def head_words(signal):
    """A bare "diagonal" does not say which way it leans."""
    said = [family_of(signal).words(head) for head in signal.heads]
    return [re.sub("(?<!reverse )diagonal", "diagonal rising right", words) for words in said]


def whole_orders(signal):
    """Every one of these says where each head is."""
    heads = head_words(signal)
    yield " over ".join(heads)
    yield " under ".join(reversed(heads))
    yield " below ".join(reversed(heads))
    if len(heads) == 2:
        yield f"{heads[1]} with {heads[0]} above"
        yield f"{heads[0]} with a {heads[1]} below it"
        yield f"{heads[1]} with {heads[0]} on top"
    if len(heads) == 3:
        yield f"{heads[1]} with {heads[0]} above and {heads[2]} below"
        yield f"{heads[1]} with {heads[2]} below and {heads[0]} above"
    for order in permutations(zip(PLACES.get(len(heads), ()), heads, strict=False)):
        if order:
            yield ", ".join(f"{place} {head}" for place, head in order)
            yield " and ".join(f"{head} on the {place}" for place, head in order)


def loose_orders(signal):
    """These leave out a head, the order, or whether it flashed."""
    heads = head_words(signal)
    if len(heads) > 1:
        yield from (" and ".join(order) for order in permutations(heads))
    for at in range(len(heads)):
        yield " over ".join("something" if n == at else head for n, head in enumerate(heads))
        steady = heads[at].replace("flashing", "")
        if "dark" not in steady:
            unsure = f"maybe flashing {steady}"
            yield " over ".join(unsure if n == at else head for n, head in enumerate(heads))
        if len(heads) in PLACES:
            placed = list(zip(PLACES[len(heads)], heads, strict=True))
            yield "{} {}".format(*placed[at])
            yield "{1} at the {0}".format(*placed[at])
            yield f"could only see {heads[at]}"
            for order in permutations(placed):
                yield ", ".join(f"{p} {'hidden' if (p, h) == placed[at] else h}" for p, h in order)


def hidden_in_notation(signal):
    codes = lamp_codes(signal).split("+")[0]
    heads = codes.split("/")
    for at in range(len(heads)):
        hidden = "/".join("?" if n == at else head for n, head in enumerate(heads))
        before, _, after = notation(signal).partition(lamp_codes(signal))
        yield before + hidden + lamp_codes(signal)[len(codes) :] + after


@pytest.mark.parametrize("ruleset", RULESETS, ids=IDS)
def test_a_whole_description_in_any_order_reads_as_the_signal(ruleset):
    dice = Random(1)
    for _, signal in sample(ruleset):
        for heads in whole_orders(signal):
            text = dressed(signal, heads, dice)
            assert answer(text, [ruleset]).signal == signal, text


@pytest.mark.parametrize("ruleset", RULESETS, ids=IDS)
def test_a_partial_description_never_rules_out_the_signal_or_reads_as_another(ruleset):
    dice = Random(2)
    for rule, signal in sample(ruleset):
        true = {reading.entry.rule.id for reading in read(signal, ruleset)}
        texts = [dressed(signal, heads, dice) for heads in loose_orders(signal)]
        for text in (*texts, *hidden_in_notation(signal)):
            found = answer(text, [ruleset])
            if found.signal:
                assert {reading.entry.rule.id for reading in found.readings} == true, text
            else:
                assert not found.readings, text
                assert rule in [each.entry.rule for each in found.candidates], text


@pytest.mark.parametrize("word", ["flashing", "dwarf", "hidden", "out", "plaque", "*", "blue"])
def test_no_word_that_says_something_is_dropped(word):
    plain = ["red", "over", "yellow", "over", "green"]
    for at in range(len(plain) + 1):
        text = " ".join([*plain[:at], word, *plain[at:]])
        try:
            signal = answer(text, RULESETS[:1]).signal
        except NotationError:
            signal = None
        assert signal is None or notation(signal) != "R/Y/G", text
