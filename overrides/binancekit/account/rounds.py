"""One pass over REST: the snapshots, and then the trades of each watched symbol. No I/O."""

from __future__ import annotations

from collections.abc import Iterator

from binancekit.account.fills import FillLog
from binancekit.account.models import Listing
from binancekit.account.reads import Read
from binancekit.account.rows import RowReader, Stamped
from binancekit.account.sources import Sources


class Round:
    def __init__(self, sources: Sources, log: FillLog, now: float, exchange_time: int) -> None:
        self.began_at = now
        self.exchange_time = exchange_time
        self.asked: set[tuple[RowReader, str | None]] = set()
        self.holdings: dict[str, list[Stamped]] = {"balances": [], "positions": []}
        self.active: set[Listing] = set()  # the symbols that an activity read named
        self.waiting: set[Read] = set()
        self.found_news = False  # it told of a change that the stream had not
        self._sources = sources
        self._log = log

    def next_reads(self, most: int) -> list[Read]:
        """Trades come last, so that they cover all that the snapshots showed."""
        reads = [read for _, read in zip(range(most), self._unasked(), strict=False)]
        self.asked.update((read.reader, read.symbol) for read in reads)
        self.waiting.update(reads)
        return reads

    @property
    def is_complete(self) -> bool:
        return not self.waiting and next(self._unasked(), None) is None

    def _unasked(self) -> Iterator[Read]:
        log, held_up = self._log, any(read.reader.feed.gives != "fills" for read in self.waiting)
        watched = log.place.watched
        for reader in self._sources.snapshots:
            symbols: list[str | None] = [None]
            if reader.takes("$symbol"):
                symbols = [symbol for market, symbol in watched if market == reader.feed.market]
            for symbol in symbols:
                if (reader, symbol) not in self.asked:
                    held_up = True
                    yield Read("round", reader, symbol, since=log.place.floor)
        for market, symbol in () if held_up else watched:
            trades = self._sources.trades.get(market)
            if trades is not None and (trades, symbol) not in self.asked:
                yield Read("round", trades, symbol, since=log.since((market, symbol)))
