"""A loopback stream server that misbehaves on command, and a proxy to put in front of it."""

import asyncio
import json
import threading
import time
from contextlib import suppress

from aiohttp import WSMsgType, web

from tests.virtual import Network, VirtualClock
from tests.virtual_sim import ServerSocket, refusal


def until(condition, seconds=20):
    if VirtualClock.current:
        VirtualClock.current.until(condition, seconds)
        return
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "the condition never held"
        time.sleep(0.005)


def combined(name, data):
    return json.dumps({"stream": name, "data": data}, separators=(",", ":"), ensure_ascii=False)


def trade(number, **changes):
    times = {"E": 1766000000000 + number, "T": 1766000000000}
    ids = {"a": number, "f": number, "l": number}
    fill = {"p": "61250.10", "q": "0.0020", "m": True, "M": True}
    return {"e": "aggTrade", "s": "BTCUSDT", **times, **ids, **fill, **changes}


async def _greet_socks(reader, writer):
    """Accept any login and any address, and return the login and the port."""

    async def counted():
        return await reader.readexactly((await reader.readexactly(1))[0])

    await counted()  # the ways to log in
    writer.write(b"\x05\x02")
    await reader.readexactly(1)
    login = b":".join([await counted(), await counted()])
    writer.write(b"\x01\x00")
    is_named = (await reader.readexactly(4))[3] == 3
    await (counted() if is_named else reader.readexactly(4))
    port = int.from_bytes(await reader.readexactly(2))
    writer.write(b"\x05\x00\x00\x01" + bytes(6))
    return f"SOCKS5 {login.decode()} {port}"


class Peer:
    def __init__(self, path, query, ws, transport=None):
        self.path = path
        self.transport = transport
        self.ws = ws
        self.streams = set(filter(None, query.get("streams", "").split("/")))
        self.message_times = []
        self.silent = False
        self.keeps_pongs = False
        self.kept_pongs = []
        self.pings = 0
        self.pongs = []


