import json
import shlex
import signal
import subprocess
import sys
import time

import pytest

from binancekit import decode_response
from binancekit.cli import manual, operations
from binancekit.products import PRODUCTS, operations_of
from binancekit.wire.encoding import encode_arguments

BUY = "spot new-order BTCUSDT BUY MARKET --quantity 0.001"
ITEM = "symbol=BTCUSDT,side=BUY,type=MARKET,quantity=0.01"
REFUSAL = 400, b'{"code":-1100,"msg":"No."}'


@pytest.mark.parametrize("product", PRODUCTS)
def test_every_operations_example_gives_its_method_valid_arguments(product, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    for name in ("api-key.txt", "listen-key.txt", "code.txt"):
        (tmp_path / name).write_text("abc\n")
    called = []

    def call(_, operation, arguments, **options):
        encode_arguments(operation, {p.wire: arguments[p.name] for p in operation.params})
        called.append(operation.name)

    monkeypatch.setattr(operations, "call", call)
    for name, operation in operations_of(product).items():
        words = shlex.split(manual.example_of(product, operation))[3:]
        operations.build_command(product, name).main(words, standalone_mode=False)
    assert called == list(operations_of(product))


def test_help_gives_a_row_only_to_featured_products_and_names_the_rest(cli):
    text = cli("--help").stdout
    assert "--version  " in text and "<bool>" not in text
    names = [name.replace("_", "-") for name in PRODUCTS]
    rows = [line.split()[1] for line in text.splitlines() if line.startswith("│")]
    assert [row for row in rows if row in names] == ["spot", "usdm", "coinm", "margin", "wallet"]
    rest = text.partition("More products:")[2].partition(".")[0]
    assert rest.replace(",", " ").split() == names[5:]
    assert "accept-quote" in cli("convert --help").stdout


def test_help_loads_no_product_and_no_network_library():
    script = (
        "import sys; from binancekit.cli import app; app(['--help'], standalone_mode=False);"
        "print(*sys.modules, file=sys.stderr)"
    )
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert "new-order" in loaded.stdout
    assert not {"httpx", "binancekit_api.spot", "binancekit_sim"} & set(loaded.stderr.split())


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("spot new-or", "new-order"),
        ("spot klines BTCUSDT 15", "15m"),
        ("usdm new-order BTCUSDT BUY LIMIT --time-in", "--time-in-force"),
    ],
)
def test_completion(cli, monkeypatch, words, expected):
    monkeypatch.setenv("_ROOT_COMPLETE", "complete_bash")
    monkeypatch.setenv("COMP_WORDS", f"root {words}")
    monkeypatch.setenv("COMP_CWORD", str(len(words.split())))
    assert expected in cli("").stdout.split()


def test_a_pipe_gets_the_exchanges_own_json(cli, mocked):
    mocked.reply = 200, b'{"symbol":"BTCUSDT","price":"0.000000010","new":1.10}'
    assert cli("spot ticker_price btcusdt").stdout_bytes == mocked.reply[1] + b"\n"


def test_times_are_iso_text_or_milliseconds(run):
    hour = (int(time.time()) // 3600 - 5) * 3600
    iso = time.strftime("%Y-%m-%dT%H:%M", time.gmtime(hour))
    for start in (iso, f"{iso}Z", hour * 1000):
        result = run("spot klines BTCUSDT 1H --limit 1 --start-time", start)
        assert decode_response("spot", "klines", result.stdout)[0].open_time == hour * 1000


@pytest.mark.parametrize(
    ("line", "name", "sent"),
    [
        (f"{BUY}00000000000000000010", "quantity", "0.00100000000000000000010"),
        ("spot klines BTCUSDT 1M", "interval", "1M"),
        ("spot ticker-price --symbols a,b --symbols C", "symbols", '["A","B","C"]'),
        ('spot ticker-price --symbols ["A","B"]', "symbols", '["A","B"]'),
        ("usdm cancel-batch-orders X --order-id-list 1,2", "orderIdList", "[1,2]"),
        ("spot account --omit-zero-balances", "omitZeroBalances", "true"),
        ("spot account --no-omit-zero-balances", "omitZeroBalances", "false"),
        ("spot account", "omitZeroBalances", None),
        ("margin small-liability-history", "size", "10"),
    ],
)
def test_what_is_sent(cli, mocked, line, name, sent):
    mocked.reply = REFUSAL
    assert cli(line, "--yes").exit_code == 3
    assert mocked.requests[0].url.params.get(name) == sent


def test_batch_items_in_every_form_keep_their_digits(cli, mocked, tmp_path):
    mocked.reply = REFUSAL
    item = '{"symbol":"BTCUSDT","side":"buy","type":"LIMIT","timeInForce":"GTC","quantity":0.010}'
    (tmp_path / "orders.json").write_text(f"[{item}]", encoding="utf-16")
    pairs = "symbol=BTCUSDT, side=BUY, type=LIMIT, time-in-force=GTC, quantity=0.010"
    cli("usdm new-batch-orders -y", item, pairs, f"@{tmp_path}/orders.json", "@-", input=item)
    orders = json.loads(mocked.requests[0].url.params["batchOrders"])
    assert [(o["side"], o["timeInForce"], o["quantity"]) for o in orders] == [
        ("BUY", "GTC", "0.010")
    ] * 4


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("spot klinez", "klines"),
        ("spot klines BTCUSDT", "INTERVAL"),
        ("spot klines BTCUSDT 1h --start-time yesterday", "2024-03-01"),
        ("spot klines BTCUSDT 1h --start-time 1700000000", "looks like seconds"),
        ("spot klines BTCUSDT 1h --limit 1.5", "limit must be an integer"),
        ("spot klines BTCUSDT 1h --chart --json", "not both"),
        ("spot ping --base-url localhost", "must look like"),
        ("spot ping --timeout 0", "positive"),
        ("wallet deposits --env testnet", "no 'testnet' environment"),
        ("spot new-order BTCUSDT BUY MARKET --quantity 1,5", "not a number"),
        (f"usdm new-batch-orders {ITEM},prise=1", "did you mean 'price'"),
        (f"usdm new-batch-orders {ITEM},quantity=9", "twice"),
        ("usdm new-batch-orders [1]", "must be a dict"),
        ("usdm new-batch-orders {", "not valid JSON"),
        ("usdm new-batch-orders @absent.json", "cannot read"),
        ("margin get-special-key --api-key hunter2", "@FILE"),
    ],
)
def test_a_mistake_is_named_and_nothing_is_sent(cli, mocked, line, cause):
    result = cli(line)
    assert (result.exit_code, result.stdout, mocked.requests) == (2, "", [])
    assert cause in result.stderr


