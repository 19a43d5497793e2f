"""What a followed series decides, on a clock that moves only when it is told to."""

import pytest

from binancekit import Clock, Gap, Spot
from binancekit.client import context_of
from binancekit.history.follow.follower import Follower
from binancekit.history.recent import Request
from binancekit_sim import Simulator

NOON = 1_750_075_200_000
PATIENCE = 30


class SteppedClock(Clock):
    """Seconds since noon, which pass on the exchange too."""

    def __init__(self, sim):
        self.now, self._sim = 0.0, sim

    def time(self):
        return NOON / 1000 + self.now

    def monotonic(self):
        return self.now

    def sleep(self, seconds):
        self.now += seconds
        self._sim.step_clock(seconds)


@pytest.fixture
def sim():
    with Simulator(tick=None, start_time=NOON) as simulator:
        yield simulator


@pytest.fixture
def clock(sim):
    return SteppedClock(sim)


class Reader:
    """Drives a follower of the last row, as a series does."""

    def __init__(self, client, name, **arguments):
        self._context = context_of(client)
        request = Request(
            self._context, name, {"symbol": "BTCUSDT", **arguments}, None, None, 1, {}
        )
        self.follower = Follower([request], None, PATIENCE)

    def rows(self):
        self.follower.on_silence()
        while self.follower.must_fetch:
            self._context.driver.run(self.follower.fetch())
        return [self.follower.ready.popleft() for _ in range(len(self.follower.ready))]


def test_a_kline_is_not_fetched_in_the_moment_after_it_closes(sim, clock):
    fetched_at = []

    def note(record):
        if getattr(record, "operation", None) == "klines":
            fetched_at.append(clock.now)

    clock.sleep(60.1)
    with Spot(base_url=sim.url, limits=f"memory:{sim.url}", clock=clock, hooks=[note]) as spot:
        [kline] = Reader(spot, "klines", interval="1m").rows()
    assert kline.open_time == NOON
    assert 60.9 < min(fetched_at) < 62


def test_missing_rows_are_not_given_up_on_during_an_outage(sim, clock):
    with Spot(base_url=sim.url) as spot, spot.subscribe("btcusdt@aggTrade") as stream:
        options = {"limits": f"memory:{sim.url}", "clock": clock, "retries": 0}
        with Spot(base_url=sim.url, **options) as client:
            reader = Reader(client, "agg_trades")
            [before] = reader.rows()
            sim.step_market(10)
            _skipped, heard = stream.get(timeout=60), stream.get(timeout=60)

            sim.inject("error_before", on="GET /api/v3/aggTrades", times=None)
            follower, topics = reader.follower, tuple(reader.follower.topics)
            follower.on_event(heard)
            follower.on_event(Gap(topics, NOON, NOON, "disconnected", ongoing=True))
            for _ in range(4):
                assert reader.rows() == []
                clock.sleep(PATIENCE)

            sim.clear_faults()
            follower.on_event(Gap(topics, NOON, NOON + 120_000, "disconnected"))
            ids = [trade.agg_trade_id for trade in reader.rows()]
    assert ids[:2] == [before.agg_trade_id + 1, heard.agg_trade_id]
    assert not follower.reports["BTCUSDT"]
