"""Set a signal on the canvas, and make it one of the open rule's looks."""

from collections.abc import Callable

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QBoxLayout, QLabel, QListView, QWidget

from sigview.editor import rule_edits
from sigview.families import USUAL_FAMILY, editing
from sigview.formats.schema.appearances import read_appearances
from sigview.formats.schema.tree import Fields, Report, tree_of
from sigview.model import look as looks
from sigview.model.look import Head, Look
from sigview.model.phrases import sentence_case
from sigview.model.ruleset import Appearance, Entry, Rule, Ruleset
from sigview.notation.writing import notation
from sigview.window.editor.draft import Draft
from sigview.window.editor.fields import Remark, line_edit
from sigview.window.state.selection import Place
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.controls import button, icon_button, label, quiet_label
from sigview.window.widgets.edit_bar import EditBar
from sigview.window.widgets.layouts import column, row
from sigview.window.widgets.plain_text import tooltip
from sigview.window.widgets.signal_editor import SignalEditor
from sigview.window.widgets.style_sheet import Variant
from sigview.window.widgets.theme import GAP, TIGHT
from sigview.window.widgets.thumbnails import ROW_LINES, upright_size
from sigview.window.widgets.tile_layout import PADDING
from sigview.window.widgets.tile_list import TileList
from sigview.window.widgets.tile_model import Index
from sigview.window.widgets.tiles import Tile, thumb_of

_FIRST_SIGNAL = looks.Signal((Head("R"),), USUAL_FAMILY.key)
_FIRST_LOOK = "Set the lamps, then add the signal to the rule."
_NEXT_LOOK = "Change the lamps, then add the new look or replace this one."


