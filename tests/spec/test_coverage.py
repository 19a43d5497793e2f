"""The spec and the clients against the checklist of operations and the 2019-2021 documents."""

import inspect
import json
import re
import subprocess
import sys
from functools import cache
from importlib import import_module
from typing import get_args

import pytest

import binancekit
from binancekit_api.descriptors import Security
from binancekit_api.products import PRODUCTS as TRAITS
from generator.drift.bundles import read_bundles
from generator.drift.surface import stream_key
from tests.support import ROOT, SHARED, needs_shared

PRODUCTS = ["spot", "usdm", "coinm", "margin", "wallet"]
WITH_SOCKETS = PRODUCTS[:3]
BUNDLES = ROOT / "generated/binancekit_api/specs"

# Where the spec departs from the checklist, by parameter. None means that the spec lacks it.
CONDITIONAL_ORDER_PARAMETERS = (
    "stopPrice closePosition activationPrice callbackRate workingType priceProtect"
)
WHICH_KEY = ({"apiKey": "optional"}, "The exchange's pages name the key to act on with this.")


def notional_limits(*legs):
    names = [f"{leg}QuoteNotionalLimit" for leg in legs] or ["quoteNotionalLimit"]
    return dict.fromkeys(names, "optional"), "The change log has these, and the SDK lags it."


EXCEPTIONS = {
    ("spot", "POST /api/v3/order"): notional_limits(),
    ("spot", "POST /api/v3/order/test"): notional_limits(),
    ("spot", "POST /api/v3/order/cancelReplace"): notional_limits(),
    ("spot", "POST /api/v3/orderList/oco"): notional_limits("above", "below"),
    ("spot", "POST /api/v3/orderList/oto"): notional_limits("working", "pending"),
    ("spot", "POST /api/v3/orderList/otoco"): notional_limits(
        "working", "pendingAbove", "pendingBelow"
    ),
    ("spot", "POST /api/v3/orderList/opo"): notional_limits("working"),
    ("spot", "POST /api/v3/orderList/opoco"): notional_limits("working"),
    ("usdm", "POST /fapi/v1/order"): (
        dict.fromkeys(CONDITIONAL_ORDER_PARAMETERS.split(), "optional"),
        "Kept so that a stop order gets an error that names new_algo_order, not a TypeError.",
    ),
    ("coinm", "PUT /dapi/v1/order"): (
        {"quantity": "required", "price": "required"},
        "The exchange has needed both since COIN-M moved onto USD-M's engine.",
    ),
    ("margin", "GET /sapi/v1/margin/apiKey"): WHICH_KEY,
    ("margin", "DELETE /sapi/v1/margin/apiKey"): WHICH_KEY,
    ("margin", "PUT /sapi/v1/margin/apiKey/ip"): WHICH_KEY,
    ("wallet", "POST /sapi/v1/bnbBurn"): (
        dict.fromkeys(["spotBNBBurn", "interestBNBBurn"], "optional")
        | dict.fromkeys(["spotBnbBurn", "interestBnbBurn"], None),
        "The checklist has the SDK's capitals, and the spec those of the exchange's page.",
    ),
}
# The text of the spot document lost these names, and kept their headings.
NAMELESS_STREAMS = {
    "Kline/Candlestick Streams": "<symbol>@kline_<interval>",
    "Individual Symbol Mini Ticker Stream": "<symbol>@miniTicker",
    "All Market Mini Tickers Stream": "!miniTicker@arr",
    "All Market Tickers Stream": "!ticker@arr",
    "Partial Book Depth Streams": "<symbol>@depth<levels>",
}
# Fields of the original examples that our models lack.
RETIRED_FIELDS = {
    "spot": {"MAX_NUM_ORDERS.limit": "The exchange calls it maxNumOrders now."},
    "usdm": {
        "OrderType": "A slip in the example: recordings have orderTypes.",
        "prevClosePrice": "Futures tickers no longer have it.",
    },
}


