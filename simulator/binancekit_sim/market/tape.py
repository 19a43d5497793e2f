"""A symbol's trades, past and live, as one series; and the candles that follow from them."""

from bisect import bisect_left
from collections.abc import Iterator
from decimal import Decimal
from itertools import chain, groupby, islice
from operator import attrgetter

from ..clock import DAY, MINUTE, Clock
from ..values import ZERO
from .history import History
from .listing import Listing
from .records import Candle, Trade

# Older live trades are forgotten, so that a long run has a bounded size. Minute candles stay.
KEPT_TRADES = 20_000
_time = attrgetter("time")


class Series:
    """Trades or aggregate trades, by id."""

    def __init__(self, history: History) -> None:
        self._history = history
        self.live: list[Trade] = []
        self.next_id = history.count

    def append(self, trade: Trade) -> None:
        self.live.append(trade)
        self.next_id += 1
        if len(self.live) > KEPT_TRADES + KEPT_TRADES // 10:
            del self.live[:-KEPT_TRADES]

    def first_id_at(self, time: int) -> int:
        past = self._history.first_id_at(time)
        if past < self._history.count:
            return past
        return self.next_id - len(self.live) + bisect_left(self.live, time, key=_time)

    def rows(self, first: int, stop: int, limit: int) -> list[Trade]:
        """The oldest `limit` trades with first <= id < stop."""
        past = map(self._history.trade, range(max(first, 0), min(stop, self._history.count)))
        base = self.next_id - len(self.live)
        low = max(first - base, 0)
        live = self.live[low : max(min(stop - base, low + limit), 0)]
        return list(islice(chain(past, live), limit))


class Tape:
    def __init__(self, listing: Listing, clock: Clock, seed: str) -> None:
        self._clock = clock
        self.last_time = clock.now()
        self.last_price = listing.opening_price
        self._history = History(listing, self.last_time, seed)
        self.trades = Series(self._history)
        self.aggregates = Series(self._history)
        self._minute_starts: list[int] = []
        self._minutes: list[Candle] = []
        self._average: tuple[object, Decimal] = (None, ZERO)

    @property
    def now(self) -> int:
        """The clock, held back from running behind the last trade."""
        return max(self._clock.now(), self.last_time)

    @property
    def last_trade(self) -> Trade:
        return self.trades.rows(self.trades.next_id - 1, self.trades.next_id, 1)[0]

    def record(self, price: Decimal, quantity: Decimal, buyer_is_maker: bool) -> Trade:
        id, time = self.trades.next_id, self.now
        self.last_time, self.last_price = time, price
        trade = Trade(id, time, price, quantity, buyer_is_maker, id, id)
        self.trades.append(trade)
        minute = time - time % MINUTE
        if self._minutes and self._minute_starts[-1] == minute:
            self._minutes[-1].extend(Candle.of(trade))
        else:
            self._minute_starts.append(minute)
            self._minutes.append(Candle.of(trade))
        return trade

    def aggregate(self, trades: list[Trade]) -> list[Trade]:
        """Record one taker's trades as one aggregate for each price."""
        aggregates = []
        for price, group in groupby(trades, attrgetter("price")):
            run = list(group)
            first, quantity = run[0], sum((trade.quantity for trade in run), ZERO)
            id, sold = self.aggregates.next_id, first.buyer_is_maker
            aggregates.append(Trade(id, first.time, price, quantity, sold, first.id, run[-1].id))
            self.aggregates.append(aggregates[-1])
        return aggregates

    def candle(self, start: int, end: int) -> Candle:
        """The trades with start <= time < end; flat at the price before, if there are none."""
        candle = self._history.candle(start, end)
        for part in self._live_parts(start, end):
            candle = candle or Candle.flat(part.open)
            candle.extend(part)
        return candle or Candle.flat(self.price_before(start))

    def rolling(self, span: int = DAY) -> tuple[int, int, Candle]:
        """Open time, close time and candle of the latest `span`, opened on a whole minute."""
        now = self.now
        minute = now - now % MINUTE
        return minute - span, now, self.candle(minute - span, minute + MINUTE)

    def average_price(self, minutes: int) -> Decimal:
        """Weighted by volume; the last price for 0 minutes. Cached, since every order asks."""
        if not minutes:
            return self.last_price
        key = (minutes, self.now // MINUTE, self.trades.next_id)
        if self._average[0] != key:
            self._average = key, self.rolling(minutes * MINUTE)[2].average
        return self._average[1]

    def price_before(self, time: int) -> Decimal:
        if earlier := bisect_left(self.trades.live, time, key=_time):
            return self.trades.live[earlier - 1].price
        if earlier := bisect_left(self._minute_starts, time - time % MINUTE):
            return self._minutes[earlier - 1].close
        return self._history.trade(max(self._history.first_id_at(time) - 1, 0)).price

    def _live_parts(self, start: int, end: int) -> Iterator[Candle]:
        if start % MINUTE == 0 == end % MINUTE:
            starts = self._minute_starts
            return iter(self._minutes[bisect_left(starts, start) : bisect_left(starts, end)])
        live = self.trades.live
        low, high = bisect_left(live, start, key=_time), bisect_left(live, end, key=_time)
        return map(Candle.of, live[low:high])
