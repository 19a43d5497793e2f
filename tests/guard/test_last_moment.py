"""An order that has passed is checked again just before it leaves."""

import pytest

from binancekit import Guard
from binancekit.journal.writer import Writer
from binancekit.ws_api.session import Session
from tests.guard.helpers import blocked, market
from tests.support import sent
from tests.virtual import journal_without_a_thread

ORDER = "POST /fapi/v1/order"


def before(monkeypatch, owner, name, action):
    original = getattr(owner, name)

    def wrapped(*arguments, **options):
        action()
        return original(*arguments, **options)

    monkeypatch.setattr(owner, name, wrapped)


def test_a_halt_while_the_journal_writes_leaves_no_doubt_or_claim(
    guarded, sim, monkeypatch, tmp_path
):
    journal_without_a_thread(monkeypatch)
    guard = Guard(max_position={"BTCUSDT": "0.05"})
    usdm = guarded(options={"guard": guard, "journal": f"file:{tmp_path / 'journal.db'}"})
    with usdm.live_account("BTCUSDT"):
        market(usdm, "0.01")
        with monkeypatch.context() as patch, blocked("mode"):
            before(patch, Writer, "ask", lambda: setattr(guard, "mode", "halted"))
            market(usdm, "0.04")
        assert len(sent(sim, "POST", "v1/order")) == 1
        assert not usdm.unsettled()
        guard.mode = "active"
        market(usdm, "0.04")


def test_a_halt_while_a_socket_connects(guarded, sim, clock, monkeypatch):
    guard = Guard()
    before(monkeypatch, Session, "connect_for", lambda: setattr(guard, "mode", "halted"))

    async def main():
        async with guarded("AsyncUsdm", {"guard": guard}) as usdm:
            with blocked("mode"):
                await market(usdm.ws_api(), "0.01")

    clock.run(main())
    assert not sim.ledger("usdm")


@pytest.mark.parametrize("rule", ["mode", "max_order_value"])
def test_an_order_that_is_signed_anew_is_checked_anew(guarded, sim, clock, rule):
    guard = Guard(max_order_value={"USDT": 1000})

    def stall(record):
        if getattr(record, "status", None) == 400:
            guard.mode = "halted" if rule == "mode" else "active"
            sim.set_price("BTCUSDT", 70_000 if rule != "mode" else 60_000, "usdm")
            clock.sleep(5.5)

    sim.inject("error_before", on=ORDER, status=400, code=-1021)
    with blocked(rule):
        market(guarded(options={"guard": guard, "hooks": [stall]}), "0.016")
    assert not sim.ledger("usdm")
