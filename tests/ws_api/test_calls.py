import asyncio
import json
import uuid
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal

import pytest

from binancekit import ApiError, AsyncSpot, RateLimited, Spot, StreamClosed
from binancekit.hooks import RequestRecord
from tests.support import LIMIT_BUY
from tests.virtual_sim import in_real_time, on_simulated_time
from tests.ws_api.harness import calls, keys, sockets

pytestmark = on_simulated_time

ORDER = "BTCUSDT", "BUY", "LIMIT"


def signed(request):
    return "signature" in json.loads(request.body)["params"]


def used(client, bucket):
    return next(usage.used for usage in client.usage() if usage.bucket == bucket)


@pytest.mark.parametrize("product", ["Spot", "Usdm"])
@pytest.mark.parametrize("kind", ["HMAC", "RSA", "Ed25519"])
def test_an_order_with_each_kind_of_key(sim, client, product, kind):
    with client(product, **keys(sim, kind)).ws_api() as ws:
        order = ws.new_order(*ORDER, **LIMIT_BUY)
        assert order.price == Decimal(58000)
        assert ws.cancel_order("BTCUSDT", order_id=order.order_id).status == "CANCELED"
    assert len(calls(sim, "session.logon")) == (kind == "Ed25519")
    assert [signed(r) for r in calls(sim, "order.place")] == [kind != "Ed25519"]


def test_lists_and_flags_are_signed(sim, client):
    with client().ws_api() as ws:
        assert ws.account(omit_zero_balances=True).balances
        assert [t.symbol for t in ws.ticker_price(symbols=["BTCUSDT"])] == ["BTCUSDT"]
    with client("Usdm").ws_api() as ws:
        assert ws.new_order(*ORDER, **LIMIT_BUY, reduce_only=False).reduce_only is False


def test_logout_and_logon_carry_over_to_later_connections(sim, client):
    with client(**keys(sim, "Ed25519")).ws_api() as ws:
        assert ws.logout().api_key is None
        ws.account()
        sim.drop_streams()
        assert ws.session_status().api_key is None
        assert ws.logon().api_key == "Ed25519-key"
        ws.account()
        sim.drop_streams()
        assert ws.session_status().api_key == "Ed25519-key"
        ws.account()
    assert [signed(r) for r in calls(sim, "account.status")] == [True, False, False]


def test_logon_can_be_switched_off(sim, client):
    with client(**keys(sim, "Ed25519")).ws_api(logon=False) as ws:
        ws.account()
    assert not calls(sim, "session.logon")


def test_misuse_is_refused_unsent(sim, client):
    for misuse, cause in [
        (lambda ws: ws.logon(), "Ed25519"),
        (lambda ws: ws.subscribe_user_data(), "user_events"),
        (lambda ws: ws.subscribe_user_data_signed(), "user_events"),
        (lambda ws: ws.request("v3/userDataStream.subscribe.listenToken"), "user_events"),
        (lambda ws: ws.request("session.logout"), r"use logout\(\)"),
        (lambda ws: ws.request("session.logon", {"apiKey": "other"}), r"use logon\(\)"),
        (lambda ws: ws.account(extra={"apiKey": "other"}), "apiKey is set by the client"),
        (lambda ws: ws.request(""), "method must be"),
        (lambda ws: ws.request("ping", weight=-1), "weight must be"),
        (lambda ws: ws.ping(timeout=0), "timeout must be"),
    ]:
        with pytest.raises(ValueError, match=cause):
            misuse(client().ws_api())
    assert not sim.requests


def test_bad_options_are_named(client):
    with pytest.raises(TypeError, match="queue_size"):
        client().ws_api(queue_size=5)
    with pytest.raises(ValueError, match="Ed25519"):
        client().ws_api(logon=True)


