"""Each rule of the lint, shown by one edit to a sound spec."""

import shutil

import pytest

from generator.__main__ import main
from generator.bundle import documents_of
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
        ("format: decimal}", "format: decimel}", "'decimel' is not one of ['decimal'"),
        ("string, format: decimal}", "integer, format: decimal}", "does not go with this type"),
        ("string, format: decimal}", "string, format: int64}", "does not go with this type"),
        ("string, format: decimal}", "string}", "price: is named as an amount, so it needs"),
        ("name: newId,", "name: fundingRate,", "fundingRate: is named as an amount"),
        ("name: origId,", "name: origId, example: '0.5',", "'0.5' looks like a decimal"),
        ("name: origId,", "name: origId, in: header,", "'header' is not one of ['query']"),
        ("repeat: reconcile", "repeat: safe", "newOrder looks like a write"),
        ("Id: getOrder", "Id: setOrder", "setOrder looks like a write"),
        ("repeat: safe", "repeat: never", "a read is `safe`"),
        ("repeat: reconcile", f"repeat: never\n{MARK}safe-because: No.", "only for a `safe` call"),
        *(
            ("Id: replaceOrder", f"Id: {name}", f"{name!r} cannot be called")
            for name in ("close", "request", "raw", "history", "orderBook", "fromEnv", "usage")
        ),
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
        ("operationId: sessionStatus", "operationId: close", "'close' cannot be called"),
        ("rest: newOrder", "rest: newOrder, x-binance-repeat: safe", "cannot be `safe`"),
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


@pytest.mark.parametrize(
    ("file", "cause"),
    [
        ("demo/more.yml", "its name must end in .yaml"),
        ("demo/rest/more.YAML", "its name must end in .yaml"),
        ("demo/rest/more.yaml", "x-binance-include does not name it"),
        ("common/more.yml", "its name must end in .yaml"),
        ("other/openapi.yml", "its name must end in .yaml"),
        ("other/rest/more.yaml", "its folder has no openapi.yaml"),
    ],
)
def test_a_file_that_is_not_read_is_named(sample_spec, file, cause):
    (sample_spec / file).parent.mkdir(parents=True, exist_ok=True)
    (sample_spec / file).write_text("paths: {}")
    with pytest.raises(SpecError) as caught:
        load_specs(sample_spec)
    assert caught.value.problems == [f"spec/{file}: is not read, since {cause}"]


def test_a_field_that_holds_a_rate_needs_its_format(sample_spec):
    edit(
        sample_spec / "demo/orders.yaml", "properties: {", "properties: {feeRate: {type: string}, "
    )
    with pytest.raises(SpecError, match="feeRate: is named as an amount"):
        load_specs(sample_spec)
    edit(sample_spec / "demo/orders.yaml", "feeRate: {", "feeRate: {pattern: '%$', ")
    load_specs(sample_spec)


def test_a_write_may_be_safe_for_a_stated_reason(sample_spec):
    edit(sample_spec / "demo/market.yaml", "    get:", "    post:")
    with pytest.raises(SpecError, match="give the reason in x-binance-safe-because"):
        load_specs(sample_spec)
    edit(sample_spec / "demo/market.yaml", SAFE, f"{SAFE}{MARK}safe-because: It only reads.\n")
    load_specs(sample_spec)


def test_a_parameter_may_say_that_it_is_in_the_query(sample_spec):
    [plain] = load_specs(sample_spec)
    edit(sample_spec / "demo/orders.yaml", "{name: side,", "{name: side, in: query,")
    [standard] = load_specs(sample_spec)
    assert documents_of(standard) == documents_of(plain)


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
