import asyncio
import decimal
import pickle
from decimal import Decimal

import pytest

from binancekit import Blocked, Guard, InvalidOrder, RateLimited
from binancekit.client import context_of
from binancekit.guard.gate import add_guard
from tests.guard.helpers import blocked, limit, market
from tests.support import sent

VALUE = {"max_order_value": {"USDT": 1000}}
ORDER = {"symbol": "BTCUSDT", "side": "BUY", "type": "MARKET", "quantity": "0.01"}


@pytest.mark.parametrize("name", ["Spot", "Usdm"])
def test_a_market_order_is_valued_at_a_recent_price(guarded, sim, clock, name):
    client = guarded(name, **VALUE)
    for _ in range(3):
        market(client, "0.01")
    assert len(sent(sim, "GET", "ticker/price")) == 1
    sim.set_price("BTCUSDT", 120_000, name.lower())
    clock.sleep(3)
    with blocked("max_order_value", r"worth 1\d{3}\b.* USDT; the limit is 1000"):
        market(client, "0.01")


def test_tasks_share_one_request_for_the_price(guarded, sim, clock):
    async def main():
        async with guarded("AsyncUsdm", **VALUE) as usdm:
            await asyncio.gather(*(market(usdm, "0.01") for _ in range(10)))

    clock.run(main())
    assert len(sent(sim, "GET", "ticker/price")) == len(sent(sim, "GET", "exchangeInfo")) == 1


def test_a_low_price_does_not_make_an_order_look_small(guarded):
    spot = guarded("Spot", **VALUE)
    with blocked("max_order_value"):
        limit(spot, 1, price=1, side="SELL")
    with blocked("max_order_value"):
        market(spot, 1, price=1)
    with blocked("max_order_value"):
        limit(spot, 1, price=1, peg_price_type="MARKET_PEG")
    with blocked("max_order_value", "worth 1001 "):
        market(spot, None, quote_order_qty=1001)
    with decimal.localcontext(prec=1), blocked("max_order_value", "worth 1003 "):
        limit(spot, "0.017")


def test_contracts_count_at_their_face_value(guarded):
    coinm = guarded("Coinm", max_order_value={"USD": 500})
    coinm.new_order("BTCUSD_PERP", "BUY", "MARKET", quantity=5)
    with blocked("max_order_value", "worth 600 USD"):
        coinm.new_order("BTCUSD_PERP", "BUY", "MARKET", quantity=6)


def test_an_option_counts_at_its_premium(guarded):
    options = guarded("Options", **VALUE)
    symbol = options.exchange_info().symbols[0].symbol
    with blocked("max_order_value", "worth 1500 USDT"):
        options.new_order(symbol, "BUY", "LIMIT", quantity=3, price=500)
    with blocked("max_order_value"):
        options.new_order(symbol, "SELL", "LIMIT", quantity=100_000, price="0.001")


def test_a_conversion_is_valued_by_its_quote(guarded):
    convert = guarded("Convert", **VALUE)
    for assets, size in [(("USDT", "BTC"), "from_amount"), (("BTC", "USDT"), "to_amount")]:
        convert.accept_quote(convert.new_quote(*assets, **{size: 100}).quote_id)
        with blocked("max_order_value", "worth 2000 USDT"):
            convert.accept_quote(convert.new_quote(*assets, **{size: 2000}).quote_id)


def test_it_fails_closed(guarded, sim):
    spot = guarded("Spot", max_order_value={"USDC": 1000})
    with blocked("max_order_value", "USDT, which has no limit"):
        limit(spot, "0.001")
    with blocked("max_order_value", "assets of NOPE"):
        spot.new_order("NOPE", "BUY", "MARKET", quantity=1)
    for path in ("/api/v3/order/", "/api/v4/order", "/sapi/v1/margin/order"):
        with blocked("unknown_endpoint"):
            spot.request("POST", path, ORDER, signed=True)
    sim.inject("error_before", on="GET /fapi/v2/ticker/price", times=None, status=400, code=-1100)
    usdm = guarded(**VALUE)
    for _ in range(5):
        with blocked("max_order_value", "no recent price"):
            market(usdm, "0.01")
    assert len(sent(sim, "GET", "ticker/price")) == 1
    assert not sent(sim, "POST")


@pytest.mark.parametrize(
    "change",
    [
        *({"quantity": each} for each in ("-5", "1_0", " 1", "NaN", "١", ["1", "9"], True)),
        *({"Quantity": 9}, {"quoteOrderQty": 9}, {"SIDE": "SELL"}),
        *({"side": "HOLD"}, {"symbol": "BTCUSDT "}),
    ],
)
def test_what_the_exchange_might_read_differently_is_blocked(guarded, change):
    with blocked("unreadable_order"):
        guarded().request("POST", "/fapi/v1/order", ORDER | change, signed=True)


