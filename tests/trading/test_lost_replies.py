import asyncio
import pickle
from decimal import Decimal

import httpx
import pytest

from binancekit import ApiError, AsyncSpot, ConnectionFailed, OutcomeUnknown, RateLimited, Spot
from binancekit.core.effects import NoReply, NotSent
from binancekit.core.failures import may_have_executed
from binancekit.errors import DecodeError
from binancekit.hooks import ReconcileRecord, RequestRecord
from tests.support import LIMIT_BUY, LOST_REPLIES, FakeClock, Scripted, sent, timeout_for

PATHS = {"Spot": "/api/v3/order", "Usdm": "/fapi/v1/order"}
each_product = pytest.mark.parametrize("product", PATHS)


def buy(client, **options):
    return client.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY | options)


@each_product
@pytest.mark.parametrize(("fault", "options"), LOST_REPLIES)
def test_a_booked_order_is_found_and_not_resent(sim, connect, product, fault, options):
    records = []
    client = connect(product, hooks=[records.append])
    client.open_orders("BTCUSDT")  # so that the time-out need not cover connecting
    sim.inject(fault, on=f"POST {PATHS[product]}", **options)
    records.clear()
    order = buy(client, timeout=timeout_for(fault))
    [booked] = sim.orders(product.lower())
    assert (order.order_id, order.client_order_id) == (booked["orderId"], booked["clientOrderId"])
    assert (order.recovered, order.status, order.price) == (True, "NEW", Decimal(58000))
    assert len(sent(sim, "POST")) == 1
    # Look-ups have the order's time-out, so on a busy machine some may go unanswered.
    _, *lookups = (record.status for record in records if isinstance(record, RequestRecord))
    assert lookups.count(200) == 1
    found = product.lower(), "new_order", order.client_order_id, "recovered", len(lookups)
    assert records[-2] == ReconcileRecord(*found)
    assert (records[-1].outcome, records[-1].order_id) == ("accepted", order.order_id)


@each_product
def test_a_lagging_lookup_proves_nothing(sim, connect, product):
    sim.inject("error_after", on=f"POST {PATHS[product]}")
    sim.inject("lag", times=3)
    order = connect(product).new_order("BTCUSDT", "BUY", "MARKET", quantity="0.01")
    assert (order.status, order.executed_qty) == ("FILLED", Decimal("0.01"))
    assert (len(sent(sim, "POST")), len(sent(sim, "GET", "/order"))) == (1, 4)


@each_product
@pytest.mark.parametrize("age", [86_400, 0])
def test_an_earlier_order_with_the_same_id_is_not_this_one(sim, connect, clock, product, age):
    def market_buy(client):
        return client.new_order(
            "BTCUSDT", "BUY", "MARKET", quantity="0.01", new_client_order_id="mine"
        )

    client = connect(product)
    earlier = market_buy(client)
    if age:
        clock.sleep(age)
        client = connect(product)
    sim.inject("error_before", on=f"POST {PATHS[product]}")
    with pytest.raises(OutcomeUnknown) as caught:
        market_buy(client)
    assert caught.value.client_order_id == "mine"
    sim.inject("error_after", on=f"POST {PATHS[product]}")
    assert market_buy(client).order_id > earlier.order_id


@each_product
def test_when_every_lookup_fails_the_caller_can_settle_later(sim, connect, clock, product):
    sim.inject("reset_after", on=f"POST {PATHS[product]}")
    sim.inject("error_before", on=f"GET {PATHS[product]}", times=999)
    began = clock.monotonic()
    with pytest.raises(OutcomeUnknown) as caught:
        buy(connect(product, reconcile_timeout=5))
    [booked] = sim.orders(product.lower())
    assert caught.value.client_order_id == booked["clientOrderId"]
    assert booked["clientOrderId"] in str(caught.value)
    assert clock.monotonic() - began > 3
    assert sum(clock.slept) <= 5
    sim.clear_faults()
    assert connect(product).settle(caught.value).order_id == booked["orderId"]
    assert len(sent(sim, "POST")) == 1


@each_product
def test_a_refused_order_is_neither_looked_up_nor_resent(sim, connect, product):
    with pytest.raises(ApiError):
        buy(connect(product), price="58000.0001")
    assert [request.method for request in sim.requests] == ["GET", "POST"]


def test_an_order_that_never_left_is_not_retried(build):
    transport = Scripted(httpx.ConnectError("refused"))
    with pytest.raises(ConnectionFailed):
        buy(build(api_key="k", secret="s", transport=transport))
    assert len(transport.requests) == 1


def test_client_ids_are_random_and_carry_no_prefix(connect):
    client = connect()
    ids = [buy(client).client_order_id for _ in range(20)]
    assert len(set(ids)) == 20
    assert len({client_id[0] for client_id in ids}) > 1


