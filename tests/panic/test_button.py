import decimal
import pickle
from decimal import Decimal

import httpx
import pytest

from binancekit import Guard, JournalError, PanicIncomplete
from binancekit.support.registry import generated, has_generated, operations_of
from binancekit_api.products import PRODUCTS

OPTION = "BTC-301227-60000-C"
ORDER = "POST /fapi/v1/order"


def held(sim, product="usdm", **more):
    state = sim.account_state(product, **more)
    return [*state["openOrders"], *state.get("openAlgoOrders", ()), *state.get("positions", ())]


def bid(place, symbol="BTCUSDT", price=59000, quantity="0.01", **more):
    return place(
        symbol, "BUY", "LIMIT", time_in_force="GTC", price=price, quantity=quantity, **more
    )


def lowest_position(sim, symbol="BTCUSDT"):
    total, lowest = Decimal(0), Decimal(0)
    for fill in sim.ledger("usdm"):
        if fill["symbol"] == symbol:
            total += Decimal(fill["qty"]) * (1 if fill["side"] == "BUY" else -1)
            lowest = min(lowest, total)
    return lowest


@pytest.fixture
def usdm(connect):
    client = connect("Usdm")
    client.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.02")
    client.new_order("ETHUSDT", "SELL", "MARKET", quantity="0.5")
    bid(client.new_order)
    client.new_algo_order(
        symbol="BTCUSDT", side="SELL", type="STOP_MARKET", trigger_price=50000, quantity="0.02"
    )
    return client


def test_every_product_that_lists_open_orders_has_the_button():
    for product in PRODUCTS:
        reads = {
            name
            for name, operation in operations_of(product).items()
            if "open_" in name and name.endswith("orders") and operation.method == "GET"
        }
        steps = generated(product, "panic").STEPS if has_generated(product, "panic") else ()
        assert reads <= {step.read for step in steps} or product == "crypto_loan", product


def test_flatten_ends_everything_and_says_what(sim, usdm, connect, run, kind):
    report = run(connect(f"{kind}Usdm").flatten())
    assert held(sim) == []
    assert [(item.symbol, item.side) for item in report.canceled] == [
        ("BTCUSDT", "SELL"),
        ("BTCUSDT", "BUY"),
    ]
    closed = {item.symbol: item.quantity for item in report.closed}
    assert closed == {"BTCUSDT": Decimal("0.02"), "ETHUSDT": Decimal("-0.5")}
    assert [order.reduce_only for order in report.orders] == [True, True]


def test_cancel_everything_leaves_positions(sim, usdm, connect, run, kind):
    report = run(connect(f"{kind}Usdm").cancel_everything())
    assert (len(report.canceled), report.closed) == (2, ())
    assert [each["symbol"] for each in held(sim)] == ["BTCUSDT", "ETHUSDT"]


@pytest.mark.parametrize("hedged", [False, True])
def test_it_works_while_halted(sim, connect, hedged):
    plain = connect("Usdm")
    if hedged:
        plain.set_position_mode(True)
    side = {"position_side": "SHORT"} if hedged else {}
    plain.new_order("BTCUSDT", "SELL", "MARKET", quantity="0.02", **side)
    guard = Guard(mode="halted", symbols=[], max_orders_per_minute=0, max_position={"BTCUSDT": 0})
    client = connect("Usdm", guard=guard)
    with client.dead_mans_switch("BTCUSDT"):
        client.flatten()
    assert held(sim) == []


def test_a_broken_journal_stops_nothing(sim, usdm, connect, tmp_path, monkeypatch):
    client = connect("Usdm", journal=f"file:{tmp_path}/journal")

    def refuse(*_):
        raise JournalError("the disk is full")

    monkeypatch.setattr("binancekit.journal.calls.Journal.record", refuse)
    client.flatten()
    assert held(sim) == []


def test_only_the_named_symbols_are_touched(sim, usdm):
    usdm.flatten("ethusdt")
    assert [each["symbol"] for each in held(sim)] == ["BTCUSDT"] * 3


def test_a_misspelt_symbol_raises_after_the_others_are_done(sim, usdm):
    with pytest.raises(PanicIncomplete, match=r"BTCUSTD.*-1121"):
        usdm.flatten("BTCUSTD", ["BTCUSDT", "ETHUSDT"])
    assert held(sim) == []


@pytest.mark.parametrize(
    ("symbols", "options"),
    [([[]], {}), ([""], {}), ([None], {}), (["A,B"], {}), ([], {"timeout": 0}), ([b"A"], {})],
)
def test_a_bad_argument_sends_nothing(sim, connect, symbols, options):
    with pytest.raises((TypeError, ValueError)):
        connect("Usdm").flatten(*symbols, **options)
    assert not sim.requests


