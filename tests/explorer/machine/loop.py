"""An event loop that waits in simulated time."""

import asyncio
from concurrent.futures import Future

from tests.explorer.machine.kernel import Halt, Kernel
from tests.explorer.machine.sockets import Transport

BOOTED = 5_000.0  # what the monotonic clock reads when a story begins


class Loop(asyncio.BaseEventLoop):
    def __init__(self):
        super().__init__()
        self._kernel = Kernel.current
        self._selector = self
        self._parked = None
        self._clock_resolution = 1e-7
        self._kernel.loops.append(self)

    def time(self):
        return BOOTED + self._kernel.now

    def select(self, timeout):
        kernel = self._kernel
        if kernel.over:
            raise Halt
        kernel.turns += 1
        # A loop that is never idle still lets time pass, and lets the others run.
        if timeout != 0 or not kernel.turns % 500:
            self._parked = kernel.thread
            kernel.park(timeout)
            self._parked = None

    def call_exception_handler(self, context):
        if not self._kernel.over:
            self._kernel.on_crash(context.get("exception") or RuntimeError(context["message"]))

    def run_in_executor(self, executor, function, *arguments):
        future = Future()

        def work():
            if future.set_running_or_notify_cancel():
                try:
                    future.set_result(function(*arguments))
                except Exception as error:
                    future.set_exception(error)

        self._kernel.thread.process.spawn(work)
        return asyncio.wrap_future(future, loop=self)

    async def create_connection(self, protocol_factory, host, port, **_):
        protocol = protocol_factory()
        transport = Transport(self, protocol)
        protocol.connection_made(transport)
        return transport, protocol

    def wake_for_work(self):
        if self._ready and self._parked is not self._kernel.thread:
            self._write_to_self()

    def _process_events(self, events):
        pass

    def _write_to_self(self):
        if self._parked is not None:
            self._kernel.wake(self._parked)
