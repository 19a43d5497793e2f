"""The simulator's options account, against figures worked out by hand."""

from decimal import Decimal

import pytest

from binancekit import ApiError
from binancekit_sim.market.options_pricing import Terms
from tests.options.terms import CALL, LONG, PUT, START, UNTIL_EXPIRY, place


@pytest.fixture
def options(blocking):
    return blocking


def trade(sim, options, side, price, quantity, symbol=LONG):
    order = place(options, side, price, quantity, symbol)
    sim.fill_order(symbol, order.order_id, product="options")


def test_the_model_gives_the_textbook_figures():
    terms = Terms(is_call=True, index=100, strike=100, years=1)
    assert terms.price(0.2) == pytest.approx(7.9656, abs=1e-4)
    assert terms.volatility(7.9656) == pytest.approx(0.2, abs=1e-4)
    assert terms.greeks(0.2) == pytest.approx(
        {"delta": 0.53983, "gamma": 0.019848, "theta": -3.9695 / 365, "vega": 0.39695}, rel=1e-4
    )


def test_premiums_fees_and_profit_through_a_flip(sim, options):
    trade(sim, options, "BUY", 1500, 1)
    trade(sim, options, "BUY", 1800, 2)
    trade(sim, options, "SELL", 2200, 4)
    assert [fill.realized_profit for fill in options.my_trades(LONG)] == [0, 0, 3 * (2200 - 1700)]
    [position], [usdt] = options.positions(LONG), options.account().assets
    assert (position.side, position.quantity, position.entry_price) == ("SHORT", -1, 2200)
    assert usdt.margin_balance == 100_000 - 1500 - 3600 + 8800 - 7 * 12
    assert usdt.initial_margin == 9000 + 2000
    assert usdt.equity == usdt.margin_balance - 2000


def test_a_partial_fill_and_a_cancel_free_all_the_margin(sim, options):
    order = place(options, quantity=3)
    assert options.account().assets[0].initial_margin == 3 * (1500 + 18)
    sim.fill_order(LONG, order.order_id, 1, "options")
    assert options.open_orders()[0].status == "PARTIALLY_FILLED"
    options.cancel_underlying_orders("BTCUSDT")
    assert (options.open_orders(LONG), options.account().assets[0].initial_margin) == ([], 0)


def test_refusals(options):
    place(options, client_order_id="taken")
    for terms, code in [
        ({"client_order_id": "taken"}, -6044),
        ({"reduce_only": True}, -6045),
        ({"time_in_force": "FOK"}, -6046),
        ({"price": 2100, "post_only": True}, -6047),
        ({"quantity": 100}, -2027),
        ({"side": "SELL", "price": 2500, "quantity": 10}, -2027),
        ({"quantity": "0.001"}, -4004),
        ({"quantity": "0.015"}, -4030),
        ({"price": 1501}, -4029),
        ({"price": None}, -1102),
        ({"symbol": "BTC-301227-1-C"}, -1121),
    ]:
        with pytest.raises(ApiError) as caught:
            place(options, **terms)
        assert caught.value.code == code


def test_reduce_only_orders_never_flip_a_position(sim, options):
    trade(sim, options, "BUY", 1500, 1)
    for price in (2100, 2200):
        place(options, "SELL", price, 1, reduce_only=True)
    sim.set_price(LONG, 2300, "options")
    assert [row["status"] for row in sim.orders("options")] == ["FILLED", "FILLED", "EXPIRED"]
    assert options.positions() == []


def test_an_expiry_ends_orders_settles_in_cash_and_lists_the_next_day(sim, options):
    for symbol in (CALL, PUT):
        sim.set_price(symbol, 600, "options")
        trade(sim, options, "BUY", 500, 1, symbol)
    sim.set_price("BTCUSDT", 61_000, "options")
    resting = place(options, price=5, symbol=CALL)
    sim.step_clock(UNTIL_EXPIRY)
    assert options.get_order(CALL, order_id=resting.order_id).status == "EXPIRED"
    assert [(row.symbol, row.amount) for row in options.my_exercises()] == [(CALL, 1000), (PUT, 0)]
    balance = sim.account_state("options")["balances"]["USDT"]["wallet"]
    assert Decimal(balance) == 100_000 - 2 * 512 + 1000 - Decimal("9.15")
    settled = options.history.exercise_history("BTCUSDT", START, START + 86_400_000)
    assert [row.real_strike_price for row in settled] == [61_000] * 6
    days = {info.symbol.split("-")[1] for info in options.exchange_info().symbols}
    assert days == {"261226", "261227", "301227"}


def test_the_countdown_cancels_unless_it_is_renewed(sim, options):
    place(options)
    options.set_cancel_countdown("BTCUSDT", 5000)
    sim.step_clock(4)
    assert options.renew_cancel_countdown(["BTCUSDT", "ETHUSDT"]).underlyings == ["BTCUSDT"]
    sim.step_clock(4)
    assert len(sim.account_state("options")["openOrders"]) == 1
    sim.step_clock(1)
    assert sim.account_state("options")["openOrders"] == []


def test_reads_can_lag_and_the_exchange_can_close_a_position(sim, options):
    trade(sim, options, "SELL", 2500, 1)
    sim.lag_reads(2, "options")
    assert sim.liquidate(LONG, "options")["clientOrderId"].startswith("autoclose-")
    assert options.positions()[0].quantity == -1
    sim.step_clock(2)
    assert options.positions() == []


@pytest.mark.parametrize("symbol", [LONG, "BTC-200101-1-C", "BTC-301327-1-C", "XRP-301227-1-C", 7])
def test_an_option_that_cannot_be_listed_is_refused(sim, symbol):
    with pytest.raises(ValueError, match=r"listed already|not a day|must be like"):
        sim.list_option(symbol)
