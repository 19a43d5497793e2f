"""Keeps a journal in a SQLite file, for the processes of one machine."""

from __future__ import annotations

import sqlite3
import weakref
from collections.abc import Sequence

from binancekit.journal.sqlite_file import REPLACED, file_at, inode_of
from binancekit.journal.store import (
    SWEPT_PER_KEY,
    ListInDoubt,
    LoadBookmark,
    Read,
    Request,
    SaveBookmark,
    Store,
    StoreFailure,
    Swap,
)
from binancekit.support.file_urls import former_path_of, path_of

# A count of the file's transactions, as a bookmark of no account. It shows lost writes.
_READ_COUNT = "SELECT CAST(value AS INTEGER) FROM bookmarks WHERE scope='' AND name='writes'"
_SAVE_COUNT = "REPLACE INTO bookmarks VALUES ('', 'writes', 'count', ?)"


class SqliteStore(Store):
    def __init__(self, url: str, scope: str) -> None:
        path = path_of(url)
        if path is None:
            raise ValueError("journal='file:' needs a path, such as file:bot.db")
        if path.is_dir():
            raise ValueError(f"journal must name a file, and {path} is a folder")
        self._path, self._former_path = path, former_path_of(url)
        self.location = str(path)
        self._scope = scope
        self._file = file_at(path)
        self._inode: int | None = None
        self._writes = 0
        self._has_lost_writes = False
        weakref.finalize(self, self._file.close, wait=False)

    def apply(self, requests: Sequence[Request]) -> list[object]:
        self._check_same_file()
        with self._file.connection() as db:
            answers, writes = self._transact(db, requests)
        self._inode, self._writes = self._inode or inode_of(self._path), writes
        return answers

    def close(self) -> None:
        self._file.close()
        self._inode, self._writes, self._has_lost_writes = None, 0, False

    def _check_same_file(self) -> None:
        """A new file in its place would make every key new."""
        if self._inode is not None and inode_of(self._path) != self._inode:
            raise StoreFailure(REPLACED)
        former = self._former_path
        if self._inode is None and former and former != self._path and former.exists():
            raise StoreFailure(
                f"an earlier release kept it at {former}; move it, or name that file instead"
            )

    def _count_writes(self, db: sqlite3.Connection) -> int:
        count: int = max(db.execute(_READ_COUNT).fetchall(), default=(0,))[0]
        self._has_lost_writes |= count < self._writes
        if self._has_lost_writes:
            raise StoreFailure(
                "it has lost recent entries, since its files were removed or replaced"
            )
        return count

    def _transact(
        self, db: sqlite3.Connection, requests: Sequence[Request]
    ) -> tuple[list[object], int]:
        writes = [request for request in requests if isinstance(request, Swap | SaveBookmark)]
        if not writes:
            return [self._serve(db, request) for request in requests], self._count_writes(db)
        durable = any(isinstance(write, SaveBookmark) or write.durable for write in writes)
        db.execute(f"PRAGMA synchronous = {'FULL' if durable else 'NORMAL'}")
        db.execute("BEGIN IMMEDIATE")
        count = self._count_writes(db) + 1
        answers = [self._serve(db, request) for request in requests]
        db.execute(_SAVE_COUNT, (count,))
        db.execute("COMMIT")
        return answers, count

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
        expires = None if swap.in_doubt else swap.expires
        db.execute("REPLACE INTO entries VALUES (?, ?, ?, ?)", (*where, expires, swap.value))
        if swap.now:
            db.execute(
                "DELETE FROM entries WHERE rowid IN"
                " (SELECT rowid FROM entries WHERE scope=? AND expires < ? LIMIT ?)",
                (self._scope, swap.now, SWEPT_PER_KEY),
            )
        return True


def _read(db: sqlite3.Connection, where: tuple[str, str]) -> bytes | None:
    query = "SELECT CAST(value AS BLOB) FROM entries WHERE scope=? AND name=?"
    rows = db.execute(query, where).fetchall()
    return rows[0][0] if rows else None
