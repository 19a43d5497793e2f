from decimal import Decimal

import pytest

from tests.sim.trader import Trader, limit
from tests.sim.wire import BUY, now, receive

DAY = 86_400_000


@pytest.fixture
def margin(alice):
    trader = Trader(alice.exchange, "alice", "margin")
    trader.fund(USDT=30_000)
    return trader


@pytest.fixture
def wallet(alice):
    return Trader(alice.exchange, "alice", "wallet")


def debt(margin, asset):
    rows = margin.call("account")["userAssets"]
    return next(Decimal(row["borrowed"]) for row in rows if row["asset"] == asset)


def test_margin_trades_on_the_spot_book_from_its_own_account(alice, bob, margin):
    order = margin.limit("BUY", "0.2", 60000)
    assert (alice.call("openOrders"), len(margin.call("openOrders"))) == ([], 1)
    bob.limit("SELL", "0.1", 60000)
    assert margin.call("cancelOrder", orderId=order["orderId"])["executedQty"] == "0.10000000"
    assert [trade["isIsolated"] for trade in margin.call("myTrades")] == [False]
    assert (margin.balance("USDT"), alice.events()) == ((24_000, 0), [])
    margin.exchange.clock.step(86_401)
    assert (margin.call("allOrders"), len(margin.call("allOrders", orderId=0))) == ([], 1)
    assert margin.refusal("allOrders", startTime=0, endTime=DAY)[0] == -1127
    assert margin.refusal("openOrders", isIsolated="TRUE")[0] == -11001


def test_a_margin_pair(margin):
    stop = {"stopPrice": 61000, "stopLimitPrice": 61100, "stopLimitTimeInForce": "GTC"}
    placed = margin.call("newOco", side="BUY", quantity="0.1", price=59000, **stop)
    assert len(margin.call("openOrderLists")) == 1
    margin.call("cancelOrderList", orderListId=placed["orderListId"])
    assert margin.statuses(placed) == ["CANCELED"] * 2


def test_loans_stop_at_three_times_the_equity(margin):
    loan = {"asset": "USDT", "isIsolated": "FALSE"}
    assert margin.refusal("borrowRepay", **loan, type="BORROW", amount=60_001)[0] == -3006
    margin.call("borrowRepay", **loan, type="BORROW", amount=60_000)
    assert margin.story() == ["liabilityChange", "balanceUpdate", "outboundAccountPosition"]
    assert Decimal(margin.call("account")["marginLevel"]) == Decimal("1.5")
    assert Decimal(margin.call("maxTransferable", asset="USDT")["amount"]) == 0
    assert margin.refusal("borrowRepay", **loan, type="REPAY", amount=60_001)[0] == -3015
    margin.call("borrowRepay", **loan, type="REPAY", amount=50_000)
    assert (debt(margin, "USDT"), margin.balance("USDT")) == (10_000, (40_000, 0))
    assert margin.call("borrowRepayHistory", type="REPAY")["total"] == 1


def test_an_order_borrows_what_it_lacks_and_repays_from_its_proceeds(margin):
    assert margin.refusal("newOrder", **limit("BUY", 1, 59000))[0] == -2010
    order = margin.limit("BUY", 1, 59000, sideEffectType="MARGIN_BUY")
    assert Decimal(order["marginBuyBorrowAmount"]) == debt(margin, "USDT") == 29_000
    margin.move_price(59000)
    margin.limit("SELL", "0.25", 60000, sideEffectType="AUTO_REPAY")
    margin.move_price(60000)
    assert debt(margin, "USDT") == 29_000 - 14_985


@pytest.mark.parametrize(("repays", "left"), [(None, 0), ("false", 29_000)])
def test_a_cancel_repays_what_its_order_borrowed(margin, repays, left):
    margin.limit("BUY", 1, 59000, sideEffectType="MARGIN_BUY", autoRepayAtCancel=repays)
    margin.call("cancelOpenOrders")
    assert (debt(margin, "USDT"), margin.balance("USDT")) == (left, (30_000 + left, 0))


