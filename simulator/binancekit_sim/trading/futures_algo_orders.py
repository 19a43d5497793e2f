"""From the parameters of a stop, take-profit or trailing stop to an order that can wait."""

from dataclasses import dataclass
from decimal import Decimal

from ..errors import Refusal, bad_order_type, invalid, missing, not_required
from ..market.market import Market
from ..values import Json
from . import futures_filters as filters
from .futures_errors import unsupported_combination
from .futures_orders import FuturesTicket, check_pricing, read_good_till, read_position_side

_TRAILING = "TRAILING_STOP_MARKET"
_LEAST_CALLBACK_RATE = Decimal("0.1")


@dataclass(slots=True, eq=False)
class AlgoOrder:
    """It waits for the price to rise or fall to `level`. A trailing stop then starts to trail."""

    market: Market
    params: Json
    position_side: str
    reduce_only: bool
    good_till: int
    time: int
    update_time: int
    level: Decimal = Decimal(0)
    id: int = 0
    client_id: str = ""
    status: str = "NEW"
    trigger_time: int = 0
    # The best price since a trailing stop began to trail.
    extreme: Decimal | None = None
    placed: FuturesTicket | None = None
    rejection: str = ""

    @property
    def is_buy(self) -> bool:
        return bool(self.params["side"] == "BUY")

    @property
    def trails(self) -> bool:
        return bool(self.params["type"] == _TRAILING)

    @property
    def has_limit(self) -> bool:
        return self.params["type"] in ("STOP", "TAKE_PROFIT")

    @property
    def closes_position(self) -> bool:
        return bool(self.params.get("closePosition"))

    @property
    def working_type(self) -> str:
        return str(self.params.get("workingType", "CONTRACT_PRICE"))

    @property
    def awaits_rise(self) -> bool:
        return self.is_buy == (self.params["type"] in ("STOP", "STOP_MARKET"))

    @property
    def watched_price(self) -> Decimal:
        return watched_price(self.market, self.working_type)

    @property
    def is_held_back(self) -> bool:
        """Price protection stops a trigger while the last price is far from the mark."""
        if not self.params.get("priceProtect"):
            return False
        market = self.market
        allowed = market.fair_price * Decimal(market.listing.info.get("triggerProtect", "0.05"))
        return abs(market.tape.last_price - market.fair_price) > allowed

    def trail(self) -> bool:
        """Follow the price, and say whether it has turned back far enough."""
        price, rate = self.watched_price, self.params["callbackRate"] / 100
        self.extreme = (min if self.is_buy else max)(self.extreme or price, price)
        if self.is_buy:
            return bool(price >= self.extreme * (1 + rate))
        return bool(price <= self.extreme * (1 - rate))


def watched_price(market: Market, working_type: str) -> Decimal:
    return market.fair_price if working_type == "MARK_PRICE" else market.tape.last_price


def read_algo_order(market: Market, params: Json, now: int, *, is_hedged: bool) -> AlgoOrder:
    if params["type"] in ("LIMIT", "MARKET"):
        raise bad_order_type()
    side, reduce_only = read_position_side(params, is_hedged=is_hedged)
    algo = AlgoOrder(market, params, side, reduce_only, read_good_till(params, now), now, now)
    check_pricing(params, has_limit=algo.has_limit)
    _read_level(algo)
    if "price" in params:
        filters.check_price(market, params["price"])
    if algo.closes_position:
        _check_closing(algo)
        algo.reduce_only = True
    elif "quantity" not in params:
        raise missing("quantity")
    else:
        filters.check_quantity(market, params["quantity"], at_market=not algo.has_limit)
        if not reduce_only:
            filters.check_notional(market, params["quantity"], params.get("price", algo.level))
    return algo


def _read_level(algo: AlgoOrder) -> None:
    params, price = algo.params, algo.watched_price
    needed = "callbackRate" if algo.trails else "triggerPrice"
    if needed not in params:
        raise missing(needed)
    for name in ("triggerPrice",) if algo.trails else ("callbackRate", "activatePrice"):
        if name in params:
            raise not_required(name)
    most = 10 if algo.market.listing.is_inverse else 20
    if algo.trails and not _LEAST_CALLBACK_RATE <= params[needed] <= most:
        raise invalid(needed)
    level = params.get("activatePrice" if algo.trails else "triggerPrice")
    if level is None:
        algo.level = algo.extreme = price
        return
    filters.check_price(algo.market, level, is_trigger=True)
    if price >= level if algo.awaits_rise else price <= level:
        raise Refusal(-2021, "Order would immediately trigger.")
    algo.level = level


def _check_closing(algo: AlgoOrder) -> None:
    if algo.has_limit or algo.trails or (algo.position_side != "BOTH" and not algo.reduce_only):
        raise unsupported_combination()
    if algo.params.get("quantity"):
        raise Refusal(-4137, "Quantity must be zero with closePosition equals true.")
    if "reduceOnly" in algo.params:
        raise not_required("reduceOnly")
