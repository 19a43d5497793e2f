"""The supervisor, the pulse and the readers, each by itself."""

import asyncio

import pytest

from binancekit import Clock, StreamClosed
from binancekit.live.inbox import Inbox
from binancekit.live.pauses import Pulse
from binancekit.live.readers import AsyncReader, Reader
from binancekit.live.supervisor import Supervisor
from tests.virtual import VirtualClock


@pytest.fixture
def clock():
    with VirtualClock() as clock:
        yield clock


async def slow_to_stop(log):
    try:
        await asyncio.sleep(100)
    finally:
        await asyncio.sleep(1)
        log.append("stopped")


async def failing(error):
    await asyncio.sleep(1)
    raise error


def supervisor(clock, log):
    async def clean_up():
        log.append("cleaned up")

    return Supervisor(clock, clean_up, log.append)


def test_the_first_failure_ends_all_and_no_later_end_cuts_a_clean_up_short(clock):
    async def main():
        tasks = supervisor(clock, log)
        tasks.spawn(slow_to_stop(log))
        tasks.spawn(failing(first))
        with pytest.raises(KeyError):
            await tasks.until(lambda: None)
        await asyncio.sleep(0.5)
        tasks.end(ValueError())
        tasks.spawn(slow_to_stop(log))  # too late to begin
        await tasks.close()

    log, first = [], KeyError()
    clock.run(main())
    assert (log, clock.elapsed) == ([first, "stopped", "cleaned up"], 2)


def test_a_failed_run_stops_its_fellows_and_nothing_else(clock):
    async def main():
        tasks = supervisor(clock, log)
        with pytest.raises(KeyError):
            await tasks.run(slow_to_stop(log), failing(KeyError()))
        assert (log, tasks.error, clock.elapsed) == (["stopped"], None, 2)

    log = []
    clock.run(main())


def test_closing_during_a_runs_clean_up_lets_it_finish(clock):
    async def main():
        tasks = supervisor(clock, log)
        running = asyncio.create_task(tasks.run(slow_to_stop(log), failing(KeyError())))
        await asyncio.sleep(1.5)
        await tasks.close()
        with pytest.raises(StreamClosed):
            await running

    log = []
    clock.run(main())
    assert log[1:] == ["stopped", "cleaned up"]


@pytest.mark.parametrize(
    ("event", "elapsed", "is_pause"),
    [
        (lambda clock: clock.pause(1.9), 1.9, False),
        (lambda clock: clock.pause(2.1), 2.1, True),
        (lambda clock: clock.pause(60, asleep=True), 60, True),
        (lambda clock: clock.step(0.4), 0, False),
        (lambda clock: clock.step(-60), 0, False),
        (lambda clock: (clock.pause(3), clock.step(-60)), 3, True),
    ],
)
def test_a_pause_shows_on_either_clock(clock, event, elapsed, is_pause):
    pauses = []
    pulse = Pulse(clock, lambda: pauses.append(pulse.is_late))
    event(clock)
    assert pulse.is_late == is_pause
    pulse.beat()
    assert (pulse.elapsed, pulse.is_late) == (pytest.approx(elapsed), False)
    assert (pauses, pulse.woke_at > 0) == ([True] * is_pause, is_pause)


class Nothing:
    """A source on a clock that stands still, as a program's own test clock may."""

    class Still(Clock):
        def monotonic(self):
            return 0.0

    def __init__(self):
        self.clock, self.queue = self.Still(), Inbox()

    async def start(self):
        pass

    close = start


def test_a_timeout_runs_out_though_the_clock_stands_still():
    with Reader(Nothing()) as reader, pytest.raises(TimeoutError):
        reader.get(timeout=0.001)
    with pytest.raises(TimeoutError):
        asyncio.run(AsyncReader(Nothing()).get(timeout=0.001))
