"""The Help menu: the list of shortcuts, and the About box with the sources."""

from collections.abc import Iterable

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QTextBrowser, QWidget

import sigview
from sigview.model.rule_text import reliability, source_words
from sigview.window.dialogs.licences import add_licences_button
from sigview.window.dialogs.messages import Dialog
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.layouts import column
from sigview.window.widgets.plain_text import escape
from sigview.window.widgets.ruleset_list import PIN_KEY
from sigview.window.widgets.theme import MARGIN

_KEYS = {
    "On the signal": {
        "Arrow keys": "Pick a lamp, an arm, a marker or a plaque",
        "Space": "Change it, or take a plaque off",
        "G Y R L W P D": "Green, yellow, red, lunar, white, purple, dark",
        "F": "Flashing on or off",
        "+ and -": "Add or remove a head",
        "Menu key": "Every choice for the part",
        "Shift+arrows": "Move about when zoomed in",
    },
    "Anywhere": {
        "Tab": "Go to the next pane",
        "Enter": "Open the row or link in focus",
        "Escape": "Leave the search, or go back to one signal",
    },
    "In a list of rulesets": {
        "Letters": "Find a railroad by any name",
        "Enter": "Choose it, or tick it",
        PIN_KEY: "Pin it to the top, or unpin it",
    },
    "In the editor": {
        "Ctrl+Enter": "Add a rule",
        "Ctrl+D": "Duplicate the rule",
        "Ctrl+Shift+Up or Down": "Move the rule",
        "Enter": "On the signal, add it to the rule",
    },
    "In a drill": {
        "1 to 4": "Answer",
        "Enter": "Check, show the answer, or go on",
        "Escape": "End the round",
    },
}


def show_shortcuts(parent: QWidget, actions: Iterable[QAction]) -> None:
    menus = {
        action.shortcut().toString(
            QKeySequence.SequenceFormat.NativeText
        ): action.iconText().rstrip("\u2026")
        for action in actions
        if not action.shortcut().isEmpty()
    }
    rows = []
    for heading, keys in {**_KEYS, "Menus": menus}.items():
        rows.append(
            f'<tr><th colspan="2" align="left" style="padding-top:12px">{heading}</th></tr>'
        )
        rows += [
            f"<tr><td>{escape(k)}&nbsp;&nbsp;&nbsp;</td><td>{does}</td></tr>"
            for k, does in keys.items()
        ]
    _show(parent, "Keyboard shortcuts", ["<table>", *rows, "</table>"])


def show_about(parent: QWidget, state: WindowState) -> None:
    parts = [
        f"<h2>sigview {sigview.__version__}</h2>",
        "<p>Draw, read, compare, print and learn railroad signal aspects.</p>",
        "<p><b>A study aid with paraphrased rules. The railroad's own book governs.</b> Rule "
        "numbers, names and speeds come from published charts. The looks were compiled by a "
        "model from the secondary sources below, and any that none of them shows is marked "
        "inferred.</p><p>Built with Qt for Python. Cards are set in Adobe's Source Sans Pro.</p>",
    ]
    for ruleset in state.store.load_all():
        parts.append(
            f"<h3>{escape(ruleset.full_title)}</h3><p>{escape(reliability(ruleset))}</p><ul>"
        )
        parts += [f"<li>{escape(source_words(source))}</li>" for source in ruleset.sources.values()]
        parts.append("</ul>")
    add_licences_button(_show(parent, "About sigview", parts))


def _show(parent: QWidget, title: str, html: Iterable[str]) -> Dialog:
    dialog, page = Dialog(parent, title), QTextBrowser()
    page.setAccessibleName(title)
    page.document().setDocumentMargin(MARGIN)
    page.setHtml("".join(html))
    dialog.fill(column(page))
    dialog.resize(620, min(parent.height() - 40, 680))
    dialog.open()
    return dialog
