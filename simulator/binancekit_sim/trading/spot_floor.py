"""What the accounts on one spot market share: waiting stops, and what follows a trade."""

import itertools
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from typing import Self

from sortedcontainers import SortedDict

from ..market.market import Market
from ..market.records import Trade
from .spot_orders import SpotTicket

Action = Callable[[], None]
_BASIS_POINT = Decimal("0.0001")


class Floor:
    """It watches its market. Nothing may trade in mid-match, so such work waits here."""

    def __init__(self, market: Market) -> None:
        self._market = market
        self.execution_ids = itertools.count(1)
        self.prevention_ids = itertools.count()
        self.allocation_ids = itertools.count()
        # Those that wait for a rise, and for a fall. The nearest stop sorts first.
        self._stops: dict[bool, SortedDict[tuple[Decimal, int], SpotTicket]] = {
            True: SortedDict(),
            False: SortedDict(),
        }
        # Trailing stops that follow the price, each with the best price that it has seen.
        self._trailing: dict[SpotTicket, Decimal | None] = {}
        self._on_trigger: dict[SpotTicket, Action] = {}
        self._due: deque[Action] = deque()
        self._summaries: dict[Action, None] = {}
        self._in_turn = False
        market.watchers.append(self)
        market.triggers.append(self._run_due)

    @classmethod
    def of(cls, market: Market) -> Self:
        return next((w for w in market.watchers if isinstance(w, cls)), None) or cls(market)

    def __call__(self, trades: Sequence[Trade], aggregates: Sequence[Trade]) -> None:
        if self._on_trigger:
            for trade in aggregates:
                self.observe(trade.price)
        if not self._in_turn:
            self._summarise()

    @contextmanager
    def turn(self) -> Iterator[None]:
        """One request's work. The orders that it sets off wait until its reply is written."""
        self._in_turn = True
        try:
            yield
        finally:
            self._in_turn = False
            self._summarise()
            if self._due:
                self._market.run_triggers()

    def defer(self, action: Action) -> None:
        """Do something that may trade, once the match in hand is over."""
        self._due.append(action)

    def summarise_with(self, action: Action) -> None:
        """Call `action` once, after all the reports of the work in hand."""
        self._summaries[action] = None

    def add_stop(self, order: SpotTicket, on_trigger: Action) -> None:
        self._on_trigger[order] = on_trigger
        if order.stop_price is None:
            self._trail(order, None)
        else:
            self._stops[order.waits_for_rise][_rank(order)] = order

    def remove_stop(self, order: SpotTicket) -> None:
        if self._on_trigger.pop(order, None):
            self._trailing.pop(order, None)
            if order.stop_price is not None:
                self._stops[order.waits_for_rise].pop(_rank(order), None)

    def observe(self, price: Decimal) -> None:
        """Set off the stops that a trade at `price` reaches."""
        for order, best in list(self._trailing.items()):
            assert order.trailing_delta is not None
            best = self._trailing[order] = (min if order.is_buy else max)(best or price, price)
            if abs(price - best) >= best * order.trailing_delta * _BASIS_POINT:
                self._set_off(order)
        for stops in self._stops.values():
            while stops and stops.peekitem(0)[1].is_stopped_at(price):
                _, order = stops.popitem(0)
                if order.trailing_delta is None:
                    self._set_off(order)
                else:
                    self._trail(order, price)

    def _trail(self, order: SpotTicket, price: Decimal | None) -> None:
        order.trailing_time = self._market.clock.now()
        self._trailing[order] = price

    def _set_off(self, order: SpotTicket) -> None:
        self.defer(self._on_trigger[order])
        self.remove_stop(order)

    def _run_due(self) -> None:
        while self._due and not self._in_turn:
            self._due.popleft()()
            self._summarise()

    def _summarise(self) -> None:
        if self._summaries:
            actions, self._summaries = self._summaries, {}
            for action in actions:
                action()


def _rank(order: SpotTicket) -> tuple[Decimal, int]:
    assert order.stop_price is not None
    return order.stop_price if order.waits_for_rise else -order.stop_price, order.id
