from urllib.parse import parse_qs

import httpx
import pytest
from attrs.exceptions import FrozenInstanceError

from binancekit import ApiError, RateLimited
from binancekit.hooks import RequestRecord, WaitRecord
from tests.support import LIMIT_BUY, FakeClock, Scripted, sent


def buy(client):
    return client.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY)


def used(client, bucket):
    return next(entry.used for entry in client.usage() if entry.bucket == bucket)


def refusals(sim):
    return [request for request in sim.requests if request.status in (418, 429)]


@pytest.fixture(autouse=True)
def _early_in_a_minute(clock):
    clock.align(60, 1)


def test_the_third_heavy_call_waits_and_is_stamped_afterwards(sim, connect, clock):
    sim.set_limit("futures-weight", 100)
    records = []
    usdm = connect("Usdm", hooks=[records.append])
    usdm.exchange_info()
    for _ in range(3):
        usdm.open_orders()
    stamps = [int(parse_qs(r.query)["timestamp"][0]) for r in sent(sim, "GET", "openOrders")]
    assert [stamp // 60_000 - stamps[0] // 60_000 for stamp in stamps] == [0, 0, 1]
    [wait] = [record for record in records if isinstance(record, WaitRecord)]
    assert (wait.seconds, wait.reason) == (clock.slept[0], "futures-weight is at 82 of 100")
    assert not refusals(sim)


def test_our_count_is_the_exchanges(sim, connect):
    spot = connect()
    spot.depth("BTCUSDT", limit=500)
    spot.ticker_24hr(symbols=["BTCUSDT", "ETHUSDT"])
    spot.cancel_order("BTCUSDT", order_id=buy(spot).order_id)
    header = spot.raw.ping().headers["X-MBX-USED-WEIGHT-1M"]
    assert used(spot, "spot-weight") == int(header) == 25 + 2 + 1 + 1
    assert (used(spot, "spot-orders-10s"), used(spot, "spot-requests")) == (1, 6)


def test_other_programs_on_the_address_are_counted(sim, connect):
    stranger, spot = connect(limits="memory:stranger"), connect()
    for _ in range(4):
        stranger.depth("BTCUSDT", limit=5000)
    spot.ping()
    assert used(spot, "spot-weight") == 1001


def test_bulk_reads_leave_room_for_orders_and_cancels(sim, connect, clock):
    sim.set_limit("spot-weight", 100)
    spot = connect()
    spot.exchange_info()
    while used(spot, "spot-weight") < 90:
        spot.ping()
    spot.cancel_order("BTCUSDT", order_id=buy(spot).order_id)
    assert clock.slept == []
    spot.ping()
    assert len(clock.slept) == 1
    assert not refusals(sim)


def test_an_order_that_would_wait_is_refused_unsent_and_cancels_go_on(sim, connect, clock):
    sim.set_limit("spot-orders-10s", 2)
    spot = connect()
    spot.exchange_info()
    orders = [buy(spot), buy(spot)]
    with pytest.raises(RateLimited, match="not sent") as caught:
        buy(spot)
    assert 5 < caught.value.retry_after < 10
    assert caught.value.status is None
    assert spot.cancel_order("BTCUSDT", order_id=orders[0].order_id).status == "CANCELED"
    assert (len(sent(sim, "POST")), clock.slept) == (2, [])
    assert buy(connect(max_order_wait=10)).status == "NEW"


def test_fills_give_order_budget_back(build, clock):
    ack = {"symbol": "X", "orderId": 1, "orderListId": -1, "clientOrderId": "c", "transactTime": 1}
    reply = httpx.Response(200, json=ack, headers={"X-MBX-ORDER-COUNT-10S": "0"})
    spot = build(api_key="k", secret="s", clock=clock, transport=Scripted(reply, clock=clock))
    for _ in range(60):
        spot.new_order("X", "BUY", "MARKET", quantity=1, new_order_resp_type="ACK")
    assert used(spot, "spot-orders-10s") == 0


def test_a_429_holds_everyone_who_shares_the_budget(sim, connect, clock):
    first, second, elsewhere = connect(retries=0), connect(api_key=None), connect("Usdm")
    first.account()
    sim.inject("rate_limit", retry_after=7)
    with pytest.raises(RateLimited) as caught:
        first.ping()
    assert (caught.value.status, caught.value.retry_after) == (429, 7)
    with pytest.raises(RateLimited, match="not sent"):
        buy(first)
    elsewhere.ping()
    assert clock.slept == []
    second.ping()
    assert sum(clock.slept) == pytest.approx(7, abs=1)


def test_a_read_outlasts_a_short_429(sim, connect, clock):
    sim.inject("rate_limit", retry_after=7)
    assert connect().avg_price("BTCUSDT").price
    assert sum(clock.slept) == pytest.approx(7, abs=1)


def test_a_long_ban_raises_at_once(sim, connect, clock):
    sim.inject("rate_limit", status=418, retry_after=3600)
    for _ in range(2):
        with pytest.raises(RateLimited) as caught:
            connect().ping()
        assert caught.value.retry_after > 3500
    assert (len(sim.requests), clock.slept) == (1, [])


def test_too_many_orders_stops_orders_alone(sim, connect, clock):
    spot = connect()
    order = buy(spot)
    sim.inject("rate_limit", code=-1015, retry_after=None)
    for _ in range(2):
        with pytest.raises(RateLimited):
            buy(spot)
    spot.cancel_order("BTCUSDT", order_id=order.order_id)
    assert (len(sent(sim, "POST")), clock.slept) == (2, [])


def test_windows_follow_the_exchanges_clock_without_any_signed_call(sim, connect):
    sim.step_clock(-20)
    sim.set_limit("spot-weight", 200)
    spot = connect(api_key=None)
    spot.exchange_info()
    for _ in range(40):
        spot.trades("BTCUSDT", limit=1)
    assert not refusals(sim)


def test_order_counts_are_per_account_and_weight_per_address(sim, connect):
    sim.add_account("other-key", "other-secret")
    mine, other = connect(), connect(api_key="other-key", secret="other-secret")
    buy(mine)
    assert (used(mine, "spot-orders-10s"), used(other, "spot-orders-10s")) == (1, 0)
    assert used(other, "spot-weight") == used(mine, "spot-weight") == 1
    assert used(connect(ip_name="second-address"), "spot-weight") == 0


def test_hooks_get_frozen_records_and_cannot_break_a_call(build, caplog):
    records = []
    client = build(
        transport=Scripted({}), hooks=[lambda _: 1 / 0, records.append], clock=FakeClock()
    )
    client.ping()
    [record] = records
    assert record == RequestRecord("spot", "ping", "GET", "/api/v3/ping", 200, record.seconds)
    assert "ZeroDivisionError" in caplog.text
    with pytest.raises(FrozenInstanceError):
        record.status = 0


def test_binance_us_starts_from_a_cautious_weight_limit(sim, connect):
    spot = connect(env="us")
    limits = [next(u.limit for u in spot.usage() if u.bucket == "spot-weight")]
    spot.exchange_info()
    limits.append(next(u.limit for u in spot.usage() if u.bucket == "spot-weight"))
    assert limits == [1200, 6000]


def test_the_order_limit_met_by_a_replace_does_not_hold_other_calls(build, clock):
    data = {"cancelResult": "FAILURE", "cancelResponse": {"code": -2011, "msg": "Unknown order."}}
    data |= {"newOrderResult": "FAILURE", "newOrderResponse": {"code": -1015, "msg": "Too many."}}
    reply = httpx.Response(429, json={"code": -2022, "msg": "Failed.", "data": data})
    spot = build(api_key="k", secret="s", clock=clock, transport=Scripted(reply, {}, clock=clock))
    with pytest.raises(RateLimited) as caught:
        spot.cancel_replace("X", "BUY", "MARKET", "ALLOW_FAILURE", cancel_order_id=1, quantity=1)
    spot.ping()
    assert (clock.slept, caught.value.retry_after <= 10) == ([], True)


@pytest.mark.parametrize(("code", "holds_reads"), [(-1015, False), (-1003, True)])
def test_a_limit_met_by_a_batch_item_is_heeded(build, clock, code, holds_reads):
    items = [{"code": -2019, "msg": "Margin is insufficient."}, {"code": code, "msg": "Too many."}]
    reply = httpx.Response(200, json=items, headers={"Retry-After": "7"})
    transport = Scripted(reply, {}, clock=clock)
    usdm = build("Usdm", api_key="k", secret="s", clock=clock, transport=transport)
    order = {"symbol": "X", "side": "BUY", "type": "MARKET", "quantity": 1}
    poor, limited = usdm.new_batch_orders([order, order])
    assert (type(poor), type(limited), limited.retry_after) == (ApiError, RateLimited, 7)
    with pytest.raises(RateLimited, match="not sent"):
        usdm.new_order(**order)
    usdm.ping()
    assert sum(clock.slept) == pytest.approx(7 * holds_reads, abs=0.1)


def test_retry_after_zero_is_a_short_wait(build, clock):
    reply = httpx.Response(429, headers={"Retry-After": "0"})
    build(clock=clock, transport=Scripted(reply, {}, clock=clock)).ping()
    assert sum(clock.slept) < 2
