"""A mistake in the real spec fails `make lint-spec`, `make drift` or `make spec-diff`.

The contract tests would pass most of these, since the simulator reads the same spec.
"""

import json
from functools import cache

import pytest

from generator.accepted import read_accepted
from generator.bundle import documents_of
from generator.diff.changes import changes
from generator.diff.releases import BREAKS, read_release
from generator.drift.bundles import read_bundles
from generator.drift.compare import differences, rate_limits
from generator.drift.sdk import read_sdk
from generator.lint import checked
from generator.paths import SPEC
from generator.source import Entry, SpecError, read_source
from generator.yaml_io import load_yaml
from tests.support import ROOT

SDK, DRIFT = ROOT / ".envs" / "drift", ROOT / "generator" / "drift"
pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not SDK.is_dir(), reason="needs the SDK, which `make test-slow` installs"),
]


def move(old, new):
    def plant(source):
        source.sections["operations"][new] = source.sections["operations"].pop(old)

    return plant


def mark(name, **extensions):
    """Sets `x-binance-*` keys of an operation or of a WebSocket API method."""

    def plant(source):
        data = (source.data("operations") | source.data("x-binance-methods"))[name]
        data |= {f"x-binance-{key}": value for key, value in extensions.items()}

    return plant


def parameter(route, name, **keys):
    def plant(source):
        def wire(each):
            return (
                each.get("name") or source.data("parameters")[each["$ref"].split("/")[-1]]["name"]
            )

        listed = source.data("operations")[route]["parameters"]
        next(each for each in listed if wire(each) == name).update(keys)

    return plant


def field(model, key, schema=None, required=None):
    """Gives a field another schema or flag. With neither, removes it and its examples' values."""

    def plant(source):
        data = source.data("schemas")[model]
        [part] = [p for p in (data, *data.get("allOf", ())) if key in p.get("properties", ())]
        if schema:
            part["properties"][key] = schema
        else:
            part["required"] = [*{*part.get("required", ())} - {key}, *[key] * bool(required)]
        if schema is None and required is None:
            del part["properties"][key]
            for entries in source.sections.values():
                for name, entry in entries.items():
                    entries[name] = Entry(entry.place, without(key, entry.data))

    return plant


def without(key, data):
    return json.loads(json.dumps(data), object_hook=lambda d: {k: d[k] for k in d if k != key})


def depth_weight(source):
    rules = source.data("operations")["GET /api/v3/depth"]["x-binance-cost"]["weight"]
    next(rule for rule in rules if rule["cost"] == 25)["cost"] = 1


