"""A user's ruleset keeps its id when a release bundles a book with the same one."""

import pytest

from formats.samples import PINE
from sigview.library.catalogue import Library
from sigview.library.own_rulesets import IdTakenError, receive, remove, start_from, store

MINE = PINE.replace("id: pine", "id: up")
AS_JSON = '{"format": 1, "id": "up", "name": "Pine Valley", "rules": [{"name": "Clear"}]}'
HEIR = "format: 1\nid: heir\nname: Heir\nextends: up\n"


def listed(library):
    return {ruleset.id: ruleset.bundled for ruleset in library.all() if "up" in ruleset.id}


@pytest.fixture
def pending(tmp_path):
    (tmp_path / "new.yaml").write_text(MINE.replace("Pine Valley", "Newer"), encoding="utf-8")
    return receive(Library(), tmp_path / "new.yaml")


@pytest.mark.parametrize(
    ("name", "text"), [("up.yaml", MINE), ("My road.yml", MINE), ("road.yaml", AS_JSON)]
)
def test_the_users_keeps_the_id_and_the_bundled_one_gets_another(put, name, text):
    put(name, text)
    put("heir.yaml", HEIR)
    library = Library()
    assert library.get("up").name == "Pine Valley"
    assert library.get("heir").rules == library.get("up").rules
    assert library.get("up-bundled") is library.open("Union Pacific")
    assert library.get("up-bundled").title == "UP (bundled)"
    assert (listed(library), library.faults) == ({"up-bundled": True, "up": False}, [])


def test_a_file_can_build_on_the_bundled_one_in_any_library(put):
    mine = put("up.yaml", MINE)
    library = Library()
    assert start_from(library, library.get("up-bundled"), "Heir", "heir").bases == ("up-bundled",)
    mine.unlink()
    (library.home / "own-ids.txt").unlink()
    assert Library().get("heir").bases == ("up",)


@pytest.mark.parametrize("by_hand", [False, True])
def test_the_bundled_one_keeps_its_other_id_when_the_users_is_gone(put, by_hand):
    path = put("road.yaml", MINE)
    library = Library()
    library.all()
    path.unlink() if by_hand else remove(library, "up").unlink()
    assert listed(Library()) == {"up-bundled": True}
    assert Library().open("up").id == "up-bundled"


def test_a_ruleset_removed_under_an_earlier_release_still_owns_its_progress(put):
    put("up.yaml.removed-1", MINE)
    assert listed(Library()) == {"up-bundled": True}


def test_the_users_can_be_replaced_and_imported_again(put, pending):
    path = put("road.yaml", MINE)
    library = Library()
    assert store(library, pending, replacing=True).path == path
    remove(library, "up")
    assert store(library, pending).name == "Newer"
    assert listed(library) == {"up-bundled": True, "up": False}


def test_an_import_takes_no_bundled_id_unless_allowed(pending, home):
    with pytest.raises(IdTakenError, match="bundled"):
        store(Library(), pending, replacing=True)
    assert (listed(Library()), home.exists()) == ({"up": True}, False)


def test_a_file_that_is_only_checked_takes_no_id_for_good(tmp_path, home):
    home.mkdir()
    (tmp_path / "up.yaml").write_text(MINE, encoding="utf-8")
    assert not Library(visitors=[tmp_path / "up.yaml"]).get("up").bundled
    assert listed(Library()) == {"up": True}


def test_a_file_that_arrives_while_the_library_is_open(put):
    library = Library()
    library.all()
    put("road.yaml", MINE)
    library.refresh()
    assert listed(library) == {"up-bundled": True, "up": False}


def test_the_other_id_is_never_one_of_the_users(put):
    put("a.yaml", MINE)
    put("b.yaml", PINE.replace("id: pine", "id: up-bundled"))
    assert listed(Library()) == {"up-bundled-bundled": True, "up": False, "up-bundled": False}
