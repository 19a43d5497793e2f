"""Small named sets of text fields, with which a reader resumes after a restart."""

from __future__ import annotations

from collections.abc import Mapping

from binancekit.core.effects import Flow
from binancekit.journal.store import LoadBookmark, SaveBookmark
from binancekit.journal.writer import Writer


class Bookmarks:
    """Those of one account on one product. They never expire. A failure is a JournalError."""

    def __init__(self, writer: Writer) -> None:
        self._writer = writer

    def load(self, name: str) -> Flow[dict[str, str]]:
        """The bookmark's fields, of which there are none if it was never saved."""
        return self._writer.ask(LoadBookmark(name))

    def save(self, name: str, values: Mapping[str, str | None]) -> Flow[None]:
        """Set these fields atomically and durably, and keep the others. None deletes one."""
        return self._writer.ask(SaveBookmark(name, dict(values)))

    def load_now(self, name: str) -> dict[str, str]:
        """`load`, for a thread that may block."""
        fields: dict[str, str] = self._writer.ask_now(LoadBookmark(name))
        return fields

    def save_now(self, name: str, values: Mapping[str, str | None]) -> None:
        """`save`, for a thread that may block."""
        self._writer.ask_now(SaveBookmark(name, dict(values)))
