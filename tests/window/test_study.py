"""Each drill, played by keyboard."""

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QScrollArea

from sigview.notation.writing import notation
from sigview.study.syllabus import Drill
from sigview.window.dialogs.printing import PrintDialog
from window.driver import spoken


@pytest.fixture
def study(app):
    return studying(app, "csx-chessie")


def studying(app, ruleset):
    app.open(ruleset, "Stop")
    app.press("Ctrl+4")
    view = app.window.views.study
    view.rng.seed(3)
    return view


def start(app, study, drill):
    study.choices.drills[drill].setFocus()
    app.press("Space")
    return study.lesson.question


def key_of(question, right):
    return str(
        next(
            n
            for n, rule in enumerate(question.choices, 1)
            if (rule is question.entry.rule) == right
        )
    )


def test_naming_by_choice_and_what_a_miss_leaves_behind(app, study):
    assert study.overview.summary.text().startswith("0 due, 1")
    question = start(app, study, Drill.CHOOSE)
    assert study.question_page.canvas.look == question.appearance.look
    app.type(key_of(question, right=True))
    assert (study.feedback_page.verdict.text(), study.feedback_page.wrong.isVisible()) == (
        "Right",
        False,
    )
    app.press("Return")
    missed = study.lesson.question
    app.type(wrong := key_of(missed, right=False))
    chosen = missed.choices[int(wrong) - 1]
    assert study.feedback_page.right.canvas.look == missed.appearance.look
    assert study.feedback_page.wrong.canvas.look in [each.look for each in chosen.appearances]
    assert study.feedback_page.wrong.canvas.isVisible()
    assert f"What marks out {missed.entry.rule.name}" in study.feedback_page.explanation.text()
    app.press("Escape")
    assert study.score.text().startswith("1 of 2 right")
    app.press("Return")
    assert all(
        name in spoken(study.overview.confused)[0] for name in (missed.entry.rule.name, chosen.name)
    )
    assert sum("weak" in tile for tile in spoken(study.overview.mastery)) == 1
    app.click(study.overview.printer)
    assert app.dialog(PrintDialog).choices.options.entries == (missed.entry,)


def test_naming_by_typing(app, study):
    question = start(app, study, Drill.TYPE)
    app.type("no such thing")
    app.press("Return")
    assert "nothing called" in study.question_page.remark.text()
    app.type(question.entry.rule.name.lower())
    app.press("Return")
    assert study.feedback_page.verdict.text() == "Right"


def test_recalling_the_indication(app, study):
    question = start(app, study, Drill.RECALL)
    assert question.entry.rule.indication not in study.question_page.text.text()
    app.type("3")
    assert study.lesson.marks == []
    app.press("Return")
    assert study.question_page.text.text() == question.entry.rule.indication
    app.type("1")
    assert [mark.right for mark in study.lesson.marks] == [False]
    assert question.entry.rule.id in study.progress.memories(question.entry.ruleset)


def test_setting_the_lamps(app, study):
    question = start(app, study, Drill.SET_LAMPS)
    assert set(notation(study.question_page.editor.look).split()[-1]) <= set("D/")
    for head in question.appearance.look.heads:
        app.type(head.colour.lower() + "f" * head.flashing)
        app.press("Down")
    for plaque in question.appearance.look.plaques:
        app.from_menu(study.question_page.edit_bar.plaques, plaque.title())
    app.press("Return")
    assert study.feedback_page.verdict.text() == "Right"
    app.press("Return", "Return")
    assert study.feedback_page.wrong.name.text() == "Yours: an unlisted signal"


def test_crossing_over_starts_with_a_dangerous_look_alike(app, study):
    app.pick(study.choices.known, "csx")
    question = start(app, study, Drill.CROSS_OVER)
    app.type(key_of(question, right=True))
    assert study.feedback_page.explanation.text().startswith("Take care. On CSX these lamps are")


def test_the_mock_exam_gives_no_hints_and_ends_with_the_score_and_the_misses(app, study):
    app.click(study.choices.inferred)
    app.from_menu("Study", "Mock exam")
    asked = []
    for _ in range(16):
        assert not study.feedback_page.isVisible()
        asked.append(number := study.lesson.question.entry.rule.number)
        app.type("clear" if number == "C-1290" else number)
        app.press("Return")
    assert len(asked) == len(set(asked)) == 16
    assert study.score.text() == "15 of 16 right (94%)"
    assert [tile.split(". ")[0] for tile in spoken(study.misses)[1:]] == [
        "CSX Chessie C-1290 Restricting"
    ]


def test_where_only_inferred_looks_exist_it_offers_them_marked(app):
    study = studying(app, "cnw")
    assert "16 rules" in study.choices.left_out.text()
    start(app, study, Drill.CHOOSE)
    assert "16 rules" in app.message("Include them")
    assert study.question_page.canvas.accessibleName().endswith("(inferred look)")


def test_a_damaged_store_is_told_of(app, home):
    home.mkdir(exist_ok=True)
    (home / "progress.sqlite").write_text("scribble" * 99)
    study = studying(app, "csx-chessie")
    assert "damaged" in app.message()
    app.pick(study.choices.rulesets, "cror")
    assert any(tile.startswith("CROR 405") for tile in spoken(study.overview.mastery))


def test_the_choices_fit_their_pane_in_a_small_font(launch, qapp):
    font, small = qapp.font(), qapp.font()
    small.setPointSize(6)
    qapp.setFont(small)
    try:
        choices = studying(launch("cror"), "cror").choices
        qapp.processEvents()
        assert choices.findChild(QScrollArea).horizontalScrollBar().maximum() == 0
    finally:
        qapp.setFont(font)


@pytest.mark.parametrize("drill", [Drill.CHOOSE, Drill.RECALL, Drill.SET_LAMPS, Drill.EXAM])
def test_a_key_that_is_held_down_answers_nothing(app, study, drill):
    start(app, study, drill)
    for _ in range(6):
        held = QKeyEvent(
            QEvent.Type.KeyPress, Qt.Key.Key_Return, Qt.KeyboardModifier.NoModifier, "\r", True
        )
        QApplication.sendEvent(QApplication.focusWidget(), held)
    assert not study.lesson.marks


def test_the_key_for_the_lamps_stays_in_the_drill_that_sets_them(app, study):
    start(app, study, Drill.SET_LAMPS)
    app.press("Tab", "Ctrl+L")
    assert QApplication.focusWidget() is study.question_page.editor
