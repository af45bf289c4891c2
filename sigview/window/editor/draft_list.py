"""The draft's rules with their marks, its to-do list, and the buttons that arrange them."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QMenu, QPushButton, QWidget

from sigview.editor import rule_edits
from sigview.editor.changes import change_of, removed_rules, reverted
from sigview.identification.ruleset_warnings import missing
from sigview.model.chart_sections import rules_by_kind
from sigview.model.ruleset import KIND_HEADINGS, Entry, Kind, Rule
from sigview.window.editor.draft import Draft
from sigview.window.state.preferences import Preferences
from sigview.window.state.selection import Place
from sigview.window.widgets.controls import icon_button, styled
from sigview.window.widgets.layouts import column, container, row
from sigview.window.widgets.plain_text import menu_text
from sigview.window.widgets.segments import Segments
from sigview.window.widgets.style_sheet import Variant
from sigview.window.widgets.theme import TIGHT
from sigview.window.widgets.tile_list import TileList
from sigview.window.widgets.tiles import Paragraph, Tile, heading_tile, note_tile, rule_tile


class DraftList(QWidget):
    """`rule_made` follows the adding of a rule, which then needs its number and name."""

    rule_made = Signal()

    def __init__(self, preferences: Preferences, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self.tabs = Segments("Rules to list", ["All rules", "To do"])
        self.rules = TileList("Rules being edited", preferences, selectable=True)
        self.removed = styled(QPushButton(), Variant.FLAT)
        self._removed_menu = QMenu(self)
        self.removed.setMenu(self._removed_menu)
        commands: dict[str, tuple[str, str, str, Callable[[], None]]] = {
            "add": ("plus", "Add a rule", "Ctrl+Return; Ctrl+Enter", self.add_rule),
            "duplicate": ("copy", "Duplicate this rule", "Ctrl+D", self._duplicate),
            "up": ("up", "Move this rule up", "Ctrl+Shift+Up", partial(self._move, -1)),
            "down": ("down", "Move this rule down", "Ctrl+Shift+Down", partial(self._move, 1)),
            "remove": ("remove", "Remove this rule", "Del", self._remove),
        }
        self.tools = {}
        for name, (picture, purpose, keys, action) in commands.items():
            self.tools[name] = tool = icon_button(picture, purpose, action)
            shortcut = QShortcut(self.rules)
            shortcut.setKeys(QKeySequence.listFromString(keys))
            shortcut.activated.connect(tool.click)
            if name == "remove":
                shortcut.setContext(Qt.ShortcutContext.WidgetShortcut)
            shown = shortcut.key().toString(QKeySequence.SequenceFormat.NativeText)
            tool.setToolTip(f"{purpose} ({shown})")
        add, *others = self.tools.values()
        add.setText("Add")
        add.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        tools = row(add, None, *others)
        tools.setSpacing(0)
        top = column(row(self.tabs, None), tools, margin=TIGHT)
        top.setSpacing(TIGHT)
        layout = column(styled(container(top), Variant.BAR), self.rules, self.removed)
        layout.setSpacing(0)
        self.setLayout(layout)
        self.tabs.changed.connect(self._switch)
        self.rules.chosen.connect(self._open)

    def show_to_do(self) -> None:
        self.tabs.set_current(1)
        self._switch()

    def relist(self) -> None:
        draft, to_do = self._draft, self._to_do()
        self.tabs.buttons[1].setText(f"To do ({len(to_do)})" if to_do else "To do")
        scrolled = self.rules.verticalScrollBar().value()
        self.rules.show_tiles(self._to_do_tiles(to_do) if self.tabs.current else self._tiles(to_do))
        self.rules.doItemsLayout()
        self.rules.verticalScrollBar().setValue(scrolled)
        self.mark()
        gone = removed_rules(draft.ruleset, draft.inherited)
        self.removed.setText(f"Removed ({len(gone)})")
        self.removed.setVisible(bool(gone))
        self._removed_menu.clear()
        for rule in gone:
            text = menu_text(f"Bring back {rule.label}")
            self._removed_menu.addAction(text, partial(self._bring_back, rule.id))

    def mark(self) -> None:
        rules, rule = self._draft.ruleset.rules, self._draft.ruleset.by_id.get(self._draft.rule_id)
        self.rules.mark(lambda t: t.target is not None and _id_of(t.target) == self._draft.rule_id)
        kin = [each for each in rules if rule and each.kind is rule.kind]
        self.tools["duplicate"].setEnabled(rule is not None)
        self.tools["remove"].setEnabled(rule is not None and len(rules) > 1)
        self.tools["up"].setEnabled(bool(kin) and rule is not kin[0])
        self.tools["down"].setEnabled(bool(kin) and rule is not kin[-1])

    def scroll_to_mark(self) -> None:
        self.rules.scrollTo(self.rules.currentIndex())

    def add_rule(self) -> None:
        draft = self._draft
        before = draft.ruleset.by_id.get(draft.rule_id)
        rule = rule_edits.blank_rule(
            rule_edits.new_rule_id(), before.kind if before else Kind.ASPECT
        )
        edited = rule_edits.rule_added(draft.ruleset, rule, draft.rule_id)
        draft.edit("add rule", edited, opening=rule.id)
        self.rule_made.emit()

    def _duplicate(self) -> None:
        draft, key = self._draft, rule_edits.new_rule_id()
        edited = rule_edits.rule_duplicated(draft.ruleset, draft.rule_id, key)
        draft.edit("duplicate rule", edited, opening=key)
        self.rule_made.emit()

    def _move(self, steps: int) -> None:
        draft = self._draft
        draft.edit("move rule", rule_edits.rule_moved(draft.ruleset, draft.rule_id, steps))

    def _remove(self) -> None:
        draft = self._draft
        at = list(draft.ruleset.by_id).index(draft.rule_id)
        edited = rule_edits.rule_removed(draft.ruleset, draft.rule_id)
        draft.edit("remove rule", edited, opening=edited.rules[min(at, len(edited.rules) - 1)].id)

    def _bring_back(self, key: str) -> None:
        draft = self._draft
        draft.edit("bring back rule", reverted(draft.ruleset, draft.inherited, key), opening=key)

    def _open(self, place: Place) -> None:
        self._draft.open_rule(_id_of(place))

    def _switch(self) -> None:
        to_do = self._to_do()
        if self.tabs.current and to_do and self._draft.rule_id not in to_do:
            self._draft.open_rule(next(iter(to_do)))
        self.relist()

    def _to_do(self) -> dict[str, list[Paragraph]]:
        """What each rule still needs, by its id."""
        draft, needs = self._draft, defaultdict(list)
        for key in dict.fromkeys(fault.rule_id for fault in draft.faults):
            needs[key].append(Paragraph("Has a fault", "danger", bold=True, small=True))
        for rule in draft.ruleset.rules:
            if lacking := missing(rule):
                needs[rule.id].append(_caution(f"No {' or '.join(lacking)}"))
        for key in {rule.id for each in draft.shared_looks for rule in each.rules}:
            needs[key].append(_caution("Shares a look"))
        return {key: needs[key] for key in ("", *draft.ruleset.by_id) if key in needs}

    def _tiles(self, to_do: dict[str, list[Paragraph]]) -> Iterator[Tile]:
        yield self._details_tile(to_do.get("", []))
        for kind, rules in rules_by_kind(self._draft.shown.rules).items():
            yield heading_tile(KIND_HEADINGS[kind])
            yield from (self._rule_tile(rule, to_do.get(rule.id, [])) for rule in rules)

    def _to_do_tiles(self, to_do: dict[str, list[Paragraph]]) -> Iterator[Tile]:
        """The open rule stays when it is done, so that the list does not jump."""
        if not to_do:
            yield note_tile("Nothing to do. Every aspect has a meaning, and looks of its own.")
        if "" in to_do:
            yield self._details_tile(to_do[""])
        for rule in self._draft.shown.rules:
            if rule.id in to_do or (to_do and rule.id == self._draft.rule_id):
                yield self._rule_tile(rule, to_do.get(rule.id) or [Paragraph("Done", "good")])

    def _details_tile(self, needs: list[Paragraph]) -> Tile:
        return Tile([Paragraph("Speeds and details"), *needs], target=Place(self._draft.shown))

    def _rule_tile(self, rule: Rule, needs: list[Paragraph]) -> Tile:
        draft = self._draft
        change = change_of(draft.ruleset, draft.inherited, draft.ruleset.by_id[rule.id])
        marks = [Paragraph(change.title(), "link", bold=True, small=True)] if change else []
        words = Paragraph(rule.number, "quiet", small=True), Paragraph(rule.name), *marks, *needs
        return rule_tile(Entry(draft.shown, rule), next(iter(rule.appearances), None), *words)


def _caution(text: str) -> Paragraph:
    return Paragraph(text, "caution", small=True)


def _id_of(place: Place) -> str:
    return place.rule.id if place.rule else ""
