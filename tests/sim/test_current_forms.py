"""Where the exchange changed a form, the simulator sends the new one alone."""

import json

import pytest

from binancekit import ApiError
from tests.sim.wire import receive
from tests.support import SHARED, needs_shared

FUTURES = pytest.mark.parametrize(
    ("name", "symbol"), [("Usdm", "BTCUSDT"), ("Coinm", "BTCUSD_PERP")]
)


def test_the_index_price_has_one_key_and_retired_streams_are_silent(sim, wire):
    names = "btcusd@indexPrice@1s/btcusd@indexPrice"
    with wire.socket(f"/stream?streams={names}") as socket:
        for _ in range(3):
            sim.step_market()
            frame = receive(socket)
            assert (frame["stream"], sorted(frame["data"])) == ("btcusd@indexPrice", list("Eeps"))


@pytest.mark.parametrize(
    ("symbol", "served", "listed"),
    [
        ("btcusdt", {"!miniTicker@arr"}, "BTCUSDT"),
        ("btcusd_perp", {"!miniTicker@arr", "!ticker@arr"}, "BTCUSD_PERP"),
    ],
)
def test_all_market_tickers_are_those_of_the_sockets_product(sim, wire, symbol, served, listed):
    heard = {}
    with wire.socket(f"/stream?streams=!ticker@arr/!miniTicker@arr/{symbol}@miniTicker") as socket:
        for _ in range(12):
            sim.step_market()
            frame = receive(socket)
            if frame["stream"].startswith("!"):
                heard.setdefault(frame["stream"], set()).update(row["s"] for row in frame["data"])
    assert heard.keys() == served
    assert all(listed in symbols for symbols in heard.values())


@pytest.mark.parametrize(
    ("path", "marks"),
    [
        ("/public/ws/btcusdt@depth", {"ps": "BTCUSDT", "st": 1}),
        ("/market/ws/btcusdt@miniTicker", {"ps": "BTCUSDT", "st": 1}),
        ("/market/ws/btcusdt@aggTrade", {"st": 1}),
        ("/ws/btcusd_perp@bookTicker", {"ps": "BTCUSD", "st": 2}),
        ("/ws/btcusd_perp@markPrice", {"st": 2}),
    ],
)
def test_futures_events_say_which_product_they_are_of(sim, wire, path, marks):
    with wire.socket(path) as socket:
        sim.step_market()
        assert marks.items() <= receive(socket).items()


@needs_shared
@pytest.mark.parametrize(("product", "prefix"), [("usdm", "fapi"), ("coinm", "dapi")])
def test_a_contract_has_the_recorded_fields_and_filters(wire, product, prefix):
    def shape(info):
        symbol = info["symbols"][0]
        return set(symbol), {rule["filterType"]: set(rule) for rule in symbol["filters"]}

    recorded = json.loads((SHARED / "recent" / f"{product}_exchange_info.json").read_bytes())
    served = wire.get(f"/{prefix}/v1/exchangeInfo")
    assert shape(served) == shape(recorded)
    assert len(served["rateLimits"]) == len(recorded["rateLimits"])


@FUTURES
def test_a_symbol_without_a_position_has_no_adl_rank(connect, name, symbol):
    reply = connect(name).raw.adl_quantiles(symbol=symbol)
    assert (reply.body, reply.data) == (b"{}", [])


@FUTURES
def test_histories_have_the_fields_of_both_products(connect, name, symbol):
    futures = connect(name)
    futures.new_order(symbol, "BUY", "MARKET", quantity=1)
    [order], [trade] = futures.all_orders(symbol=symbol), futures.my_trades(symbol=symbol)
    assert None not in (order.pair, order.cum_base, order.cum_quote, order.good_till_date)
    assert None not in (trade.pair, trade.base_qty, trade.quote_qty, trade.margin_asset)


@FUTURES
def test_closing_a_position_expires_its_gte_orders(connect, name, symbol):
    futures = connect(name)
    futures.new_order(symbol, "BUY", "MARKET", quantity=1)
    for lifetime in ("GTE_GTC", "GTC"):
        stop = {"trigger_price": 50000, "quantity": 1, "time_in_force": lifetime}
        futures.new_algo_order(symbol, "SELL", "STOP_MARKET", **stop)
    futures.new_order(symbol, "SELL", "MARKET", quantity=1)
    assert [order.time_in_force for order in futures.open_algo_orders()] == ["GTC"]


def test_only_usdm_trails_by_twenty_percent(connect):
    trailing = {"side": "SELL", "type": "TRAILING_STOP_MARKET", "quantity": 1, "callback_rate": 20}
    assert connect("Usdm").new_algo_order("BTCUSDT", **trailing).callback_rate == 20
    with pytest.raises(ApiError, match="callbackRate"):
        connect("Coinm").new_algo_order("BTCUSD_PERP", **trailing)


def test_a_margin_fill_has_its_commission_only_among_the_trades(connect):
    margin = connect("Margin")
    [fill] = margin.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.001").fills
    assert (fill.commission, fill.commission_asset) == (None, None)
    assert margin.my_trades("BTCUSDT")[0].commission > 0


def test_margin_takes_no_stop_without_a_limit(connect):
    margin = connect("Margin")
    for place in (
        lambda: margin.new_order("BTCUSDT", "SELL", "STOP_LOSS", quantity=1, stop_price=59000),
        lambda: margin.new_oco("BTCUSDT", "SELL", quantity=1, price=61000, stop_price=59000),
    ):
        with pytest.raises(ApiError) as refusal:
            place()
        assert refusal.value.code == -3116


def test_an_order_amended_down_to_its_fills_is_exhausted(alice, bob):
    order = alice.limit("BUY", "0.2", 60000)
    bob.limit("SELL", "0.1", 60000)
    alice.call("amendOrder", orderId=order["orderId"], newQty="0.1")
    assert alice.query(order)["expiryReason"] == "EXHAUSTED"
