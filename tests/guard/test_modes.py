import asyncio

import pytest
from typer.testing import CliRunner

from binancekit import Guard
from binancekit.cli import app
from tests.guard.helpers import blocked, limit, market
from tests.redis_server import RedisServer


def command(*words):
    return CliRunner().invoke(app, words, env={"BINANCE_LIMITS": None})


def test_what_each_mode_lets_through(guarded):
    guard = Guard()
    usdm, spot = guarded(options={"guard": guard}), guarded("Spot", {"guard": guard})
    market(usdm, "0.02")
    order = limit(usdm, "0.01")
    guard.mode = "reduce_only"
    for client in (usdm, spot):
        with blocked("mode", "reduce_only"):
            market(client, "0.01")
    market(usdm, "0.01", "SELL", reduce_only=True)
    market(spot, "0.01", "SELL")
    guard.mode = "halted"
    with blocked("mode", "halted"):
        market(usdm, "0.01", "SELL", reduce_only=True)
    usdm.cancel_order("BTCUSDT", order_id=order.order_id)
    usdm.flatten()
    assert not any(row.position_amt for row in usdm.position_risk())
    with pytest.raises(ValueError, match="mode must be"):
        guard.mode = "halt"


def test_a_halt_stops_an_order_that_waits_for_budget(guarded, sim, clock):
    async def main():
        async with guarded("AsyncUsdm", {"guard": guard, "max_order_wait": 90}) as usdm:
            await usdm.exchange_info()
            await limit(usdm, "0.01")
            waiting = asyncio.ensure_future(limit(usdm, "0.01"))
            await asyncio.sleep(0.1)
            guard.mode = "halted"
            await waiting

    guard = Guard()
    sim.set_limit("futures-orders-1m", 1)
    with blocked("mode"):
        clock.run(main())


def test_a_halt_stops_an_order_that_waits_for_the_clock(guarded):
    guard = Guard()
    halt = lambda _: setattr(guard, "mode", "halted")  # noqa: E731
    with blocked("mode"):
        market(guarded(options={"guard": guard, "hooks": [halt]}), "0.01")


@pytest.fixture(params=["file", pytest.param("redis", marks=pytest.mark.slow)])
def store(request, tmp_path):
    if request.param == "file":
        yield f"file:{tmp_path}/limits.json"
    else:
        with RedisServer() as server:
            yield server.url


def test_the_commands_reach_every_guarded_client_on_a_store(guarded, clock, store):
    guard = Guard()
    usdm = guarded(options={"limits": store, "guard": guard})
    market(usdm, "0.02")
    assert command("halt", "--reduce-only", "--limits", store).exit_code == 0
    clock.sleep(0.5)
    with blocked("mode", "binancekit resume"):
        market(usdm, "0.01")
    market(usdm, "0.01", "SELL", reduce_only=True)
    assert "hunter22" not in command("halt", "--limits", store).output
    with blocked("mode", "halted"):
        market(guarded("Spot", {"limits": store}), "0.01")
    clock.sleep(0.5)
    guard.mode = "active"
    assert guard.mode == "halted"
    command("resume", "--limits", store)
    clock.sleep(0.5)
    market(usdm, "0.01")


@pytest.mark.parametrize("stored", [b"", b"\xff", b'{"binancekit_mode": 2, "mode": "active"}'])
def test_a_mode_that_cannot_be_read_stops_new_exposure(guarded, tmp_path, stored):
    (tmp_path / "limits.json.mode").write_bytes(stored)
    with blocked("mode", "cannot be read"):
        market(guarded(options={"limits": f"file:{tmp_path}/limits.json"}), "0.01")


def test_a_halt_that_nobody_could_see_is_an_error():
    result = command("halt")
    assert (result.exit_code, "BINANCE_LIMITS" in result.output) == (2, True)
