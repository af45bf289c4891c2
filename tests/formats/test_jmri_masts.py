"""A mast is drawn only where its outputs are its lamps, and every guess is marked."""

import pytest

from formats.samples import aspects_xml, looks, mast_xml, write_system
from sigview.formats.jmri import Guess, convert, read_system
from sigview.model.errors import SigviewError
from sigview.model.ruleset import Basis

ASPECTS = aspects_xml(
    {"name": "Clear", "rule": "Rule 1", "indication": "Proceed."},
    {"name": "Approach", "rule": "Rule 2", "indication": "Be ready to stop at the next signal."},
    {"name": "Stop and Proceed", "rule": "Rule 3", "indication": "Stop and proceed."},
    {"name": "Stop", "rule": "Rule 3", "indication": "Stop."},
)
ONE_HEAD = {"Clear": "G", "Approach": "Y", "Stop": "R"}
TWO_HEADS = {"Clear": "G/R", "Approach": "FY/R", "Stop": "R/R"}


@pytest.fixture
def system(tmp_path):
    def with_mast(name, lamps=ONE_HEAD, description="", file="a", aspects=ASPECTS):
        mast = {file: mast_xml(name, lamps, description)}
        return read_system(write_system(tmp_path / "Pine", aspects, **mast))

    return with_mast


def test_colour_lights_run_from_top_to_bottom(system):
    conversion = convert(system("Two head mast", TWO_HEADS))
    approach = conversion.ruleset.find("Approach")
    assert (looks(approach), approach.appearances[0].basis) == (["FY/R"], Basis.DOCUMENTED)
    assert conversion.left_out == []


@pytest.mark.parametrize(
    ("name", "description", "file", "wanted"),
    [
        ("Dwarf", "", "a", "dwarf G/R"),
        ("Low searchlight", "", "a", "dwarf G/R"),
        ("Searchlight", "", "2-Lo", "dwarf G/R"),
        ("Searchlight", "", "2-pbs", "G/R +number"),
        ("Block signal", "It has a number plate.", "a", "G/R +number"),
        ("Mast with 'DV' plate", "", "a", "G/R +DV"),
        ("Mast with an A plate", "", "a", "G/R +A"),
        ("Mast with number plate and grade marker", "", "a", "G/R +number +G"),
        ("Distant searchlight", "", "a", "G/R +D"),
        ("Staggered heads", "", "a", "staggered G/R"),
    ],
)
def test_a_hint_becomes_an_inferred_look(system, name, description, file, wanted):
    clear = convert(system(name, TWO_HEADS, description, file)).ruleset.find("Clear")
    assert (looks(clear), clear.appearances[0].inferred) == ([wanted], True)


@pytest.mark.parametrize(
    ("name", "description", "file"),
    [
        ("Yellow-capped mast", "", "SL-1D"),
        ("Low speed route signal", "", "a"),
        ("High signal", "Like the dwarf.", "a"),
        ("Mast without a number plate", "", "a"),
        ("Non-permissive mast", "", "a"),
        ("Absolute mast", "It follows a permissive one.", "a"),
    ],
)
def test_a_false_hint_is_not_taken(system, name, description, file):
    assert system(name, ONE_HEAD, description, file).masts[0].guess == Guess(False, ())


@pytest.mark.parametrize(
    ("name", "description", "wanted"),
    [
        ("Two head searchlight", "It has no third arm.", "G/R"),
        ("Two head mast", "On a cantilever arm.", "G/R"),
        ("Two head mast", "Replaces a semaphore.", "G/R"),
        ("Two head searchlight", "For a semaphore signal.", "G/R"),
        ("Two head mast", "Without a marker light.", "G/R"),
        ("Two head mast", "Not a dwarf.", "G/R"),
        ("Two head mast", "With a 'D' plate, or without.", "G/R"),
        ("Two head mast", "With an A-plate or without a number plate.", "G/R"),
        ("Two head mast", "With or without a number plate.", "G/R"),
        ("Two head mast", "Optional grade marker.", "G/R"),
        ("Two head mast", "Without lunar, number plate fitted.", "G/R +number"),
        ("Two head mast", "Without lunar with number plate.", "G/R +number"),
        ("Two head mast", "With a marker light or a number plate.", "G/R +number"),
    ],
)
def test_only_what_a_description_states_counts(system, name, description, wanted):
    assert looks(convert(system(name, TWO_HEADS, description)).ruleset.find("Clear")) == [wanted]


def test_a_mast_that_is_named_for_its_colours_shows_them(system):
    aspects = aspects_xml({"name": "Go"}, {"name": "Caution"}, {"name": "Danger"})
    lamps = {"Go": "G", "Caution": "Y", "Danger": "R"}
    ruleset = convert(system("Red, yellow and green", lamps, aspects=aspects)).ruleset
    assert [looks(rule) for rule in ruleset.rules] == [["G"], ["Y"], ["R"]]


def test_stop_gets_no_number_plate_from_the_word_permissive(system):
    ruleset = convert(system("Permissive mast")).ruleset
    assert (looks(ruleset.find("Clear")), looks(ruleset.find("Stop"))) == (["G +number"], ["R"])


def test_the_user_corrects_a_guess(system):
    pine = system("Dwarf")
    ruleset = convert(pine, {"appearance-a.xml": Guess(False, ("dv",))}).ruleset
    assert looks(ruleset.find("Clear")) == ["G +DV"]
    conversion = convert(pine, {"appearance-a.xml": Guess(True, (), include=False)})
    assert looks(conversion.ruleset.find("Clear")) == []
    assert conversion.left_out == ["appearance-a.xml (Dwarf): not chosen"]
    with pytest.raises(SigviewError, match=r"appearance-a\.xml: .*cannot name a plaque"):
        convert(pine, {"appearance-a.xml": Guess(False, ("red",))})


