"""The async driver lets no flow hold up the others."""

import asyncio
import threading

from binancekit.core.drivers import AsyncDriver
from binancekit.core.effects import Exclusive, Offload, Sleep
from tests.support import FakeClock


class StuckClock(FakeClock):
    async def sleep_async(self, seconds):
        await asyncio.Event().wait()


def test_an_async_flow_goes_on_without_a_turn_that_does_not_come():
    started = []

    def work(name):
        started.append(name)
        yield Sleep(1)

    def caller(name, patience):
        yield Exclusive(work(name), patience)
        return name

    async def main():
        driver = AsyncDriver(None, StuckClock())
        first = asyncio.create_task(driver.run(caller("first", 60)))
        while not started:
            await asyncio.sleep(0)
        second = asyncio.create_task(driver.run(caller("second", 0)))
        for _ in range(100):
            await asyncio.sleep(0)
        assert (second.done(), first.done()) == (True, False)
        return second.result()

    assert (asyncio.run(main()), started) == ("second", ["first"])


def test_an_async_flow_runs_blocking_work_on_another_thread():
    def flow():
        return (yield Offload(threading.get_ident))

    assert asyncio.run(AsyncDriver(None, FakeClock()).run(flow())) != threading.get_ident()
