"""The menus and their shortcuts. Dialogs are imported only when they are first opened."""

from collections.abc import Callable
from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu

from sigview.window.header import VIEWS

if TYPE_CHECKING:
    from sigview.window.main_window import MainWindow

_Key = QKeySequence.StandardKey
_Keys = str | QKeySequence.StandardKey
_SWITCHES = (
    ("&Night view", "night", "Ctrl+Shift+N"),
    ("&Letters on lamps", "letters", "Ctrl+Shift+L"),
    ("Stop all &motion", "still", "Ctrl+Shift+M"),
    ("&Hide the context strip", "hide_context", ""),
)


class Menus:
    """`actions` is keyed by each one's text, without its mnemonic or ellipsis."""

    def __init__(self, window: "MainWindow") -> None:
        self._window = window
        self.actions: dict[str, QAction] = {}
        for title, fill in (
            ("&File", self._file),
            ("&Edit", self._edit),
            ("&View", self._view),
            ("&Study", self._study),
            ("&Help", self._help),
        ):
            fill(window.menuBar().addMenu(title))

    def _file(self, menu: QMenu) -> None:
        self._dialog(menu, "&Import ruleset\u2026", "rulesets:choose_file", "Ctrl+O")
        self._dialog(menu, "Import &JMRI system\u2026", "rulesets:choose_jmri")
        self._dialog(menu, "&New ruleset from this one\u2026", "rulesets:start_new", "Ctrl+N")
        self._dialog(menu, "Edit this ruleset's &file", "rulesets:edit_file")
        self._dialog(menu, "&Remove this ruleset\u2026", "rulesets:remove")
        menu.addSeparator()
        self._dialog(menu, "&Export cards\u2026", "printing:print_cards", "Ctrl+E")
        self._dialog(menu, "&Print\u2026", "printing:print_view", "Ctrl+P")
        self._dialog(menu, "&Save picture\u2026", "pictures:save", "Ctrl+S")
        self._dialog(menu, "Export r&uleset\u2026", "rulesets:export")
        self._dialog(menu, "Export &Anki deck\u2026", "rulesets:export_deck")
        menu.addSeparator()
        self._add(menu, "&Quit", self._window.close, "Ctrl+Q").setMenuRole(
            QAction.MenuRole.QuitRole
        )

    def _edit(self, menu: QMenu) -> None:
        self._dialog(menu, "Copy rule &text", "pictures:copy_text", "Ctrl+Shift+T")
        self._dialog(menu, "&Copy signal as image", "pictures:copy_image", "Ctrl+Shift+C")
        menu.addSeparator()
        self._add(menu, "&Search", self._window.begin_search, "Ctrl+F")
        self._add(menu, "Choose a &ruleset", self._window.begin_picking, "Ctrl+R")
        self._add(menu, "Change the &lamps", self._window.begin_editing, "Ctrl+L")

    def _view(self, menu: QMenu) -> None:
        window = self._window
        preferences, selection = window.desk.preferences, window.desk.selection
        self._add(menu, "&Back", selection.back, _Key.Back)
        self._add(menu, "&Forward", selection.forward, _Key.Forward)
        menu.addSeparator()
        for at, name in enumerate(VIEWS[:-1]):
            self._add(menu, name, partial(window.show_view, name), f"Ctrl+{at + 1}")
        menu.addSeparator()
        zoom_in = self._add(menu, "Zoom &in", partial(window.zoom, 1.25))
        zoom_in.setShortcuts([QKeySequence("Ctrl++"), QKeySequence("Ctrl+=")])
        self._add(menu, "Zoom &out", partial(window.zoom, 0.8), "Ctrl+-")
        self._add(menu, "Fi&t", partial(window.zoom, 0), "Ctrl+0")
        menu.addSeparator()
        for text, switch, keys in _SWITCHES:
            action = self._add(menu, text, None, keys)
            action.setCheckable(True)
            action.setChecked(preferences.is_on(switch))
            action.toggled.connect(partial(preferences.turn, switch))

    def _study(self, menu: QMenu) -> None:
        self._add(menu, "&Drills and progress", partial(self._window.show_view, "Study"), "Ctrl+4")
        self._add(menu, "&Mock exam", lambda: self._window.study().start_exam())
        self._add(menu, "Print my &weak cards\u2026", lambda: self._window.study().print_weak())

    def _help(self, menu: QMenu) -> None:
        self._dialog(menu, "&Keyboard shortcuts", "about:shortcuts", "F1")
        self._dialog(menu, "&About sigview", "about:about").setMenuRole(QAction.MenuRole.AboutRole)

    def _dialog(self, menu: QMenu, text: str, opener: str, keys: _Keys = "") -> QAction:
        module, _, function = opener.partition(":")

        def run() -> None:
            getattr(import_module(f"sigview.window.dialogs.{module}"), function)(self._window)

        return self._add(menu, text, run, keys)

    def _add(
        self, menu: QMenu, text: str, run: Callable[[], object] | None, keys: _Keys = ""
    ) -> QAction:
        action = menu.addAction(text)
        if keys:
            action.setShortcut(QKeySequence(keys))
        if run:
            action.triggered.connect(lambda: run())
        self.actions[text.replace("&", "").rstrip("\u2026")] = action
        return action
