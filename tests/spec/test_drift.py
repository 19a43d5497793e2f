"""The comparison behind `make drift`, on a made-up SDK for a made-up exchange."""

import json

import pytest

from generator.drift.__main__ import main
from generator.drift.costs import sdk_costs, spec_costs

REST = '''
class FruitApi:
    def __init__(self, session): ...

    def list_fruit(self, ripe_only: bool, crates: List[Crate] = None, kind: Kind = None):
        """
        Weight(IP): 25

        Security Type: USER_DATA
        """
        payload = {"method": ripe_only}
        return send(method="GET", path="/v1/fruit", response_model=FruitsResponse, is_signed=True)

    def ping(self):
        """Weight: 1
        Args:"""
        return send(method="GET", path="/v1/ping")
'''
REST_MODELS = """
class Kind(str, Enum):
    PEAR = "PEAR"

class Crate(BaseModel):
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

class FruitsResponse(BaseModel):
    oneof_schema_1_validator: Optional[FruitList] = None
    actual_instance: Optional[FruitList] = None
"""
METHODS = '''
class OrchardApi:
    async def pick(self, tree: str, id: str = None):
        """Weight(IP): 2
        Unfilled Order Count: 1
        Security Type: TRADE"""
        payload = {"method": "/fruit.pick".replace("/", "", 1)}
        return await self.send_signed_message(payload=payload, response_model=PickResponse)
'''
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


def record(*names, required=(), **nested):
    return {"properties": {name: {} for name in names} | nested, "required": required}


def terms(security, **cost):
    return {"x-binance-security": security, "x-binance-cost": cost}


def get(stated, reply, *parameters):
    responses = {"200": {"content": {"application/json": {"schema": reply}}}}
    return {"get": stated | {"parameters": parameters, "responses": responses}}


def message(**properties):
    return {"payload": record(**properties)}


