"""The Python that the sample spec generates."""

import asyncio
import inspect
import os
import pickle
import shutil
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import msgspec
import pytest
from rich.pretty import pretty_repr

from binancekit_api.base import RawReply, Unknown
from binancekit_api.descriptors import Condition, CostRule, Moved, Paging, StreamLimits
from generator.__main__ import main

PROJECT = Path(__file__).parents[2]


def tree(root):
    files = (path for path in root.rglob("*") if path.is_file() and path.suffix != ".pyc")
    return {path.relative_to(root).as_posix(): path.read_bytes() for path in files}


def costs(operation):
    return {cost.bucket.name: cost.rules[0].amount for cost in operation.costs}


def test_output_is_the_same_in_another_process_and_place(demo_package, sample_spec, tmp_path):
    stale = tmp_path / "out/binancekit_api/gone/models.py"
    stale.parent.mkdir(parents=True)
    stale.touch()
    command = ["-m", "generator", "generate", "--spec", sample_spec, "--out", tmp_path / "out"]
    environment = os.environ | {"PYTHONHASHSEED": "7"}
    subprocess.run([sys.executable, *command], cwd=PROJECT, env=environment, check=True)
    assert tree(tmp_path / "out") == tree(demo_package.parent)


def test_one_product_leaves_the_others_alone(demo_package, sample_spec, tmp_path):
    package = Path(shutil.copytree(demo_package, tmp_path / "out/binancekit_api"))
    for name in ("other/models.py", "specs/other/openapi.json", "demo/stale.py"):
        (package / name).parent.mkdir(exist_ok=True)
        (package / name).touch()
    assert main(["generate", "demo", "--spec", str(sample_spec), "--out", str(package.parent)]) == 0
    others = {"other/models.py": b"", "specs/other/openapi.json": b""}
    assert tree(package) == tree(demo_package) | others


def test_fields_have_python_names_and_exact_numbers(demo):
    body = b'{"p": 0.10, "n": null, "on": true, "list": ["a"], "rates": {"BTC": "2.0"}, "new": 1}'
    price = msgspec.json.decode(body, type=demo.models.Price)
    assert (str(price.price), price.trade_count, price.on) == ("0.10", None, True)
    assert (price.list, price.rates, price.filters) == (["a"], {"BTC": Decimal("2.0")}, None)
    with pytest.raises(AttributeError):
        price.price = Decimal(1)


def test_rows_have_named_positions(demo):
    kline = msgspec.json.decode(b'[5, "2.50", "added later"]', type=demo.models.Kline)
    assert (kline.open_time, str(kline.close)) == (5, "2.50")


def test_enums_are_open(demo):
    side = demo.models.Side
    assert msgspec.json.decode(b'"BUY"', type=side) is side.BUY
    newer = msgspec.json.decode(b'"HOLD"', type=side)
    assert isinstance(newer, side)
    assert newer == newer.value == pickle.loads(pickle.dumps(newer)) == "HOLD"
    assert msgspec.json.encode(newer) == b'"HOLD"'
    assert list(side) == ["BUY", "SELL"]
    assert (demo.models.Interval.MINUTE_1, demo.models.Interval.MONTH_1) == ("1m", "1M")


def test_tagged_union_decodes_and_shows_its_tag(demo):
    rule = msgspec.json.decode(b'{"filterType": "TICK", "size": "0.1"}', type=demo.models.Filter)
    assert rule == demo.models.TickFilter(size=Decimal("0.1"))
    assert rule.filter_type == "TICK"
    newer = Unknown({"filterType": "NEWER"})
    assert (newer.filter_type, newer.event_type) == ("NEWER", None)


def test_extension_inherits_and_may_require_more(demo):
    assert issubclass(demo.models.Full, demo.models.Ack)
    body = {"orderId": 1, "transactTime": 5, "fills": []}
    assert msgspec.convert(body, demo.models.Ack).side is None
    with pytest.raises(msgspec.ValidationError, match="missing required field `side`"):
        msgspec.convert(body, demo.models.Full)


