import contextlib
import json
import re
from decimal import Decimal
from importlib.resources import files
from types import SimpleNamespace

import pytest

from binancekit import DecodeError
from binancekit.cli.chart import candles
from binancekit.cli.tables import print_reply
from binancekit.products import PRODUCTS, operations_of
from binancekit.wire.decoding import decoder_for

HOSTILE = "\x1b]0;title\x07\x9b2J\u202e[bold red]x[/oops]\nfake"
KLINE = [
    1704067200000,
    "1.50",
    "2.25",
    "0.00000001",
    "2",
    "10",
    1704067259999,
    "20",
    3,
    "4",
    "8",
    "0",
]


def decoded(operation, body):
    for reply in operation.replies:
        with contextlib.suppress(DecodeError):
            return decoder_for(reply.type)(body.encode())
    raise AssertionError(f"no reply of {operation.name} fits its example")


def unstyled(text):
    return re.sub(r"\x1b\[\d+m", "", text)


@pytest.mark.parametrize("product", PRODUCTS)
def test_every_example_reply_in_the_spec_prints_as_a_table(product, capsys):
    spec = json.loads((files("binancekit_api") / "specs" / product / "openapi.json").read_bytes())
    for name, operation in operations_of(product).items():
        reply = spec["paths"][operation.path][operation.method.lower()]["responses"]["200"]
        media = reply["content"]["application/json"]
        examples = [media] if "example" in media else media["examples"].values()
        for example in examples:
            body = json.dumps(example.get("example", example.get("value")))
            print_reply(decoded(operation, body))
            printed = capsys.readouterr().out
            assert printed.strip(), name
            assert not re.search(r"Decimal\(|\{'|None", printed), name


def test_a_table_has_readable_times_and_exact_numbers(cli, mocked, terminal):
    mocked.reply = 200, json.dumps([KLINE, KLINE]).encode()
    header, row, *_ = unstyled(cli("spot klines BTCUSDT 1m").stdout).splitlines()
    assert header.split()[:5] == ["open_time", "open", "high", "low", "close"]
    assert row.split()[:6] == ["2024-01-01", "00:00:00", "1.5", "2.25", "0.00000001", "2"]
    assert json.loads(cli("spot klines BTCUSDT 1m --json").stdout) == [KLINE, KLINE]


@pytest.mark.parametrize("rows", [2, 30])
def test_a_narrow_terminal_loses_no_column_in_silence(cli, mocked, terminal, monkeypatch, rows):
    monkeypatch.setenv("COLUMNS", "50")
    mocked.reply = 200, json.dumps([KLINE] * rows).encode()
    printed = unstyled(cli("spot klines BTCUSDT 1m").stdout)
    assert "taker_buy_quote_volume" in printed
    assert all(len(line) <= 50 for line in printed.splitlines() if "--json" not in line)


@pytest.mark.parametrize(
    ("flags", "reply"),
    [
        ("", (200, [{"symbol": HOSTILE, "price": "1"}])),
        ("", (200, [{"symbol": HOSTILE, "price": "1"}] * 2)),
        ("--json", (200, [{"symbol": HOSTILE, "price": "1"}])),
        ("", (400, {"code": -1100, "msg": HOSTILE})),
    ],
)
def test_the_exchanges_text_stays_text(cli, mocked, terminal, flags, reply):
    mocked.reply = reply[0], json.dumps(reply[1], ensure_ascii=False).encode()
    printed = unstyled(cli(f"spot ticker-price {flags}").output)
    assert "[bold red]x[/oops]\\nfake" in printed
    assert printed.replace("\n", "").isprintable()
    assert not flags or json.loads(printed) == reply[1]


def test_secrets_are_masked_in_tables_only(cli, mocked, terminal):
    mocked.reply = 200, b'{"listenKey":"opensesame"}'
    name = next(
        n for n, op in operations_of("usdm").items() if "listen" in n and op.method == "POST"
    )
    assert unstyled(cli(f"usdm {name} -y").stdout) == "listen_key  ***\n"
    assert "opensesame" in cli(f"usdm {name} -y --json").stdout


def test_filters_and_refused_batch_items_say_what_they_are(run, terminal):
    assert "filterType=PRICE_FILTER min_price=" in run("spot exchange-info BTCUSDT").stdout
    items = [f"symbol={name},side=BUY,type=MARKET,quantity=0.01" for name in ("BTCUSDT", "NOPE")]
    assert "item 2\nerror  Invalid symbol." in unstyled(run("usdm new-batch-orders", *items).stdout)


def kline(*prices):
    values = dict(zip(("open", "high", "low", "close"), map(Decimal, prices), strict=True))
    return SimpleNamespace(open_time=0, **values)


def test_candles():
    lines = candles([kline(2, 7, 0, 5), kline(4, 4, 1, 3)], 20, 4)
    assert [unstyled(line) for line in lines[:4]] == ["7 ┤ │", "  │ ┃ ╻", "  │ ┃ ╿", "0 ┤ │ ╵"]
    assert "\x1b[32m┃" in lines[2]
    assert "\x1b[31m╿" in lines[2]


def test_a_chart_keeps_the_newest_candles_that_fit_even_in_a_flat_market():
    lines = candles([kline(1, 1, 1, 1)] * 50, 20, 4)
    assert max(len(unstyled(line)) for line in lines[:4]) <= 20
    assert "last 16 of 50" in lines[4]


def test_the_chart_option(run):
    assert "30 klines" in run("usdm mark-price-klines BTCUSDT 1h --limit 30 --chart").stdout
