"""Position lights, colour position lights and semaphores, and systems in a zip."""

import pytest

from formats.samples import aspects_xml, faults_of, looks, mast_xml, write_system
from formats.workbooks import zipped
from sigview.families import FAMILIES
from sigview.formats.jmri import Guess, convert, read_system
from sigview.formats.jmri.wiring import WIRINGS
from sigview.formats.limits import MAX_FILE_BYTES

NAMES = ("Clear", "Approach", "Approach Medium", "Approach Limited", "Stop and Proceed")
ASPECTS = aspects_xml(*({"name": name} for name in NAMES), {"name": "Stop", "indication": "Stop."})
THREE_POSITIONS = {"Clear": "G/R", "Approach": "Y/R", "Stop": "R/R"}


@pytest.fixture
def converted(tmp_path):
    def of(*masts, guesses=None):
        files = {str(at): mast_xml(*mast) for at, mast in enumerate(masts)}
        return convert(read_system(write_system(tmp_path, ASPECTS, **files)), guesses)

    return of


def test_every_family_has_a_wiring():
    assert WIRINGS.keys() == FAMILIES.keys()


@pytest.mark.parametrize(
    ("mast", "outputs", "wanted"),
    [
        ("Color position light", "G/G/D", ["cpl G+top:W"]),
        ("Color position light", "Y/G/D", ["cpl G+top-left:W"]),
        ("Color position light", "D/G/R", ["cpl G+bottom-right:Y"]),
        ("Color position light", "D/Y/FG", ["cpl Y+bottom:FW"]),
        ("Permissive color position light", "G/R/D", ["cpl R+top:W"]),
        ("CPL dwarf", "D/L/D", ["dwarf cpl L"]),
        ("Color position light", "L/G/D", []),
        ("Position light", "Y/G", ["position 45/90"]),
        ("Position light", "R/FY", ["position 0/F45"]),
        ("Position light", "R/L", ["position 0/135"]),
        ("Position light", "G/D", ["position 90"]),
        ("Position light with red lenses", "R/Y", ["position 0:R/45"]),
        ("Position light pot signal", "G/D", ["pedestal position 90/D"]),
        ("Position light", "R/R", []),
        ("Upper-quadrant semaphore", "R/G/R", ["semaphore 0/90/0"]),
        ("Upper-quadrant semaphore", "R/L", []),
        ("Upper-quadrant semaphore", "FY", []),
        ("Dwarf semaphore", "R", ["dwarf semaphore 0"]),
    ],
)
def test_outputs_are_drawn_as_inferred_looks_or_left_out(converted, mast, outputs, wanted):
    conversion = converted((mast, {"Clear": outputs}))
    clear = conversion.ruleset.find("Clear")
    assert (looks(clear), len(conversion.left_out)) == (wanted, 1 - len(wanted))
    assert all(each.inferred for each in clear.appearances)


@pytest.mark.parametrize(
    ("mast", "wanted"),
    [
        ("Double arm semaphore", "semaphore 45/0"),
        ("Single arm semaphore with lower red marker", "semaphore 45/R"),
    ],
)
def test_a_top_arm_with_three_positions_is_upper_quadrant(converted, mast, wanted):
    assert looks(converted((mast, THREE_POSITIONS)).ruleset.find("Approach")) == [wanted]


def test_an_arm_with_two_positions_is_drawn_only_level(converted):
    ruleset = converted(("Semaphore", {"Clear": "G", "Stop": "R"})).ruleset
    assert (looks(ruleset.find("Clear")), looks(ruleset.find("Stop"))) == ([], ["semaphore 0"])


@pytest.mark.parametrize(("other", "stop"), [("with", ["position 0"]), ("without", [])])
def test_a_level_row_is_stop_only_if_the_other_mast_has_the_marker(converted, other, stop):
    permissive = ("Permissive position light", {"Stop and Proceed": "R"}, f"{other} marker light")
    ruleset = converted(("Position light", {"Stop": "R/D"}), permissive).ruleset
    assert (looks(ruleset.find("Stop")), looks(ruleset.find("Stop and Proceed"))) == (stop, [])


@pytest.mark.parametrize(
    ("comment", "wanted"),
    [
        ("", [[], []]),
        ("The addition of a triangle", [["cpl G+top-left:W"], ["cpl G+top-left:W +triangle"]]),
    ],
)
def test_equal_outputs_are_drawn_only_if_a_comment_tells_them_apart(converted, comment, wanted):
    lamps = {"Approach Medium": "Y/G/D", "Approach Limited": ("Y/G/D", {"comment": comment})}
    ruleset = converted(("CPL", lamps)).ruleset
    assert [looks(ruleset.find(name)) for name in lamps] == wanted


def test_a_position_light_that_the_user_calls_a_dwarf_is_left_out(converted):
    guesses = {"appearance-0.xml": Guess(dwarf=True)}
    conversion = converted(("Position light", {"Clear": "G"}), guesses=guesses)
    assert "a dwarf position light" in conversion.left_out[0]


def system_in(folder, lamp="G"):
    mast = mast_xml("High", {"Clear": lamp})
    return {f"{folder}aspects.xml": ASPECTS, f"{folder}appearance-a.xml": mast}


@pytest.mark.parametrize(
    ("folder", "ruleset_id"), [("", "download"), ("Pine/", "pine"), ("xml\\Pine\\", "pine")]
)
def test_a_zipped_system_is_read_without_unpacking(tmp_path, folder, ruleset_id):
    (holder := tmp_path / "holder").mkdir()
    litter = {"__MACOSX/Pine/aspects.xml": "\0", "icons/a.gif": "GIF89a"}
    (path := holder / "download.ZIP").write_bytes(zipped(system_in(folder) | litter))
    ruleset = convert(read_system(path)).ruleset
    assert (ruleset.id, looks(ruleset.find("Clear"))) == (ruleset_id, ["G"])
    assert list(holder.iterdir()) == [path]


def test_one_of_several_zipped_systems_is_chosen_by_its_path(tmp_path):
    (path := tmp_path / "all.zip").write_bytes(zipped(system_in("Elm/") | system_in("Pine/", "L")))
    assert str(path / "Elm") in faults_of(read_system, path)[0].message
    assert looks(convert(read_system(path / "Pine")).ruleset.find("Clear")) == ["L"]


REFUSED_ZIPS = {
    "limit of 2,000,000 bytes": lambda: zipped({"aspects.xml": " " * (MAX_FILE_BYTES + 1)}),
    "10,000,000 bytes in a system": lambda: zipped(
        system_in("") | {f"appearance-{n}.xml": " " * MAX_FILE_BYTES for n in range(5)}
    ),
    "holds no aspects.xml": lambda: zipped({"notes.txt": "a"}),
    "damaged": lambda: zipped(system_in(""))[:-20],
    "a Word document": lambda: zipped({"word/document.xml": "<w/>"}),
}


@pytest.mark.parametrize("cause", REFUSED_ZIPS)
def test_a_zip_that_cannot_be_read_says_why(tmp_path, cause):
    (tmp_path / "a.zip").write_bytes(REFUSED_ZIPS[cause]())
    assert cause in faults_of(read_system, tmp_path / "a.zip")[0].message
