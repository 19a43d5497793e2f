import json

import jsonschema
import pytest
from websockets.exceptions import ConnectionClosed

from binancekit_sim.gateway.catalog import read_bundle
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
    fillers = {"symbol": "btcusdt", "interval": "1m", "levels": 5}
    channels = {c.get("address"): c for c in document["channels"].values()}
    addresses = "@aggTrade @kline_{interval} @bookTicker @depth{levels}@{speed} @ticker @miniTicker"
    extra = "@trade" if product == "spot" else "@markPrice@{speed}"
    for suffix in [*addresses.split(), extra]:
        channel = next(c for a, c in channels.items() if a and a.startswith("{symbol}" + suffix))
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


def test_a_listen_key_carries_orders_until_it_expires(sim, wire):
    key = wire.http.post("/fapi/v1/listenKey").json()["listenKey"]
    with wire.socket(f"/private/ws?listenKey={key}") as socket:
        wire.signed("POST", ORDER["usdm"], BUY)
        sim.step_clock(3601)
        kinds = [receive(socket)["e"] for _ in range(5)]
    order = "ORDER_TRADE_UPDATE"
    assert kinds == [order, "TRADE_LITE", "ACCOUNT_UPDATE", order, "listenKeyExpired"]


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
