"""Gives each call its bot's guard, and keeps the live accounts that `max_position` counts by."""

from __future__ import annotations

import asyncio
from collections.abc import Iterable

from attrs import evolve

from binancekit._context import AsyncContext
from binancekit.account.keeper import Keeper
from binancekit.account.live import AsyncLiveAccount
from binancekit.core.effects import Call
from binancekit.errors import BinanceError
from binancekit.gateway.asks import Ask
from binancekit.gateway.bots import Bots
from binancekit.gateway.log import Log
from binancekit.guard import Guard
from binancekit.guard.gate import add_guard, gate_of
from binancekit.live.waits import Signal, idle

_SYNC_SECONDS = 3.0
_REOPEN_SECONDS = 10.0


def put_guard_on(call: Call, ask: Ask) -> None:
    if ask.bot is not None and ask.bot.guard is not None:
        add_guard(ask.context.engine, call, ask.bot.guard)


class Accounts:
    """A product's account is opened by its first such order, since a key may lack the others."""

    def __init__(
        self, contexts: Iterable[AsyncContext], bots: Bots, common: Guard | None, log: Log
    ) -> None:
        """`contexts` are those that have a live account, and `common` is every call's guard."""
        self._common, self._log = common, log
        self._products = set()
        self._kept: dict[str, tuple[asyncio.Task[None], Signal]] = {}
        for context in contexts:
            self._products.add(context.product)
            for guard in filter(None, (bot.guard for bot in bots.all)):
                gate_of(context.engine).meet(guard)  # from now on, every bot's orders count

    async def prepare_for(self, ask: Ask) -> None:
        """Wait a moment for the account, if this call needs it. Without it, the guard blocks."""
        context, operation = ask.context, ask.incoming.operation
        guards = self._common, ask.bot.guard if ask.bot else None
        if not any(guard and guard.max_position for guard in guards):
            return
        if operation is None or operation.exposure is None or context.product not in self._products:
            return
        if context.product not in self._kept:
            opened = Signal(context.clock)
            self._kept[context.product] = asyncio.create_task(self._keep(context, opened)), opened
        await self._kept[context.product][1].wait(_SYNC_SECONDS)

    async def close(self) -> None:
        tasks = [task for task, _ in self._kept.values()]
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)

    async def _keep(self, context: AsyncContext, opened: Signal) -> None:
        # It delivers no fill to anyone, so it must take no program's place in the journal.
        keeper = Keeper(evolve(context, bookmarks=None), (), {})
        try:
            async with AsyncLiveAccount(keeper, context.driver) as account:
                opened.set()
                async for _ in account:
                    pass
        except (BinanceError, ValueError) as error:
            self._log.note(f"the live account of {context.product} has ended: {error}")
        finally:
            opened.set()
        await idle(context.clock, _REOPEN_SECONDS)
        del self._kept[context.product]
