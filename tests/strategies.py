"""Signals of every kind, made by the edits that a user can make."""

from hypothesis import strategies as st

from sigview.families import FAMILIES, USUAL_FAMILY, editing
from sigview.model.look import COLOURS, MARKER_PLACES, NAMED_PLAQUES, Head, Mount, Signal


@st.composite
def signals(draw):
    red = Signal((Head("R"),), USUAL_FAMILY.key)
    signal = editing.rebuilt(red, draw(st.sampled_from(list(FAMILIES))))

    def one_of(values):
        return draw(st.sampled_from(list(values)))

    def head():
        return one_of(range(len(signal.heads)))

    edits = [
        editing.head_added,
        editing.stagger_toggled,
        editing.gap_toggled,
        editing.marker_flashed,
        lambda s: editing.stepped(s, head()),
        lambda s: editing.flashed(s, head()),
        lambda s: editing.head_removed(s, head()),
        lambda s: editing.coloured(s, head(), one_of(COLOURS)),
        lambda s: one_of(editing.choices(s, head())),
        lambda s: editing.mounted(s, one_of(Mount)),
        lambda s: editing.rebuilt(s, one_of(FAMILIES)),
        lambda s: editing.plaque_toggled(s, one_of([*NAMED_PLAQUES, "DV", "G", "L", "A", "60"])),
        lambda s: editing.with_marker(s, one_of(MARKER_PLACES)),
    ]
    for _ in range(draw(st.integers(0, 14))):
        signal = one_of(edits)(signal)
    return signal
