"""The user's study progress, in SQLite. Every answer is committed as it is given."""

import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple, TypeVar

from fsrs import Card, Rating, Scheduler, State

from sigview.formats.files import make_folder, set_aside
from sigview.model.errors import SigviewError
from sigview.model.ruleset import Entry, Rule, Ruleset

SCHEMA_VERSION = 1
# An aspect counts as mastered once it would still be recalled after this many days.
MASTERED_DAYS = 21

Clock = Callable[[], datetime]
_Result = TypeVar("_Result")

_SCHEMA = (
    """CREATE TABLE memories (
        ruleset TEXT NOT NULL, rule TEXT NOT NULL, name TEXT NOT NULL, state INTEGER NOT NULL,
        step INTEGER, stability REAL NOT NULL, difficulty REAL NOT NULL, due REAL NOT NULL,
        reviewed REAL NOT NULL, PRIMARY KEY (ruleset, rule))""",
    """CREATE TABLE answers (
        ruleset TEXT NOT NULL, rule TEXT NOT NULL, drill TEXT NOT NULL, at REAL NOT NULL,
        rating INTEGER NOT NULL, mistaken_for TEXT)""",
    f"PRAGMA user_version = {SCHEMA_VERSION}",
)
_DAMAGE = ("SQLITE_CORRUPT", "SQLITE_NOTADB", "SQLITE_ERROR")
_BUSY_SECONDS = 5


class Memory(NamedTuple):
    """How well one rule is known. `key` is the rule's id when it was last answered."""

    key: str
    card: Card

    @property
    def mastery(self) -> float:
        return min(1, (self.card.stability or 0) / MASTERED_DAYS)


class Confusion(NamedTuple):
    one: Rule
    other: Rule
    times: int


class _DamagedError(Exception):
    pass


def _now() -> datetime:
    return datetime.now(UTC)


class Progress:
    """No connection stays open, so two windows take turns and a kill loses nothing.

    `notice` says what became of a damaged store, until someone has shown it and cleared it.
    """

    def __init__(self, home: Path, clock: Clock = _now) -> None:
        self.path, self.clock, self.notice = home / "progress.sqlite", clock, ""
        self._scheduler = Scheduler(enable_fuzzing=False)

    def memories(self, ruleset: Ruleset) -> dict[str, Memory]:
        """By rule id. Rules that were never answered are absent."""
        return self._attempt(lambda store: _memories(store, ruleset))

    def record(
        self, entry: Entry, drill: str, rating: Rating, mistaken: Rule | None = None
    ) -> None:
        (ruleset, rule), now = entry, self.clock().astimezone(UTC)

        def write(store: sqlite3.Connection) -> None:
            before = _memories(store, ruleset).get(rule.id)
            if before and before.key != rule.id:
                _rekey(store, ruleset, before.key, rule.id)
            card, _ = self._scheduler.review_card(before.card if before else Card(1), rating, now)
            memory = card.state, card.step, card.stability, card.difficulty, card.due.timestamp()
            row = ruleset.id, rule.id, rule.name, *memory, now.timestamp()
            store.execute("INSERT OR REPLACE INTO memories VALUES (?,?,?,?,?,?,?,?,?)", row)
            answer = ruleset.id, rule.id, drill, now.timestamp(), rating, mistaken and mistaken.id
            store.execute("INSERT INTO answers VALUES (?,?,?,?,?,?)", answer)

        self._attempt(write)

    def confusions(self, ruleset: Ruleset) -> list[Confusion]:
        """Pairs of rules that were taken for each other, the most often confused first."""
        query = """SELECT min(rule, mistaken_for), max(rule, mistaken_for), count(*) FROM answers
            WHERE ruleset = ? AND mistaken_for IS NOT NULL GROUP BY 1, 2 ORDER BY 3 DESC, 1, 2"""
        rows = self._attempt(lambda store: store.execute(query, (ruleset.id,)).fetchall())
        rules = ruleset.by_id
        return [Confusion(rules[a], rules[b], n) for a, b, n in rows if a in rules and b in rules]

    def _attempt(self, work: Callable[[sqlite3.Connection], _Result]) -> _Result:
        try:
            with self._transaction() as store:
                return work(store)
        except _DamagedError:
            kept = set_aside(self.path, "damaged")
            self.notice = (
                f"Your study progress was damaged and starts afresh. It is kept as {kept}."
            )
        with self._transaction() as store:
            return work(store)

    @contextmanager
    def _transaction(self) -> Iterator[sqlite3.Connection]:
        make_folder(self.path.parent)
        try:
            with closing(
                sqlite3.connect(self.path, timeout=_BUSY_SECONDS, isolation_level=None)
            ) as store:
                store.execute("BEGIN IMMEDIATE")
                self._prepare(store)
                yield store
                store.execute("COMMIT")
        except sqlite3.Error as error:
            if getattr(error, "sqlite_errorname", "").startswith(_DAMAGE):
                raise _DamagedError from error
            raise SigviewError(f"Cannot use the study progress in {self.path}: {error}.") from error

    def _prepare(self, store: sqlite3.Connection) -> None:
        (version,) = store.execute("PRAGMA user_version").fetchone()
        if version > SCHEMA_VERSION:
            raise SigviewError(f"{self.path} is from a newer sigview. Upgrade to go on studying.")
        if version == SCHEMA_VERSION:
            return
        if store.execute("SELECT 1 FROM sqlite_master").fetchone():
            raise _DamagedError
        for statement in _SCHEMA:
            store.execute(statement)


def _memories(store: sqlite3.Connection, ruleset: Ruleset) -> dict[str, Memory]:
    found, strays = {}, {}
    for _, key, name, *figures in store.execute(
        "SELECT * FROM memories WHERE ruleset = ?", (ruleset.id,)
    ):
        try:
            state, step, stability, difficulty, *times = figures
            due, reviewed = (datetime.fromtimestamp(time, UTC) for time in times)
            card = Card(1, State(state), step, float(stability), float(difficulty), due, reviewed)
        except (TypeError, ValueError, OverflowError, OSError) as error:
            raise _DamagedError from error
        if key in ruleset.by_id:
            found[key] = Memory(key, card)
        else:
            strays[name] = Memory(key, card)
    # A rule that was renumbered has a new id, and is known again by its name.
    for rule in ruleset.rules:
        if rule.id not in found and rule.name in strays:
            found[rule.id] = strays.pop(rule.name)
    return found


def _rekey(store: sqlite3.Connection, ruleset: Ruleset, old: str, new: str) -> None:
    for table, column in (("memories", "rule"), ("answers", "rule"), ("answers", "mistaken_for")):
        change = f"UPDATE {table} SET {column} = ? WHERE ruleset = ? AND {column} = ?"
        store.execute(change, (new, ruleset.id, old))
