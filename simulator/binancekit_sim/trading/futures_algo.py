"""An account's conditional orders, which wait outside the book and hold no margin."""

from collections import defaultdict
from collections.abc import Callable
from copy import copy
from decimal import Decimal
from itertools import takewhile
from operator import attrgetter
from typing import TYPE_CHECKING

from sortedcontainers import SortedKeyList

from ..errors import Refusal, missing_either
from ..market.market import Market
from ..values import Json
from . import futures_events
from .futures_algo_orders import AlgoOrder, read_algo_order, watched_price
from .futures_errors import duplicate_client_id
from .futures_orders import FuturesTicket, read_order

if TYPE_CHECKING:
    from .futures import FuturesDesk

_MOST_OPEN = 200
# Keeps algo ids apart from order ids, so that mixing them up finds nothing.
_FIRST_ID = 10**12
_PASSED_ON = ("side", "positionSide", "quantity", "reduceOnly", "selfTradePreventionMode")


class _Watch:
    """The orders waiting on one market, sorted so that a trade looks only at those that are due."""

    def __init__(self, market: Market, fire: Callable[[AlgoOrder], None]) -> None:
        self._market = market
        self._fire = fire
        self._trailing: dict[AlgoOrder, None] = {}
        self._waiting: defaultdict[
            tuple[str, bool], SortedKeyList[AlgoOrder, tuple[Decimal, int]]
        ] = defaultdict(lambda: SortedKeyList(key=_nearest_first))
        market.triggers.append(self._check)

    def add(self, algo: AlgoOrder) -> None:
        if algo.extreme is None:
            self._waiting[algo.working_type, algo.awaits_rise].add(algo)
        else:
            self._trailing[algo] = None

    def discard(self, algo: AlgoOrder) -> None:
        self._waiting[algo.working_type, algo.awaits_rise].discard(algo)
        self._trailing.pop(algo, None)

    def _reached(self, working_type: str, rises: bool) -> list[AlgoOrder]:
        price = watched_price(self._market, working_type)
        queue = self._waiting[working_type, rises]
        return list(takewhile(lambda a: a.level <= price if rises else a.level >= price, queue))

    def _check(self) -> None:
        due = []
        for algo in [algo for key in self._waiting for algo in self._reached(*key)]:
            if algo.trails:
                self.discard(algo)
                self._trailing[algo] = None
            else:
                due.append(algo)
        due += [algo for algo in self._trailing if algo.trail()]
        for algo in sorted(due, key=attrgetter("id")):
            if not algo.is_held_back:
                self._fire(algo)


