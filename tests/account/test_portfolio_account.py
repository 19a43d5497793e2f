"""The live account of portfolio margin: three markets on one stream."""

from collections import Counter
from decimal import Decimal

import pytest

from binancekit import Gap
from binancekit.account import Balance, Fill, Position
from tests.account.desks import QUICK, drain, only, until
from tests.account.portfolio_desk import PortfolioDesk
from tests.support import sent

pytestmark = pytest.mark.filterwarnings("error")


@pytest.fixture
def desk(sim):
    return PortfolioDesk(sim)


@pytest.fixture
def client(desk):
    with desk.client() as portfolio:
        yield portfolio


def outage(sim):
    sim.mute_topic("user", healed_by="connection")


def test_each_fill_comes_once_and_names_its_market(sim, desk, client):
    old = [part.rest(one) for part, one in desk.each(client)]
    for part, order in zip(desk.parts.values(), old, strict=True):
        part.fill(order, 1)
    before = desk.ledger()
    with desk.live(client) as account:
        assert desk.view(account) == desk.truth()
        for part, one in desk.each(client):
            done = account.wait(part.market(one), 30)
            assert (done.market, done.executed_quantity) == (one.market, part.unit)
        outage(sim)
        for (part, one), order in zip(desk.each(client), old, strict=True):
            part.fill(order)
            part.market(one, "SELL", 2)
            part.rest(one, "SELL")
        sim.drop_streams()
        changes = until(account, lambda change: isinstance(change, Gap))
        account.wait_in_sync(30)
        assert desk.view(account) == desk.truth()
        changes += drain(account)
        assert [gap.reason for gap in only(Gap, changes)] == ["disconnected"]
        assert Counter(before + only(Fill, changes)) == Counter(desk.ledger())
        assert [len(account.wait(order, 0).fills) for order in old] == [2, 2, 2]
    # No market is asked for another's symbol.
    assert {request.status for request in sent(sim, "GET", "Trades")} == {200}


@pytest.mark.parametrize("is_heard", [True, False])
def test_a_stop_of_either_kind_ends_with_the_fills_of_its_order(sim, desk, client, is_heard):
    futures = desk.each(client)[:2]
    with client.live_account(**QUICK) as account:
        stops = [
            one.new_algo_order(
                part.symbol, "SELL", "STOP_MARKET", trigger_price=59000, quantity=part.unit
            )
            for part, one in futures
        ]
        desk.await_truth(account)
        if not is_heard:
            outage(sim)
            # The exchange does not say how it refuses a stop that no longer waits.
            refusal = {"status": 400, "code": -2011, "times": None}
            sim.inject("error_before", on="GET /papi/v1/cm/conditional/openOrder", **refusal)
        for part, _ in futures:
            sim.set_price(part.symbol, 58000, part.product)
        if not is_heard:
            sim.drop_streams()
        for (part, one), stop in zip(futures, stops, strict=True):
            ended = account.wait(stop, 30)
            assert (ended.market, ended.status) == (one.market, "FINISHED")
            assert ended.executed_quantity == part.unit
            assert {fill.order_id for fill in ended.fills} == {ended.placed_order_id}
        desk.await_truth(account)


def test_a_balance_is_one_wallets_or_the_sum(sim, desk, client):
    for product, amount in (("usdm", 1000), ("coinm", 0), ("margin", 300)):
        sim.set_balance("USDT", amount, product)
    client.borrow("USDT", 20)
    zero = Decimal(0)
    with desk.live(client) as account:
        assert account.balance("USDT") == Balance("USDT", Decimal(1320), borrowed=Decimal(20))
        assert account.balance("USDT").total == client.balance(asset="USDT").total_wallet_balance
        assert account.balance("USDT", market="UM") == Balance("USDT", Decimal(1000), market="um")
        assert account.balance("NONE", market="margin") == Balance("NONE", *[zero] * 4, "margin")
        assert account.position("BTCUSD_PERP") == Position("BTCUSD_PERP", "BOTH", zero, None, "cm")
        with pytest.raises(ValueError, match="one of um, cm, margin, not 'spot'"):
            account.open_orders(market="spot")


def test_a_leg_of_a_list_is_not_taken_for_a_futures_order(sim, desk, client):
    (um, as_um), *_ = desk.each(client)
    with desk.live(client) as account:
        limit = {"stop_limit_price": "58900", "stop_limit_time_in_force": "GTC"}
        legs = client.new_margin_oco("BTCUSDT", "SELL", "0.002", "61000", "59000", **limit).orders
        while um.market(as_um).order_id < legs[0].order_id:
            pass
        with pytest.raises(TimeoutError):
            account.wait(legs[0], 0.05)
        client.cancel_margin_open_orders("BTCUSDT")
        assert account.wait(legs[0], 30).market == "margin"


def test_only_margin_needs_its_symbols_named(sim, desk, client):
    with desk.live(client) as account, desk.client() as other:
        outage(sim)
        for part, one in desk.each(other):
            part.market(one, "BUY", 10, part.symbol.replace("BTC", "ETH"))
        sim.drop_streams()
        changes = until(account, lambda change: getattr(change, "reason", "") == "unexplained")
    assert "ETH by" in changes[-1].detail
    assert {fill.market for fill in only(Fill, changes)} == {"um", "cm"}


def test_a_restart_finds_the_earlier_fills_of_an_open_order(sim, desk, journal):
    """Futures trades cannot be asked for by order, and the reader's place is past this one."""
    with desk.client(journal=journal) as client:
        _, (cm, as_cm), _ = desk.each(client)
        with client.live_account(**QUICK) as account:
            order = cm.rest(as_cm)
            cm.fill(order, 1)
            until(account, lambda change: isinstance(change, Fill))
        sim.step_clock(3 * 86_400)
    with desk.client(journal=journal) as client:
        for _ in range(2):
            with client.live_account(**QUICK) as account:
                assert [each.executed_quantity for each in account.open_orders()] == [1]
                assert drain(account) == []
