"""Skipped ids, silent topics and stalls: what an open socket does not prove."""

import json
import random

import pytest

from binancekit import Gap
from binancekit.clock import BEAT_SECONDS, Clock
from binancekit.streams.event_times import no_later_than_sent
from binancekit.streams.liveness import Liveness, earliest_arrival
from binancekit.streams.options import Options
from binancekit.streams.outage import Outage
from binancekit.streams.queue import EventQueue
from binancekit.streams.routing import resolve
from tests.streams.scripted import combined, trade, until
from tests.support import CAPTURES, needs_shared
from tests.virtual_sim import on_simulated_time

pytestmark = on_simulated_time

TRADES = "btcusdt@aggTrade"
MARK = "btcusdt@markPrice@1s"


class Stepped(Clock):
    def __init__(self):
        self.wall, self.steady = 1_766_000_000.0, 50.0

    def time(self):
        return self.wall

    def monotonic(self):
        return self.steady

    def run(self, seconds):
        self.wall += seconds
        self.steady += seconds


def hear(liveness, clock, ticks):
    for _ in range(ticks):
        clock.run(BEAT_SECONDS)
        liveness.heard = True
        liveness.beat()


def blind_for(liveness, clock):
    return clock.wall - earliest_arrival(liveness.read_late(clock.wall))


def drain(queue):
    got = []
    while queue.batch or queue.refill():
        got.append(queue.event_of(queue.batch.popleft()))
    return got


def mark(sent):
    prices = dict.fromkeys(("p", "ap", "i", "P"), "61251.30")
    stamp = int(sent * 1000)
    return {"e": "markPriceUpdate", "E": stamp, "s": "BTCUSDT", **prices, "r": "0.0001", "T": 0}


@pytest.mark.parametrize("seconds", [0.3, 4, 86_400])
@pytest.mark.parametrize("stall", ["stopped", "asleep", "stopped and set back"])
def test_a_frame_read_late_is_no_late_sign_of_life(stall, seconds):
    clock = Stepped()
    liveness = Liveness(clock)
    hear(liveness, clock, 50)
    assert clock.wall - liveness.alive_at < 0.35
    clock.wall += seconds - 3600 * (stall == "stopped and set back")
    clock.steady += seconds * (stall != "asleep")
    assert earliest_arrival(liveness.read_late(clock.wall)) <= clock.wall - seconds
    liveness.heard = True
    liveness.beat()
    assert liveness.alive_at <= clock.wall - seconds


def test_after_a_stall_only_a_later_ping_proves_anything():
    clock = Stepped()
    liveness = Liveness(clock)
    early = liveness.now()
    clock.run(10)
    hear(liveness, clock, 30)
    liveness.answered(early)
    assert min(clock.wall - liveness.alive_at, blind_for(liveness, clock)) > 12
    behind_a_backlog = liveness.now()
    hear(liveness, clock, 30)
    liveness.answered(behind_a_backlog)
    assert blind_for(liveness, clock) == pytest.approx(3, abs=0.01)
    liveness.answered(liveness.now())
    assert (liveness.alive_at, liveness.in_doubt) == (clock.wall, False)


def test_a_gap_spans_an_outage_during_which_the_clock_was_set_back(clock):
    async def outage_of_a_moment():
        outage = Outage(clock, lambda: [TRADES], gaps.append, 5)
        outage.begin(began - 2, "lost")
        clock.step(-3600)
        outage.end()

    began, gaps = clock.time(), []
    clock.run(outage_of_a_moment())
    assert gaps[0].start / 1000 < began - 3601
    assert gaps[0].end / 1000 >= began


def depth(first, last, **more):
    times = {"E": 1766000000000, "T": 1766000000000}
    return {"e": "depthUpdate", **times, "s": "X", "U": first, "u": last, "b": [], "a": [], **more}


def plain_trade(number):
    return {**trade(number), "e": "trade", "t": number}


def futures_trade(number):
    return trade(number, nq="1")


