import asyncio
import socket
from concurrent.futures import ThreadPoolExecutor

import pytest

from binancekit import ApiError, AsyncSpot, ConnectionFailed, OutcomeUnknown
from binancekit.ws_api.session import Session
from tests.streams.scripted import until
from tests.support import LIMIT_BUY, LOST_REPLIES, sent
from tests.trading.test_compound_calls import replace, sell_oco
from tests.virtual_sim import in_real_time, on_simulated_time
from tests.ws_api.harness import calls, keys, push, sockets

pytestmark = on_simulated_time

ORDER = "BTCUSDT", "BUY", "LIMIT"
REVOKED = b'{"id":null,"status":401,"error":{"code":-2015,"msg":"Invalid API-key."}}'


def answer_last(sim, method):
    """Answer a call that an injected fault left hanging."""
    (request,) = calls(sim, method)
    return request.body.partition(b",")[0] + b',"status":200,"result":{"serverTime":1}}'


@pytest.mark.parametrize("product", ["Spot", "Usdm"])
@pytest.mark.parametrize(("fault", "options"), LOST_REPLIES)
def test_an_order_whose_reply_is_lost_is_found_and_not_resent(sim, client, product, fault, options):
    sim.inject(fault, "WS order.place", **options)
    with client(product).ws_api() as ws:
        order = ws.new_order(*ORDER, **LIMIT_BUY, timeout=0.15)
        assert order.recovered
        assert ws.get_order("BTCUSDT", order_id=order.order_id).status == "NEW"
    assert len(calls(sim, "order.place")) == len(sim.orders(product.lower())) == 1


def test_an_unknown_outcome_can_be_settled_by_the_client(sim, client):
    spot = client(reconcile_timeout=1)
    sim.inject("reset_after", "WS order.place")
    sim.inject("lag", times=1000)
    with spot.ws_api() as ws, pytest.raises(OutcomeUnknown) as unknown:
        ws.new_order(*ORDER, **LIMIT_BUY)
    sim.clear_faults()
    assert spot.settle(unknown.value).client_order_id == unknown.value.client_order_id


@pytest.mark.parametrize("product", ["Spot", "Usdm"])
def test_a_cancel_that_never_arrives_is_sent_again_over_rest(sim, client, product):
    with client(product).ws_api() as ws:
        order = ws.new_order(*ORDER, **LIMIT_BUY)
        sim.inject("reset_before", "WS order.cancel")
        result = ws.cancel_order("BTCUSDT", orig_client_order_id=order.client_order_id)
    assert (result.status, result.recovered) == ("CANCELED", True)
    [repeat] = sent(sim, "DELETE")
    assert f"orderId={order.order_id}&" in repeat.query


def test_an_order_that_met_a_closing_connection_is_not_found(sim, client, clock):
    sim.inject("reset_before", "WS order.place")
    with client().ws_api() as ws, pytest.raises(OutcomeUnknown) as unknown:
        ws.new_order(*ORDER, **LIMIT_BUY)
    assert unknown.value.not_found
    assert clock.elapsed < 11
    assert (len(calls(sim, "order.place")), sim.orders()) == (1, [])


@pytest.mark.parametrize("by", ["order_id", "orig_client_order_id"])
def test_cancelling_one_leg_gives_that_leg(sim, client, by):
    with client().ws_api() as ws:
        leg = sell_oco(ws).orders[1]
        key = leg.order_id if by == "order_id" else leg.client_order_id
        result = ws.cancel_order("BTCUSDT", **{by: key})
    assert (result.order_id, result.status, result.recovered) == (leg.order_id, "CANCELED", False)


def test_a_replacement_that_reuses_the_id_and_fills(sim, client):
    with client().ws_api() as ws:
        old = ws.new_order(*ORDER, **LIMIT_BUY)
        sim.inject("reset_after", "WS order.cancelReplace")
        sim.inject("lag")
        result = replace(ws, old, price="61000", new_client_order_id=old.client_order_id)
    legs = result.cancel_response.status, result.new_order_response.status
    assert (legs, result.recovered) == (("CANCELED", "FILLED"), True)


def test_a_read_is_sent_again_on_a_new_connection_after_logon(sim, client):
    sim.inject("reset_before", "WS account.status")
    with client(**keys(sim, "Ed25519")).ws_api() as ws:
        assert ws.account().balances
    assert len(calls(sim, "session.logon")) == len(calls(sim, "account.status")) == 2


