"""A live account on simulated time, blocking and async."""

import asyncio
import socket
import threading
import time

import pytest

from binancekit import AsyncUsdm, Gap, OutOfSync, Usdm
from tests.virtual import Network, VirtualClock

KEYS = {"api_key": "key", "secret": "secret"}


def empty_account(clock):
    """A USD-M account that holds nothing, and the log of what it is asked."""
    log = []

    def answer(request):
        log.append((clock.time(), request.method, request.url.path))
        return {"listenKey": "abc"} if request.url.path.endswith("listenKey") else []

    return Network(clock, answer), log


@pytest.fixture(autouse=True)
def nothing_real(monkeypatch):
    for owner, name in [(threading.Thread, "start"), (time, "sleep"), (socket.socket, "connect")]:
        monkeypatch.setattr(owner, name, lambda *_, name=name: pytest.fail(f"{name} was called"))


def live_through(hours, seed):
    """Lose the connection twice in quick succession each hour, and return the Gaps and the log."""

    async def main():
        async with AsyncUsdm(**KEYS, **network.options) as usdm, usdm.live_account() as account:
            for _ in range(hours):
                for _ in range(2):
                    network.peers[0].close()
                    gaps.append(await account.get(60))
                await asyncio.sleep(3600)
                assert account.open_orders() == []

    with VirtualClock(seed) as clock:
        gaps, (network, log) = [], empty_account(clock)
        clock.run(main())
    assert {(type(gap), gap.reason) for gap in gaps} == {(Gap, "disconnected")}
    assert not network.peers
    return gaps, log


def test_a_run_follows_from_its_seed():
    assert live_through(1, seed=1) == live_through(1, seed=1) != live_through(1, seed=2)


@pytest.mark.slow
def test_an_account_lives_through_a_day():
    _, log = live_through(24, seed=0)
    assert sum(method == "PUT" for _, method, _ in log) >= 24 * 11


@pytest.mark.parametrize("asleep", [False, True])
@pytest.mark.parametrize("answers", [False, True])
def test_a_paused_account_is_out_of_sync_until_its_stream_answers(asleep, answers):
    with VirtualClock() as clock:
        network, _ = empty_account(clock)
        with Usdm(**KEYS, **network.options) as usdm, usdm.live_account() as account:
            clock.sleep(7)
            clock.pause(1.5, asleep=asleep)
            assert account.in_sync
            clock.sleep(1)
            clock.pause(2.5, asleep=asleep)
            network.peers[0].silent = not answers
            for _ in range(2):  # before the loop has run again, and while the ping is under way
                with pytest.raises(OutOfSync, match="paused"):
                    account.balances()
                clock.sleep(0.005)
            began = clock.elapsed
            account.wait_in_sync(60)
            assert (clock.elapsed - began < 1) == answers


def test_an_accounts_symbols_may_come_in_a_list():
    with VirtualClock() as clock:
        network, _ = empty_account(clock)
        answer, asked = network.answer, set()
        network.answer = lambda call: asked.add(call.url.params.get("symbol")) or answer(call)
        with Usdm(**KEYS, **network.options).live_account(["btcusdt", "ETHUSDT"], "BNBUSDT"):
            assert asked == {None, "BTCUSDT", "ETHUSDT", "BNBUSDT"}
