from decimal import Decimal

from tests.sim.futures.trader import HOUR, START, Trader


def test_each_fault_in_an_order_has_its_code(usdm):
    cases = [
        ({"price": "59000.001"}, -1111),
        ({"price": "59000.01"}, -4014),
        ({"price": "0.01"}, -4013),
        ({"price": "0"}, -4001),
        ({"price": "20000000", "side": "SELL"}, -4002),
        ({"price": "63000.1"}, -4016),
        ({"price": "56999.9", "side": "SELL"}, -4024),
        ({"quantity": "0"}, -4003),
        ({"quantity": "10001"}, -4005),
        ({"quantity": "0.001", "price": "4000"}, -4164),
        ({"quantity": "5000"}, -2027),
        ({"type": "STOP_MARKET", "stopPrice": "70000"}, -4120),
        ({"type": "MARKET"}, -1106),
        ({"timeInForce": None}, -1102),
        ({"timeInForce": "FOK"}, -5021),
        ({"timeInForce": "GTX", "price": "60100"}, -5022),
        ({"timeInForce": "GTD", "goodTillDate": START + 600_000}, -5040),
        ({"priceMatch": "QUEUE"}, -1106),
        ({"positionSide": "LONG"}, -4061),
        ({"reduceOnly": True}, -2022),
    ]
    bid = usdm.item("BUY", 1, 59000)
    assert [(c, usdm.call("POST", "order", **bid | c).get("code")) for c, _ in cases] == cases
    assert usdm.sim.orders("usdm") == []


def test_coinm_books_and_expires_what_usdm_refuses(coinm):
    assert coinm.order("BUY", 1, 59000, timeInForce="FOK")["status"] == "EXPIRED"
    assert coinm.order("BUY", 1, 60100, timeInForce="GTX")["status"] == "EXPIRED"
    assert coinm.size() == 0


def test_a_batch_answers_each_item_in_its_place(trader):
    bid = trader.item("BUY", 1, 59000)
    items = [bid, bid | {"side": "UP"}, bid | {"type": "STOP"}, bid | {"symbol": "NO"}, bid]
    placed = trader.call("POST", "batchOrders", batchOrders=items)
    assert [row.get("code") for row in placed] == [None, -1117, -4120, -1121, None]
    first, last = placed[0]["orderId"], placed[4]["orderId"]
    changes = [bid | {"orderId": id, "price": "58000"} for id in (999, first)]
    amended = trader.call("PUT", "batchOrders", batchOrders=changes)
    assert (amended[0]["code"], Decimal(amended[1]["price"])) == (-2013, 58000)
    cancelled = trader.call("DELETE", "batchOrders", orderIdList=[last, 999, first, last])
    assert [row.get("orderId") or row["code"] for row in cancelled] == [last, -2011, first, -2011]


def test_an_amended_order_loses_its_place(trader):
    trader.sim.add_account("other", "sim-secret")
    first, second = trader.order("BUY", 2, 60000), trader.order("BUY", 1, 60000)
    assert trader.amend(first, 2, 60000)["code"] == {"usdm": -5027, "coinm": -4197}[trader.product]
    assert trader.amend(first, 1, 60000, modifyId=7)["modifyId"] == 7
    Trader(trader.sim, trader.wire, trader.product, "other").order("SELL")
    assert (trader.status(first), trader.status(second)) == ("NEW", "FILLED")
    (record,) = trader.get("orderAmendment", orderId=first["orderId"])
    assert Decimal(record["amendment"]["origQty"]["before"]) == 2 * trader.lot


def test_an_amendment_may_trade_cancel_or_change_nothing(trader):
    trader.fund(600)
    order = trader.order("BUY", 1, 59000)
    available = trader.balance("availableBalance")
    assert trader.amend(order, 3, 59000)["code"] == -2019
    assert trader.balance("availableBalance") == available
    trader.amend(order, 1, 60100)
    assert trader.status(order) == "FILLED"
    post_only = trader.order("SELL", 1, 61000, timeInForce="GTX")
    assert trader.amend(post_only, 1, 59000)["status"] == "CANCELED"


def test_reduce_only_orders_never_exceed_the_position(trader):
    trader.order("BUY", 3)
    far = trader.order("SELL", 3, 62000, reduceOnly=True)
    assert trader.order("SELL", 1, 63000, reduceOnly=True)["code"] == -2022
    near = trader.order("SELL", 1, 61000, reduceOnly=True)
    assert Decimal(trader.query(far)["origQty"]) == 2 * trader.lot
    assert Decimal(trader.order("SELL", 5, reduceOnly=True)["executedQty"]) == 3 * trader.lot
    assert (trader.size(), trader.status(far), trader.status(near)) == (0, "EXPIRED", "EXPIRED")


def test_orders_end_on_time(usdm):
    dated = usdm.order("BUY", 1, 59000, timeInForce="GTD", goodTillDate=START + HOUR + 999)
    plain = usdm.order("BUY", 1, 59000)
    usdm.call("POST", "countdownCancelAll", countdownTime=1000)
    usdm.call("POST", "countdownCancelAll", countdownTime=2 * HOUR)
    usdm.wait(HOUR - 1)
    assert usdm.status(dated) == "NEW"
    usdm.wait(1)
    assert (usdm.status(dated), usdm.status(plain)) == ("EXPIRED", "NEW")
    usdm.wait(HOUR)
    assert usdm.status(plain) == "CANCELED"


def test_price_match_and_self_trade_prevention(trader):
    book = trader.get("depth", limit=5)
    maker = trader.order("BUY", type="LIMIT", timeInForce="GTC", priceMatch="QUEUE_5")
    assert maker["price"] == book["bids"][4][0]
    trader.amend(maker, 1, 60000)
    assert trader.order("SELL")["status"] == "FILLED"
    assert trader.status(maker) == "EXPIRED_IN_MATCH"


def test_usdm_and_coinm_share_their_limits(usdm, coinm):
    usdm.order("BUY", 1, 59000)
    usdm.get("ping")
    reply = usdm.wire.signed("POST", "/dapi/v1/order", coinm.item("BUY"), timestamp=START)
    assert reply.headers["X-MBX-ORDER-COUNT-10S"] == "2"
    assert reply.headers["X-MBX-USED-WEIGHT-1M"] == "1"


def test_a_batch_cancel_takes_the_spelling_that_other_clients_use(trader):
    trader.order("BUY", 1, 59000, newClientOrderId="a")
    (reply,) = trader.call("DELETE", "batchOrders", origclientorderidlist=["a"])
    assert reply["status"] == "CANCELED"