def test_a_silent_connection_is_given_up_at_the_first_timeout(sim, client):
    with client(retries=10).ws_api() as ws:
        sim.stall_streams()
        assert ws.server_time(timeout=0.2).server_time > 0


@in_real_time
def test_no_connection_means_that_the_order_was_not_sent(client):
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        ws = client(base_url=f"http://127.0.0.1:{unused.getsockname()[1]}").ws_api()
        with pytest.raises(ConnectionFailed, match="could not open"):
            ws.new_order(*ORDER, **LIMIT_BUY)
        with pytest.raises(ConnectionFailed), ws:
            pass


@pytest.mark.parametrize("fault", ["error_after", "reset_after", "hang_after"])
def test_a_failed_logon_is_not_taken_for_the_orders_lost_reply(sim, client, fault):
    sim.inject(fault, "WS session.logon")
    ws = client(**keys(sim, "Ed25519")).ws_api()
    with pytest.raises(ConnectionFailed):
        ws.new_order(*ORDER, **LIMIT_BUY, timeout=0.2)
    ws.close()
    assert not calls(sim, "order.place")


def test_a_revoked_key_raises(sim, client):
    with client(**keys(sim, "Ed25519")).ws_api() as ws:
        sim.revoke_key("Ed25519-key")
        until(lambda: not sockets(sim))
        with pytest.raises(ApiError) as refusal:
            ws.new_order(*ORDER, **LIMIT_BUY)
    assert refusal.value.status == 401


@in_real_time
def test_an_error_without_an_id_answers_the_only_call(sim, client):
    sim.inject("hang_before", "WS order.place")
    with client().ws_api() as ws, ThreadPoolExecutor() as pool:
        order = pool.submit(ws.new_order, *ORDER, **LIMIT_BUY)
        until(lambda: calls(sim, "order.place"))
        push(sim, REVOKED)
        assert order.exception(5).code == -2015


@pytest.mark.parametrize("cause", ["age", "shutdown"])
@in_real_time
def test_a_replaced_connection_finishes_its_calls(sim, client, monkeypatch, cause):
    open_next = Session._open

    async def open_once_a_call_waits(session):
        while session.current and not calls(sim, "time"):
            await asyncio.sleep(0.005)
        await open_next(session)

    monkeypatch.setattr(Session, "_open", open_once_a_call_waits)
    sim.inject("hang_before", "WS time")
    options = {"rotate_after": 0.05} if cause == "age" else {}
    spot = client(**keys(sim, "Ed25519"), retries=0)
    with spot.ws_api(**options) as ws, ThreadPoolExecutor() as pool:
        (old,) = sockets(sim)
        slow = pool.submit(ws.server_time)
        until(lambda: calls(sim, "time"))
        if cause == "shutdown":
            sim.announce_shutdown()
        until(lambda: len(calls(sim, "session.logon")) >= 2)
        assert ws.account().balances
        frame = answer_last(sim, "time")
        sim._on_server(lambda _: old.send(frame))
        assert slow.result(5).server_time == 1
        until(lambda: old not in sockets(sim))


def test_no_order_fails_across_many_rotations(sim, client):
    spot = client(**keys(sim, "Ed25519"), retries=0, max_order_wait=60)
    with spot.ws_api(rotate_after=0.02) as ws:
        while len(calls(sim, "session.logon")) < 4:
            order = ws.new_order(*ORDER, **LIMIT_BUY)
            assert not order.recovered
            assert not ws.cancel_order("BTCUSDT", order_id=order.order_id).recovered


@in_real_time
def test_closing_with_an_order_in_flight_still_finds_it(sim, client):
    sim.inject("hang_after", "WS order.place")
    with client().ws_api() as ws, ThreadPoolExecutor() as pool:
        order = pool.submit(ws.new_order, *ORDER, **LIMIT_BUY)
        until(sim.orders)
        ws.close()
        assert order.result(5).recovered


def test_a_cancelled_task_says_which_order_is_in_doubt(sim, clock):
    async def main():
        options = sim.network.options
        async with AsyncSpot(sim.api_key, sim.secret, **options) as spot, spot.ws_api() as ws:
            await ws.account()
            with pytest.raises(TimeoutError) as caught:
                async with asyncio.timeout(0.1):
                    await ws.new_order(*ORDER, **LIMIT_BUY)
            await ws.ping()
            return await spot.settle(*caught.value.__cause__.unknown_outcomes)

    sim.inject("hang_after", "WS order.place")
    assert clock.run(main()).order_id == sim.orders()[0]["orderId"]
