"""The user's study progress. Every answer is committed as it is given, where that can be done."""

import os
import sqlite3
from collections import defaultdict
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from math import inf
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from fsrs import Card, Rating, State

from sigview.formats.files import make_folder, set_aside
from sigview.model.errors import SigviewError
from sigview.model.phrases import count
from sigview.model.ruleset import Entry, Rule, Ruleset
from sigview.study.schedule import Review, card_after
from sigview.study.store import DamagedStoreError, NewerStoreError, scratch_copy, transaction

# An aspect counts as mastered once it would still be recalled after this many days.
MASTERED_DAYS = 21

Clock = Callable[[], datetime]
_Result = TypeVar("_Result")

_BAD_VALUE = (TypeError, ValueError, OverflowError, OSError)
# The years 1971 and 3000. Windows has no local time for dates much outside them.
_EARLIEST_SECONDS, _LATEST_SECONDS = 31_536_000, 32_503_680_000


class Memory(NamedTuple):
    """How well one rule is known. `key` is the rule's id when it was last answered."""

    key: str
    card: Card

    @property
    def mastery(self) -> float:
        return min(1, (self.card.stability or 0) / MASTERED_DAYS)

    @property
    def answered(self) -> datetime:
        return self.card.last_review or self.card.due

    def is_due(self, now: datetime) -> bool:
        """A date set while the clock ran ahead would put the rule off for as long."""
        return self.card.due <= now or self.answered > now + timedelta(days=1)


class Confusion(NamedTuple):
    one: Rule
    other: Rule
    times: int


class _Given(NamedTuple):
    entry: Entry
    drill: str
    answer: Review
    mistaken: Rule | None


def _now() -> datetime:
    return datetime.now(UTC)


class Progress:
    """No connection stays open, so two windows take turns and a kill loses nothing.

    Answers that cannot be saved still count, and are saved with the next one that can be.
    `notice` says what became of a damaged store, until someone has shown it and cleared it.
    """

    def __init__(self, home: Path, clock: Clock = _now) -> None:
        self.path, self.clock, self.notice = home / "progress.sqlite", clock, ""
        self._unsaved: list[_Given] = []
        self._write_fault = self._read_fault = ""
        self._bad_rows: dict[str, int] = {}

    @property
    def warning(self) -> str:
        """What is wrong with the store just now, if anything."""
        if self._unsaved:
            unsaved = count(len(self._unsaved), "answer")
            return f"You can go on, but {unsaved} could not be saved. {self._write_fault}"
        if self._read_fault:
            return f"Your saved progress cannot be shown. {self._read_fault}"
        if bad := sum(self._bad_rows.values()):
            return f"Skipped {count(bad, 'damaged row')} in {self.path}. The rest is in use."
        return ""

    def memories(self, ruleset: Ruleset) -> dict[str, Memory]:
        """By rule id. Rules that were never answered are absent."""
        found, self._bad_rows[ruleset.id] = self._read(lambda store: _memories(store, ruleset))
        return found

    def record(
        self, entry: Entry, drill: str, rating: Rating, mistaken: Rule | None = None
    ) -> None:
        answer = Review(self.clock().astimezone(UTC), Rating(rating))
        waiting = [*self._unsaved, _Given(entry, drill, answer, mistaken)]

        def save() -> None:
            make_folder(self.path.parent)
            with transaction(self.path) as store:
                for given in waiting:
                    _write(store, given)

        try:
            self._retry_if_damaged(save)
        except NewerStoreError:
            raise
        except SigviewError as error:
            self._unsaved, self._write_fault = waiting, str(error)
        else:
            self._unsaved, self._read_fault = [], ""

    def confusions(self, ruleset: Ruleset) -> list[Confusion]:
        """Pairs of rules that were taken for each other, the most often confused first."""
        query = """SELECT min(rule, mistaken_for), max(rule, mistaken_for), count(*) FROM answers
            WHERE ruleset = ? AND mistaken_for IS NOT NULL GROUP BY 1, 2 ORDER BY 3 DESC, 1, 2"""

        def pairs(store: sqlite3.Connection) -> list[Any]:
            _carry_over(store, ruleset, *ruleset.rules)
            return store.execute(query, (ruleset.id,)).fetchall()

        rows = self._read(pairs)
        rules = ruleset.by_id
        return [Confusion(rules[a], rules[b], n) for a, b, n in rows if a in rules and b in rules]

    def _read(self, query: Callable[[sqlite3.Connection], _Result]) -> _Result:
        """Run a query on what is saved and what is not yet, together."""

        def run(path: Path | None) -> _Result:
            with scratch_copy(path) as store:
                for given in self._unsaved:
                    _write(store, given)
                return query(store)

        self._read_fault = ""
        try:
            # Unlike `Path.exists`, this does not raise in a folder that may not be read.
            return self._retry_if_damaged(
                lambda: run(self.path if os.path.lexists(self.path) else None)
            )
        except NewerStoreError:
            raise
        except SigviewError as error:
            self._read_fault = str(error)
            return run(None)

    def _retry_if_damaged(self, work: Callable[[], _Result]) -> _Result:
        try:
            return work()
        except DamagedStoreError:
            kept = set_aside(self.path, "damaged")
        self.notice = f"Your study progress was damaged and starts afresh. It is kept as {kept}."
        return work()