TRADES, ORDER = "GET /api/v3/myTrades", "POST /api/v3/order"
WITHDRAW = "POST /sapi/v1/capital/withdraw/apply"
BIG = {"type": "integer", "format": "int64"}
MISTAKES = {
    "a misspelt path": ("drift", "spot", move(TRADES, "GET /api/v3/myTrade")),
    "an older path": ("drift", "usdm", move("GET /fapi/v3/balance", "GET /fapi/v1/balance")),
    "a path that the SDK lacks": (
        "drift",
        "coinm",
        move("GET /dapi/v1/allAlgoOrders", "GET /dapi/v1/algoOrders"),
    ),
    "PUT for POST": ("drift", "usdm", move("POST /fapi/v1/leverage", "PUT /fapi/v1/leverage")),
    "POST for GET": ("lint", "spot", move("GET /api/v3/account", "POST /api/v3/account")),
    "a weight of 1 for 25": ("drift", "spot", depth_weight),
    "a plain weight": ("drift", "usdm", mark("GET /fapi/v1/income", cost={"weight": 3})),
    "a weight's scope": ("drift", "wallet", mark(WITHDRAW, cost={"ip": 900})),
    "an accepted weight": ("drift", "coinm", mark("GET /dapi/v1/allOrders", cost={"weight": 1})),
    "an order that counts as none": ("drift", "spot", mark(ORDER, cost={"weight": 1})),
    "a further limit": ("drift", "usdm", mark("GET /fapi/v1/fundingRate", cost={"weight": 0})),
    "a limit ten times too high": (
        "drift",
        "spot",
        lambda source: source.data("x-binance-limits")["spot-weight"].update(limit=60000),
    ),
    "a socket's weight": ("drift", "spot", mark("account.status", cost={"weight": 2})),
    "myTrades unsigned": ("drift", "spot", mark(TRADES, security="NONE")),
    "a key but no signature": ("drift", "wallet", mark(WITHDRAW, security="USER_STREAM")),
    "a needless signature": ("drift", "usdm", mark("GET /fapi/v1/klines", security="USER_DATA")),
    "a price as text": ("lint", "spot", field("MyTrade", "price", {"type": "string"})),
    "an id as text": ("lint", "spot", field("MyTrade", "orderId", {"type": "string"})),
    "an id in 32 bits": ("spec-diff", "spot", field("MyTrade", "id", {"type": "integer"})),
    "a quantity as a whole number": (
        "drift",
        "wallet",
        parameter(WITHDRAW, "amount", schema=BIG, example=5),
    ),
    "a required parameter as optional": ("drift", "spot", parameter(ORDER, "side", required=False)),
    "an optional parameter as required": (
        "drift",
        "spot",
        parameter(TRADES, "orderId", required=True, example=1),
    ),
    "a required field as optional": (
        "spec-diff",
        "spot",
        field("MyTrade", "quoteQty", required=False),
    ),
    "a removed field": ("spec-diff", "spot", field("Account", "brokered")),
    "an order as safe": ("lint", "spot", mark(ORDER, repeat="safe", reconcile=None)),
    "a write by GET as safe": ("lint", "usdm", mark("GET /fapi/v1/income/asyn", repeat="safe")),
    "a cancel with no look-up": (
        "spec-diff",
        "spot",
        mark("DELETE /api/v3/orderList", repeat="never", reconcile=None),
    ),
    "an order with no look-up": (
        "lint",
        "spot",
        mark("POST /api/v3/sor/order", repeat="never", reconcile=None),
    ),
    "a read as never": ("lint", "spot", mark(TRADES, repeat="never")),
}


@cache
def sdk_of(product):
    [package] = [k for k, v in load_yaml(DRIFT / "packages.yaml").items() if v == product]
    return read_sdk(SDK / package.replace("-", "_"))


def failing(source, folder):
    """The checks that fail. The others work from what lint has passed."""
    try:
        documents = documents_of(checked(source))
    except SpecError:
        return {"lint"}
    for kind, document in documents.items():
        (folder / f"{kind}.json").write_text(json.dumps(document))
    name = source.product
    drift = [*differences(name, read_bundles(folder), sdk_of(name)), *rate_limits([folder])]
    changed = changes({name: read_release().documents[name]}, {name: documents})
    news = {
        "drift": set(map(str, drift)) - read_accepted(DRIFT / "accepted.yaml").keys(),
        "spec-diff": {str(each) for each in changed if each.breaks} - read_accepted(BREAKS).keys(),
    }
    accepted = {
        line for line in read_accepted(DRIFT / "accepted.yaml") if line.startswith(f"{name} ")
    }
    news["drift"] |= accepted - set(map(str, drift))  # these are no longer so
    return {check for check, lines in news.items() if lines}


@pytest.mark.parametrize("product", sorted({product for _, product, _ in MISTAKES.values()}))
def test_the_spec_as_it_is_passes(product, tmp_path):
    assert failing(read_source(SPEC, product), tmp_path) == set()


@pytest.mark.parametrize(("check", "product", "plant"), MISTAKES.values(), ids=MISTAKES)
def test_a_mistake_fails(check, product, plant, tmp_path):
    source = read_source(SPEC, product)
    plant(source)
    assert check in failing(source, tmp_path)
