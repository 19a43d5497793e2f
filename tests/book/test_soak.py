"""Hours of simulated trouble, in which no readable book is staler than the docs allow."""

import asyncio
import random
from collections import Counter, deque

import pytest

from binancekit import OutOfSync
from tests.book.frames import diff, snapshot
from tests.book.virtual import Exchange

STEP = 0.5
# Each symbol's chance of a change in one step.
PACES = {"BUSYUSDT": 1.0, "SLOWUSDT": 0.04, "QUIETUSDT": 0.003}
# The bounds of docs/topics/order-books.md, in seconds.
NETWORK_BOUND, BUSY_BOUND, ANY_BOUND = 7, 25, 75 + len(PACES) / 2
NETWORK_FAULTS = ("pause", "sleep", "clock_step", "stall", "stall_and_pause")
EXCHANGE_FAULTS = ("mute", "skip", "mute_without_probes")


class Market(Exchange):
    """Goes on trading whatever befalls the client. A book's bid quantity is its update id."""

    def __init__(self, monkeypatch, seed, futures):
        super().__init__(monkeypatch)
        self.random = random.Random(seed)
        self.futures = futures
        self.now = 0.0  # the market's own time, which no fault bends
        self.changed_at = {symbol: [0.0, 0.0] for symbol in PACES}  # by update id
        self.snapshots = {symbol: lambda symbol=symbol: self._snapshot(symbol) for symbol in PACES}
        self.in_flight = deque()
        self.muted = set()
        self.to_skip = Counter()
        self.stalled_until = self.unprobed_until = 0.0

    def last_id(self, symbol):
        return len(self.changed_at[symbol]) - 1

    def staleness(self, symbol, update_id):
        """The age of the oldest change that a book at this id lacks."""
        missing = self.changed_at[symbol][update_id + 1 : update_id + 2]
        return self.now - missing[0] if missing else 0.0

    async def step(self):
        await asyncio.sleep(STEP)
        self._trade(STEP)
        self.probe_status = 400 if self.now < self.unprobed_until else 200
        self._deliver()

    def pause(self):
        self.clock.elapsed += self._trade(self.random.choice([1, 3, 10, 40, 300]))

    def sleep(self):
        self.clock.wall_lead += self._trade(self.random.choice([1, 3, 10, 40, 300]))

    def clock_step(self):
        self.clock.wall_lead += self.random.choice([-3600, -5, -0.3, 0.3, 5, 3600])

    def stall(self):
        self.stalled_until = self.now + self.random.choice([3, 10, 40])

    def stall_and_pause(self):
        self.pause()
        self.stall()

    def mute(self):
        self.muted.add(self.random.choice(list(PACES)))

    def mute_without_probes(self):
        self.mute()
        self.unprobed_until = self.now + 100

    def skip(self):
        self.to_skip[self.random.choice(list(PACES))] += self.random.choice([1, 3])

    async def ping(self):
        await asyncio.sleep(self.round_trip)
        while self.now < self.stalled_until:
            await asyncio.sleep(STEP)
        self._deliver()
        return True

    async def resubscribe(self, names):
        await self.ping()
        self.muted -= {name.partition("@")[0].upper() for name in names}
        await super().resubscribe(names)

    def reconnect(self, topic, cause):
        self.muted.clear()
        self.in_flight.clear()
        super().reconnect(topic, cause)

    def _snapshot(self, symbol):
        return snapshot(self.last_id(symbol), bids=f"9:{self.last_id(symbol)}")

    def _trade(self, seconds):
        for _ in range(round(seconds / STEP)):
            self.now += STEP
            for symbol, pace in PACES.items():
                if self.random.random() < pace:
                    self._change(symbol)
        return seconds

    def _change(self, symbol):
        self.changed_at[symbol].append(self.now)
        last = self.last_id(symbol)
        if self.to_skip[symbol]:
            self.to_skip[symbol] -= 1
        elif symbol not in self.muted:
            # The first futures diff has to span the snapshot's id.
            ids = {"U": last - 1, "pu": last - 1} if self.futures else {}
            self.in_flight.append(diff(last, bids=f"9:{last}", s=symbol, **ids))

    def _deliver(self):
        while self.in_flight and self.now >= self.stalled_until:
            self.send(self.in_flight.popleft())


def soak(monkeypatch, name, seed, faults, count):
    """Return each symbol's worst staleness in a read that succeeded."""
    market = Market(monkeypatch, seed, futures=name != "Spot")
    worst, reads = dict.fromkeys(PACES, 0.0), Counter()

    def read(books):
        for symbol in PACES:
            try:
                top = books[symbol].top(1)
            except OutOfSync:
                reads["refused"] += 1
                continue
            reads["served"] += 1
            assert top.best_bid.quantity == top.update_id
            worst[symbol] = max(worst[symbol], market.staleness(symbol, top.update_id))

    async def watch(books, seconds):
        for _ in range(round(seconds / STEP)):
            read(books)
            await market.step()

    async def scenario(books):
        await watch(books, 10)
        for _ in range(count):
            getattr(market, market.random.choice(faults))()
            await watch(books, market.random.choice([0.5, 2, 15, 90]))
        market.to_skip.clear()
        await watch(books, 300)
        assert books.in_sync

    market.run(scenario, PACES, name)
    print(f"{market.now / 3600:.1f} h, {dict(reads)}, worst staleness {worst}")
    assert reads["served"] > reads["refused"] > 0
    return worst


runs = pytest.mark.parametrize(
    ("name", "seed", "count"),
    [
        ("Spot", 0, 15),
        pytest.param("Spot", 1, 200, marks=pytest.mark.slow),
        pytest.param("Usdm", 2, 200, marks=pytest.mark.slow),
    ],
)


@runs
def test_pauses_clock_steps_and_stalls_keep_to_the_ping_bound(monkeypatch, name, seed, count):
    worst = soak(monkeypatch, name, seed, NETWORK_FAULTS, count)
    assert 0 < max(worst.values()) <= NETWORK_BOUND


@runs
def test_muted_topics_and_skipped_diffs_keep_to_the_probe_bounds(monkeypatch, name, seed, count):
    worst = soak(monkeypatch, name, seed, NETWORK_FAULTS + EXCHANGE_FAULTS, count)
    assert worst["BUSYUSDT"] <= BUSY_BOUND
    assert NETWORK_BOUND < max(worst.values()) <= ANY_BOUND
