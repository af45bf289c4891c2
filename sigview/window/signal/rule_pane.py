"""The text of a rule or a pair. It can be selected and copied, and its links can be followed."""

from PySide6.QtCore import QEvent, QUrl, Signal
from PySide6.QtGui import QPixmap, QResizeEvent, QTextCursor
from PySide6.QtWidgets import QFrame, QTextBrowser

from sigview.window.signal.pair_html import PairHtml
from sigview.window.state.selection import Place
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.controls import button
from sigview.window.widgets.rich_text import STYLE_SHEET
from sigview.window.widgets.rule_html import RuleHtml
from sigview.window.widgets.theme import GAP, MARGIN, is_dark
from sigview.window.widgets.thumbnails import ROW_LINES, thumbnail, thumbnail_options, upright_size


class RulePane(QTextBrowser):
    edit_wanted = Signal()

    def __init__(self, state: WindowState) -> None:
        super().__init__()
        self._state = state
        self._places: list[Place] = []
        self.setAccessibleName("Rule")
        self.setOpenLinks(False)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.document().setDocumentMargin(MARGIN)
        self.document().setDefaultStyleSheet(STYLE_SHEET)
        self.anchorClicked.connect(self._follow_link)
        self.edit = button("Edit", self.edit_wanted.emit, icon_name="edit")
        self.edit.setParent(self.viewport())
        self.verticalScrollBar().valueChanged.connect(self._place_button)

    def refresh(self) -> None:
        selection, dark = self._state.selection, is_dark(self.palette())
        pair = selection.pair
        text = PairHtml(selection.place, pair, dark) if pair else RuleHtml(selection, dark)
        self._places = text.places
        self.setAccessibleName("The two rules" if pair else "Rule")
        unlisted = selection.place.look and not selection.place.rule
        self.edit.setText("Add this to a rule" if unlisted else "Edit")
        self.edit.setVisible(not pair)
        self.edit.adjustSize()
        self.setHtml(text.html)
        if not pair:
            # The title wraps short of the button.
            title = QTextCursor(self.document())
            layout = title.blockFormat()
            layout.setRightMargin(self.edit.width())
            title.setBlockFormat(layout)
        self._place_button()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._place_button()

    def loadResource(self, kind: int, name: QUrl | str) -> QPixmap:
        """Pictures are only ever our own thumbnails: nothing is read from disk or the network."""
        ruleset, rule, look = self._places[int(QUrl(name).toString())]
        if not rule or not look:
            return QPixmap()
        options = thumbnail_options(self, self._state.preferences)
        size = upright_size(ROW_LINES, options.line)
        return thumbnail(look, ruleset, rule.appearances[0], size, options)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.isVisible():
            self.refresh()

    def _place_button(self) -> None:
        right = self.viewport().width() - GAP
        self.edit.move(right - self.edit.width(), GAP - self.verticalScrollBar().value())

    def _follow_link(self, link: QUrl) -> None:
        self._state.selection.go(self._places[int(link.toString())])
