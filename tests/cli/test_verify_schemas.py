"""How `verify` compares JSON with a schema, and which words it repeats."""

import json

import pytest

from binancekit.cli.verify.discretion import WITHHELD, Discretion
from binancekit.cli.verify.schemas import Comparison, Document
from binancekit.products import PRODUCTS
from binancekit.wire.decoding import parse_json

LISTED = {"BTC", "OP", "T", "BTCUSDT", "BTCUSD_PERP"}
DECIMAL = {"type": "string", "format": "decimal"}
PRICED = {
    "type": "object",
    "required": ["price"],
    "properties": {"price": DECIMAL | {"x-binance-former-names": ["px"]}, "fee": DECIMAL},
}
ROW = {"type": "array", "minItems": 2, "prefixItems": [DECIMAL, {"type": "integer"}]}
MAP = {"type": "object", "additionalProperties": PRICED}


def differences(value, schema, document=None):
    comparison = Comparison(document or Document("spot", "none"), Discretion(False, LISTED))
    plain = parse_json(json.dumps(value).encode())
    return {(d.kind, d.field) for d in comparison.differences(plain, schema)}


@pytest.mark.parametrize(
    ("value", "schema", "expected"),
    [
        ({"price": "1", "fee": ""}, PRICED, None),
        ({"px": "1"}, PRICED, None),
        ({"px": 1}, PRICED, ("mistyped_field", "px")),
        ({"price": ""}, PRICED, ("mistyped_field", "price")),
        ({"price": "NaN"}, PRICED, ("mistyped_field", "price")),
        ({"price": "1", "fee": None}, PRICED, ("mistyped_field", "fee")),
        ([], PRICED, ("mistyped_field", "")),
        ({"BTC": {}, "OP": {}}, MAP, ("missing_field", "*.price")),
        (["1"], ROW, ("missing_field", "[1]")),
        (["1", True], ROW, ("mistyped_field", "[1]")),
        (["1", 2, 3], ROW, ("unknown_field", "[2]")),
        (
            [{}],
            {"anyOf": [PRICED, {"type": "array", "items": PRICED}]},
            ("missing_field", "[].price"),
        ),
    ],
)
def test_a_value_against_a_schema(value, schema, expected):
    assert differences(value, schema) == ({expected} if expected else set())


@pytest.mark.parametrize(
    ("entry", "kind"),
    [
        ({"filterType": "NEW_RULE"}, "unknown_enum_value"),
        ({"filterType": ["LOT_SIZE"]}, "mistyped_field"),
        ({}, "missing_field"),
    ],
)
def test_the_tag_of_a_union(entry, kind):
    schema = {"$ref": "#/components/schemas/SymbolFilter"}
    assert differences(entry, schema, Document("spot", "openapi")) == {(kind, "filterType")}


@pytest.mark.parametrize("product", PRODUCTS)
def test_the_examples_of_the_spec_show_no_difference(product):
    rest, sockets = Document(product, "openapi"), Document(product, "asyncapi")
    for path, item in rest.root["paths"].items():
        for operation in item.values():
            reply = rest.resolve(operation["responses"]["200"])["content"]["application/json"]
            named = [example["value"] for example in reply.get("examples", {}).values()]
            for example in named or [reply["example"]]:
                assert not differences(example, reply["schema"], rest), path
    for name, channel in sockets.root.get("channels", {}).items():
        for message in channel["messages"].values() if name not in ("combined", "wsApi") else ():
            for example in message["examples"]:
                assert not differences(example["payload"], message["payload"], sockets), name


@pytest.mark.parametrize(
    "name", ["T", "ps", "eR", "quoteQty", "totalCollateralValueInUSDT", "rate24h"]
)
def test_a_field_is_named(name):
    assert Discretion(False, LISTED).field(name) == name


@pytest.mark.parametrize(
    "key",
    ["OP", "btc", "btcusdt", "NEWCOIN", "12345", "a@b.c", "bc1qxy2kgdygjrsqtzq2n0", "\x1b[2J"],
)
def test_a_key_that_may_be_a_value_is_withheld(key):
    assert Discretion(False, LISTED).field(key) == WITHHELD


@pytest.mark.parametrize(
    ("value", "in_public", "of_an_account"),
    [
        ("EXPIRED_IN_MATCH", True, True),
        ("PAUSED", True, False),
        ("1s", True, False),
        ("BTCUSD_PERP", True, False),
        ("7654.32", False, False),
        (7, False, False),
    ],
)
def test_an_enum_value_is_named_only_where_it_tells_nothing(value, in_public, of_an_account):
    named = [Discretion(public, LISTED).constant(value) != WITHHELD for public in (True, False)]
    assert named == [in_public, of_an_account]
