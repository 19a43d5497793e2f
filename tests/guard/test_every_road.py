"""Walks the spec: an oversized order is blocked on every operation, by every road."""

import asyncio
import importlib.util
import json
import uuid
from decimal import Decimal

import httpx
import pytest
from typer.testing import CliRunner

import binancekit
from binancekit import Blocked, Guard
from binancekit.cli import app, options
from binancekit.cli.text import kebab
from binancekit.core.terms import market_of
from binancekit.guard.markets import Listing, Market
from binancekit.support.registry import generated, operations_of
from binancekit_api.products import PRODUCTS

URL = "http://127.0.0.1:9"
HUGE = "100000"
LIMITS = {"USDT": 1000, "USDC": 1000}


def trading(operations):
    return [
        operation
        for operation in operations.values()
        if operation.exposure and operation.exposure.kind not in ("offer", "decrease")
    ]


def over_sockets(product):
    has_them = importlib.util.find_spec(f"binancekit_api.{product}.ws_api")
    return trading(generated(product, "ws_api").OPERATIONS) if has_them else []


def cases(find):
    found = [(product, operation) for product in PRODUCTS for operation in find(product)]
    return pytest.mark.parametrize(
        ("product", "operation"), found, ids=[f"{p}.{o.name}" for p, o in found]
    )


every_rest_operation = cases(lambda product: trading(operations_of(product)))


def values(params, exposure, size, key):
    """Arguments for one order of this size, under Python's names or the exchange's."""
    legs = exposure.orders
    sizes, prices = {leg.quantity for leg in legs}, {leg.price for leg in legs}
    found = {}
    for param in params:
        if param.item and param.required:
            value = [values(param.item.fields, exposure, size, key)]
        elif param.wire in sizes:
            value = size
        elif param.wire in prices:
            value = "100"
        elif param.required or param.required_unless:
            named = {"symbol": "BTCUSDT", "baseAsset": "BTC", "quoteAsset": "USDT"}
            value = named.get(param.wire) or next(iter(param.choices), "100")
        else:
            continue
        found[getattr(param, key)] = value
    return found


class Exchange(httpx.MockTransport):
    def __init__(self):
        self.sent = []
        super().__init__(self.answer)

    def answer(self, request):
        if request.url.path.endswith("/time"):
            return httpx.Response(200, json={"serverTime": 1_800_000_000_000})
        self.sent.append(request)
        return httpx.Response(400, json={"code": -1102, "msg": "No."})

    async def open_websocket(self, url, socket):
        self.sent.append(url)
        raise OSError


@pytest.fixture
def exchange(monkeypatch):
    """Everything is quoted in USDT, and costs 100."""

    def listed(market, symbol):
        market.listings[symbol] = Listing("BTC", "USDT")
        return market.listings[symbol]
        yield

    monkeypatch.setattr(Market, "fetch_listing", listed)
    monkeypatch.setattr(Market, "price", lambda *_: Decimal(100))
    return Exchange()


def client_of(product, exchange, kind=""):
    name = kind + PRODUCTS[product].class_name
    own = {"guard": Guard(max_order_value=LIMITS), "limits": f"memory:{uuid.uuid4()}"}
    return getattr(binancekit, name)("k", "s", base_url=URL, transport=exchange, **own)


def as_text(params):
    return {k: json.dumps(v) if isinstance(v, list) else v for k, v in params.items()}


def roads(target, operation, size, *request):
    named = values(operation.params, operation.exposure, size, "name")
    wire = values(operation.params, operation.exposure, size, "wire")
    method = getattr(target, operation.name)
    yield lambda: method(**named)
    if hasattr(target, "raw"):
        yield lambda: getattr(target.raw, operation.name)(**named)
    extra = {p.wire: named[p.name] for p in operation.params if p.name in named}
    yield lambda: method(**dict.fromkeys(named), extra=extra)
    yield lambda: target.request(*request, wire, signed=True)
    yield lambda: target.request(*request, as_text(wire), signed=True, weight=1)


def assert_blocked(caught, operation):
    assert caught.value.rule == "max_order_value"
    if operation.exposure.orders:
        assert "is worth 10000000 " in str(caught.value)


@every_rest_operation
@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_rest(exchange, product, operation):
    async def in_tasks():
        client = client_of(product, exchange, "Async")
        for road in roads(client, operation, HUGE, operation.method, operation.path):
            with pytest.raises(Blocked) as caught:
                await road()
            assert_blocked(caught, operation)

    asyncio.run(in_tasks())
    client = client_of(product, exchange)
    for road in roads(client, operation, HUGE, operation.method, operation.path):
        with pytest.raises(Blocked) as caught:
            road()
        assert_blocked(caught, operation)
    assert exchange.sent == []
    if operation.exposure.orders:
        assert PRODUCTS[market_of(product, operation)].price_from
        for road in roads(client, operation, "1", operation.method, operation.path):
            with pytest.raises(binancekit.ApiError):
                road()
        assert {request.url.path for request in exchange.sent} == {operation.path}


@cases(over_sockets)
@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_the_websocket_api(exchange, product, operation):
    with client_of(product, exchange) as client:
        for name in (operation.path, f"v3/{operation.path}"):
            for road in roads(client.ws_api(), operation, HUGE, name):
                with pytest.raises(Blocked) as caught:
                    road()
                assert_blocked(caught, operation)
    assert exchange.sent == []


@pytest.mark.slow
@every_rest_operation
def test_the_command_line(exchange, product, operation, tmp_path, monkeypatch):
    kind = options.client_class(product)
    monkeypatch.setattr(
        options, "client_class", lambda _: lambda **given: kind(**given, transport=exchange)
    )
    (tmp_path / "guard.toml").write_text("max_order_value = { USDT = 1000, USDC = 1000 }")
    named, words = values(operation.params, operation.exposure, HUGE, "name"), []
    for param in operation.params:
        if param.name in named:
            value = as_text(named)[param.name]
            is_positional = (param.required and param.default is None) or param.required_unless
            words += [value] if is_positional else [f"--{kebab(param.name)}", value]
    variables = {"API_KEY": "k", "SECRET": "s", "BASE_URL": URL, "GUARD": tmp_path / "guard.toml"}
    result = CliRunner().invoke(
        app,
        [kebab(product), kebab(operation.name), *words],
        env={f"BINANCE_{name}": str(value) for name, value in variables.items()},
    )
    assert "blocked by max_order_value" in result.output
    assert result.exit_code == 2
    assert exchange.sent == []
