import base64
import json

import jsonschema
import pytest
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ed25519, padding, rsa
from websockets.exceptions import ConnectionClosed, InvalidStatus

from binancekit_sim import Simulator
from binancekit_sim.contract.methods import PATHS, load_api
from tests.sim.wire import BID, BUY, Wire, now, receive, sign

SPOT = "/ws-api/v3"
COINM_BID = {**BID, "symbol": "BTCUSD_PERP", "quantity": "1"}


def signed(params=(), key="sim-key", signer=sign):
    params = {"timestamp": now(), "apiKey": key, **dict(params)}
    texts = {k: v if isinstance(v, str) else json.dumps(v) for k, v in params.items()}
    return {**params, "signature": signer("&".join(f"{k}={texts[k]}" for k in sorted(texts)))}


def send(socket, method, params=None):
    socket.send(json.dumps({"id": 7, "method": method, "params": params}))


def call(socket, method, params=None):
    send(socket, method, params)
    while "id" not in (frame := receive(socket)):
        pass
    return frame


def add_key(sim, name):
    key, scheme = ed25519.Ed25519PrivateKey.generate(), ()
    if name == "rsa":
        key, scheme = rsa.generate_private_key(65537, 2048), (padding.PKCS1v15(), hashes.SHA256())
    form = serialization.Encoding.PEM, serialization.PublicFormat.SubjectPublicKeyInfo
    sim.add_account(name, public_key=key.public_key().public_bytes(*form))
    return name, lambda text: base64.b64encode(key.sign(text.encode(), *scheme)).decode()


@pytest.fixture
def socket(wire):
    with wire.socket(SPOT) as opened:
        yield opened


@pytest.mark.parametrize("path", PATHS)
def test_an_order_placed_on_the_socket_is_in_the_one_ledger(sim, wire, path):
    with wire.socket(path) as socket:
        reply = call(socket, "order.place", signed(COINM_BID if "dapi" in path else BID))
    assert (reply["id"], reply["status"]) == (7, 200)
    assert [o["orderId"] for o in sim.orders(PATHS[path])] == [reply["result"]["orderId"]]
    assert {r["count"] for r in reply["rateLimits"] if r["rateLimitType"] == "ORDERS"} == {1}
    assert [(r.method, r.path, r.status) for r in sim.requests] == [("WS", "order.place", 200)]


@pytest.mark.parametrize("path", PATHS)
def test_every_method_answers_as_the_spec_says(path):
    values = {"symbol": "BTCUSD_PERP" if "dapi" in path else "BTCUSDT", "interval": "1m"}
    answered = 0
    with Simulator(tick=None, examples=True, limits=False) as sim, Wire(sim).socket(path) as socket:
        for name, method in load_api(PATHS[path]).methods.items():
            reply = call(socket, name, signed(values))
            assert reply["status"] in (200, 400, 401), name
            if reply["status"] == 200:
                schema = {**method.reply["schema"], "components": method.document["components"]}
                jsonschema.Draft7Validator(schema).validate(reply["result"])
                answered += 1
    assert answered >= 8


@pytest.mark.parametrize("kind", ["hmac", "rsa", "ed"])
def test_the_signature_covers_sorted_unencoded_typed_values(sim, socket, kind):
    key = ("sim-key", sign) if kind == "hmac" else add_key(sim, kind)
    order = {**BID, "newClientOrderId": "a", "computeCommissionRates": False, "recvWindow": 6000.5}
    params = signed({**order, "note": "１２ /:"}, *key)
    assert call(socket, "v3/order.test", params)["result"] == {}
    assert call(socket, "order.test", {**params, "price": "58000"})["error"]["code"] == -1022
    assert call(socket, "session.logon", signed({}, *key))["status"] == (400, 200)[kind == "ed"]


def test_a_logon_stands_in_for_key_and_signature_until_logout(sim, socket):
    call(socket, "session.logon", signed({}, *add_key(sim, "ed")))
    assert call(socket, "session.status")["result"]["apiKey"] == "ed"
    assert call(socket, "account.status", {"timestamp": now()})["result"]["uid"] == 2
    assert call(socket, "account.status", signed())["result"]["uid"] == 1
    assert call(socket, "account.status")["error"]["code"] == -1102
    call(socket, "userDataStream.subscribe")
    call(socket, "userDataStream.subscribe.signature", signed())
    assert call(socket, "session.logout")["result"]["apiKey"] is None
    assert call(socket, "session.subscriptions")["result"] == [{"subscriptionId": 1}]
    assert call(socket, "account.status", {"timestamp": now()})["status"] == 401


