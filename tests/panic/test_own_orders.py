"""`flatten()` outlasts the client's own orders that can still act."""

import asyncio

import httpx
import pytest

from binancekit import OutcomeUnknown, PanicIncomplete


def buy(usdm):
    return usdm.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.05")


def test_an_order_in_flight_is_waited_for_and_closed(connect, sim, clock, monkeypatch):
    deliver, slow = sim.network.handle_async_request, [12]

    async def delayed(request):
        if request.method == "POST" and slow:
            await clock.sleep_async(slow.pop())
        return await deliver(request)

    monkeypatch.setattr(sim.network, "handle_async_request", delayed)
    usdm = connect("AsyncUsdm", recv_window=20_000, timeout=30)

    async def main():
        order = asyncio.ensure_future(buy(usdm))
        await clock.sleep_async(1)
        report = await usdm.flatten("BTCUSDT")
        await order
        return report

    assert len(clock.run(main()).closed) == 1
    assert not sim.account_state("usdm")["positions"]


def test_a_lost_order_counts_until_its_window_ends(connect, sim, clock, monkeypatch):
    deliver = sim.network.handle_request

    def lose(request):
        if request.method == "POST":
            raise httpx.ReadTimeout("lost")
        return deliver(request)

    monkeypatch.setattr(sim.network, "handle_request", lose)
    usdm, began = connect("Usdm", recv_window=40_000, reconcile_timeout=0.2), clock.monotonic()
    with pytest.raises(OutcomeUnknown):
        buy(usdm)
    usdm.flatten("ETHUSDT", timeout=10)
    with pytest.raises(PanicIncomplete, match="in flight or in doubt"):
        usdm.flatten("BTCUSDT", timeout=10)
    usdm.flatten("BTCUSDT", timeout=60)
    assert clock.monotonic() - began > 45
