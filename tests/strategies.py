"""Signals of every kind, made by the edits that a user can make."""

from hypothesis import strategies as st

from sigview.families import editing
from sigview.model.look import (
    BLADES,
    COLOURS,
    MARKER_PLACES,
    NAMED_PLAQUES,
    Family,
    Head,
    Mount,
    Signal,
)


@st.composite
def signals(draw):
    signal = editing.rebuilt(Signal((Head("R"),)), draw(st.sampled_from(Family)))

    def one_of(values):
        return draw(st.sampled_from(list(values)))

    def head():
        return one_of(range(len(signal.heads)))

    edits = [
        editing.head_added,
        editing.stagger_toggled,
        editing.marker_flashed,
        lambda s: editing.stepped(s, head()),
        lambda s: editing.flashed(s, head()),
        lambda s: editing.head_removed(s, head()),
        lambda s: editing.coloured(s, head(), one_of(COLOURS)),
        lambda s: editing.bladed(s, head(), one_of(BLADES)),
        lambda s: editing.mounted(s, one_of(Mount)),
        lambda s: editing.rebuilt(s, one_of(Family)),
        lambda s: editing.plaque_toggled(s, one_of([*NAMED_PLAQUES, "DV", "G", "L", "A", "60"])),
        lambda s: editing.with_marker(s, one_of(MARKER_PLACES)) if s.family is Family.CPL else s,
    ]
    for _ in range(draw(st.integers(0, 14))):
        signal = one_of(edits)(signal)
    return signal