def test_recovered_is_declared_once_per_chain(demo):
    classes = (each for each in vars(demo.models).values() if isinstance(each, type))
    declaring = {c.__name__ for c in classes if "recovered" in vars(c).get("__annotations__", ())}
    assert declaring == {"Ack", "Order", "Replacement"}


def test_secrets_stay_out_of_reprs(demo):
    session = demo.models.Session(since=4, api_key="hush")
    assert repr(session) == pretty_repr(session) == "Session(since=4, api_key='***')"
    assert session.api_key == "hush"
    assert "hush" not in repr(RawReply(200, {}, b"hush", {"key": "hush"}))


def test_signature_order_and_defaults(demo):
    parameters = list(inspect.signature(demo.rest.Methods.klines_v1).parameters.values())[1:]
    assert [p.name for p in parameters if p.kind is p.POSITIONAL_OR_KEYWORD] == ["symbol"]
    assert {p.name: p.default for p in parameters[1:3]} == {"interval": "1m", "from_": None}
    assert [p.name for p in parameters[-2:]] == ["timeout", "extra"]


def test_websocket_method_follows_its_rest_twin(demo):
    class Client(demo.ws_api.AsyncMethods):
        async def _call(self, *call):
            return call

    call = Client().new_order("A", "BUY", timeout=2, idempotency_key="entry")
    operation, arguments, *per_call = asyncio.run(call)
    assert (operation.method, operation.path, per_call) == ("WS", "order.place", [2, None, "entry"])
    assert list(arguments) == ["symbol", "side", "newId", "respType", "recvWindow"]
    assert operation.reconcile == demo.operations.NEW_ORDER.reconcile
    assert costs(operation) == {"demo-weight": 7}


def test_docstring_states_the_facts(demo):
    text = demo.rest.Methods.new_order.__doc__
    for fact in ("Place an order.", "POST /order", "weight 1 (0 on", "TRADE", "Never resent"):
        assert fact in text
    assert "side: Side. One of BUY, SELL." in text
    assert demo.models.Price.__doc__.partition("\n")[0] == 'A price, or "quote"'


def test_costs(demo):
    order, ticker = demo.operations.NEW_ORDER, demo.operations.TICKER_24HR
    expected = {"demo-weight": 1, "demo-requests": 1, "demo-orders-10s": 1, "demo-orders-1d": 3}
    assert costs(order) == expected
    assert [cost.bucket.name for cost in order.costs if cost.free_on_success] == ["demo-weight"]
    assert [cost.ignore_header for cost in ticker.costs] == [True, False]
    per_symbol = CostRule(4, (Condition("symbols", at_most=20),), each="symbols", cap=50)
    assert ticker.costs[0].rules[1] == per_symbol
    [small] = demo.operations.KLINES_V1.costs[0].rules[0].when
    assert small.holds({})
    assert not small.holds({"limit": 1000})


def test_extensions_become_descriptors(demo):
    batch, klines = demo.operations.NEW_BATCH_ORDERS, demo.operations.KLINES_V1
    assert batch.urgent
    assert batch.moved == Moved((Condition("reduceOnly", values=("TRUE",)),), "new_order")
    assert (batch.reconcile.lookup, batch.reconcile.items) == ("get_order", ("batchOrders",))
    assert batch.replies[0].type == list[demo.models.Full | demo.models.Error]
    kinds = [field.kind for field in batch.params[0].item.fields]
    assert kinds == ["string", "enum", "decimal", "boolean", "string"]
    replace = demo.operations.REPLACE_ORDER.reconcile
    assert (replace.cancel_query["origId"], replace.done) == ("oldId", {"status": ("CANCELED",)})
    assert klines.paging == Paging("open_time", ("open_time",), 1000, "from", keeps="newest")
    assert klines.deprecated == "klines_v1() is deprecated. Use ticker_24hr()."
    kinds = [param.kind for param in klines.params]
    assert kinds == ["string", "enum", "integer", "time", "time", "integer", "boolean", "list"]
    assert [param.encoding for param in klines.params[-2:]] == ["upper", "comma"]
    assert klines.params[1].default == "1m"


