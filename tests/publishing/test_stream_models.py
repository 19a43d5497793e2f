"""Modelina's models, configured as the example does, lose and swap no field of a real frame."""

import json

import pytest

from generator.paths import BUNDLES
from tests.publishing.toolchains import EXAMPLES, Go, TypeScript, link_node_modules, write_portable
from tests.support import CAPTURES, needs_shared, run

MODELS = {
    "aggTrade": "AggTradeEvent",
    "bookTicker": "BookTickerEvent",
    "depth": "DepthEvent",
    "kline_1m": "KlineEvent",
}
ACCOUNT_MODELS = (
    "ExecutionReportEvent",
    "ListStatusEvent",
    "OrderUpdateEvent",
    "AccountUpdateEvent",
)


def plain(name):
    """A field's name, whichever way a language spells it."""
    return name.replace("_", "").lower().removeprefix("reserved")


def properties_of(schemas, schema):
    if "$ref" in schema:
        return properties_of(schemas, schemas[schema["$ref"].rpartition("/")[2]])
    inherited = [properties_of(schemas, parent) for parent in schema.get("allOf", ())]
    return {k: v for each in [*inherited, schema.get("properties", {})] for k, v in each.items()}


def assert_holds(decoded, event, schemas, schema):
    fields = {plain(name): value for name, value in decoded.items()}
    for key, sent in event.items():
        declared = properties_of(schemas, schema)[key]
        value = fields.pop(plain(declared.get("x-binance-name", key)))
        if isinstance(sent, dict):
            assert_holds(value, sent, schemas, declared)
        elif isinstance(sent, list) and sent and isinstance(sent[0], dict):
            for item, original in zip(value, sent, strict=True):
                assert_holds(item, original, schemas, declared["items"])
        else:
            assert (value, type(value)) == (sent, type(sent)), key
    assert not any(fields.values()), "these fields were not sent"


def captured(product):
    frames = map(json.loads, (CAPTURES / product / "stream.jsonl").read_text().splitlines())
    return [(MODELS[frame["stream"].split("@")[1]], frame["data"]) for frame in frames]


def account_events(document):
    """The document's examples of orders, fills, order lists and balances."""
    [user] = [
        each for each in document["channels"].values() if each.get("x-binance-kind") == "user"
    ]
    return [
        (model, example["payload"])
        for message in user["messages"].values()
        if (model := message["payload"]["$ref"].rpartition("/")[2]) in ACCOUNT_MODELS
        for example in message["examples"]
    ]


@needs_shared
@pytest.mark.slow
@pytest.mark.timeout(600)
@pytest.mark.parametrize("product", ["spot", "usdm", "coinm"])
@pytest.mark.parametrize("language", [Go, TypeScript])
def test_every_captured_frame_and_the_accounts_events(language, product, tmp_path):
    toolchain = language(tmp_path)
    link_node_modules(tmp_path)
    toolchain.copy(EXAMPLES / "streams" / "models.mjs")
    document = write_portable(product, "asyncapi", tmp_path)
    run("node", "models.mjs", document, language.__name__.lower(), "events", cwd=tmp_path)
    exact = json.loads((BUNDLES / product / "asyncapi.json").read_bytes())
    assert len(account_events(exact)) >= 2
    events = [*captured(product), *account_events(exact)]
    lines = tmp_path / "events.txt"
    lines.write_text("".join(f"{model} {json.dumps(event)}\n" for model, event in events))

    decoded = map(json.loads, toolchain.decode(lines).splitlines())

    schemas = exact["components"]["schemas"]
    for (model, event), fields in zip(events, decoded, strict=True):
        assert_holds(fields, event, schemas, schemas[model])
        if model == "BookTickerEvent":
            best = {plain(name): value for name, value in fields.items()}
            assert (best["bidprice"], best["bidqty"]) == (event["b"], event["B"])
