"""What a user sees when the exchange differs from the spec."""

import json
import pickle
import warnings
from decimal import Decimal
from typing import ClassVar

import msgspec
import pytest

from binancekit import DecodeError, Gap, SchemaWarning, Spot, decode_event, decode_response
from binancekit.hooks import SchemaRecord
from binancekit.wire import decoding as decoding_module
from binancekit_api.base import Model
from tests.drift.mutations import DROPPED, changed, event, example, schema_warnings
from tests.support import CAPTURES, LIMIT_BUY, SHARED, Scripted, needs_shared, sent

LOOPBACK = "http://127.0.0.1"


def without(message, *path):
    return json.dumps(changed(message, path, DROPPED))


@pytest.mark.parametrize(
    ("product", "tag", "path", "field"),
    [
        ("spot", "executionReport", ["I"], "execution_id"),
        ("spot", "executionReport", ["F"], "iceberg_qty"),
        ("margin", "executionReport", ["I"], "execution_id"),
        ("usdm", "ORDER_TRADE_UPDATE", ["o", "sp"], "stop_price"),
        ("coinm", "ORDER_TRADE_UPDATE", ["o", "sp"], "stop_price"),
    ],
)
def test_a_fill_survives_a_missing_field_with_one_warning(product, tag, path, field):
    frame = without(event(product, tag), *path)
    with schema_warnings() as caught:
        first, second = decode_event(product, frame), decode_event(product, frame)
    assert getattr(getattr(first, "order", first), field) is None
    assert first == second == pickle.loads(pickle.dumps(second))
    [warning] = caught
    assert field in str(warning.message)
    assert warning.filename == __file__
    with pytest.raises(DecodeError, match=rf"missing at \$.{'.'.join(path)}"):
        decode_event(product, frame, strict=True)


@pytest.mark.parametrize("key", ["i", "X"])
def test_a_fill_means_nothing_without_its_id_and_status(key):
    with pytest.raises(DecodeError, match=rf"\$.{key}"):
        decode_event("spot", without(event("spot", "executionReport"), key))


def test_exchange_info_needs_no_permissions():
    body = without(example("spot", "exchange_info"), "symbols", 0, "permissions")
    assert (
        decode_response("spot", "exchange_info", body, strict=True).symbols[0].permissions is None
    )


@pytest.mark.parametrize("name", ["Spot", "Usdm", "Coinm"])
def test_one_unreadable_symbol_leaves_the_others(build, name):
    info = example(name.lower(), "exchange_info")
    good = info["symbols"][0]
    nameless = changed(good, ["symbol"], DROPPED)
    tickless = changed(good, ["filters"], 5) | {"symbol": "ODD"}
    info["symbols"] = [nameless, None, tickless, good]
    client = build(name, base_url=LOOPBACK, transport=Scripted(info), strict=False)
    with schema_warnings() as caught:
        assert [each.symbol for each in client.exchange_info().symbols] == ["ODD", good["symbol"]]
        assert client.rules(good["symbol"]).tick_size > 0
        with pytest.raises(DecodeError, match="ODD"):
            client.rules("ODD").round_price(1)
    assert any("left out" in str(each.message) for each in caught)


def test_one_unreadable_ticker_leaves_the_others():
    ticker = event("spot", "24hrMiniTicker")
    tickers = [changed(ticker, ["c"], {}), ticker]
    prices = json.dumps([{"symbol": "A"}, {"symbol": "B", "price": "2"}])
    with schema_warnings() as caught:
        for frame in (tickers, {"stream": "!miniTicker@arr", "data": tickers}):
            assert len(decode_event("spot", json.dumps(frame))) == 1
        assert [each.symbol for each in decode_response("spot", "ticker_price", prices)] == ["B"]
    assert len(caught) == 2
    with pytest.raises(DecodeError):  # an empty list would be a false answer
        decode_response("spot", "ticker_price", '[{"symbol": "A"}]')


