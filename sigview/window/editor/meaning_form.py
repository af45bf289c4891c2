"""What a rule demands, as plain controls: a speed for each place, the route and the rest."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QGridLayout, QWidget

from sigview.editor.rule_edits import one_line
from sigview.formats.schema.meanings import speed_name
from sigview.model.meaning import (
    NORMAL,
    PLACES,
    PRESCRIBED,
    RESTRICTED,
    STOP,
    STOP_THEN_PROCEED,
    Limit,
    Meaning,
    speed_title,
)
from sigview.model.phrases import figures
from sigview.model.ruleset import Ruleset, slug
from sigview.window.editor.fields import Choice, Remark, TextField, check_box, figure_in, share_undo
from sigview.window.widgets.controls import label, quiet_label
from sigview.window.widgets.layouts import column, container, row
from sigview.window.widgets.theme import GAP, TIGHT

_CAPTIONS = {
    "here": "This signal",
    "reduce": "Slow at once to",
    "then": "After switches",
    "next": "Next signal",
    "second": "Second signal",
}
_TERMS = {
    NORMAL: "Track speed",
    PRESCRIBED: "Turnout speed",
    STOP_THEN_PROCEED: "Stop, then proceed",
    STOP: "Stop",
}
_NO_LIMIT = "No limit"
# A place has rows for a caption above its boxes, for the boxes, and for a fault.
_ROWS_EACH = 3


class SpeedBox(Choice):
    """Pick a named speed, or type a figure. `edited` follows the user's changes only."""

    edited = Signal()

    def __init__(self, name: str, place: str) -> None:
        super().__init__(name)
        self._place = place
        self.setEditable(True)
        self.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.setToolTip("Pick a speed, or type a figure in mph")
        if box := self.lineEdit():
            box.setPlaceholderText("Pick, or type mph" if place == "here" else _NO_LIMIT)
        share_undo(self)
        self.editTextChanged.connect(self.edited)
        self.activated.connect(self._show_start)

    @property
    def term(self) -> str:
        """Empty for no limit. Text that names no speed is passed on, to be shown as a fault."""
        text = one_line(self.currentText())
        listed = {self.itemText(at).casefold(): self.itemData(at) for at in range(self.count())}
        if text.casefold() in listed:
            return str(listed[text.casefold()])
        if mph := figure_in(text):
            return str(mph)
        name = speed_name(text)
        return name if name[:1].isalpha() and text[:1].isalpha() else text

    def offer(self, ruleset: Ruleset, term: str) -> None:
        options = _options(ruleset, self._place)
        self.blockSignals(True)
        self.clear()
        for key, text in options.items():
            self.addItem(text, key)
        self.setCurrentIndex(self.findData(term) if term else -1)
        if term and term not in options:
            self.setEditText(f"{term} mph" if term.isdecimal() else _TERMS.get(term, term))
        self.blockSignals(False)
        self._show_start()

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 3 * GAP)
        super().showPopup()

    def _show_start(self) -> None:
        if box := self.lineEdit():
            box.setCursorPosition(0)
            if self.hasFocus():
                box.setSelection(len(box.text()), -len(box.text()))


