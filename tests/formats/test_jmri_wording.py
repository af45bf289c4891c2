"""A meaning is taken from an indication only where every word is understood."""

import pytest

from sigview.formats.jmri.wording import meaning_of

CLEAR = {
    "PROCEED": "here=normal",
    "Proceed at track speed!": "here=normal",
    "Stop": "here=stop",
    "Stop and then proceed at restricted speed": "here=stop-then-proceed",
    "Restricted speed.": "here=restricted",
    "Proceed, ready to stop short of the next signal.": "here=normal next=stop",
    "Be ready to stop at the second signal.": "here=normal second=stop",
    "Approach the second signal at 45mph.": "here=normal second=45",
    "Proceed; the next signal is displaying Restricting.": "here=normal next=restricted",
    "Slow speed over the crossovers, then proceed.": "here=slow",
    "Diverging speed through the turnout.": "here=diverging",
    "Take the diverging route.": "here=prescribed route=diverging",
    "Take the diverging route at 25 m.p.h.": "here=25 route=diverging",
    "Slow speed through the switches, then limited speed.": "here=slow then=limited",
    "Ready to stop at the next signal; slow speed over the switch.": "here=slow next=stop",
    "Ready to stop at the next signal. If exceeding 35 mph, slow to 35 mph at once.": (
        "here=normal next=stop reduce=35"
    ),
    "Pass the next signal at no more than 45 mph, ready to take a diverging route.": (
        "here=normal next=45 next_route=diverging"
    ),
    "Proceed, ready to take the diverging route at the next signal.": (
        "here=normal next=prescribed next_route=diverging"
    ),
    "Medium speed, ready to stop at the next signal.": "here=medium then=medium next=stop",
    "Stop before any part of the train passes the signal.": "here=stop",
    "Be ready to stop before the engine passes the next signal.": "here=normal next=stop",
    "Take the diverging route. Observe the prescribed speed.": "here=prescribed route=diverging",
    "Go on, but do not exceed 25 mph through the turnout(s).": "here=25",
    "Proceed through the turnout at the prescribed speed.": "here=prescribed route=diverging",
    "Passenger trains above 45 mph slow to 45 mph. Freight trains above 35 mph slow to it.": (
        "here=normal reduce=45/35"
    ),
}
UNCLEAR = [
    "Proceed at the prescribed speed.",
    "Freight trains proceed at 30 mph.",
    "Trains must not proceed.",
    "Stop before any part of the train passes the next signal.",
    "",
    "and then",
    "Halt erwarten",
    "Do not proceed.",
    "Proceed?",
    "Proceed with caution.",
    "Proceed at 40 km/h.",
    "Proceed at 40.",
    "Proceed at 12.5 mph.",
    "Proceed at 999 mph.",
    "Proceed (20 mph for freight).",
    "Proceed at medium speed unless the cab signal shows better.",
    "Proceed at medium speed, slow speed.",
    "Stop, unless shunting.",
    "Proceed, ready to stop short of a train ahead.",
    "Ready to stop at the next signal, 30 mph.",
    "Pass the next signal at 30 mph on the diverging route.",
    "Proceed, ready to take the diverging route.",
    "If exceeding 40 mph, slow to 30 mph.",
    "Stop and proceed, ready to stop at the next signal, then proceed at track speed.",
    "Restricted speed through the turnouts, then medium speed through the crossovers.",
]


@pytest.mark.parametrize("wording", CLEAR)
def test_clear_wording(wording):
    assert meaning_of(wording) == dict(pair.split("=") for pair in CLEAR[wording].split())


@pytest.mark.parametrize("wording", UNCLEAR)
def test_unclear_wording_gives_no_meaning(wording):
    assert meaning_of(wording) == {}