@cache
def checklist(product):
    return json.loads((SHARED / "reference/operations.json").read_bytes())[product]


@cache
def surface(product):
    return read_bundles(BUNDLES / product)


def module(product, name):
    return import_module(f"binancekit_api.{product}.{name}")


def routes(product, name):
    return {f"{op.method} {op.path}": op for op in module(product, name).OPERATIONS.values()}


def client_classes(product):
    name = TRAITS[product].class_name
    return getattr(binancekit, name), getattr(binancekit, f"Async{name}")


def assert_has_methods(operation, sync, asynchronous):
    plain, coroutine = getattr(sync, operation.name), getattr(asynchronous, operation.name)
    assert not inspect.iscoroutinefunction(plain), operation.name
    assert inspect.iscoroutinefunction(coroutine), operation.name
    for method in (plain, coroutine):
        arguments = inspect.signature(method).parameters
        for param in operation.params:
            needed = arguments[param.name].default is inspect.Parameter.empty
            assert needed == (param.required and param.default is None), (operation.name, param)


def needs_of(operation):
    """The SDK calls a parameter required even where another may stand in for it."""
    needed = {p.wire for p in operation.params if p.required or p.required_unless}
    return {p.wire: "required" if p.wire in needed else "optional" for p in operation.params}


def without_window(parameters):
    """The client offers recvWindow on every signed call, whether the checklist has it or not."""
    return {name: need for name, need in parameters.items() if name != "recvWindow"}


@needs_shared
@pytest.mark.parametrize("product", PRODUCTS)
def test_every_rest_operation_has_its_parameters_and_both_methods(product):
    operations = routes(product, "operations")
    for route, listed in checklist(product)["rest"].items():
        operation = operations[route]
        expected = {name: need for need in ("required", "optional") for name in listed[need]}
        changes, _reason = EXCEPTIONS.get((product, route), ({}, ""))
        assert not changes.items() & expected.items(), f"{route} needs no such exception"
        expected = {name: need for name, need in (expected | changes).items() if need}
        ours = needs_of(operation)
        assert without_window(ours) == without_window(expected), route
        assert ours.keys() >= expected.keys(), route
        assert surface(product)[route].parameters.keys() >= ours.keys(), route
        assert operation.signed == listed["signed"], route
        if listed.get("security") in get_args(Security):  # a few hold a stray letter
            assert operation.security == listed["security"], route
        assert_has_methods(operation, *client_classes(product))


@needs_shared
@pytest.mark.parametrize("product", WITH_SOCKETS)
def test_every_websocket_api_method_has_both_methods(product):
    operations, methods = routes(product, "ws_api"), module(product, "ws_api")
    for name, listed in checklist(product)["ws_api"].items():
        assert f"ws {name}" in surface(product)
        assert operations[f"WS {name}"].signed == listed["signed"], name
        assert_has_methods(operations[f"WS {name}"], methods.Methods, methods.AsyncMethods)


def topic_of(product, pattern):
    """The stream whose topic can spell a name such as `<symbol>@kline_<interval>`."""
    wanted = stream_key(pattern)
    for stream in module(product, "streams").STREAMS.values():
        spellings = [stream.address]
        for slot in (slot for slot in stream.params if not slot.required):
            values = ["", *(f"@{choice}" for choice in slot.choices)]
            spellings += [stream.address.replace(f"@{{{slot.wire}}}", each) for each in values]
        if wanted in map(stream_key, spellings):
            assert wanted in surface(product)
            assert callable(getattr(module(product, "streams").Topics, stream.name))
            return stream
    pytest.fail(f"{product} has no topic for {pattern}")


@needs_shared
@pytest.mark.parametrize("product", WITH_SOCKETS)
def test_every_stream_has_a_topic_on_its_route(product):
    for pattern, listed in checklist(product)["streams"].items():
        assert topic_of(product, pattern).route == listed.get("route"), pattern


