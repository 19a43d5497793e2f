"""The comparison behind `make drift`, on a made-up SDK for a made-up exchange."""

import json

import pytest

from generator.drift.__main__ import main

REST = """
class FruitApi:
    def __init__(self, session): ...

    def list_fruit(self, ripe_only: bool, crates: List[CrateParameter] = None):
        payload = {"method": ripe_only}
        return send(method="GET", path="/v1/fruit", response_model=ListFruitResponse)

    def ping(self):
        return send(method="GET", path="/v1/ping")
"""
REST_MODELS = """
class CrateParameter(BaseModel):
    size: Optional[int] = None

class Price(BaseModel):
    amount: Optional[str] = None

class Prices(BaseModel):
    EUR: Optional[Price] = None

class Fruit(BaseModel):
    fruit_id: Optional[int] = Field(default=None, alias="fruitId")
    prices: Optional[Prices] = None
    additional_properties: Dict[str, Any] = {}

class FruitList(Fruit):
    __properties: ClassVar[List[str]] = []

class ListFruitResponse(BaseModel):
    oneof_schema_1_validator: Optional[FruitList] = None
    actual_instance: Optional[FruitList] = None
"""
METHODS = """
class OrchardApi:
    async def pick(self, tree: str, id: str = None):
        payload = {"method": "/fruit.pick".replace("/", "", 1)}
        return await self.send(payload=payload, response_model=PickResponse)
"""
METHOD_MODELS = """
class Picked(BaseModel):
    count: Optional[int] = None

class PickResponse(BaseModel):
    status: Optional[int] = None
    result: Optional[Picked] = None
"""
STREAMS = """
class Streams:
    async def falls(self, tree: str, update_speed: str = None):
        stream = ws_streams_placeholder("/<tree>@falls@<updateSpeed>".replace("/", "", 1), {})
        return await RequestStream(stream=stream, response_model=FallResponse)
"""
STREAM_MODELS = """
class FallResponse(BaseModel):
    h: Optional[int] = None

class FrostWarning(BaseModel):
    t: Optional[int] = None

class UserEventsResponse(BaseModel):
    oneof_schema_1_validator: Optional[FrostWarning] = None
"""
SDK = {
    "rest_api/api/fruit.py": REST,
    "rest_api/models/fruit.py": REST_MODELS,
    "websocket_api/api/orchard.py": METHODS,
    "websocket_api/models/orchard.py": METHOD_MODELS,
    "websocket_streams/streams/falls.py": STREAMS,
    "websocket_streams/models/falls.py": STREAM_MODELS,
}


def record(*names, **nested):
    return {"properties": {name: {} for name in names} | nested}


def get(reply, *parameters):
    responses = {"200": {"content": {"application/json": {"schema": reply}}}}
    return {"get": {"parameters": parameters, "responses": responses}}


def message(**properties):
    return {"payload": record(**properties)}


OPENAPI = {
    "paths": {
        "/v1/ping": get({}),
        "/v1/fruit": get(
            {"items": {"$ref": "#/components/schemas/Fruit"}},
            {"name": "ripeOnly", "schema": {}},
            {"name": "crates", "content": {"application/json": {"schema": record("size")}}},
        ),
    },
    "components": {
        "schemas": {
            "Fruit": {
                "allOf": [
                    record("fruitId"),
                    record(prices={"additionalProperties": record("amount")}),
                ]
            }
        }
    },
}
ASYNCAPI = {
    "channels": {
        "falls": {
            "address": "{tree}@falls@{speed}",
            "x-binance-optional": ["speed"],
            "parameters": {"speed": {"enum": ["1s"]}},
            "messages": {"event": message(h={})},
        },
        "user": {
            "x-binance-kind": "user",
            "messages": {"frost": message(e={"const": "FROST_WARNING"}, t={})},
        },
    },
    "operations": {
        "pick": {
            "x-binance-method": "fruit.pick",
            "messages": [message(params=record("tree"))],
            "reply": {"messages": [message(result=record("count"))]},
        }
    },
}


@pytest.fixture
def drift(tmp_path, capsys):
    """Runs the command after one edit to the SDK, and gives its status and its report."""

    def run(old="", new="", known=(), sdk=SDK):
        config = {"packages": {"farm": "farm-sdk"}, "known": {"A reason": known}}
        files = {f"farm_sdk/{name}": text.replace(old, new) for name, text in sdk.items()}
        files["farm/openapi.json"] = json.dumps(OPENAPI)
        files["farm/asyncapi.json"] = json.dumps(ASYNCAPI)
        files["config.yaml"] = json.dumps(config)
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text)
        status = main([str(tmp_path), f"--bundles={tmp_path}", f"--config={tmp_path}/config.yaml"])
        output = capsys.readouterr()
        return status, output.err or output.out.splitlines()[1:]

    return run


@pytest.mark.parametrize("speed", ["@<updateSpeed>", "@1s", ""])
def test_an_sdk_that_agrees_is_no_news(drift, speed):
    assert drift("@<updateSpeed>", speed) == (0, ["Only in the SDK: 0 new, 0 known"])


@pytest.mark.parametrize(
    ("old", "new", "line"),
    [
        ("/v1/ping", "/v2/ping", "GET /v2/ping"),
        ("ripe_only: bool", "max_age: int", "GET /v1/fruit: parameter max_age"),
        ("size:", "weight:", "GET /v1/fruit: parameter crates.weight"),
        ("fruitId", "fruitID", "GET /v1/fruit: field fruitID"),
        ("amount:", "tax:", "GET /v1/fruit: field prices.EUR.tax"),
        ("prices:", "costs:", "GET /v1/fruit: field costs"),
        ("fruit.pick", "fruit.shake", "ws fruit.shake"),
        ("tree: str, id", "row: str, id", "ws fruit.pick: parameter row"),
        ("count:", "bruised:", "ws fruit.pick: field bruised"),
        ("<tree>@", "<orchard>@", "stream {orchard}@falls@{}"),
        (" h:", " H:", "stream {tree}@falls@{}: field H"),
        ("FrostWarning", "HailWarning", "event hailwarning"),
        (" t:", " T:", "event frostwarning: field T"),
    ],
)
def test_what_only_the_sdk_has_is_news(drift, old, new, line):
    assert drift(old, new) == (1, [f"farm {line}", "Only in the SDK: 1 new, 0 known"])


def test_a_known_difference_is_no_news_and_a_needless_entry_is_named(drift):
    assert drift("count:", "bruised:", known=["farm ws *: field bruised", "farm ws gone"]) == (
        0,
        ["No longer needed in config.yaml: farm ws gone", "Only in the SDK: 0 new, 1 known"],
    )


def test_a_missing_sdk_does_not_pass(drift):
    status, error = drift(sdk={})
    assert status == 2
    assert "no operations found" in error


def test_a_call_that_cannot_be_read_does_not_pass(drift):
    status, error = drift("path=", "url=")
    assert status == 2
    assert "list_fruit has no 'path'" in error
