import os
import subprocess
import sys

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from sigview import cli

unix_only = pytest.mark.skipif(os.name == "nt", reason="Windows shows its own message box")


def python(code, **environment):
    command = [sys.executable, "-c", code]
    return subprocess.run(
        command, env={**os.environ, **environment}, capture_output=True, text=True, timeout=120
    )


@unix_only
@pytest.mark.parametrize(
    ("argument", "words"), [("no-such-road", "no-such-road"), ("--bad", "unrecognized")]
)
def test_with_no_console_a_start_up_error_is_shown(qapp, monkeypatch, argument, words):
    shown = []

    def dismiss():
        if box := QApplication.activeModalWidget():
            shown.append(box.text())
            box.accept()

    timer = QTimer(interval=10, timeout=dismiss)
    timer.start()
    monkeypatch.setenv("WAYLAND_DISPLAY", "unused")
    monkeypatch.delenv("QT_QPA_PLATFORM")
    monkeypatch.setattr(sys, "argv", ["sigview-window", argument])
    monkeypatch.setattr(sys, "stderr", None)
    status = cli.window_main()
    timer.stop()
    assert status != 0
    assert [words in text for text in shown] == [True]


@unix_only
def test_if_qt_itself_cannot_start_the_desktop_s_own_box_says_so(tmp_path):
    tool = tmp_path / "zenity"
    tool.write_text('#!/bin/sh\necho "$@" > "$0.said"\n')
    tool.chmod(0o755)
    ended = python(
        "from sigview.cli import main; main([])",
        PATH=str(tmp_path),
        WAYLAND_DISPLAY="unused",
        QT_QPA_PLATFORM="absent",
    )
    assert ended.returncode == 1
    assert "Qt cannot use the display" in (tmp_path / "zenity.said").read_text()


def test_the_app_id_is_the_name_of_the_menu_entry():
    code = "from sigview.window.start_up import start_qt; print(start_qt(exit).desktopFileName())"
    assert python(code).stdout.strip() == "sigview"


def test_the_first_frame_waits_for_no_dialog_and_no_other_view():
    loaded = python("import sys, sigview.window.application; print(*sys.modules)").stdout.split()
    assert "sigview.window.main_window" in loaded
    later = ("sigview.study", "sigview.window.study", "sigview.window.dialogs.print", "fsrs")
    assert not [name for name in loaded if name.startswith((*later, "PySide6.QtPrintSupport"))]