@pytest.mark.parametrize("unreadable", [None, "text", {}])
@pytest.mark.parametrize(
    ("product", "operation", "key"),
    [
        ("spot", "open_orders", None),
        ("spot", "account", "balances"),
        ("usdm", "account", "positions"),
        ("coinm", "account", "assets"),
        ("margin", "account", "userAssets"),
    ],
)
def test_an_unreadable_order_balance_or_position_is_never_dropped(
    product, operation, key, unreadable
):
    reply = example(product, operation)
    (reply[key] if key else reply).append(unreadable)
    with pytest.raises(DecodeError):
        decode_response(product, operation, json.dumps(reply))


@pytest.mark.parametrize("body", ["{}", '{"code": -1, "msg": "no"}', "[]"])
def test_another_message_does_not_pass_for_a_model_full_of_none(body):
    with pytest.raises(DecodeError):
        decode_response("spot", "account", body)


@pytest.mark.parametrize("key", ["s", "i"])
def test_a_renamed_field_is_read_under_either_name(key):
    data = {"e": "indexPriceUpdate", "E": 1, key: "BTCUSD", "p": "9600.5"}
    for frame in (data, data, {"stream": "btcusd@indexPrice", "data": data}):
        assert decode_event("coinm", json.dumps(frame), strict=True).pair == "BTCUSD"


class Renamed(Model, frozen=True):
    former_names: ClassVar = {"rate": ("oldRate",)}
    has_renamed_optional: ClassVar = True
    rate: Decimal | None = None


def test_an_optional_field_is_read_under_its_former_name_too():
    decode = decoding_module.decoder_for(list[Renamed])
    body = b'[{"oldRate": "1"}, {"rate": "2", "oldRate": "3"}, {}]'
    for _ in range(2):
        assert [each.rate for each in decode(body)] == [1, 2, None]


def test_a_known_oddity_no_longer_takes_the_slow_path(monkeypatch):
    info = changed(example("usdm", "exchange_info"), ["symbols", 0, "marginAsset"], DROPPED)
    info["symbols"][0]["filters"].append({"filterType": "NOVEL"})
    klines = [example("spot", "klines")[0][:11]]
    cases = [("usdm", "exchange_info", json.dumps(info)), ("spot", "klines", json.dumps(klines))]
    with schema_warnings():
        slow = [decode_response(*case) for case in cases]
        monkeypatch.setattr(decoding_module, "parse_json", None)
        assert [decode_response(*case) for case in cases] == slow
    assert msgspec.json.encode(slow[0])


def test_each_client_records_a_drifted_field_once(sim, connect):
    sim.inject("omit_field", on="GET /api/v3/account", field="canTrade", times=None)
    with schema_warnings() as caught:
        for _ in range(2):
            records = []
            spot = connect(strict=False, hooks=[records.append])
            assert spot.account().can_trade is spot.account().can_trade is None
            drifts = [record for record in records if isinstance(record, SchemaRecord)]
            assert drifts == [SchemaRecord("spot", "Account", "can_trade", "canTrade", "missing")]
    assert len(caught) == 1
    with pytest.raises(DecodeError, match="canTrade"):
        connect(strict=True).account()


@pytest.mark.parametrize("strict", [False, True])
def test_sockets_follow_their_clients_choice(sim, strict):
    sim.inject("omit_field", on="STREAM user", field="I", times=None)
    sim.inject("retype_field", on="STREAM btcusdt@trade", field="M", times=None)
    sim.inject("omit_field", on="WS account.status", field="canTrade", times=None)
    records = []
    options = {"base_url": sim.url, "limits": f"memory:{sim.url}", "hooks": [records.append]}
    with schema_warnings(), Spot(sim.api_key, sim.secret, strict=strict, **options) as spot:
        with spot.user_events() as events, spot.subscribe("btcusdt@trade") as trades:
            spot.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.01")
            report, trade = events.get(timeout=30), trades.get(timeout=30)
        with spot.ws_api() as api:
            if strict:
                assert (type(report), type(trade)) == (Gap, Gap)
                with pytest.raises(DecodeError):
                    api.account()
            else:
                assert report.execution_id is trade.is_best_match is api.account().can_trade is None
    fields = {record.field for record in records if isinstance(record, SchemaRecord)}
    assert fields == (set() if strict else {"execution_id", "is_best_match", "can_trade"})


