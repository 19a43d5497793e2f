import json

import pytest

from tests.sim.wire import BID, BUY, ORDER, now, receive, sign

TRADES = "btcusdt@aggTrade"


def ask(socket, method, params):
    """Send a request, and return the events that came before its reply, and the reply."""
    socket.send(json.dumps({"method": method, "params": params, "id": 1}))
    events = []
    while "id" not in (frame := receive(socket)):
        events.append(frame.get("event", frame))
    return events, frame


def heard(socket):
    return ask(socket, "LIST_SUBSCRIPTIONS", [])[0]


def subscribe_to_account(socket):
    stamp = now()
    signature = sign(f"apiKey=sim-key&timestamp={stamp}")
    params = {"apiKey": "sim-key", "timestamp": stamp, "signature": signature}
    assert ask(socket, "userDataStream.subscribe.signature", params)[1]["status"] == 200


@pytest.mark.parametrize(
    ("healed_by", "renewed", "fresh"),
    [(None, False, False), ("connection", False, True), ("subscription", True, True)],
)
def test_a_muted_topic_heals_as_it_was_told(sim, wire, healed_by, renewed, fresh):
    with wire.socket(f"/ws/{TRADES}/btcusdt@trade") as old, wire.socket(f"/ws/{TRADES}") as again:
        sim.mute_topic(TRADES, healed_by=healed_by)
        ask(again, "UNSUBSCRIBE", [TRADES])
        ask(again, "SUBSCRIBE", [TRADES])
        with wire.socket(f"/ws/{TRADES}") as new:
            sim.step_market()
            assert old.ping().wait(5)
            assert {event["e"] for event in heard(old)} == {"trade"}
            assert (bool(heard(again)), bool(heard(new))) == (renewed, fresh)
        sim.unmute_topic(TRADES)
        sim.step_market()
        assert {event["e"] for event in heard(old)} == {"trade", "aggTrade"}


def test_skipped_events_leave_a_hole_in_one_product(sim, wire):
    with wire.socket(f"/ws/{TRADES}") as spot, wire.socket(f"/market/ws/{TRADES}") as usdm:
        sim.step_market()
        body = {"topic": "btcusdt@agg*", "n": 2, "product": "spot"}
        assert wire.http.post("/sim/skip_events", json=body).is_success
        sim.step_market(4)
        for socket, lost in ((spot, 2), (usdm, 0)):
            ids = [event["a"] for event in heard(socket)]
            assert ids[-1] - ids[0] + 1 - len(ids) == lost


def test_a_user_event_is_skipped_once_for_all_its_listeners(sim, wire):
    key = wire.http.post("/api/v3/userDataStream").json()["listenKey"]
    with wire.socket(f"/ws/{key}") as keyed, wire.socket("/ws-api/v3") as api:
        subscribe_to_account(api)
        sim.skip_events("user")
        wire.signed("POST", ORDER["spot"], BID)
        for events in (heard(keyed), ask(api, "ping", {})[0]):
            assert [event["e"] for event in events] == ["outboundAccountPosition"]
        sim.mute_topic("user", "spot", healed_by="subscription")
        wire.signed("POST", ORDER["spot"], BID)
        assert heard(keyed) == ask(api, "userDataStream.unsubscribe", {})[0] == []
        subscribe_to_account(api)
        wire.signed("POST", ORDER["spot"], BID)
        assert (len(heard(keyed)), len(ask(api, "ping", {})[0])) == (0, 2)


@pytest.mark.parametrize(
    ("fault", "options", "changed"),
    [
        ("omit_field", {"field": "price"}, lambda _: {}),
        ("rename_field", {"field": "price", "to": "px"}, lambda price: {"px": price}),
        ("retype_field", {"field": "price"}, lambda price: {"price": [price]}),
        ("set_field", {"field": "new", "value": 1}, lambda price: {"price": price, "new": 1}),
    ],
)
def test_a_reply_drifts_once(sim, wire, fault, options, changed):
    usual = wire.get("/api/v3/ticker/price")
    drifted = [{"symbol": row["symbol"], **changed(row["price"])} for row in usual]
    sim.inject(fault, on="GET /api/v3/ticker/price", **options)
    sim.inject(fault, on="WS ticker.price", **options)
    assert [wire.get("/api/v3/ticker/price") for _ in range(2)] == [drifted, usual]
    with wire.socket("/ws-api/v3") as api:
        assert [ask(api, "ticker.price", {})[1]["result"] for _ in range(2)] == [drifted, usual]


def test_a_path_reaches_the_cells_of_rows_and_leaves_the_state_alone(sim, wire):
    sim.inject("set_field", field="bids.1", value=None)
    sim.inject("omit_field", field="symbols.filters.tickSize")
    assert {row[1] for row in wire.get("/api/v3/depth", symbol="BTCUSDT")["bids"]} == {None}
    assert ["tickSize" in str(wire.get("/api/v3/exchangeInfo")) for _ in range(2)] == [False, True]


def test_events_drift_until_the_faults_are_cleared(sim, wire):
    key = wire.http.post("/fapi/v1/listenKey").json()["listenKey"]
    sim.inject("set_field", on="STREAM user", field="o.X", value="ODD", times=None)
    sim.inject("omit_field", on="STREAM *@aggTrade", field="p", times=None)
    with wire.socket(f"/private/ws/{key}") as user, wire.socket(f"/market/ws/{TRADES}") as trades:
        for drifts in (True, False):
            wire.signed("POST", ORDER["usdm"], BUY)
            statuses = {event["o"]["X"] for event in heard(user) if "o" in event}
            assert statuses == ({"ODD"} if drifts else {"NEW", "FILLED"})
            assert {"p" in event for event in heard(trades)} == {not drifts}
            sim.clear_faults()


def test_extra_weight_shows_in_the_header(sim, wire):
    sim.set_limit("spot-weight", 6000, 10**9)
    sim.inject("extra_weight", weight=7)
    replies = [wire.http.get("/api/v3/ping").headers for _ in range(2)]
    assert [v for h in replies for k, v in h.items() if "weight-" in k] == ["8", "9"]


@pytest.mark.parametrize(
    ("control", "arguments", "cause"),
    [
        ("mute_topic", {"topic": ""}, "topic must"),
        ("mute_topic", {"topic": "user", "healed_by": "time"}, "healed_by"),
        ("skip_events", {"topic": "user", "n": 0}, "at least 1"),
        ("skip_events", {"topic": "user", "product": "moon"}, "product must"),
        ("inject", {"fault": "omit_field"}, "field"),
        ("inject", {"fault": "omit_field", "field": "a..b"}, "a path"),
        ("inject", {"fault": "rename_field", "field": "bids.0", "to": "x"}, "has a name"),
        ("inject", {"fault": "extra_weight", "weight": 0}, "at least 1"),
        ("inject", {"fault": "lag", "on": "STREAM user"}, "names a stream"),
    ],
)
def test_bad_arguments_name_their_cause(wire, control, arguments, cause):
    reply = wire.http.post(f"/sim/{control}", json=arguments)
    assert (reply.status_code, cause in reply.json()["error"]) == (400, True)
