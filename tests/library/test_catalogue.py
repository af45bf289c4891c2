"""The library finds bundled and own rulesets, and one bad file never hides the rest."""

import pytest

from formats.samples import PINE, faults_of
from sigview.library.catalogue import Library
from sigview.library.home import home_folder
from sigview.model.errors import NotFoundError
from sigview.notation.writing import notation


def extending(ruleset_id, base):
    return f"format: 1\nid: {ruleset_id}\nname: Heir\nextends: {base}\n"


def own_ids(library):
    return [ruleset.id for ruleset in library.all() if not ruleset.bundled]


def test_the_bundled_rulesets_are_sound(library):
    assert {"cror", "atsf", "csx", "cnw"} <= {ruleset.id for ruleset in library.all()}
    assert library.faults == []


def test_the_home_folder(home, monkeypatch):
    assert home_folder() == home
    monkeypatch.delenv("SIGVIEW_HOME")
    assert home_folder().name == "sigview"


def test_reading_creates_nothing(home):
    Library().get("atsf")
    assert not home.exists()


def test_an_own_ruleset_is_found_by_its_id_whatever_its_file_is_called(put):
    path = put("My Railroad.YML", PINE)
    put("notes.txt", "not a ruleset")
    put(".pine.yaml", "an editor's backup")
    library = Library()
    assert (library.get(" PINE ").path, library.get("pine").bundled) == (path, False)
    assert (library.all()[-1].id, library.faults) == ("pine", [])


def test_an_unknown_id_names_the_nearest(library):
    with pytest.raises(NotFoundError, match="Nearest: cror"):
        library.get("crr")


def test_open_takes_an_id_or_a_file(library, tmp_path):
    (tmp_path / "pine.yaml").write_text(PINE, encoding="utf-8")
    (tmp_path / "elm.CSV").write_text("Name,Appearances\nClear,G\n")
    opened = [
        library.open(each).id for each in ("atsf", tmp_path / "pine.yaml", tmp_path / "elm.CSV")
    ]
    assert opened == ["atsf", "pine", "elm"]
    assert library.find("pine") is None


def test_broken_files_are_listed_and_hide_nothing(put, home):
    broken = put("elm.yaml", "format: 1\nid: elm\nrules: [")
    (home / "rulesets" / "folder.yaml").mkdir()
    put("pine.yaml", PINE)
    library = Library()
    assert own_ids(library) == ["pine"]
    assert len({fault.file for fault in library.faults}) == 2
    assert faults_of(library.get, "elm")[0].file == str(broken)


def test_a_second_file_with_an_id_is_a_fault(put):
    copy, first = put("copy.yaml", PINE), put("pine.yaml", PINE)
    put("mine.yaml", PINE.replace("id: pine", "id: atsf"))
    library = Library()
    assert (own_ids(library), library.get("pine").path) == (["pine"], first)
    assert library.get("atsf").bundled
    assert [fault.file for fault in library.faults] == [str(copy), str(copy.with_name("mine.yaml"))]


def test_a_ruleset_survives_a_release_that_bundles_its_id(put):
    put("atsf.yaml", PINE.replace("id: pine", "id: atsf"))
    assert Library().get("atsf").name == "Pine Valley"


def test_extends_reaches_through_own_and_bundled_rulesets(put):
    put("a.yaml", extending("a", "b"))
    put("b.yaml", extending("b", "atsf"))
    library = Library()
    assert library.get("a").bases == ("b", "atsf")
    assert library.get("a").rules == library.get("atsf").rules


def test_an_extends_cycle_is_a_fault(put):
    put("a.yaml", extending("a", "b"))
    put("b.yaml", extending("b", "a"))
    (fault,) = faults_of(Library().get, "a")
    assert fault.line == 4
    assert "cycle (a -> b -> a)" in fault.message


@pytest.mark.parametrize("read_first", [range(12), range(11, -1, -1)])
def test_the_limit_on_extends_holds_in_any_order_of_reading(put, read_first):
    for n in range(12):
        put(f"r{n}.yaml", extending(f"r{n}", f"r{n - 1}" if n else "atsf"))
    library = Library()
    assert {n for n in read_first if not library.find(f"r{n}")} == {10, 11}
    assert "limit of 10" in faults_of(library.get, "r10")[0].message


def test_a_missing_base_names_the_nearest(put):
    put("a.yaml", extending("a", "astf"))
    assert "did you mean 'atsf'?" in faults_of(Library().get, "a")[0].message


def test_a_refresh_reads_changes_through_to_heirs(put):
    put("pine.yaml", PINE)
    put("a.yaml", extending("a", "pine"))
    library = Library()
    assert library.get("a").speeds["medium"].freight == 30
    put("pine.yaml", PINE.replace("medium: 30", "medium: 25"))
    library.refresh()
    assert library.get("a").speeds["medium"].freight == 25


@pytest.mark.parametrize("damage", [PINE.replace("here: medium", "here: meduim"), ""])
def test_a_failed_reload_keeps_the_last_good_version(put, damage):
    put("my railroad.yaml", PINE)
    library = Library()
    good = library.get("pine")
    put("my railroad.yaml", damage)
    library.refresh()
    assert library.get("pine") is good
    assert len(library.faults) == 1
    put("my railroad.yaml", PINE)
    library.refresh()
    assert (library.get("pine") is good, library.faults) == (False, [])


def test_a_deleted_file_is_gone_after_a_refresh(put):
    path = put("pine.yaml", PINE)
    library = Library()
    library.get("pine")
    path.unlink()
    library.refresh()
    assert library.find("pine") is None


def test_a_visitor_counts_as_an_own_ruleset(tmp_path):
    (tmp_path / "visitor.yaml").write_text(PINE, encoding="utf-8")
    assert own_ids(Library(visitors=[tmp_path / "visitor.yaml"])) == ["pine"]


def test_an_unclear_part_of_a_stored_file_is_withheld_but_fails_a_check(put):
    path = put("pine.yaml", PINE.replace("basis: inferred", "basis: documented, sources: [gone]"))
    library = Library()
    (look,) = library.get("pine").rules[1].appearances
    assert (look.basis, look.sources) == ("stated", ())
    assert library.open(path) is library.get("pine")
    assert library.faults == library.withheld == list(faults_of(library.read_file, path))


@pytest.mark.parametrize(
    ("typed", "kept"),
    [("yellow over yellow DV plate", "Y/Y +DV"), ("red above G", "R/G")],
)
def test_a_stored_look_whose_last_lamp_may_be_a_plaque_is_kept_in_doubt(put, typed, kept):
    put(
        "road.yaml",
        f"format: 1\nid: road\nname: Road\nrules:\n- name: Go\n  appearances: {typed}\n",
    )
    (appearance,) = Library().get("road").rules[0].appearances
    assert (notation(appearance.look), bool(appearance.doubt)) == (kept, True)
