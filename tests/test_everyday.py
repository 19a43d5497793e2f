"""The small things that a new user meets first."""

import inspect
import json
import pydoc
import re
from datetime import UTC, date, datetime
from decimal import Decimal

import pytest
from typer.testing import CliRunner

import binancekit
from binancekit import ApiError, Spot, decode_response, spot, to_datetime
from binancekit.cli import app
from binancekit.config.options import ClientOptions
from binancekit.products import PRODUCTS, operations_of
from binancekit.wire.encoding import encode_arguments

NEW_YEAR = 1_704_067_200_000
FUTURES = [("Usdm", "BTCUSDT", "0.01"), ("Coinm", "BTCUSD_PERP", "1")]


def sent_as(start_time):
    arguments = {"symbol": "BTCUSDT", "startTime": start_time}
    return encode_arguments(operations_of("spot")["my_trades"], arguments)["startTime"]


@pytest.mark.parametrize("seconds", [1704067200, "1704067200", 1704067200.5, Decimal(1704067200)])
def test_a_time_in_seconds_is_refused(seconds):
    with pytest.raises(ValueError, match=r"start_time is .*looks like seconds"):
        sent_as(seconds)


@pytest.mark.parametrize(
    ("given", "sent"),
    [
        (0, 0),
        ("5", 5),
        (NEW_YEAR, NEW_YEAR),
        (NEW_YEAR * 1000, NEW_YEAR * 1000),
        ("2024-01-01", NEW_YEAR),
        ("20240101", NEW_YEAR),
        ("2024-01-01T02:00:00+02:00", NEW_YEAR),
        (date(2024, 1, 1), NEW_YEAR),
    ],
)
def test_a_call_takes_the_times_that_history_takes(given, sent):
    assert sent_as(given) == sent


def test_symbols_and_assets_may_be_in_lower_case(connect, sim):
    client = connect()
    assert client.ticker_price("btcusdt").symbol == "BTCUSDT"
    assert [each.symbol for each in client.ticker_price(symbols=["btcusdt"])] == ["BTCUSDT"]
    assert client.new_order("BtcUsdt", "BUY", "MARKET", quantity="0.001").symbol == "BTCUSDT"
    item = {"symbol": "btcusdt", "side": "BUY", "type": "MARKET", "quantity": "0.01"}
    assert connect("Usdm").new_batch_orders([item])[0].symbol == "BTCUSDT"
    assert connect("Wallet").transfer("MAIN_UMFUTURE", "usdt", "1").tran_id
    assert "asset=USDT" in sim.requests[-1].query + sim.requests[-1].body.decode()


def test_from_env_declares_every_argument_of_a_client():
    assert set(inspect.signature(Spot).parameters) <= ClientOptions.__optional_keys__


def test_a_model_turns_into_plain_json(connect):
    client = connect()
    order = client.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.001")
    plain = json.loads(json.dumps(order.to_dict()))
    assert plain == json.loads(order.to_json())
    assert (plain["order_id"], plain["status"]) == (order.order_id, "FILLED")
    assert (plain["price"], plain["fills"][0]["qty"]) == ("0.00000000", "0.00100000")
    assert client.rules("BTCUSDT").info.to_dict()["filters"][0]["filter_type"] == "PRICE_FILTER"
    [kline] = decode_response("spot", "klines", '[[1,"1e-8","2","3","4","5",6,"7",8,"9","1","0"]]')
    assert kline.to_dict()["open"] == "0.00000001"


def test_a_time_becomes_a_datetime():
    assert to_datetime(NEW_YEAR + 1) == datetime(2024, 1, 1, 0, 0, 0, 1000, tzinfo=UTC)


@pytest.mark.parametrize(
    ("name", "asset"), [("Spot", "usdt"), ("Margin", "USDT"), ("Usdm", "USDT"), ("Coinm", "BTC")]
)
def test_one_balance_takes_one_call(connect, name, asset):
    account = connect(name).account()
    assert account.balance(asset).asset == asset.upper()
    assert account.balance("NOPE") is None


def test_rules_give_the_least_order(connect):
    for name, filter, field in (
        ("Spot", "NOTIONAL", "min_notional"),
        ("Usdm", "MIN_NOTIONAL", "notional"),
    ):
        rules = connect(name).rules("BTCUSDT")
        assert rules.min_notional == getattr(rules.filters[filter], field) > 0
        assert rules.min_quantity == rules.filters["LOT_SIZE"].min_qty
    assert connect("Coinm").rules("BTCUSD_PERP").min_notional == 0


