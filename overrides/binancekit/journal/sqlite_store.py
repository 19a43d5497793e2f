"""Keeps a journal in a SQLite file, for the processes of one machine."""

from __future__ import annotations

import os
import sqlite3
import threading
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from binancekit.clock import Clock
from binancekit.journal.store import (
    FORMAT_VERSION,
    RETENTION_SECONDS,
    ListInDoubt,
    LoadBookmark,
    Read,
    Request,
    SaveBookmark,
    Store,
    StoreFailure,
    Swap,
    unknown_format,
)
from binancekit.support.forks import watch_forks

_APPLICATION_ID = int.from_bytes(b"bnkj")
_LOCK_SECONDS = 2.5
_LOCK_POLL_SECONDS = 0.001
_SWEPT_PER_KEY = 8  # more than one, so that expired entries go faster than new ones come
_SCHEMA = (
    "CREATE TABLE entries (scope TEXT NOT NULL, name TEXT NOT NULL, expires INTEGER,"
    " value BLOB NOT NULL, PRIMARY KEY (scope, name))",
    "CREATE INDEX entries_by_expiry ON entries (scope, expires)",
    "CREATE TABLE bookmarks (scope TEXT NOT NULL, name TEXT NOT NULL, field TEXT NOT NULL,"
    " value TEXT NOT NULL, PRIMARY KEY (scope, name, field)) WITHOUT ROWID",
    f"PRAGMA application_id = {_APPLICATION_ID}",
    f"PRAGMA user_version = {FORMAT_VERSION}",
)
_DESCRIBE = (
    "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_master)"
    " FROM pragma_application_id, pragma_user_version"
)


class SqliteStore(Store):
    def __init__(self, url: str, scope: str, clock: Clock) -> None:
        self._path = _path_of(url)
        self.location = str(self._path)
        self._scope = scope
        self._clock = clock
        self._connection: sqlite3.Connection | None = None
        self._inode: int | None = None
        self._lock = threading.Lock()
        watch_forks(self)

    def apply(self, requests: Sequence[Request]) -> list[object]:
        with self._lock:
            try:
                self._check_same_file()
                self._connection = self._connection or self._connect()
                return self._transact(self._connection, requests)
            except (sqlite3.Error, OSError) as error:
                self._disconnect()  # which also rolls back
                raise StoreFailure(_cause_of(error)) from None
            except BaseException:
                self._disconnect()  # an open transaction would lock every other process out
                raise

    def close(self) -> None:
        with self._lock:
            self._disconnect()
            self._inode = None

    def before_fork(self) -> None:
        """A child that inherits a connection believes it holds locks, and can corrupt the file."""
        self._lock.acquire()
        self._disconnect()

    def after_fork(self) -> None:
        self._lock.release()

    after_fork_in_parent = after_fork

    def _disconnect(self) -> None:
        connection, self._connection = self._connection, None
        if connection is not None:
            with suppress(sqlite3.Error):
                connection.close()

    def _check_same_file(self) -> None:
        """SQLite would go on writing to a deleted file, which no later run could read."""
        if self._inode is not None:
            with suppress(FileNotFoundError):
                if os.stat(self._path).st_ino == self._inode:
                    return
            raise StoreFailure("the file was removed or replaced while in use")

    def _connect(self) -> sqlite3.Connection:
        self._path.parent.mkdir(parents=True, exist_ok=True)
        # Closing any descriptor of a file drops this process's locks on it, hence the lock.
        with _creation_lock, suppress(FileExistsError):
            os.close(os.open(self._path, os.O_CREAT | os.O_EXCL | os.O_WRONLY, 0o600))
        connection = sqlite3.connect(
            self._path, timeout=_LOCK_SECONDS, isolation_level=None, check_same_thread=False
        )
        try:
            is_new = _is_new(connection)
            connection.execute("PRAGMA fullfsync = ON")  # macOS does not reach the disk without it
            _execute_when_free(connection, "PRAGMA journal_mode = WAL")
            if is_new:
                connection.execute("BEGIN IMMEDIATE")
                for statement in _SCHEMA if _is_new(connection) else ():
                    connection.execute(statement)
                connection.execute("COMMIT")
            self._inode = os.stat(self._path).st_ino
        except BaseException:
            connection.close()
            raise
        return connection

    def _transact(self, db: sqlite3.Connection, requests: Sequence[Request]) -> list[object]:
        writes = [request for request in requests if isinstance(request, Swap | SaveBookmark)]
        if not writes:
            return [self._serve(db, request) for request in requests]
        durable = any(isinstance(write, SaveBookmark) or write.durable for write in writes)
        db.execute(f"PRAGMA synchronous = {'FULL' if durable else 'NORMAL'}")
        db.execute("BEGIN IMMEDIATE")
        answers = [self._serve(db, request) for request in requests]
        db.execute("COMMIT")
        return answers

    def _serve(self, db: sqlite3.Connection, request: Request) -> object:
        if isinstance(request, ListInDoubt):
            query = (
                "SELECT name, CAST(value AS BLOB) FROM entries WHERE scope=? AND expires IS NULL"
            )
            return dict(db.execute(query, (self._scope,)))
        where = self._scope, request.name
        if isinstance(request, Read):
            return _read(db, where)
        if isinstance(request, Swap):
            return self._swap(db, where, request)
        if isinstance(request, LoadBookmark):
            query = "SELECT field, value FROM bookmarks WHERE scope=? AND name=?"
            return dict(db.execute(query, where))
        for field, value in request.values.items():
            if value is None:
                query = "DELETE FROM bookmarks WHERE scope=? AND name=? AND field=?"
                db.execute(query, (*where, field))
            else:
                db.execute("REPLACE INTO bookmarks VALUES (?, ?, ?, ?)", (*where, field, value))
        return None

    def _swap(self, db: sqlite3.Connection, where: tuple[str, str], swap: Swap) -> bool:
        if not swap.applies_to(_read(db, where)):
            return False
        if swap.value is None:
            db.execute("DELETE FROM entries WHERE scope=? AND name=?", where)
            return True
        now = int(self._clock.time())
        expires = None if swap.in_doubt else now + RETENTION_SECONDS
        db.execute("REPLACE INTO entries VALUES (?, ?, ?, ?)", (*where, expires, swap.value))
        if not swap.in_doubt:
            db.execute(
                "DELETE FROM entries WHERE rowid IN"
                " (SELECT rowid FROM entries WHERE scope=? AND expires < ? LIMIT ?)",
                (self._scope, now, _SWEPT_PER_KEY),
            )
        return True


