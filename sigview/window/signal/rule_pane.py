"""The text of the selected rule. It can be selected and copied, and its links can be followed."""

from PySide6.QtCore import QEvent, Qt, QUrl
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import QFrame, QTextBrowser

from sigview.window.state.selection import Place
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.rule_html import RuleHtml
from sigview.window.widgets.theme import is_dark
from sigview.window.widgets.thumbnails import ROW_LINES, thumbnail, thumbnail_options, upright_size


class RulePane(QTextBrowser):
    def __init__(self, state: WindowState) -> None:
        super().__init__()
        self._state = state
        self._places: list[Place] = []
        self.setAccessibleName("Rule")
        self.setOpenLinks(False)
        self.setFrameShape(QFrame.Shape.NoFrame)
        # A scroll bar that came and went would have the text laid out twice.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.document().setDocumentMargin(9)
        self.document().setDefaultStyleSheet("div { margin-top: 3px }")
        self.anchorClicked.connect(self._follow_link)

    def refresh(self) -> None:
        text = RuleHtml(self._state.selection, is_dark(self.palette()))
        self._places = text.places
        self.setHtml(text.html)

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

    def _follow_link(self, link: QUrl) -> None:
        self._state.selection.go(self._places[int(link.toString())])