class Server:
    """Closes on a sixth message in a second, and ignores frames over 4,000 bytes."""

    def __init__(self, tls=None):
        self.peers = []
        self.attempts = []
        self.refusal = None
        self.hang = False
        self.violations = 0
        self.tunnels = []
        self._launch(tls)

    def _launch(self, tls):
        self._loop = asyncio.new_event_loop()
        self._thread = threading.Thread(target=self._loop.run_forever)
        self._thread.start()
        self.call(self._start(tls))

    def call(self, work):
        return self.spawn(work).result(20)

    def spawn(self, work):
        return asyncio.run_coroutine_threadsafe(work, self._loop)

    def publish(self, name, *events):
        self.call(self.broadcast(name, *events))

    async def broadcast(self, name, *events):
        for event in events:
            for peer in self.peers.copy():
                if name in peer.streams and not peer.silent:
                    with suppress(ConnectionError):
                        await peer.ws.send_str(combined(name, event))

    def send(self, text):
        self.call(self.peers[-1].ws.send_str(text))

    def write(self, data):
        self._loop.call_soon_threadsafe(self.peers[-1].transport.write, data)

    def drop(self, code=1001):
        for peer in self.peers.copy():
            self.call(peer.ws.close(code=code))

    def stop(self):
        self.call(self._stop())
        self._loop.call_soon_threadsafe(self._loop.stop)
        self._thread.join()
        self._loop.close()

    async def _start(self, tls):
        app = web.Application()
        app.router.add_route("*", "/{path:.*}", self._serve)
        self._runner = web.AppRunner(
            app, access_log=None, shutdown_timeout=0.1, handler_cancellation=True
        )
        await self._runner.setup()
        await web.TCPSite(self._runner, "127.0.0.1", 0, ssl_context=tls).start()
        self._port = self._runner.addresses[0][1]
        self.proxied_port = self._port
        self.url = f"http{'s' if tls else ''}://127.0.0.1:{self._port}"
        self._proxy = await asyncio.start_server(self._tunnel, "127.0.0.1", 0)
        self.proxy_address = f"127.0.0.1:{self._proxy.sockets[0].getsockname()[1]}"

    async def _stop(self):
        self._proxy.close()
        await self._runner.cleanup()
        others = asyncio.all_tasks() - {asyncio.current_task()}
        for task in others:
            task.cancel()
        await asyncio.gather(*others, return_exceptions=True)

    async def _serve(self, request):
        self.attempts.append(self._loop.time())
        if self.hang:
            await asyncio.Event().wait()
        if self.refusal:
            status, headers = self.refusal
            return web.Response(status=status, headers=headers, text=f"no: {request.path_qs}")
        ws = web.WebSocketResponse(autoping=False, timeout=0.2)
        peer = Peer(request.path, request.query, ws, request.transport)
        self.peers.append(peer)
        try:
            await ws.prepare(request)
            async for message in ws:
                await self._handle(peer, message)
        finally:
            self.peers.remove(peer)
        return ws

    async def _handle(self, peer, message):
        now = self._loop.time()
        peer.message_times = [*(t for t in peer.message_times if t > now - 1), now]
        if len(peer.message_times) > 5:
            self.violations += 1
            await peer.ws.close(code=1008)
        elif peer.silent:
            return
        elif message.type is WSMsgType.PING:
            peer.pings += 1
            if peer.keeps_pongs:
                peer.kept_pongs.append(message.data)
            else:
                await peer.ws.pong(message.data)
        elif message.type is WSMsgType.PONG:
            peer.pongs.append(bytes(message.data))
        elif len(message.data.encode()) <= 4000:
            request = json.loads(message.data)
            names = set(request["params"])
            wanted = peer.streams - names
            wanted |= names if request["method"] == "SUBSCRIBE" else set()
            if len(wanted) > 1024 or any("refused" in name for name in names):
                await peer.ws.send_json({"error": {"code": 2, "msg": "no"}, "id": request["id"]})
            else:
                peer.streams = wanted
                await peer.ws.send_json({"result": None, "id": request["id"]})

    async def _tunnel(self, reader, writer):
        """An HTTP and SOCKS5 proxy that leads to `proxied_port`, whatever it is asked for."""

        async def pipe(source, target):
            with suppress(ConnectionError, asyncio.CancelledError):
                while data := await source.read(65536):
                    target.write(data)
            target.close()

        far_reader, far_writer = await asyncio.open_connection("127.0.0.1", self.proxied_port)
        if (first := await reader.readexactly(1)) == b"\x05":
            self.tunnels.append(await _greet_socks(reader, writer))
        else:
            head = first + await reader.readuntil(b"\r\n\r\n")
            self.tunnels.append(head.decode())
            if head.startswith(b"CONNECT"):
                writer.write(b"HTTP/1.1 200 OK\r\n\r\n")
            else:
                far_writer.write(head)
        with suppress(asyncio.CancelledError):
            await asyncio.gather(pipe(reader, far_writer), pipe(far_reader, writer))


class VirtualServer(Server):
    """The same server on the current VirtualClock, with sockets in memory."""

    url = "http://127.0.0.1:9"

    def _launch(self, tls):
        self._clock = VirtualClock.current
        self._loop = self._clock.loop
        self.network = Network(self._clock, accept=self._accept, latency=0.001)

    def call(self, work):
        return self._clock.run(work)

    def spawn(self, work):
        return self._loop.create_task(work)

    def stop(self):
        pass

    async def _accept(self, end):
        self.attempts.append(self._loop.time())
        if self.hang:
            await asyncio.Event().wait()
        if self.refusal:
            raise refusal(*self.refusal)
        self.peers.append(peer := Peer(end.url.path, end.url.params, ServerSocket(end)))
        reading = self.spawn(self._read(peer))
        end.on_close = lambda: (reading.cancel(), self.peers.remove(peer))

    async def _read(self, peer):
        async for message in peer.ws:
            await self._handle(peer, message)
