"""Importing, renaming and removing never lose a file of the user's."""

import os
import sys

import pytest

from formats.samples import PINE, faults_of
from sigview.library.catalogue import Library
from sigview.library.own_rulesets import IdTakenError, receive, remove, renamed, start_from, store
from sigview.model.errors import NotFoundError, SigviewError


@pytest.fixture
def library():
    """An empty library of its own for each test."""
    return Library()


@pytest.fixture
def pending(library, tmp_path):
    def of(text=PINE, name="incoming.yaml", encoding="utf-8"):
        (tmp_path / name).write_text(text, encoding=encoding)
        return receive(library, tmp_path / name)

    return of


def stored(library):
    return {path.name: path.read_text(encoding="utf-8") for path in library.folder.iterdir()}


def test_an_import_is_kept_with_its_comments(library, pending):
    store(library, pending("# Mine\n" + PINE, encoding="utf-16"))
    assert stored(library) == {"pine.yaml": "# Mine\n" + PINE}
    assert Library().get("pine").name == "Pine Valley"


def test_a_spreadsheet_is_kept_as_yaml(library, pending):
    store(library, pending("Rule,Name,Appearances\n9.50,Clear,G\n", "Elm Line.csv"))
    assert list(stored(library)) == ["elm-line.yaml"]
    assert Library().get("elm-line").rules[0].number == "9.50"


def test_a_faulty_file_is_not_taken_in(library, pending):
    assert faults_of(pending, PINE.replace("G/R", "Q/R"))
    assert not library.folder.exists()


def test_a_clash_changes_nothing_and_offers_a_free_id(library, pending):
    store(library, pending())
    with pytest.raises(IdTakenError) as clash:
        store(library, pending("# Newer\n" + PINE))
    assert (clash.value.bundled, clash.value.free_id) == (False, "pine-2")
    assert stored(library) == {"pine.yaml": PINE}


def test_a_bundled_id_is_never_taken(library, pending):
    with pytest.raises(IdTakenError) as clash:
        store(library, pending(PINE.replace("id: pine", "id: atsf")), replacing=True)
    assert (clash.value.bundled, clash.value.free_id) == (True, "atsf-2")


@pytest.mark.parametrize("name", ["pine.yaml", "draft.yaml"])
def test_a_broken_file_still_holds_its_id(library, pending, name):
    library.folder.mkdir(parents=True)
    (library.folder / name).write_text("id: pine\nrules: [")
    library.refresh()
    with pytest.raises(IdTakenError):
        store(library, pending())
    assert remove(library, "pine").read_text() == "id: pine\nrules: ["


def test_replacing_keeps_the_old_file_beside_the_new(library, pending):
    store(library, pending())
    newer = PINE.replace("Pine Valley", "Newer")
    assert store(library, pending(newer), replacing=True).name == "Newer"
    assert stored(library) == {"pine.yaml": newer, "pine.yaml.replaced-1": PINE}


def test_replacing_never_displaces_a_ruleset_with_another_id(library, pending):
    library.folder.mkdir(parents=True)
    (library.folder / "pine.yaml").write_text(PINE.replace("id: pine", "id: elm"), encoding="utf-8")
    library.refresh()
    store(library, pending(), replacing=True)
    assert [ruleset.id for ruleset in library.all()[-2:]] == ["pine", "elm"]
    remove(library, "pine")
    with pytest.raises(NotFoundError):
        remove(library, "pine")
    assert library.find("elm")


def test_a_failed_replacement_leaves_the_old_file(library, pending, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    store(library, pending())
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(SigviewError, match="no space left"):
        store(library, pending("# Newer\n" + PINE), replacing=True)
    assert stored(library) == {"pine.yaml": PINE}


def test_a_kill_at_any_moment_of_a_replacement_leaves_a_ruleset(library, pending):
    path, newer, seen = store(library, pending()).path, pending("# Newer\n" + PINE), set()

    def look(frame, event, function):
        if event == "c_return":
            seen.add(path.read_text(encoding="utf-8") if path.exists() else None)

    sys.setprofile(look)
    try:
        store(library, newer, replacing=True)
    finally:
        sys.setprofile(None)
    assert seen == {PINE, newer.text}


@pytest.mark.parametrize("device", ["con", "prn", "aux", "nul", "com1", "lpt9"])
def test_an_id_that_names_a_windows_device_gets_another_file_name(library, pending, device):
    assert store(library, renamed(library, pending(), device)).path.stem != device
    assert Library().get(device).name == "Pine Valley"


@pytest.mark.skipif(os.name == "nt", reason="Windows can have no such file")
def test_a_stored_file_with_a_devices_name_still_opens(put):
    put("con.yaml", PINE.replace("id: pine", "id: con"))
    assert Library().get("con").name == "Pine Valley"


@pytest.mark.parametrize("id_line", ["id: pine", "ID : 'pine'  # key", '"id": pine', "id:\n  pine"])
def test_renaming(library, pending, id_line):
    store(library, renamed(library, pending(PINE.replace("id: pine", id_line)), " Elm "))
    assert [rule.number for rule in Library().get("elm").rules] == ["9.50", "9.60"]


@pytest.mark.parametrize("ruleset_id", ["../elm", "a b", "", "x" * 65])
def test_an_id_cannot_be_a_path(library, pending, ruleset_id):
    with pytest.raises(SigviewError, match="cannot be an id"):
        renamed(library, pending(), ruleset_id)
    with pytest.raises(SigviewError, match="cannot be an id"):
        start_from(library, library.get("atsf"), "Mine", ruleset_id)


def test_removing_keeps_the_file_under_another_name(library, pending):
    store(library, pending())
    assert remove(library, "Pine").read_text(encoding="utf-8") == PINE
    assert Library().find("pine") is None


def test_what_cannot_be_removed(library, pending):
    start_from(library, store(library, pending()), "Branch", "branch")
    with pytest.raises(SigviewError, match="extended by branch"):
        remove(library, "pine")
    with pytest.raises(SigviewError, match="bundled"):
        remove(library, "atsf")
    with pytest.raises(NotFoundError):
        remove(library, "elm")


def test_a_new_ruleset_is_a_commented_file_that_extends_its_base(library):
    mine = start_from(library, library.get("atsf"), "My Santa Fe", "mine")
    assert (mine.name, mine.bases, mine.rules) == (
        "My Santa Fe",
        ("atsf",),
        library.get("atsf").rules,
    )
    assert stored(library)["mine.yaml"].startswith("# ")
