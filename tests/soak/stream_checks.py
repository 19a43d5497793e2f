"""The simulator in a process of its own, and the judges of what comes from it."""

import multiprocessing
import threading
import time
from collections import defaultdict
from decimal import Decimal
from multiprocessing.managers import BaseManager

from binancekit import Gap, decode_event
from binancekit_sim import Simulator
from binancekit_sim.market.records import Order

PREFIXES = {"spot": "/api/v3", "usdm": "/fapi/v1"}


class _Started(Simulator):
    def __init__(self, **options):
        super().__init__(**options)
        self.start()

    def address(self):
        return self.url  # a proxy carries methods only

    def step_symbols(self, symbols, steps):
        """Move the judged markets. Every fourth step requotes; the rest, far cheaper, trade."""

        def step(server):
            venues = [server.exchange.venues[product] for product in PREFIXES]
            for venue in venues:
                venue.held = venue.markets.keys() - symbols
            for turn in range(steps):
                for venue in venues:
                    if turn % 4 == 0:
                        venue.step()
                        continue
                    for market in map(venue.market, symbols):
                        market.submit(Order(turn % 2 == 0, None, market.listing.step * turn))
                server.exchange.hub.flush()

        self._on_server(step)

    def cpu_seconds(self):
        return time.process_time()


class Remote(BaseManager):
    """Keeps the simulator's memory and CPU time apart from the client's."""

    def __init__(self):
        super().__init__(ctx=multiprocessing.get_context("spawn"))


Remote.register("Simulator", _Started)


def link_of(event):
    """Return the number that must have come before an event, and the event's own."""
    if event.event_type == "depthUpdate":
        before = getattr(event, "previous_update_id", event.first_update_id - 1)
        return before, event.last_update_id
    number = event.trade_id if event.event_type == "trade" else event.agg_trade_id
    return number - 1, number


class Judge:
    """Reads one product's subscription and books. Its readers end when those are closed."""

    def __init__(self, product, events, books, http):
        self.received = self.gaps = self.book_gaps = self.tops_compared = 0
        self.last, self.latest_gap = {}, None
        self.books = books
        self._queues = events._queue, books.updates()._queue
        self.readers = [lambda: self._read_events(events), self._read_books]
        self._product = product
        self._http = http
        self._open_gaps = defaultdict(list)
        self._holes = []
        self._ours, self._theirs, self._tickers = {}, {}, {}
        self._lock = threading.Lock()

    @property
    def unread(self):
        return sum(len(queue) + len(queue.batch) for queue in self._queues)

    def get(self, path, symbol, **params):
        reply = self._http.get(
            f"{PREFIXES[self._product]}/{path}", params={"symbol": symbol, **params}
        )
        return reply.raise_for_status().json()

    def true_books(self):
        return {symbol: self.get("depth", symbol, limit=100) for symbol in self.books}

    def check_book(self, view, truth):
        for ours, side in ((view.bids(), "bids"), (view.asks(), "asks")):
            assert ours == [(Decimal(price), Decimal(quantity)) for price, quantity in truth[side]]

    def check_tops(self):
        """Compare each book that was read with the simulator's bookTicker of the same id."""
        with self._lock:
            ours, theirs, self._ours, self._theirs = self._ours, self._theirs, {}, {}
        for key in ours.keys() & theirs.keys():
            assert ours[key] == theirs[key], key
            self.tops_compared += 1

    def check_holes(self):
        """Look up the trades that never came, and hold their times to the Gaps."""
        while self._holes:
            event, numbers, gaps = self._holes.pop()
            path, key = (
                ("historicalTrades", "time") if event.event_type == "trade" else ("aggTrades", "T")
            )
            rows = self.get(path, event.symbol, fromId=numbers[0], limit=len(numbers))
            assert len(rows) == len(numbers)
            for row in rows:
                assert any(gap.start <= row[key] <= gap.end for gap in gaps), (row, gaps)

    def _read_events(self, events):
        for frame in events:
            if isinstance(frame, Gap):
                assert frame.reason == "disconnected", frame
                self.gaps, self.latest_gap = self.gaps + 1, frame
                for topic in frame.topics:
                    if not topic.endswith("bookTicker"):
                        self._open_gaps[topic].append(frame)
                continue
            topic, event = frame.split(b'"', 4)[3].decode(), decode_event(self._product, frame)
            if topic.endswith("bookTicker"):
                assert event.update_id > self._tickers.get(topic, 0), f"{topic} repeated itself"
                self._tickers[topic] = event.update_id
                top = event.bid_price, event.bid_qty, event.ask_price, event.ask_qty
                with self._lock:
                    self._theirs[event.symbol, event.update_id] = top
            else:
                self._follow(topic, event)

    def _follow(self, topic, event):
        before, number = link_of(event)
        last = self.last.get(topic, before)
        gaps = self._open_gaps.pop(topic, ())
        assert before >= last, f"{topic} repeated or reordered {number}"
        if before > last:
            assert gaps, f"{topic} lost {last} to {before} without a Gap"
            if event.event_type != "depthUpdate":
                self._holes.append((event, range(last + 1, number), gaps))
        self.last[topic] = number
        self.received += 1

    def _read_books(self):
        for update in self.books.updates():
            if isinstance(update, Gap):
                self.book_gaps, self.latest_gap = self.book_gaps + 1, update
            else:
                with self._lock:
                    self._ours[update.symbol, update.update_id] = *update.best_bid, *update.best_ask