def test_a_warning_that_is_made_an_error_does_not_lose_an_order(sim, connect):
    sim.inject("omit_field", on="POST /api/v3/order", field="timeInForce")
    with schema_warnings():
        warnings.simplefilter("error", SchemaWarning)
        order = connect(strict=False).new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY)
    assert order.recovered
    assert len(sent(sim, "POST")) == 1


def test_strict_is_true_or_false():
    with pytest.raises(TypeError, match="strict"):
        Spot(base_url=LOOPBACK, strict="no")
    with pytest.raises(TypeError, match="strict"):
        decode_event("spot", "{}", strict=None)


@needs_shared
@pytest.mark.parametrize("strict", [False, True])
@pytest.mark.parametrize("product", ["spot", "usdm", "coinm"])
def test_recordings_decode_with_no_warning(product, strict):
    folder = CAPTURES / product
    replies = dict.fromkeys((folder / "depth").iterdir(), "depth")
    infos = [folder / "exchange_info.json", *SHARED.glob(f"recent/{product}_exchange_info.json")]
    with schema_warnings() as caught:
        for file, operation in (replies | dict.fromkeys(infos, "exchange_info")).items():
            decode_response(product, operation, file.read_bytes(), strict=strict)
        for frame in (folder / "stream.jsonl").read_bytes().splitlines():
            decode_event(product, frame, strict=strict)
    assert not caught


def test_unknown_filters_are_learnt_and_lose_nothing(sim, monkeypatch):
    info = Spot(base_url=sim.url).request("GET", "/api/v3/exchangeInfo")
    plain = decode_response("spot", "exchange_info", json.dumps(info))

    def check(new):
        symbols = [s | {"filters": [new, *s["filters"]]} for s in info["symbols"]]
        got = decode_response("spot", "exchange_info", json.dumps(info | {"symbols": symbols}))
        for symbol, expected in zip(got.symbols, plain.symbols, strict=True):
            assert symbol.filters[0].raw == json.loads(json.dumps(new), parse_float=Decimal)
            assert msgspec.structs.replace(symbol, filters=symbol.filters[1:]) == expected
        assert pickle.loads(pickle.dumps(got)) == got

    first = {"filterType": "NEW", "limit": 3, "steps": [{"ratio": 0.1}], "none": None}
    shapes = [first, first | {"more": "1.50"}, {"filterType": "NEW"}, {"filterType": "NEWER"}]
    for new in shapes:
        check(new)
    with monkeypatch.context() as patch:
        patch.setattr(decoding_module, "parse_json", None)  # the slow path
        for new in shapes:
            check(new)
    for _ in range(2):
        check({"filterType": 'O"DD', 'k"ey': 1})


@pytest.mark.parametrize(("key", "value"), [("l", DROPPED), ("l", "77"), ("l", "x"), ("m", "true")])
def test_frames_decode_alike_once_their_oddity_is_known(key, value):
    usual = event("spot", "aggTrade")
    messages = [changed(usual, [key], value)] * 3 + [usual] * 2
    frames = [f'{{"stream":"a@aggTrade","data":{json.dumps(data)}}}' for data in messages]
    with schema_warnings():
        got = [decode_event("spot", frame) for frame in frames]
        assert got == [decode_event("spot", json.dumps(data)) for data in messages]
        assert got[0] == got[2] == decode_event("spot", frames[0])
    assert len(set(map(type, got))) == 1