class LookPane(QWidget):
    """`look` is on the canvas, and `picked` is the rule's own look that it was made from."""

    look_changed = Signal()
    copy_wanted = Signal(object)

    def __init__(self, state: WindowState, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self.look: Look = _FIRST_SIGNAL
        self.picked: Look | None = None
        self._set_by_hand = False
        self.canvas, self.strip = SignalEditor(state), _LookStrip(state)
        self.edit_bar = _NarrowEditBar(self.canvas)
        self.typed = line_edit("The look, in notation or words", "Y/R, or yellow over red")
        self.typed.setToolTip("Click the lamps, or type the look here. Enter adds it.")
        self.fault, self.caution = Remark(), Remark(Variant.CAUTION)
        self._hint = quiet_label()
        # Their room is fixed, so that the lamps do not move under the pointer.
        for remark in (self.caution, self._hint):
            remark.setFixedHeight(2 * remark.fontMetrics().lineSpacing() + TIGHT)
            remark.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.add = button("Add to rule", self.add_look, Variant.PRIMARY)
        self.replace = button("Replace", self.replace_look)
        self.replace.setToolTip("Put this signal in place of the look that is marked below")
        self._count = quiet_label(bold=True, wrap=False)
        self.tools = {
            "earlier": icon_button("back", "Move this look earlier", lambda: self._move(-1)),
            "later": icon_button("forward", "Move this look later", lambda: self._move(1)),
            "confirm": icon_button("tick", "Confirm this uncertain look", self._confirm),
            "copy": icon_button("copy", "Copy this look to another rule", self._copy),
            "remove": icon_button("remove", "Remove this look", self._remove),
        }
        tools = row(self._count, None, *self.tools.values())
        tools.setSpacing(0)
        adding = row(self.add, self.replace, grow=self.add)
        controls = column(self.typed, self.fault, adding, self.caution, self._hint, tools)
        controls.setContentsMargins(GAP, 0, GAP, 0)
        controls.setSpacing(TIGHT)
        layout = column(self.canvas, self.edit_bar, controls, self.strip, grow=self.canvas)
        layout.setSpacing(0)
        self.setLayout(layout)
        for key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            enter = QShortcut(QKeySequence(key), self.canvas, self.add.click)
            enter.setContext(Qt.ShortcutContext.WidgetShortcut)
        self.canvas.edited.connect(self.propose)
        self.strip.chosen.connect(self._pick)
        self.typed.textEdited.connect(self._read_typed)
        self.typed.returnPressed.connect(self.add.click)

    @property
    def pending(self) -> bool:
        """Whether the user has set a signal, and not yet added it."""
        return self._set_by_hand and not self._appearance(self.look)

    def open_rule(self) -> None:
        """A rule with no look starts from the hardware of the signal before."""
        self.picked, self._set_by_hand = None, False
        before = self.look if isinstance(self.look, looks.Signal) else _FIRST_SIGNAL
        self._show(self._rule.look or editing.blank(before, self._draft.shown))

    def propose(self, look: Look) -> None:
        self._set_by_hand = True
        self._show(look)

    def add_look(self) -> None:
        self._edit("add look", rule_edits.look_added, self.look)

    def replace_look(self) -> None:
        self._edit("replace look", rule_edits.look_replaced, self.picked, self.look)

    def follow_draft(self) -> None:
        if self.picked and not self._appearance(self.picked) and not self._appearance(self.look):
            self.open_rule()
        else:
            self._show(self.look, retype=False)

    def list_looks(self) -> None:
        entry = Entry(self._draft.shown, self._rule)
        thumbs = [thumb_of(entry, each) for each in self._rule.appearances]
        self.strip.show_tiles([Tile((), [thumb], thumb.place) for thumb in thumbs])
        self._mark()

    @property
    def _rule(self) -> Rule:
        return self._draft.shown.by_id[self._draft.rule_id]

    def _appearance(self, look: Look | None) -> Appearance | None:
        return next((each for each in self._rule.appearances if each.look == look), None)

    def _show(self, look: Look, retype: bool = True) -> None:
        moved, self.look = look != self.look, look
        if listed := self._appearance(look):
            self.picked = look
        self.canvas.show_look(look, self._draft.shown, listed)
        if retype:
            self.typed.setText(notation(look))
            self.fault.say("", self.typed)
        self._enable()
        self._mark()
        if moved:
            self.look_changed.emit()

    def _mark(self) -> None:
        self.strip.mark(lambda tile: bool(tile.target and tile.target.look == self.picked))

    def _enable(self) -> None:
        own, picked = self._rule.appearances, self._appearance(self.picked)
        new = not self._appearance(self.look) and not self.fault.text()
        had_focus = self.focusWidget()
        self.add.setEnabled(new)
        self.replace.setEnabled(new and picked is not None)
        self._count.setText(f"Looks ({len(own)})" if own else "No look yet")
        for name, tool in self.tools.items():
            at_end = {"earlier": own[:1], "later": own[-1:]}.get(name, ())
            tool.setEnabled(picked is not None and picked not in at_end)
        self.tools["confirm"].setVisible(bool(picked and (picked.inferred or picked.doubt)))
        if had_focus and not had_focus.isEnabled():
            self.canvas.setFocus()
        self.caution.say(caution := self._caution())
        self.caution.setToolTip(tooltip(caution))
        self._hint.setVisible(not caution)
        self._hint.setText(_NEXT_LOOK if own else _FIRST_LOOK)

    def _caution(self) -> str:
        draft, rule = self._draft, self._rule
        if fault := draft.faults_of(rule.id).get("appearances"):
            return fault
        if not self._appearance(self.look):
            holders = (r for r in draft.shown.rules if self.look in (a.look for a in r.appearances))
            taken = ", ".join(holder.label for holder in holders)
            if not self._set_by_hand:
                return ""
            return f"Not in this rule yet. {taken} has it." if taken else "Not in this rule yet."
        return "\n".join(
            f"{', '.join(other.label for other in rules if other is not rule)} also has "
            f"{'this look' if look == self.look else notation(look)}."
            for look, rules in [each for each in draft.shared_looks if rule in each.rules][:2]
        )

    def _pick(self, place: Place) -> None:
        if place.look:
            self._show(place.look)

    def _read_typed(self, text: str) -> None:
        """As a file would be read, so that nothing is guessed."""
        report = Report("")
        fields = Fields(tree_of({"looks": text}), "", ["looks"], report)
        found = read_appearances(fields, "looks", self._rule.kind, {})
        fault = "" if len(found) == 1 else "Give one look, such as Y/R."
        if report.faults:
            fault = sentence_case(report.faults[0].message.split("': ", 1)[-1])
        self.fault.say(fault, self.typed)
        self._set_by_hand = True
        self._show(self.look if fault else found[0].look, retype=False)

    def _edit(self, text: str, change: Callable[..., Ruleset], *arguments: object) -> None:
        draft = self._draft
        draft.edit(text, change(draft.ruleset, draft.rule_id, *arguments))

    def _move(self, steps: int) -> None:
        self._edit("move look", rule_edits.look_moved, self.picked, steps)

    def _confirm(self) -> None:
        self._edit("confirm look", rule_edits.look_confirmed, self.picked)

    def _remove(self) -> None:
        self._edit("remove look", rule_edits.look_removed, self.picked)

    def _copy(self) -> None:
        self.copy_wanted.emit(self.picked)


class _NarrowEditBar(EditBar):
    """The same buttons, in two rows."""

    def __init__(self, editor: SignalEditor) -> None:
        super().__init__(editor)
        layout = self.layout()
        if not isinstance(layout, QBoxLayout):
            return
        while item := layout.takeAt(0):
            if widget := item.widget():
                widget.hide()
        heads = self.findChild(QLabel) or label()
        upper = self.flash, self.remove_head, heads, self.add_head, self.hardware
        lower = self.dwarf, self.staggered, self.spaced, self.plaques
        layout.setDirection(QBoxLayout.Direction.TopToBottom)
        for buttons in (upper, lower):
            layout.addLayout(line := row(None, *buttons, None))
            line.setSpacing(0)
            for each in buttons:
                each.show()


class _LookStrip(TileList):
    def __init__(self, state: WindowState) -> None:
        super().__init__("Looks of this rule", state.preferences, selectable=True)
        self.setFlow(QListView.Flow.LeftToRight)
        self.setHorizontalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        height = upright_size(ROW_LINES, self.delegate.options.line)[1]
        self.setFixedHeight(height + 2 * PADDING + self.horizontalScrollBar().sizeHint().height())

    def tile_width(self, index: Index) -> int:
        return upright_size(ROW_LINES, self.delegate.options.line)[0] + 2 * PADDING
