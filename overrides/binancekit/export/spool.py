"""Holds an unfinished export in SQLite, so that a later run goes on where this one stopped."""

from __future__ import annotations

import os
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import msgspec

from binancekit.export.entries import Entry

_VERSION = 1
_APPLICATION = int.from_bytes(b"bkex")
_TABLES = f"""
BEGIN;
PRAGMA application_id = {_APPLICATION};
PRAGMA user_version = {_VERSION};
CREATE TABLE job (identity TEXT, until INTEGER);
CREATE TABLE steps (step TEXT PRIMARY KEY, state BLOB);
CREATE TABLE entries (step TEXT, time INTEGER, entry BLOB);
CREATE INDEX entries_by_step ON entries (step, time);
COMMIT;
"""
_decode_entry = msgspec.json.Decoder(Entry).decode


class StepState(msgspec.Struct):
    """How far one query has come."""

    done: bool = False
    refusal: str | None = None
    """The exchange's words, if it does not know the symbol."""
    expired: list[tuple[int, int]] = []
    """The spans that the exchange no longer kept."""
    unreadable: list[tuple[int, int, str]] = []
    """The spans that could not be read whole, each with the cause."""


class Spool:
    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database

    def resume(self, identity: str, until: int) -> int | None:
        """Return where the range of this same job ended before, or start anew and return None."""
        begun = "SELECT until FROM job WHERE identity = ? AND EXISTS (SELECT 1 FROM steps)"
        for (earlier,) in self._database.execute(begun, [identity]).fetchall():
            return int(earlier)
        with self._database:
            for table in ("job", "steps", "entries"):
                self._database.execute(f"DELETE FROM {table}")
            self._database.execute("INSERT INTO job VALUES (?, ?)", [identity, until])
        return None

    def state(self, step: str) -> StepState:
        found = self._database.execute("SELECT state FROM steps WHERE step = ?", [step]).fetchall()
        return msgspec.json.decode(found[0][0], type=StepState) if found else StepState()

    def reached(self, step: str) -> int | None:
        """The time of the step's newest entry."""
        query = "SELECT max(time) FROM entries WHERE step = ?"
        newest: int | None = self._database.execute(query, [step]).fetchall()[0][0]
        return newest

    def add(self, step: str, state: StepState, entries: list[Entry], since: int | None) -> None:
        """Save a step's progress in one transaction. `entries` replace any from `since` on."""
        with self._database as database:
            if since is not None:
                database.execute("DELETE FROM entries WHERE step = ? AND time >= ?", [step, since])
            database.executemany(
                "INSERT INTO entries VALUES (?, ?, ?)",
                [(step, entry.time, msgspec.json.encode(entry)) for entry in entries],
            )
            database.execute("REPLACE INTO steps VALUES (?, ?)", [step, msgspec.json.encode(state)])

    def entries(self, steps: Iterable[str]) -> Iterator[tuple[str, Entry]]:
        """These steps' entries, oldest first, each with its step."""
        wanted = set(steps)
        query = "SELECT step, entry FROM entries ORDER BY time, step, rowid"
        for step, entry in self._database.execute(query):
            if step in wanted:
                yield step, _decode_entry(entry)

    def entries_of(self, step: str) -> Iterator[Entry]:
        for (entry,) in self._database.execute("SELECT entry FROM entries WHERE step = ?", [step]):
            yield _decode_entry(entry)


@contextmanager
def open_spool(path: Path) -> Iterator[Spool]:
    """The file is locked while it is open, and is deleted once the block has succeeded."""
    os.close(os.open(path, os.O_CREAT | os.O_RDWR, 0o600))
    database = sqlite3.connect(path, timeout=0)
    try:
        _prepare(database, path)
        yield Spool(database)
    except sqlite3.Error as error:
        if getattr(error, "sqlite_errorcode", None) == sqlite3.SQLITE_BUSY:
            raise OSError(f"another export is using {path}") from None
        raise OSError(f"{path}, the export's progress, cannot be used: {error}") from None
    finally:
        database.close()
    path.unlink(missing_ok=True)


def _prepare(database: sqlite3.Connection, path: Path) -> None:
    def ask(statement: str) -> object:
        return database.execute(statement).fetchall()[0][0]

    ask("PRAGMA locking_mode = EXCLUSIVE")
    is_new = not ask("SELECT count(*) FROM sqlite_master")
    made_by = ask("PRAGMA application_id"), ask("PRAGMA user_version")
    if not is_new and made_by != (_APPLICATION, _VERSION):
        raise OSError(f"{path} is not an export's progress that this version wrote; move it away")
    ask("PRAGMA journal_mode = WAL")
    database.execute("PRAGMA synchronous = NORMAL")  # a power cut may undo a step, but no half
    if is_new:
        database.executescript(_TABLES)
