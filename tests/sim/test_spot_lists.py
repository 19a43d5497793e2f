import pytest

POSITION = "outboundAccountPosition"
OCO = {
    "side": "SELL",
    "quantity": 1,
    "aboveType": "LIMIT_MAKER",
    "abovePrice": 61000,
    "belowType": "STOP_LOSS",
    "belowStopPrice": 59000,
}
OLD_OCO = {"side": "SELL", "quantity": 1, "price": 61000, "stopPrice": 59000}
WORKING = {
    "workingType": "LIMIT",
    "workingSide": "BUY",
    "workingPrice": 59500,
    "workingQuantity": 1,
    "workingTimeInForce": "GTC",
    "pendingSide": "SELL",
    "pendingQuantity": 1,
}
OTO = {**WORKING, "pendingType": "LIMIT", "pendingPrice": 61000, "pendingTimeInForce": "GTC"}
OTOCO = {
    **WORKING,
    "pendingAboveType": "LIMIT_MAKER",
    "pendingAbovePrice": 61000,
    "pendingBelowType": "STOP_LOSS",
    "pendingBelowStopPrice": 59000,
}


@pytest.mark.parametrize(("operation", "terms"), [("newOco", OCO), ("newOcoV1", OLD_OCO)])
@pytest.mark.parametrize(
    ("price", "statuses"), [(61000, ["EXPIRED", "FILLED"]), (59000, ["FILLED", "EXPIRED"])]
)
def test_one_order_of_a_pair_ends_the_other(alice, operation, terms, price, statuses):
    alice.fund(BTC=1)
    placed = alice.call(operation, **terms, listClientOrderId="exit")
    assert alice.story() == ["EXEC_STARTED", "NEW", "NEW", POSITION]
    assert (alice.balance("BTC"), len(alice.call("openOrderLists"))) == ((0, 1), 1)
    alice.move_price(price)
    assert (alice.statuses(placed), alice.balance("BTC")) == (statuses, (0, 0))
    story = alice.story()
    assert (story[0], *story[-3:]) == ("EXPIRED", "TRADE", "ALL_DONE", POSITION)
    assert alice.call("getOrderList", origClientOrderId="exit")["listOrderStatus"] == "ALL_DONE"
    assert (alice.call("openOrderLists"), len(alice.call("allOrderLists"))) == ([], 1)


def test_a_buying_pair_locks_the_dearer_order_until_one_trades(alice, bob):
    alice.fund(USDT=62000)
    bob.limit("BUY", 1, 59999)
    stop = {"stopPrice": 61000, "stopLimitPrice": 62000, "stopLimitTimeInForce": "GTC"}
    alice.call("newOcoV1", side="BUY", quantity=1, price="59999.5", **stop)
    assert alice.balance("USDT") == (0, 62000)
    bob.limit("SELL", "0.5", "59999.5")
    assert alice.balance("USDT") == (2000.5, 29999.75)


@pytest.mark.parametrize("way", ["cancelOrderList", "cancelOrder", "cancelOpenOrders"])
@pytest.mark.parametrize(("operation", "terms"), [("newOco", OCO), ("newOtoco", OTOCO)])
def test_any_cancel_ends_the_whole_list(alice, way, operation, terms):
    placed = alice.call(operation, **terms)
    alice.call(way, orderListId=placed["orderListId"], orderId=placed["orders"][1]["orderId"])
    assert set(alice.statuses(placed)) == {"CANCELED"}
    assert (alice.balance("BTC")[1], alice.balance("USDT")[1]) == (0, 0)
    assert alice.story()[-2:] == ["ALL_DONE", POSITION]
    assert alice.refusal("cancelOrderList", orderListId=placed["orderListId"])[0] == -2011


def test_amending_one_of_a_pair_amends_both(alice):
    placed = alice.call("newOco", **OCO)
    reply = alice.call("amendOrder", orderId=placed["orders"][1]["orderId"], newQty="0.5")
    assert {alice.query(order)["origQty"] for order in placed["orders"]} == {"0.50000000"}
    assert (reply["listStatus"]["listOrderStatus"], alice.balance("BTC")[1]) == ("EXECUTING", 0.5)
    assert "UPDATED" in alice.story()


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"belowStopPrice": 60500}, -2010),
        ({"abovePrice": 59500}, -2010),
        ({"aboveClientOrderId": "a", "belowClientOrderId": "a"}, -2010),
        ({"belowStopPrice": None}, -1102),
        ({"side": "BUY"}, -1165),
        ({"aboveType": "STOP_LOSS"}, -1197),
        ({"belowType": "TAKE_PROFIT"}, -1199),
        ({"belowType": "LIMIT_MAKER"}, -1168),
        ({"belowStopPrice": "59000.001"}, -1013),
    ],
)
def test_a_bad_pair_books_neither_order(alice, change, code):
    assert alice.refusal("newOco", **{**OCO, **change})[0] == code
    assert alice.call("allOrders") == []


def test_a_list_id_is_unique_among_open_lists(alice):
    alice.call("newOco", **OCO, listClientOrderId="a")
    assert alice.refusal("newOco", **OCO, listClientOrderId="a") == (-2010, "Duplicate order sent.")
    alice.call("cancelOrderList", listClientOrderId="a")
    assert alice.call("newOco", **OCO, listClientOrderId="a")["listClientOrderId"] == "a"


def test_a_pending_order_starts_after_the_reply_that_shows_the_fill(alice):
    placed = alice.call("newOto", **{**OTO, "workingPrice": 60100})
    assert [report["status"] for report in placed["orderReports"]] == ["FILLED", "PENDING_NEW"]
    assert alice.statuses(placed) == ["FILLED", "NEW"]


def test_pending_orders_expire_with_the_working_order(alice):
    placed = alice.call("newOtoco", **{**OTOCO, "workingTimeInForce": "IOC"})
    reasons = [alice.query(order)["expiryReason"] for order in placed["orders"][1:]]
    assert reasons == ["OTO_PHASE_ONE_EXPIRED"] * 2


@pytest.mark.parametrize(
    ("prices", "statuses"),
    [
        ([61000], ["NEW", "PENDING_NEW", "PENDING_NEW"]),
        ([59500], ["FILLED", "NEW", "NEW"]),
        ([59500, 61000], ["FILLED", "EXPIRED", "FILLED"]),
        ([58000], ["FILLED", "FILLED", "EXPIRED"]),
    ],
)
def test_a_bracket(alice, prices, statuses):
    placed = alice.call("newOtoco", **OTOCO)
    alice.move_price(*prices)
    assert alice.statuses(placed) == statuses


def test_a_pending_trailing_stop_counts_whole_basis_points(alice):
    terms = {**WORKING, "pendingType": "STOP_LOSS"}
    assert alice.refusal("newOto", **terms, pendingTrailingDelta="100.5")[0] in (-1100, -1130)
    placed = alice.call("newOto", **terms, pendingTrailingDelta=100)
    assert placed["orderReports"][1]["trailingDelta"] == 100
    alice.move_price(59500, 62000, 61380)
    assert alice.statuses(placed) == ["FILLED", "FILLED"]
