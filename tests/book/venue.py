"""The scripted stream server, with snapshots, orders and a weight limit."""

import asyncio
from collections import Counter

from aiohttp import web

from binancekit import Clock
from tests.book.frames import snapshot
from tests.streams.scripted import Server

WEIGHT_LIMIT = 1000


class SteppedClock(Clock):
    """Stands still, ten seconds into a minute, until a test moves it."""

    def __init__(self):
        self.now = 1_766_000_050.0
        self.sleepers = 0

    def time(self):
        return self.now

    monotonic = time

    def sleep(self, seconds):
        raise AssertionError(f"a blocking call was held up for {seconds} s")

    async def sleep_async(self, seconds):
        end = self.now + seconds
        self.sleepers += 1
        try:
            while self.now < end:
                await asyncio.sleep(0.002)
        finally:
            self.sleepers -= 1


class Venue(Server):
    def __init__(self):
        self.clock = SteppedClock()
        self.snapshot = snapshot()
        self.snapshots_asked = 0
        self.hold_snapshots = False
        self.snapshot_failure = None
        self.weights = Counter()
        super().__init__()

    def diff(self, *events):
        self.publish("btcusdt@depth@100ms", *events)

    async def _serve(self, request):
        name = request.path.rpartition("/")[2]
        if name == "stream":
            return await super()._serve(request)
        self.weights[self.clock.now // 60] += {"depth": 50, "exchangeInfo": 20}.get(name, 1)
        if name == "depth":
            return await self._depth(request)
        limit = {"rateLimitType": "REQUEST_WEIGHT", "interval": "MINUTE", "intervalNum": 1}
        order = {"symbol": "BTCUSDT", "orderId": 7, "orderListId": -1, "clientOrderId": "a"}
        replies = {
            "time": {"serverTime": int(self.clock.now * 1000)},
            "exchangeInfo": {"rateLimits": [{**limit, "limit": WEIGHT_LIMIT}]},
            "order": {**order, "transactTime": 1766000000000},
        }
        return web.json_response(replies[name])

    async def _depth(self, request):
        reply = self.snapshot
        self.snapshots_asked += 1
        while self.hold_snapshots:
            await asyncio.sleep(0.002)
        if self.snapshot_failure:
            return web.json_response({"code": -1, "msg": "no"}, status=self.snapshot_failure)
        return web.json_response(reply)