WINDOW = {"limit": 9, "seconds": 60}
LIMITS = {
    "ip": WINDOW | {"charges": "weight", "scope": "ip", "header": "X-USED-WEIGHT"},
    "uid": WINDOW | {"charges": "uid", "scope": "account", "header": "X-USED-UID-WEIGHT"},
    "10s": WINDOW | {"charges": "orders", "scope": "account", "type": "ORDERS", "seconds": 10},
    "1m": WINDOW | {"charges": "orders", "scope": "account", "type": "ORDERS"},
}
ACCEPTED_LIMITS = [
    f"limit {name} | SDK: unstated | spec: 9 in {bucket['seconds']}s by {bucket['scope']}"
    for name, bucket in LIMITS.items()
]
OPENAPI = {
    "x-binance-limits": LIMITS,
    "paths": {
        "/v1/ping": get(terms("NONE", weight=1), {}),
        "/v1/fruit": get(
            terms("USER_DATA", weight=25),
            {"items": {"$ref": "#/components/schemas/Fruit"}},
            {"name": "ripeOnly", "required": True, "schema": {"type": "boolean"}},
            {"name": "kind", "schema": {"enum": ["PEAR"]}},
            {
                "name": "crates",
                "content": {"application/json": {"schema": record(size={"type": "integer"})}},
            },
        ),
    },
    "components": {
        "schemas": {
            "Fruit": {
                "allOf": [
                    record(fruitId={"type": "integer"}, required=["fruitId"]),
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
            **terms("TRADE", weight=2, orders=1),
            "messages": [message(params=record("tree", required=["tree"]))],
            "reply": {"messages": [message(result=record("count"))]},
        }
    },
}


@pytest.fixture
def drift(tmp_path, capsys):
    """Runs the command after one edit to the SDK, and gives its status and its findings."""

    def run(old="", new="", *flags, accepted=(), sdk=SDK, packages=None, reason="A reason"):
        files = {f"farm_sdk/{name}": text.replace(old, new) for name, text in sdk.items()}
        files["farm/openapi.json"] = json.dumps(OPENAPI)
        files["farm/asyncapi.json"] = json.dumps(ASYNCAPI)
        files["packages.yaml"] = json.dumps(packages or {"farm-sdk": "farm"})
        files["accepted.yaml"] = json.dumps(
            [{"reason": reason, "lines": [*ACCEPTED_LIMITS, *accepted]}]
        )
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text)
        status = main([str(tmp_path), f"--bundles={tmp_path}", f"--config={tmp_path}", *flags])
        output = capsys.readouterr()
        return status, output.err or [line for line in output.out.splitlines() if " | " in line]

    return run


@pytest.mark.parametrize("speed", ["@<updateSpeed>", "@1s", ""])
def test_an_sdk_that_agrees_is_no_news(drift, speed):
    assert drift("@<updateSpeed>", speed) == (0, [])


FRUIT, PICK = "GET /v1/fruit,", "ws fruit.pick,"


@pytest.mark.parametrize(
    ("old", "new", "subject", "sdk", "spec"),
    [
        ("/v1/ping", "/v2/ping", "GET /v2/ping", "present", "absent"),
        ("/v1/ping", "/v2/ping", "GET /v1/ping", "absent", "NONE, weight by ip 1"),
        ("USER_DATA", "TRADE", f"{FRUIT} security", "TRADE", "USER_DATA"),
        (", is_signed=True", "", f"{FRUIT} security", "USER_DATA but unsigned", "USER_DATA"),
        ('ping")', 'ping", is_signed=True)', "GET /v1/ping, security", "signed", "NONE"),
        ("_signed_", "_", f"{PICK} security", "TRADE but unsigned", "TRADE"),
        (": 25", ": 1", f"{FRUIT} weight", "by ip 1", "by ip 25"),
        ("(IP): 25", "(UID): 25", f"{FRUIT} weight", "by account 25", "by ip 25"),
        (": 25", ": 25 or so", f"{FRUIT} weight", '"Weight(IP): 25 or so"', "by ip 25"),
        ("Weight(IP): 25", "", f"{FRUIT} weight", "unstated", "by ip 25"),
        ("Count: 1", "Count: 2", f"{PICK} orders", "2", "1"),
        ("ripe_only: bool", "max_age: int", f"{FRUIT} parameter max_age", "required", "absent"),
        (", kind: Kind = None", "", f"{FRUIT} parameter kind", "absent", "optional"),
        (": bool", ": bool = None", f"{FRUIT} parameter ripeOnly", "optional", "required"),
        (": bool", ": float", f"{FRUIT} type of parameter ripeOnly", "number", "boolean"),
        ('"PEAR"', '"FIG"', f"{FRUIT} values of parameter kind", "also FIG", "not those"),
        ("size:", "weight:", f"{FRUIT} parameter crates.weight", "optional", "absent"),
        ("fruitId", "fruitID", f"{FRUIT} field fruitID", "present", "absent"),
        ("fruitId", "fruitID", f"{FRUIT} field fruitId", "absent", "required"),
        ("int] = Field", "str] = Field", f"{FRUIT} type of field fruitId", "string", "integer"),
        ("amount:", "tax:", f"{FRUIT} field prices.EUR.tax", "present", "absent"),
        ("prices:", "costs:", f"{FRUIT} field costs", "present", "absent"),
        ("fruit.pick", "fruit.shake", "ws fruit.shake", "present", "absent"),
        ("tree: str, id", "row: str, id", f"{PICK} parameter row", "required", "absent"),
        ("count:", "bruised:", f"{PICK} field bruised", "present", "absent"),
        ("<tree>@", "<orchard>@", "stream {orchard}@falls@{}", "present", "absent"),
        (" h:", " H:", "stream {tree}@falls@{}, field H", "present", "absent"),
        ("FrostWarning", "HailWarning", "event hailwarning", "present", "absent"),
        (" t:", " T:", "event frostwarning, field T", "present", "absent"),
    ],
)
def test_a_difference_is_news(drift, old, new, subject, sdk, spec):
    status, lines = drift(old, new)
    assert status == 1
    assert f"New: farm {subject} | SDK: {sdk} | spec: {spec}" in lines


def rules(name, *steps):
    *tested, last = steps
    return [*({"when": {name: test}, "cost": cost} for test, cost in tested), {"cost": last}]


@pytest.mark.parametrize(
    ("words", "cost"),
    [
        ("Weight(IP): 3\nWeight(UID): 9", {"weight": 3, "uid": 9}),
        (
            "Weight: **3** for a single symbol; **70** when the symbol parameter is omitted",
            {"weight": rules("symbol", ("present", 3), 70)},
        ),
        (
            "Weight: Case|Weight\n---|---\n|Without treeId|30|\n|With treeId|7|",
            {"weight": rules("treeId", ("present", 7), 30)},
        ),
        (
            "Weight: by `LIMIT`\n| [1,50) | 1 |\n| [50, 200] | 3 |\n| > 200 | 8 |",
            {"weight": rules("limit", ({"max": 49}, 1), ({"max": 200}, 3), 8)},
        ),
        (
            "Weight: by limit\n5, 10 | 2\n100 | 4\n101-300 | 9",
            {"weight": rules("limit", ({"max": 10}, 2), ({"max": 100}, 4), 9)},
        ),
        (
            "Weight: 4 on 10s order rate limit; 2 on 1min order rate limit; 0 on IP rate limit",
            {"weight": 0, "10s": 4, "1m": 2},
        ),
    ],
)
def test_the_sdks_words_and_the_specs_rules_come_to_one_form(words, cost):
    assert sdk_costs(f"{words}\nArgs:") == spec_costs(cost, LIMITS)
    assert sdk_costs(f"{words}\nArgs:") != spec_costs(cost | {"weight": 1}, LIMITS)


ACCEPTED = "farm GET /v1/fruit, weight | SDK: by ip 20 | spec: by ip 25"


def test_an_accepted_difference_holds_only_while_both_values_do(drift, monkeypatch):
    assert drift(": 25", ": 20", accepted=[ACCEPTED]) == (0, [])
    assert drift(accepted=[ACCEPTED]) == (1, [f"No longer so: {ACCEPTED}"])
    assert drift(": 25", ": 30", accepted=[ACCEPTED])[0] == 1
    monkeypatch.setitem(OPENAPI["paths"]["/v1/fruit"]["get"], "x-binance-cost", {"weight": 1})
    assert drift(": 25", ": 20", accepted=[ACCEPTED])[0] == 1


def test_nothing_is_accepted_without_a_reason(drift):
    status, error = drift(": 25", ": 20", accepted=[ACCEPTED], reason=" ")
    assert status == 2
    assert "give a reason" in error


def test_a_package_or_a_product_that_is_compared_with_nothing_is_news(drift):
    assert drift(packages={"farm-sdk": None})[1] == [
        "New: farm, package | SDK: absent | spec: present",
        "New: farm-sdk | SDK: 5 calls, streams and events | spec: absent",
    ]


def test_a_new_package_in_the_sdks_repository_is_news(drift, tmp_path):
    assert drift("", "", f"--repository={tmp_path}")[0] == 2
    for name in ("farm", "dairy"):
        (tmp_path / "clients" / name).mkdir(parents=True)
        (tmp_path / "clients" / name / "pyproject.toml").write_text(f'project.name = "{name}-sdk"')
    line = "New: dairy-sdk | SDK: present | spec: not in packages.yaml"
    assert drift("", "", f"--repository={tmp_path}") == (1, [line])


def test_a_missing_sdk_does_not_pass(drift):
    status, error = drift(sdk={})
    assert status == 2
    assert "no operations found" in error


def test_a_call_that_cannot_be_read_does_not_pass(drift):
    status, error = drift("path=", "url=")
    assert status == 2
    assert "list_fruit has no 'path'" in error
