"""A drill goes on while its answers cannot be saved, and says so."""

from sigview.study.syllabus import Drill


def test_a_drill_goes_on_unsaved_until_the_store_can_be_written(app, home):
    app.open("csx-chessie", "Stop")
    app.press("Ctrl+4")
    study = app.window.views.study
    assert not study.warning.isVisible()
    (blocked := home / "progress.sqlite").mkdir(parents=True)
    app.click(study.choices.drills[Drill.CHOOSE])
    for told in ("1 answer could not be saved", "2 answers could not be saved"):
        app.click(study.question_page.answers[0])
        assert study.feedback_page.isVisible()
        assert study.warning.isVisible()
        assert told in study.warning.text()
        app.press("Return")
    blocked.rmdir()
    app.click(study.question_page.answers[0])
    assert not study.warning.isVisible()
    assert len(study.progress.memories(study.lesson.question.entry.ruleset)) == 3
