import logging
from decimal import Decimal

import pytest

from binancekit import ApiError, Blocked, Guard, OutcomeUnknown, ReplaceFailed
from binancekit.hooks import OrderRecord, StreamRecord

LIMIT = {"time_in_force": "GTC", "price": "59000", "quantity": "0.01"}


@pytest.fixture
def records():
    return []


@pytest.fixture
def told(records):
    def tell(*names, kind=OrderRecord):
        return [tuple(getattr(r, name) for name in names) for r in records if type(r) is kind]

    return tell


@pytest.fixture
def usdm(connect, records):
    return connect("Usdm", hooks=[records.append])


@pytest.fixture
def spot(connect, records):
    return connect("Spot", hooks=[records.append])


def test_an_order_and_its_cancel_are_one_line_each(connect, run, kind, caplog):
    caplog.set_level(logging.INFO, "binancekit")
    client = connect(f"{kind}Spot")
    order = run(client.new_order("BTCUSDT", "BUY", "LIMIT", new_client_order_id="a", **LIMIT))
    run(client.cancel_order("BTCUSDT", order_id=order.order_id))
    placed, canceled = caplog.messages
    assert placed == (
        f"spot place BTCUSDT BUY LIMIT 0.01 at 59000 id={order.order_id} client_id=a: accepted: NEW"
    )
    assert canceled.startswith("spot cancel BTCUSDT BUY")
    assert canceled.endswith("client_id=a: accepted: CANCELED")


def test_nothing_is_read_while_nobody_listens(connect, monkeypatch):
    monkeypatch.setattr("binancekit.core.order_log.logged", None)
    assert connect("Spot").new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT).status == "NEW"


def test_each_item_of_a_batch_has_its_own_outcome(usdm, told):
    order = {"symbol": "BTCUSDT", "side": "BUY", "type": "LIMIT", **LIMIT}
    placed, _ = usdm.new_batch_orders([order, order | {"price": "59000.001"}])
    usdm.cancel_batch_orders("BTCUSDT", order_id_list=[placed.order_id, 404])
    assert told("action", "outcome", "order_id", "price") == [
        ("place", "accepted", placed.order_id, 59000),
        ("place", "refused", None, Decimal("59000.001")),
        ("cancel", "accepted", placed.order_id, 59000),
        ("cancel", "refused", 404, None),
    ]


def test_an_unknown_outcome_and_its_settling_are_recorded(sim, connect, records, told):
    client = connect("Usdm", hooks=[records.append], reconcile_timeout=1)
    sim.inject("reset_after", on="POST /fapi/v1/order")
    sim.inject("reset_before", on="GET /fapi/v1/order", times=None)
    with pytest.raises(OutcomeUnknown) as caught:
        client.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT)
    sim.clear_faults()
    client.settle(caught.value)
    name = caught.value.client_order_id
    assert told("outcome", "client_order_id") == [("unknown", name), ("accepted", name)]


def test_a_repeated_key_is_no_second_order(connect, records, told, tmp_path):
    client = connect("Usdm", hooks=[records.append], journal=f"file:{tmp_path}/journal")
    for _ in range(2):
        client.new_order("BTCUSDT", "BUY", "LIMIT", idempotency_key="k", **LIMIT)
    assert told("outcome") == [("accepted",), ("repeated",)]


def test_a_list_a_replacement_and_a_cancel_all_name_each_order(spot, told):
    spot.new_oco(
        "BTCUSDT", "SELL", "0.01", "LIMIT_MAKER", "STOP_LOSS",
        above_price=61000, below_stop_price=59000,
    )  # fmt: skip
    with pytest.raises(ReplaceFailed):
        spot.cancel_replace(
            "BTCUSDT", "BUY", "LIMIT", "STOP_ON_FAILURE", cancel_order_id=9, **LIMIT
        )
    spot.cancel_open_orders("BTCUSDT")
    assert told("action", "outcome") == [
        *[("place", "accepted")] * 2,
        ("cancel", "refused"),
        ("place", "not_sent"),
        ("cancel_all", "accepted"),
        *[("cancel", "accepted")] * 2,
    ]
    assert set(told("price", "stop_price")[:2]) == {(61000, None), (None, 59000)}


