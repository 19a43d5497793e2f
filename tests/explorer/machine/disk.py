"""Real SQLite, on a disk that may be slow or failing.

A thread waits only outside a transaction, since SQLite's own locks wait in real time.
"""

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
    Kernel.current.files.append(connection)
    return connection
