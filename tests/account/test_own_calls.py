"""The client's own orders show at once, whether their events come before the reply or after."""

import decimal
from decimal import Decimal

import pytest

from binancekit.account import Fill, LiveFill, LiveOrder
from tests.account.desks import KINDS, Desk, drain, only, running, unexplained
from tests.account.portfolio_desk import PortfolioDesk
from tests.account.test_restarts import BTC, fills, restart
from tests.options.desk import OptionsDesk
from tests.options.terms import LONG


@pytest.fixture(params=[0, 0.3, 3])
def late(request, sim):
    for product in ("spot", "margin", "usdm", "coinm", "options"):
        sim.delay_events(request.param, product)


def desk_of(sim, kind):
    if kind != "options":
        return Desk(sim, kind)
    sim.set_price(LONG, 2000, "options")
    return OptionsDesk(sim, kind)


def statuses(changes):
    return [order.status for order in only(LiveOrder, changes)]


@pytest.mark.parametrize("kind", [*KINDS, "options"])
def test_orders_and_cancels(sim, late, kind):
    desk = desk_of(sim, kind)
    with running(desk, desk.symbol) as (client, account):
        first, _ = desk.rest(client), desk.rest(client, "SELL")
        assert desk.view(account)[0] == desk.truth()[0] != {}
        client.cancel_order(desk.symbol, order_id=first.order_id, **desk.where)
        assert desk.view(account)[0] == desk.truth()[0] != {}
        client.cancel_open_orders(desk.symbol, **desk.where)
        assert account.open_orders() == []
        found = statuses(drain(account, 40))
        assert [status.name for status in found] == ["NEW", "NEW", "CANCELED", "CANCELED"]


def test_each_market_of_a_portfolio(sim, late):
    desk = PortfolioDesk(sim)
    with desk.client() as client, desk.live(client, read_lag=1) as account:
        for part, one in desk.each(client):
            part.rest(one)
            assert [each.symbol for each in account.open_orders(market=one.market)] == [part.symbol]
            getattr(client, f"cancel_{one.market}_open_orders")(part.symbol)
            assert account.open_orders() == []


def test_an_acknowledgement_an_amendment_a_replacement_and_a_list(sim, late):
    desk = Desk(sim, "spot")
    with running(desk, BTC) as (spot, account):
        terms = {"price": 59000, "quantity": "0.01"}
        order = spot.new_order(BTC, "BUY", "LIMIT_MAKER", **terms)
        assert desk.view(account)[0] == desk.truth()[0]
        spot.amend_order(BTC, order_id=order.order_id, new_qty="0.005")
        assert desk.view(account)[0] == desk.truth()[0]
        spot.cancel_replace(
            BTC, "BUY", "LIMIT_MAKER", "STOP_ON_FAILURE", cancel_order_id=order.order_id, **terms
        )
        assert desk.view(account)[0] == desk.truth()[0]
        legs = spot.new_oco(
            BTC, "SELL", desk.unit, "LIMIT_MAKER", "STOP_LOSS",
            above_price=61000, below_stop_price=59000,
        )  # fmt: skip
        assert desk.view(account)[0] == desk.truth()[0]
        spot.cancel_order_list(BTC, order_list_id=legs.order_list_id)
        assert desk.view(account)[0] == desk.truth()[0]
        assert unexplained(drain(account, 40)) == []
        assert desk.view(account) == desk.truth()


def test_stops_batches_and_the_websocket_api(sim, late):
    desk = Desk(sim, "usdm")
    with running(desk, BTC) as (usdm, account), usdm.ws_api() as socket:
        stop = usdm.new_algo_order(BTC, "SELL", "STOP_MARKET", trigger_price=50000, quantity=1)
        order = desk.rest(socket)
        terms = {"symbol": BTC, "side": "BUY", "type": "LIMIT", "time_in_force": "GTC"}
        usdm.new_batch_orders([terms | {"price": 58000 + n, "quantity": 1} for n in range(2)])
        usdm.amend_order(BTC, "BUY", quantity=desk.unit, price=58500, order_id=order.order_id)
        assert desk.view(account)[0] == desk.truth()[0]
        usdm.cancel_algo_order(algo_id=stop.algo_id)
        assert desk.view(account)[0] == desk.truth()[0]
        assert len(account.open_orders()) == 3