@pytest.mark.parametrize(("lag", "age"), [(4.5, 0), (20, 21)], ids=["unseen", "slow"])
def test_lagging_reads_neither_hide_nor_reverse_a_position(sim, clock, connect, lag, age):
    client = connect("Usdm")
    sim.lag_reads(lag, "usdm")
    clock.sleep(1)
    client.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.02")
    bid(client.new_order)
    clock.sleep(age)
    report = client.flatten()
    assert (held(sim), lowest_position(sim)) == ([], 0)
    assert (len(report.canceled), len(report.closed)) == (1, 1)


def test_an_old_read_of_a_position_that_is_gone_opens_none(sim, clock, usdm):
    sim.lag_reads(4, "usdm")
    clock.sleep(5)
    usdm.new_order("BTCUSDT", "SELL", "MARKET", quantity="0.015")
    usdm.flatten()
    assert (held(sim), lowest_position(sim)) == ([], 0)


@pytest.mark.parametrize(
    "fault",
    ["reset_before", "reset_after", "hang_before", "hang_after", "error_after", "rate_limit"],
)
@pytest.mark.parametrize(
    "on", [ORDER, "DELETE /fapi/v1/allOpenOrders", "GET /fapi/v3/positionRisk"]
)
def test_it_goes_on_through_faults(sim, usdm, fault, on):
    sim.inject(fault, on=on, times=2)
    usdm.flatten()
    assert (held(sim), lowest_position(sim)) == ([], 0)


def test_one_odd_refusal_of_a_symbol_hides_no_position(sim, usdm):
    sim.inject("error_before", on="GET /fapi/v3/positionRisk", status=400, code=-1121)
    usdm.flatten("BTCUSDT", "ETHUSDT")
    assert held(sim) == []


def test_a_lost_cancel_leaves_nothing_in_doubt(sim, usdm, connect, tmp_path):
    client = connect("Usdm", journal=f"file:{tmp_path}/journal")
    sim.inject("reset_after", on="DELETE /fapi/v1/allOpenOrders")
    sim.inject("reset_after", on=ORDER)
    assert client.flatten().in_doubt == ()
    assert client.unsettled() == []


def test_one_symbols_refusal_stops_no_other(sim, clock, usdm):
    answer = sim.network.answer

    def refuse(request):
        if request.method == "POST" and request.url.params["symbol"] == "BTCUSDT":
            return httpx.Response(400, json={"code": -4131, "msg": "No liquidity."})
        return answer(request)

    sim.network.answer = refuse
    with pytest.raises(PanicIncomplete, match=r"BTCUSDT LONG 0\.020* is still open") as caught:
        usdm.flatten()
    error = pickle.loads(pickle.dumps(caught.value))
    assert error.errors["BTCUSDT"].code == -4131
    assert [item.symbol for item in error.remaining] == ["BTCUSDT"]
    assert [item.symbol for item in error.report.closed] == ["ETHUSDT"]
    assert clock.elapsed < 15


@pytest.mark.parametrize(
    "fault", [{"fault": "reset_before"}, {"fault": "omit_field", "field": "positionAmt"}]
)
def test_what_cannot_be_read_is_never_called_flat(sim, usdm, fault):
    sim.inject(on="GET /fapi/v3/positionRisk", times=None, **fault)
    with pytest.raises(PanicIncomplete, match="position_risk") as caught:
        usdm.flatten(timeout=20)
    assert len(caught.value.report.canceled) == 2


@pytest.mark.parametrize(
    ("name", "symbol", "size"), [("Usdm", "BTCUSDT", "0.01"), ("Coinm", "BTCUSD_PERP", 3)]
)
def test_hedge_mode_closes_both_sides(sim, connect, name, symbol, size):
    client = connect(name)
    client.set_position_mode(True)
    client.new_order(symbol, "BUY", "MARKET", quantity=size, position_side="LONG")
    client.new_order(symbol, "SELL", "MARKET", quantity=size, position_side="SHORT")
    assert {item.side for item in client.flatten(symbol).closed} == {"LONG", "SHORT"}
    assert held(sim, name.lower()) == []


