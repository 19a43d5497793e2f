"""What one live book reports about its snapshots and its time out of sync."""

import threading

import pytest

from binancekit.book.replica import Replica
from binancekit.clock import Clock
from tests.book.frames import frame, snapshot
from tests.virtual import VirtualClock


@pytest.fixture
def replica():
    with VirtualClock(start=60.0) as clock:
        replica = Replica("BTCUSDT", 1000, threading.RLock(), clock)
        replica.on_subscribed()
        yield replica


def test_a_snapshot_older_than_the_first_diff_is_not_taken_up(replica):
    replica.on_frame(frame(105))
    assert not replica.on_snapshot(snapshot(100), 0, 0.0)
    assert replica.wants_snapshot
    assert replica.on_snapshot(snapshot(104), 0, 0.0)


@pytest.mark.parametrize(("broke_at", "start"), [(40.0, 40_000), (55.0, 50_000)])
def test_a_gap_starts_at_the_break_or_the_last_proof_whichever_is_earlier(replica, broke_at, start):
    replica.on_snapshot(snapshot(), 0, 0.0)
    replica.vouch(2.0, 0.0, 50.0)
    replica.heard_at = 50.0
    replica.on_break("the socket closed", broke_at, connected=False)
    assert replica.report(1).start == start


def test_a_gap_that_goes_on_reaches_up_to_the_present(replica):
    replica.on_snapshot(snapshot(), 0, 0.0)
    replica.vouch(2.0, 0.0, 50.0)
    replica.heard_at = 50.0
    replica.on_break("the socket closed", 55.0, connected=False)
    gap = replica.report(1)
    assert gap.ongoing
    assert 60_000 <= gap.end <= 60_001  # an end is rounded up


@pytest.mark.parametrize("side", ["bids", "asks"])
def test_one_thin_side_is_enough_to_ask_for_a_new_snapshot(side):
    prices = {"bids": range(20, 0, -1), "asks": range(21, 41)}
    replica = Replica("BTCUSDT", 20, threading.RLock(), Clock())
    replica.on_subscribed()
    full = {name: " ".join(f"{price}:1" for price in each) for name, each in prices.items()}
    replica.on_snapshot(snapshot(**full), 0, 0.0)
    assert not replica.wants_snapshot
    replica.on_frame(frame(101, **{side: " ".join(f"{price}:0" for price in prices[side][:19])}))
    assert replica.wants_snapshot


def test_a_diff_for_another_symbol_is_named_as_the_fault(replica):
    replica.on_snapshot(snapshot(), 0, 0.0)
    replica.on_frame(frame(101, s="ETHUSDT"))
    assert replica.fault == "the event is for ETHUSDT, and the book for BTCUSDT"
