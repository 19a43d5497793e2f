"""Market streams and books through drops, stalls and rotations."""

import contextlib
import copy
import gc
import os
import random
import sys
import time
import uuid
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx
import pytest

from binancekit import OutOfSync, Spot, Usdm
from binancekit.streams import dialer
from binancekit.streams.handover import Handover
from binancekit.streams.pacing import Pacer
from tests.soak.stream_checks import Judge, Remote

SYMBOLS = ["BTCUSDT", "ETHUSDT", "BNBUSDT", "XRPUSDT"]
NUMBERED = {
    Spot: ["trade", "aggTrade", "depth", "depth@100ms", "depth@1000ms"],
    Usdm: ["aggTrade", "depth", "depth@100ms", "depth@500ms"],
}
CONNECTIONS = 5  # spot's events, USD-M's on two routes, and each product's books
HURRIED = {
    "ping_interval": 0.4,
    "ping_timeout": 10.0,  # a busy machine must not pass for a dead server
    "reconnect_delay": 0.005,
    "max_reconnect_delay": 0.05,
    "rotate_after": 0.6,
    "rotation_overlap": 0.02,
}
STALLED_PING_TIMEOUT = 0.05
MOST_UNREAD = 2000
STATM = Path("/proc/self/statm")


class Handovers:
    """Watches each connection take over from the last."""

    def __init__(self, monkeypatch):
        self.current, self.rotated, self.stalled_at = {}, set(), 0.0
        switch = Handover._switch

        def watched_switch(relay, old, new):
            planned = old is not None and old.socket.is_open
            switch(relay, old, new)
            self.current[relay] = new
            if planned:
                self.rotated.add(relay)
            self._hurry(new)

        monkeypatch.setattr(Handover, "_switch", watched_switch)

    def all_newer_than(self, moment):
        return all(connection.socket.created_at > moment for connection in self.current.values())

    def expect_stall(self):
        """Have the connections that exist by now give up on a ping soon."""
        self.stalled_at = time.monotonic()
        for connection in self.current.values():
            self._hurry(connection)

    def _hurry(self, connection):
        if connection.socket.created_at <= self.stalled_at:
            socket = connection.socket
            socket._options = copy.copy(socket._options)
            socket._options.ping_timeout = STALLED_PING_TIMEOUT


class Soak:
    def __init__(self, stack, handovers):
        self.sim = stack.enter_context(Remote()).Simulator(seed=4, tick=None, limits=False)
        url = self.sim.address()
        for bucket in ("spot-weight", "futures-weight"):
            self.sim.set_limit(bucket, 10**8)
        http = httpx.Client(base_url=url, headers={"X-MBX-APIKEY": "sim-key"}, trust_env=False)
        stack.enter_context(http)
        pool = stack.enter_context(ThreadPoolExecutor(4))
        self.handovers = handovers
        self.judges, self.topics, self.books_compared = [], {}, 0
        for kind, streams in NUMBERED.items():
            client = stack.enter_context(kind(base_url=url, limits=f"memory:{uuid.uuid4()}"))
            client.exchange_info()  # to learn the raised limits
            numbered = [f"{symbol.lower()}@{stream}" for symbol in SYMBOLS for stream in streams]
            tickers = [client.topics.book_ticker(symbol) for symbol in SYMBOLS]
            events = stack.enter_context(client.subscribe(*numbered, *tickers, raw=True, **HURRIED))
            books = stack.enter_context(client.order_book(SYMBOLS, limit=100, **HURRIED))
            self.judges.append(judge := Judge(client.product, events, books, http))
            self.topics[judge] = numbered
        self.readers = [pool.submit(reader) for judge in self.judges for reader in judge.readers]

    def total(self, counter):
        return sum(getattr(judge, counter) for judge in self.judges)

    def wait(self, condition, seconds=30, meanwhile=lambda: time.sleep(0.005)):
        deadline = time.monotonic() + seconds
        while not condition():
            for reader in self.readers:
                assert not reader.done(), reader.result()
            if time.monotonic() > deadline:
                return False
            meanwhile()
        return True

    def step(self, steps=12):
        if self.total("unread") < MOST_UNREAD:
            self.sim.step_symbols(SYMBOLS, steps)
        else:
            time.sleep(0.005)

    def break_streams(self, fault):
        if fault == "stall":
            self.handovers.expect_stall()
            self.sim.stall_streams()
            self.handovers.expect_stall()  # also of any that opened meanwhile
        else:
            self.sim.drop_streams(1001 if fault == "close" else None)
        broken_at = time.monotonic()
        self.step()
        # The fault may also have struck a connection that was about to take over.
        assert self.wait(lambda: self.handovers.all_newer_than(broken_at))
        self.check_books()
        self.check_streams()

    def rotate(self):
        rotated = self.handovers.rotated
        rotated.clear()
        self.sim.announce_shutdown()  # spot only; the futures connections rotate by age
        assert self.wait(lambda: len(rotated) == CONNECTIONS, meanwhile=self.step)
        self.check_books()
        self.check_streams()

    def check_books(self):
        """Stop the market, and compare every level of every book."""
        for judge in self.judges:
            assert self.wait(lambda judge=judge: self._compare(judge)), "the books never caught up"
            judge.check_tops()

    def check_streams(self):
        """Wait until every topic has delivered something new, which brings any hole to light."""
        assert self.wait(lambda: not self.total("unread"))
        before = {(j, t): j.last.get(t) for j, topics in self.topics.items() for t in topics}
        assert self.wait(
            lambda: all(j.last.get(t) != n for (j, t), n in before.items()),
            meanwhile=lambda: self.step(1),
        )
        for judge in self.judges:
            judge.check_holes()

    def _compare(self, judge):
        # A futures subscriber that joins moves the update id, which only the next step announces.
        self.sim.step_symbols(SYMBOLS, 1)
        for symbol, truth in judge.true_books().items():
            book, views = judge.books[symbol], []

            def has_caught_up(book=book, views=views, truth=truth):
                with contextlib.suppress(OutOfSync):
                    views[:] = [book.top()]
                return views and views[0].update_id >= truth["lastUpdateId"]

            if not self.wait(has_caught_up, 0.1) or views[0].update_id != truth["lastUpdateId"]:
                return False
            judge.check_book(views[0], truth)
            self.books_compared += 1
        return True


