"""Seeded, mangled calls from bots with real signatures. The exchange's records judge them."""

import json
import os
import random
import socket
from decimal import Decimal
from urllib.parse import quote

import pytest
from websockets.sync.client import connect

from binancekit.gateway.rights import right_for
from binancekit.support.registry import generated, operations_of
from binancekit_api.products import PRODUCTS
from binancekit_sim import Simulator
from tests.gateway.rig import Bot, bots_file, now, on_a_thread, sign

ROUNDS = 20_000 if os.environ.get("BINANCEKIT_SOAK") else 1000
GUARD = '[bots.trader.guard]\nmax_order_value = { USDT = 200 }\nsymbols = ["BTCUSDT"]\n'
NAMES = ["symbol", "side", "type", "quantity", "quoteOrderQty", "price", "recvWindow", "extra"]
NAMES += ["timestamp", "signature", "apiKey", "batchOrders", "icebergQty", "newOrderRespType"]
VALUES = ["", "9", "0.5", "1e3", "-1", "0.001", "0.001&quantity=0.5", "0.5 ", "٠.٥", "NaN", "\0"]
VALUES += ["ETHUSDT", "btcusdt", "true", "[]", "{}", "[{}]", "[" * 3000, "9" * 5000, "%", "a\r\nb"]
JSON_VALUES = [None, True, 0.5, 1e308, -1, 10**30, [], ["0.5"], {"a": {}}, [[{}]], "\ud800"]
pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore::DeprecationWarning")]


def base_order(dice):
    order = {
        "symbol": dice.choice(["BTCUSDT"] * 4 + ["ETHUSDT"]),
        "side": dice.choice(["BUY", "SELL"]),
    }
    order |= {"type": "MARKET", "quantity": dice.choice(["0.002", "0.5"])}
    return order | {"timestamp": now(), "recvWindow": 60_000}


def respelt(dice, text):
    place = dice.randrange(len(text))
    escaped = f"{text[:place]}%{ord(text[place]):02x}{text[place + 1 :]}"
    return dice.choice(
        [
            text.upper(),
            escaped,
            f"{text}[0]",
            f"{text}/",
            f"{text};a",
            f"{text}%20",
            f"/{text}",
            f"{text}%00",
        ]
    )


def request(dice, bot, operations):
    order = base_order(dice)
    method, path = dice.choice([("POST", "/api/v3/order"), ("POST", "/fapi/v1/order")])
    if dice.random() < 0.15:
        method, path = "POST", "/fapi/v1/batchOrders"
        items = [base_order(dice) | {dice.choice(NAMES): dice.choice(VALUES + JSON_VALUES)}]
        order["batchOrders"] = json.dumps([base_order(dice), *items[: dice.randrange(2)]])
    elif dice.random() < 0.3:
        operation = dice.choice(operations)
        method, path = operation.method, operation.path
        for param in operation.params:
            if param.required or dice.random() < 0.1:
                usual = dice.choice(param.choices or ["1"])
                order.setdefault(param.wire, usual if dice.random() < 0.9 else dice.choice(VALUES))
    if dice.random() < 0.15:
        path = dice.choice([respelt(dice, path), f"/usdm{path}", f"/api/..{path}", f"/spot/{path}"])
    parts = [f"{name}={quote(str(value))}" for name, value in order.items()]
    for _ in range(dice.randrange(3)):
        name = dice.choice(NAMES)
        name = respelt(dice, name) if dice.random() < 0.3 else name
        if dice.random() < 0.5:
            parts = [part for part in parts if not part.startswith(f"{name}=")]
        parts.append(f"{name}={quote(dice.choice(VALUES))}")
    dice.shuffle(parts)
    cut = dice.randint(0, len(parts))
    query, body, kind = "&".join(parts[:cut]), "&".join(parts[cut:]), "x-www-form-urlencoded"
    if dice.random() < 0.1:
        query, kind = "&".join(parts), "json"
        body = json.dumps({dice.choice(NAMES): dice.choice(VALUES + JSON_VALUES)})
    data = bytearray(
        f"{method} {path}?{query}&signature={sign(bot.secret, query + body)} HTTP/1.1\r\n"
        f"Host: localhost\r\nConnection: close\r\nX-MBX-APIKEY: {bot.key}\r\n"
        f"Content-Type: application/{kind}\r\nContent-Length: {len(body)}\r\n\r\n{body}".encode()
    )
    if is_damaged := dice.random() < 0.1:
        data[dice.randrange(len(data))] = dice.randrange(256)
    return bytes(data), is_damaged