def test_a_flag_counts_only_where_it_binds(guarded, sim):
    usdm, big = guarded(**VALUE), ORDER | {"quantity": 9}
    with blocked("max_order_value"):
        market(guarded("Spot", **VALUE), 9, extra={"reduceOnly": True, "positionSide": "SHORT"})
    with blocked("max_order_value"):
        market(usdm, 9, close_position=True)
    with blocked("max_order_value"):
        market(usdm, 9, reduce_only=True, position_side="LONG")
    with blocked("max_order_value"):
        usdm.new_batch_orders([ORDER, big], extra={"reduceOnly": True})
    with blocked("unreadable_order", "twice"):
        twice = '[{"symbol": "BTCUSDT", "side": "BUY", "quantity": 9, "quantity": 0.001}]'
        usdm.request("POST", "/fapi/v1/batchOrders", {"batchOrders": twice}, signed=True)
    assert not sent(sim, "POST")


def test_a_price_may_go_only_so_far_through_the_market(guarded):
    usdm = guarded(max_price_deviation="0.01")
    limit(usdm, "0.01", 58_000)
    limit(usdm, "0.01", 62_000, "SELL")
    stop = {"quantity": "0.01", "trigger_price": 62_000}
    usdm.new_algo_order("BTCUSDT", "BUY", "STOP", price=62_100, **stop)
    with blocked("max_price_deviation", "furthest is 62620"):
        usdm.new_algo_order("BTCUSDT", "BUY", "STOP", price=63_000, **stop)
    with blocked("max_price_deviation"):
        limit(usdm, "0.01", 62_000, stop_price=62_000)
    with blocked("max_price_deviation"):
        limit(usdm, "0.01", 58_000, "SELL")
    with blocked("max_price_deviation"):
        usdm.new_algo_order("BTCUSDT", "BUY", "STOP", price=70_000, activate_price=70_000, **stop)


@pytest.mark.parametrize("name", ["max_position", "mdoe"])
def test_only_the_mode_can_be_changed(name):
    with pytest.raises(AttributeError):
        setattr(Guard(), name, {"BTCUSDT": 1})


def test_orders_are_counted_over_a_minute_and_across_clients(guarded, clock):
    options = {"guard": Guard(max_orders_per_minute=3)}
    usdm, spot = guarded(options=options), guarded("Spot", options)
    usdm.new_batch_orders([ORDER, ORDER])
    with blocked("max_orders_per_minute"):
        usdm.new_batch_orders([ORDER, ORDER])
    market(spot, "0.01")
    clock.sleep(59)
    with blocked("max_orders_per_minute"):
        market(usdm, "0.01")
    market(usdm, "0.01", "SELL", reduce_only=True)
    clock.sleep(1)
    market(usdm, "0.01")


def test_a_check_sees_each_order_and_cannot_change_it(guarded):
    seen = []
    limit(guarded(check=seen.append), "0.01")
    [intent] = seen
    assert (intent.symbol, intent.quantity, intent.value) == ("BTCUSDT", Decimal("0.01"), 590)
    with pytest.raises(AttributeError):
        intent.quantity = 5
    with pytest.raises(TypeError):
        intent.params["quantity"] = "5"
    with blocked("check"):
        limit(guarded(check=lambda _: False), "0.01")


def test_a_call_may_carry_a_guard_of_its_own(guarded):
    context = context_of(guarded(options={"guard": None}))
    call = context.engine.prepare(context.engine.operations["new_order"], ORDER)
    add_guard(context.engine, call, Guard(symbols=["ethusdt"]))
    with blocked("symbols", "not among ETHUSDT"):
        context.driver.run(context.engine.flow(call))


def test_a_runaway_loop_leaves_budget_to_close(guarded, sim):
    sim.set_limit("futures-orders-1m", 20)
    usdm = guarded()
    usdm.exchange_info()
    with pytest.raises(RateLimited, match="kept for reducing"):
        for _ in range(20):
            market(usdm, "0.01")
    assert len(sent(sim, "POST", "/order")) == 18
    market(usdm, "0.18", "SELL", reduce_only=True)


def test_a_used_key_is_answered_though_its_order_would_now_be_blocked(guarded, tmp_path):
    options = {"journal": f"file:{tmp_path}/journal.db"}
    first = limit(guarded(options=options), "0.01", idempotency_key="a")
    halted = guarded(options=options, mode="halted")
    assert limit(halted, "0.01", idempotency_key="a").order_id == first.order_id
    with blocked("mode"):
        limit(halted, "0.01", idempotency_key="b")
    assert halted.unsettled() == []


def test_the_error_crosses_processes():
    error = pickle.loads(pickle.dumps(Blocked("no", rule="symbols")))
    assert isinstance(error, InvalidOrder)
    assert (str(error), error.rule) == ("no", "symbols")


def test_a_pending_order_meets_the_market_that_releases_it(guarded):
    def oto(spot, side, price, **pending):
        first = {"working_side": side, "working_price": price, "working_quantity": "0.001"}
        rest = {"working_type": "LIMIT_MAKER", "pending_side": "BUY", "pending_quantity": "0.016"}
        return spot.new_oto(symbol="BTCUSDT", **first, **rest, **pending)

    with blocked("max_order_value", "worth 1440 "):
        oto(guarded("Spot", **VALUE), "SELL", 90_000, pending_type="MARKET")
    spot = guarded("Spot", max_price_deviation="0.05")
    with blocked("max_price_deviation", "through 50000"):
        oto(spot, "BUY", 50_000, pending_type="LIMIT_MAKER", pending_price=62_000)
    oto(spot, "SELL", 90_000, pending_type="LIMIT_MAKER", pending_price=80_000)