def test_an_unnamed_plate_waits_for_the_user(system):
    pine = system("Mast with a speed plate")
    assert (pine.masts[0].left_out, pine.masts[0].guess.include) == ("", False)
    assert "plate" in convert(pine).left_out[0]
    ruleset = convert(pine, {"appearance-a.xml": Guess(False, ("L",))}).ruleset
    assert looks(ruleset.find("Clear")) == ["G +L"]


@pytest.mark.parametrize(
    ("name", "lamps", "file", "cause"),
    [
        ("Dwarf position light", ONE_HEAD, "a", "dwarf position light"),
        ("Permissive position light", ONE_HEAD, "a", "permissive position light"),
        ("Position light with a marker", ONE_HEAD, "a", "marker"),
        ("Colour position light", {"Clear": "G/R/R"}, "a", "not markers, disc, markers"),
        ("Semaphore over a searchlight", TWO_HEADS, "a", "mixes kinds"),
        ("Semaphore with a marker", TWO_HEADS, "a", "marker"),
        ("High signal", TWO_HEADS, "CPL", "position light"),
        ("Semaphore", {"Clear": "G/G", "Approach": "G/Y", "Stop": "R/Y"}, "a", "which way"),
        ("Lower quadrant", ONE_HEAD, "a", "semaphore"),
        ("Route indicator", ONE_HEAD, "a", "not a kind of signal"),
        ("Searchlight with a red marker", ONE_HEAD, "a", "marker"),
        ("Triple head", TWO_HEADS, "a", "not one to a head"),
        ("Mast", {"Clear": "G", "Stop": "R/R"}, "a", "varies"),
        ("Mast", {"Clear": "", "Stop": ""}, "a", "no lamps"),
        ("Mast", dict.fromkeys(ONE_HEAD, "L"), "a", "same outputs"),
        ("Mast", {"Clear": "/".join("G" * 13)}, "a", "12 heads"),
        ("Mast", {}, "a", "no appearances"),
    ],
)
def test_wiring_is_never_drawn(system, name, lamps, file, cause):
    pine = system(name, lamps, file=file)
    (mast,) = pine.masts
    conversion = convert(pine, {mast.file: Guess(False, (), include=True)})
    assert cause in mast.left_out
    assert conversion.left_out == [f"appearance-{file}.xml ({name}): {mast.left_out}"]
    assert [looks(rule) for rule in conversion.ruleset.rules] == [[]] * 4


def test_one_upper_quadrant_arm_is_certain(system):
    approach = convert(system("Upper-quadrant semaphore")).ruleset.find("Approach")
    assert (looks(approach), approach.appearances[0].inferred) == (["semaphore 45"], True)


def test_abroad_a_lamp_is_drawn_only_where_the_aspects_words_agree(system):
    aspects = aspects_xml(
        {"name": "F0", "description": "A red lamp."},
        {"name": "F1", "description": "Green over yellow."},
        {"name": "F2", "description": "Two green lamps."},
        {"name": "F3", "description": "Yellow, twice."},
        {"name": "F4"},
    )
    lamps = {"F0": "R", "F1": "Y", "F2": "G", "F3": "L", "F4": "FG"}
    conversion = convert(system("Hauptsignal", lamps, aspects=aspects))
    assert [looks(rule) for rule in conversion.ruleset.rules] == [["R"], [], [], [], []]
    assert len(conversion.left_out) == 4
    assert system("Hauptsignal", {"F4": "G"}, aspects=aspects).masts[0].left_out


def test_one_bad_appearance_costs_only_itself(system):
    conversion = convert(system("Mast", {"Clear": "G", "Approach": "yelow", "Stop": "D"}))
    assert [looks(rule) for rule in conversion.ruleset.rules] == [["G"], [], [], []]
    colour, dark = conversion.left_out
    assert colour.startswith("appearance-a.xml:4: 'Approach': unknown colour 'yelow'; did you")
    assert "no lamp is lit" in dark


def test_lamps_that_only_a_picture_tells_apart_are_kept_for_stop_alone(system):
    lamps = {
        "Stop and Proceed": ("R", {"imagelink": "with-plate.gif"}),
        "Stop": ("R", {"imagelink": "bare.gif"}),
    }
    ruleset = convert(system("Mast", lamps)).ruleset
    assert (looks(ruleset.find("Stop")), looks(ruleset.find("Stop and Proceed"))) == (["R"], [])


def test_one_look_for_two_rules_is_marked_and_warned_of(tmp_path):
    masts = {"a": mast_xml("A", {"Stop": "R"}), "b": mast_xml("B", {"Stop and Proceed": "R"})}
    conversion = convert(read_system(write_system(tmp_path, ASPECTS, **masts)))
    (appearance,) = conversion.ruleset.find("Stop and Proceed").appearances
    assert appearance.inferred
    assert "Stop and Proceed; Stop" in appearance.shared
    assert any("'R' stands for" in warning for warning in conversion.warnings)


def test_a_distant_signal_with_its_own_rule_is_not_the_block_signals_aspect(system):
    ruleset = convert(system("Distant", {"Clear": ("G", {"reference": "Rule 8"})})).ruleset
    assert (looks(ruleset.find("1")), looks(ruleset.find("8"))) == ([], ["G +D"])
    assert ruleset.find("8").meaning is None