def test_each_order_of_a_blocked_list_is_recorded(connect, records, told):
    client = connect("Spot", hooks=[records.append], guard=Guard(symbols=["ETHUSDT"]))
    with pytest.raises(Blocked):
        client.new_oco(
            "BTCUSDT", "SELL", "0.01", "LIMIT_MAKER", "STOP_LOSS",
            above_price=61000, below_stop_price=59000,
        )  # fmt: skip
    assert told("outcome", "type", "price", "stop_price") == [
        ("blocked", "LIMIT_MAKER", 61000, None),
        ("blocked", "STOP_LOSS", None, 59000),
    ]


def test_the_spec_says_where_size_and_price_stand(connect, spot, records, told):
    order = spot.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT)
    spot.amend_order("BTCUSDT", "0.005", order_id=order.order_id)
    connect("Convert", hooks=[records.append]).new_limit_order(
        base_asset="BTC", quote_asset="USDT", limit_price=50000, side="BUY",
        expired_type="1_D", quote_amount=100,
    )  # fmt: skip
    assert told("action", "symbol", "quantity", "quote_quantity", "price")[1:] == [
        ("amend", "BTCUSDT", Decimal("0.005"), None, 59000),
        ("place", "BTCUSDT", None, 100, 50000),
    ]


def test_every_road_is_recorded(spot, told):
    params = {"symbol": "BTCUSDT", "side": "BUY", "type": "MARKET", "quantity": "0.01"}
    spot.request("POST", "/api/v3/order", params, signed=True)
    spot.raw.new_order(**params)
    with spot.ws_api() as socket:
        socket.new_order(**params)
    assert (
        told("symbol", "status", "executed_quantity")
        == [("BTCUSDT", "FILLED", Decimal("0.01"))] * 3
    )
    assert told("operation", "event", kind=StreamRecord) == [
        ("ws_api", "opened"),
        ("ws_api", "closed"),
    ]


def test_a_line_has_no_secret_and_no_line_break(sim, spot, caplog):
    caplog.set_level(logging.INFO, "binancekit")
    sim.inject("error_before", "POST /api/v3/order", status=400, code=-1, message="a\nsim-secret")
    with pytest.raises(ApiError):
        spot.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT)
    (line,) = caplog.messages
    assert line.endswith(r"refused: a\n*** (HTTP 400, code -1)")


@pytest.mark.parametrize(
    ("opening", "gap_of"),
    [
        (lambda client: client.subscribe("btcusdt@aggTrade"), "market_stream"),
        (lambda client: client.user_events(), "user_stream"),
        (lambda client: client.order_book("BTCUSDT"), "order_book"),
        (lambda client: client.live_account(), "live_account"),
    ],
)
def test_a_dropped_connection_is_told_even_if_nobody_reads(
    sim, clock, usdm, told, records, opening, gap_of
):
    with opening(usdm):
        sim.drop_streams()
        for _ in range(10):
            clock.sleep(1)
            sim.step_market()
    events = told("event", "connection", kind=StreamRecord)
    sockets = [event for event, number in events if number]
    assert sockets == ["opened", "lost", "opened", "closed"]
    assert (gap_of, "gap") in told("operation", "event", kind=StreamRecord)
    assert "/ws" not in repr([r for r in records if type(r) is StreamRecord])


def test_a_reducing_order_is_told_from_an_opening_one(connect):
    records = []
    usdm = connect("Usdm", hooks=[records.append])
    usdm.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.01")
    usdm.new_order("BTCUSDT", "SELL", "MARKET", quantity="0.01", reduce_only=True)
    orders = [each for each in records if isinstance(each, OrderRecord)]
    assert [(each.reduces, "reducing" in str(each)) for each in orders] == [
        (False,) * 2,
        (True,) * 2,
    ]