def test_an_order_that_fills_in_part_shows_no_more_than_its_fills(sim, late):
    desk = Desk(sim, "spot")
    with running(desk, BTC) as (spot, account):
        best = spot.depth(BTC).asks[0]
        terms = {"time_in_force": "GTC", "price": best.price, "quantity": best.quantity * 2}
        spot.new_order(BTC, "BUY", "LIMIT", **terms)
        assert len(account.open_orders()) == 1
        changes = only((Fill, LiveOrder), drain(account, 10))
        assert [getattr(each, "status", "fill") for each in changes] == [
            "NEW",
            "fill",
            "PARTIALLY_FILLED",
        ]


def test_an_amendment_of_an_order_with_unheard_fills_has_those_read_at_once(sim, clock):
    desk = Desk(sim, "usdm")
    sim.delay_events(3, "usdm")
    with running(desk, BTC) as (usdm, account):
        desk.fill(order := desk.rest(usdm), 1)
        usdm.amend_order(BTC, "BUY", quantity=2 * desk.unit, price=58000, order_id=order.order_id)
        clock.sleep(0.2)
        assert desk.view(account)[0] == desk.truth()[0]


def test_a_call_for_the_other_margin_account_is_left_out(sim, late):
    cross, isolated = Desk(sim, "cross"), Desk(sim, "isolated")
    with running(cross, BTC) as (margin, first), isolated.live(margin) as second:
        isolated.rest(margin)
        assert (first.open_orders(), len(second.open_orders())) == ([], 1)
        cross.rest(margin)
        margin.cancel_open_orders(BTC)
        assert (first.open_orders(), len(second.open_orders())) == ([], 1)


@pytest.mark.parametrize("kind", ["cross", "isolated"])
def test_margin_events_that_name_no_account_are_reported_once_a_look_up_finds_them(sim, kind):
    desk, foreign = Desk(sim, kind), Desk(sim, "isolated" if kind == "cross" else "cross")
    sim.inject("omit_field", on="STREAM user", field="is", times=None)
    with running(desk, BTC) as (_, account), desk.client() as other:
        foreign.rest(other)
        order = desk.rest(other)
        other.cancel_order(BTC, order_id=order.order_id, **desk.where)
        assert statuses(drain(account, 10)) == ["NEW", "CANCELED"]


@pytest.mark.parametrize("how", ["heard", "outage", "lost events", "down", "own reply"])
def test_each_allocation_of_a_routed_order_is_a_fill(sim, journal, how):
    desk = Desk(sim, "spot")
    sim.add_sor_group([BTC])

    def route(spot):
        spot.new_sor_order(BTC, "BUY", "MARKET", spot.depth(BTC).asks[0].quantity + desk.unit)

    with running(desk, BTC, journal=journal) as (spot, account), desk.client() as other:
        if how != "heard":
            sim.mute_topic("user", healed_by="connection")
        if how != "down":
            route(spot if how == "own reply" else other)
        if how == "outage":
            sim.drop_streams()
        changes = drain(account, 100)
    if how == "down":
        with desk.client() as other:
            route(other)
    changes += restart(desk, journal, BTC)
    found = fills(changes)
    assert [(each.trade_id, each.is_allocation) for each in found] == [(0, True), (1, True)]
    assert found[1].quantity == desk.unit
    assert (statuses(changes)[-1], unexplained(changes)) == ("FILLED", [])


@pytest.mark.parametrize("kind", ["spot", "options"])
def test_amounts_are_exact_in_any_decimal_context(sim, kind):
    desk = desk_of(sim, kind)
    sim.set_balance("USDT", "100000.12332655", desk.product)
    with decimal.localcontext(prec=3), running(desk, desk.symbol) as (client, account):
        assert account.balance("USDT").total == Decimal("100000.12332655")
        with decimal.localcontext(prec=28):
            sim.mute_topic("user", healed_by="connection")
            desk.market(client, units=7)
        sim.drop_streams()
        changes = drain(account, 20)
    assert (only(LiveFill, changes), unexplained(changes)) == (desk.ledger(), [])


def test_a_misspelt_symbol_is_not_flat(sim):
    with running(Desk(sim, "usdm"), BTC) as (_, account):
        assert account.position("ETHUSDT").quantity == 0
        for read in (account.position, account.open_orders):
            with pytest.raises(ValueError, match="does not list BTCUSTD"):
                read("BTCUSTD")


@pytest.mark.parametrize(("kind", "symbol"), [("usdm", "BTCUSD_PERP"), ("coinm", BTC)])
def test_the_other_futures_markets_symbol_is_refused(sim, kind, symbol):
    with pytest.raises(ValueError, match=symbol), running(Desk(sim, kind), symbol):
        pass