def test_product_and_error_codes(demo):
    product = demo.operations.PRODUCT
    assert product.rest_urls == {"live": "https://rest.demo.test"}
    assert product.stream_urls == {"live": "wss://streams.demo.test:9443"}
    assert product.ws_api_urls == {"live": "wss://ws.demo.test/ws-api/v3"}
    assert product.stream_limits == StreamLimits(8, 5, 30, 60)
    assert [cost.rules for cost in product.ws_api_connect_costs] == [(CostRule(2),)]
    assert demo.errors.ErrorCode(-1121).name == "BAD_SYMBOL"


def test_event_tables(demo):
    streams, models = demo.streams, demo.models
    assert set(streams.EVENTS) == {"1hTicker", "4hTicker", "balance", "shutdown"}
    assert list(streams.USER_EVENTS.items()) == [("balance", models.BalanceEvent)]
    assert list(streams.UNTAGGED_EVENTS) == [models.TopEvent]
    assert streams.MarketEvent == models.TopEvent | models.TickerEvent
    depth = streams.STREAMS["partial_depth"]
    assert (depth.route, depth.sequence) == ("public", "update_id")
    assert streams.STREAMS["all_tickers"].event == list[models.TickerEvent]
    assert models.TopEvent(update_id=1).symbol is None


def test_topics(demo):
    depth = demo.streams.Topics.partial_depth
    assert depth("BTCUSD_PERP", 5) == "btcusd_perp@depth5"
    assert depth("币安USDT", "10", "100ms") == "币安usdt@depth10@100ms"
    with pytest.raises(ValueError, match="levels must be one of 5, 10, not 7"):
        depth("BTCUSDT", 7)
    with pytest.raises(TypeError, match="symbol"):
        depth(None, 5)


@pytest.mark.parametrize("symbol", ["", "a/b", "a@b", "a b", "a\n", "a?b", "a#", "{levels}"])
def test_topic_refuses_what_would_change_the_name(demo, symbol):
    with pytest.raises(ValueError, match="symbol must be"):
        demo.streams.Topics.partial_depth(symbol, 5)


USAGE = """
from typing import assert_type
from binancekit_api.base import ItemError, RawReply, Unknown
from binancekit_api.demo import models as m, raw, rest, streams
from binancekit_api.topics import Topic

def use(api: rest.Methods, wire: raw.Methods, text: str, maybe: str | None) -> None:
    assert_type(api.ticker_24hr("A"), m.Price)
    assert_type(api.ticker_24hr(symbols=["A"]), list[m.Price])
    assert_type(api.ticker_24hr(maybe), m.Price | list[m.Price])
    assert_type(wire.ticker_24hr(), RawReply[list[m.Price]])
    assert_type(api.new_order("A", "BUY", price=1.5), m.Full)
    assert_type(api.new_order("A", m.Side.BUY, resp_type=m.RespType.ACK), m.Ack)
    assert_type(api.new_order("A", text, resp_type="FULL"), m.Full)
    assert_type(api.new_order("A", text, resp_type=text), m.Ack | m.Full)
    item = m.BatchOrder(symbol="A", side="BUY", quantity=1)
    assert_type(api.new_batch_orders([item, {"symbol": "A"}]), list[m.Full | ItemError])
    assert_type(streams.Topics.all_tickers(), Topic[list[m.TickerEvent]])
    for rule in api.ticker_24hr("A").filters or ():
        assert_type(rule, m.TickFilter | m.CountFilter | Unknown)
"""


@pytest.mark.slow
def test_output_passes_mypy_and_ruff_with_precise_types(demo_package, tmp_path):
    shutil.copytree(demo_package, tmp_path / "generated/binancekit_api")
    shutil.copy(PROJECT / "pyproject.toml", tmp_path)
    (tmp_path / "generated/usage.py").write_text(USAGE)
    for command in (
        "ruff check generated/binancekit_api",
        "ruff format --check generated/binancekit_api",
        "mypy generated",
    ):
        arguments = [sys.executable, "-m", *command.split()]
        done = subprocess.run(arguments, cwd=tmp_path, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout
