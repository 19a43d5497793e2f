"""Market streams and books through drops, stalls and rotations."""

import contextlib
import gc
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
from binancekit.streams.link import Link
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
    "ping_timeout": 1.0,
    "reconnect_delay": 0.005,
    "max_reconnect_delay": 0.05,
    "rotate_after": 0.6,
    "rotation_overlap": 0.02,
}
STATM = Path("/proc/self/statm")


class Soak:
    def __init__(self, stack, rotated):
        self.sim = stack.enter_context(Remote()).Simulator(seed=4, tick=None, limits=False)
        url = self.sim.address()
        for bucket in ("spot-weight", "futures-weight"):
            self.sim.set_limit(bucket, 10**8)
        http = httpx.Client(base_url=url, headers={"X-MBX-APIKEY": "sim-key"}, trust_env=False)
        stack.enter_context(http)
        pool = stack.enter_context(ThreadPoolExecutor(4))
        self.rotated = rotated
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

    def step(self):
        self.sim.step_market(10)

    def break_streams(self, fault):
        before = {(j, t): j.outages[t] for j, topics in self.topics.items() for t in topics}
        if fault == "stall":
            self.sim.stall_streams()
        else:
            self.sim.drop_streams(1001 if fault == "close" else None)
        self.step()
        # A connection that was about to take over hides the fault, and then owes no Gap.
        self.wait(lambda: all(j.outages[t] > n for (j, t), n in before.items()), seconds=2)
        self.check_books()
        self.check_streams()

    def rotate(self):
        book_gaps = self.total("book_gaps")
        self.rotated.clear()
        self.sim.announce_shutdown()  # spot only; the futures connections rotate by age
        assert self.wait(lambda: len(self.rotated) == CONNECTIONS, meanwhile=self.step)
        self.check_books()
        self.check_streams()
        assert self.total("book_gaps") == book_gaps

    def check_books(self):
        """Stop the market, and compare every level of every book."""
        for judge in self.judges:
            assert self.wait(lambda judge=judge: self._compare(judge)), "the books never caught up"
            judge.check_tops()

    def check_streams(self):
        """Wait until every topic has delivered something new, which brings any hole to light."""
        before = {(j, t): j.last.get(t) for j, topics in self.topics.items() for t in topics}
        assert self.wait(
            lambda: all(j.last.get(t) != n for (j, t), n in before.items()),
            meanwhile=lambda: self.sim.step_market(1),
        )
        for judge in self.judges:
            judge.check_holes()

    def _compare(self, judge):
        # A futures subscriber that joins moves the update id, which only the next step announces.
        self.sim.step_market(1)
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
    rotated, switch = set(), Link._switch

    def note_rotation(link, old, new):
        if old is not None and old.socket.is_open:
            rotated.add(link)
        switch(link, old, new)

    monkeypatch.setattr(Link, "_switch", note_rotation)
    with contextlib.ExitStack() as stack:
        yield Soak(stack, rotated)


@pytest.mark.parametrize(
    ("events", "rounds"),
    [(10_000, 1), pytest.param(1_000_000, 40, marks=[pytest.mark.slow, pytest.mark.timeout(900)])],
)
def test_every_event_comes_once_or_lies_in_a_gap_and_books_stay_true(soak, events, rounds):
    faults = ["close", "reset", "stall", "rotate", "rotate"] * rounds
    random.Random(4).shuffle(faults)
    soak.check_streams()
    early, gaps = None, 0
    for turn, fault in enumerate(faults, 1):
        if fault == "rotate":
            soak.rotate()
        else:
            soak.break_streams(fault)
            gaps = soak.total("gaps")
        share = events * turn / len(faults)
        assert soak.wait(lambda share=share: soak.total("received") >= share, meanwhile=soak.step)
        # Connections also rotate by age while the market runs on between faults.
        assert soak.total("gaps") == gaps, (turn, fault, [j.latest_gap for j in soak.judges])
        if early is None and turn >= len(faults) / 10:
            soak.check_books()
            early = memory()
    soak.check_books()
    soak.check_streams()
    late = memory()
    counts = {name: soak.total(name) for name in ("received", "gaps", "book_gaps", "tops_compared")}
    print(counts, "whole books compared:", soak.books_compared, "memory:", early, late)
    assert counts["received"] >= events
    assert min(counts.values()) > 0
    assert all(after <= before * 1.1 for before, after in zip(early, late, strict=True))
