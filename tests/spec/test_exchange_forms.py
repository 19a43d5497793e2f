"""Forms that the exchange sends or takes, by its change logs and by other people's recordings."""

import json

import httpx
import pytest

from binancekit import (
    DecodeError,
    InvalidOrder,
    OutcomeUnknown,
    Rules,
    decode_event,
    decode_response,
)
from binancekit.streams import unchecked
from binancekit.streams.routing import resolve
from binancekit_api.coinm.streams import Topics
from tests.support import SHARED, Scripted, needs_shared
from tests.ws_api.harness import client  # noqa: F401

KEYS = {"api_key": "key", "secret": "secret", "base_url": "http://127.0.0.1:9"}


@pytest.mark.parametrize("key", ["s", "i"])
def test_the_index_price_names_its_pair_under_either_key(key):
    frame = json.dumps({"e": "indexPriceUpdate", "E": 1, key: "BTCUSD", "p": "9600.5"})
    assert decode_event("coinm", frame, strict=True).pair == "BTCUSD"


@pytest.mark.parametrize(
    "topic", [Topics.index_price("BTCUSD", "1s"), "BTCUSD@indexPrice@1s", "btcusd@indexPrice"]
)
def test_the_index_price_comes_under_its_retired_name_too(client, topic):  # noqa: F811
    with client("Coinm").subscribe(topic) as events:
        assert events.topics == ("btcusd@indexPrice",)
        assert events.get(timeout=10).pair == "BTCUSD"
        events.remove(topic)
        assert events.topics == ()


def test_an_unchecked_name_keeps_a_retired_part():
    [channel] = resolve("coinm", [unchecked("btcusd@indexPrice@1s")])
    assert channel.name == "btcusd@indexPrice@1s"


@pytest.mark.parametrize("params", [{}, {"symbol": "BTCUSDT"}])
@pytest.mark.parametrize(
    ("name", "method"),
    [
        ("Usdm", "adl_quantiles"),
        ("Usdm", "leverage_brackets"),
        ("Usdm", "composite_index"),
        ("Coinm", "adl_quantiles"),
        ("Coinm", "leverage_brackets"),
    ],
)
def test_an_empty_object_stands_for_an_empty_list(build, name, method, params):
    futures = build(name, **KEYS, transport=Scripted(httpx.Response(200, text="{}")))
    assert getattr(futures, method)(**params) == []
    assert decode_response(name.lower(), method, "{ }\n") == []


@pytest.mark.parametrize(
    ("method", "body"), [("open_orders", "{}"), ("position_risk", "{}"), ("adl_quantiles", "")]
)
def test_emptiness_is_never_guessed(build, method, body):
    usdm = build("Usdm", **KEYS, retries=0, transport=Scripted(httpx.Response(200, text=body)))
    with pytest.raises(DecodeError):
        getattr(usdm, method)()


@pytest.mark.parametrize(
    "event",
    [
        {"e": "outboundAccountPosition", "E": 1, "u": 1, "B": []},
        {"e": "balanceUpdate", "E": 1, "a": "USDT", "d": "5", "T": 1},
        {"e": "liabilityChange", "E": 1, "t": "BORROW", "L": []},
    ],
)
def test_a_margin_event_names_its_isolated_account(event):
    isolated = decode_event("margin", json.dumps(event | {"is": True, "s": "BTCUSDT"}))
    cross = decode_event("margin", json.dumps(event))
    assert (isolated.is_isolated, isolated.symbol) == (True, "BTCUSDT")
    assert (cross.is_isolated, cross.symbol) == (None, None)


def test_a_margin_level_keeps_its_status_beside_the_isolated_mark():
    frame = '{"e": "marginLevelChange", "E": 1, "l": "1.2", "s": "MARGIN_CALL", "is": false}'
    event = decode_event("margin", frame)
    assert (event.is_isolated, event.margin_level_status) == (False, "MARGIN_CALL")


@pytest.mark.parametrize("product", ["usdm", "coinm"])
def test_a_position_update_may_name_its_margin_asset(product):
    row = {"s": "X", "pa": "1", "ep": "2", "cr": "0", "up": "0", "mt": "cross", "ps": "BOTH"}
    account = {"m": "ORDER", "B": [], "P": [row | {"ma": "USDC"}, row]}
    event = decode_event(product, json.dumps({"e": "ACCOUNT_UPDATE", "E": 1, "T": 1, "a": account}))
    assert [position.margin_asset for position in event.account.positions] == ["USDC", None]


@needs_shared
@pytest.mark.parametrize("product", ["usdm", "coinm"])
def test_a_symbol_takes_times_in_force_that_it_does_not_list(product):
    body = (SHARED / "recent" / f"{product}_exchange_info.json").read_bytes()
    rules = Rules(decode_response(product, "exchange_info", body).symbols[0])
    order = {"side": "BUY", "type": "LIMIT", "price": 60000, "quantity": 1}
    for unlisted in ("RPI", "GTE_GTC"):
        rules.check(**order, time_in_force=unlisted)
    with pytest.raises(InvalidOrder, match="takes no time_in_force GTZ"):
        rules.check(**order, time_in_force="GTZ")


@pytest.mark.parametrize(("name", "symbol"), [("Usdm", "BTCUSDT"), ("Coinm", "BTCUSD_PERP")])
def test_a_stop_may_last_as_long_as_its_position(connect, name, symbol):
    futures = connect(name)
    stop = {"trigger_price": 50000, "time_in_force": "GTE_GTC"}
    futures.rules(symbol).check(side="SELL", type="STOP_MARKET", **stop)
    futures.new_order(symbol, "BUY", "MARKET", quantity=1)
    order = futures.new_algo_order(symbol, "SELL", "STOP_MARKET", close_position=True, **stop)
    assert order.time_in_force == "GTE_GTC"


def test_spot_sends_a_quote_notional_limit(build):
    transport = Scripted(httpx.Response(200, text="{}"))
    spot = build(**KEYS, transport=transport)
    spot.test_order("BTCUSDT", "BUY", "MARKET", quantity=1, quote_notional_limit="90.5")
    assert "quoteNotionalLimit=90.5" in str(transport.requests[-1].url)


def test_the_simulator_does_not_ignore_a_quote_notional_limit(connect):
    spot = connect("Spot")
    old = spot.new_order("BTCUSDT", "BUY", "LIMIT", time_in_force="GTC", quantity=1, price=50000)
    new = {"quantity": 1, "quote_notional_limit": 90, "cancel_order_id": old.order_id}
    with pytest.raises(OutcomeUnknown, match="quote notional limit is not simulated"):
        spot.cancel_replace("BTCUSDT", "BUY", "MARKET", "STOP_ON_FAILURE", **new)
    assert spot.get_order("BTCUSDT", order_id=old.order_id).status == "NEW"
