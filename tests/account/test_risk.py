"""Risk in view: the exchange's own figures, its warnings, and the why and whose of each change."""

import pickle
from decimal import Decimal

import pytest
from msgspec.structs import replace

from binancekit import OutOfSync
from binancekit.account import Balance, Fill, MarginCall
from tests.account.desks import Desk, drain, only, running
from tests.account.portfolio_desk import PortfolioDesk
from tests.account.test_own_calls import desk_of
from tests.account.test_restarts import BTC
from tests.account.test_setbacks import refuse


def test_the_figures_are_the_exchanges_and_follow_the_market(sim):
    desk = Desk(sim, "usdm")
    sim.set_balance("USDT", 1000, "usdm")
    with running(desk, BTC, risk=True) as (usdm, account):
        assert (account.risk().equity, account.risk().positions) == (1000, ())
        desk.market(usdm, units=100)
        sim.set_price(BTC, 56500, "usdm")
        drain(account, 6)
        risk, theirs, [held] = account.risk(), usdm.account(), usdm.position_risk(BTC)
        assert risk.equity == theirs.total_margin_balance < 300
        assert risk.maintenance_margin == theirs.total_maint_margin
        assert 0 <= usdm.server_time().server_time - risk.as_of < 6000
        [leg] = risk.positions
        assert (leg.mark_price, leg.unrealized_pnl) == (56500, held.unrealized_profit)
        assert leg.liquidation_price == held.liquidation_price > 0


@pytest.mark.parametrize("kind", ["cross", "isolated", "coinm", "options"])
def test_each_product_gives_what_it_states(sim, kind):
    desk = desk_of(sim, kind)
    with running(desk, desk.symbol, risk=True) as (client, account):
        desk.market(client)
        drain(account, 10)
        risk = account.risk()
    assert [leg.symbol for leg in risk.positions] == ([] if kind == "cross" else [desk.symbol])
    assert (risk.margin_level is None) == desk.is_futures
    if kind == "coinm":
        assert risk.equity is None
        assert "BTC" in {each.asset for each in risk.assets}
    elif kind != "isolated":
        assert risk.equity > 0


def test_a_portfolio_gives_each_markets_positions(sim):
    desk = PortfolioDesk(sim)
    with desk.client() as client, desk.live(client, risk=True, read_lag=1) as account:
        for part, one in desk.each(client):
            part.market(one)
        drain(account, 10)
        risk = account.risk()
        assert (risk.asset, risk.equity) == ("USD", client.account().account_equity)
    assert [leg.market for leg in risk.positions] == ["um", "cm"]


@pytest.mark.parametrize("kind", ["usdm", "coinm"])
@pytest.mark.parametrize("risk", [True, False])
def test_a_margin_call_is_delivered_on_request_and_outlasts_a_full_queue(sim, clock, kind, risk):
    desk = Desk(sim, kind)
    with running(desk, desk.symbol, risk=risk, queue_size=4) as (client, account):
        desk.market(client)
        sim.send_margin_call(desk.symbol, kind)
        for _ in range(9):
            desk.rest(client)
        clock.sleep(1)
        calls = only(MarginCall, drain(account))
    legs = [(leg.symbol, leg.quantity, leg.mark_price) for each in calls for leg in each.positions]
    assert legs == [(desk.symbol, desk.unit, 60000)] * risk


def test_figures_that_cannot_be_refreshed_are_refused(sim):
    desk = Desk(sim, "usdm")
    with running(desk, BTC, risk=True) as (_, account):
        relent = refuse(sim, desk, "account", code=-1100)
        drain(account, 70)
        with pytest.raises(OutOfSync, match=r"risk figures are old.*-1100"):
            account.risk()
        relent()
        drain(account, 6)
        assert account.risk().equity


def test_risk_must_be_asked_for_where_there_is_margin(sim):
    with (
        running(Desk(sim, "usdm")) as (_, account),
        pytest.raises(ValueError, match="risk=True"),
    ):
        account.risk()
    with pytest.raises(ValueError, match="has margin"), running(Desk(sim, "spot"), risk=True):
        pass


@pytest.mark.parametrize("kind", ["spot", "cross", "usdm", "options"])
@pytest.mark.parametrize("is_heard", [True, False])
def test_a_fill_names_its_order_by_the_clients_id(sim, kind, is_heard):
    desk = desk_of(sim, kind)
    with running(desk, desk.symbol) as (_, account), desk.client() as other:
        if not is_heard:
            sim.mute_topic("user", healed_by="connection")
        order = desk.market(other)
        if not is_heard:
            sim.drop_streams()
        [fill] = only(Fill, drain(account, 10))
    assert fill.client_order_id == order.client_order_id


def test_the_id_of_a_cancel_is_not_taken_for_the_orders(sim):
    desk = Desk(sim, "spot")
    with running(desk, BTC) as (_, account), desk.client() as other:
        sim.mute_topic("user", healed_by="connection")
        desk.fill(order := desk.rest(other), 1)
        other.cancel_order(BTC, order_id=order.order_id)
        sim.drop_streams()
        assert [fill.client_order_id for fill in only(Fill, drain(account, 10))] == [None]


def test_a_balance_change_says_why(sim):
    desk = Desk(sim, "usdm")
    with running(desk, BTC) as (usdm, account):
        desk.market(usdm)
        assert [each.reason for each in only(Balance, drain(account, 100))] == ["ORDER"]


def test_the_added_fields_do_not_part_a_model_from_its_stored_twin():
    one = Decimal(1)
    fill = Fill(BTC, 1, 2, "BUY", one, one, None, None, None, 3)
    for old, more in ((fill, {"client_order_id": "a"}), (Balance("BTC", one), {"reason": "ORDER"})):
        new = pickle.loads(pickle.dumps(replace(old, **more)))
        assert new in {old}
        assert replace(old, market="um") != new
        assert all(getattr(new, name) == value for name, value in more.items())