@each_product
@pytest.mark.parametrize("by", ["order_id", "orig_client_order_id"])
def test_a_lost_cancel_is_confirmed(sim, connect, product, by):
    client = connect(product)
    order = buy(client)
    sim.inject("reset_after", on=f"DELETE {PATHS[product]}")
    key = order.order_id if by == "order_id" else order.client_order_id
    result = client.cancel_order("BTCUSDT", **{by: key})
    assert (result.order_id, result.status, result.recovered) == (order.order_id, "CANCELED", True)
    assert len(sent(sim, "DELETE")) == 1


@each_product
def test_a_lost_cancel_that_did_nothing_is_not_called_done(sim, connect, product):
    client = connect(product)
    order = buy(client)
    sim.inject("reset_before", on=f"DELETE {PATHS[product]}", times=None)
    with pytest.raises(OutcomeUnknown) as unknown:
        client.cancel_order("BTCUSDT", orig_client_order_id=order.client_order_id)
    assert unknown.value.client_order_id == order.client_order_id
    sim.set_price("BTCUSDT", 57_000, product.lower())
    with pytest.raises(ApiError, match="the order is FILLED"):
        client.settle(unknown.value)


def test_a_lost_cancel_is_not_judged_by_an_earlier_order_with_that_id(sim, connect):
    connect().new_order("BTCUSDT", "BUY", "MARKET", quantity="0.01", new_client_order_id="mine")
    order = buy(connect(), new_client_order_id="mine")
    sim.inject("reset_after", on="DELETE /api/v3/order")
    result = connect().cancel_order("BTCUSDT", orig_client_order_id="mine")
    assert (result.order_id, result.orig_client_order_id) == (order.order_id, "mine")


def test_a_call_that_cannot_be_looked_up_is_never_repeated(build):
    transport = Scripted(httpx.Response(502))
    client = build(api_key="k", secret="s", transport=transport)
    with pytest.raises(OutcomeUnknown) as caught:
        client.request("POST", "/sapi/v1/new/transfer", {"amount": 1}, signed=True)
    assert (caught.value.params, len(transport.requests)) == ({"amount": 1}, 1)


def test_a_cancelled_task_still_reports_its_client_id(sim, caplog):
    async def main():
        async with AsyncSpot(sim.api_key, sim.secret, base_url=sim.url) as spot:
            task = asyncio.create_task(buy(spot))
            while not sim.orders():
                await asyncio.sleep(0.005)
            task.cancel()
            with pytest.raises(asyncio.CancelledError) as caught:
                await task
            return caught.value, await spot.settle(caught.value.unknown_outcomes[0])

    sim.inject("hang_after", on="POST /api/v3/order")
    error, order = asyncio.run(main())
    assert error.client_order_id == order.client_order_id == sim.orders()[0]["clientOrderId"]
    assert error.client_order_id in caplog.text


@pytest.mark.parametrize("script", [[], [httpx.Response(503)]], ids=["sending", "looking up"])
def test_ctrl_c_still_reports_the_client_id(script):
    transport = Scripted(*script, KeyboardInterrupt())
    with pytest.raises(KeyboardInterrupt) as caught:
        buy(Spot("k", "s", transport=transport, limits="memory:interrupt"))
    assert transport.requests[0].url.params["newClientOrderId"] in caught.value.__notes__[0]


def refusal(status, code=None, message="x"):
    return ApiError(message, code=code, status=status)


@pytest.mark.parametrize(
    ("failure", "on_spot", "on_futures"),
    [
        (NotSent(), False, False),
        (NoReply(), True, True),
        (DecodeError("x"), True, True),
        (refusal(400, -1006), True, True),
        (refusal(400, -1007), True, True),
        (refusal(400, -1000), True, True),
        (refusal(408), True, True),
        (refusal(500), True, True),
        (refusal(503, None, "Unknown error, please check your request"), True, True),
        (refusal(503, None, "<html>Service Unavailable</html>"), True, True),
        (refusal(503, None, "empty reply: Service Unavailable"), True, True),
        (refusal(503, None, "Service Unavailable."), True, False),
        (refusal(503, -1001, "Internal error; unable to process your request."), True, False),
        (refusal(503, -1008), True, False),
        (refusal(400, -1013), False, False),
        (refusal(400, -2010), False, False),
        (refusal(403), False, False),
        (refusal(429, -1015), False, False),
        (refusal(None, -2019), False, False),
        (refusal(None, -1007), True, True),
        (RateLimited("held back", retry_after=1), False, False),
    ],
)
def test_which_failures_may_have_executed(failure, on_spot, on_futures):
    assert may_have_executed(failure, overload_means_refused=False) is on_spot
    assert may_have_executed(failure, overload_means_refused=True) is on_futures


LOST = httpx.Response(503)
NO_SUCH_ORDER = {"code": -2013, "msg": "Order does not exist."}
BARE = {"symbol": "BTCUSDT", "orderId": 7, "clientOrderId": "c", "status": "NEW"}


@pytest.fixture
def scripted(build):
    def scripted(*replies, product="Spot", **options):
        clock = FakeClock()
        transport = Scripted(*replies, clock=clock)
        client = build(
            product, api_key="k", secret="s", transport=transport, clock=clock, **options
        )
        return client, transport.requests

    return scripted


