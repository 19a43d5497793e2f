"""Books on an event loop whose time is simulated, with the real limiter and no sockets."""

import asyncio
import json
import uuid
from collections import Counter

import httpx

import binancekit
from binancekit import Gap
from binancekit.book import synchronizer
from tests.book.frames import diff, snapshot
from tests.virtual import VirtualClock


class Exchange:
    """Stands in for a multiplexer with one connection, and answers for snapshots."""

    def __init__(self, monkeypatch):
        self.clock = VirtualClock()
        self.default = snapshot()
        self.snapshots = {}
        self.asked = Counter()
        self.probe_status = 200
        self.round_trip = 0.02
        self.answers_pings = True
        self.with_handshake = []
        self.repairs = []
        self.gaps = []
        self.channels = {}
        self.connections = (self,)
        monkeypatch.setattr(synchronizer, "Multiplexer", self._attach)

    def run(self, scenario, symbols=("BTCUSDT",), name="Spot", **options):
        """Await `scenario(books)`, while every Gap is collected."""

        async def collect(books):
            async for update in books.updates():
                if isinstance(update, Gap):
                    self.gaps.append(update)

        async def main():
            client = getattr(binancekit, f"Async{name}")(
                base_url="http://127.0.0.1:9",
                transport=httpx.MockTransport(self._answer),
                clock=self.clock,
                limits=f"memory:{uuid.uuid4()}",
            )
            async with client, client.order_book(list(symbols), **options) as books:
                collecting = asyncio.create_task(collect(books))
                await scenario(books)
                collecting.cancel()

        with self.clock:
            self.clock.run(main())

    def send(self, event):
        channel = self.channels[f"{event['s'].lower()}@depth@100ms"]
        self._callbacks.on_frame(channel, json.dumps(event).encode(), self.clock.time())

    async def trade_for(self, seconds, futures=False):
        """Keep the first book busy, and return its last update id."""
        last = self.default["lastUpdateId"]
        for update_id in range(last + 1, last + 1 + seconds * 10):
            self.send(diff(update_id, **({"pu": update_id - 1} if futures else {})))
            self.default = snapshot(update_id)
            await asyncio.sleep(0.1)
        return update_id

    async def add(self, channels):
        self.channels = {channel.name: channel for channel in channels}
        for event in self.with_handshake:
            self.send(event)

    async def ping(self):
        answers = self.answers_pings
        await asyncio.sleep(self.round_trip if answers else 5)
        return answers

    async def resubscribe(self, names):
        self.repairs.append(sorted(names))

    def reconnect(self, topic, cause):
        self.repairs.append("reconnect")
        now = int(self.clock.time() * 1000)
        self._callbacks.on_gap(Gap(tuple(self.channels), now, now, "disconnected", cause))

    async def close(self):
        pass

    def _attach(self, settings, callbacks, *_, **__):
        self._callbacks = callbacks
        return self

    async def _answer(self, request):
        if request.url.path.endswith("/time"):
            return httpx.Response(200, json={"serverTime": int(self.clock.time() * 1000)})
        limit = int(request.url.params["limit"])
        self.asked[limit] += 1
        if limit == 50 and self.probe_status != 200:
            return httpx.Response(self.probe_status, json={"code": -1, "msg": "no"})
        reply = self.snapshots.get(request.url.params["symbol"], self.default)
        await asyncio.sleep(0.02)
        return httpx.Response(200, json={"E": 1, "T": 1, **(reply() if callable(reply) else reply)})
