"""A bad row costs only that row, and a store that cannot be written stops no drill."""

import sqlite3
from contextlib import closing
from datetime import UTC, datetime, timedelta

import pytest
from fsrs import Rating

from bundle import entry
from sigview.study.progress import Progress

APPROACH, STOP = entry("atsf", "9.56"), entry("atsf", "9.62")
ATSF = APPROACH.ruleset
GARBLED = "CAST(x'ff39' AS TEXT)"


@pytest.fixture
def progress(home):
    """Approach and Stop are mastered, by a week of right answers."""
    for day in range(7):
        moment = datetime(2026, 1, 5, 12, tzinfo=UTC) + timedelta(days=day)
        for each in (APPROACH, STOP):
            Progress(home, lambda moment=moment: moment).record(each, "choose", Rating.Good)
    return Progress(home, lambda: moment + timedelta(days=1))


def run(progress, statement):
    with closing(sqlite3.connect(progress.path)) as store, store:
        return store.execute(statement).fetchall()


def masteries(progress):
    return {key: memory.mastery for key, memory in progress.memories(ATSF).items()}


def limit_files(monkeypatch, pragma):
    """Has SQLite itself refuse to write. File modes would not bind an administrator."""
    connect = sqlite3.connect

    def limited(path, **options):
        store = connect(path, **options)
        if path != ":memory:":
            store.execute(f"PRAGMA {pragma}")
        return store

    monkeypatch.setattr(sqlite3, "connect", limited)


@pytest.mark.parametrize(
    ("table", "row", "change"),
    [
        ("memories", "rule = '9.56'", "state = 9"),
        ("memories", "rule = '9.56'", "stability = 'much'"),
        ("memories", "rule = '9.56'", "stability = -1"),
        ("memories", "rule = '9.56'", "due = 1e300"),
        ("memories", "rule = '9.56'", f"reviewed = {GARBLED}"),
        ("answers", "rowid = 5", "rating = 7"),
        ("answers", "rowid = 5", "at = 0"),
        ("answers", "rowid = 5", f"at = {GARBLED}"),
        ("answers", "rowid = 13", "at = 1e18"),
    ],
)
def test_a_bad_row_costs_only_that_row(home, progress, table, row, change):
    run(progress, f"UPDATE {table} SET {change} WHERE {row}")
    assert masteries(progress) == {"9.56": 1, "9.62": 1}
    assert "1 damaged row" in progress.warning
    progress.record(APPROACH, "choose", Rating.Good)
    assert masteries(progress) == {"9.56": 1, "9.62": 1}
    assert run(progress, "SELECT count(*) FROM answers") == [(15,)]
    assert (progress.notice, list(home.glob("*damaged*"))) == ("", [])


@pytest.mark.parametrize("column", ["rule", "name"])
def test_a_garbled_id_or_name_loses_nothing(progress, column):
    run(progress, f"UPDATE memories SET {column} = {GARBLED} WHERE rule = '9.56'")
    assert masteries(progress) == {"9.56": 1, "9.62": 1}


def test_a_read_only_store_is_shown_and_catches_up_later(progress, monkeypatch):
    with monkeypatch.context() as patch:
        limit_files(patch, "query_only = 1")
        assert (masteries(progress), progress.warning) == ({"9.56": 1, "9.62": 1}, "")
        for _ in range(2):
            progress.record(APPROACH, "choose", Rating.Again, STOP.rule)
        assert masteries(progress)["9.56"] < 0.2
        assert progress.confusions(ATSF) == [(APPROACH.rule, STOP.rule, 2)]
        assert "2 answers could not be saved" in progress.warning
        assert str(progress.path) in progress.warning
    progress.record(STOP, "choose", Rating.Good)
    assert (progress.warning, run(progress, "SELECT count(*) FROM answers")) == ("", [(17,)])


def test_a_full_disk_stops_no_drill(home, monkeypatch):
    limit_files(monkeypatch, "max_page_count = 1")
    progress = Progress(home)
    progress.record(APPROACH, "choose", Rating.Good)
    assert list(masteries(progress)) == ["9.56"]
    assert "disk is full" in progress.warning


def test_a_folder_that_cannot_be_made_stops_no_drill(tmp_path):
    (tmp_path / "file").touch()
    progress = Progress(tmp_path / "file" / "home")
    assert masteries(progress) == {}
    progress.record(APPROACH, "choose", Rating.Good)
    assert list(masteries(progress)) == ["9.56"]
    assert "Cannot make the folder" in progress.warning


def test_a_store_that_cannot_be_opened_is_told_of(home):
    (home / "progress.sqlite").mkdir(parents=True)
    progress = Progress(home)
    assert masteries(progress) == {}
    assert "cannot be shown" in progress.warning
