"""Sheets as people lay them out: a row for each look, a column for each head, and decks."""

import pytest

from formats.samples import faults_of, looks
from sigview.formats.spreadsheet.reading import import_sheet


@pytest.fixture
def sheet(tmp_path):
    def saved_and_read(text, **options):
        (tmp_path / "pine.txt").write_text(text, encoding="utf-8")
        return import_sheet(tmp_path / "pine.txt", **options)

    return saved_and_read


LOOKS = {
    "Name,Looks\nGo,G\nGo,G/R\n": ["G", "G/R"],
    "Rule,Name,Looks\n1,Go,G\n2,Stop,R\n1,GO,G/R\n": ["G", "G/R"],
    "Rule,Name,Looks\n1,Go,G\n1,,G/R\n": ["G", "G/R"],
    "Name,Top,Middle,Bottom\nGo,Green,Flashing yellow,dark\n": ["G/FY/D"],
    "Name,Top,Middle,Bottom\nGo,G,,R\nGo,G,-,-\n": ["G/R", "G"],
    "Name,Bottom head,Upper lamp\nGo,R,G\n": ["G/R"],
    "Name,Top,Plate\nGo,R,Number plate\nGo,R,number + G\nGo,R,none\n": [
        *("R +number", "R +number +G", "R")
    ],
    "Name,Top,Number plate\nGo,R,yes\nGo,Y,no\n": ["R +number", "Y"],
    "Name,Looks,Top,Bottom\nGo,G/R +number,green,red\n": ["G/R +number"],
    "Name,Looks,Type\nGo,G,High\nGo,G; Y (inferred),Dwarf signal\n": ["G", "dwarf G", "dwarf Y"],
    "Name,Looks,Where\nGo,dwarf G,dwarf\nGo,Y,dwarf\n": ["dwarf G", "dwarf Y"],
    "Name,Looks,High/Dwarf\nGo,G,both\nGo,Y; dwarf L,both\n": ["G", "dwarf G", "Y", "dwarf L"],
    "Name,Looks,Kind\nGo,G,dwarf\n": ["dwarf G"],
    "Name,Looks,Dwarf\nGo,G,x\nGo,Y,\n": ["dwarf G", "Y"],
    "Name,Looks,Dwarf?\nGo,G,Y\n": ["dwarf G"],
    "Name,High,Dwarf\nGo,G/R,Y\n": ["G/R", "dwarf Y"],
    "Name,Top,Bottom,Type\nGo,90,0,semaphore\n": ["semaphore 90/0"],
    "Name,Looks,Priority\nGo,G,low\n": ["G"],
    "Name,Looks,Type\nGo,G,absolute\n": ["G"],
    "Aspect,Name\nGreen over red,Go\n": ["G/R"],
    "Name,Looks,Type\nGo,\uff27,\uff44warf\nGo,Y,high\n": ["dwarf G", "Y"],
    "Aspect,Looks\nGo,G/R\n": ["G/R"],
}


@pytest.mark.parametrize("text", LOOKS)
def test_the_looks_of_a_layout(sheet, text):
    ruleset, warnings = sheet(text)
    assert (looks(ruleset.find("Go")), warnings) == (LOOKS[text], [])


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("Name,Looks,Type\nGo,dwarf G,high\n", 2, "says 'high', unlike 'dwarf G'"),
        ("Name,Looks,Type\nGo,high G,dwarf\n", 2, "says 'dwarf', unlike 'high G'"),
        ('Name,Looks,Type\nGo,"G/R, G",dwarf\n', 2, "put ; between looks"),
        ("Name,Looks,Type\nGo,G,high\nStop,R,dwraf\n", 3, "did you mean 'dwarf'?"),
        ("Name,Looks,Type\nGo,G,H\nStop,R,high\n", 2, "did you mean 'high'?"),
        ("Name,Looks,Type\nGo,cpl G,semaphore\n", 2, "unlike 'cpl G'"),
        ("Name,Looks,Dwarf\nGo,dwarf G,no\n", 2, "unlike 'dwarf G'"),
        ("Name,Looks,Top,Bottom\nGo,G/R,G,Y\n", 2, "the heads say 'G / Y'"),
        ("Name,Looks,Top\nGo,G/R,G\n", 2, "the heads say 'G'"),
        ("Name,Looks,Plate\nGo,G +number,none\n", 2, "no plate"),
        ("Name,Top,Bottom\nGo,,Y\n", 2, "top head is empty"),
        ("Name,Top,Bottom\nGo,G/R,Y\n", 2, "not one head to a column"),
        ("Name,Top,Bottom\nGo,flashing,red\n", 2, "not one head to a column"),
        ("Name,Top,Plate\nGo,R,yes\n", 2, "does not say which plate"),
        ("Name,Top,Botom\nGo,G,R\n", 1, "did you mean 'Bottom'?"),
        ("Name,Top,Head 4\nGo,G,R\n", 1, "use Top, Middle and Bottom"),
        ("Name,Top,Lower light colour\nGo,G,R\n", 1, "holds lamps"),
        ("Name,Looks,Indication\nGo,G,Proceed.\nGo,Y,Stop.\n", 3, "another 'Indication' on line 2"),
        ("Name,Looks\nGo,G\nGo,mauve\n", 3, "mauve"),
    ],
)
def test_columns_that_disagree_or_need_a_guess_are_a_fault(sheet, text, line, cause):
    (fault,) = faults_of(sheet, text)
    assert (fault.line, cause in fault.message) == (line, True), fault


