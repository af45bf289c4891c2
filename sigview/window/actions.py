"""Everything that the menus and their shortcuts can do."""

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QWidget

from sigview.window.commands import Commands
from sigview.window.editing import Editing
from sigview.window.header import Header
from sigview.window.state.preferences import Switch
from sigview.window.state.window_state import WindowState
from sigview.window.view_stack import ViewName, ViewStack

_Keys = str | QKeySequence.StandardKey
_ZOOM_STEP = 1.25


class Actions:
    """Each action enables itself as the selection changes."""

    def __init__(
        self,
        window: QWidget,
        state: WindowState,
        header: Header,
        views: ViewStack,
        commands: Commands,
        editing: Editing,
    ) -> None:
        self._window, self._state, self._commands = window, state, commands
        self.editing = editing
        self._all: list[QAction] = [editing.undo, editing.redo, editing.save, editing.done]
        self._add_file_actions(views)
        self._add_edit_actions(header, views)
        self._add_view_actions(views)
        self.mock_exam = self._action("&Mock exam", views.start_exam)
        self.print_weak = self._action("Print my &weak cards\u2026", views.print_weak)
        self.shortcuts = self._action(
            "&Keyboard shortcuts", partial(commands.shortcuts, self._all), "F1"
        )
        self.about = self._action("&About sigview", commands.about)
        self.about.setMenuRole(QAction.MenuRole.AboutRole)
        state.selection.changed.connect(self._enable)
        self._enable()

    def _add_file_actions(self, views: ViewStack) -> None:
        action, commands = self._action, self._commands
        self.import_file = action("&Import ruleset\u2026", commands.import_file, "Ctrl+O")
        self.import_jmri = action("Import &JMRI system\u2026", commands.import_jmri)
        self.new_ruleset = action("&New ruleset\u2026", self.editing.new, "Ctrl+N")
        self.edit_file = action("Edit this ruleset's &file", commands.edit_file)
        self.remove_ruleset = action("&Remove this ruleset\u2026", commands.remove_ruleset)
        self.export_cards = action("&Export cards\u2026", commands.export_cards, "Ctrl+E")
        self.print_view = self._action("&Print\u2026", views.print_current, "Ctrl+P")
        self.save_picture = action("&Save picture\u2026", commands.save_picture, "Ctrl+Shift+S")
        self.export_ruleset = action("Export r&uleset\u2026", commands.export_ruleset)
        self.export_deck = action("Export &Anki deck\u2026", commands.export_deck)
        self.quit = self._action("&Quit", self._window.close, "Ctrl+Q")
        self.quit.setMenuRole(QAction.MenuRole.QuitRole)

    def _add_edit_actions(self, header: Header, views: ViewStack) -> None:
        commands = self._commands
        copy_image = views.signal.copy_image
        self.edit_rule = self._action("&Edit this rule", self.editing.edit, "F2")
        self.copy_text = self._action("Copy rule &text", commands.copy_text, "Ctrl+Shift+T")
        self.copy_image = self._action("&Copy signal as image", copy_image, "Ctrl+Shift+C")
        self.search = self._action("&Search", header.focus_search, "Ctrl+F")
        self.choose_ruleset = self._action("Choose a &ruleset", header.open_picker, "Ctrl+R")
        self.my_railroads = self._action("&My railroads\u2026", commands.my_railroads)
        self.change_lamps = self._action("Change the &lamps", views.focus_canvas, "Ctrl+L")

    def _add_view_actions(self, views: ViewStack) -> None:
        action, selection = self._action, self._state.selection
        self.back = action("&Back", selection.back, QKeySequence.StandardKey.Back)
        self.forward = action("&Forward", selection.forward, QKeySequence.StandardKey.Forward)
        self.show_view = {
            name: action(name, partial(views.show_view, name), f"Ctrl+{number}")
            for number, name in enumerate(ViewName, 1)
        }
        self.show_view[ViewName.STUDY].setText("&Drills and progress")
        self.zoom_in = action(
            "Zoom &in", lambda: views.canvas.zoom_by(_ZOOM_STEP), "Ctrl++", "Ctrl+="
        )
        self.zoom_out = action("Zoom &out", lambda: views.canvas.zoom_by(1 / _ZOOM_STEP), "Ctrl+-")
        self.zoom_to_fit = action("Fi&t", lambda: views.canvas.zoom_to_fit(), "Ctrl+0")
        self.night = self._switch("&Night view", Switch.NIGHT, "Ctrl+Shift+N")
        self.letters = self._switch("&Letters on lamps", Switch.LETTERS, "Ctrl+Shift+L")
        self.still = self._switch("Stop all &motion", Switch.STILL, "Ctrl+Shift+M")
        self.hide_context = self._switch("&Hide the context strip", Switch.HIDE_CONTEXT)

    def _action(self, text: str, run: Callable[[], object], *keys: _Keys) -> QAction:
        action = QAction(text, self._window)
        action.setShortcuts([QKeySequence(each) for each in keys])
        action.triggered.connect(lambda: run())
        self._all.append(action)
        return action

    def _switch(self, text: str, switch: Switch, *keys: _Keys) -> QAction:
        preferences = self._state.preferences
        action = self._action(text, partial(preferences.toggle, switch), *keys)
        action.setCheckable(True)
        action.setChecked(preferences.is_on(switch))
        return action

    def _enable(self) -> None:
        selection = self._state.selection
        ruleset, look = selection.place.ruleset, selection.place.look
        in_library = self._state.store.library.find(ruleset.id) is ruleset
        self.back.setEnabled(selection.can_go_back)
        self.forward.setEnabled(selection.can_go_forward)
        self.edit_file.setEnabled(not ruleset.bundled and ruleset is not self._state.store.draft)
        self.remove_ruleset.setEnabled(not ruleset.bundled and in_library)
        self.save_picture.setEnabled(look is not None)
        self.copy_image.setEnabled(look is not None)