def test_a_margin_listen_key_carries_its_orders(wire):
    key = wire.http.post("/sapi/v2/margin/listen-key").json()["listenKey"]
    with wire.socket(f"/private/ws/{key}") as socket:
        wire.signed("POST", "/api/v3/order", BUY)
        order = wire.signed("POST", "/sapi/v1/margin/order", BUY).json()
        assert receive(socket)["i"] == order["orderId"]


def test_transfers_move_money_between_products(alice, margin, wallet):
    alice.fund(USDT=100)
    futures = alice.account.desks["usdm"]
    futures.set_balance("USDT", Decimal(0))
    for kind in ("MAIN_UMFUTURE", "UMFUTURE_MARGIN", "MARGIN_FUNDING"):
        wallet.call("transfer", type=kind, asset="USDT", amount=60)
    assert (alice.balance("USDT"), margin.balance("USDT")) == ((40, 0), (30_000, 0))
    assert [Decimal(row["free"]) for row in wallet.call("fundingAssets")] == [60]
    assert [event["d"] for event in alice.events() if "d" in event] == ["-60.00000000"]
    for kind in ("MAIN_MARGIN", "UMFUTURE_MAIN"):
        assert wallet.refusal("transfer", type=kind, asset="USDT", amount=41)[0] == -5002
    assert (
        wallet.send("transfer", type="MAIN_PORTFOLIO_MARGIN", asset="USDT", amount=1).status == 501
    )
    assert wallet.call("transferHistory", type="MAIN_UMFUTURE")["total"] == 1


def test_withdrawals_leave_the_account_and_can_be_found(alice, wallet):
    alice.fund(BTC=3)
    terms = {"coin": "BTC", "address": "somewhere", "amount": 1}
    ids = [wallet.call("withdraw", **terms, withdrawOrderId=name)["id"] for name in "ab"]
    assert wallet.refusal("withdraw", **{**terms, "amount": 2})[0] == -4026
    assert alice.balance("BTC") == (1, 0)
    assert [row["id"] for row in wallet.call("withdrawals")] == ids[::-1]
    assert [row["id"] for row in wallet.call("withdrawals", withdrawOrderId="a")] == ids[:1]
    assert [row["id"] for row in wallet.call("withdrawals", idList=ids[1])] == ids[1:]


def test_deposits_page_by_offset_within_ninety_days(sim, wire):
    def amounts(**terms):
        rows = wire.signed("GET", "/sapi/v1/capital/deposit/hisrec", terms).json()
        return rows["code"] if "code" in rows else [Decimal(row["amount"]) for row in rows]

    today = now()
    for age in (100, 3, 2, 50):
        sim.add_deposit("DOGE", age, today - age * DAY)
    assert (amounts(), amounts(offset=1, limit=1), amounts(coin="BTC")) == ([2, 3, 50], [3], [])
    assert amounts(startTime=today - 100 * DAY, endTime=today - 10 * DAY - 1) == [50, 100]
    assert amounts(startTime=today - 100 * DAY, endTime=today - 10 * DAY) == -4047
    balances = wire.signed("GET", "/api/v3/account").json()["balances"]
    assert {"asset": "DOGE", "free": "155.00000000", "locked": "0.00000000"} in balances


def test_coins_and_pairs_follow_the_spot_symbols(alice, margin, wallet):
    alice.limit("BUY", "0.1", 59000)
    coins = {row["coin"]: row for row in wallet.call("coins")}
    usdt = coins["USDT"]
    assert (Decimal(usdt["free"]), Decimal(usdt["locked"])) == alice.balance("USDT")
    symbols = alice.call("exchangeInfo", symbol=None)["symbols"]
    assert {symbol["baseAsset"] for symbol in symbols} <= coins.keys()
    pairs = margin.call("crossPairs", symbol=None)
    assert [pair["symbol"] for pair in pairs] == [symbol["symbol"] for symbol in symbols]
    assert margin.call("crossPairs") == [pair for pair in pairs if pair["symbol"] == "BTCUSDT"]
    assert len(margin.call("isolatedPairs", symbol=None)) == len(pairs)
