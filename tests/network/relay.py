"""A TCP relay that adds delay, goes silent or resets its connections."""

import asyncio
import contextlib
import socket
import struct
import threading
from urllib.parse import urlsplit


class Relay:
    """Stands before the loopback URL `target`, of any scheme. `url` is that URL at our port.

    `delay` is in seconds each way, and may be changed at any time. With `tls`, a server's
    context, the relay ends TLS itself, which makes an https proxy of an http one.
    """

    def __init__(self, target, delay=0.0, tls=None):
        self.delay = delay
        self.hang_up = False  # on each new connection, at its first byte
        self.accepted = 0
        self.most_open = 0
        self._target = urlsplit(target)
        self._tls = tls
        self._silent = False
        self._links = set()

    def __enter__(self):
        self._loop = asyncio.new_event_loop()
        self._thread = threading.Thread(target=self._loop.run_forever, daemon=True)
        self._thread.start()
        self._server = self._run(
            asyncio.start_server(self._serve, "127.0.0.1", 0, ssl=self._tls, backlog=1024)
        )
        self.port = self._server.sockets[0].getsockname()[1]
        login, at, _ = self._target.netloc.rpartition("@")
        scheme = "https" if self._tls else self._target.scheme
        netloc = f"{login}{at}127.0.0.1:{self.port}"
        self.url = self._target._replace(scheme=scheme, netloc=netloc).geturl()
        return self

    def __exit__(self, *_):
        self._run(self._close())
        self._loop.call_soon_threadsafe(self._loop.stop)
        self._thread.join()
        self._loop.close()

    @property
    def open(self):
        """How many connections the clients still hold."""
        return len(self._links)

    def cut(self):
        """Today's connections stay open and never carry another byte. New ones work."""
        for link in list(self._links):
            link.dead = True

    def silence(self):
        """Like `cut`, and new connections are dead too, until `heal()`."""
        self._silent = True
        self.cut()

    def heal(self):
        self._silent = False

    def reset(self):
        """Reset every connection."""
        self._run(self._reset())

    def _run(self, work):
        return asyncio.run_coroutine_threadsafe(work, self._loop).result(30)

    async def _reset(self):
        for link in self._links:
            with contextlib.suppress(OSError, AttributeError):  # it has just closed
                tcp = link.writers[0].get_extra_info("socket")
                tcp.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
            link.abort()
        await asyncio.sleep(0)

    async def _close(self):
        self._server.close()
        while tasks := asyncio.all_tasks() - {asyncio.current_task()}:
            await self._reset()
            await asyncio.wait(tasks, timeout=0.05)
            for task in tasks:
                task.cancel()

    async def _serve(self, reader, writer):
        link = _Link(writer, self._silent)
        self._links.add(link)
        self.accepted += 1
        self.most_open = max(self.most_open, self.open)
        try:
            with contextlib.suppress(OSError, asyncio.CancelledError):
                if self.hang_up:
                    await reader.read(1)
                    return
                far_reader, far_writer = await asyncio.open_connection(
                    "127.0.0.1", self._target.port
                )
                link.writers.append(far_writer)
                back = asyncio.create_task(self._carry(link, far_reader, writer))
                await self._carry(link, reader, far_writer)
                back.cancel()
        finally:
            self._links.discard(link)
            link.abort()

    async def _carry(self, link, reader, writer):
        queue = asyncio.Queue()

        async def deliver():
            while True:
                due, data = await queue.get()
                if due > self._loop.time():
                    await asyncio.sleep(due - self._loop.time())
                if not link.dead and not writer.is_closing():
                    writer.write(data) if data else writer.close()
                if not data:
                    return

        delivering = asyncio.create_task(deliver())
        try:
            with contextlib.suppress(OSError):
                while data := await reader.read(2**16):
                    queue.put_nowait((self._loop.time() + self.delay, data))
            queue.put_nowait((self._loop.time() + self.delay, b""))
            await delivering
        finally:
            delivering.cancel()


class _Link:
    def __init__(self, writer, dead):
        self.writers = [writer]
        self.dead = dead

    def abort(self):
        for writer in self.writers:
            writer.transport.abort()
