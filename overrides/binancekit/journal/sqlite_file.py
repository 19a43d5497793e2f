"""A process's one connection to a journal's file, and the care that its files need.

SQLite keeps recent writes in FILE-wal, with an index in FILE-shm, and guards both with POSIX
locks. A process loses those locks whenever it closes any descriptor of the file, as a copy does.
Another may then delete the two files under it. So each use checks that they are still the same.

Each use also holds a lock on FILE-lock, which a copy does not drop. It keeps one connection's
checkpoint apart from another's write, a race that can corrupt a database in SQLite before 3.51.3
(https://sqlite.org/wal.html#walresetbug).
"""

from __future__ import annotations

import os
import sqlite3
import threading
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, nullcontext, suppress
from pathlib import Path

from binancekit.hooks import log
from binancekit.journal.store import FORMAT_VERSION, StoreFailure, unknown_format
from binancekit.journal.turns import LOCK_SECONDS, POLL_SECONDS, Turns
from binancekit.support.forks import watch_forks

REPLACED = "the file was removed or replaced while in use"
_APPLICATION_ID = int.from_bytes(b"bnkj")
_OWNER_ONLY = 0o600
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


class SqliteFile:
    """Connections of one process share SQLite's index, so one stale one would spoil the rest."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._files = [f"{path}{suffix}" for suffix in ("", "-wal", "-shm")]
        self._connection: sqlite3.Connection | None = None
        self._opened: list[int | None] = []  # the inodes of the files
        self._modified = 0  # the main file's time, as we last left it
        self._lock = threading.Lock()
        self._turns = Turns(f"{path}-lock")
        watch_forks(self)

    @contextmanager
    def connection(self) -> Iterator[sqlite3.Connection]:
        """Raises StoreFailure, also on leaving if the work may have gone to a deleted file."""
        with self._lock:
            try:
                if self._connection is None:
                    self._path.parent.mkdir(parents=True, exist_ok=True)
                with self._turns:
                    yield from self._use()
            except (sqlite3.Error, OSError) as error:
                raise StoreFailure(_cause_of(error)) from None

    def close(self, *, wait: bool = True) -> None:
        if self._lock.acquire(blocking=wait):
            try:
                self._close()
            finally:
                self._lock.release()

    def before_fork(self) -> None:
        """A child that inherits a connection believes that it holds locks, and can corrupt it."""
        self._lock.acquire()
        self._close()

    def after_fork(self) -> None:
        self._lock.release()

    after_fork_in_parent = after_fork

    def _use(self) -> Iterator[sqlite3.Connection]:
        try:
            if self._is_stale():
                self._disconnect()
            self._connection = self._connection or self._connect()
            yield self._connection
            if self._is_stale():
                raise StoreFailure(REPLACED)
            self._modified = os.stat(self._path).st_mtime_ns
        except BaseException:
            self._disconnect()  # which rolls back, or other processes would be locked out
            raise

    def _is_stale(self) -> bool:
        return self._connection is not None and list(map(inode_of, self._files)) != self._opened

    def _close(self) -> None:
        if self._connection is not None:
            with suppress(OSError), self._turns:
                self._disconnect()
            self._disconnect(keep_files=True)  # if the lock was not to be had
        self._turns.close()

    def _disconnect(self, *, keep_files: bool = False) -> None:
        if self._connection is None:
            return
        keep_files = keep_files or (self._is_stale() and not self._holds_the_only_log())
        connection, self._connection = self._connection, None
        with suppress(sqlite3.Error), self._reader() if keep_files else nullcontext():
            connection.close()
        with suppress(sqlite3.Error):
            connection.close()

    def _holds_the_only_log(self) -> bool:
        """Whether the log was merely deleted, so that closing saves what it holds."""
        with suppress(OSError):
            untouched = os.stat(self._path).st_mtime_ns == self._modified
            return untouched and inode_of(self._files[1]) is None
        return False

    @contextmanager
    def _reader(self) -> Iterator[None]:
        """While this is open, a close neither writes its own log back nor deletes another's."""
        with closing(sqlite3.connect(f"{self._path.as_uri()}?mode=ro", 0, uri=True)) as reader:
            with suppress(sqlite3.Error):
                reader.execute("PRAGMA user_version").fetchall()
            yield

    def _connect(self) -> sqlite3.Connection:
        with suppress(FileExistsError):
            os.close(os.open(self._path, os.O_CREAT | os.O_EXCL | os.O_WRONLY, _OWNER_ONLY))
        connection = sqlite3.connect(
            self._path, timeout=LOCK_SECONDS, isolation_level=None, check_same_thread=False
        )
        try:
            is_new = _is_new(connection)
            self._make_private()
            connection.execute("PRAGMA fullfsync = ON")  # macOS does not reach the disk without it
            _execute_when_free(connection, "PRAGMA journal_mode = WAL")
            if is_new:
                connection.execute("BEGIN IMMEDIATE")
                for statement in _SCHEMA if _is_new(connection) else ():
                    connection.execute(statement)
                connection.execute("COMMIT")
            _is_new(connection)  # a read, for which SQLite opens all three files
            self._opened = list(map(inode_of, self._files))
        except BaseException:
            connection.close()
            raise
        return connection

    def _make_private(self) -> None:
        for file in self._files if os.name == "posix" else ():
            try:
                if (mode := os.stat(file).st_mode) & 0o077:
                    os.chmod(file, mode & 0o700)
            except FileNotFoundError:
                pass
            except OSError as error:
                log.warning("others may be able to read the journal: %s", error)


_files: dict[Path, SqliteFile] = {}


def file_at(path: Path) -> SqliteFile:
    return _files.get(path) or _files.setdefault(path, SqliteFile(path))


def inode_of(file: str | Path) -> int | None:
    try:
        return os.stat(file).st_ino
    except OSError:
        return None


def _cause_of(error: Exception) -> str:
    code = getattr(error, "sqlite_errorname", "")
    if code.startswith(("SQLITE_CORRUPT", "SQLITE_NOTADB")):
        return f"it is damaged, or is not a journal ({error})"
    if code.startswith("SQLITE_IOERR"):
        return f"its disk may be full or failing ({error})"
    return str(error)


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
    deadline = time.monotonic() + LOCK_SECONDS
    while True:
        try:
            db.execute(statement).fetchall()
            return
        except sqlite3.OperationalError as error:
            if not error.sqlite_errorname.startswith("SQLITE_BUSY") or time.monotonic() > deadline:
                raise
        time.sleep(POLL_SECONDS)
