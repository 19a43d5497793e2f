"""Each rule of the lint, shown by one edit to a sound spec."""

import shutil

import pytest

from generator.__main__ import main
from generator.lint import load_specs
from generator.source import SpecError

ORDER = "{$ref: '#/components/schemas/Order'}"
ACK = "{$ref: '#/components/schemas/Ack'}"
MARK = "      x-binance-"
SAFE = f"{MARK}repeat: safe\n"
ORDER_EXAMPLE = "example: {orderId: 1, side: BUY, time: 5}"

# For each file: the text to replace, its replacement, and the start or a part of the complaint.
FAULTS = {
    "orders.yaml": [
        ("      x-binance-cost: {weight: 4}\n", "", "GET /order: 'x-binance-cost' is a required"),
        ("      x-binance-security: USER_DATA\n", "", "'x-binance-security' is a required"),
        ("      x-binance-repeat: safe\n", "", "'x-binance-repeat' is a required"),
        *(
            (SAFE, f"{SAFE}{MARK}{mark}\n", complaint)
            for mark, complaint in [
                ("source: rumour", "'rumour' is not one of"),
                ("success: {is: {ok: [true]}}", "'ok' is not a field of Order"),
                ("success: {is: {status: [OK]}}", "must require a field of `is`"),
                ("success: {not: {side: [UP]}}", "'UP' is not a value of 'side'"),
                ("success: {not: {side: [BUY]}}", "the example's side shows a refusal"),
                ("success: {is: {side: [BUY]}, certain: true}", "only for a call that changes"),
            ]
        ),
        ("repeat: safe", "repeat: often", "'often' is not one of"),
        ("x-binance-moved", "x-binance-mvoed", "'x-binance-mvoed' was unexpected"),
        ("description: Price.", "description: Price, exact.", "'exact.' was unexpected"),
        ("summary: One order.", "summary: A\n      summary: B", "line 7: duplicate key 'summary'"),
        ("summary: One order.", "summary: [", "line "),
        ("paths:", "pathz:", "pathz: an included file cannot hold"),
        ("    put:", "    patch:", "PATCH /order: must be get, post"),
        (ORDER_EXAMPLE, "", "GET /order: the reply needs an example"),
        (f"schema: {ORDER}", "", "the reply needs a schema"),
        ("side: BUY, time: 5", "side: BUY", "example: 'time' is a required"),
        ("side: BUY, time: 5", "side: UP, time: 5", "example.side: 'UP' is not one of"),
        ("side: BUY, time: 5", "side: BUY, time: 5, tiem: 5", "'tiem' was unexpected"),
        ("example: '1.5'", "example: '1e-8'", "price: example: '1e-8' is not a plain decimal"),
        ("example: '1.5'", "example: 1.5", "1.5 is not of type 'string'"),
        (", example: BUY", "", "side: a required parameter needs an example"),
        ("default: FULL", "default: HALF", "respType: default: 'HALF' is not one of"),
        (ORDER, "{$ref: '#/components/schemas/Odrer'}", "unresolved reference"),
        (ORDER, "{$ref: '#/components/schemas/BatchOrder'}", "both requests and replies"),
        (ORDER, f"{{oneOf: [{ORDER}, {ACK}]}}", "two object members cannot be decoded"),
        ("    Side:", "    Interval:", "Interval: duplicate name, also at spec/demo/market.yaml"),
        ("operationId: replaceOrder", "operationId: newOrder", "duplicate name 'newOrder'"),
        ("result: {type: string}", "result: {type: object}", "result: free-form object"),
        ("result: {type: string}", "result: {}", "result: free-form value"),
        ("result: {type: string}", "result: {type: array}", "an array needs items"),
        ("result: {type: string}", "result: {type: number}", "needs `format: decimal`"),
        ("result: {type: string}", "result: {properties: {id: {type: string}}}", "inline object"),
        ("status: {type", "x: {type", "Order.x: a one-letter key needs x-binance-name"),
        ("status: {type", "order_id: {type", "'orderId' and 'order_id' clash"),
        ("status: {type", "recovered: {type", "cannot be called 'recovered'"),
        ("[orderId, side, time]", "[orderId, side, tim]", "'tim' is not a property"),
        ("An order.\n", f"An order.\n{MARK}essential: [status]\n", "'status' is not a required"),
        ("An order.\n", f"An order.\n{MARK}skippable: true\n", "cannot be x-binance-skippable"),
        ("status: {type", "status: {x-binance-former-names: [side], type", "names another field"),
        ("      description: An order.\n", "", "Order: needs a description"),
        ("- $ref: '#/components/schemas/Ack'", "- $ref: '#/components/schemas/Full'", "by itself"),
        ("enum: [BUY, SELL]", "enum: [BUY, SELL, buy]", "'BUY' and 'buy' clash"),
        ("name: oldId", "name: timeout", "cannot be called 'timeout'"),
        ("name: oldId", "name: timestamp", "the bundler adds this parameter"),
        ("          x-binance-encoding: json\n", "", "x-binance-encoding must be json"),
        ("tags: [Trade]", "tags: [Trad]", "'Trad' is not a declared tag"),
        ("{weight: 4}", "{wait: 4}", "'wait' is not a bucket or a group"),
        ("success: [weight]", "success: [wait]", "'wait' is not a bucket or a group"),
        ("{respType: ACK}", "{resp: ACK}", "x-binance-variants: 'resp' is not a parameter"),
        ("{respType: ACK}", "{respType: NAK}", "'NAK' is not a value of 'respType'"),
        ("{respType: ACK}", "{respType: present}", "always counts as present"),
        ("{respType: ACK}", "{respType: {max: 1}}", "`max` needs an integer or a list"),
        ("use: newOrder", "use: oldOrder", "x-binance-moved: 'oldOrder' is not an operation"),
        ("{reduceOnly: true}", "{reduce: true}", "'reduce' is not a parameter"),
        ("find: {operationId: getOrder", "find: {operationId: got", "link find: 'got' is not"),
        ("repeat: reconcile", "repeat: never", "go together"),
        ("lookup: getOrder", "lookup: findOrder", "'findOrder' is not an operation"),
        ("lookup: getOrder", "lookup: newOrder", "not an operation that is safe to repeat"),
        ("        clientId: newId\n", "", "kind place needs clientId"),
        ("clientId: newId", "clientId: myId", "clientId: 'myId' is not a parameter"),
        ("origId: newId", "id: newId", "'id' is not a parameter of getOrder"),
        ("origId: oldId", "origId: id", "cancelQuery: 'id' is not a parameter"),
        ("{symbol: symbol, origId: newId}", "{origId: newId}", "getOrder requires it"),
        ("items: [batchOrders]", "items: [orders]", "'orders' is not a list parameter"),
        ("created: time", "created: born", "'born' is not a field of Order"),
        ("[CANCELED]}\n        same", "[GONE]}\n        same", "'GONE' is not a value of 'status'"),
        ("{transactTime: time}", "{at: time}", "'at' is not a field of the reply"),
        ("{transactTime: time}", "{}", "Order cannot supply transactTime, which Ack requires"),
        ("[orderId, side, time]", "[orderId, time]", "cannot supply side, which Full requires"),
    ],
    "market.yaml": [
        ("{cost: 80}", "{cost: 80, when: {symbol: present}}", "the last rule, and only that"),
        ("each: symbols", "each: symbol", "'symbol' is not a list parameter"),
        ("p: '1.50'", "p: ''", "example.p: '' is not a plain decimal"),
        ("size: '0.01'", "size: 1", "filters[0].size: 1 is not of type 'string'"),
        ("successor: ticker24hr", "successor: ticker", "'ticker' is not an operation"),
        ("      x-binance-successor: ticker24hr\n", "", "needs x-binance-successor"),
        ("time: open_time", "time: at", "x-binance-paging: 'at' is not a field of Kline"),
        ("cursor: from", "cursor: fromId", "x-binance-paging: 'fromId' is not a parameter"),
        ("cursor: from", "page: current", "x-binance-paging: 'current' is not a parameter"),
        ("cursor: from", "rows: data.list", "or `rows` must lead to one"),
        ("cursor: from", "total: count", "'count' is not a field of the reply"),
        (", x-binance-name: close", "", "Kline: every position needs x-binance-name"),
        ("{const: COUNT}", "{const: TICK}", "Filter: duplicate tag 'TICK'"),
        ("{const: COUNT}", "{type: string}", "must be a named object with a const"),
        ("code: -1121", "code: -2013", "BAD_SYMBOL: duplicate code -2013"),
        ("name: BAD_SYMBOL", "name: NO_SUCH_ORDER", "NO_SUCH_ORDER: duplicate name"),
    ],
    "sockets.yaml": [
        ("rest: newOrder", "rest: order", "order.place.rest: 'order' is not an operation"),
        ("operationId: sessionStatus", "operationId: getProperty", "duplicate name 'getProperty'"),
        ("omit: [price]", "omit: [prize]", "'prize' is not a parameter"),
        ("omit: [price]", "omit: [newId]", "clientId: 'newId' is not a parameter"),
        ("    x-binance-cost: {weight: 2}\n", "", "session.status: 'x-binance-cost' is a required"),
        ("{since: 4,", "{since: now,", "example.since: 'now' is not of type 'integer'"),
        ("{levels}@", "{level}@", "address: 'level' is not a parameter"),
        ("optional: [speed]", "optional: [levels]", "the address has no '@{levels}'"),
        ("sequence: u", "sequence: U", "'U' is not a field of TopEvent"),
        ("{u: 7,", "{u: x,", "partialDepth: event example.u: 'x' is not of type"),
        ("        examples: [{payload: {e: balance}}]\n", "", "'examples' is a required"),
        ("{const: shutdown}", "{const: balance}", "both have the event type 'balance'"),
        ("{const: balance}", "{type: string}", "BalanceEvent needs an `e`"),
    ],
    "openapi.yaml": [("market.yaml", "markets.yaml", "x-binance-include: no file markets.yaml")],
    "asyncapi.yaml": [("cost: {weight: 2}", "cost: {wait: 2}", "'wait' is not a bucket")],
}