@each_product
def test_a_bare_lookup_is_proof_and_an_empty_one_is_not(scripted, product):
    client, _ = scripted(LOST, {}, {"orderId": 7}, BARE, product=product)
    order = buy(client)
    assert (order.order_id, order.status, order.price, order.recovered) == (7, "NEW", None, True)


def test_lookups_keep_the_clients_recv_window(scripted):
    client, requests = scripted(LOST, BARE, recv_window=20_000)
    buy(client)
    assert requests[1].url.params["recvWindow"] == "20000"


def test_settling_later_still_trusts_an_id_that_we_made(scripted):
    client, _ = scripted(LOST, LOST, BARE | {"time": 1}, reconcile_timeout=0)
    with pytest.raises(OutcomeUnknown) as caught:
        buy(client)
    assert client.settle(pickle.loads(pickle.dumps(caught.value))).order_id == 7
    with pytest.raises(TypeError, match="OutcomeUnknown"):
        client.settle(caught.value.client_order_id)


@pytest.mark.parametrize("product", ["Spot", "Margin"])
def test_a_recovered_order_has_its_fills(scripted, product):
    trade = {"id": 3, "price": "5.1", "qty": "0.01", "commission": "0.2", "commissionAsset": "BNB"}
    filled = BARE | {"status": "FILLED", "executedQty": "0.02"}
    client, requests = scripted(LOST, filled, [trade, trade | {"id": 4}], product=product)
    assert [fill.commission for fill in buy(client).fills] == [Decimal("0.2")] * 2
    assert requests[2].url.params["orderId"] == "7"
    for trades in ([trade], LOST, {}, [None]):
        assert buy(scripted(LOST, filled, trades, product=product)[0]).fills == []


def test_recovered_fills_are_the_exchanges(sim, connect):
    spot = connect()
    sim.inject("reset_after", on="POST /api/v3/order")
    order = spot.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.01")
    assert [fill.trade_id for fill in order.fills] == [t.id for t in spot.my_trades("BTCUSDT")]


def test_a_lagging_cancel_is_not_failed_by_yesterdays_order(scripted):
    yesterdays = BARE | {"orderId": 2, "status": "FILLED", "updateTime": 1}
    client, _ = scripted(LOST, NO_SUCH_ORDER, yesterdays, BARE | {"status": "CANCELED"})
    assert client.cancel_order("BTCUSDT", orig_client_order_id="c").order_id == 7


def test_a_reused_cancel_id_does_not_confirm_a_lost_cancel(sim, connect, clock):
    spot = connect()
    first, second = buy(spot).client_order_id, buy(spot).client_order_id
    spot.cancel_order("BTCUSDT", orig_client_order_id=first, new_client_order_id="bye")
    clock.sleep(1)
    sim.inject("reset_before", on="DELETE /api/v3/order", times=None)
    with pytest.raises(OutcomeUnknown):
        spot.cancel_order("BTCUSDT", orig_client_order_id=second, new_client_order_id="bye")


def test_an_earlier_order_is_known_by_an_id_sent_as_text(scripted):
    ack = BARE | {"orderListId": -1, "transactTime": 1}
    earlier = BARE | {"orderId": "7", "side": "BUY", "type": "LIMIT", "time": 2**50}
    client, _ = scripted(ack, lambda request: earlier if request.method == "GET" else LOST)
    options = {"new_client_order_id": "c", "new_order_resp_type": "ACK"}
    buy(client, **options)
    with pytest.raises(OutcomeUnknown):
        buy(client, **options)
    with pytest.raises(OutcomeUnknown):
        client.cancel_order("BTCUSDT", orig_client_order_id="c")


@pytest.mark.parametrize("body", [{"code": -2011, "msg": "No."}, {"msg": "No.", "code": "-2011"}])
def test_a_refusal_under_status_200_is_not_a_success(scripted, body):
    with pytest.raises(ApiError, match="-2011"):
        scripted(body, product="Usdm")[0].cancel_open_orders("BTCUSDT")


def test_a_silent_clock_holds_an_order_up_only_briefly(build):
    timeouts = {}

    def answer(request):
        timeouts[request.url.path] = request.extensions["timeout"]["read"]
        raise httpx.ConnectError("refused")

    with pytest.raises(ConnectionFailed):
        buy(build(api_key="k", secret="s", transport=httpx.MockTransport(answer)))
    assert timeouts["/api/v3/time"] < 1  # max_order_wait
    assert timeouts["/api/v3/order"] == 15


@each_product
@pytest.mark.parametrize("change", [{"price": "57000"}, {"quantity": "0.02"}])
def test_an_order_with_other_numbers_is_not_this_one(sim, connect, product, change):
    client = connect(product, reconcile_timeout=0)
    sim.inject("reset_before", on=f"POST {PATHS[product]}")
    with pytest.raises(OutcomeUnknown) as caught:
        buy(client, new_client_order_id="mine")
    buy(connect(product), new_client_order_id="mine", **change)
    with pytest.raises(OutcomeUnknown):
        client.settle(caught.value)
