"""A doubt is shown beside its subject, and is never graded."""

import pytest
from PySide6.QtGui import QGuiApplication

from doubtful_book import install
from sigview.study.syllabus import Drill
from window.driver import spoken


@pytest.fixture
def app(launch, home):
    install(home)
    return launch("ash")


def start_on(app, drill, number):
    """A drill's page, once the round has been answered up to a rule."""
    app.press("Ctrl+4")
    study = app.window.views.study
    app.click(study.choices.drills[drill])
    while study.lesson.question.entry.rule.number != number:
        app.press("Return", "3" if drill is Drill.RECALL else "Return")
    return study.question_page


def test_the_rule_text_tells_doubts_sources_date_and_trust(app):
    assert "shown by 2 independent sources" in app.text
    assert "Edition: 1952. From one worn copy." in app.text
    assert "doubt" not in app.text
    app.click_tile(app.view.forms, "Green over green (look in doubt)")
    assert "This look is in doubt: It may be Medium Clear." in app.text
    assert app.canvas.accessibleName() == "Green over green (look in doubt)"
    app.click_tile(app.rules, "Medium Clear")
    assert "In doubt: Medium Speed: One source gives 35." in app.text
    app.click_tile(app.rules, "Approach")
    assert "In doubt: The wording is torn." in app.text
    app.press("Ctrl+Shift+T")
    assert "In doubt: The wording is torn." in QGuiApplication.clipboard().text()
    QGuiApplication.clipboard().clear()
    app.click_tile(app.rules, "Speeds, territory")
    assert all(part in app.text for part in ("In doubt: One source gives 35.", "1952", "worn copy"))


def test_the_chart_and_the_side_panel_mark_doubts(app):
    app.press("Ctrl+2")
    chart = " ".join(spoken(app.window.views.chart.table))
    assert "In doubt: The wording is torn" in chart
    assert "Red over yellow (look in doubt)" in chart
    app.press("Ctrl+1")
    app.open("cror", "411")
    assert "Rule in doubt" in app.row(app.answers(), "Ash Valley 3")


def test_the_study_view_says_what_doubt_leaves_out(app):
    app.press("Ctrl+4")
    assert app.window.views.study.choices.left_out.text().splitlines() == [
        "In doubt, so never asked: 2 looks.",
        "In doubt, so left out of Recall: 1 rule.",
    ]


def test_recall_shows_a_doubtful_figure_as_not_to_be_graded(app):
    page = start_on(app, Drill.RECALL, "2")
    assert page.remark.text() == ""
    app.press("Return")
    assert "not to be graded: Medium Speed: One source gives 35." in page.remark.text()


def test_setting_a_doubtful_look_asks_for_another(app):
    page = start_on(app, Drill.SET_LAMPS, "5")
    app.type("r")
    app.press("Down")
    app.type("y")
    app.press("Return")
    assert page.isVisible()
    assert "not graded" in page.remark.text()