def memory():
    """Python's live blocks, and the resident pages where the system tells them."""
    gc.collect()
    return sys.getallocatedblocks(), int(STATM.read_text().split()[1]) if STATM.exists() else 0


@pytest.fixture
def soak(monkeypatch):
    # Days of reconnects are squeezed into minutes here, far past the exchange's budget for them.
    monkeypatch.setattr(dialer, "connect_pacer", lambda *_: Pacer(1, 0))
    with contextlib.ExitStack() as stack:
        yield Soak(stack, Handovers(monkeypatch))


@pytest.mark.slow
@pytest.mark.timeout(900)
@pytest.mark.parametrize(
    ("events", "rounds"), [(1_000_000, 40) if os.environ.get("BINANCEKIT_SOAK") else (100_000, 4)]
)
def test_every_event_comes_once_or_lies_in_a_gap_and_books_stay_true(soak, events, rounds):
    faults = ["close", "reset", "stall", "rotate", "rotate"] * rounds
    random.Random(4).shuffle(faults)
    soak.check_streams()
    early, gaps = None, (0, soak.total("book_gaps"))
    for turn, fault in enumerate(faults, 1):
        if fault == "rotate":
            soak.rotate()
        else:
            soak.break_streams(fault)
            gaps = soak.total("gaps"), soak.total("book_gaps")
        share = events * turn / len(faults)
        assert soak.wait(lambda share=share: soak.total("received") >= share, meanwhile=soak.step)
        # Connections also rotate by age while the market runs on between faults.
        soak.check_streams()
        latest = [judge.latest_gap for judge in soak.judges]
        assert (soak.total("gaps"), soak.total("book_gaps")) == gaps, (turn, fault, latest)
        if early is None and turn >= len(faults) / 10:
            soak.check_books()
            early = memory()
    soak.check_books()
    soak.check_streams()
    late = memory()
    counts = {name: soak.total(name) for name in ("received", "gaps", "book_gaps", "tops_compared")}
    print(counts, "whole books compared:", soak.books_compared, "memory:", early, late)
    print(f"CPU: client {time.process_time():.0f} s, simulator {soak.sim.cpu_seconds():.0f} s")
    assert counts["received"] >= events
    assert min(counts.values()) > 0
    assert all(after <= before * 1.1 for before, after in zip(early, late, strict=True))
