"""The panic button on several products at once, so that none waits for another."""

from __future__ import annotations

import asyncio
from collections.abc import Iterable, Sequence

from msgspec import Struct, field

from binancekit._context import AsyncContext
from binancekit.client import AsyncClient, context_of
from binancekit.core.inquiry import READ_LAG_MS
from binancekit.panic.button import Button
from binancekit.panic.calls import is_not_offered
from binancekit.panic.report import OpenItem, PanicIncomplete
from binancekit.panic.symbols import named_symbols
from binancekit.support.registry import generated


class Outcome(Struct):
    """One product's part."""

    canceled: tuple[OpenItem, ...] = ()
    closed: tuple[OpenItem, ...] = ()
    remaining: tuple[OpenItem, ...] = ()
    errors: dict[str, Exception] = field(default_factory=dict)
    skipped: Exception | None = None
    """The refusal of a product that this key or account does not have."""


class Everywhere:
    """With `skips`, a product that refuses every read is left out, and that is no failure."""

    def __init__(
        self,
        clients: Iterable[AsyncClient],
        symbols: Sequence[str],
        *,
        closes: bool,
        timeout: float,
        skips: bool,
    ) -> None:
        self.reachable = [context_of(client) for client in clients]
        self._symbols = named_symbols(symbols)
        self._closes, self._timeout, self._skips = closes, timeout, skips
        self._outcomes = {context.product: Outcome() for context in self.reachable}
        self._unlisted: dict[str, dict[str, Exception]] = {}

    async def plan(self) -> dict[str, Outcome]:
        """What is open now, as each product's `remaining`."""
        buttons = [self._button(context) for context in self.reachable]
        await asyncio.gather(*map(self._plan, self.reachable, buttons))
        self.reachable = [c for c in self.reachable if not self._outcomes[c.product].skipped]
        return self._with_misspellings()

    async def press(self) -> dict[str, Outcome]:
        await asyncio.gather(*map(self._press, self.reachable))
        # An order such as a TWAP may have traded in another product until the moment it ended.
        others = [context for context in self.reachable if not _trades_elsewhere(context)]
        if any(self._outcomes[c.product].canceled for c in self.reachable if c not in others):
            await asyncio.gather(*map(self._press, others))
        return self._with_misspellings()

    def _button(self, context: AsyncContext) -> Button:
        return Button(
            context.engine, self._symbols, self._closes, self._timeout, READ_LAG_MS / 1000
        )

    async def _plan(self, context: AsyncContext, button: Button) -> None:
        outcome = self._outcomes[context.product]
        outcome.remaining, outcome.errors = await context.driver.run(button.plan())
        refusals = [*outcome.errors.values()]
        is_absent = refusals and not button.survey.was_answered
        if self._skips and is_absent and all(map(is_not_offered, refusals)):
            outcome.skipped, outcome.errors = refusals[0], {}
        elif button.survey.knows_symbols:
            self._unlisted[context.product] = button.survey.unlisted

    async def _press(self, context: AsyncContext) -> None:
        outcome, button = self._outcomes[context.product], self._button(context)
        try:
            report = await context.driver.run(button.press())
            outcome.remaining, outcome.errors = (), {}
        except PanicIncomplete as incomplete:
            report, outcome.remaining = incomplete.report, incomplete.remaining
            unlisted = button.survey.unlisted
            outcome.errors = {k: v for k, v in incomplete.errors.items() if k not in unlisted}
        outcome.canceled += report.canceled
        outcome.closed += report.closed

    def _with_misspellings(self) -> dict[str, Outcome]:
        """A symbol is wrong only if every product that can tell says so."""
        for symbol in self._symbols:
            if all(symbol in unlisted for unlisted in self._unlisted.values()):
                for product, unlisted in self._unlisted.items():
                    self._outcomes[product].errors[symbol] = unlisted[symbol]
        return self._outcomes


def _trades_elsewhere(context: AsyncContext) -> bool:
    steps = generated(context.product, "panic").STEPS
    return any(getattr(step, "trades_elsewhere", False) for step in steps)
