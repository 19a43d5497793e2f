"""Taking all waiting events at once."""

import asyncio

import pytest

from binancekit import ConnectionFailed, Gap, StreamClosed
from binancekit.streams.options import Options
from binancekit.streams.queue import EventQueue
from binancekit.streams.routing import Channel, resolve
from binancekit.streams.subscription import AsyncSubscription, Subscription
from tests.streams.scripted import combined, trade

TRADES = "btcusdt@aggTrade"


def shown(events):
    return [event.reason if isinstance(event, Gap) else event.agg_trade_id for event in events]


def queue_of(numbers, channel=None, **options):
    queue, channel = EventQueue(Options(**options)), channel or resolve("spot", [TRADES])[0]
    for number in numbers:
        queue.put_frame(channel, combined(TRADES, trade(number)).encode(), 1000.0)
    return queue


def test_a_batch_is_all_that_waits_with_gaps_in_their_places(server, subscribe):
    with subscribe(TRADES, "ethusdt@trade") as events:
        for number in [*range(1, 300), 305]:
            server.send(combined(TRADES, trade(number)))
        events.remove("ethusdt@trade")  # its reply comes after all of the frames
        assert events.get(timeout=10).agg_trade_id == 1
        assert shown(events.get_batch(timeout=10)) == [*range(2, 300), "skipped", 305]
        with pytest.raises(TimeoutError):
            events.get_batch(timeout=0)
    with pytest.raises(StreamClosed):
        events.get_batch()


def test_batches_end_when_the_subscription_closes(server, settings):
    with Subscription(settings(), [TRADES]) as events:
        server.send(combined(TRADES, trade(1)))
        assert [(shown(batch), events.close()) for batch in events.batches()] == [([1], None)]


def test_async_batches_end_when_the_subscription_closes(server, settings):
    async def read():
        async with AsyncSubscription(settings(), [TRADES]) as events:
            server.send(combined(TRADES, trade(1)))
            return [(shown(batch), await events.close()) async for batch in events.batches()]

    assert asyncio.run(read()) == [([1], None)]


def test_an_overflow_is_a_gap_in_the_batch():
    assert shown(queue_of(range(1, 9), queue_size=3).take_waiting()) == ["overflow", 6, 7, 8]


def test_events_before_a_failure_come_first():
    queue = queue_of([1, 2])
    queue.fail(ConnectionFailed("refused"))
    assert shown(queue.take_waiting()) == [1, 2]
    assert queue.take_waiting() == []
    with pytest.raises(ConnectionFailed):
        queue.refill()


def test_an_interrupt_loses_no_event():
    [real], interrupts = resolve("spot", [TRADES]), [KeyboardInterrupt]

    def decode(frame):
        if (event := real.decode(frame)).agg_trade_id == 3 and interrupts:
            raise interrupts.pop()
        return event

    queue = queue_of([1, 2, 3, 4], Channel(TRADES, decode, chain=real.chain))
    with pytest.raises(KeyboardInterrupt):
        queue.take_waiting()
    assert shown(queue.take_waiting()) == [1, 2, 3, 4]
