"""Single orders. The house quotes 59998.80 and 60001.20, so accounts meet alone between those."""

from decimal import Decimal

import pytest

from tests.sim.trader import limit

POSITION = "outboundAccountPosition"
STOP = {"side": "SELL", "type": "STOP_LOSS", "quantity": "0.1"}
REPLACE = limit("BUY", 1, 58000, cancelOrigClientOrderId="old", cancelNewClientOrderId="gone")


def test_accounts_match_by_price_then_time_and_pay_commission(alice, bob):
    alice.fund(BTC=3)
    bob.fund(USDT=200_000)
    first, second, best = (alice.limit("SELL", 1, price) for price in (60000, 60000, 59999))
    fills = bob.limit("BUY", "1.5", 60001)["fills"]
    assert [(Decimal(f["price"]), Decimal(f["qty"])) for f in fills] == [(59999, 1), (60000, 0.5)]
    statuses = [alice.query(order)["status"] for order in (best, first, second)]
    assert statuses == ["FILLED", "PARTIALLY_FILLED", "NEW"]
    assert (alice.balance("USDT"), alice.balance("BTC")) == ((Decimal("89909.001"), 0), (0, 1.5))
    assert (bob.balance("USDT"), bob.balance("BTC")) == ((110_001, 0), (Decimal("1.4985"), 0))
    assert bob.story() == ["NEW", "TRADE", "TRADE", POSITION]


@pytest.mark.parametrize(
    ("time_in_force", "executed", "reason"),
    [("IOC", 1, "UNFILLED_IOC_QUANTITY_EXPIRED"), ("FOK", 0, "UNFILLED_FOK_ORDER_EXPIRED")],
)
def test_what_cannot_fill_at_once_expires(alice, bob, time_in_force, executed, reason):
    alice.limit("SELL", 1, 60000)
    order = bob.limit("BUY", 2, 60000, timeInForce=time_in_force)
    assert (Decimal(order["executedQty"]), order["expiryReason"]) == (executed, reason)
    assert bob.balance("USDT")[1] == 0


@pytest.mark.parametrize("side", ["BUY", "SELL"])
def test_a_market_order_by_quote_comes_within_a_step_of_it(alice, side):
    order = alice.call("newOrder", side=side, type="MARKET", quoteOrderQty=300_000)
    assert len(order["fills"]) > 1
    assert 0 <= 300_000 - Decimal(order["cummulativeQuoteQty"]) < Decimal("0.61")


def test_an_iceberg_shows_one_part_and_loses_its_place_with_each(alice, bob):
    iceberg = alice.limit("SELL", 3, 60000, icebergQty=1)
    plain = alice.limit("SELL", 1, 60000)
    assert bob.call("depth")["asks"][0] == ["60000.00000000", "2.00000000"]
    bob.limit("BUY", 2, 60000)
    assert [Decimal(alice.query(order)["executedQty"]) for order in (iceberg, plain)] == [1, 1]
    assert bob.limit("BUY", 2, 60000, timeInForce="FOK")["status"] == "FILLED"


@pytest.mark.parametrize(
    ("mode", "maker_status", "taker_status"),
    [
        ("NONE", "FILLED", "FILLED"),
        ("EXPIRE_TAKER", "NEW", "EXPIRED_IN_MATCH"),
        ("EXPIRE_MAKER", "EXPIRED_IN_MATCH", "NEW"),
        ("EXPIRE_BOTH", "EXPIRED_IN_MATCH", "EXPIRED_IN_MATCH"),
    ],
)
def test_self_trade_prevention(alice, mode, maker_status, taker_status):
    maker = alice.limit("SELL", 1, 60000)
    taker = alice.limit("BUY", 1, 60000, selfTradePreventionMode=mode)
    assert (alice.query(maker)["status"], taker["status"]) == (maker_status, taker_status)
    matches = alice.call("myPreventedMatches", orderId=taker["orderId"])
    assert [m["makerOrderId"] for m in matches] == [maker["orderId"]] * (mode != "NONE")
    expired = [maker_status, taker_status].count("EXPIRED_IN_MATCH")
    assert alice.story().count("TRADE_PREVENTION") == expired


@pytest.mark.parametrize(
    ("kind", "side", "stop", "short"),
    [
        ("STOP_LOSS", "SELL", 59000, 59001),
        ("STOP_LOSS", "BUY", 61000, 60999),
        ("TAKE_PROFIT", "SELL", 61000, 60999),
        ("TAKE_PROFIT", "BUY", 59000, 59001),
    ],
)
def test_a_stop_waits_for_its_price(alice, kind, side, stop, short):
    terms = {"type": kind, "side": side, "quantity": "0.1"}
    too_late = alice.refusal("newOrder", **terms, stopPrice=120_000 - stop)
    assert too_late == (-2010, "Order would trigger immediately.")
    order = alice.call("newOrder", **terms, stopPrice=stop)
    alice.move_price(short)
    assert alice.query(order)["isWorking"] is False
    alice.move_price(stop)
    assert alice.query(order)["status"] == "FILLED"
    assert [event["w"] for event in alice.events() if "w" in event] == [False, True, False]