def _path_of(url: str) -> Path:
    location = url.removeprefix("file:")
    if location.startswith("//"):
        from urllib.request import url2pathname

        location = url2pathname(location[2:])
    if not location:
        raise ValueError("journal='file:' needs a path, such as file:bot.db")
    path = Path(location).expanduser().resolve()
    if path.is_dir():
        raise ValueError(f"journal must name a file, and {path} is a folder")
    return path


def _cause_of(error: Exception) -> str:
    code = getattr(error, "sqlite_errorname", "")
    if code.startswith(("SQLITE_CORRUPT", "SQLITE_NOTADB")):
        return f"it is damaged, or is not a journal ({error})"
    if code.startswith("SQLITE_IOERR"):
        return f"its disk may be full or failing ({error})"
    return str(error)


def _read(db: sqlite3.Connection, where: tuple[str, str]) -> bytes | None:
    query = "SELECT CAST(value AS BLOB) FROM entries WHERE scope=? AND name=?"
    rows = db.execute(query, where).fetchall()
    return rows[0][0] if rows else None


def _is_new(db: sqlite3.Connection) -> bool:
    """Whether the file is empty. One that is neither empty nor a journal is refused."""
    [(application, version, tables)] = db.execute(_DESCRIBE).fetchall()
    if not (application or version or tables):
        return True
    if application != _APPLICATION_ID:
        raise StoreFailure("it is some other database, and was left as it is")
    if version != FORMAT_VERSION:
        raise unknown_format(version)
    return False


def _execute_when_free(db: sqlite3.Connection, statement: str) -> None:
    """For a statement that SQLite fails at once, without waiting, if the file is locked."""
    deadline = time.monotonic() + _LOCK_SECONDS
    while True:
        try:
            db.execute(statement).fetchall()
            return
        except sqlite3.OperationalError as error:
            if not error.sqlite_errorname.startswith("SQLITE_BUSY") or time.monotonic() > deadline:
                raise
        time.sleep(_LOCK_POLL_SECONDS)


_creation_lock = threading.Lock()
