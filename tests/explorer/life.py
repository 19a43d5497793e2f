"""One process of a bot: it opens a client and a live account, and reads the changes.

It is written once, as coroutines. A blocking bot runs each on a thread, where it never suspends.
"""

import asyncio
import decimal
import inspect
from contextlib import suppress

import binancekit
from binancekit.account import Fill
from tests.explorer.machine.kernel import Process
from tests.explorer.machine.loop import Loop
from tests.explorer.trader import Trader

FILLS_DWELT_ON = 20


class _Crash(Exception):
    """The bot's own bug."""


async def result_of(value):
    return await value if inspect.isawaitable(value) else value


class Life:
    def __init__(self, world, bot):
        self.role = bot.role
        self.process = Process(world.kernel, bot.role.name)
        self.client = self.account = None
        self.began_at = world.kernel.now
        self.entered_at = None
        self.stopping = None
        self.in_hand = None  # the last fill, until the bot has surely finished with it
        self.asked_at = None  # when it asked for the change after that
        self._world, self._kernel, self._bot = world, world.kernel, bot
        self._loop = None if self.role.blocking else Loop()
        self._trader = Trader(world, self)
        self._calls = []
        self.dwelt = 0
        self.process.on_exit.append(lambda: world.checks.on_exit(self))
        self.spawn(self._main)
        if self._loop is not None:
            self.process.spawn(self._loop.run_forever)

    def spawn(self, work, *arguments):
        async def guarded():
            decimal.setcontext(decimal.Context(prec=self._world.setup.precision))
            try:
                await work(*arguments)
            except Exception as error:
                if not self._kernel.over:
                    self._kernel.on_crash(error)

        def drive():
            with suppress(StopIteration):
                guarded().send(None)

        if self._loop is None:
            return self.process.spawn(drive)
        task = self._loop.create_task(guarded())
        self._loop._write_to_self()
        self._world.tasks.append(task)
        return task

    async def sleep(self, seconds):
        await result_of((self._kernel if self.role.blocking else asyncio).sleep(seconds))

    def call(self, action, step):
        self._calls.append(self.spawn(getattr(self._trader, action), step))

    def cancel_calls(self):
        for task in self._calls if self._loop else ():
            self._loop.call_soon_threadsafe(task.cancel)

    def stop(self, how):
        self.stopping = how
        if how == "is closed from elsewhere" and self.entered_at is not None:
            self.spawn(lambda: result_of(self.account.close()))

    async def _main(self):
        world, role = self._world, self.role
        self.client = getattr(binancekit, "Async" * (not role.blocking) + world.venue.client)(
            "a-key", "a-secret", clock=self.process.heart, **world.client_options(role)
        )
        options = {} if role.shares_reader else {"reader": role.name}
        options |= {"ping_interval": role.ping_interval}
        options |= {"audit_every": role.audit_every} if role.audit_every else {}
        options |= {"is_isolated": True} if world.setup.venue == "isolated" else {}
        self.symbols = [symbol for symbol in role.symbols if world.is_listed(symbol)]
        self.account = account = self.client.live_account(*self.symbols, **options)
        world.checks.on_start(self)
        try:
            if role.blocking:
                with account:
                    await self._read_changes()
            else:
                async with account:
                    await self._read_changes()
            self.in_hand = None
        except _Crash:
            pass
        except (binancekit.BinanceError, ValueError) as error:
            world.log(f"{role.name}'s account raises {error!r}")
            world.checks.recovery.on_failure(self, error)
        self.stopping = self.stopping or "failed"
        await result_of(self.client.close())
        world.log(f"{role.name} exits")
        self.process.kill()

    async def _read_changes(self):
        world, kernel = self._world, self._kernel
        self.entered_at = kernel.now
        world.checks.on_entered(self)
        if self.stopping == "is closed from elsewhere":
            return
        while self.stopping in (None, "is closed from elsewhere"):
            # The bot looks up in time to be told to stop.
            stop = next((time for time in self._bot.stop_times if time >= kernel.now), None)
            self.asked_at = self.asked_at or kernel.now
            try:
                change = await result_of(self.account.get(stop and stop - kernel.now + 0.001))
            except TimeoutError:
                self.in_hand = None
                continue
            except binancekit.JournalError:
                await self.sleep(2)
                self.asked_at = None
                continue
            except binancekit.StreamClosed:
                if self.stopping:
                    return
                raise
            self.in_hand, self.asked_at = None, None
            world.checks.on_change(self, change)
            self.process.cross()
            if isinstance(change, Fill) and self.role.holds_fills and self.dwelt < FILLS_DWELT_ON:
                self.dwelt += 1
                await self.sleep(self.role.holds_fills)
        if self.stopping == "raises an error":
            raise _Crash