@needs_shared
def test_the_checklist_has_nothing_that_these_tests_pass_over():
    assert list(json.loads((SHARED / "reference/operations.json").read_bytes())) == PRODUCTS
    for product in set(PRODUCTS) - set(WITH_SOCKETS):
        assert [kind for kind, entries in checklist(product).items() if entries] == ["rest"]


def keys_in(text):
    return set(re.findall(r'"(\w+)":', text))


def original_documents(product):
    files = (SHARED / "reference/original-docs").glob(
        "spot-*" if product == "spot" else "futures-*"
    )
    return "\n".join(file.read_text(encoding="utf-8") for file in files).replace("\\>", ">")


@needs_shared
@pytest.mark.parametrize(("product", "count"), [("spot", 23), ("usdm", 15)])
def test_every_original_endpoint_has_its_counterpart(product, count):
    text = original_documents(product).replace(" /api/v1/", " /api/v3/")
    found = set(re.findall(r"(?:GET|POST|PUT|DELETE) /[\w/]+", text))
    assert len(found) == count
    for route in found:
        assert_has_methods(routes(product, "operations")[route], *client_classes(product))


@needs_shared
@pytest.mark.parametrize(("product", "count"), [("spot", 9), ("usdm", 6)])
def test_every_original_stream_has_its_counterpart(product, count):
    text = original_documents(product)
    found = set(re.findall(r"<symbol>@[\w<>]+", text))
    if product == "spot":
        found |= {name for heading, name in NAMELESS_STREAMS.items() if heading in text}
    assert len(found) == count
    for pattern in found:
        topic_of(product, pattern)


@needs_shared
@pytest.mark.parametrize(("product", "count"), [("spot", 11), ("usdm", 7)])
def test_every_original_filter_has_a_model_with_its_fields(product, count):
    examples = re.findall(r'"filterType": "(\w+)"([^}]*)', original_documents(product))
    assert len(dict(examples)) == count
    schemas = json.loads((BUNDLES / product / "openapi.json").read_bytes())["components"]["schemas"]
    declared = [schema.get("properties", {}) for schema in schemas.values()]
    filters = {each["filterType"].get("const"): each for each in declared if "filterType" in each}
    for name, body in examples:
        lacking = {f"{name}.{key}" for key in keys_in(body) - filters[name].keys()}
        assert lacking <= RETIRED_FIELDS[product].keys()


@needs_shared
@pytest.mark.parametrize("product", ["spot", "usdm"])
def test_every_field_name_in_the_original_examples_is_in_the_spec(product):
    paths = {path for entry in surface(product).values() for path in entry.fields}
    names = {path.rpartition(".")[2] for path in paths} | {"code", "msg"}
    retired = {name for name in RETIRED_FIELDS[product] if "." not in name}
    assert keys_in(original_documents(product)) - names == retired


@needs_shared
@pytest.mark.parametrize("product", ["spot", "usdm"])
def test_every_original_enum_value_is_in_the_spec(product):
    bullets = r"(?m)^[*-] ([A-Z][A-Z_]{2,})(?: \(.*| - .*)?$"
    values = set(re.findall(bullets, original_documents(product)))
    assert {"PRE_TRADING", "PENDING_CANCEL", "FOK"} <= values
    bundle = (BUNDLES / product / "openapi.json").read_text(encoding="utf-8")
    # SPOT is listed as a symbol type, which no futures field holds. HTTP starts a sentence.
    assert {value for value in values if f'"{value}"' not in bundle} <= {"SPOT", "HTTP"}


@pytest.mark.parametrize("product", PRODUCTS)
def test_importing_one_product_loads_no_other(product):
    name = product.title()
    script = (
        f"import sys, binancekit.{product}; from binancekit import {name}, Async{name}; "
        f"{name}().close(); print(*sys.modules)"
    )
    output = subprocess.check_output([sys.executable, "-c", script], text=True)
    loaded = re.findall(r"binancekit_api\.(\w+)\.models", output)
    assert loaded == [product]
