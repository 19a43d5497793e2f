"""The portable form is free of what stock generators get wrong, and lint keeps it so."""

import json
import sys

import pytest

from binancekit.products import PRODUCTS
from binancekit_api.portable import portable
from generator.lint import load_specs
from generator.paths import BUNDLES
from generator.source import SpecError
from tests.support import run

STATUS = "        status: {type: string, enum: [NEW, CANCELED]}\n"


def exact(product, kind="openapi"):
    return json.loads((BUNDLES / product / f"{kind}.json").read_bytes())


def objects_in(value):
    if isinstance(value, dict):
        yield value
    if isinstance(value, dict | list):
        for key, each in value.items() if isinstance(value, dict) else enumerate(value):
            if not str(key).startswith("x-"):
                yield from objects_in(each)


def operations(document):
    return {op["operationId"]: op for item in document["paths"].values() for op in item.values()}


@pytest.mark.parametrize("product", PRODUCTS)
def test_no_trap_is_left_and_no_operation_lost(product):
    source = exact(product)
    document = portable(source)
    assert source == exact(product)
    for each in objects_in(document):
        assert not each.keys() & {"anyOf", "oneOf", "allOf", "prefixItems", "discriminator"}
        assert each.get("format") != "decimal"
        assert not ("in" in each and "content" in each)
        if "$ref" in each:
            _, _, section, name = each["$ref"].split("/")
            assert name in document["components"][section]
    names = {name.removesuffix("AsList") for name in operations(document)}
    assert names == operations(source).keys()


def test_one_or_a_list_becomes_two_operations():
    by_name = operations(portable(exact("spot")))
    one, many = (
        {each["name"]: each.get("required", False) for each in by_name[name]["parameters"]}
        for name in ("tickerPrice", "tickerPriceAsList")
    )
    assert (one["symbol"], "symbols" in one) == (True, False)
    assert (many["symbols"], "symbol" in many) == (False, False)


@pytest.mark.parametrize(
    ("added", "complaint"),
    [
        ("order_ID", "the fields of Order 'orderId' and 'order_ID' would get one name"),
        ("hasSide", "the field 'hasSide' of Order clashes with a method for 'side'"),
    ],
)
def test_lint_refuses_fields_that_would_clash(sample_spec, added, complaint):
    file = sample_spec / "demo" / "orders.yaml"
    field = f"        {added}: {{type: string, x-binance-name: another}}\n"
    file.write_text(file.read_text().replace(STATUS, STATUS + field))
    with pytest.raises(SpecError, match=complaint):
        load_specs(sample_spec)


def test_the_command_prints_it():
    printed = run(sys.executable, "-m", "binancekit", "spec", "usdm", "asyncapi", "--portable")
    ticker = json.loads(printed)["components"]["schemas"]["BookTickerEvent"]
    assert [ticker["x-binance-names"][key] for key in "bB"] == ["bidPrice", "bidQty"]
