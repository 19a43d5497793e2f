import jsonschema

from binancekit_sim.contract.catalog import load_catalog, read_bundle
from binancekit_sim.gateway.calls import HANDLERS
from tests.sim.futures.trader import DAY, HOUR, START
from tests.sim.wire import receive

MINUTE = 60_000


def pair_of(trader):
    return trader.symbol.partition("_")[0]


def test_every_modelled_read_answers_as_the_spec_says(trader):
    trader.order("BUY")
    trader.order("BUY", 1, 59000, newClientOrderId="a")
    trader.algo("SELL", "STOP_MARKET", 50000, clientAlgoId="a")
    params = {"interval": "1h", "contractType": "PERPETUAL", "origClientOrderId": "a"}
    answered = 0
    for route, (operation, *_) in load_catalog().routes.items():
        if route.startswith(f"GET {trader.prefix}") and (trader.product, operation.id) in HANDLERS:
            _, _, version, name = route.split("/", 3)
            pair = pair_of(trader) if "pair" in operation.parameters.required else None
            symbol = None if pair else trader.symbol
            reply = trader.get(
                name, version[1], symbol=symbol, pair=pair, clientAlgoId="a", **params
            )
            assert "code" not in reply, (route, reply)
            answered += 1
    assert answered >= 35


def test_streams_flow_and_match_the_spec(trader):
    document = read_bundle(trader.product, "asyncapi")
    fillers = {"symbol": trader.symbol.lower(), "pair": pair_of(trader).lower(), "levels": 5}
    fillers.update(interval="1m", contractType="perpetual")
    silent = ("forceOrder", "contractInfo", "assetIndex", "compositeIndex", "rpiDepth", "Session")
    # Without a route, these names are spot's.
    silent += ("icker@arr",) if trader.product == "coinm" else ()
    flowed = 0
    for channel in document["channels"].values():
        if "event" not in channel["messages"] or any(s in channel["address"] for s in silent):
            continue
        name = channel["address"].replace("@{speed}", "").format(**fillers)
        route = f"/{channel['x-binance-route']}" if trader.product == "usdm" else ""
        with trader.wire.socket(f"{route}/ws/{name}") as socket:
            trader.sim.step_market()
            event = receive(socket)
        schema = {**channel["messages"]["event"]["payload"], "components": document["components"]}
        jsonschema.Draft7Validator(schema).validate(event)
        flowed += 1
    assert flowed >= 13


def test_a_pair_names_its_contracts(coinm):
    rows = coinm.get("ticker/price", symbol=None, pair="BTCUSD")
    assert [row["symbol"] for row in rows] == ["BTCUSD_PERP", "BTCUSD_991225"]
    assert coinm.get("ticker/price", pair="BTCUSD")["code"] == -1128
    assert coinm.get("userTrades", symbol=None)["code"] == -1102


def test_usdm_klines_keep_the_oldest_and_coinm_the_newest(usdm, coinm):
    span = {"interval": "1m", "startTime": START - HOUR, "endTime": START - 30 * MINUTE, "limit": 2}
    for name in ("klines", "markPriceKlines", "premiumIndexKlines"):
        assert [(START - row[0]) // MINUTE for row in usdm.get(name, **span)] == [60, 59]
        assert [(START - row[0]) // MINUTE for row in coinm.get(name, **span)] == [31, 30]
    old = {"interval": "1d", "startTime": START - HOUR - 300 * DAY}
    assert coinm.get("klines", **old)[-1][0] == old["startTime"] + 200 * DAY
    assert coinm.get("klines", **old, endTime=START)["code"] == -1127


def test_aggregate_trades_reach_back_two_days(trader):
    assert trader.get("aggTrades", fromId=0, limit=1)[0]["T"] == START - 2 * DAY
    assert trader.get("aggTrades", startTime=START - HOUR, endTime=START)["code"] == -1127


def test_funding_history_pages_from_either_end(trader):
    newest = trader.get("fundingRate", limit=6)
    assert newest[-1]["fundingTime"] == START - HOUR
    trader.wait(DAY)
    assert trader.get("fundingRate", startTime=newest[0]["fundingTime"], limit=3) == newest[:3]
    assert trader.get("fundingRate", endTime=START, limit=3) == newest[3:]


def test_own_history_has_windows_and_is_forgotten(trader):
    def ids(name, **params):
        return [row["orderId"] for row in trader.get(name, **params)]

    old, unfilled = trader.order("BUY"), trader.order("BUY", 1, 59000, timeInForce="IOC")
    trader.wait(3 * DAY + 1)
    assert trader.status(unfilled) == -2013
    trader.wait(5 * DAY)
    a, b, c = (order["orderId"] for order in (old, trader.order("BUY"), trader.order("SELL", 2)))
    for name, cursor in (("allOrders", "orderId"), ("userTrades", "fromId")):
        assert (ids(name), ids(name, limit=1), ids(name, startTime=START)) == ([b, c], [c], [a])
        assert ids(name, limit=2, **{cursor: 1}) == [a, b]
        assert trader.get(name, startTime=START, endTime=trader.now)["code"] in (-4165, -1127)
    fees = {"incomeType": "COMMISSION"}
    assert [len(trader.get("income", **fees, startTime=t)) for t in (None, START)] == [2, 3]
    trader.wait(83 * DAY)
    assert (trader.status(old), ids("userTrades", fromId=1)) == (-2013, [b, c])