@pytest.mark.parametrize(("name", "symbol", "quantity"), FUTURES)
def test_configure_is_safe_to_repeat_also_with_a_position_open(connect, name, symbol, quantity):
    client, settings = connect(name), {"leverage": 3, "margin_type": "isolated", "hedge_mode": True}
    client.configure(symbol, **settings)
    client.new_order(symbol, "BUY", "MARKET", quantity=quantity, position_side="LONG")
    client.configure(symbol, **settings)
    assert client.position_mode().dual_side_position
    for change in {"hedge_mode": False}, {"margin_type": "cross"}:
        with pytest.raises(ApiError):
            client.configure(symbol, **change)


@pytest.mark.parametrize(("name", "symbol", "_"), FUTURES)
def test_configure_accepts_a_refusal_of_what_is_set_already(connect, sim, name, symbol, _):
    client = connect(name)
    for operation in ("set_position_mode", "set_margin_type"):
        route = operations_of(name.lower())[operation]
        sim.inject("error_before", f"{route.method} {route.path}", status=400, code=-4067)
    client.configure(symbol, margin_type="CROSSED", hedge_mode=False)
    assert [request.status for request in sim.requests].count(400) == 2


def test_configure_checks_every_argument_before_it_sends(connect, sim):
    client = connect("Usdm")
    for bad in (
        {"leverage": "x", "symbol": "BTCUSDT"},
        {"leverage": 2},
        {"symbol": "X", "margin_type": "both"},
    ):
        with pytest.raises(ValueError, match=r"leverage|margin_type"):
            client.configure(hedge_mode=True, **bad)
    assert not sim.requests


@pytest.mark.parametrize(("name", "symbol", "quantity"), FUTURES)
def test_orders_and_stops_share_their_main_names(connect, name, symbol, quantity):
    client = connect(name)
    low = client.rules(symbol).round_price(client.depth(symbol).bids[0].price * Decimal("0.97"))
    terms = {"quantity": quantity, "price": low, "time_in_force": "GTC"}
    client.new_order(symbol, "BUY", "LIMIT", new_client_order_id="a", **terms)
    stop = {"quantity": quantity, "trigger_price": low, "client_algo_id": "b"}
    client.new_algo_order(symbol=symbol, side="SELL", type="STOP_MARKET", **stop)
    assert [
        (o.status, o.client_order_id, o.orig_qty, o.type) for o in client.all_open_orders()
    ] == [
        ("NEW", "a", Decimal(quantity), "LIMIT"),
        ("NEW", "b", Decimal(quantity), "STOP_MARKET"),
    ]


def test_help_explains_each_field_of_an_event():
    text = pydoc.render_doc(spot.ExecutionReportEvent, renderer=pydoc.plaintext)
    assert "executed_qty: The quantity filled" in text


def test_streams_and_books_say_what_they_are(sim):
    with Spot(sim.api_key, sim.secret, base_url=sim.url) as client:
        events = client.subscribe("btcusdt@trade")
        with events, client.order_book("BTCUSDT") as book, client.user_events() as account:
            assert repr(events) == "<Subscription btcusdt@trade: open, 0 waiting>"
            assert repr(book) == "<LiveBook BTCUSDT: in sync>"
        assert repr(account) == "<EventStream: closed>"
    assert binancekit.AsyncSpot().subscribe("btcusdt@trade").__repr__().startswith("<AsyncSub")


def command_lines():
    yield []
    for name in app.registered_commands:
        yield [name.name or name.callback.__name__]
    for product in list(PRODUCTS)[:5]:
        longest = max(operations_of(product).values(), key=lambda each: len(each.params))
        yield from ([product], [product, longest.name.replace("_", "-")])


@pytest.mark.parametrize("words", list(command_lines()), ids=" ".join)
def test_help_fits_80_columns_with_nothing_cut_off(words):
    result = CliRunner().invoke(app, [*words, "--help"], env={"COLUMNS": "80"})
    assert result.exit_code == 0
    assert not re.findall(r".*(?:…|<bool).*", result.output)
