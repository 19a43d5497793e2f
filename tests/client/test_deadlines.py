"""Calls on one connection share a timer, and each still gets its own time-out."""

import asyncio
import contextlib
import time

import pytest

from binancekit import AsyncSpot, ConnectionFailed


@pytest.mark.parametrize("surface", ["rest", "socket"])
@pytest.mark.parametrize("earlier_timeout", [0.3, 500])
def test_an_earlier_call_neither_shortens_nor_lengthens_a_time_out(sim, surface, earlier_timeout):
    async def seconds_until_it_gives_up(client):
        while True:
            await client.ping()
            with contextlib.suppress(ConnectionFailed):  # a busy machine may need another try
                await client.ping(timeout=earlier_timeout)
                break
        sim.inject("hang_before")
        began = time.monotonic()
        with pytest.raises(ConnectionFailed, match=r"no reply in 0\.45 s"):
            await client.ping(timeout=0.45)
        return time.monotonic() - began

    async def main():
        async with AsyncSpot(base_url=sim.url, retries=0, timeout=500) as spot:
            if surface == "rest":
                return await seconds_until_it_gives_up(spot)
            async with spot.ws_api() as socket:
                return await seconds_until_it_gives_up(socket)

    assert asyncio.run(main()) > 0.4
