"""One reply or event that is wrong leaves no lasting mark."""

import json

import pytest

from binancekit.account import Balance, Position
from tests.account.desks import Desk, drain, only, running, unexplained
from tests.account.test_restarts import BTC, fills, trade
from tests.support import sent


def rewrite_events(sim, change):
    """`change` takes an event's text, and gives the texts to send in its place."""
    for peer in sim.network.peers:
        peer.send = lambda text, send=peer.send: [
            send(each) for each in change(text if isinstance(text, str) else text.decode())
        ]


def amend_and_buy(desk, usdm, order):
    usdm.amend_order(BTC, "BUY", quantity=desk.unit, price=58000, order_id=order.order_id)
    desk.market(usdm)


def test_the_exchanges_clock_is_set_back(sim):
    desk = Desk(sim, "usdm")
    with running(desk, BTC) as (usdm, account):
        desk.market(usdm)
        order = desk.rest(usdm)
        changes = drain(account, 2)
        sim.step_clock(-60)
        amend_and_buy(desk, usdm, order)
        changes += drain(account, 2)
        assert (desk.view(account), fills(changes)) == (desk.truth(), desk.ledger())


@pytest.mark.parametrize("read", ["open_orders", "position_risk", "balance"])
def test_a_stamp_in_the_far_future(sim, read):
    desk = Desk(sim, "usdm")
    with running(desk, BTC, audit_every=10) as (usdm, account):
        desk.market(usdm)
        order = desk.rest(usdm)
        drain(account, 10)
        rows = [row | {"updateTime": 10**16} for row in json.loads(getattr(usdm.raw, read)().body)]
        sim.inject("error_before", f"GET {desk.path(read)}", status=200, body=json.dumps(rows))
        drain(account, 15)
        amend_and_buy(desk, usdm, order)
        drain(account, 0.1)
        assert desk.view(account) == desk.truth()


@pytest.mark.parametrize("in_outage", [False, True])
@pytest.mark.parametrize(("kind", "read"), [("usdm", "position_risk"), ("spot", "account")])
def test_a_list_that_lacks_a_holding_once(sim, clock, kind, read, in_outage):
    desk = Desk(sim, kind)
    with running(desk, BTC) as (client, account):
        desk.market(client)
        drain(account, 20)
        whole = json.loads(getattr(client.raw, read)().body)
        body = json.dumps([] if desk.is_futures else whole | {"balances": []})
        sim.inject("error_before", f"GET {desk.path(read)}", status=200, body=body)
        if in_outage:
            sim.drop_streams()
            clock.sleep(20)
        else:
            assert only((Balance, Position), drain(account, 100)) == []
        assert desk.view(account) == desk.truth()


def test_a_transfers_event_that_comes_twice(sim):
    with running(Desk(sim, "spot"), BTC) as (_, account):
        drain(account, 10)
        rewrite_events(sim, lambda text: [text] * (1 + ("balanceUpdate" in text)))
        sim.add_deposit("USDT", "5")
        drain(account, 1)
        sim.drop_streams()
        assert unexplained(drain(account, 30)) == []


@pytest.mark.parametrize("id", [-1, 0])
def test_a_fills_event_without_a_trades_id(sim, id):
    def spoil(text):
        frame = json.loads(text)
        frame.get("event", frame)["t"] = id
        return [frame]

    desk = Desk(sim, "spot")
    with running(desk, BTC) as (_, account):
        rewrite_events(sim, spoil)
        assert trade(desk, BTC) == fills(drain(account, 100))


def test_a_server_error_that_blames_the_timestamp_is_not_sent_again(sim):
    desk = Desk(sim, "spot")
    sim.inject("error_after", "POST /api/v3/order", status=500, code=-1021)
    with desk.client() as spot:
        assert desk.market(spot).recovered
    assert len(sent(sim, "POST")) == 1
