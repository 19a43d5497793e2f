"""What a handler is given, and how one is registered."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from ..accounts import Account
from ..errors import Refusal, bad_combination, invalid, missing
from ..exchange import Exchange
from ..market.intervals import zone_offset
from ..market.market import Market
from ..market.venue import Venue
from ..trading.desk import Desk
from ..values import Json

D = TypeVar("D", bound=Desk)
_MOST_ROWS = 7500


@dataclass(slots=True)
class Call:
    """A request that passed every generic check. `params` holds only what was sent."""

    exchange: Exchange
    product: str
    params: Json
    account: Account | None
    operation_id: str = ""
    # Set when a call that asked to cancel regardless has run out of orders.
    over_order_limit: Refusal | None = None
    # Set when portfolio margin has another product answer for it.
    on_behalf: bool = False

    @property
    def now(self) -> int:
        return self.exchange.clock.now()

    @property
    def venue(self) -> Venue:
        return self.exchange.venue(self.product)

    @property
    def market(self) -> Market:
        if "symbol" not in self.params:
            raise missing("symbol")
        return self.venue.market(self.params["symbol"])

    @property
    def markets(self) -> list[Market]:
        """The markets that `symbol`, `symbols` or `pair` names, or else all."""
        if "symbol" in self.params:
            if "symbols" in self.params or "pair" in self.params:
                raise bad_combination()
            return [self.market]
        if "pair" in self.params:
            return self.venue.contracts(self.params["pair"])
        if "symbols" in self.params:
            return [self.venue.market(symbol) for symbol in self.params["symbols"]]
        return list(self.venue.markets.values())

    @property
    def zone_offset(self) -> int:
        """How many milliseconds `timeZone` is ahead of UTC."""
        offset = zone_offset(self.params.get("timeZone", "0"))
        if offset is None:
            raise invalid("timeZone")
        return offset

    def limit(self, default: int) -> int:
        limit: int = self.params.get("limit", default)
        if limit < 1:
            raise invalid("limit")
        return min(limit, _MOST_ROWS)

    def per_market(self, render: Callable[[Market], Json]) -> Json | list[Json]:
        """One object when `symbol` was sent, or else a list. COIN-M always lists."""
        rows = [render(market) for market in self.markets]
        return rows[0] if "symbol" in self.params and self.product != "coinm" else rows

    @property
    def desk(self) -> Desk:
        assert self.account, "the spec gives this operation no API key"
        desk = self.account.desks[self.product]
        past = desk.replica.view(self.operation_id) if desk.replica else None
        return (past or desk).addressed(self.params)

    def desk_as(self, kind: type[D]) -> D:
        desk = self.desk
        assert isinstance(desk, kind)
        return desk


Handler = Callable[[Call], Any]
HANDLERS: dict[tuple[str, str], Handler] = {}


def handles(products: str, *operation_ids: str) -> Callable[[Handler], Handler]:
    """Register a handler for operations of some products, such as "usdm coinm"."""

    def register(handler: Handler) -> Handler:
        for product in products.split():
            for operation_id in operation_ids:
                if HANDLERS.setdefault((product, operation_id), handler) is not handler:
                    raise RuntimeError(f"{product} {operation_id} has two handlers")
        return handler

    return register
