"""A group's row opens to its rules, by mouse and by keys."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from bundle import LIBRARY, entry
from sigview.comparison.grouping import group_by_meaning
from sigview.identification.reading import read_everywhere
from sigview.library.settings import Settings
from sigview.window.state.preferences import Preferences
from sigview.window.widgets.tile_groups import meaning_group_tile
from sigview.window.widgets.tile_list import TileList
from window.driver import LEFT, NO_MODIFIER, spoken

CLOSED = ["Danger. Restricting. NORAC, NYC and 1 more", "Close. Diverging Approach. UP 9.2.11"]


@pytest.fixture
def rows(qtbot, qapp, home):
    rule = entry("bnsf", "9.1.12")
    readings = read_everywhere(rule.rule.look, map(LIBRARY.get, ("up", "norac", "nyc", "wp")))
    qtbot.addWidget(tiles := TileList("Answers", Preferences(Settings(home), qapp)))
    tiles.show_tiles(
        meaning_group_tile(g, rule.rule.look) for g in group_by_meaning(readings, rule)
    )
    tiles.show()
    return tiles


def test_a_click_opens_a_group_and_another_closes_it(rows):
    assert spoken(rows) == CLOSED
    first = rows.model().index(0, 0)
    QTest.mouseClick(rows.viewport(), LEFT, NO_MODIFIER, rows.visualRect(first).center())
    assert spoken(rows)[1:3] == ["NORAC 290. Restricting", "NYC 290. Restricting"]
    assert first.data(Qt.ItemDataRole.AccessibleDescriptionRole) == "Group, expanded"
    QTest.mouseClick(rows.viewport(), LEFT, NO_MODIFIER, rows.visualRect(first).center())
    assert spoken(rows) == CLOSED


def test_the_keys_go_into_a_group_and_out_again(rows):
    chosen = []
    rows.chosen.connect(chosen.append)
    for key in ("Home", "Right", "Down", "Down", "Return", "Left", "Left"):
        QTest.keyClick(rows, getattr(Qt.Key, f"Key_{key}"))
    assert [place.entry.label for place in chosen] == ["NYC 290 Restricting"]
    assert spoken(rows) == CLOSED
