"""The parts of the installers' build that need no network, wine or Debian tools."""

import struct
import sys
import zipfile
from importlib.metadata import EntryPoint
from unittest.mock import Mock

import pytest
from PySide6.QtCore import QBuffer, Qt
from PySide6.QtGui import QImage, QImageReader
from PySide6.QtWidgets import QComboBox, QPlainTextEdit, QPushButton, QWidget

import package
from bundle import ROOT
from installers import debian, icons, notices, qt, user_path, wheels, windows
from installers.programs import BuildError
from sigview.formats import bundled
from sigview.painting.fonts import application_arguments
from sigview.window import start_up
from sigview.window.dialogs.licences import add_licences_button
from sigview.window.dialogs.messages import Dialog


def make(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")


def names_in(folder):
    return {file.relative_to(folder).as_posix() for file in folder.rglob("*") if file.is_file()}


def make_wheel(folder, name, files=(), requires=()):
    info = f"{name}-1.0.dist-info"
    metadata = [f"Name: {name}", "Version: 1.0", *(f"Requires-Dist: {line}" for line in requires)]
    make(folder, {f"{info}/METADATA": "\n".join(metadata), f"{info}/RECORD": ",,\n".join(files)})
    make(folder, dict(files))


def test_qt_is_cut_to_what_is_imported_and_what_that_links_to(tmp_path):
    # Each of these files holds the names of the libraries that it links to.
    kept = {
        "sigview/icon.py": "def draw():\n    from PySide6.QtSvg import QSvgRenderer",
        "sigview/paper.py": "from PySide6 import (\n    QtPrintSupport,\n)",
        "shiboken6/Shiboken.pyd": "MSVCP140.dll KERNEL32.dll",
        "shiboken6/msvcp140.dll": "",
        "PySide6/__init__.py": "",
        **{f"PySide6/Qt{name}.pyd": "" for name in ("Core", "Gui", "Widgets", "PrintSupport")},
        "PySide6/QtSvg.pyd": "Qt6Svg.dll",
        "PySide6/Qt6Svg.dll": "Qt6Core.dll",
        "PySide6/Qt6Core.dll": "",
        "PySide6/plugins/platforms/qwindows.dll": "Qt6DBus.dll",
        "PySide6/Qt6DBus.dll": "Qt6Core.dll",
    }
    unused = ("QtQml.pyd", "Qt6Qml.dll", "QtSvg.pyi", "designer.exe", "plugins/tls/qtls.dll")
    make(tmp_path, {**kept, **{f"PySide6/{name}": "Qt6Qml.dll" for name in unused}})
    qt.trim(tmp_path, ("platforms/qwindows.dll",), lambda file: file.read_text().split())
    assert names_in(tmp_path) == set(kept)
    assert not (tmp_path / "PySide6/plugins/tls").exists()
    with pytest.raises(BuildError, match=r"has no .*qsvg\.dll"):
        qt.trim(tmp_path, ("imageformats/qsvg.dll",), lambda _: [])


def test_the_qt_that_ships_is_one_that_the_project_allows():
    from packaging.requirements import Requirement

    line = next(
        line for line in (ROOT / "pyproject.toml").read_text().split('"') if "PySide6-" in line
    )
    assert qt.VERSION in Requirement(line).specifier
    # QFont.Tag.fromString does not work before 6.8.3.
    assert "6.8.2" not in Requirement(line).specifier


def test_the_deb_names_its_libraries_packages_and_the_newest_glibc():
    libraries = ["libm.so.6", "libc.so.6", "libgcc_s.so.1", "libbz2.so.1.0", "libX11-xcb.so.1"]
    assert debian.dependencies(libraries, "GLIBC_2.9 GLIBC_2.35 GLIBC_2.2.5 GLIBCXX_3.4.99") == [
        *("libc6 (>= 2.35)", "libbz2-1.0", "libgcc-s1", "libx11-xcb1")
    ]


def test_every_wheel_gives_its_licence_or_stops_the_build(tmp_path):
    make_wheel(tmp_path, "ours")
    make_wheel(tmp_path, "font", {"font/files/LICENSE.txt": "Open Font", "font/license.py": "x"})
    assert notices.of_wheels(tmp_path, "ours") == {"font 1.0": "Open Font"}
    make_wheel(tmp_path, "bare", {"bare.py": ""})
    with pytest.raises(BuildError, match=r"bare 1\.0 has no licence file"):
        notices.of_wheels(tmp_path, "ours")


def test_a_requirement_for_windows_alone_is_not_left_out_in_silence(tmp_path):
    optional = 'pywin32; os_name == "nt" and extra == "dev"'
    make_wheel(tmp_path, "clock", requires=[optional, "TZ.data>=1; sys_platform == 'win32'"])
    with pytest.raises(BuildError, match="clock needs tz-data"):
        wheels.check_windows_requirements(tmp_path)
    make_wheel(tmp_path, "tz_data")
    wheels.check_windows_requirements(tmp_path)


def test_the_about_box_shows_the_notices_that_a_package_carries(qtbot, tmp_path, monkeypatch):
    together = notices.write(tmp_path, {"fsrs 6.0": "<b>MIT</b>", "Qt 6.8": "LGPL \u00a9"})
    assert "LGPL \u00a9" in together.read_text(encoding="utf-8")
    qtbot.addWidget(parent := QWidget())
    about = Dialog(parent, "About")
    add_licences_button(about)
    assert not about.buttons.buttons()
    installed = tmp_path / "packages" / "sigview" / "bundled" / bundled.LICENCES.name
    monkeypatch.setattr(bundled, "LICENCES", installed)
    add_licences_button(about)
    qtbot.mouseClick(about.buttons.findChild(QPushButton), Qt.MouseButton.LeftButton)
    text = about.findChild(QPlainTextEdit)
    assert text.toPlainText() == "LGPL \u00a9"
    qtbot.keyClick(about.findChild(QComboBox), Qt.Key.Key_Down)
    assert text.toPlainText() == "<b>MIT</b>"


def test_the_windows_icon_can_be_read(qapp, tmp_path):
    pngs = {}
    for size in (16, 256):
        image, buffer = QImage(size, size, QImage.Format.Format_ARGB32), QBuffer()
        image.fill(Qt.GlobalColor.green)
        image.save(buffer, "PNG")
        pngs[size] = buffer.data().data()
    (tmp_path / "icon.ico").write_bytes(icons.ico(pngs))
    reader = QImageReader(str(tmp_path / "icon.ico"))
    assert [reader.jumpToImage(at) and reader.read().width() for at in (0, 1)] == [16, 256]


def embeddable(file, processor=0x8664, folder=""):
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr(f"{folder}python.exe", b"MZ PE\0\0" + struct.pack("<H", processor))
        archive.writestr(f"{folder}python313._pth", "python313.zip\n.\n")
        archive.writestr(f"{folder}libssl-3.dll", "")
    return file


def test_the_embeddable_python_is_fetched_and_pointed_at_the_packages(tmp_path):
    make(tmp_path, {"work/other": ""})
    fetched = windows.download(embeddable(tmp_path / "embed.zip").as_uri(), tmp_path / "work")
    assert windows.unpack_python(fetched, tmp_path / "python") == "3.13"
    assert names_in(tmp_path / "python") == {"python.exe", "python313._pth"}
    search_path = (tmp_path / "python" / "python313._pth").read_text().split()
    assert search_path == ["python313.zip", ".", "..\\packages"]


def test_a_wrong_or_missing_python_is_refused(tmp_path):
    make(tmp_path, {"text.zip": "not a zip"})
    for file, cause in {
        embeddable(tmp_path / "x86.zip", processor=0x14C): "is not the 64-bit embeddable",
        embeddable(tmp_path / "nested.zip", folder="python/"): "is not the 64-bit embeddable",
        tmp_path / "text.zip": "cannot be read as a zip",
        tmp_path / "absent.zip": "cannot be read as a zip",
    }.items():
        with pytest.raises(BuildError, match=f"{file.name} {cause}"):
            windows.unpack_python(file, tmp_path / file.stem)
    with pytest.raises(BuildError, match="--python FILE"):
        windows.download((tmp_path / "absent.zip").as_uri(), tmp_path)


def test_the_windows_launcher_opens_no_console_for_the_window(tmp_path):
    make(tmp_path, {"t64.exe": "console", "w64.exe": "windowed"})
    entry = EntryPoint("sigview-window", "sigview.cli:window_main", "gui_scripts")
    (tmp_path / "made.exe").write_bytes(made := windows.launcher(entry, tmp_path))
    assert made.startswith(b"windowed#!<launcher_dir>\\..\\python\\pythonw.exe\r\nPK")
    with zipfile.ZipFile(tmp_path / "made.exe") as archive:
        assert b"SystemExit(window_main())" in archive.read("__main__.py")


@pytest.mark.parametrize(
    "path", ["", "C:\\a", "C:\\a;", "%HOME%\\b;;C:\\s\\bin2", "C:\\x;" * 900], ids=len
)
def test_the_users_path_is_left_as_it_was_found(path):
    added = user_path.with_folder(path, "C:\\s\\bin")
    assert added.split(";")[-1] == "C:\\s\\bin"
    assert user_path.with_folder(added, "c:\\S\\bin\\") == added
    assert user_path.without(added, "C:\\s\\bin") == path


def test_an_oversized_package_fails_the_build(tmp_path):
    with (tmp_path / "setup.exe").open("wb") as file:
        file.truncate(40_000_001)
    with pytest.raises(BuildError, match="over its limit of 40 MB"):
        package.report_size(tmp_path / "setup.exe")


@pytest.mark.parametrize(
    ("system", "chosen", "display", "platform"),
    [
        ("win32", None, True, "windows:fontengine=freetype"),
        ("win32", "offscreen", False, "windows:fontengine=freetype"),
        ("win32", "offscreen", True, None),
        ("linux", None, True, None),
        ("linux", "xcb", False, "offscreen"),
    ],
)
def test_windows_gets_the_font_engine_that_keeps_a_pdfs_text(
    monkeypatch, system, chosen, display, platform
):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", system)
        patch.delenv("QT_QPA_PLATFORM")
        if chosen:
            patch.setenv("QT_QPA_PLATFORM", chosen)
        arguments = application_arguments(display)
    assert arguments[1:] == (["-platform", platform] if platform else [])


def test_the_window_starts_with_that_font_engine(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "win32")
        patch.delenv("QT_QPA_PLATFORM")
        patch.setattr(start_up, "QApplication", application := Mock())
        patch.setattr(start_up, "qInstallMessageHandler", Mock())
        start_up.start_qt(sys.exit)
    application.assert_called_once_with(["sigview", "-platform", "windows:fontengine=freetype"])