def test_request_gives_plain_json(sim, client):
    with client().ws_api() as ws:
        assert ws.request("ticker.price", {"symbol": "BTCUSDT"})["symbol"] == "BTCUSDT"
        assert ws.request("openOrders.status", signed=True) == []
        with pytest.raises(ApiError, match="-1020"):
            ws.request("not.in.spec")


def test_cancelling_one_order_of_a_list_gives_that_order(sim, client):
    sim.set_price("BTCUSDT", 60000)
    legs = {"above_price": "70000", "below_stop_price": "50000"}
    with client().ws_api() as ws:
        oco = ws.new_oco("BTCUSDT", "SELL", "0.01", "LIMIT_MAKER", "STOP_LOSS", **legs)
        order_id = oco.orders[1].order_id
        order = ws.cancel_order("BTCUSDT", order_id=order_id)
    assert (order.order_id, order.status, order.recovered) == (order_id, "CANCELED", False)


def test_connecting_and_calls_draw_on_the_clients_budget(sim, client, clock):
    clock.sleep(61 - clock.time() % 60)
    records = []
    spot = client(hooks=[records.append])
    with spot.ws_api() as ws:
        assert used(spot, "spot-weight") == 2
        client(limits=f"memory:{uuid.uuid4()}").depth("BTCUSDT", limit=1000)
        ws.ping()
        assert used(spot, "spot-weight") == 2 + 50 + 1
        ws.new_order(*ORDER, **LIMIT_BUY)
        assert used(spot, "spot-orders-10s") == 1
    requests = [(r.method, r.path) for r in records if isinstance(r, RequestRecord)]
    assert requests == [("WS", "ping"), ("GET", "/api/v3/time"), ("WS", "order.place")]


def test_a_ban_on_the_socket_holds_rest_back(sim, client):
    spot = client()
    sim.inject("rate_limit", "WS ping", status=418, retry_after=300)
    with spot.ws_api() as ws, pytest.raises(RateLimited) as banned:
        ws.ping()
    assert banned.value.retry_after == pytest.approx(300, abs=1)
    with pytest.raises(RateLimited, match="not sent"):
        spot.ping()


@in_real_time
def test_300_calls_from_threads_with_nobody_reading_events(sim, client):
    sim.set_limit("spot-orders-10s", 1000)
    spot = client()
    spot.exchange_info()
    with spot.user_events(queue_size=10), spot.ws_api() as ws, ThreadPoolExecutor(8) as pool:

        def place(n):
            options = {"quantity": "0.0002", "new_client_order_id": f"n{n}"}
            return ws.new_order("BTCUSDT", "BUY", "MARKET", **options).client_order_id

        assert list(pool.map(place, range(300))) == [f"n{n}" for n in range(300)]


@in_real_time
def test_tasks_share_one_connection_and_get_their_own_replies(sim):
    async def main():
        async with AsyncSpot(base_url=sim.url, limits=f"memory:{uuid.uuid4()}") as spot:
            ws = spot.ws_api()
            books = await asyncio.gather(*(ws.depth("BTCUSDT", limit=n) for n in range(1, 21)))
            assert len(sockets(sim)) == 1
            await ws.close()
        assert asyncio.all_tasks() == {asyncio.current_task()}
        return [len(book.bids) for book in books]

    assert asyncio.run(main()) == list(range(1, 21))


@in_real_time
def test_the_blocking_api_works_inside_a_running_loop_twice(sim):
    async def notebook():
        with Spot(sim.api_key, sim.secret, base_url=sim.url) as spot:
            for _ in range(2):
                with spot.user_events() as events, spot.ws_api() as ws:
                    order = ws.new_order(*ORDER, **LIMIT_BUY)
                    assert events.get(timeout=5).order_id == order.order_id

    asyncio.run(notebook())


def test_a_closed_api_sends_nothing(sim, client):
    with client().ws_api() as ws:
        assert sim.api_key not in repr(ws)
    with pytest.raises(StreamClosed):
        ws.new_order(*ORDER, **LIMIT_BUY)
    assert not sim.orders()
