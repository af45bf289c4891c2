"""A table measures its rows only as they come into view, which must never show."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from sigview.window.widgets.tile_model import tile_at


def assert_rows_in_view_fit(table):
    QApplication.processEvents()
    model, last = table.model(), table.rowAt(table.viewport().height() - 1)
    for row in range(table.rowAt(0), model.rowCount() if last < 0 else last + 1):
        cells = [model.index(row, at) for at in range(model.columnCount())]
        tallest = max(table.delegate.layout(at).height for at in cells if tile_at(at))
        assert table.rowHeight(row) == tallest + 1


@pytest.mark.parametrize(("keys", "view"), [("Ctrl+2", "chart"), ("Ctrl+3", "side_by_side")])
def test_rows_fit_their_text_wherever_the_table_is_scrolled(app, keys, view):
    app.press(keys)
    table = getattr(app.window.views, view).table
    assert_rows_in_view_fit(table)
    for _ in range(3):
        QTest.keyClick(table, Qt.Key.Key_PageDown)
        assert_rows_in_view_fit(table)
    app.window.resize(1024, 640)
    assert_rows_in_view_fit(table)
    QTest.keyClick(table, Qt.Key.Key_End, Qt.KeyboardModifier.ControlModifier)
    assert_rows_in_view_fit(table)
    assert table.rowAt(table.viewport().height() - 2) == table.model().rowCount() - 1


def test_the_chart_opens_on_a_rule_far_down(app):
    app.open("cror", "439")
    app.press("Ctrl+2")
    table = app.window.views.chart.table
    assert_rows_in_view_fit(table)
    assert tile_at(table.currentIndex()).spoken.startswith("439")
    assert table.viewport().rect().contains(table.visualRect(table.currentIndex()).center())


def test_the_keys_page_through_a_table_that_starts_with_a_heading(app):
    app.press("Ctrl+3")
    table, rows = app.window.views.side_by_side.table, []
    for _ in range(25):
        QTest.keyClick(table, Qt.Key.Key_PageDown)
        QApplication.processEvents()
        rows.append(table.currentIndex().row())
    assert (rows[0], rows[-1]) == (1, table.model().rowCount() - 1)
    for _ in range(25):
        QTest.keyClick(table, Qt.Key.Key_PageUp)
    assert table.currentIndex().row() == 1


def test_dragging_to_the_end_shows_the_last_row(app):
    app.press("Ctrl+3")
    table = app.window.views.side_by_side.table
    QApplication.processEvents()
    table.verticalScrollBar().setValue(table.verticalScrollBar().maximum())
    assert_rows_in_view_fit(table)
    assert table.rowAt(table.viewport().height() - 2) == table.model().rowCount() - 1
