"""Real SQLite, on a disk that may be slow or failing.

A thread waits only outside a transaction, since SQLite's own locks wait in real time.
"""

import fcntl
import os
import sqlite3

from tests.explorer.machine.kernel import Kernel

_FLUSH_SECONDS = 0.002


class Connection(sqlite3.Connection):
    def execute(self, statement, *arguments):
        kernel = Kernel.current
        if statement.startswith("PRAGMA synchronous"):
            statement = "PRAGMA synchronous = OFF"  # no story cuts the power
        elif statement.startswith(("BEGIN", "SELECT")) and not self.in_transaction:
            _reach_disk(kernel, "before", 0.0)
        cursor = super().execute(statement, *arguments)
        if statement.startswith("COMMIT"):
            _reach_disk(kernel, "after", _FLUSH_SECONDS)
        return cursor


def _reach_disk(kernel, when, seconds):
    kernel.thread.process.cross()
    delay, fails = kernel.faults.of_disk(when)
    if seconds + delay:
        kernel.sleep(seconds + delay)
    if fails:
        error = sqlite3.OperationalError("disk I/O error")
        error.sqlite_errorname, error.sqlite_errorcode = "SQLITE_IOERR", sqlite3.SQLITE_IOERR
        raise error


def connect(*arguments, **options):
    connection = sqlite3.connect(*arguments, **options, factory=Connection)
    Kernel.current.databases.append(connection)
    return connection


def open_file(*arguments):
    descriptor = os.open(*arguments)
    Kernel.current.descriptors.add(descriptor)
    return descriptor


def close_file(descriptor):
    flock(descriptor, fcntl.LOCK_UN)
    Kernel.current.descriptors.discard(descriptor)
    os.close(descriptor)


def flock(descriptor, operation):
    """A lock lasts until it is released, or its process dies."""
    kernel, inode = Kernel.current, os.fstat(descriptor).st_ino
    held_by, holder = kernel.locks.get(inode, (None, None))
    if operation == fcntl.LOCK_UN:
        if held_by == descriptor:
            del kernel.locks[inode]
    elif held_by not in (None, descriptor) and holder.alive:
        raise BlockingIOError
    else:
        kernel.locks[inode] = descriptor, kernel.thread.process


class OpenFiles:
    """Stands for a module's table of open files, of which each process has its own."""

    def __getattr__(self, name):
        return getattr(Kernel.current.thread.process.open_files, name)
