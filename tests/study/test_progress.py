import sqlite3
import subprocess
import sys
from collections import Counter
from contextlib import closing
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from random import Random

import pytest
from fsrs import Rating

from bundle import LIBRARY, ROOT, entry
from sigview.model.errors import SigviewError
from sigview.study.lesson import Lesson
from sigview.study.planning import plan
from sigview.study.progress import Progress
from sigview.study.standings import Mastery, standings
from sigview.study.syllabus import Drill, Syllabus

ATSF = LIBRARY.get("atsf")
APPROACH, STOP = entry("atsf", "9.56"), entry("atsf", "9.62")


def answers(home):
    with closing(sqlite3.connect(home / "progress.sqlite")) as store:
        return store.execute("SELECT count(*) FROM answers").fetchone()[0]


def test_over_a_month_missed_aspects_come_back_sooner(home):
    now = datetime(2026, 1, 1, 18, tzinfo=UTC)
    progress, syllabus = Progress(home, lambda: now), Syllabus((ATSF,), inferred=True)
    hard, days_asked, rng = {"9.52", "9.55"}, Counter(), Random(1)
    for day in range(30):
        waiting = {s.entry for s in standings(syllabus, progress) if s.due or not s.memory}
        questions = [q for q in plan(syllabus, progress, Drill.CHOOSE, rng) if q.entry in waiting]
        assert len(questions) == len(waiting)
        days_asked.update(question.entry.rule.id for question in questions)
        lesson = Lesson(Drill.CHOOSE, questions, progress)
        while question := lesson.question:
            missed = question.entry.rule.id in hard and day % 3 != 2
            lesson.name(STOP.rule if missed else question.entry.rule)
            now += timedelta(seconds=20)
        now += timedelta(days=1)
    easy = set(days_asked) - hard
    assert min(days_asked[key] for key in hard) > 3 * max(days_asked[key] for key in easy)
    assert {
        s.entry.rule.id for s in standings(syllabus, progress) if s.stage is Mastery.WEAK
    } == hard
    assert all(progress.memories(ATSF)[key].mastery == 1 for key in easy)
    assert {(c.one.id, c.other.id) for c in progress.confusions(ATSF)} == {
        (key, "9.62") for key in hard
    }


def test_answers_survive_a_kill_and_two_windows_at_once(home):
    script = (
        "import os; from sigview.library.catalogue import Library; "
        "from sigview.study.progress import Progress, Rating; "
        "library = Library(); book = library.get('atsf'); progress = Progress(library.home); "
        "[progress.record((book, book.rules[0]), 'choose', Rating.Good) for _ in range(15)]; "
        "os._exit(9)"
    )
    windows = [subprocess.Popen([sys.executable, "-c", script], cwd=ROOT) for _ in range(2)]
    assert [window.wait(120) for window in windows] == [9, 9]
    assert answers(home) == 30


def test_progress_stays_with_a_rule_through_edits(home):
    progress = Progress(home)
    progress.record(APPROACH, "choose", Rating.Again, STOP.rule)
    before = progress.memories(ATSF)["9.56"].card
    reworded = replace(APPROACH.rule, name="Caution", indication="Other words.")
    assert progress.memories(replace(ATSF, rules=(STOP.rule, reworded)))["9.56"].card == before
    assert progress.memories(replace(ATSF, rules=(STOP.rule,))) == {}
    renumbered = replace(APPROACH.rule, id="285", number="285")
    edited = replace(ATSF, rules=(renumbered, STOP.rule))
    assert progress.memories(edited)["285"].card == before
    progress.record((edited, renumbered), "choose", Rating.Again, STOP.rule)
    assert [confusion.times for confusion in progress.confusions(edited)] == [2]


@pytest.mark.parametrize(
    "damage", [lambda _: b"not a database" * 99, lambda data: data[: len(data) // 2 + 9]]
)
def test_a_damaged_store_is_set_aside_with_a_message(home, damage):
    progress = Progress(home)
    progress.record(APPROACH, "choose", Rating.Good)
    broken = damage(progress.path.read_bytes())
    progress.path.write_bytes(broken)
    progress.record(STOP, "choose", Rating.Good)
    assert "progress.sqlite.damaged-1" in progress.notice
    assert (home / "progress.sqlite.damaged-1").read_bytes() == broken
    assert list(progress.memories(ATSF)) == ["9.62"]


def test_a_store_from_a_newer_release_is_left_alone(home):
    progress = Progress(home)
    progress.record(APPROACH, "choose", Rating.Good)
    with closing(sqlite3.connect(progress.path)) as store:
        store.execute("PRAGMA user_version = 2")
    with pytest.raises(SigviewError, match="newer sigview"):
        progress.record(STOP, "choose", Rating.Good)
    assert answers(home) == 1


def test_a_store_in_schema_1_opens(home):
    home.mkdir()
    with closing(sqlite3.connect(home / "progress.sqlite")) as store:
        store.executescript("""
            CREATE TABLE memories (ruleset, rule, name, state, step, stability, difficulty, due,
                reviewed, PRIMARY KEY (ruleset, rule));
            CREATE TABLE answers (ruleset, rule, drill, at, rating, mistaken_for);
            INSERT INTO memories VALUES ('atsf', '9.56', 'Approach', 2, NULL, 10.5, 5, 86400, 0);
            INSERT INTO answers VALUES ('atsf', '9.56', 'choose', 0, 1, '9.62');
            PRAGMA user_version = 1;""")
    memory = Progress(home).memories(ATSF)["9.56"]
    assert (memory.mastery, memory.card.due) == (0.5, datetime(1970, 1, 2, tzinfo=UTC))
    assert Progress(home).confusions(ATSF) == [(APPROACH.rule, STOP.rule, 1)]
