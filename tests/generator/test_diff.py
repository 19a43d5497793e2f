"""`make spec-diff`, shown by one edit to the sample spec."""

import copy
import json
import shutil

import pytest

from generator.bundle import bundle_files, documents_of
from generator.diff.__main__ import main
from generator.diff.changes import changes
from generator.source import read_source
from generator.spec import Spec
from tests.generator.conftest import SAMPLE
from tests.generator.test_lint import edit

PRICE = "{name: price, description: Price., schema: {type: string, format: decimal}"
SIDE = "{name: side, required: true,"
NEW, GET = "operation POST /order:", "operation GET /order:"

BREAKS = [
    ("orders", "  /order:", "  /orders:", "removed operation GET /order"),
    ("orders", "    put:", "    patch:", "removed operation PUT /order"),
    ("orders", "Id: replaceOrder", "Id: swap", "operation PUT /order: name was replaceOrder, and"),
    ("orders", "tags: [Trade]", "tags: [Market]", f"{GET} tag was Trade, and is Market"),
    ("orders", "USER_DATA", "TRADE", f"{GET} x-binance-security was USER_DATA, and is TRADE"),
    ("orders", "repeat: reconcile", "repeat: safe", f"{NEW} x-binance-repeat was reconcile"),
    ("orders", "name: origId", "name: oldId", f"{GET} removed parameter origId"),
    ("orders", "name: origId,", "name: a, required: true,", f"{GET} added required parameter a"),
    ("orders", "name: price,", "name: price, required: true,", "price: required was false"),
    ("orders", PRICE, PRICE.replace("string", "number"), "type was string as decimal, and is num"),
    ("orders", PRICE, PRICE.replace("}", ", maxLength: 5}"), "parameter price: added maxLength: 5"),
    ("orders", "[BUY, SELL]", "[BUY]", "model SideInput: removed value SELL"),
    ("orders", "[orderId, side, time]", "[orderId, time]", "Order: field side: required was true"),
    ("orders", "schemas/Order'}", "schemas/Ack'}", f"{GET} reply was Order, and is Ack"),
    ("market", "x-binance-name: close", "x-binance-name: last", "x-binance-name was close"),
    ("market", "{const: COUNT}", "{const: SIZE}", "removed value COUNT"),
    ("market", "name: BAD_SYMBOL", "name: NO_SYMBOL", "error -1121: name was BAD_SYMBOL"),
    ("sockets", "order.place:", "order.new:", "removed WebSocket API method order.place"),
    ("sockets", "omit: [price]", "omit: [price, newId]", "order.place: removed parameter newId"),
    ("sockets", "{levels}@", "{levels}_", "channel partialDepth: address was"),
    ("sockets", "{const: shutdown}", "{const: end}", "field e: removed value shutdown"),
]
ADDITIONS = [
    (
        "market",
        "errors:\n",
        "errors:\n  - {code: -7, name: ODD, meaning: Odd.}\n",
        "added errors -7",
    ),
    ("orders", "{weight: 4}", "{weight: 5}", f"{GET} x-binance-cost.weight was 4, and is 5"),
    ("orders", SIDE, "{name: side,", f"{NEW} parameter side: required was true, and is false"),
    ("orders", "[BUY, SELL]", "[BUY, SELL, HOLD]", "model Side: added value HOLD"),
    ("orders", "properties: {", "properties: {note: {type: string}, ", "added field note"),
    ("orders", "summary: One order.", "summary: One.\n      deprecated: true", "added deprecated"),
    ("openapi", "limit: 600", "limit: 700", "demo-weight: limit was 600, and is 700"),
]


def read(folder):
    return Spec(read_source(folder, "demo"))


@pytest.fixture(scope="module")
def released():
    return {"demo": documents_of(read(SAMPLE))}


@pytest.fixture
def changed(released, sample_spec):
    def after(file, old, new):
        edit(sample_spec / "demo" / f"{file}.yaml", old, new)
        return list(changes(released, {"demo": documents_of(read(sample_spec))}))

    return after


@pytest.mark.parametrize(("file", "old", "new", "text"), BREAKS)
def test_a_break_is_marked(changed, file, old, new, text):
    found = changed(file, old, new)
    assert any(text in change.text and change.breaks for change in found), found


@pytest.mark.parametrize(("file", "old", "new", "text"), ADDITIONS)
def test_another_change_is_listed_and_breaks_nothing(changed, file, old, new, text):
    found = changed(file, old, new)
    assert any(text in change.text for change in found), found
    assert not any(change.breaks for change in found)


def test_prose_and_examples_are_no_change(changed):
    assert changed("orders", "description: Price.", "description: The limit.") == []
    assert changed("orders", "time: 5}", "time: 6}") == []


def test_a_list_that_may_now_be_null_is_a_break(released):
    old, new = copy.deepcopy(released), copy.deepcopy(released)
    for documents, kind in ((old, "array"), (new, ["array", "null"])):
        order = documents["demo"]["openapi"]["components"]["schemas"]["Order"]
        order["properties"]["tags"] = {"type": kind, "items": {"type": "string"}}
    [change] = changes(old, new)
    assert change.text.endswith("and is list of (string) or null")
    assert change.breaks


def test_a_whole_product_is_one_line(released):
    assert list(changes({}, released)) == [("demo", "added the product", False)]
    assert list(changes(released, {})) == [("demo", "removed the product", True)]


def test_a_removed_field_fails_until_it_is_acknowledged(tmp_path, capsys):
    bundles, breaks = tmp_path / "specs", tmp_path / "breaks.yaml"
    (bundles / "demo").mkdir(parents=True)
    for name, text in bundle_files(read(SAMPLE)).items():
        (bundles / "demo" / name).write_text(text)
    places = [f"--bundles={bundles}", f"--breaks={breaks}", f"--release={tmp_path}/release"]
    breaks.write_text("# A heading.\n")
    assert (main([*places, "--record=1.0"]), main(places)) == (0, 0)

    document = json.loads((bundles / "demo/openapi.json").read_bytes())
    del document["components"]["schemas"]["Order"]["properties"]["time"]
    (bundles / "demo/openapi.json").write_text(json.dumps(document))
    line = "demo: model Order: removed field time"
    assert main(places) == 1
    assert f"BREAKS {line}\n" in capsys.readouterr().out
    breaks.write_text(f"# A heading.\n- {{reason: It is no longer sent., lines: ['{line}']}}\n")
    assert main(places) == 0

    assert (main([*places, "--record=1.1"]), main(places)) == (0, 0)
    assert breaks.read_text() == "# A heading.\n"
    assert "0 changes since 1.1" in capsys.readouterr().out


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_a_commit_that_the_clone_lacks_is_named(capsys):
    assert main(["--since", "no-such-tag"]) == 2
    assert "git fetch --unshallow" in capsys.readouterr().err
