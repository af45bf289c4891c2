"""The dialogs that print: choices on the left, the live preview on the right."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from PySide6.QtPrintSupport import QAbstractPrintDialog, QPrintDialog, QPrinter
from PySide6.QtWidgets import QCheckBox, QDialogButtonBox, QFormLayout, QWidget

from sigview.cards.differences_sheet import differences_pages
from sigview.cards.layouts import pages_of
from sigview.cards.page import Block
from sigview.cards.page_painter import Run, page_layout, pdf_run, print_run
from sigview.cards.print_options import usual_paper
from sigview.formats.schema.ruleset import id_from_name
from sigview.model.errors import SigviewError
from sigview.model.ruleset import Entry, Ruleset
from sigview.window.dialogs.messages import Dialog, choose_to_save
from sigview.window.dialogs.preview import Preview
from sigview.window.dialogs.print_choices import PAPER_LABELS, PrintChoices, saved_combo_box
from sigview.window.dialogs.progress_dialog import ProgressDialog
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.controls import label
from sigview.window.widgets.layouts import column, container, row

_SIDES = {
    "long-edge": QPrinter.DuplexMode.DuplexLongSide,
    "short-edge": QPrinter.DuplexMode.DuplexShortSide,
}


class PrintJob(NamedTuple):
    title: str
    pages: Callable[[], Iterator[Block]]
    mono: bool
    duplex: str = ""


class PrintDialog(Dialog):
    """`job` says what the choices ask for just now."""

    def __init__(
        self, parent: QWidget, title: str, choices: QWidget, job: Callable[[], PrintJob]
    ) -> None:
        super().__init__(parent, title)
        self.choices, self._job, self.preview = choices, job, Preview()
        self.status = label("Print at actual size (100%), so that cards come out true.")
        body = row(column(choices, self.status, grow=choices), self.preview, grow=self.preview)
        self.fill(
            body, {"&Save as PDF\u2026": self._choose_file, "&Print\u2026": self._choose_printer}
        )
        self.buttons.button(QDialogButtonBox.StandardButton.Cancel).setText("Close")
        self.resize(min(parent.width() - 30, 1000), min(parent.height() - 30, 760))
        self.refresh()

    def refresh(self) -> None:
        job = self._job()
        self.preview.show_pages(job.pages(), job.mono)

    def print_on(self, printer: QPrinter) -> None:
        job = self._job()
        if file := printer.outputFileName():
            self._save(Path(file))  # Our own writer notices a full disk, and Qt's does not.
        else:
            self._run(
                print_run(job.pages(), printer, job.mono), "Printing\u2026", "Sent to the printer."
            )

    def _choose_file(self) -> None:
        choose_to_save(self, id_from_name(self._job().title), {"pdf": "PDF"}, self._save)

    def _save(self, path: Path) -> None:
        job = self._job()
        self._run(pdf_run(job.pages(), path, job.title, job.mono), "Saving\u2026", f"Saved {path}.")

    def _choose_printer(self) -> None:
        if not self.preview.pages:
            raise SigviewError("There is nothing to print.")
        job, printer = self._job(), QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setDocName(job.title)
        printer.setPageLayout(page_layout(self.preview.pages[0]))
        printer.setDuplex(_SIDES.get(job.duplex, QPrinter.DuplexMode.DuplexNone))
        dialog = QPrintDialog(printer, self)
        dialog.setOption(QAbstractPrintDialog.PrintDialogOption.PrintPageRange, False)
        if dialog.exec():
            self.print_on(printer)

    def _run(self, run: Run, doing: str, done: str) -> None:
        self.status.clear()
        total = len(self.preview.pages) if self.preview.complete else 0
        ProgressDialog(self, doing, run, total, lambda: self.status.setText(done))


def print_cards(
    parent: QWidget, state: WindowState, chosen: Sequence[Entry] = (), layout: str = ""
) -> None:
    choices = PrintChoices(state, chosen, layout)

    def job() -> PrintJob:
        options = choices.options
        duplex = options.duplex if options.layout == "flashcards" else ""
        return PrintJob(options.title, lambda: pages_of(options), options.mono, duplex)

    dialog = PrintDialog(parent, "Cards and charts", choices, job)
    choices.changed.connect(dialog.refresh)
    dialog.open()


def print_side_by_side(
    parent: QWidget, state: WindowState, rulesets: Sequence[Ruleset], differences_only: bool
) -> None:
    paper = saved_combo_box(state.preferences.settings, "paper", PAPER_LABELS, usual_paper())
    mono, form = QCheckBox("Black and white"), QFormLayout()
    form.addRow("P&aper", paper)
    form.addRow("", mono)

    def job() -> PrintJob:
        title = " and ".join(ruleset.title for ruleset in rulesets)
        return PrintJob(
            title,
            lambda: differences_pages(rulesets, paper.currentData(), differences_only),
            mono.isChecked(),
        )

    dialog = PrintDialog(parent, "Side by side", container(form), job)
    paper.currentIndexChanged.connect(dialog.refresh)
    mono.toggled.connect(dialog.refresh)
    dialog.open()