def test_a_stop_limit_rests_once_triggered(alice):
    order = alice.limit("SELL", 1, 59500, type="STOP_LOSS_LIMIT", stopPrice=59000)
    alice.move_price(58000)
    assert (alice.query(order)["status"], alice.query(order)["isWorking"]) == ("NEW", True)


def test_a_stop_that_its_account_can_no_longer_afford_expires(alice):
    alice.fund(USDT=6100)
    order = alice.call("newOrder", **{**STOP, "side": "BUY"}, stopPrice=61000)
    alice.move_price(65000)
    assert (alice.query(order)["expiryReason"], alice.balance("USDT")) == ("REJECTED", (6100, 0))


def test_a_trailing_stop_follows_the_best_price_once_its_stop_is_met(alice):
    order = alice.call(
        "newOrder", **{**STOP, "type": "TAKE_PROFIT"}, stopPrice=62000, trailingDelta=100
    )
    alice.move_price(61900, 58000)
    assert alice.query(order)["trailingTime"] == -1
    alice.move_price(62000, 70000, 69301)
    assert alice.query(order)["status"] == "NEW"
    alice.move_price(69300)
    assert alice.query(order)["status"] == "FILLED"


def test_a_cancel_hands_its_id_to_the_order(alice):
    alice.limit("BUY", 1, 59000, newClientOrderId="old")
    reply = alice.call("cancelOrder", origClientOrderId="old", newClientOrderId="gone")
    assert (reply["origClientOrderId"], reply["clientOrderId"]) == ("old", "gone")
    assert alice.call("getOrder", origClientOrderId="gone")["status"] == "CANCELED"
    assert alice.refusal("getOrder", origClientOrderId="old")[0] == -2013
    assert [(e["C"], e["c"]) for e in alice.events() if "x" in e] == [("", "old"), ("old", "gone")]


@pytest.mark.parametrize(
    ("mode", "finds", "can_pay", "over_limit", "expected"),
    [
        ("STOP_ON_FAILURE", True, True, False, (200, None, "SUCCESS", "SUCCESS")),
        ("STOP_ON_FAILURE", False, True, False, (400, -2022, "FAILURE", "NOT_ATTEMPTED")),
        ("STOP_ON_FAILURE", True, False, False, (409, -2021, "SUCCESS", "FAILURE")),
        ("STOP_ON_FAILURE", False, True, True, (429, -2022, "FAILURE", "NOT_ATTEMPTED")),
        ("STOP_ON_FAILURE", True, True, True, (429, -2021, "SUCCESS", "FAILURE")),
        ("ALLOW_FAILURE", False, False, False, (400, -2022, "FAILURE", "FAILURE")),
        ("ALLOW_FAILURE", False, True, False, (409, -2021, "FAILURE", "SUCCESS")),
        ("ALLOW_FAILURE", True, False, False, (409, -2021, "SUCCESS", "FAILURE")),
        ("ALLOW_FAILURE", False, True, True, (400, -2022, "FAILURE", "FAILURE")),
        ("ALLOW_FAILURE", True, True, True, (409, -2021, "SUCCESS", "FAILURE")),
    ],
)
def test_cancel_replace_outcomes(alice, mode, finds, can_pay, over_limit, expected):
    alice.exchange.limiter.set_limit("spot-orders-10s", 1 if over_limit else 9, 10**9)
    alice.fund(USDT=200_000 if can_pay else 50_000)
    alice.limit("BUY", 1, 50000, newClientOrderId="old" if finds else "other")
    modes = {"cancelReplaceMode": mode, "orderRateLimitExceededMode": "CANCEL_ONLY"}
    reply = alice.send("cancelReplace", **REPLACE, **modes)
    steps = reply.body.get("data", reply.body)
    results = steps["cancelResult"], steps["newOrderResult"]
    assert (reply.status, reply.body.get("code"), *results) == expected
    assert len(alice.call("openOrders")) == (not finds) + (results[1] == "SUCCESS")
    assert alice.call("orderRateLimits")[0]["count"] == (1 if over_limit else 2)
    assert ("REJECTED" in alice.story()) == (not can_pay)


