"""Drops, stalls, refusals and rotations."""

import asyncio
import itertools
import random
from contextlib import contextmanager

import pytest

from binancekit.errors import ApiError, RateLimited
from binancekit.streams import Gap, unchecked
from tests.streams.scripted import combined, trade, until
from tests.virtual_sim import on_simulated_time

pytestmark = on_simulated_time

TRADES = "btcusdt@aggTrade"
SHUTDOWN = combined("!serverShutdown", {"e": "serverShutdown", "E": 1})


@contextmanager
def trading(server, name=TRADES):
    async def publish():
        for number in itertools.count():
            await server.broadcast(name, trade(number))
            await asyncio.sleep(0.001)

    publishing = server.spawn(publish())
    yield
    publishing.cancel()


@pytest.mark.parametrize("code", [1000, 1001])
def test_a_close_gives_one_gap_and_resubscribes(clock, server, subscribe, code):
    with subscribe(TRADES) as events:
        server.publish(TRADES, trade(1))
        assert events.get(timeout=5).agg_trade_id == 1
        dropped_at = clock.time() * 1000
        server.drop(code)
        gap = events.get(timeout=5)
        assert (gap.topics, gap.reason, gap.ongoing) == ((TRADES,), "disconnected", False)
        assert gap.start <= dropped_at <= gap.end
        assert str(code) in gap.detail
        server.publish(TRADES, trade(2))
        assert events.get(timeout=5).agg_trade_id == 2


def test_a_gap_reaches_back_to_the_last_event_when_frames_run_late(clock, server, subscribe):
    sent_at = int(clock.time() * 1000) - 5000
    with subscribe(TRADES, "btcusdt@bookTicker", raw=True) as events:
        server.publish(TRADES, trade(1, E=sent_at))
        server.publish("btcusdt@bookTicker", {"u": 1})  # which carries no time
        events.get(timeout=5), events.get(timeout=5)
        server.drop()
        assert sent_at - 1 <= events.get(timeout=5).start <= sent_at


def test_a_quiet_peer_is_left_alone(server, subscribe):
    with subscribe(TRADES, ping_interval=0.02):
        until(lambda: server.peers[0].pings >= 3)
    assert len(server.attempts) == 1


def test_a_silent_peer_is_replaced(server, subscribe):
    with subscribe(TRADES, ping_interval=0.02, ping_timeout=0.1) as events:
        for peer in server.peers.copy():
            peer.silent = True
        assert "ping" in events.get(timeout=5).detail
        with trading(server):
            while isinstance(events.get(timeout=5), Gap):
                pass


def test_300_streams_are_restored_within_the_limits(server, subscribe):
    names = {f"longcoinname{number}usdt@aggTrade" for number in range(300)}
    with subscribe(*names) as events:
        server.drop()
        assert set(events.get(timeout=5).topics) == names
        assert server.peers[-1].streams == names
    assert (server.violations, len(server.attempts)) == (0, 2)


def test_a_long_outage_is_announced_while_it_lasts(server, subscribe, caplog):
    with subscribe(TRADES, outage_notice=0.1, max_reconnect_delay=0.05) as events:
        server.refusal = 503, {}
        server.drop()
        notice = events.get(timeout=5)
        assert notice.ongoing
        until(lambda: caplog.records)
        assert {type(arg) for arg in caplog.records[0].args} == {str}  # which holds no connection
        events.add("ethusdt@aggTrade")
        server.refusal = None
        final = events.get(timeout=5)
        assert (final.ongoing, final.start) == (False, notice.start)
        assert server.peers[0].streams == {TRADES, "ethusdt@aggTrade"} == set(final.topics)


@pytest.mark.parametrize("status", [401, 403, 451])
def test_a_permanent_refusal_raises_after_the_queued_events(server, subscribe, status):
    with subscribe(TRADES) as events:
        server.publish(TRADES, trade(1))
        server.refusal = status, {}
        server.drop()
        assert events.get(timeout=5).agg_trade_id == 1
        for _ in range(2):
            with pytest.raises(ApiError) as caught:
                events.get(timeout=5)
            assert caught.value.status == status
    assert len(server.attempts) == 2