class AlgoService:
    def __init__(self, desk: "FuturesDesk") -> None:
        self._desk = desk
        self._watches: dict[str, _Watch] = {}
        self._by_id: dict[int, AlgoOrder] = {}
        self._by_client_id: dict[str, AlgoOrder] = {}
        # By symbol, oldest first.
        self.orders: defaultdict[str, list[AlgoOrder]] = defaultdict(list)
        self.open: defaultdict[str, dict[int, AlgoOrder]] = defaultdict(dict)

    def place(self, market: Market, params: Json) -> AlgoOrder:
        desk = self._desk
        algo = read_algo_order(market, params, desk.clock.now(), is_hedged=desk.is_hedged)
        namesake = self._by_client_id.get(params.get("clientAlgoId", ""))
        if namesake and namesake.status == "NEW":
            raise duplicate_client_id()
        if desk.venue.caps_orders and self._is_full(market):
            raise Refusal(-4045, "Reach max stop order limit.")
        algo.id = _FIRST_ID + next(desk.venue.order_ids)
        algo.client_id = params.get("clientAlgoId", f"sim{algo.id:019d}")
        self._by_id[algo.id] = self._by_client_id[algo.client_id] = algo
        self.orders[market.symbol].append(algo)
        self.open[market.symbol][algo.id] = algo
        if market.symbol not in self._watches:
            self._watches[market.symbol] = _Watch(market, self._trigger)
        self._watches[market.symbol].add(algo)
        if algo.good_till:
            desk.clock.call_at(algo.good_till, lambda: self.end(algo, "EXPIRED"))
        self._advance(algo, "NEW")
        return algo

    def snapshot(self) -> Callable[[], "AlgoService"]:
        placed = len(self._by_id)
        waiting = {id: copy(algo) for algos in self.open.values() for id, algo in algos.items()}

        def build() -> AlgoService:
            past = AlgoService(self._desk)
            for id in list(self._by_id)[:placed]:
                algo = waiting.get(id) or self._by_id[id]
                past._by_id[id] = past._by_client_id[algo.client_id] = algo
                past.orders[algo.market.symbol].append(algo)
            for id, algo in waiting.items():
                past.open[algo.market.symbol][id] = algo
            return past

        return build

    def find(self, params: Json) -> AlgoOrder | None:
        if "algoId" in params:
            algo = self._by_id.get(params["algoId"])
        elif "clientAlgoId" in params:
            algo = self._by_client_id.get(params["clientAlgoId"])
        else:
            raise missing_either("clientAlgoId", "algoId")
        return algo if algo and self.remembers(algo) else None

    def remembers(self, algo: AlgoOrder) -> bool:
        if algo.placed:
            return self._desk.remembers(algo.placed)
        return algo.status == "NEW" or self._desk.is_retained(algo.time, has_traded=False)

    def end(self, algo: AlgoOrder, status: str) -> None:
        """Stop an order from waiting, if it still does."""
        if self.open[algo.market.symbol].pop(algo.id, None):
            self._watches[algo.market.symbol].discard(algo)
            self._advance(algo, status)

    def position_closed(self, market: Market, side: str) -> None:
        """A GTE_GTC order lasts only as long as its position."""
        for algo in list(self.open[market.symbol].values()):
            if algo.position_side == side and algo.params.get("timeInForce") == "GTE_GTC":
                self.end(algo, "EXPIRED")

    def _is_full(self, market: Market) -> bool:
        cap = market.listing.filters.get("MAX_NUM_ALGO_ORDERS", {}).get("limit", _MOST_OPEN)
        return (
            len(self.open[market.symbol]) >= cap or sum(map(len, self.open.values())) >= _MOST_OPEN
        )

    def _trigger(self, algo: AlgoOrder) -> None:
        if algo.status != "NEW":  # one that triggered just before may have ended it
            return
        desk = self._desk
        held = desk.funds.holding(algo.market).positions[algo.position_side].closable(algo.is_buy)
        if algo.closes_position and not held:
            self.end(algo, "EXPIRED")
            return
        algo.trigger_time = desk.clock.now()
        self.end(algo, "TRIGGERING")
        try:
            order = self._order_for(algo, held)
            desk.admit(order)
        except Refusal as refusal:
            algo.rejection = str(refusal)
            self._advance(algo, "REJECTED")
            return
        algo.placed, order.on_done = order, lambda: self._advance(algo, "FINISHED")
        self._advance(algo, "TRIGGERED")
        desk.send(order)

    def _order_for(self, algo: AlgoOrder, held: Decimal) -> FuturesTicket:
        names = (
            (*_PASSED_ON, "price", "priceMatch", "timeInForce") if algo.has_limit else _PASSED_ON
        )
        params: Json = {"type": "MARKET", "newClientOrderId": algo.client_id}
        if algo.has_limit:
            params.update(type="LIMIT", timeInForce="GTC")
        params.update((name, algo.params[name]) for name in names if name in algo.params)
        if params.get("timeInForce") == "GTE_GTC":
            params["timeInForce"] = "GTC"
        if algo.closes_position:
            params["quantity"] = held
            if algo.position_side == "BOTH":
                params["reduceOnly"] = True
        order = read_order(algo.market, params, is_hedged=self._desk.is_hedged)
        order.good_till = algo.good_till
        return order

    def _advance(self, algo: AlgoOrder, status: str) -> None:
        algo.status, algo.update_time = status, self._desk.clock.now()
        self._desk.announce(lambda: futures_events.algo_update(algo))


def _nearest_first(algo: AlgoOrder) -> tuple[Decimal, int]:
    return algo.level if algo.awaits_rise else -algo.level, algo.id
