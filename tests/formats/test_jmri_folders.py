"""Finding a system's files, however they are named, saved or spread over folders."""

import sys
from pathlib import Path

import pytest

from formats.samples import SAVED_AS, aspects_xml, faults_of, looks, mast_xml, write_system
from sigview.formats.jmri import convert, installed_systems, read_system

ASPECTS = aspects_xml({"name": "Clear", "indication": "Proceed.", "comment": "Caf\xe9"})
HIGH = mast_xml("High", {"Clear": "G"})
DWARF = mast_xml("Dwarf", {"Clear": "G"})


@pytest.fixture(autouse=True)
def built_in(tmp_path, monkeypatch):
    """An empty JMRI of our own, in place of any on this computer."""
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path / "user"))
    monkeypatch.setenv("JMRI_HOME", str(tmp_path / "JMRI"))
    return tmp_path / "JMRI" / "xml" / "signals"


def clear_looks(path):
    return looks(convert(read_system(path)).ruleset.find("Clear"))


@pytest.mark.parametrize("file", ["", "aspects.xml", "appearance-lo (old) & co .xml"])
def test_the_folder_or_any_file_in_it_gives_the_system(tmp_path, file):
    folder = write_system(tmp_path / "P&V 1", ASPECTS, a=HIGH, **{"lo (old) & co ": DWARF})
    before = {path: (path.read_bytes(), path.stat().st_mtime_ns) for path in folder.iterdir()}
    assert clear_looks(folder / file) == ["G", "dwarf G"]
    assert convert(read_system(folder / file)).ruleset.id == "p-v-1"
    assert before == {p: (p.read_bytes(), p.stat().st_mtime_ns) for p in folder.iterdir()}


def test_the_current_folder_gives_its_name(tmp_path, monkeypatch):
    monkeypatch.chdir(write_system(tmp_path / "Pine", ASPECTS, a=HIGH))
    assert convert(read_system(Path())).ruleset.id == "pine"


def test_a_chosen_mast_counts_whatever_its_file_is_called(tmp_path):
    folder = write_system(tmp_path / "Pine", ASPECTS)
    (folder / "mine.xml").write_text(DWARF)
    assert (clear_looks(folder), clear_looks(folder / "mine.xml")) == ([], ["dwarf G"])


@pytest.mark.parametrize("way", SAVED_AS)
def test_any_way_of_saving_gives_the_same_system(tmp_path, way):
    folder = write_system(tmp_path / "Pine", "", a=HIGH.replace("green", " GREEN\n"))
    table = '<?xml version="1.0" encoding="utf-8"?>\n' + ASPECTS
    (folder / "Aspects.XML").write_bytes(SAVED_AS[way](table))
    (rule,) = convert(read_system(folder)).ruleset.rules
    assert (rule.note, looks(rule)) == ("Caf\xe9", ["G"])


def test_a_declared_code_page_is_honoured(tmp_path):
    table = '<?xml version="1.0" encoding="ISO-8859-2"?>' + aspects_xml({"name": "St\u016fj"})
    (tmp_path / "aspects.xml").write_bytes(table.encode("iso-8859-2"))
    assert read_system(tmp_path).aspects[0].name == "St\u016fj"


def test_credits_links_and_repeated_speeds_do_no_harm(tmp_path):
    extra = (
        '<d:date xmlns:d="http://docbook.org/ns/docbook">2001-01-001</d:date><date>1950</date>'
        '<reference>See <a href="a.html">this</a> or &lt;a href="b"&gt;that&lt;/a&gt;</reference>'
    )
    table = aspects_xml({"name": "Clear", "speed": "Slow"}, extra=extra)
    table = table.replace("</speed>", "</speed><speed>Normal</speed>")
    system = read_system(write_system(tmp_path, table))
    assert (system.date, system.reference) == ("1950", "See this or that")
    assert system.aspects[0].speed == "normal"


def test_masts_alone_say_what_is_missing(tmp_path):
    (fault,) = faults_of(read_system, write_system(tmp_path / "Pine", "", a=HIGH))
    assert "aspects.xml is missing" in fault.message


def test_masts_alone_attach_to_the_installed_system_and_override_its_files(tmp_path, built_in):
    write_system(built_in / "Pine", ASPECTS, a=HIGH, b=mast_xml("High", {"Clear": "G/G"}))
    folder = write_system(tmp_path / "mine" / "Pine", "", b=DWARF)
    assert clear_looks(folder) == ["G", "dwarf G"]
    assert str(built_in / "Pine") in read_system(folder).warnings[0]


def test_a_broken_mast_costs_only_itself(tmp_path):
    folder = write_system(tmp_path / "Pine", ASPECTS, a=HIGH, b=DWARF.replace("Dwarf", "P&V"))
    (left_out,) = convert(read_system(folder)).left_out
    assert clear_looks(folder) == ["G"]
    assert left_out.startswith("appearance-b.xml")
    assert "line 1: not valid XML" in left_out


@pytest.mark.parametrize(
    ("table", "line", "cause"),
    [
        (ASPECTS.replace("Proceed.", "Go & stop"), 3, "write & as &amp;"),
        (ASPECTS.replace("</comment>", ""), 3, "mismatched tag"),
        (" ", 1, "empty"),
        ("<aspecttable/>", 1, "defines no aspects"),
    ],
)
def test_a_broken_table_is_a_fault(tmp_path, table, line, cause):
    (fault,) = faults_of(read_system, write_system(tmp_path, table))
    assert (fault.file, fault.line) == (str(tmp_path / "aspects.xml"), line)
    assert cause in fault.message


def test_paths_that_hold_no_system(tmp_path):
    write_system(tmp_path / "signals" / "Pine", ASPECTS)
    (tmp_path / "panel.xml").write_text("<layout-config/>")
    assert "such as 'Pine'" in faults_of(read_system, tmp_path / "signals")[0].message
    assert "not part of a JMRI" in faults_of(read_system, tmp_path / "panel.xml")[0].message
    assert "cannot be read" in faults_of(read_system, tmp_path / "none")[0].message


@pytest.mark.parametrize(
    ("platform", "settings"),
    [("linux", ".jmri"), ("darwin", "Library/Preferences/JMRI"), ("win32", "JMRI")],
)
def test_installed_systems_with_the_users_own_first(
    tmp_path, built_in, monkeypatch, platform, settings
):
    monkeypatch.setattr(sys, "platform", platform)
    assert installed_systems() == []
    elm = write_system(built_in / "elm", ASPECTS)
    write_system(built_in / "Pine", ASPECTS, a=HIGH)
    write_system(built_in / "pictures", "")
    profile = tmp_path / "user" / settings / "Layout.jmri"
    pine = write_system(profile / "resources" / "signals" / "Pine", ASPECTS, b=DWARF)
    assert installed_systems() == [elm, pine]
    assert clear_looks(pine) == ["G", "dwarf G"]


def test_jmri_is_found_in_program_files(tmp_path, built_in, monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    monkeypatch.delenv("JMRI_HOME")
    monkeypatch.delenv("PROGRAMFILES", raising=False)
    monkeypatch.setenv("PROGRAMFILES(X86)", str(tmp_path))
    pine = write_system(built_in / "Pine", ASPECTS)
    assert installed_systems() == [pine]
