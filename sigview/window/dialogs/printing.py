"""The dialogs that print: choices on the left, the live preview on the right."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtGui import QPageSize
from PySide6.QtPrintSupport import QAbstractPrintDialog, QPrintDialog, QPrinter, QPrinterInfo
from PySide6.QtWidgets import QCheckBox, QComboBox, QDialogButtonBox, QFormLayout, QWidget

from sigview.cards.differences_sheet import differences_pages
from sigview.cards.layouts import pages_of
from sigview.cards.page import Block
from sigview.cards.page_painter import is_size_of, load_paper, pdf_run, print_run, trial_run
from sigview.cards.print_options import PAPERS, usual_paper
from sigview.formats.schema.ruleset import id_from_name
from sigview.model.errors import SigviewError
from sigview.model.ruleset import Entry, Ruleset
from sigview.window.dialogs.messages import Dialog, ask, choose_to_save, warn
from sigview.window.dialogs.preview import Preview
from sigview.window.dialogs.print_choices import PAPER_LABELS, PrintChoices, saved_combo_box
from sigview.window.dialogs.progress_dialog import NOT_WRITTEN, ProgressDialog
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.controls import quiet_label
from sigview.window.widgets.layouts import column, container, row
from sigview.window.widgets.theme import SECTION

_ADVICE = "Print at actual size (100%), so that cards come out true."
_NOT_PRINTED = "Cancelled. Nothing was sent to the printer."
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
    """`job` says what the choices ask for just now. `paper` is their choice of paper."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        choices: QWidget,
        job: Callable[[], PrintJob],
        paper: QComboBox,
    ) -> None:
        super().__init__(parent, title)
        self.choices, self._job, self._paper, self.preview = choices, job, paper, Preview()
        self.status = quiet_label(_ADVICE)
        body = row(column(choices, self.status, grow=choices), self.preview, grow=self.preview)
        body.setSpacing(SECTION)
        self.fill(
            body, {"&Save as PDF\u2026": self._choose_file, "&Print\u2026": self._choose_printer}
        )
        self.buttons.button(QDialogButtonBox.StandardButton.Cancel).setText("Close")
        window = parent.window()
        self.resize(min(window.width() - 30, 1040), min(window.height() - 30, 760))
        self.finished.connect(self.preview.stop)
        self.refresh()

    def refresh(self) -> None:
        job = self._job()
        self.status.setText(_ADVICE)
        self.preview.show_pages(job.pages(), job.mono)

    def print_on(self, printer: QPrinter) -> None:
        """Nothing reaches the printer until every page is laid out and has been painted once."""
        if file := printer.outputFileName():
            self._save(Path(file))  # Our own writer notices a full disk, and Qt's does not.
        else:
            self._when_laid_out(_NOT_PRINTED, lambda: self._try_out(printer))

    def _choose_file(self) -> None:
        choose_to_save(self, id_from_name(self._job().title), {"pdf": "PDF"}, self._save)

    def _save(self, path: Path) -> None:
        def write() -> None:
            job, pages = self._job(), self.preview.pages
            run, saved = pdf_run(pages, path, job.title, job.mono), f"Saved {path}."
            ProgressDialog(
                self, "Saving\u2026", run, len(pages), lambda: self.status.setText(saved)
            )

        self._when_laid_out(NOT_WRITTEN, write)

    def _choose_printer(self) -> None:
        if self.preview.complete and not self.preview.pages:
            raise SigviewError("There is nothing to print.")
        job, printer = self._job(), QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setDocName(job.title)
        if self.preview.pages:
            load_paper(printer, self.preview.pages[0])
        printer.setDuplex(_SIDES.get(job.duplex, QPrinter.DuplexMode.DuplexNone))
        dialog = QPrintDialog(printer, self)
        dialog.setOption(QAbstractPrintDialog.PrintDialogOption.PrintPageRange, False)
        if dialog.exec():
            self.print_on(printer)

    def _when_laid_out(self, cancelled: str, then: Callable[[], object]) -> None:
        self.status.clear()
        run = self.preview.finish_run()
        if self.preview.complete:
            list(run)
            then()
        else:
            ProgressDialog(self, "Laying out\u2026", run, 0, then, cancelled)

    def _try_out(self, printer: QPrinter) -> None:
        pages, mono = self.preview.pages, self._job().mono
        printer.setFullPage(True)
        if pages and not _takes(printer, pages[0]):
            self._offer_other_paper(printer)
            return

        def send() -> None:
            run, sent = print_run(pages, printer, mono), "Sent to the printer."
            doing = "Sending to the printer\u2026"
            ProgressDialog(self, doing, run, len(pages), lambda: self.status.setText(sent), None)

        run = trial_run(pages, mono)
        ProgressDialog(self, "Preparing the pages\u2026", run, len(pages), send, _NOT_PRINTED)

    def _offer_other_paper(self, printer: QPrinter) -> None:
        refusal = f"This printer does not take the chosen paper: {self._paper.currentText()}."
        if not (key := _paper_taken_by(printer)):
            warn(self, f"{refusal} Nothing was printed. Choose another printer, or save a PDF.")
            return

        def lay_out_afresh() -> None:
            self._paper.setCurrentIndex(self._paper.findData(key))
            self.print_on(printer)

        text = f"{refusal} Nothing was printed. The pages can be laid out on its own paper."
        ask(self, text, {f"Print on {PAPERS[key].label}": lay_out_afresh})