def frame(dice, bot, methods):
    params = base_order(dice) | {"apiKey": bot.key}
    for _ in range(dice.randrange(3)):
        name = dice.choice(NAMES)
        params[respelt(dice, name) if dice.random() < 0.2 else name] = dice.choice(
            VALUES + JSON_VALUES
        )
    method = dice.choice(["order.place", dice.choice(methods)])
    if dice.random() < 0.15:
        method = dice.choice([respelt(dice, method), f"v3/{method}", f"v9/{method}", None, 5])
    texts = {n: v if isinstance(v, str) else json.dumps(v) for n, v in sorted(params.items())}
    payload = "&".join(f"{n}={v}" for n, v in texts.items() if n != "signature")
    params["signature"] = sign(bot.secret, payload.encode(errors="replace").decode())
    id = dice.choice([1] * 30 + JSON_VALUES)
    text = json.dumps(
        {"id": id, "method": method, "params": dice.choice([params] * 50 + JSON_VALUES)}
    )
    twice = text.replace('"quantity"', '"quantity":"0.5","quantity"')
    return dice.choice([text] * 20 + [twice, text[: dice.randrange(len(text))], f"[{text}]"])


@pytest.mark.timeout(1800)
@pytest.mark.parametrize("name", ["reader", "trader"])
def test_nothing_crashes_or_gets_past_a_bots_rights_and_guard(tmp_path, name):
    dice, replies = random.Random(name), []
    operations = [each for product in PRODUCTS for each in operations_of(product).values()]
    methods = [each.path for each in generated("spot", "ws_api").OPERATIONS.values()]
    config = bots_file(tmp_path / "bots.toml", more=GUARD)
    with Simulator(tick=None, limits=False, examples=True) as sim:
        for product in ("spot", "usdm"):
            sim.set_price("BTCUSDT", "60000", product)
        for product in PRODUCTS:
            for bucket in generated(product, "operations").BUCKETS:
                sim.set_limit(bucket, 10**9)
        with on_a_thread(sim, config, retries=0, reconcile_timeout=0) as gateway:
            bot, port = Bot(gateway.url, name), int(gateway.url.rpartition(":")[2])
            for path in ("/api/v3", "/fapi/v1"):
                bot.send("GET", f"{path}/exchangeInfo")
            for _ in range(ROUNDS // 2):
                data, is_damaged = request(dice, bot, operations)
                with socket.create_connection(
                    ("127.0.0.1", port), 0.3 if is_damaged else 90
                ) as peer:
                    peer.sendall(data)
                    try:
                        replies.append(peer.recv(1 << 16))
                    except (TimeoutError, ConnectionError):
                        assert is_damaged  # so the gateway may be waiting for the rest
                    else:
                        assert replies[-1][9:12] != b"500" and (replies[-1] or is_damaged), data
            with connect(f"ws://127.0.0.1:{port}/ws-api/v3", proxy=None, max_size=None) as api:
                for _ in range(ROUNDS // 2):
                    api.send(frame(dice, bot, methods))
                    while "status" not in json.loads(reply := api.recv(90)):
                        pass
                    replies.append(reply.encode())
            for _ in range(20):
                with connect(
                    f"ws://127.0.0.1:{port}/ws-api/v3", proxy=None, close_timeout=0
                ) as api:
                    api.socket.sendall(dice.randbytes(dice.randrange(1, 200)))
            assert bot.send("GET", "/health").status_code == 200
            orders = sim.orders() + sim.orders("usdm")
            reached = {(each.method, each.path) for each in sim.requests}
    told = b"".join(replies).decode(errors="replace") + json.dumps(gateway.lines())
    assert sim.api_key not in told and sim.secret not in told and bot.secret not in told
    allowed = {"read"} if name == "reader" else {"read", "trade"}
    rights = {(each.method, each.path): right_for(each) for each in operations}
    rights |= {
        ("WS", each.path): right_for(each)
        for each in generated("spot", "ws_api").OPERATIONS.values()
    }
    reached.discard(("WS", "userDataStream.subscribe.signature"))  # the gateway's own
    assert {rights.get(each) for each in reached} == allowed
    assert bool(orders) == (name == "trader")
    for order in orders:
        assert order["symbol"] == "BTCUSDT" and Decimal(order["origQty"]) * 60_000 < 210
