import json
import re

import jsonschema
import pytest
from websockets.exceptions import ConnectionClosed

from binancekit_sim.contract.catalog import read_bundle
from tests.sim.wire import BUY, ORDER, receive


@pytest.mark.parametrize(("route", "api"), [("", "/api/v3"), ("/public", "/fapi/v1")])
def test_diffs_chain_from_one_snapshot_to_the_next(sim, wire, route, api):
    with wire.socket(f"{route}/ws/btcusdt@depth@100ms") as socket:
        first = wire.get(f"{api}/depth", symbol="BTCUSDT", limit=1000)
        sim.step_market(30)
        last = wire.get(f"{api}/depth", symbol="BTCUSDT", limit=1000)
        events = [receive(socket)]
        while events[-1]["u"] < last["lastUpdateId"]:
            events.append(receive(socket))
            assert events[-1].get("pu", events[-1]["U"] - 1) == events[-2]["u"]
    assert events[0]["U"] <= first["lastUpdateId"] + (0 if route else 1) <= events[0]["u"]
    for side in ("bids", "asks"):
        book = dict(first[side] + [level for event in events for level in event[side[0]]])
        assert {price: size for price, size in book.items() if float(size)} == dict(last[side])


@pytest.mark.parametrize("product", ORDER)
def test_every_stream_flows_and_matches_the_spec(sim, wire, product):
    document = read_bundle(product, "asyncapi")
    fillers = {"symbol": "btcusdt", "interval": "1m", "levels": 5, "windowSize": "4h"}
    channels = {c.get("address"): c for c in document["channels"].values()}
    addresses = "@aggTrade @kline_{interval} @bookTicker @depth{levels}@{speed} @ticker @miniTicker"
    extra = "@trade @avgPrice @ticker_{windowSize}" if product == "spot" else "@markPrice@{speed}"
    for suffix in [*addresses.split(), *extra.split()]:
        channel = next(
            c
            for a, c in channels.items()
            if a and re.match(re.escape("{symbol}" + suffix) + "(@|$)", a)
        )
        name = "btcusdt" + suffix.replace("@{speed}", "").format(**fillers)
        route = f"/{channel['x-binance-route']}" if product == "usdm" else ""
        with wire.socket(f"{route}/stream?streams={name}") as socket:
            sim.step_market(2)
            frame = receive(socket)
        assert frame["stream"] == name
        payload = channel["messages"]["event"]["payload"]
        schema = {**payload, "components": document["components"]}
        jsonschema.Draft7Validator(schema).validate(frame["data"])


def test_a_stream_on_the_wrong_route_is_silent(sim, wire):
    with wire.socket("/public/ws/btcusdt@aggTrade") as socket:
        sim.step_market()
        socket.send(json.dumps({"method": "LIST_SUBSCRIPTIONS", "id": 1}))
        assert receive(socket) == {"result": ["btcusdt@aggTrade"], "id": 1}


KEYS = {
    "spot": ("/api/v3/userDataStream", "/api/v3/order", BUY),
    "usdm": ("/fapi/v1/listenKey", "/fapi/v1/order", BUY),
    "coinm": (
        "/dapi/v1/listenKey",
        "/dapi/v1/order",
        {**BUY, "symbol": "BTCUSD_PERP", "quantity": 1},
    ),
    "margin": ("/sapi/v2/margin/listen-key", "/sapi/v1/margin/order", BUY),
}


def kinds_until_expiry(socket):
    frames = (receive(socket) for _ in range(20))
    kinds = (frame.get("data", frame)["e"] for frame in frames if "id" not in frame)
    return set(iter(kinds.__next__, "listenKeyExpired"))


@pytest.mark.parametrize(
    ("product", "url"),
    [
        ("spot", "/ws/{}"),
        ("spot", "/stream?streams={}"),
        ("coinm", "/ws/{}"),
        ("usdm", "/private/ws?listenKey={}"),
        ("usdm", "/private/ws/{}"),
        ("usdm", "/private/stream"),
        ("margin", "/private/ws/{}"),
    ],
)
def test_a_listen_key_carries_orders_until_it_expires(sim, wire, product, url):
    keys, orders, order = KEYS[product]
    key = wire.http.post(keys).json()["listenKey"]
    with wire.socket(url.format(key)) as socket:
        if "{}" not in url:
            socket.send(json.dumps({"method": "SUBSCRIBE", "params": [key], "id": 1}))
            receive(socket)
        wire.signed("POST", orders, order)
        sim.step_clock(3000)
        assert wire.http.put(keys, params={"listenKey": key}).is_success
        sim.step_clock(3000)
        assert wire.http.post(keys).json()["listenKey"] == key
        sim.step_clock(3601)
        assert kinds_until_expiry(socket) & {"executionReport", "ORDER_TRADE_UPDATE"}
    assert wire.http.put(keys, params={"listenKey": key}).json()["code"] == -1125


def test_a_listen_key_can_be_narrowed_and_expired(sim, wire):
    key = wire.http.post("/fapi/v1/listenKey").json()["listenKey"]
    with wire.socket(f"/private/ws?listenKey={key}&events=ACCOUNT_UPDATE/MARGIN_CALL") as socket:
        wire.signed("POST", ORDER["usdm"], BUY)
        sim.expire_listen_keys()
        assert kinds_until_expiry(socket) == {"ACCOUNT_UPDATE"}


@pytest.mark.parametrize(("path", "holder"), [("/stream", "data"), ("/ws-api/v3", "event")])
def test_a_shutdown_is_announced_then_carried_out(sim, wire, path, holder):
    with wire.socket(path) as socket:
        sim.announce_shutdown(30)
        notice = receive(socket)[holder]
        assert (notice["e"], notice["T"] - notice["E"]) == ("serverShutdown", 30_000)
        sim.step_clock(30)
        with pytest.raises(ConnectionClosed):
            receive(socket)


@pytest.mark.parametrize("path", ["/ws", "/ws-fapi/v1"])
def test_a_socket_lasts_24_hours(sim, wire, path):
    with wire.socket(path) as socket:
        sim.step_clock(86_000)
        assert socket.ping().wait(5)
        sim.step_clock(400)
        with pytest.raises(ConnectionClosed):
            receive(socket)


@pytest.mark.parametrize(("path", "allowed"), [("/ws", 5), ("/market/ws", 10)])
def test_too_many_messages_end_a_socket(wire, path, allowed):
    with wire.socket(path) as socket:
        for id in range(allowed + 1):
            socket.send(json.dumps({"method": "LIST_SUBSCRIPTIONS", "id": id}))
        assert [receive(socket)["id"] for _ in range(allowed)] == list(range(allowed))
        with pytest.raises(ConnectionClosed, match="1008"):
            receive(socket)


def test_a_socket_takes_1024_streams(wire):
    with wire.socket("/ws/" + "/".join(f"s{n}@trade" for n in range(1024))) as socket:
        socket.send(json.dumps({"method": "SUBSCRIBE", "params": ["btcusdt@trade"], "id": 1}))
        assert receive(socket)["code"] == 2


@pytest.mark.parametrize("code", [1001, None])
def test_drop(sim, wire, code):
    with wire.socket("/ws") as socket:
        sim.drop_streams(code)
        with pytest.raises(ConnectionClosed) as closed:
            socket.recv(timeout=5)
    assert (closed.value.rcvd and closed.value.rcvd.code) == code


def test_a_stalled_socket_answers_no_ping(sim, wire):
    with wire.socket("/ws") as socket:
        assert socket.ping().wait(5)
        sim.stall_streams()
        assert not socket.ping().wait(0.2)
