"""An account's stream is checked against the orders that its client places."""

import pytest

from binancekit import ApiError
from binancekit.user.expectations import Expectations
from tests.streams.scripted import until
from tests.support import LIMIT_BUY
from tests.user.test_user_events import Account, every_kind, gaps, next_gap, order_of
from tests.virtual import VirtualClock
from tests.virtual_sim import on_simulated_time
from tests.ws_api.harness import sockets

pytestmark = on_simulated_time


def assert_silent_gap(sim, account, events, place):
    old = sockets(sim)
    before = VirtualClock.current.time() * 1000
    place()
    VirtualClock.current.sleep(5)
    gap = next_gap(events)
    assert (gap.topics, gap.reason, gap.ongoing) == (("user",), "silent", False)
    assert gap.start <= before <= gap.end
    assert sockets(sim) - old
    assert not gaps(account.read_on(events))


def assert_no_alarm(account, events):
    VirtualClock.current.sleep(20)
    assert not gaps(account.read_on(events))


@every_kind
def test_an_order_that_the_stream_does_not_show_gives_a_gap(sim, client, kind):
    account = Account(client, kind)
    with account.events() as events:
        sim.mute_topic("user", healed_by="connection")
        assert_silent_gap(sim, account, events, account.place)


@pytest.mark.parametrize("kind", ["spot", "usdm"])
def test_orders_over_the_websocket_api_count_too(sim, client, kind):
    account = Account(client, kind)
    with account.events() as events, account.client.ws_api() as ws:
        sim.mute_topic("user", healed_by="connection")
        place = ws.new_order
        assert_silent_gap(
            sim, account, events, lambda: place("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY)
        )


def test_other_events_do_not_stand_in_for_a_lost_one(sim, client):
    account = Account(client, "spot")
    with account.events() as events:
        sim.skip_events("user")  # the order's own event; its balance event follows
        assert_silent_gap(sim, account, events, account.place)


def test_a_recovered_order_counts(sim, client):
    account = Account(client, "spot")
    with account.events() as events:
        sim.mute_topic("user", healed_by="connection")
        sim.inject("reset_after", "POST /api/v3/order")
        assert_silent_gap(sim, account, events, account.place)


def test_test_orders_refusals_and_other_accounts_are_no_alarm(sim, client):
    account = Account(client, "spot")
    spot = account.client
    with account.events() as events:
        spot.test_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY)
        with pytest.raises(ApiError):
            spot.new_order("NOSUCH", "BUY", "LIMIT", **LIMIT_BUY)
        Account(client, "usdm").place()
        Account(client, "margin").place()
        spot.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY, new_client_order_id="mine-1")
        assert_no_alarm(account, events)
    until(lambda: not spot._engine.order_watchers)


def test_a_refused_item_of_a_batch_is_no_alarm(client):
    account = Account(client, "usdm")
    order = {"symbol": "BTCUSDT", "side": "BUY", "type": "LIMIT", **LIMIT_BUY}
    with account.events() as events:
        results = account.client.new_batch_orders([order, order | {"symbol": "NOSUCH"}])
        assert [isinstance(result, ApiError) for result in results] == [False, True]
        assert_no_alarm(account, events)


def test_an_isolated_margin_order_is_not_expected(clock, sim, client):
    margin = client("Margin")
    engine, seen = margin._engine, Expectations(clock)
    engine.order_watchers.append(seen)
    for isolated, expected in ((True, False), (False, True)):
        arguments = {"symbol": "BTCUSDT", "side": "BUY", "type": "MARKET", "quantity": "1"}
        call = engine.prepare(engine.operations["new_order"], arguments | {"isIsolated": isolated})
        flow = engine.flow(call)
        next(flow)
        assert (seen.missing_since() <= clock.time()) == expected
        call.timestamp = None
        flow.close()


@pytest.mark.parametrize(("client_id", "event"), [("a-1", b'{"c":"a-1"}'), ("a/1", b'"a\\/1"')])
def test_an_event_may_come_before_the_reply(clock, client_id, event):
    expected = Expectations(clock)
    token = expected.on_sending(client_id)
    expected.on_event(event, clock.time())
    expected.on_outcome(token, accepted=True)
    assert expected.due_at > clock.monotonic() + 60


@pytest.mark.parametrize("overflow", ["drop_oldest", "drop_newest"])
def test_events_over_the_byte_cap_leave_a_gap(clock, client, overflow):
    account = Account(client, "usdm")
    with account.events(queue_bytes=2000, overflow=overflow) as events:
        placed = {account.place() for _ in range(12)}
        clock.sleep(0.1)
        read = []
        with pytest.raises(TimeoutError):
            while True:
                read.append(events.get(timeout=0.1))
    assert placed - set(map(order_of, read))
    assert {gap.reason for gap in gaps(read)} == {"overflow"}
