from tests.sim.futures.trader import HOUR, START


def test_each_kind_triggers_on_its_own_side(trader):
    above = [
        trader.algo("BUY", "STOP_MARKET", 61000),
        trader.algo("SELL", "TAKE_PROFIT_MARKET", 61000),
    ]
    below = [
        trader.algo("SELL", "STOP_MARKET", 59000),
        trader.algo("BUY", "TAKE_PROFIT_MARKET", 59000),
    ]
    trader.move("60999.9")
    assert len(trader.get("openAlgoOrders")) == 4
    trader.move(61000)
    assert list(map(trader.status, above + below)) == ["FINISHED", "FINISHED", "NEW", "NEW"]
    trader.move(59000)
    assert [row["algoStatus"] for row in trader.get("allAlgoOrders")] == ["FINISHED"] * 4


def test_a_stop_limit_reports_each_stage(trader):
    with trader.listening() as events:
        stop = trader.algo("BUY", "STOP", 61000, price=60500, clientAlgoId="a")
        trader.move(61000)
        order = trader.get("order", orderId=trader.query(stop)["actualOrderId"])
        assert (order["type"], order["status"], order["clientOrderId"]) == ("LIMIT", "NEW", "a")
        assert trader.call("DELETE", "algoOrder", clientAlgoId="a")["code"] == -2011
        trader.move(60500)
        stages = [event["o"]["X"] for event in events() if event["e"] == "ALGO_UPDATE"]
    assert stages == ["NEW", "TRIGGERING", "TRIGGERED", "FINISHED"]


def test_a_sweep_moves_the_last_price_but_not_the_mark(usdm):
    on_last = usdm.algo("BUY", "STOP_MARKET", 60003)
    on_mark = usdm.algo("BUY", "STOP_MARKET", 60003, workingType="MARK_PRICE")
    usdm.order("BUY", 7000)
    assert (usdm.status(on_last), usdm.status(on_mark)) == ("FINISHED", "NEW")
    usdm.move(60003)
    assert usdm.status(on_mark) == "FINISHED"


def test_a_trailing_stop_follows_the_price_once_activated(trader):
    stop = trader.algo("SELL", "TRAILING_STOP_MARKET", callbackRate=1, activatePrice=61000)
    for price in (58000, 61000, 70000, "69300.1"):
        trader.move(price)
        assert trader.status(stop) == "NEW"
    trader.move(69300)
    assert (trader.status(stop), trader.size()) == ("FINISHED", -1)


def test_close_position_takes_whatever_is_held_at_the_trigger(trader):
    stops = [trader.algo("SELL", "STOP_MARKET", 59000, None, closePosition=True) for _ in range(2)]
    trader.order("BUY", 3)
    trader.move(59000)
    assert (list(map(trader.status, stops)), trader.size()) == (["FINISHED", "EXPIRED"], 0)


def test_margin_is_checked_at_the_trigger(trader):
    trader.fund(6)
    stop = trader.algo("BUY", "STOP_MARKET", 61000)
    with trader.listening() as events:
        trader.move(61000)
        assert events()[-1]["o"]["rm"] == "Margin is insufficient."
    assert trader.status(stop) == "REJECTED"


def test_cancelled_and_expired_stops_do_not_trigger(usdm):
    dated = usdm.algo(
        "BUY", "STOP", 61000, price=61100, timeInForce="GTD", goodTillDate=START + HOUR
    )
    one, other = (usdm.algo("BUY", "STOP_MARKET", 61000) for _ in range(2))
    usdm.wait(HOUR)
    usdm.call("DELETE", "algoOrder", algoId=one["algoId"])
    usdm.call("DELETE", "allOpenOrders")
    assert usdm.status(other) == "NEW"
    usdm.call("DELETE", "algoOpenOrders")
    usdm.move(62000)
    assert list(map(usdm.status, (dated, one, other))) == ["EXPIRED", "CANCELED", "CANCELED"]
    assert usdm.size() == 0


def test_bad_algo_orders_are_refused(usdm):
    usdm.algo("BUY", "STOP_MARKET", 61000, clientAlgoId="a")
    replies = [
        (usdm.algo("BUY", "STOP_MARKET", 61000, clientAlgoId="a"), -4116),
        (usdm.algo("BUY", "STOP_MARKET", 60000), -2021),
        (usdm.algo("BUY", "TRAILING_STOP_MARKET", callbackRate=1, activatePrice=61000), -2021),
        (usdm.algo("BUY", "TRAILING_STOP_MARKET", callbackRate=21), -1130),
        (usdm.algo("BUY", "STOP_MARKET"), -1102),
        (usdm.algo("BUY", "STOP", 61000), -1102),
        (usdm.algo("BUY", "STOP_MARKET", "61000.01"), -4014),
        (usdm.algo("BUY", "STOP_MARKET", 61000, closePosition=True), -4137),
        (usdm.algo("BUY", "MARKET", 61000), -1116),
        (usdm.get("algoOrder", algoId=1), -2013),
    ]
    assert [reply.get("code") for reply, _ in replies] == [code for _, code in replies]