class MeaningForm(QWidget):
    """`edited` carries the new meaning, or None, and the name of the control that was used.

    `rarities` has the controls that few rules need, for its owner to place.
    """

    edited = Signal(object, str)

    def __init__(self) -> None:
        super().__init__()
        self._meaning = Meaning()
        self._ruleset = Ruleset("", "", ())
        self.speeds = {place: SpeedBox(PLACES[place], place) for place in PLACES}
        self.freight = {place: SpeedBox(f"{PLACES[place]}, freight", place) for place in PLACES}
        self._faults = {place: Remark() for place in PLACES}
        self._captions = [label(_CAPTIONS[place], wrap=False) for place in PLACES]
        self._trains = quiet_label("Passenger"), quiet_label("Freight")
        self.by_train = check_box("Freight trains differ", self._part_trains)
        self.flags = {
            name: check_box(text, partial(self._set, name))
            for name, text in {
                "diverging": "The route diverges at this signal",
                "next_diverging": "The route diverges at the next",
                "block": "It tells of the track ahead",
            }.items()
        }
        self.flags["block"].setToolTip("Clear this for a distant signal, which does not")
        self.texts = {
            "cap": TextField("Most on sight, in mph", hint="As in the speed table"),
            "purpose": TextField("Special job", hint="Such as slide warning"),
            "provisos": TextField("Further conditions, one to a line", lines=2),
        }
        self._grid = self._build_grid()
        self._show_trains()
        flags = self.flags["diverging"], self.flags["next_diverging"], self.by_train
        layout = column(self._grid, *flags)
        layout.setSpacing(TIGHT + 2)
        self.setLayout(layout)
        cap, purpose, provisos = self.texts.values()
        self.rarities = container(column(self.flags["block"], provisos, row(cap, purpose)))
        cap.edited.connect(lambda text: self._set("cap", figure_in(text)))
        purpose.edited.connect(lambda text: self._set("purpose", slug(text)))
        provisos.edited.connect(lambda text: self._set("provisos", _lines_of(text)))

    def fill(self, meaning: Meaning | None, ruleset: Ruleset) -> None:
        self._meaning, self._ruleset = meaning or Meaning(), ruleset
        limits = self._meaning.limits()
        for place in PLACES:
            passenger, freight = limits.get(place, ("", ""))
            self.speeds[place].offer(ruleset, passenger)
            self.freight[place].offer(ruleset, freight)
        self.by_train.setChecked(any(each.passenger != each.freight for each in limits.values()))
        self._show_trains()
        for name, box in self.flags.items():
            box.setChecked(getattr(self._meaning, name))
        cap = self._meaning.cap
        self.texts["cap"].fill("" if cap is None else str(cap))
        self.texts["purpose"].fill(self._meaning.purpose.replace("-", " "))
        self.texts["provisos"].fill("\n".join(self._meaning.provisos))

    def show_faults(self, faults: dict[str, str]) -> None:
        for place, remark in self._faults.items():
            remark.say(faults.get(place, ""), self.speeds[place], self.freight[place])
        for name, field in self.texts.items():
            field.show_fault(faults.get(name, ""))

    def _build_grid(self) -> QGridLayout:
        grid = QGridLayout()
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setHorizontalSpacing(TIGHT + 2)
        grid.setVerticalSpacing(TIGHT)
        grid.setColumnStretch(1, 1)
        for at, caption in enumerate(self._trains, 1):
            grid.addWidget(caption, 0, at)
        for at, place in enumerate(PLACES, 1):
            for across, box in enumerate((self.speeds[place], self.freight[place]), 1):
                grid.addWidget(box, _ROWS_EACH * at, across)
                box.edited.connect(partial(self._take_limit, place))
            grid.addWidget(self._faults[place], _ROWS_EACH * at + 1, 0, 1, 3)
        return grid

    def _take_limit(self, place: str) -> None:
        passenger = self.speeds[place].term
        freight = self.freight[place].term if self.by_train.isChecked() else passenger
        limit = Limit(passenger or NORMAL, freight or NORMAL) if passenger or freight else None
        self._set(place, limit)

    def _part_trains(self, parted: bool) -> None:
        """Joining them gives every train the speeds that stay in view."""
        joined: dict[str, Any] = {}
        for place, box in self.speeds.items():
            self.freight[place].offer(self._ruleset, box.term)
            joined[place] = Limit(box.term, box.term) if box.term else None
        self._show_trains()
        if not parted:
            self._emit(replace(self._meaning, **joined), "")

    def _show_trains(self) -> None:
        parted = self.by_train.isChecked()
        self._grid.setColumnStretch(2, int(parted))
        for widget in (*self._trains, *self.freight.values()):
            widget.setVisible(parted)
        # Two boxes need the whole width, so their caption goes above them.
        for at, caption in enumerate(self._captions, 1):
            self._grid.removeWidget(caption)
            if parted:
                self._grid.addWidget(caption, _ROWS_EACH * at - 1, 1, 1, 2)
            else:
                self._grid.addWidget(caption, _ROWS_EACH * at, 0)

    def _set(self, name: str, value: Any) -> None:
        self._emit(replace(self._meaning, **{name: value}), "" if name in self.flags else name)

    def _emit(self, meaning: Meaning, typing_in: str) -> None:
        self._meaning = meaning
        self.edited.emit(None if meaning == Meaning() else meaning, typing_in)


def _options(ruleset: Ruleset, place: str) -> dict[str, str]:
    """From the fastest down."""
    table = sorted(ruleset.speeds.values(), key=lambda s: (s.on_sight, -(s.passenger or 0)))
    named = {
        s.name: f"{s.title}, {figures(s.passenger, s.freight)}" if s.known else s.title
        for s in table
    }
    named.setdefault(RESTRICTED, speed_title(RESTRICTED))
    stops = {"here": (STOP, STOP_THEN_PROCEED), "next": (STOP,), "second": (STOP,)}.get(place, ())
    opening = {NORMAL: _TERMS[NORMAL]} if place == "here" else {"": _NO_LIMIT}
    return opening | named | {term: _TERMS[term] for term in (PRESCRIBED, *stops)}


def _lines_of(text: str) -> tuple[str, ...]:
    return tuple(filter(None, map(one_line, text.split("\n"))))
