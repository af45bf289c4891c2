"""Importing, renaming and removing never lose a file of the user's."""

import pytest

from formats.samples import PINE, faults_of
from sigview.library import own_rulesets
from sigview.library.catalogue import Library
from sigview.library.own_rulesets import IdTakenError, receive, remove, renamed, start_from, store
from sigview.model.errors import NotFoundError, SigviewError


@pytest.fixture
def shelf():
    return Library()


@pytest.fixture
def pending(shelf, tmp_path):
    def of(text=PINE, name="incoming.yaml", encoding="utf-8"):
        (tmp_path / name).write_text(text, encoding=encoding)
        return receive(shelf, tmp_path / name)

    return of


def stored(shelf):
    return {path.name: path.read_text(encoding="utf-8") for path in shelf.folder.iterdir()}


def test_an_import_is_kept_with_its_comments(shelf, pending):
    store(shelf, pending("# Mine\n" + PINE, encoding="utf-16"))
    assert stored(shelf) == {"pine.yaml": "# Mine\n" + PINE}
    assert Library().get("pine").name == "Pine Valley"


def test_a_spreadsheet_is_kept_as_yaml(shelf, pending):
    store(shelf, pending("Rule,Name,Appearances\n9.50,Clear,G\n", "Elm Line.csv"))
    assert list(stored(shelf)) == ["elm-line.yaml"]
    assert Library().get("elm-line").rules[0].number == "9.50"


def test_a_faulty_file_is_not_taken_in(shelf, pending):
    assert faults_of(pending, PINE.replace("G/R", "Q/R"))
    assert not shelf.folder.exists()


def test_a_clash_changes_nothing_and_offers_a_free_id(shelf, pending):
    store(shelf, pending())
    with pytest.raises(IdTakenError) as clash:
        store(shelf, pending("# Newer\n" + PINE))
    assert (clash.value.bundled, clash.value.free_id) == (False, "pine-2")
    assert stored(shelf) == {"pine.yaml": PINE}


def test_a_bundled_id_is_never_taken(shelf, pending):
    with pytest.raises(IdTakenError) as clash:
        store(shelf, pending(PINE.replace("id: pine", "id: atsf")), replacing=True)
    assert (clash.value.bundled, clash.value.free_id) == (True, "atsf-2")


@pytest.mark.parametrize("name", ["pine.yaml", "draft.yaml"])
def test_a_broken_file_still_holds_its_id(shelf, pending, name):
    shelf.folder.mkdir(parents=True)
    (shelf.folder / name).write_text("id: pine\nrules: [")
    shelf.refresh()
    with pytest.raises(IdTakenError):
        store(shelf, pending())
    assert remove(shelf, "pine").read_text() == "id: pine\nrules: ["


def test_replacing_keeps_the_old_file_beside_the_new(shelf, pending):
    store(shelf, pending())
    newer = PINE.replace("Pine Valley", "Newer")
    assert store(shelf, pending(newer), replacing=True).name == "Newer"
    assert stored(shelf) == {"pine.yaml": newer, "pine.yaml.replaced-1": PINE}


def test_replacing_never_displaces_a_ruleset_with_another_id(shelf, pending):
    shelf.folder.mkdir(parents=True)
    (shelf.folder / "pine.yaml").write_text(PINE.replace("id: pine", "id: elm"), encoding="utf-8")
    shelf.refresh()
    store(shelf, pending(), replacing=True)
    assert [ruleset.id for ruleset in shelf.all()[-2:]] == ["pine", "elm"]
    remove(shelf, "pine")
    with pytest.raises(NotFoundError):
        remove(shelf, "pine")
    assert shelf.find("elm")


def test_a_failed_replacement_puts_the_old_file_back(shelf, pending, monkeypatch):
    def fail(path, data):
        raise SigviewError("disk full")

    store(shelf, pending())
    monkeypatch.setattr(own_rulesets, "write_whole", fail)
    with pytest.raises(SigviewError, match="disk full"):
        store(shelf, pending("# Newer\n" + PINE), replacing=True)
    assert stored(shelf) == {"pine.yaml": PINE}


@pytest.mark.parametrize("id_line", ["id: pine", "ID : 'pine'  # key", '"id": pine', "id:\n  pine"])
def test_renaming(shelf, pending, id_line):
    store(shelf, renamed(shelf, pending(PINE.replace("id: pine", id_line)), " Elm "))
    assert [rule.number for rule in Library().get("elm").rules] == ["9.50", "9.60"]


@pytest.mark.parametrize("ruleset_id", ["../elm", "a b", "", "x" * 65])
def test_an_id_cannot_be_a_path(shelf, pending, ruleset_id):
    with pytest.raises(SigviewError, match="cannot be an id"):
        renamed(shelf, pending(), ruleset_id)
    with pytest.raises(SigviewError, match="cannot be an id"):
        start_from(shelf, shelf.get("atsf"), "Mine", ruleset_id)


def test_removing_keeps_the_file_under_another_name(shelf, pending):
    store(shelf, pending())
    assert remove(shelf, "Pine").read_text(encoding="utf-8") == PINE
    assert Library().find("pine") is None


def test_what_cannot_be_removed(shelf, pending):
    start_from(shelf, store(shelf, pending()), "Branch", "branch")
    with pytest.raises(SigviewError, match="extended by branch"):
        remove(shelf, "pine")
    with pytest.raises(SigviewError, match="bundled"):
        remove(shelf, "atsf")
    with pytest.raises(NotFoundError):
        remove(shelf, "elm")


def test_a_new_ruleset_is_a_commented_file_that_extends_its_base(shelf):
    mine = start_from(shelf, shelf.get("atsf"), "My Santa Fe", "mine")
    assert (mine.name, mine.bases, mine.rules) == (
        "My Santa Fe",
        ("atsf",),
        shelf.get("atsf").rules,
    )
    assert stored(shelf)["mine.yaml"].startswith("# ")
