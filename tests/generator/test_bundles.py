"""The published form of the sample spec."""

import json

import pytest
import yaml
from jsonschema import Draft7Validator, Draft202012Validator
from openapi_spec_validator import validate

from generator.yaml_io import dump_yaml, load_yaml


@pytest.fixture(scope="module")
def openapi(demo_package):
    return json.loads((demo_package / "specs/demo/openapi.json").read_text())


@pytest.fixture(scope="module")
def asyncapi(demo_package):
    return json.loads((demo_package / "specs/demo/asyncapi.json").read_text())


def accepts(document, schema, value):
    dialect = Draft202012Validator if "openapi" in document else Draft7Validator
    return dialect({"allOf": [schema], "components": document["components"]}).is_valid(value)


def parameters(document, path, method):
    return {each["name"]: each for each in document["paths"][path][method]["parameters"]}


def reply(document, path, method):
    response = document["paths"][path][method]["responses"]["200"]
    return response["content"]["application/json"]["schema"]


def test_openapi_is_valid_and_holds_only_what_it_uses(openapi):
    validate(openapi)
    assert not {"Unused", "TopEvent"} & openapi["components"]["schemas"].keys()
    assert "recovered" not in json.dumps(openapi)


def test_yaml_is_the_same_document(demo_package, openapi):
    assert load_yaml(demo_package / "specs/demo/openapi.yaml") == openapi


def test_text_survives_either_version_of_yaml(tmp_path):
    document = {"n": ["y", "on", "No", "1e3", "0o7", "12:30", "007", "null", "1.50", "", 5, 0.5]}
    path = tmp_path / "document.yaml"
    path.write_text(dump_yaml(document))
    assert load_yaml(path) == yaml.safe_load(path.read_text()) == document
    assert "'n':\n- 'y'\n" in path.read_text()


def test_signing_and_refusals_are_added(openapi):
    order = openapi["paths"]["/order"]["post"]
    assert [p["name"] for p in order["parameters"]][-3:] == ["recvWindow", "timestamp", "signature"]
    assert order["security"] == [{"apiKey": []}]
    assert list(order["responses"]) == ["200", "4XX", "5XX"]
    assert order["responses"]["200"]["links"]["find"]["operationId"] == "getOrder"
    assert openapi["paths"]["/price"]["get"]["security"] == []
    assert "timestamp" not in parameters(openapi, "/v1/klines", "get")


def test_enums_are_closed_in_requests_and_open_in_replies(openapi):
    side = parameters(openapi, "/order", "post")["side"]["schema"]
    assert accepts(openapi, side, "BUY")
    assert not accepts(openapi, side, "HOLD")
    order = {"orderId": 1, "side": "HOLD", "status": "NEWER", "time": 5}
    assert accepts(openapi, reply(openapi, "/order", "get"), order)
    assert openapi["components"]["schemas"]["Side"]["x-extensible-enum"] == ["BUY", "SELL"]


def test_decimal_parameters_are_plain(openapi):
    price = parameters(openapi, "/order", "post")["price"]["schema"]
    assert [accepts(openapi, price, text) for text in ("0.1", "1e-8", "")] == [True, False, False]


def test_encodings_are_stated_in_standard_terms(openapi):
    symbols = parameters(openapi, "/price", "get")["symbols"]
    assert symbols["content"]["application/json"]["schema"]["type"] == "array"
    klines = parameters(openapi, "/v1/klines", "get")
    assert (klines["assets"]["style"], klines["assets"]["explode"]) == ("form", False)
    upper = {"type": "string", "enum": ["TRUE", "FALSE"], "default": "FALSE"}
    assert klines["isIsolated"]["schema"] == upper


def test_union_admits_a_new_member_but_not_a_broken_one(openapi):
    rule = {"$ref": "#/components/schemas/Filter"}
    assert accepts(openapi, rule, {"filterType": "NEWER", "size": 1})
    assert not accepts(openapi, rule, {"filterType": "TICK", "size": 1})


def test_overlapping_variants_validate(openapi):
    full = {"orderId": 1, "transactTime": 5, "side": "BUY", "fills": []}
    assert accepts(openapi, reply(openapi, "/order", "post"), full)
    for value in ({"p": "1"}, [{"p": "1"}]):
        assert accepts(openapi, reply(openapi, "/price", "get"), value)


def test_streams_have_operations_and_an_envelope(asyncapi):
    assert asyncapi["operations"]["receivePartialDepth"]["action"] == "receive"
    assert asyncapi["channels"]["partialDepth"]["parameters"]["levels"]["enum"] == ["5", "10"]
    envelope = asyncapi["channels"]["combined"]["messages"]["envelope"]["payload"]
    assert accepts(asyncapi, envelope, {"stream": "a", "data": {"u": 1, "rows": [[1, "2"]]}})
    assert not accepts(asyncapi, envelope, {"stream": "a", "data": {"u": 1, "rows": [[1, 2]]}})


def test_websocket_methods_are_expanded(asyncapi):
    operation = asyncapi["operations"]["newOrder"]
    assert operation["x-binance-method"] == "order.place"
    assert operation["x-binance-cost"] == {"weight": 7}
    messages = asyncapi["channels"]["wsApi"]["messages"]
    request, answer = messages["newOrderRequest"]["payload"], messages["newOrderReply"]
    params = {"symbol": "A", "side": "BUY"}
    frame = {"id": 1, "method": "order.place", "params": params}
    assert not accepts(asyncapi, request, frame)
    assert accepts(asyncapi, request, frame | {"params": params | {"timestamp": 5}})
    assert accepts(asyncapi, answer["payload"], answer["examples"][0]["payload"])
