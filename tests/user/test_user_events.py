import asyncio
import json
import logging
import traceback
from concurrent.futures import ThreadPoolExecutor

import pytest

from binancekit import ApiError, AsyncSpot, Gap, StreamClosed, decode_event
from binancekit.streams.dialer import Dialer
from tests.streams.scripted import until
from tests.support import sent
from tests.virtual_sim import in_real_time, on_simulated_time
from tests.ws_api.harness import calls, keys, push, sockets

pytestmark = [pytest.mark.filterwarnings("error::DeprecationWarning"), on_simulated_time]

KINDS = {
    "spot": ("Spot", {}, "BTCUSDT", "0.001"),
    "us": ("Spot", {"env": "us"}, "BTCUSDT", "0.001"),
    "usdm": ("Usdm", {}, "BTCUSDT", "0.01"),
    "coinm": ("Coinm", {}, "BTCUSD_PERP", "1"),
    "margin": ("Margin", {}, "BTCUSDT", "0.001"),
}
every_kind = pytest.mark.parametrize("kind", KINDS)
listen_keys = pytest.mark.parametrize("kind", ["us", "usdm", "coinm", "margin"])


class Account:
    def __init__(self, client, kind, **options):
        name, defaults, self._symbol, self._quantity = KINDS[kind]
        self.client = client(name, **defaults, **options)
        self.events = self.client.user_events

    def place(self):
        terms = {"time_in_force": "GTC", "price": "58000", "quantity": self._quantity}
        return self.client.new_order(self._symbol, "BUY", "LIMIT", **terms).order_id

    def cancel(self, order_id):
        self.client.cancel_order(self._symbol, order_id=order_id)

    def read_on(self, events):
        """Place an order, and return all that comes before its event."""
        order_id, before = self.place(), []
        while order_of(event := events.get(timeout=5)) != order_id:
            before.append(event)
        return before


def order_of(event):
    return getattr(getattr(event, "order", event), "order_id", None)


def gaps(events):
    return [event for event in events if isinstance(event, Gap)]


def next_gap(events):
    while not isinstance(event := events.get(timeout=5), Gap):
        pass
    return event


def renewals(sim):
    return [request.status for request in sent(sim, "PUT")]


@every_kind
def test_orders_arrive_typed_and_the_key_outlives_the_stream(sim, client, kind):
    account = Account(client, kind)
    with account.events() as events:
        assert not gaps(account.read_on(events))
    assert bool(calls(sim, "userDataStream.subscribe.signature")) == (kind == "spot")
    assert not sent(sim, "DELETE")
    with pytest.raises(StreamClosed):
        events.get(timeout=0)


@every_kind
def test_a_drop_gives_one_gap(clock, sim, client, kind):
    account = Account(client, kind)
    with account.events() as events:
        before = clock.time() * 1000
        sim.drop_streams()
        gap = next_gap(events)
        assert (gap.topics, gap.reason, gap.ongoing) == (("user",), "disconnected", False)
        assert gap.start <= before <= gap.end
        assert not gaps(account.read_on(events))


@pytest.mark.parametrize("key", ["RSA", "Ed25519"])
def test_spot_logs_on_and_subscribes_again(sim, client, key):
    account = Account(client, "spot", **keys(sim, key))
    with account.events() as events:
        sim.inject("reset_before", "WS session.logon")
        sim.drop_streams(None)
        assert next_gap(events).reason == "disconnected"
        assert not gaps(account.read_on(events))
    answered = [r.path for r in sim.requests if r.method == "WS" and r.status == 200]
    logon = ["session.logon", "userDataStream.subscribe"]
    assert answered == 2 * (logon if key == "Ed25519" else ["userDataStream.subscribe.signature"])


@pytest.mark.parametrize("kind", ["spot", "usdm"])
def test_a_silent_server_is_found(sim, client, kind):
    account = Account(client, kind)
    with account.events(ping_interval=0.3, ping_timeout=3) as events:
        sim.stall_streams()
        assert "ping" in next_gap(events).detail
        assert not gaps(account.read_on(events))