def test_a_subscription_carries_events_until_it_ends(wire, socket):
    assert call(socket, "userDataStream.subscribe")["status"] == 401
    assert call(socket, "userDataStream.subscribe.signature", signed())["status"] == 200
    assert call(socket, "userDataStream.subscribe.signature", signed())["error"]["code"] == -2035
    wire.signed("POST", "/api/v3/order", BUY)
    send(socket, "userDataStream.unsubscribe", {"subscriptionId": 0})
    events = [frame["event"] for frame in iter(lambda: _event(socket), None)]
    assert "FILLED" in [event.get("X") for event in events]
    assert events[-1]["e"] == "eventStreamTerminated"
    assert call(socket, "userDataStream.unsubscribe", {"subscriptionId": 0})["status"] == 400


def _event(socket):
    frame = receive(socket)
    return frame if frame.get("subscriptionId") == 0 else None


def test_a_revoked_key_ends_its_session(sim, wire, socket):
    call(socket, "userDataStream.subscribe.signature", signed())
    sim.revoke_key()
    notice = receive(socket)
    assert (notice["id"], notice["status"], notice["error"]["code"]) == (None, 401, -2015)
    assert receive(socket)["event"]["e"] == "eventStreamTerminated"
    assert wire.signed("GET", "/api/v3/account").status_code == 401


def test_connecting_costs_weight_and_refusals_say_when_to_retry(sim, wire):
    span = 86400 * 1000
    sim.set_limit("spot-weight", 4, span)
    with wire.socket(SPOT + "?returnRateLimits=false") as socket:
        assert "rateLimits" not in call(socket, "ping")
        assert call(socket, "ping", {"returnRateLimits": True})["rateLimits"][0]["count"] == 4
        reply = call(socket, "ping")
    assert reply["status"] == 429
    assert reply["error"]["data"]["retryAfter"] == (now() // (span * 1000) + 1) * span * 1000
    with pytest.raises(InvalidStatus, match="429"):
        wire.socket(SPOT)


@pytest.mark.parametrize(("when", "booked"), [("before", 0), ("after", 1)])
@pytest.mark.parametrize("kind", ["reset", "hang", "error"])
def test_faults_strike_before_or_after_booking(sim, socket, kind, when, booked):
    sim.inject(f"{kind}_{when}", on="WS order.place")
    send(socket, "order.place", signed(BID))
    if kind == "reset":
        with pytest.raises(ConnectionClosed):
            receive(socket)
    elif kind == "hang":
        assert call(socket, "ping")["result"] == {}
    else:
        assert receive(socket)["error"]["code"] == -1007
    assert len(sim.orders()) == booked
    assert sim.requests[0].status == (503 if kind == "error" else None)


def test_the_other_faults(sim, socket):
    sim.inject("rate_limit", on="WS time", retry_after=30)
    data = call(socket, "time")["error"]["data"]
    assert 29_900 <= data["retryAfter"] - data["serverTime"] <= 30_000
    sim.inject("garble_after", on="WS order.place")
    with pytest.raises(json.JSONDecodeError):
        call(socket, "order.place", signed(BID))
    sim.inject("lag")
    key = {"symbol": "BTCUSDT", "orderId": sim.orders()[0]["orderId"]}
    assert [call(socket, "order.status", signed(key))["status"] for _ in "ab"] == [400, 200]


def test_malformed_frames_are_refused_and_the_socket_lives(socket):
    frames = ["", "[]", "{", "[" * 5000, b"{}", '{"method":"ping"}', '{"id":[],"method":"ping"}']
    frames += ['{"id":1}', '{"id":1,"method":"nope"}', '{"id":"\\ud800","method":"ping"}']
    frames.append('{"id":1,"method":"ping","params":[1]}')
    for frame in frames:
        socket.send(frame)
        assert receive(socket)["status"] == 400, frame
    for name in signed(BID):
        for value in (None, True, [], {"a": [1]}, -1.5, 10**30):
            assert call(socket, "order.place", {**signed(BID), name: value})["status"] in (400, 401)
