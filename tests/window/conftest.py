import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QApplication

from sigview.library.catalogue import Library
from sigview.window.main_window import MainWindow
from sigview.window.state.selection import first_place
from sigview.window.widgets.style_sheet import apply_theme
from window.driver import WAIT_MS, Driver


@pytest.fixture(scope="session")
def themed(qapp):
    apply_theme(qapp, dark=False)


@pytest.fixture
def launch(qtbot, themed):
    """Opens a window, as a new run of the program would. Each is closed after the test."""
    windows = []
    QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)

    def opened(ruleset_id=""):
        library = Library()
        place = first_place(library.get(ruleset_id)) if ruleset_id else None
        windows.append(window := MainWindow(library, place))
        window.resize(1280, 800)
        with qtbot.waitActive(window):
            window.show()
        qtbot.waitUntil(lambda: window.state.store.complete, timeout=WAIT_MS)
        return Driver(window, qtbot)

    yield opened
    while popup := QApplication.activePopupWidget():
        popup.close()
    for window in windows:
        window.close()
        window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert not [widget for widget in QApplication.topLevelWidgets() if widget.isVisible()]


@pytest.fixture
def app(launch):
    return launch("cror")
