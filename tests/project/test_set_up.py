import os
import subprocess
import sys
import zipfile

import pytest
from hatchling.builders.wheel import WheelBuilder

import gallery
import system_packages
from bundle import ROOT


def test_the_wheel_works_away_from_the_checkout(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        assert not [name for name in archive.namelist() if "__pycache__" in name]
        archive.extractall(tmp_path)
    script = (
        "import sigview; sigview.render('atsf', 'Derail Sign', 'sign.svg'); "
        "from sigview.formats.bundled import ICONS; print(ICONS)"
    )
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.stdout.strip() == str(tmp_path.resolve() / "sigview" / "bundled" / "icons")
    assert (tmp_path / "sign.svg").is_file()


@pytest.mark.parametrize(
    ("library", "tool", "package"),
    [
        ("libxcb-icccm.so.4", "apt-get", "libxcb-icccm4"),
        ("libxcb-cursor.so.0", "apt-get", "libxcb-cursor0"),
        ("libxkbcommon-x11.so.0", "apt-get", "libxkbcommon-x11-0"),
        ("libEGL.so.1", "apt-get", "libegl1"),
        ("libdbus-1.so.3", "apt-get", "libdbus-1-3"),
        ("libglib-2.0.so.0", "apt-get", "libglib2.0-0"),
        ("libxcb-icccm.so.4", "pacman", "xcb-util-wm"),
        ("libxcb-cursor.so.0", "dnf", "libxcb-cursor.so.0()(64bit)"),
    ],
)
def test_a_missing_library_is_named_as_its_package(library, tool, package):
    assert system_packages.package_for(library, tool) == package


@pytest.mark.parametrize("root", [False, True])
def test_only_root_installs_and_anyone_else_is_given_the_command(monkeypatch, capsys, root):
    ran = []
    monkeypatch.setattr(os, "geteuid", lambda: 0 if root else 1000, raising=False)
    monkeypatch.setattr(system_packages, "manager", lambda: "apt-get")
    monkeypatch.setattr(subprocess, "call", lambda command, **_: ran.append(" ".join(command)))
    command = "apt-get install -y --no-install-recommends libxcb-cursor0"
    assert system_packages.install(["libxcb-cursor0"]) == root
    assert ran == ["apt-get update", command] * root
    assert ("as root: libxcb-cursor0" if root else f"sudo {command}") in capsys.readouterr().err


def test_the_gallery_is_drawn(qapp, tmp_path):
    gallery.main([str(tmp_path / "gallery"), "caltrain-sf"])
    assert [path.name for path in (tmp_path / "gallery").iterdir()] == ["gallery-01.png"]
