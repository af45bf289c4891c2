import pytest
from fsrs import Rating

from editor.samples import DIVISION, HOUSE, opened
from sigview.editor import recovery, speed_edits
from sigview.editor import rule_edits as edits
from sigview.editor.changes import Revision, change_of, content, removed_rules, reverted
from sigview.editor.document import ChangedOnDiskError, Document
from sigview.editor.faults import faults, fit_to_show
from sigview.library.catalogue import Library
from sigview.model.errors import FaultyFileError, SigviewError
from sigview.model.meaning import Limit, Meaning
from sigview.model.ruleset import Basis, Entry
from sigview.notation.parsing import parse_look
from sigview.notation.writing import notation
from sigview.study.progress import Progress


def saved(document, draft):
    assert not document.save(draft)
    return document.path.read_text(encoding="utf-8")


def limit(term):
    return Limit(term, term)


def santa_fe(home):
    library = Library(home)
    document = Document.new(library, "My Santa Fe", library.get("atsf"))
    return document, document.opened.ruleset


def test_a_change_touches_only_its_own_line(home):
    document, draft = opened(home, "pine-valley")
    draft = edits.with_rule(draft, "0405", meaning=Meaning(limit("normal"), limit("limited")))
    draft = edits.with_rule(draft, "9.50", indication="Carry on")
    draft = speed_edits.with_speed(draft, "restricted", passenger=20, freight=20)
    assert saved(document, draft) == (
        HOUSE.replace("Proceed.", "Carry on")
        .replace("restricted: 15", "restricted: 20")
        .replace("      next: stop\n", "")
        .replace("      reduce:", "      here: normal\n      reduce:")
    )


def test_a_renumbered_rule_keeps_its_id_and_the_links_to_it(home):
    document, draft = opened(home, "pine-valley")
    text = saved(document, edits.with_rule(draft, "9.70", number="9.90", name="Stop and Go"))
    assert "{rule: 9.90, id: 9.70, name: Stop and Go, " in text
    reopened = Library(home).get("pine-valley")
    assert reopened.by_id[reopened.find("Number Plate").see[0]].label == "9.90 Stop and Go"


def test_a_moved_rule_takes_its_comment_and_leaves_the_heading(home):
    document, draft = opened(home, "pine-valley")
    text = saved(document, edits.rule_moved(draft, "0405", -1))
    assert "  # Main line\n\n  # Leading zero and all.\n  - rule: 0405\n" in text
    assert "\n\n  # The best one.\n  - rule: 9.50\n" in text


def test_looks_that_stay_are_kept_as_typed(home):
    document, draft = opened(home, "pine-valley")
    text = saved(document, edits.look_added(draft, "9.50", parse_look("G/G")))
    assert "appearances: [green over red, G; dwarf G, G/G]\n" in text


def test_windows_line_ends_and_a_look_that_cannot_be_read_are_kept(home):
    path = opened(home, "pine-valley")[0].path
    path.write_bytes(HOUSE.replace("G; dwarf G", "'red, green'").replace("\n", "\r\n").encode())
    document = Document.open(Library(home), path)
    document.save(edits.look_added(document.opened.ruleset, "9.50", parse_look("G")))
    assert b"[green over red, G, 'red, green']\r\n" in path.read_bytes()


def test_a_version_of_a_bundled_book_holds_only_the_changes(home):
    document, draft = santa_fe(home)
    assert not document.path.exists()
    draft = edits.with_rule(draft, "9.50", indication="Highball.", official=True)
    draft = edits.look_replaced(draft, "9.52", parse_look("Y/G"), parse_look("Y/G/R"))
    draft = edits.rule_moved(edits.rule_removed(draft, "9.53"), "9.51", -1)
    assert saved(document, draft).split("extends: atsf\n")[1] == (
        "\nrules:\n"
        "  - id: 9.50\n    indication: Highball.\n    wording: official\n\n"
        "  - id: 9.52\n    add_appearances: [Y/G/R]\n    remove_appearances: [Y/G]\n\n"
        "  - id: 9.53\n    remove: true\n"
        "\norder: [9.51, 9.50]\n"
    )


def test_later_corrections_to_the_base_reach_a_changed_rule(home):
    document, draft = opened(home, "division")
    document.save(edits.look_replaced(draft, "9.50", parse_look("G/R"), parse_look("G/G")))
    corrected = HOUSE.replace("Proceed.", "Go on.").replace("dwarf G]", "dwarf G, G/D]")
    (home / "rulesets" / "pine-valley.yaml").write_text(corrected)
    rule = Library(home).get("division").by_id["9.50"]
    assert rule.indication == "Go on."
    assert [notation(each.look) for each in rule.appearances][:2] == ["G/G", "G"]
    assert parse_look("G/D") in [each.look for each in rule.appearances]


def test_changes_are_marked_and_reverted(home):
    document, draft = opened(home, "division")
    inherited = document.opened.inherited
    marks = {rule.name: change_of(draft, inherited, rule) for rule in draft.rules}
    changed, added = Revision.CHANGED, Revision.ADDED
    assert marks == {"Clear": changed, "Approach": changed, "Yard": added, "Number Plate": None}
    assert [rule.id for rule in removed_rules(draft, inherited)] == ["9.70"]
    for key in ("9.50", "0405", "9.70"):
        draft = reverted(draft, inherited, key)
    assert draft.find("Number Plate").see == ("9.70",)
    heading, _ = DIVISION.split("- rule: 0405")
    assert saved(document, draft) == heading + DIVISION[DIVISION.index("- rule: L-1") :]