def _write(store: sqlite3.Connection, given: _Given) -> None:
    (ruleset, rule), drill, (at, rating), mistaken = given
    _carry_over(store, ruleset, rule)
    if (key := _stored_keys(store, ruleset).get(rule.id, rule.id)) != rule.id:
        _rekey(store, ruleset, key, rule.id)
    answer = ruleset.id, rule.id, drill, at.timestamp(), int(rating), mistaken and mistaken.id
    store.execute("INSERT INTO answers VALUES (?,?,?,?,?,?)", answer)
    query = "SELECT at, rating FROM answers WHERE ruleset = ? AND rule = ? ORDER BY rowid"
    history = (_answer(*row) for row in store.execute(query, (ruleset.id, rule.id)))
    card = card_after([*filter(None, history)] or [given.answer])
    memory = int(card.state), card.step, card.stability, card.difficulty, card.due.timestamp()
    row = ruleset.id, rule.id, rule.name, *memory, at.timestamp()
    store.execute("INSERT OR REPLACE INTO memories VALUES (?,?,?,?,?,?,?,?,?)", row)


def _memories(store: sqlite3.Connection, ruleset: Ruleset) -> tuple[dict[str, Memory], int]:
    """Each rule's memory, and the number of rows that could not be read.

    Cards are worked out afresh from the answers, since release 1.0 stored wrong ones.
    """
    _carry_over(store, ruleset, *ruleset.rules)
    rows = store.execute("SELECT * FROM memories WHERE ruleset = ?", (ruleset.id,))
    stored = {key: _card(*figures) for _, key, _, *figures in rows}
    bad_rows = sum(card is None for card in stored.values())
    histories = defaultdict(list)
    query = "SELECT rule, at, rating FROM answers WHERE ruleset = ? ORDER BY rowid"
    for key, at, rating in store.execute(query, (ruleset.id,)):
        if answer := _answer(at, rating):
            histories[key].append(answer)
        else:
            bad_rows += 1
    keys, found = _stored_keys(store, ruleset), {}
    for rule in ruleset.rules:
        key = keys.get(rule.id, rule.id)
        card, history = stored.get(key), histories[key]
        # Where the last answer has been lost, the stored card is the better record.
        if history and (card is None or card.last_review == history[-1].at):
            card = card_after(history)
        if card:
            found[rule.id] = Memory(key, card)
    return found, bad_rows


def _carry_over(store: sqlite3.Connection, ruleset: Ruleset, *rules: Rule) -> None:
    """A rule not yet answered in the user's own book starts where it stood in the book's base."""
    columns = {
        "answers": "rule, drill, at, rating, mistaken_for",
        "memories": "rule, name, state, step, stability, difficulty, due, reviewed",
    }
    for base in () if ruleset.bundled else ruleset.bases:
        answered = _stored_keys(store, ruleset)
        keys = [(ruleset.id, base, rule.id) for rule in rules if rule.id not in answered]
        for table, names in columns.items():
            rows = f"SELECT ?, {names} FROM {table} WHERE ruleset = ? AND rule = ? ORDER BY rowid"
            store.executemany(f"INSERT INTO {table} {rows}", keys)


def _stored_keys(store: sqlite3.Connection, ruleset: Ruleset) -> dict[str, str]:
    """The id that each rule is stored under. A renumbered rule is known again by its name."""
    names = dict(store.execute("SELECT rule, name FROM memories WHERE ruleset = ?", (ruleset.id,)))
    keys = {key: key for key in names if key in ruleset.by_id}
    strays = {name: key for key, name in names.items() if key not in keys and _is_id(key)}
    for rule in ruleset.rules:
        if rule.id not in keys and rule.name in strays:
            keys[rule.id] = strays.pop(rule.name)
    return keys


def _is_id(key: object) -> bool:
    return isinstance(key, str) and "\ufffd" not in key


def _answer(at: Any, rating: Any) -> Review | None:
    try:
        return Review(_moment(at), Rating(rating)) if at > _EARLIEST_SECONDS else None
    except _BAD_VALUE:
        return None


def _card(*figures: Any) -> Card | None:
    try:
        state, step, stability, difficulty, due, reviewed = figures
        if not 0 < stability < inf:
            return None
        dates = _moment(due), _moment(reviewed)
        return Card(1, State(state), step, stability, float(difficulty), *dates)
    except _BAD_VALUE:
        return None


def _moment(seconds: float) -> datetime:
    if not 0 <= seconds < _LATEST_SECONDS:
        raise ValueError(seconds)
    return datetime.fromtimestamp(seconds, UTC)


def _rekey(store: sqlite3.Connection, ruleset: Ruleset, old: str, new: str) -> None:
    for table, column in (("memories", "rule"), ("answers", "rule"), ("answers", "mistaken_for")):
        change = f"UPDATE {table} SET {column} = ? WHERE ruleset = ? AND {column} = ?"
        store.execute(change, (new, ruleset.id, old))