@listen_keys
def test_renewal_keeps_a_key_alive_past_its_hour(sim, client, clock, kind):
    account = Account(client, kind)
    with account.events() as events:
        clock.sleep(4000)
        assert renewals(sim) == [200] * 13
        assert not gaps(account.read_on(events))


def test_a_failed_renewal_then_1125_then_expiry_give_one_gap(sim, client, clock, caplog):
    caplog.set_level(logging.DEBUG, "binancekit")
    account = Account(client, "usdm", retries=0)
    with account.events() as events:
        key = account.client.new_listen_key().listen_key
        sim.inject("error_before", "PUT /fapi/v1/listenKey")
        clock.sleep(301)
        until(lambda: "Could not renew" in caplog.text)
        assert not gaps(account.read_on(events))

        account.client.close_listen_key()
        (old,) = sockets(sim)
        clock.sleep(31)
        until(lambda: renewals(sim) == [503, 400])
        notice = {"stream": key, "data": {"e": "listenKeyExpired", "E": 1, "listenKey": key}}
        sim._on_server(lambda _: old.send(json.dumps(notice).encode()))
        gap = next_gap(events)
        assert gap.reason == "expired"
        assert not gaps(account.read_on(events))
        assert account.client.new_listen_key().listen_key != key
        clock.sleep(301)
        until(lambda: renewals(sim) == [503, 400, 200])
    assert key not in caplog.text + repr(gap) + repr(events)


@listen_keys
def test_an_expired_key_is_replaced(sim, client, kind):
    account = Account(client, kind)
    with account.events() as events:
        sim.expire_listen_keys()
        assert events.get(timeout=5).reason == "expired"
        assert not gaps(account.read_on(events))


@pytest.mark.parametrize("kind", ["usdm", "coinm"])
@pytest.mark.parametrize("found_by", ["renewal", "reconnect"])
def test_a_key_that_another_program_replaced(sim, client, clock, kind, found_by):
    account = Account(client, kind)
    with account.events(ping_interval=0.2) as events:
        account.client.close_listen_key()
        account.client.new_listen_key()
        missed_at = clock.time() * 1000
        Account(client, kind).place()
        if found_by == "reconnect":
            clock.sleep(0.25)  # a pong, which says nothing about the key
            sim.drop_streams()
        else:
            clock.sleep(301)
        gap = events.get(timeout=5)
        assert gap.reason == "expired"
        assert gap.start <= missed_at
        assert not gaps(account.read_on(events))


def test_a_key_that_expires_as_the_next_socket_opens_is_not_kept(sim, client, monkeypatch):
    account, dial, expired = Account(client, "usdm"), Dialer.open, []

    async def expire_first(dialer, url, socket):
        if not expired:
            expired.append(sim.expire_listen_keys())
            await asyncio.sleep(0.1)
        await dial(dialer, url, socket)

    with account.events(rotate_after=0.2, rotation_overlap=0, reconnect_delay=0.001) as events:
        monkeypatch.setattr(Dialer, "open", expire_first)
        assert next_gap(events).reason == "expired"
        assert not gaps(account.read_on(events))


def test_a_terminated_subscription_is_made_again(sim, client):
    account = Account(client, "spot")
    with account.events() as events:
        push(sim, b'{"subscriptionId":0,"event":{"e":"eventStreamTerminated","E":1}}')
        assert events.get(timeout=5).reason == "expired"
        assert not gaps(account.read_on(events))


def test_a_key_revoked_without_notice_is_found_at_renewal(sim, client, clock):
    account = Account(client, "spot")
    with account.events() as events:
        sim.inject("error_before", "WS session.subscriptions", status=401, code=-2015)
        clock.sleep(301)
        with pytest.raises(ApiError, match="-2015"):
            events.get(timeout=5)


