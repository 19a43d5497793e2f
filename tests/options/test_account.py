"""The live account on options."""

from decimal import Decimal

import pytest

from binancekit import Gap
from binancekit.account import Fill, Position
from binancekit_sim.trading import options_views
from tests.account.desks import QUICK, drain, identity, only, until
from tests.options.desk import OptionsDesk
from tests.options.terms import LONG
from tests.virtual import VirtualClock
from tests.virtual_sim import VirtualSimulator

pytestmark = pytest.mark.filterwarnings("error")


@pytest.fixture
def sim():
    with VirtualClock() as clock, VirtualSimulator(clock) as simulator:
        simulator.set_price(LONG, 2000, "options")
        yield simulator


@pytest.fixture
def desk(sim):
    return OptionsDesk(sim, "options")


def begin_outage(sim):
    sim.mute_topic("user", healed_by="connection")


def end_outage(sim, account):
    sim.drop_streams()
    changes = until(account, lambda change: isinstance(change, Gap))
    account.wait_in_sync(5)
    return changes + drain(account)


def test_each_fill_comes_once_with_the_same_fields_from_the_stream_and_from_rest(sim, desk):
    with desk.client() as client, desk.client() as other:
        old = desk.rest(client)
        desk.fill(old, 1)
        before = desk.ledger()
        with desk.live(client) as account:
            assert account.wait(desk.market(client), 5).status == "FILLED"
            begin_outage(sim)
            desk.fill(old)
            desk.market(other, "SELL", 9)
            for side in ("BUY", "SELL"):  # only the bills show this option
                desk.market(other, side, symbol="BTC-301227-60000-P")
            changes = end_outage(sim, account)
            assert desk.view(account) == desk.truth()
            assert account.position(LONG).quantity == Decimal("-0.05")
            assert sorted(before + only(Fill, changes), key=identity) == desk.ledger()
            assert all(fill.commission > 0 for fill in only(Fill, changes))
            assert len(account.wait(old, 0).fills) == 2


def test_a_fill_comes_once_if_the_stream_uses_its_other_id(sim, desk, monkeypatch):
    def swapped(fill, usual=options_views.own_trade):
        row = usual(fill)
        return row | {"id": row["tradeId"], "tradeId": row["id"]}

    monkeypatch.setattr(options_views, "own_trade", swapped)
    with desk.client() as client, desk.live(client, audit_every=0.2) as account:
        order = desk.rest(client)
        desk.fill(order, 1)
        changes = until(account, lambda change: isinstance(change, Position))
        sim.delay_events(60, "options")
        desk.fill(order, 1)
        changes += until(account, lambda change: isinstance(change, Fill))
        sim.clear_faults()  # the late event comes
        desk.fill(order)
        assert len(account.wait(order, 5).fills) == 3
        assert len(only(Fill, changes + end_outage(sim, account))) == 3


def test_a_sale_that_rest_shows_as_negative_has_its_size(sim, desk):
    with desk.client() as client:
        sale = desk.market(client, "SELL")
        for field in ("quantity", "executedQty"):
            sim.inject("set_field", on="GET /eapi/v1/order", times=None, field=field, value="-0.01")
        with desk.live(client) as account:
            ended = account.wait(sale, 5)
            assert ended.quantity == ended.executed_quantity == desk.unit


@pytest.mark.parametrize("is_forgotten", [False, True])
def test_an_option_that_trades_and_expires_in_an_outage(sim, desk, is_forgotten):
    with desk.client() as client:
        info = client.exchange_info()
    tomorrow = sorted({option.expiry_date for option in info.symbols})[1]
    symbol = next(option.symbol for option in info.symbols if option.expiry_date == tomorrow)
    sim.step_clock((tomorrow - info.server_time) / 1000 - 30)
    sim.set_price(symbol, 600, "options")
    with desk.client(recv_window=60_000) as client, client.live_account(**QUICK) as account:
        begin_outage(sim)
        desk.market(client, symbol=symbol)
        sim.step_clock(30)
        if is_forgotten:  # the documents do not say whether an expired option can be queried
            on = "GET /eapi/v1/userTrades"
            sim.inject("error_before", on=on, times=None, status=400, code=-1121)
        changes = end_outage(sim, account)
        assert (desk.view(account), account.positions()) == (desk.truth(), [])
    lost = {symbol in gap.detail for gap in only(Gap, changes) if gap.reason == "unexplained"}
    assert only(Fill, changes) == ([] if is_forgotten else desk.ledger())
    assert lost == ({True} if is_forgotten else set())