def _takes(printer: QPrinter, page: Block) -> bool:
    """Load the page's paper. On CUPS, Qt accepts any size, even if the printer has no such tray."""
    described = QPrinterInfo(printer)
    listed = described.supportedPageSizes()
    any_size = not listed or described.supportsCustomPageSizes()
    return (any_size or any(is_size_of(page, size) for size in listed)) and load_paper(
        printer, page
    )


def _paper_taken_by(printer: QPrinter) -> str | None:
    """Of the papers that can be laid out, the nearest to the printer's own that it takes."""
    own = printer.pageLayout().pageSize().size(QPageSize.Unit.Point)

    def unlikeness(key: str) -> float:
        return abs(PAPERS[key].width - own.width()) + abs(PAPERS[key].height - own.height())

    for key in sorted(PAPERS, key=unlikeness):
        if _takes(printer, Block(PAPERS[key].width, PAPERS[key].height, ())):
            return key
    return None


def print_cards(
    parent: QWidget, state: WindowState, chosen: Sequence[Entry] = (), layout: str = ""
) -> None:
    choices = PrintChoices(state, chosen, layout)

    def job() -> PrintJob:
        options = choices.options
        duplex = options.duplex if options.layout == "flashcards" else ""
        return PrintJob(options.title, lambda: pages_of(options), options.mono, duplex)

    dialog = PrintDialog(parent, "Cards and charts", choices, job, choices.paper)
    choices.changed.connect(dialog.refresh)
    dialog.open()


def print_side_by_side(
    parent: QWidget, state: WindowState, rulesets: Sequence[Ruleset], differences_only: bool
) -> None:
    title = " and ".join(ruleset.title for ruleset in rulesets)
    pages = partial(differences_pages, rulesets, differences_only=differences_only)
    print_sheet(parent, state, "Side by side", title, pages)


def print_sheet(
    parent: QWidget,
    state: WindowState,
    heading: str,
    title: str,
    pages_on: Callable[[str], Iterator[Block]],
) -> None:
    """For pages whose only choices are colour and paper. `pages_on` takes a key of `PAPERS`."""
    paper = saved_combo_box(state.preferences.settings, "paper", PAPER_LABELS, usual_paper())
    mono, form = QCheckBox("Black and white"), QFormLayout()
    form.setContentsMargins(0, 0, 0, 0)
    form.addRow("P&aper", paper)
    form.addRow("", mono)

    def job() -> PrintJob:
        return PrintJob(title, partial(pages_on, paper.currentData()), mono.isChecked())

    dialog = PrintDialog(parent, heading, container(form), job, paper)
    paper.currentIndexChanged.connect(dialog.refresh)
    mono.toggled.connect(dialog.refresh)
    dialog.open()
