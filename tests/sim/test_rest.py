import base64
from decimal import Decimal
from urllib.parse import quote

import httpx
import jsonschema
import pytest
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ed25519, padding, rsa

from binancekit_sim.contract.catalog import load_catalog
from tests.sim.wire import BID, BUY, ORDER, now, sign

products = pytest.mark.parametrize("product", ORDER)


def test_every_read_matches_the_spec(wire):
    for path in ORDER.values():
        wire.signed("POST", path, BUY, newClientOrderId="a")
        wire.signed("POST", path, BID)
    params = {"symbol": "BTCUSDT", "pair": "BTCUSDT", "interval": "1m", "origClientOrderId": "a"}
    answered = 0
    for route, (operation, *_) in load_catalog().routes.items():
        if route.startswith("GET "):
            reply = wire.signed(*route.split(), params)
            assert reply.status_code != 500, route
            if reply.status_code == 200:
                components = operation.document["components"]
                schema = {**operation.reply["schema"], "components": components}
                jsonschema.Draft202012Validator(schema).validate(reply.json())
                answered += 1
    assert answered >= 35


@products
def test_a_client_id_is_unique_only_among_open_orders(sim, wire, product):
    path, key = ORDER[product], {"symbol": "BTCUSDT", "origClientOrderId": "a"}
    assert wire.signed("POST", path, BID, newClientOrderId="a").json()["status"] == "NEW"
    assert wire.signed("POST", path, BID, newClientOrderId="a").json()["code"] in (-2010, -4116)
    assert wire.signed("DELETE", path, key).json()["status"] == "CANCELED"
    wire.signed("POST", path, BID, newClientOrderId="a")
    sim.set_price("BTCUSDT", 58000, product)
    assert wire.signed("GET", path, key).json()["status"] == "FILLED"
    assert [order["status"] for order in sim.orders(product)] == ["CANCELED", "FILLED"]


def test_an_order_locks_money_and_a_fill_moves_it(sim, wire):
    def balance(asset):
        rows = wire.signed("GET", "/api/v3/account").json()["balances"]
        return next((Decimal(r["free"]), Decimal(r["locked"])) for r in rows if r["asset"] == asset)

    sim.set_balance("USDT", 1000)
    sim.set_balance("BTC", 0)
    wire.signed("POST", ORDER["spot"], BID)
    assert balance("USDT") == (410, 590)
    assert wire.signed("POST", ORDER["spot"], BID).json()["code"] == -2010
    sim.set_price("BTCUSDT", 59000)
    assert (balance("USDT"), balance("BTC")) == ((410, 0), (Decimal("0.00999"), 0))


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"symbol": "NOPE"}, -1121),
        ({"side": "UP"}, -1117),
        ({"side": ""}, -1102),
        ({"price": "1e5"}, -1100),
        ({"price": "59000.001"}, -1013),
        ({"quantity": "9" * 20}, -1013),
        ({"timestamp": 1}, -1021),
        ({"recvWindow": 60001}, -1131),
    ],
)
def test_bad_orders_are_refused(wire, change, code):
    reply = wire.signed("POST", ORDER["spot"], {**BID, **change})
    assert (reply.status_code, reply.json()["code"]) == (400, code)


def test_the_signature_covers_query_then_body(wire):
    query, body = "symbol=BTCUSDT&side=BUY", f"type=MARKET&quantity=1&timestamp={now()}"
    for payload, status in ((query + body, 200), (f"{query}&{body}", 400)):
        content = f"{body}&signature={sign(payload)}"
        assert wire.http.post(f"/api/v3/order?{query}", content=content).status_code == status


def test_rsa_and_ed25519_keys(sim, wire):
    for name, key, scheme in (
        ("rsa", rsa.generate_private_key(65537, 2048), (padding.PKCS1v15(), hashes.SHA256())),
        ("ed", ed25519.Ed25519PrivateKey.generate(), ()),
    ):
        form = serialization.Encoding.PEM, serialization.PublicFormat.SubjectPublicKeyInfo
        sim.add_account(name, public_key=key.public_key().public_bytes(*form))
        query = f"timestamp={now()}"
        signature = quote(base64.b64encode(key.sign(query.encode(), *scheme)), safe="")
        url = f"/api/v3/account?{query}&signature={signature}"
        assert wire.http.get(url, headers={"X-MBX-APIKEY": name}).status_code == 200
        assert wire.http.get(url).json()["code"] == -1022


def test_past_candles_sum_their_trades(wire):
    span = {"symbol": "BTCUSDT", "startTime": 1709251200000, "endTime": 1709251200000 + 7199999}
    [candle] = wire.get("/api/v3/klines", interval="2h", **span)
    trades = [(Decimal(t["p"]), Decimal(t["q"])) for t in wire.get("/api/v3/aggTrades", **span)]
    prices = [price for price, _ in trades]
    expected = [prices[0], max(prices), min(prices), prices[-1], sum(q for _, q in trades)]
    assert [Decimal(value) for value in candle[1:6]] == expected
    assert Decimal(candle[7]) == sum(p * q for p, q in trades)


@pytest.mark.parametrize(("when", "booked"), [("before", 0), ("after", 1)])
@pytest.mark.parametrize("kind", ["reset", "hang", "error"])
def test_faults_strike_before_or_after_booking(sim, wire, kind, when, booked):
    sim.inject(f"{kind}_{when}", on="POST /api/v3/order")
    if kind == "error":
        assert wire.signed("POST", ORDER["spot"], BID).json()["code"] == -1007
    else:
        wire.http.timeout = 0.3 if kind == "hang" else 5
        with pytest.raises(httpx.ReadTimeout if kind == "hang" else httpx.ReadError):
            wire.signed("POST", ORDER["spot"], BID)
    assert len(sim.orders()) == booked
    assert [r.status for r in sim.requests] == [503 if kind == "error" else None]


def test_lag_hides_an_order_from_lookups_only(sim, wire):
    sim.inject("lag")
    key = {
        "symbol": "BTCUSDT",
        "orderId": wire.signed("POST", ORDER["spot"], BID).json()["orderId"],
    }
    assert [wire.signed("GET", ORDER["spot"], key).json().get("code") for _ in "ab"] == [
        -2013,
        None,
    ]


def test_limits_refuse_then_ban(sim, wire):
    sim.set_limit("spot-weight", 2, 86400 * 1000)
    assert wire.signed("POST", ORDER["spot"], BID).headers["X-MBX-USED-WEIGHT-1000D"] == "0"
    replies = [wire.http.get("/api/v3/ping") for _ in range(23)]
    assert [reply.status_code for reply in replies] == [200] * 2 + [429] * 20 + [418]
    assert replies[-1].headers["Retry-After"] == "120"