@every_kind
def test_a_revoked_key_raises(sim, client, kind):
    with Account(client, kind).events() as events:
        sim.revoke_key()
        with pytest.raises(ApiError) as refusal:
            next_gap(events)
        assert refusal.value.status == 401
        until(lambda: not sockets(sim))
    assert sim.api_key not in "".join(traceback.format_exception(refusal.value))


@pytest.mark.parametrize("kind", ["spot", "usdm"])
def test_a_bad_key_raises_on_entry(client, kind):
    with pytest.raises(ApiError), Account(client, kind, api_key="no", secret="no").events():
        pass
    with pytest.raises(ValueError, match="user_events needs"):
        Account(client, kind, api_key=None).events()


@pytest.mark.parametrize("kind", ["spot", "usdm", "coinm"])
def test_rotation_loses_and_repeats_nothing(sim, client, kind):
    account = Account(client, kind, max_order_wait=60)
    expected, connections = [], set()
    with account.events(rotate_after=0.05, rotation_overlap=0.05, reconnect_delay=0.001) as events:
        while len(connections) < 5:
            expected += [account.place()] * 2
            account.cancel(expected[-1])
            connections |= sockets(sim)
        seen = account.read_on(events)
    assert not gaps(seen)
    assert [order_of(event) for event in seen if order_of(event)] == expected


def test_a_shutdown_notice_gives_no_gap(sim, client):
    account = Account(client, "spot")
    with account.events(rotation_overlap=0.01) as events:
        (old,) = sockets(sim)
        sim.announce_shutdown()
        until(lambda: old not in sockets(sim))
        assert account.read_on(events) == []


def test_a_full_queue_and_a_broken_frame_are_reported(sim, client):
    account = Account(client, "spot")
    with account.events(queue_size=4) as events:
        for _ in range(6):
            account.place()
        until(lambda: len(events._queue) > 4)
        assert events.get(timeout=5).reason == "overflow"
    with account.events() as events:
        push(sim, b'{"event":{"e":"executionRep')
        assert events.get(timeout=5).reason == "malformed"
        assert account.read_on(events) == []


def test_raw_frames_hold_no_listen_key(client):
    account = Account(client, "usdm")
    with account.events(raw=True) as frames:
        order_id = account.place()
        frame = frames.get(timeout=5)
    assert order_of(decode_event("usdm", frame)) == order_id
    assert account.client.new_listen_key().listen_key.encode() not in frame


def test_a_long_outage_is_reported_while_it_lasts(sim, client):
    with Account(client, "spot").events(outage_notice=0.05, reconnect_delay=0.01) as events:
        sim.inject("error_before", "WS userDataStream.subscribe.signature", times=1000)
        sim.drop_streams()
        ongoing = events.get(timeout=5)
        sim.clear_faults()
        over = events.get(timeout=5)
    assert (ongoing.ongoing, over.ongoing, ongoing.start) == (True, False, over.start)


@in_real_time
def test_closing_interrupts_the_first_connection(sim, client):
    sim.inject("hang_before", "WS userDataStream.subscribe.signature")
    events = Account(client, "spot").events()
    with ThreadPoolExecutor() as pool:
        reader = pool.submit(events.get)
        until(lambda: calls(sim, "userDataStream.subscribe.signature"))
        events.close()
        assert isinstance(reader.exception(5), StreamClosed)


def test_bad_options_are_named(client):
    with pytest.raises(ValueError, match="renew_after"):
        client().user_events(renew_after=3600)
    with pytest.raises(TypeError, match="renew_every"):
        client().user_events(renew_every=1)


def test_closing_just_as_a_timer_fires(sim, clock):
    async def main():
        async with AsyncSpot(sim.api_key, sim.secret, **sim.network.options) as spot:
            for turns in range(6):
                async with asyncio.timeout(60), spot.user_events(renew_after=1):
                    await asyncio.sleep(1)
                    for _ in range(turns):
                        await asyncio.sleep(0)

    clock.run(main())