def test_a_source_never_vouches_for_what_the_user_changed(home):
    _, draft = opened(home, "pine-valley")
    look = edits.look_replaced(draft, "0405", parse_look("Y/R"), parse_look("Y/Y")).by_id["0405"]
    copy = edits.rule_duplicated(draft, "0405", "copy").by_id["copy"]
    for rule in (look, copy):
        assert (rule.appearances[0].basis, rule.appearances[0].sources) == (Basis.STATED, ())
    assert speed_edits.with_speed(draft, "limited", freight=35).speeds["limited"].sources == ()


def test_a_speed_in_use_is_renamed_everywhere_and_cannot_be_removed(home):
    _, draft = opened(home, "pine-valley")
    renamed = speed_edits.speed_renamed(draft, "limited", "Fast Speed")
    assert renamed.by_id["0405"].meaning.reduce == limit("fast")
    with pytest.raises(SigviewError, match=r"Restricted Speed is used by 9\.70 NO"):
        speed_edits.speed_removed(draft, "restricted")


@pytest.mark.parametrize(
    ("meaning", "field"),
    [
        (Meaning(next=limit("stop")), "here"),
        (Meaning(limit("medum")), "here"),
        (Meaning(limit("normal"), next=limit("401")), "next"),
        (Meaning(limit("normal"), limit("stop")), "reduce"),
        (Meaning(limit("normal"), limit("30"), limit("20")), "then"),
        (Meaning(limit("normal"), second=limit("stop-then-proceed")), "second"),
        (Meaning(limit("medium"), cap=10), "cap"),
    ],
)
def test_a_faulty_meaning_is_placed_and_neither_compared_nor_saved(home, meaning, field):
    document, draft = opened(home, "pine-valley")
    draft = edits.with_rule(draft, "9.50", meaning=meaning)
    found = faults(draft, None)
    assert [fault[:2] for fault in found] == [("9.50", field)]
    assert fit_to_show(draft, found).by_id["9.50"].meaning is None
    with pytest.raises(SigviewError):
        document.save(draft)
    assert document.path.read_text() == HOUSE


def test_a_file_changed_meanwhile_is_never_overwritten_unasked(home):
    document, draft = opened(home, "pine-valley")
    theirs = HOUSE.replace("Clear", "Green")
    document.path.write_text(theirs)
    draft = edits.with_rule(draft, "9.50", name="Highball")
    with pytest.raises(ChangedOnDiskError):
        document.save(draft)
    copy = document.save_copy(draft)
    assert document.path.read_text() == theirs
    assert Library(home).get(copy.stem).by_id["9.50"].name == "Highball"
    assert document.save(draft, overwrite=True)
    assert (home / "rulesets" / "pine-valley.yaml.replaced-1").read_text() == theirs


def test_a_file_whose_base_has_gone_is_not_saved(home):
    document, draft = opened(home, "division")
    (home / "rulesets" / "pine-valley.yaml").unlink()
    document.library.refresh()
    with pytest.raises(FaultyFileError, match="cannot be followed"):
        document.save(edits.with_details(draft, name="Other"))


def test_recovery_brings_back_a_draft_with_its_faults(home):
    document, draft = opened(home, "division")
    draft = edits.with_rule(draft, "9.50", name="", meaning=Meaning(limit("med")))
    recovery.keep(file := recovery.new_recovery_file(document.library), document, draft)
    again, recovered = recovery.recover(file, Library(home))
    assert content(recovered) == content(draft)
    assert (again.path, again.changed_on_disk) == (document.path, False)

    (home / "rulesets" / "pine-valley.yaml").write_text(HOUSE.replace("Number Plate", "Plate"))
    _, corrected = recovery.recover(file, Library(home))
    assert [rule.name for rule in corrected.rules] == ["", "Approach", "Yard", "Plate"]

    (home / "rulesets" / "pine-valley.yaml").unlink()
    alone, recovered = recovery.recover(file, Library(home))
    alone.save(edits.with_rule(recovered, "9.50", name="Clear", meaning=None))
    assert len(Library(home).get(recovered.id).rules) == 4

    file.write_text("{")
    with pytest.raises(SigviewError, match="damaged"):
        recovery.recover(file, Library(home))


def test_study_progress_carries_over_and_then_goes_its_own_way(home):
    document, draft = santa_fe(home)
    base, progress = document.opened.base, Progress(home)
    for key in ("9.50", "9.51"):
        progress.record(Entry(base, base.by_id[key]), "name", Rating.Good, base.by_id["9.52"])
    before = progress.memories(base)
    document.save(edits.with_rule(draft, "9.50", number="281", name="Highball"))
    mine = Library(home).get("my-santa-fe")
    assert progress.memories(mine) == before

    progress.record(Entry(mine, mine.find("281")), "name", Rating.Good)
    assert [each.times for each in progress.confusions(mine)] == [1, 1]
    assert progress.memories(mine)["9.50"].answered > before["9.50"].answered
    assert progress.memories(mine)["9.51"] == before["9.51"]
    assert progress.memories(base) == before
