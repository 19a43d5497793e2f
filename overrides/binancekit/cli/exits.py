"""Exit codes, and the message for each way in which a command can fail."""

from __future__ import annotations

import contextlib
import errno
import logging
import os
import stat
import sys
from collections.abc import Iterator
from enum import IntEnum

import typer

from binancekit import errors
from binancekit.cli.text import printable
from binancekit.support.redaction import redact


class ExitCode(IntEnum):
    FAILED = 1
    USAGE = 2
    REFUSED = 3
    UNREACHABLE = 4
    RATE_LIMITED = 5
    OUTCOME_UNKNOWN = 6
    NOT_CONFIRMED = 7
    PARTLY_DONE = 8
    INTERRUPTED = 130
    PIPE_CLOSED = 141


# The first that matches applies.
_CODES: dict[type[Exception], ExitCode] = {
    errors.OutcomeUnknown: ExitCode.OUTCOME_UNKNOWN,
    errors.RateLimited: ExitCode.RATE_LIMITED,
    errors.ApiError: ExitCode.REFUSED,
    errors.ConnectionFailed: ExitCode.UNREACHABLE,
    ValueError: ExitCode.USAGE,
    errors.BinanceError: ExitCode.FAILED,
    ImportError: ExitCode.FAILED,
    OSError: ExitCode.FAILED,
}


def note(message: str) -> None:
    """Print a message on stderr, so that stdout holds nothing but data."""
    lines = map(printable, message.split("\n"))
    print(*lines, sep="\n", file=sys.stderr, flush=True)


def fail(code: ExitCode, message: str) -> typer.Exit:
    """Print an error, and return the exception that ends the command."""
    note(f"error: {message}")
    return typer.Exit(code)


def code_of(error: Exception) -> ExitCode:
    return next(code for kind, code in _CODES.items() if isinstance(error, kind))


def describe(error: Exception) -> str:
    if isinstance(error, OSError) and error.strerror:
        text = f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    else:
        text = str(error)
    return redact(printable(text))


class WarningsAsNotes(logging.Handler):
    """Prints the client's warnings, made safe because they may quote the exchange."""

    def emit(self, record: logging.LogRecord) -> None:
        # A command reports an unknown outcome itself, with the way to look it up.
        if not any(isinstance(item, errors.OutcomeUnknown) for item in record.args or ()):
            note(f"warning: {redact(printable(record.getMessage()))}")


@contextlib.contextmanager
def reported() -> Iterator[None]:
    """Turn an expected failure into a message and an exit code. It surrounds every command."""
    try:
        yield
        sys.stdout.flush()
    except KeyboardInterrupt:
        raise typer.Exit(ExitCode.INTERRUPTED) from None
    except tuple(_CODES) as error:
        if not _is_closed_pipe(error):
            raise fail(code_of(error), describe(error)) from None
        # Python flushes stdout again as it exits, and would complain then.
        with contextlib.suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        raise typer.Exit(ExitCode.PIPE_CLOSED) from None


def _is_closed_pipe(error: Exception) -> bool:
    """Windows reports a write to a closed pipe as "Invalid argument"."""
    if sys.platform == "win32" and isinstance(error, OSError) and error.errno == errno.EINVAL:
        with contextlib.suppress(OSError):
            return error.filename is None and stat.S_ISFIFO(os.fstat(sys.stdout.fileno()).st_mode)
    return isinstance(error, BrokenPipeError)
