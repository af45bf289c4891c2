"""The SQLite file of study progress: its schema, its transactions, and what can go wrong."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from sigview.model.errors import SigviewError

SCHEMA_VERSION = 1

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


class DamagedStoreError(SigviewError):
    pass


class NewerStoreError(SigviewError):
    pass


@contextmanager
def transaction(path: Path) -> Iterator[sqlite3.Connection]:
    """Commits at the end, and makes the tables in a new file."""
    with _connection(path) as store:
        store.execute("BEGIN IMMEDIATE")
        _prepare(store, path)
        yield store
        store.execute("COMMIT")


@contextmanager
def scratch_copy(path: Path | None) -> Iterator[sqlite3.Connection]:
    """A copy in memory, which needs no right to write and no room on the disk."""
    with _connection(None) as copy:
        if path:
            with _connection(path) as store:
                # Taking the lock first bounds the wait, which `backup` would not.
                store.execute("BEGIN")
                store.execute("SELECT 1 FROM sqlite_master").fetchone()
                store.backup(copy)
        _prepare(copy, path)
        yield copy


@contextmanager
def _connection(path: Path | None) -> Iterator[sqlite3.Connection]:
    try:
        with closing(
            sqlite3.connect(path or ":memory:", timeout=_BUSY_SECONDS, isolation_level=None)
        ) as store:
            # One garbled text must not fail the whole query.
            store.text_factory = lambda data: data.decode(errors="replace")
            yield store
    except sqlite3.Error as error:
        damaged = getattr(error, "sqlite_errorname", "").startswith(_DAMAGE)
        kind = DamagedStoreError if damaged else SigviewError
        raise kind(f"Cannot use {path or 'the study progress'}: {error}.") from error


def _prepare(store: sqlite3.Connection, path: Path | None) -> None:
    (version,) = store.execute("PRAGMA user_version").fetchone()
    if version > SCHEMA_VERSION:
        raise NewerStoreError(f"{path} is from a newer sigview. Upgrade to go on studying.")
    if version == SCHEMA_VERSION:
        return
    if store.execute("SELECT 1 FROM sqlite_master").fetchone():
        raise DamagedStoreError(f"{path} does not hold study progress.")
    for statement in _SCHEMA:
        store.execute(statement)
