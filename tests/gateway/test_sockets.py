import json

import pytest
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
from websockets.exceptions import ConnectionClosed, InvalidStatus
from websockets.sync.client import connect

from binancekit import Spot, Usdm
from binancekit.gateway import bounds
from tests.gateway.rig import ORDER, Bot, bots_file, on_a_thread

SUBSCRIBE = "userDataStream.subscribe.signature"


def dial(gateway, path="/ws-api/v3", **options):
    return connect(gateway.url.replace("http", "ws") + path, proxy=None, **options)


def ask(socket, frame):
    socket.send(frame)
    return json.loads(socket.recv(20))


def test_calls_take_the_same_road_as_rest(sim, gateway, trader):
    with dial(gateway) as socket:
        reply = ask(socket, trader.frame("order.place", "a", **ORDER))
        assert (reply["id"], reply["result"]["status"]) == ("a", "FILLED")
        assert reply["rateLimits"][0]["limit"]
        sim.inject("reset_after", on="WS order.place")
        assert ask(socket, trader.frame("v3/order.place", **ORDER))["result"]["status"] == "FILLED"
        for bot, method, code in [
            (Bot("", "reader"), "order.place", -2015),
            (Bot("", "trader", secret="wrong"), "order.place", -1022),
            (Bot("", "pioneer"), "v2/ORDER.place", -1020),
            (trader, "order.novel", -2015),
            (trader, "session.logon", -1020),
        ]:
            assert ask(socket, bot.frame(method, **ORDER))["error"]["code"] == code
        assert ask(socket, '{"id":1,"method":"session.status"}')["rateLimits"] == []
        assert ask(socket, "[")["status"] == 400
    assert len(sim.orders()) == 2


def test_a_logon_is_the_bots_own(sim, tmp_path):
    key = Ed25519PrivateKey.generate()
    pem = serialization.Encoding.PEM
    public = key.public_key().public_bytes(pem, serialization.PublicFormat.SubjectPublicKeyInfo)
    private = key.private_bytes(
        pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    (tmp_path / "ed.pem").write_bytes(public)
    table = '[bots.ed]\napi_key = "ed"\npublic_key = "ed.pem"\nmay = ["read", "trade"]'
    with (
        on_a_thread(sim, bots_file(tmp_path / "bots.toml", more=table)) as gateway,
        Spot("ed", private_key=private, base_url=gateway.url) as spot,
        spot.ws_api() as api,
        spot.user_events() as events,
        dial(gateway) as stranger,
    ):
        order = api.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.001")
        assert events.get(timeout=20).order_id == order.order_id
        assert api.session_status().api_key == "ed"
        unsigned = json.loads(Bot("", "trader").frame("order.place", **ORDER))
        del unsigned["params"]["apiKey"], unsigned["params"]["signature"]
        assert ask(stranger, json.dumps(unsigned))["status"] == 401


def test_one_bots_subscription_does_not_touch_anothers(sim, gateway, trader):
    with dial(gateway) as first, dial(gateway) as second:
        assert ask(first, Bot("", "banker").frame(SUBSCRIBE))["status"] == 401
        for socket in (first, second):
            assert ask(socket, trader.frame(SUBSCRIBE))["result"] == {"subscriptionId": 0}
        ended = ask(first, json.dumps({"id": 2, "method": "userDataStream.unsubscribe"}))
        assert ended["event"]["e"] == "eventStreamTerminated"
        trader.order()
        assert json.loads(second.recv(20))["event"]["e"] == "executionReport"
        sim.drop_streams(None)
        with pytest.raises(ConnectionClosed):
            while True:
                second.recv(20)


def test_streams_are_relayed_unchanged_and_end_with_the_exchanges(sim, gateway):
    path = "/stream?streams=btcusdt@trade"
    with dial(gateway, path) as relayed, dial(sim, path) as direct:
        assert relayed.ping().wait(20)
        assert ask(relayed, '{"method":"LIST_SUBSCRIPTIONS","id":1}')["result"] == ["btcusdt@trade"]
        sim.step_market(5)
        assert relayed.recv(20) == direct.recv(20)
        sim.drop_streams(None)
        with pytest.raises(ConnectionClosed):
            while True:
                relayed.recv(20)


def test_a_stalled_stream_answers_no_ping(sim, gateway):
    with dial(gateway, "/coinm/ws/btcusd_perp@aggTrade", close_timeout=0) as relayed:
        assert relayed.ping().wait(20)
        sim.stall_streams()
        assert not relayed.ping().wait(0.2)


def test_listen_key_streams(sim, gateway):
    keys = {"api_key": "key-of-trader", "secret": "secret-of-trader", "base_url": gateway.url}
    with Usdm(**keys) as usdm, usdm.user_events() as events, usdm.ws_api() as api:
        api.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.01")
        assert events.get(timeout=20)


def test_pages_and_strange_paths_get_no_socket(gateway):
    for path, origin, status in [("/ws", "https://a.invalid", 403), ("/sim/ws", None, 404)]:
        with pytest.raises(InvalidStatus, match=str(status)):
            dial(gateway, path, origin=origin)
    with dial(gateway, "/ws", origin=gateway.url) as socket:
        assert socket.ping().wait(20)


def test_a_reconnect_loop_spends_only_its_own_connections(gateway, monkeypatch):
    monkeypatch.setattr(bounds, "STREAM_CONNECTS_OF_A_BOT", 1)
    with dial(gateway, "/ws"), pytest.raises(InvalidStatus, match="429"):
        dial(gateway, "/ws")
    with dial(gateway, "/ws", user_agent_header="another") as socket:
        assert socket.ping().wait(20)


def test_a_bot_that_does_not_read_is_dropped_and_the_others_go_on(sim, gateway, monkeypatch):
    monkeypatch.setattr(bounds, "UNREAD_BYTES", 2**20)
    with dial(gateway, max_queue=1) as slow, dial(gateway) as quick:
        with pytest.raises(ConnectionClosed):
            for _ in range(100_000):
                slow.send('{"id":"%s","method":"session.status"}' % ("a" * 60_000))
        assert ask(quick, '{"id":1,"method":"ping"}')["status"] == 200