FUTURES_DIFFS = [depth(3, 9, pu=1), depth(11, 12, pu=9), depth(19, 20, pu=17), depth(25, 30, pu=20)]
CHAINS = [
    ("spot", TRADES, [*map(trade, (11, 12, 18, 19))]),
    ("spot", "btcusdt@trade", [*map(plain_trade, (11, 12, 18, 19))]),
    ("spot", "btcusdt@depth@100ms", [depth(3, 9), depth(10, 12), depth(18, 20), depth(21, 21)]),
    ("usdm", TRADES, [*map(futures_trade, (11, 12, 18, 19))]),
    ("usdm", "btcusdt@depth", FUTURES_DIFFS),
    ("usdm", "btcusdt@rpiDepth@500ms", FUTURES_DIFFS),
    ("coinm", "btcusd_perp@aggTrade", [*map(futures_trade, (11, 12, 18, 19))]),
    ("coinm", "btcusd_perp@depth@500ms", FUTURES_DIFFS),
]


@pytest.mark.parametrize("raw", [False, True])
@pytest.mark.parametrize(("product", "name", "events"), CHAINS)
def test_every_chain_gives_a_gap_where_ids_are_skipped(product, name, events, raw):
    queue, [channel] = EventQueue(Options(raw=raw)), resolve(product, [name])
    for second, event in enumerate(events):
        queue.put_frame(channel, combined(name, event).encode(), 1000.0 + second)
    got = drain(queue)
    assert [isinstance(item, Gap) for item in got] == [False, False, True, False, False]
    # This clock is far from the stamps, so a second is allowed for the way here.
    assert got[2] == Gap((name,), 1000_000, 1002_001, "skipped", "ids 13 to 17 never came")


@pytest.mark.parametrize(
    ("clock_ahead", "allowed"), [(0.25, 0.25), (-0.25, 0), (3600, 1), (-3600, 1)]
)
def test_a_gap_allows_for_frames_under_way(clock_ahead, allowed):
    arrived = 1766000000 + clock_ahead
    assert no_later_than_sent(arrived, b'{"E":1766000000000}') == arrived - allowed


def test_a_skip_is_reported_once_and_a_reconnect_is_no_skip(server, subscribe):
    with subscribe(TRADES) as events:
        server.publish(TRADES, *map(trade, (11, 12, 18, 5, 19)))
        got = [events.get(timeout=10) for _ in range(6)]
        assert got.pop(2).reason == "skipped"
        assert [event.agg_trade_id for event in got] == [11, 12, 18, 5, 19]
        server.drop()
        assert events.get(timeout=10).reason == "disconnected"
        server.publish(TRADES, trade(40))
        assert events.get(timeout=10).agg_trade_id == 40


def test_readers_on_several_threads_see_no_false_skip():
    queue, [channel] = EventQueue(Options()), resolve("spot", [TRADES])
    for number in range(100):
        queue.put_frame(channel, combined(TRADES, trade(number)).encode(), 1000.0)
    queue.refill()
    items = [queue.batch.popleft() for _ in range(100)]
    random.Random(1).shuffle(items)
    assert not any(isinstance(queue.event_of(item), Gap) for item in items)


@needs_shared
@pytest.mark.parametrize("raw", [False, True])
@pytest.mark.parametrize("product", ["spot", "usdm", "coinm"])
def test_the_captures_give_no_gap(product, raw):
    frames = (CAPTURES / product / "stream.jsonl").read_bytes().splitlines()
    names = [json.loads(frame)["stream"] for frame in frames]
    channels = {channel.name: channel for channel in resolve(product, set(names))}
    queue = EventQueue(Options(raw=raw))
    for name, frame in zip(names, frames, strict=True):
        queue.put_frame(channels[name], frame, 1000.0)
    got = drain(queue)
    assert len(got) == len(frames)
    assert not any(isinstance(item, Gap) for item in got)
    assert any(channel.chain and channel.chain.reached for channel in channels.values())


@pytest.mark.parametrize(
    ("product", "name", "pace"),
    [
        ("usdm", MARK, 1),
        ("usdm", "btcusdt@markPrice", 3),
        ("usdm", "!markPrice@arr@1s", 1),
        ("usdm", "!assetIndex@arr", 1),
        ("coinm", "btcusd_perp@markPrice@1s", 1),
        ("coinm", "!markPrice@arr", 3),
        ("coinm", "btcusd@indexPrice", 1),
        ("usdm", "btcusdt@kline_1m", None),
        ("spot", "btcusdt@bookTicker", None),
    ],
)
def test_the_spec_gives_each_topic_its_pace(product, name, pace):
    assert resolve(product, [name])[0].pace == pace


