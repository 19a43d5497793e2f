"""The example, with every account event 300 ms late."""

import os
import random
import signal
import subprocess
import sys
from decimal import Decimal

import pytest

from binancekit_sim import Simulator
from examples.bot import market_maker
from tests.virtual_sim import VirtualSimulator

SIZE, LIMIT = Decimal("0.01"), Decimal("0.03")


class Killed(BaseException):
    pass


@pytest.fixture
def sim(clock):
    with VirtualSimulator(clock, event_delay=0.3) as simulator:
        yield simulator


@pytest.fixture
def start(connect, tmp_path, monkeypatch):
    async def wait_in_real_time(_loop, effect):
        effect.future.exception()  # or simulated time would run ahead of the journal's thread

    monkeypatch.setattr("binancekit.core.drivers._wait", wait_in_real_time)

    def build(least_equity=0):
        maker = market_maker.MarketMaker("BTCUSDT", SIZE, LIMIT, least_equity)
        return maker, connect("Usdm", guard=maker.guard, journal=f"file:{tmp_path}/journal")

    return build


def state(sim):
    account = sim.account_state("usdm")
    held = sum(Decimal(each["quantity"]) for each in account["positions"])
    return sorted(order["side"] for order in account["openOrders"]), held


def is_within_bounds(sides, held):
    highest, lowest = held + SIZE * sides.count("BUY"), held - SIZE * sides.count("SELL")
    return len(sides) == len(set(sides)) and -LIMIT <= lowest <= highest <= LIMIT


@pytest.mark.parametrize(
    "seed", [0, *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(1, 12))]
)
def test_it_keeps_one_quote_a_side_and_its_limit_through_kills(sim, clock, start, seed):
    dice, answer, seen = random.Random(seed), sim.network.answer, []
    price, trend, orders_to_live = 60_000, dice.choice((-1, 1)), 0

    async def watch(request):
        """The process dies with an order on its way, and the market moves during any call."""
        nonlocal price, orders_to_live
        reply = await answer(request)
        seen.append(state(sim))
        if dice.random() < 0.35:
            price += trend * dice.choice((130, 130, 90, 40, -70))
            sim.set_price("BTCUSDT", price, "usdm")
        if (request.method, request.url.path) == ("POST", "/fapi/v1/order"):
            orders_to_live -= 1
            if not orders_to_live:
                raise Killed
        return reply

    sim.network.answer = watch
    for _ in range(3):
        maker, client = start()
        orders_to_live = dice.randint(9, 20)
        with pytest.raises(Killed):
            for _ in zip(maker.rounds(client), range(300), strict=False):
                pass
        clock.sleep(dice.choice((0, 0.1, 2)))
    assert [each for each in seen if not is_within_bounds(*each)] == []
    assert any(sides == ["BUY", "SELL"] for sides, _ in seen)
    assert any(abs(held) == LIMIT for _, held in seen)
    clock.sleep(16)
    assert state(sim)[0] == []


def test_it_closes_out_after_a_margin_call(sim, clock, start):
    maker, client = start()
    clock.loop.call_later(4, sim.set_price, "BTCUSDT", 59_900, "usdm")
    clock.loop.call_later(6, sim.send_margin_call, "BTCUSDT", "usdm")
    maker.run(client)
    assert (len(sim.ledger("usdm")), state(sim)) == (2, ([], 0))


def test_it_does_not_quote_with_too_little_equity(sim, start):
    sim.set_balance("USDT", 900, "usdm")
    maker, client = start(least_equity=1000)
    maker.run(client)
    assert sim.orders("usdm") == []


@pytest.mark.slow
@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot send a child Ctrl-C")
def test_the_program_carries_on_after_a_real_kill(tmp_path):
    env = {name: value for name, value in os.environ.items() if not name.startswith("BINANCE_")}
    command = [sys.executable, market_maker.__file__, "BTCUSDT", str(SIZE), str(LIMIT), "0"]
    price = 60_000
    with Simulator(tick=None, event_delay=0.3) as sim:
        env |= {"BINANCE_API_KEY": sim.api_key, "BINANCE_SECRET": sim.secret}
        env |= {"BINANCE_BASE_URL": sim.url}
        for end in (signal.SIGKILL, signal.SIGINT):
            with subprocess.Popen(command, cwd=tmp_path, env=env, stderr=subprocess.PIPE) as bot:
                try:
                    placed = (line for line in bot.stderr if b"place BTCUSDT SELL" in line)
                    for _ in range(3):
                        next(placed)
                        assert is_within_bounds(*state(sim))
                        sim.set_price("BTCUSDT", price := price - 100, "usdm")
                    assert state(sim)[1] > 0
                    bot.send_signal(end)
                    bot.communicate(timeout=60)
                finally:
                    bot.kill()
        assert state(sim) == ([], 0)