def edit(path, old, new):
    text = path.read_text()
    assert old in text
    path.write_text(text.replace(old, new, 1))


@pytest.mark.parametrize(
    ("file", "old", "new", "complaint"),
    [pytest.param(file, *fault, id=fault[2]) for file in FAULTS for fault in FAULTS[file]],
)
def test_fault_is_reported_with_its_file(sample_spec, file, old, new, complaint):
    edit(sample_spec / "demo" / file, old, new)
    with pytest.raises(SpecError) as caught:
        load_specs(sample_spec)
    here = [line for line in caught.value.problems if line.startswith(f"spec/demo/{file}: ")]
    assert any(complaint in line for line in here), caught.value


def test_essential_fields_are_few(sample_spec, monkeypatch):
    monkeypatch.setattr("generator.lint.tolerance.MAX_ESSENTIAL", 2)
    marked = f"An order.\n{MARK}essential: [orderId, side, time]\n"
    edit(sample_spec / "demo/orders.yaml", "An order.\n", marked)
    with pytest.raises(SpecError, match="Order: has 3 essential fields"):
        load_specs(sample_spec)


def test_a_model_cannot_take_the_name_of_the_client(sample_spec):
    (sample_spec / "demo").rename(sample_spec / "order")
    with pytest.raises(SpecError, match="Order: duplicate name: the product's client has it"):
        load_specs(sample_spec)


def test_products_must_agree_on_a_shared_bucket(sample_spec):
    shutil.copytree(sample_spec / "demo", sample_spec / "other")
    assert len(load_specs(sample_spec)) == 2
    edit(sample_spec / "other/openapi.yaml", "limit: 600", "limit: 700")
    with pytest.raises(SpecError, match="demo-weight: differs from the same bucket"):
        load_specs(sample_spec)


def test_unknown_product_is_named(sample_spec, capsys):
    assert main(["lint", "spto", "--spec", str(sample_spec)]) == 1
    assert "no product 'spto'; there are demo" in capsys.readouterr().err


def test_faulty_spec_generates_nothing(sample_spec, tmp_path):
    edit(sample_spec / "demo/orders.yaml", ORDER_EXAMPLE, "")
    assert main(["generate", "--spec", str(sample_spec), "--out", str(tmp_path / "out")]) == 1
    assert not (tmp_path / "out").exists()
