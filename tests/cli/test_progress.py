"""Long commands say how far they have got, in a terminal and nowhere else."""

import sys

import pytest

from sigview.cli import main

COMMANDS = {
    "1 page done": ["cards", "bnsf", "-o", "out.pdf"],
    "Laying out": ["cards", "caltrain-sf", "--layout", "poster", "-o", "out.pdf"],
    "1 of ": ["export", "caltrain-sf", "-o", "out.apkg"],
    "Comparing ": ["diff", "bnsf", "up", "-o", "out.txt"],
}


def screen(text):
    """What a terminal is left showing."""
    line = ""
    for part in text.rstrip("\n").split("\r"):
        line = part + line[len(part) :]
    return line.rstrip()


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch, qapp):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("words", COMMANDS)
def test_a_terminal_sees_progress_and_is_left_with_the_message(words, capsys, monkeypatch):
    assert main(COMMANDS[words]) == 0
    piped = capsys.readouterr().err
    assert piped.startswith("Wrote ")
    assert "\r" not in piped
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert main(COMMANDS[words]) == 0
    said = capsys.readouterr()
    assert f"\r{words}" in said.err
    assert screen(said.err) == piped.rstrip()
    assert not said.out


def test_an_error_does_not_land_on_the_progress_line(capsys, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert main(["diff", "bnsf", "qqqq"]) == 1
    assert screen(capsys.readouterr().err).startswith("There is no ruleset")