def test_a_look_with_no_rule_joins_the_one_above_with_a_warning(sheet):
    ruleset, (warning,) = sheet("Name,Looks,Here\nGo,G,normal\n,G/R,\nStop,R,stop\n")
    assert [looks(rule) for rule in ruleset.rules] == [["G", "G/R"], ["R"]]
    assert warning.startswith("Row 3: no rule is named")


def test_a_height_that_is_not_understood_is_warned_of(sheet):
    ruleset, (warning,) = sheet("Name,Looks,Type\nGo,G,dwarf\nStop,R,Zwerg\n")
    assert warning.startswith("Row 3: the column for high or dwarf says neither")
    assert ruleset.find("Stop").note == "Signal: Zwerg"


def test_looks_under_a_heading_of_ones_own_are_found_with_a_warning(sheet):
    ruleset, (warning,) = sheet("Rule,Name,Colours\n1,Go,green over red\n")
    assert (looks(ruleset.rules[0]), "'Colours'" in warning) == (["G/R"], True)


ANKI = "#separator:tab\n#html:true\n#deck column:1\n#tags column:4\n"
DECKS = {
    "Term\tDefinition\nClear\tGo on.\n": ("", "Clear", "Go on.", []),
    "Rule 9.1.3 - Clear\tGo on, then; fast.\n": ("9.1.3", "Clear", "Go on, then; fast.", []),
    "My deck\n\nClear\tGo on.\n": ("", "Clear", "Go on.", []),
    "281A Clear,Go on.\n": ("281A", "Clear", "Go on.", []),
    "Clear (Rule 281)\tGo on.\n": ("281", "Clear", "Go on.", []),
    "40 mph sign\tSlow down.\n": ("", "40 mph sign", "Slow down.", []),
    "Go on at the speed of the track.\tClear\n": (
        "",
        "Clear",
        "Go on at the speed of the track.",
        [],
    ),
    "Green over red\tB-281 Clear: Go on.\n": ("B-281", "Clear", "Go on.", ["G/R"]),
    ANKI + "Signals\t<b>Clear</b>\tGo&nbsp;on.\tmain\n": ("", "Clear", "Go on.", []),
    ANKI + 'Signals\t"<img src=""a.png"">"\t405 Clear<br>Go on.\t\n': (
        "405",
        "Clear",
        "Go on.",
        [],
    ),
}


@pytest.mark.parametrize("text", DECKS)
def test_a_deck_of_flashcards(sheet, text):
    (rule,) = sheet(text).ruleset.rules
    assert (rule.number, rule.name, rule.indication, looks(rule)) == DECKS[text]


def test_the_user_says_which_column_is_which(sheet):
    text = "Nr,Begriff,Bild,Ort,Seite\n1,Fahrt,G,Ulm,4\n"
    (rule,) = sheet(text, header_row=1, headings=["rule", "name", "looks", "-"]).ruleset.rules
    assert (rule.label, looks(rule), rule.note) == ("1 Fahrt", ["G"], "Seite: 4")
