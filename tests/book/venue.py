"""The scripted stream server, with snapshots."""

import asyncio

from aiohttp import web

from tests.book.frames import snapshot
from tests.streams.scripted import Server, VirtualServer
from tests.virtual_sim import as_httpx


class Venue(Server):
    def __init__(self):
        self.snapshot = snapshot()
        self.snapshots_asked = 0
        self.hold_snapshots = False
        self.snapshot_failure = None
        super().__init__()

    def diff(self, *events):
        self.publish("btcusdt@depth@100ms", *events)

    async def _serve(self, request):
        name = request.path.rpartition("/")[2]
        if name == "stream":
            return await super()._serve(request)
        return await self._depth(request)

    async def _depth(self, request):
        reply = self.snapshot
        self.snapshots_asked += 1
        while self.hold_snapshots:
            await asyncio.sleep(0.002)
        if self.snapshot_failure:
            return web.json_response({"code": -1, "msg": "no"}, status=self.snapshot_failure)
        return web.json_response(reply)


class VirtualVenue(Venue, VirtualServer):
    def __init__(self):
        super().__init__()
        self.network.answer = self._answer

    async def _answer(self, request):
        return as_httpx(await self._depth(request))