def test_retry_after_holds_back_every_subscription(server, subscribe):
    server.refusal = 418, {"Retry-After": "600"}
    for status in (418, None):
        with pytest.raises(RateLimited) as caught, subscribe(TRADES):
            pass
        assert caught.value.status == status
        assert 590 < caught.value.retry_after <= 600
    assert len(server.attempts) == 1


def test_a_reconnect_waits_out_retry_after(clock, server, subscribe):
    with subscribe(TRADES) as events:
        server.refusal = 429, {"Retry-After": "1"}
        server.drop()
        until(lambda: len(server.attempts) == 2)
        clock.sleep(0.02)
        server.refusal = None
        assert isinstance(events.get(timeout=5), Gap)
    assert server.attempts[2] - server.attempts[1] >= 1


@pytest.mark.parametrize("name", [TRADES, unchecked("btcusdt@unnumbered")])
def test_rotation_loses_nothing_and_repeats_nothing(server, subscribe, name):
    options = {"rotate_after": 0.05, "rotation_overlap": 0.03, "reconnect_delay": 0.001}
    with subscribe(name, **options) as events, trading(server, name):
        got = []
        while len(server.attempts) < 4:
            got.append(events.get(timeout=5))
    assert [getattr(event, "agg_trade_id", event) for event in got] == list(range(len(got)))


def test_server_shutdown_rotates_without_a_gap(server, subscribe):
    with subscribe(TRADES, rotation_overlap=0.2) as events, trading(server):
        old = server.peers[0]
        server.send(SHUTDOWN)
        until(lambda: old.pings)
        server.call(old.ws.close(code=1001))  # in the middle of the overlap
        got = [events.get(timeout=5) for _ in range(300)]
    assert [getattr(event, "agg_trade_id", event) for event in got] == list(range(300))
    assert len(server.attempts) == 2


def test_a_rotation_that_comes_too_late_is_a_gap(server, subscribe):
    with subscribe(TRADES, max_reconnect_delay=0.02) as events:
        server.refusal = 503, {}
        server.send(SHUTDOWN)
        until(lambda: len(server.attempts) > 2)
        server.publish(TRADES, trade(1))
        assert events.get(timeout=5).agg_trade_id == 1
        server.drop()
        server.refusal = None
        assert events.get(timeout=5).reason == "disconnected"


def test_every_event_arrives_once_or_follows_a_gap(server, subscribe):
    chance = random.Random(4)
    options = {"rotate_after": 0.02, "rotation_overlap": 0.01, "reconnect_delay": 0.0005}
    with subscribe(TRADES, **options) as events, trading(server):
        expected, excused, gaps = 0, False, 0
        while len(server.attempts) < 20 or gaps < 2:
            event = events.get(timeout=5)
            if isinstance(event, Gap):
                excused, gaps = True, gaps + 1
                continue
            assert event.agg_trade_id >= expected if excused else event.agg_trade_id == expected
            expected, excused = event.agg_trade_id + 1, False
            if chance.random() < 0.05 and (peers := server.peers.copy()):
                server.spawn(chance.choice(peers).ws.close())


def test_a_rotation_takes_a_pong_that_comes_after_the_next_ping(server, subscribe):
    options = {"ping_timeout": 0.5, "rotation_overlap": 0}
    with subscribe(TRADES, **options) as events, trading(server):
        (old,) = server.peers
        old.keeps_pongs = True
        server.send(SHUTDOWN)
        until(lambda: len(old.kept_pongs) > 1)
        server.call(old.ws.pong(old.kept_pongs[0]))
        until(lambda: old not in server.peers)
        server.publish(TRADES, trade(10**9))
        numbers = []
        while not isinstance(event := events.get(timeout=5), Gap):
            numbers.append(event.agg_trade_id)
    assert event.detail == f"ids {len(numbers)} to {10**9 - 1} never came"  # the jump, and no other
    assert numbers == list(range(len(numbers)))