def test_cancel_replace_cancels_nothing_past_a_filter_or_the_order_limit(alice):
    alice.exchange.limiter.set_limit("spot-orders-10s", 2, 10**9)
    order = alice.limit("BUY", 1, 50000, newClientOrderId="old")
    terms = {**REPLACE, "cancelReplaceMode": "ALLOW_FAILURE"}
    assert alice.refusal("cancelReplace", **{**terms, "price": "58000.001"})[0] == -1013
    alice.limit("BUY", 1, 50000)
    reply = alice.send("cancelReplace", **terms)
    assert (reply.status, reply.body["code"], alice.query(order)["status"]) == (429, -1015, "NEW")


def test_an_amendment_keeps_the_place_and_frees_money(alice, bob):
    first, second = alice.limit("SELL", 2, 60000), alice.limit("SELL", 2, 60000)
    key = {"orderId": first["orderId"]}
    assert [alice.refusal("amendOrder", **key, newQty=n)[0] for n in (2, 3, "0.000011")] == [
        -2038,
        -2038,
        -1013,
    ]
    reply = alice.call("amendOrder", **key, newQty=1, newClientOrderId="less")
    assert (reply["amendedOrder"]["qty"], alice.balance("BTC")[1]) == ("1.00000000", 3)
    assert alice.story()[-2:] == ["REPLACED", POSITION]
    bob.limit("BUY", 1, 60000)
    assert alice.call("getOrder", origClientOrderId="less")["status"] == "FILLED"
    assert alice.query(second)["status"] == "NEW"
    assert [row["executionId"] for row in alice.call("orderAmendments", **key)] == [
        reply["executionId"]
    ]


def test_an_order_can_be_amended_only_so_often(alice):
    key = {"orderId": alice.limit("BUY", 20, 50000)["orderId"]}
    for quantity in range(19, 9, -1):
        alice.call("amendOrder", **key, newQty=quantity)
    assert alice.refusal("amendOrder", **key, newQty=1) == (
        -2038,
        "Filter failure: MAX_NUM_ORDER_AMENDS",
    )


def test_only_a_first_fill_lowers_the_order_count(alice, bob):
    alice.exchange.limiter.set_limit("spot-orders-10s", 9, 10**9)
    alice.limit("SELL", 2, 60000)
    alice.call("cancelOrder", orderId=alice.limit("SELL", 1, 61000)["orderId"])
    counts = [alice.call("orderRateLimits")[0]["count"]]
    for _ in range(2):
        bob.limit("BUY", 1, 60000)
        counts.append(alice.call("orderRateLimits")[0]["count"])
    assert counts == [2, 1, 1]


@pytest.mark.parametrize(
    ("terms", "code"),
    [
        (limit("BUY", 1, 61000, type="LIMIT_MAKER", timeInForce=None), -2010),
        (limit("BUY", 1, 59000, icebergQty=2), -2010),
        (limit("BUY", 1, 59000, icebergQty="0.5", timeInForce="IOC"), -2010),
        (limit("BUY", 1, 59000, stopPrice=1), -1106),
        (limit("BUY", 1, 59000, strategyType=5), -1134),
        (limit("BUY", 1, "59000.000000001"), -1111),
        (limit("BUY", 0, 59000), -1013),
        (limit("BUY", 1, None), -1102),
        (STOP, -1102),
    ],
)
def test_refusals_book_nothing(alice, terms, code):
    assert alice.refusal("newOrder", **terms)[0] == code
    assert (alice.call("allOrders"), alice.events()) == ([], [])


def test_own_history_pages_by_id_or_by_a_day(alice):
    ids = []
    for _ in range(5):
        ids.append(alice.call("newOrder", side="BUY", type="MARKET", quantity="0.001")["orderId"])
        alice.exchange.clock.step(10 * 3600)
    trades = alice.call("myTrades")
    day = {"startTime": trades[1]["time"] - 1000, "endTime": trades[1]["time"] - 1000 + 86_400_000}
    for name, cursor in (
        ("allOrders", {"orderId": ids[1]}),
        ("myTrades", {"fromId": trades[1]["id"]}),
    ):
        pages = [alice.call(name, **terms) for terms in ({"limit": 2}, {"limit": 2, **cursor}, day)]
        assert [[row["orderId"] for row in page] for page in pages] == [ids[3:], ids[1:3], ids[1:4]]
        assert alice.refusal(name, **{**day, "endTime": day["endTime"] + 1})[0] == -1127
    assert alice.refusal("myTrades", orderId=ids[0], **day)[0] == -1128


def test_window_tickers_agree_with_candles(alice):
    [candle] = alice.call("klines", interval="1d", timeZone="5:30", limit=1)
    ticker = alice.call("tradingDayTicker", timeZone="5:30")
    names = ("openTime", "openPrice", "highPrice", "lowPrice", "lastPrice", "volume", "closeTime")
    assert [ticker[name] for name in names] == candle[:7]
    assert alice.call("rollingTicker")["count"] == alice.call("ticker24hr")["count"]
    assert alice.refusal("rollingTicker", windowSize="60m")[0] == -1130