def test_a_silent_topic_is_subscribed_again(server, subscribe, settings, clock):
    with subscribe(MARK, TRADES, using=settings("usdm")) as events:
        server.publish(MARK, mark(clock.time()))
        last = events.get(timeout=10)
        [peer] = server.peers
        peer.streams.remove(MARK)
        clock.sleep(6)
        until(lambda: MARK in peer.streams)
        server.publish(MARK, mark(clock.time()))
        gap = next(event for event in events if not event.ongoing)
        assert (gap.reason, gap.topics) == ("silent", (MARK,))
        event = events.get(timeout=10)
        assert gap.start <= last.event_time < event.event_time <= gap.end
        assert server.peers == [peer]


def test_a_topic_that_stays_silent_gets_a_new_connection(server, subscribe, settings, clock):
    options = {"outage_notice": 0, "rotation_overlap": 0}
    with subscribe(MARK, TRADES, using=settings("usdm"), **options) as events:
        clock.sleep(6)
        gap = events.get(timeout=10)
        assert (gap.reason, gap.topics, gap.ongoing) == ("silent", (MARK,), True)
        [old] = server.peers
        clock.sleep(6)
        until(lambda: server.peers and old not in server.peers)
        server.publish(TRADES, futures_trade(1))
        assert events.get(timeout=10).agg_trade_id == 1  # the other topic has no Gap


def test_a_short_lapse_is_a_gap_but_a_delay_is_not(server, subscribe, settings, clock):
    with subscribe(MARK, using=settings("usdm")) as events:
        began = clock.time()
        for waited, stamp in [(0, 0), (4, 1), (4, 5)]:
            clock.sleep(waited)
            server.publish(MARK, mark(began + stamp))
            item = events.get(timeout=10)
            assert isinstance(item, Gap) == (stamp == 5)
        assert item.reason == "silent"


@pytest.mark.parametrize(("waited", "lost"), [(0.9, False), (1.3, True)])
def test_a_beat_lost_just_after_an_outage_is_a_gap(
    server, subscribe, settings, clock, waited, lost
):
    with subscribe(MARK, using=settings("usdm")) as events:
        server.publish(MARK, mark(began := clock.time()))
        events.get(timeout=10)
        server.drop()
        while events.get(timeout=10).reason != "disconnected":
            pass
        clock.sleep(waited)
        server.publish(MARK, mark(began + 2))
        assert isinstance(events.get(timeout=10), Gap) == lost


def test_a_beat_lost_behind_a_late_one_is_a_gap(server, subscribe, settings, clock):
    with subscribe(MARK, using=settings("usdm")) as events:
        server.publish(MARK, mark(began := clock.time()))
        events.get(timeout=10)
        clock.sleep(1.3)
        server.publish(MARK, mark(began + 2))
        assert events.get(timeout=10).reason == "silent"


def test_ten_quiet_minutes_give_no_gap(server, subscribe, settings, clock):
    quiet = TRADES, "btcusdt@kline_1m", "btcusdt@ticker", "btcusdt@forceOrder"
    with subscribe("btcusdt@markPrice", *quiet, using=settings("usdm")) as events:
        for _ in range(200):
            clock.sleep(3)
            server.publish("btcusdt@markPrice", mark(clock.time()))
            assert not isinstance(events.get(timeout=10), Gap)
        with pytest.raises(TimeoutError):
            events.get(timeout=0.05)
        assert len(server.attempts) == 1


def test_a_gap_spans_a_blocked_loop(server, subscribe, clock):
    with subscribe(TRADES) as events:
        server.publish(TRADES, trade(1))
        server.drop()
        lost_at = clock.time()
        clock.pause(0.3)
        assert events.get(timeout=10).agg_trade_id == 1
        gap = events.get(timeout=10)
        assert gap.start <= lost_at * 1000 <= gap.end