@pytest.mark.parametrize(
    ("lot", "sizes"),
    [
        ({"maxQty": "0.010", "minQty": "0.004"}, ["0.010", "0.007", "0.004"]),
        ({"stepSize": "0.01", "minQty": "0.01"}, ["0.020", "0.001"]),
    ],
)
def test_orders_fit_the_market_lot(sim, connect, lot, sizes):
    client = connect("Usdm")
    client.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.021")
    info = client.request("GET", "/fapi/v1/exchangeInfo")
    for symbol in info["symbols"]:
        next(f for f in symbol["filters"] if f["filterType"] == "MARKET_LOT_SIZE").update(lot)
    sim.add_symbols(info, "usdm")
    with decimal.localcontext(prec=1):
        report = client.flatten()
    assert [order.executed_qty for order in report.orders] == [*map(Decimal, sizes)]


@pytest.mark.parametrize("side", ["BUY", "SELL"])
def test_options_close_with_limit_orders(sim, connect, side):
    client = connect("Options")
    mark = client.mark_price(symbol=OPTION)[0]
    price = mark.high_price_limit if side == "BUY" else mark.low_price_limit
    client.new_order(OPTION, side, "LIMIT", "0.1", price=price)
    client.new_order(OPTION, "BUY", "LIMIT", "0.1", price=mark.low_price_limit)
    report = client.flatten()
    assert (len(report.canceled), len(report.closed), held(sim, "options")) == (1, 1, [])


def test_spot_loses_its_lists_and_keeps_its_balances(sim, connect):
    client = connect("Spot")
    before = sim.account_state("spot")["balances"]
    bid(client.new_order)
    client.new_oco(
        "BTCUSDT", "SELL", "0.01", above_type="LIMIT_MAKER", above_price=61000,
        below_type="STOP_LOSS", below_stop_price=59000,
    )  # fmt: skip
    assert len(client.flatten("BTCUSDT", "ETHUSDT").canceled) == 3
    assert (held(sim, "spot"), sim.account_state("spot")["balances"]) == ([], before)


@pytest.mark.parametrize("symbols", [(), ("BTCUSDT", "ETHUSDT")])
def test_margin_covers_isolated_accounts(sim, connect, symbols):
    client = connect("Margin")
    sim.set_balance("USDT", 5000, "margin", isolated="BTCUSDT")
    bid(client.new_order)
    bid(client.new_order, is_isolated="TRUE")
    assert [i.market for i in client.cancel_everything(*symbols).canceled] == ["cross", "isolated"]
    assert held(sim, "margin") == held(sim, "margin", isolated="BTCUSDT") == []


@pytest.mark.parametrize("symbols", [(), ("BTCUSDT", "BTCUSD_PERP")])
def test_portfolio_margin_covers_its_three_markets(sim, connect, symbols):
    client = connect("Portfolio")
    client.new_um_order("BTCUSDT", "BUY", "MARKET", quantity="0.01")
    client.new_cm_order("BTCUSD_PERP", "SELL", "MARKET", quantity=2)
    bid(client.new_um_order)
    bid(client.new_cm_order, "BTCUSD_PERP", quantity=1)
    bid(client.new_margin_order)
    report = client.flatten(*symbols)
    assert [item.market for item in report.canceled] == ["um", "cm", "margin"]
    assert held(sim) == held(sim, "coinm") == held(sim, "margin") == []


def test_converts_limit_orders_go_by_either_spelling_of_the_pair(connect):
    client = connect("Convert")
    client.new_limit_order(
        base_asset="BTC", quote_asset="USDT", limit_price=50000, side="BUY",
        expired_type="1_D", quote_amount=100,
    )  # fmt: skip
    assert client.cancel_everything("ETHUSDT").canceled == ()
    assert len(client.cancel_everything("BTCUSDT").canceled) == 1
    assert client.open_orders().rows == []


@pytest.mark.parametrize(("name", "key"), [("Algo", "algoId"), ("Stocks", "orderId")])
def test_orders_are_cancelled_by_id_where_no_call_takes_a_symbol(sim, connect, name, key):
    ids = [7, 8] if name == "Algo" else ["7", "8"]
    orders = {"7": {key: ids[0], "symbol": "AAA"}, "8": {key: ids[1], "symbol": "BBB"}}
    answer = sim.network.answer

    def serve(request):
        if request.url.path.endswith("/time"):
            return answer(request)
        if request.method != "GET":
            return orders.pop(request.url.params[key]) | {"success": True, "status": "S"}
        rows = [] if "/spot/" in request.url.path else [*orders.values()]
        return {"total": len(rows), "orders": rows} if name == "Algo" else rows

    sim.network.answer = serve
    assert [item.id for item in connect(name).cancel_everything("AAA").canceled] == ids[:1]
    assert [*orders] == ["8"]
