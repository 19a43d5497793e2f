"""A live account as its client's guard sees it."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext

from binancekit.account.contents import Contents
from binancekit.account.rows import RowReader
from binancekit.account.sources import Sources
from binancekit.core.books import Books
from binancekit.support.forks import watch_forks
from binancekit.wire.encoding import Params
from binancekit_api.descriptors import Operation


class GuardedAccount:
    def __init__(
        self,
        sources: Sources,
        contents: Contents,
        lock: AbstractContextManager[object],
        trouble: Callable[[], str | None],
    ) -> None:
        self.lock = lock
        self._sources = sources
        self.books: Books = contents.exposure
        self.trouble = trouble
        self._readers: dict[Operation, RowReader | None] = {}
        watch_forks(self)

    def after_fork(self) -> None:
        self.lock = nullcontext()  # it may have been copied while held, and `trouble` now tells

    def market_for(self, operation: Operation, params: Params) -> str | None:
        if operation not in self._readers:
            self._readers[operation] = self._sources.lookup_after(operation)
        reader = self._readers[operation]
        return reader.feed.market if reader and reader.is_for(params) else None
