"""Cancels and closes in rounds, until a read that cannot be too old shows nothing left. No I/O.

A read may show the account as it was `read_lag` seconds ago. So only a round that begins that
long after the last change has the last word. An order that no read showed may have filled just
before such a round, so positions need a second one, unless a cancel-all has ruled that out.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from typing import Any

from binancekit.config.settings import check_seconds
from binancekit.core.effects import Flow, Sleep
from binancekit.core.engine import Engine
from binancekit.core.inquiry import READ_LAG_MS
from binancekit.core.reconciler import attach_unknowns
from binancekit.errors import ApiError, BinanceError, OutcomeUnknown, RateLimited
from binancekit.panic.calls import Calls, is_temporary
from binancekit.panic.closing import closing_orders
from binancekit.panic.report import OpenItem, PanicIncomplete, PanicReport
from binancekit.panic.survey import Found, Reading, Step, Survey
from binancekit.panic.symbols import named_symbols
from binancekit.support.backoff import backoff
from binancekit.support.registry import generated
from binancekit_api.common import CODES
from binancekit_api.panic_plans import OpenOrders, Positions

_FIRST_PAUSE = 0.25
_LONGEST_PAUSE = 4.0
_REFUSALS = 3  # rounds in a row, after which a refusal is taken to be final
_NOT_OPEN = CODES.no_such_order + CODES.cancel_rejected


class Button:
    """One press. Raises ValueError or TypeError for a bad argument, before anything is sent."""

    def __init__(
        self,
        engine: Engine,
        symbols: Iterable[str | Iterable[str]],
        closes: bool,
        timeout: float,
        read_lag: float,
    ) -> None:
        self._lag = read_lag
        check_seconds("timeout", timeout)
        check_seconds("read_lag", self._lag, zero_allowed=True)
        engine.credentials.require("flatten" if closes else "cancel_everything", signed=True)
        steps = generated(engine.sender.settings.product.name, "panic").STEPS
        self._steps: list[Step] = [s for s in steps if closes or isinstance(s, OpenOrders)]
        self._calls = Calls(engine)
        self.survey = Survey(self._calls, named_symbols(symbols))
        self._now = engine.sender.clock.monotonic
        self._changed_at = self._now()
        self._deadline = self._changed_at + timeout
        self._rounds = self._last_useful_round = 0
        self._open: dict[int, list[OpenItem]] = {}  # by step, as last read
        self._seen: dict[object, OpenItem] = {}
        self._ended: dict[tuple[int, OpenItem], tuple[float, float]] = {}  # first and last when
        self._errors: dict[str, Exception] = {}  # of this round
        self._last_failures: dict[str, Exception] = {}
        self._refusals: Counter[str] = Counter()
        self._is_waiting = False  # whether this round did something that a later read must show
        self._has_own_orders = False  # whether an order of this client can still act
        self._orders: list[Any] = []
        self._has_positions = any(isinstance(step, Positions) for step in self._steps)
        self._may_miss_orders = not self.survey.symbols

    def plan(self) -> Flow[tuple[tuple[OpenItem, ...], dict[str, Exception]]]:
        """What one reading shows, and the reads that failed. It changes nothing."""
        items: list[OpenItem] = []
        errors: dict[str, Exception] = {}
        for step in self._steps:
            reading = yield from self.survey.read(step, thorough=True)
            items += [found.item for found in reading.found]
            errors |= reading.errors
        return tuple(items), errors

    def press(self) -> Flow[PanicReport]:
        try:
            is_clear = yield from self._repeat()
            if is_clear:
                self._orders += yield from self._calls.settle()
        except BaseException as interruption:
            if self._calls.doubts and not isinstance(interruption, Exception | GeneratorExit):
                attach_unknowns(interruption, self._calls.doubts)
            raise
        left = {_identity(i, item): item for i, items in self._open.items() for item in items}
        gone = [item for key, item in self._seen.items() if key not in left]
        report = PanicReport(
            canceled=tuple(item for item in gone if item.kind == "order"),
            closed=tuple(item for item in gone if item.kind == "position"),
            orders=tuple(self._orders),
            in_doubt=tuple(self._calls.doubts),
        )
        if not is_clear or self.survey.unlisted:
            names = {_name(item.market, item.symbol) for item in left.values()}
            errors = {name: error for name, error in self._last_failures.items() if name in names}
            errors |= self._errors | self.survey.unlisted
            if not is_clear and not left and not errors.keys() - self.survey.unlisted.keys():
                errors["timeout"] = TimeoutError("it ran out before a read confirmed the result")
            if self._has_own_orders:
                errors["timeout"] = TimeoutError("an order of this client is in flight or in doubt")
            raise PanicIncomplete(report, tuple(left.values()), errors)
        return report

    def _repeat(self) -> Flow[bool]:
        while True:
            began = self._now()
            yield from self._round(thorough=began >= self._changed_at + self._lag)
            self._heed_own_orders()
            if began >= self._changed_at + self._lag and not self._is_waiting:
                if self._errors or any(self._open.values()):
                    if all(self._is_final(*each) for each in self._errors.items()):
                        return False
                elif self._has_positions and self._may_miss_orders:
                    self._may_miss_orders, self._changed_at = False, self._now()
                else:
                    return True
            now, certain_at = self._now(), self._changed_at + self._lag
            if now >= self._deadline:
                return False
            pause = backoff(_FIRST_PAUSE, _LONGEST_PAUSE, self._rounds - self._last_useful_round)
            if began < certain_at and not self._errors:
                pause = min(pause, max(certain_at - now, 0) + 0.001)  # never just too early
            yield Sleep(min(pause, self._deadline - now))

    def _heed_own_orders(self) -> None:
        """This client's order may act after a read, if it is in flight or its reply was lost."""
        acts_until = self._calls.engine.underway.acts_until(self.survey.symbols)
        self._has_own_orders = acts_until > self._now()
        if acts_until > self._changed_at:
            self._changed_at = min(acts_until, self._now())
            self._is_waiting = self._may_miss_orders = True

    def _round(self, thorough: bool) -> Flow[None]:
        self._errors, self._is_waiting = {}, False
        self._rounds += 1
        for index, step in enumerate(self._steps):
            reading = yield from self.survey.read(step, thorough=thorough)
            self._errors |= reading.errors
            items = [found.item for found in reading.found]
            for item in items:
                self._seen.setdefault(_identity(index, item), item)
            if reading.errors:  # what was open before is not known to have ended
                items = [*self._open.get(index, ()), *items]
            self._open[index] = items
            due = [found for found in reading.found if not self._is_stale(index, found.item)]
            if isinstance(step, Positions):
                for position in due:
                    yield from self._close(index, step, position)
            else:
                yield from self._cancel(index, step, reading, [found.item for found in due])
        lasting = (name for name, error in self._errors.items() if not is_temporary(error))
        self._refusals = Counter({name: self._refusals[name] + 1 for name in lasting})

    def _is_final(self, name: str, error: Exception) -> bool:
        if isinstance(error, RateLimited):
            return self._now() + error.retry_after > self._deadline
        return self._refusals[name] >= _REFUSALS

    def _is_stale(self, index: int, item: OpenItem) -> bool:
        """Whether we have just ended this, so that the read is more likely old than right."""
        if (times := self._ended.get((index, item))) is None:
            return False
        first, last = times
        now = self._now()
        is_recent = now - last < min(self._lag, READ_LAG_MS / 1000)
        self._lag = max(self._lag, now - first)  # reads may be as late as this one
        self._is_waiting = True
        return is_recent

    def _note_ended(self, index: int, items: Iterable[OpenItem]) -> None:
        now = self._now()
        for item in items:
            self._ended[index, item] = self._ended.get((index, item), (now,))[0], now

    def _note_change(self, *, is_certain: bool = True) -> None:
        self._changed_at, self._is_waiting = self._now(), True
        if is_certain:
            self._last_useful_round = self._rounds

    def _note_failure(self, symbol: str, step: Step, error: Exception) -> None:
        name = _name(step.market, symbol)
        if name not in self._errors or is_temporary(error):
            self._errors[name] = error
        self._last_failures[name] = error
        if isinstance(error, OutcomeUnknown):
            self._note_change(is_certain=False)

    def _cancel(
        self, index: int, step: OpenOrders, reading: Reading, due: list[OpenItem]
    ) -> Flow[None]:
        self._may_miss_orders |= bool(reading.errors)
        if step.cancel_all is None:
            name, key = step.cancel or "", step.id_parameter or step.id
            calls = [({key: item.id}, item.symbol, [item]) for item in due]
        else:
            # A symbol that was asked for is cancelled even if an old or failed read shows nothing.
            named = reading.named if self._rounds == 1 or reading.errors else []
            groups: dict[str, list[OpenItem]] = {symbol: [] for symbol in named}
            for item in due:
                groups.setdefault(item.symbol, []).append(item)
            name = step.cancel_all
            calls = [({"symbol": symbol}, symbol, items) for symbol, items in groups.items()]
        for params, symbol, items in calls:
            try:
                yield from self._calls.change(name, {**step.arguments, **params})
            except (BinanceError, ValueError, TypeError) as error:
                self._may_miss_orders = True
                if items or isinstance(error, OutcomeUnknown):
                    self._note_failure(symbol, step, error)
                if isinstance(error, ApiError) and error.code in _NOT_OPEN:
                    self._note_ended(index, items)
            else:
                self._note_ended(index, items)
                if items or self._rounds == 1:
                    self._note_change()

    def _close(self, index: int, step: Positions, position: Found) -> Flow[None]:
        item = position.item
        try:
            for params in (yield from closing_orders(self._calls, step, position)):
                order = yield from self._calls.change(step.close, params, closes_out=True)
                self._orders.append(order)
                if order.status in ("EXPIRED", "CANCELED", "CANCELLED") and not order.executed_qty:
                    raise BinanceError("a closing order found nothing to trade with")
                self._note_change()
        except (BinanceError, ValueError) as error:
            self._note_failure(item.symbol, step, error)
        else:
            self._note_ended(index, [item])


def _name(market: str | None, symbol: str) -> str:
    return f"{market} {symbol}" if market else symbol


def _identity(step: int, item: OpenItem) -> object:
    """The same for an order or a position whatever its size is now."""
    return step, item.symbol, item.side, item.id