@pytest.mark.parametrize("line", ["{} spot ping", "spot {} ping", "spot ping {}"])
def test_connection_options_go_anywhere(cli, mocked, line):
    cli(line.format("--env testnet"))
    cli(line.format("--base-url http://127.0.0.1:1"))
    assert [r.url.host for r in mocked.requests] == ["testnet.binance.vision", "127.0.0.1"]


def test_refusals_and_bans_have_their_own_codes(run, sim):
    assert run("spot ticker-price NOPE").exit_code == 3
    sim.inject("rate_limit", status=418, retry_after=600)
    result = run("spot ping")
    assert result.exit_code == 5
    assert "banned" in result.stderr


def test_a_lost_reply_gives_the_order_once(run, sim):
    sim.inject("reset_after", on="POST /api/v3/order")
    result = run(BUY)
    (order,) = sim.orders()
    reply = json.loads(result.stdout)
    assert (result.exit_code, reply["orderId"], reply["recovered"]) == (0, order["orderId"], True)


def test_an_unknown_outcome_prints_the_command_that_finds_the_order(run, sim):
    sim.inject("reset_after", on="POST /api/v3/order")
    sim.inject("lag", times=100)
    result = run(BUY, "--reconcile-timeout", 0)
    sim.clear_faults()
    (order,) = sim.orders()
    assert result.exit_code == 6
    assert f"client order id: {order['clientOrderId']}" in result.stderr
    lookup = result.stderr.splitlines()[-1].strip().removeprefix("binancekit")
    assert json.loads(run(lookup).stdout)["orderId"] == order["orderId"]


@pytest.mark.skipif(sys.platform == "win32", reason="a child cannot be sent these signals")
@pytest.mark.parametrize("interruption", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_order_is_an_unknown_outcome(spawn, sim, interruption):
    sim.inject("hang_after", on="POST /api/v3/order")
    process = spawn(BUY)
    while not sim.orders() and process.poll() is None:
        time.sleep(0.02)
    process.send_signal(interruption)
    errors = process.communicate()[1].decode()
    assert process.returncode == 6
    assert f"client order id: {sim.orders()[0]['clientOrderId']}" in errors
    assert "Traceback" not in errors


def test_a_batch_that_partly_fails(run):
    bad = ITEM.replace("BTCUSDT", "NOPE")
    result = run("usdm new-batch-orders", ITEM, bad)
    placed, refused = json.loads(result.stdout)
    assert (result.exit_code, placed["symbol"], refused["code"]) == (8, "BTCUSDT", -1121)
    assert run("usdm new-batch-orders", bad).exit_code == 3


def test_a_batch_that_was_lost_names_every_order(run, sim):
    sim.inject("reset_before", on="POST /fapi/v1/batchOrders")
    result = run("usdm new-batch-orders --reconcile-timeout 0", ITEM, ITEM)
    ids = [item["clientOrderId"] for item in json.loads(result.stdout)]
    assert (result.exit_code, len(set(ids))) == (6, 2)
    assert all(f"--orig-client-order-id {client_id}" in result.stderr for client_id in ids)


def test_a_replacement_that_only_cancels_is_partly_done(run, sim):
    sim.set_price("BTCUSDT", 60000)
    bid = "BTCUSDT BUY LIMIT_MAKER --quantity 0.001 --price"
    order = json.loads(run(f"spot new-order {bid} 59000").stdout)
    result = run(
        f"spot cancel-replace {bid} 61000 STOP_ON_FAILURE --cancel-order-id", order["orderId"]
    )
    assert result.exit_code == 8
    assert json.loads(result.stdout)["cancelResponse"]["status"] == "CANCELED"


def test_a_closed_pipe_is_quiet(spawn):
    process = spawn("spot klines BTCUSDT 1m")
    process.stdout.close()
    assert (process.stderr.read(), process.wait()) == (b"", 141)
