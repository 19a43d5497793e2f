"""One symbol's filters, applied exactly."""

from __future__ import annotations

from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Decimal, localcontext
from functools import cached_property
from typing import Any, Literal

from attrs import evolve

from binancekit.errors import DecodeError, InvalidOrder
from binancekit.rules.grid import Grid, violation
from binancekit.support.exact import EXACT
from binancekit.support.registry import traits_of
from binancekit.wire.encoding import in_capitals, to_decimal
from binancekit.wire.tolerant import is_model, promised_fields
from binancekit_api.base import Number

_ZERO = Decimal(0)
_DIRECTIONS = {"down": ROUND_FLOOR, "up": ROUND_CEILING, "nearest": ROUND_HALF_EVEN}
# Futures take these, though exchangeInfo leaves them out of a symbol's list.
_UNLISTED_TIMES_IN_FORCE = ("RPI", "GTE_GTC", "OTC")
_COUNT_FIELDS = {
    "MAX_NUM_ORDERS": "max_num_orders",
    "MAX_NUM_ALGO_ORDERS": "max_num_algo_orders",
    "MAX_NUM_ICEBERG_ORDERS": "max_num_iceberg_orders",
}


class Rules:
    """Rounds and checks for one symbol. `info` is its entry in exchangeInfo.

    An answer that depends on a part of `info` that could not be read is a DecodeError.
    """

    def __init__(self, info: Any) -> None:
        self.info = info
        self.symbol: str = info.symbol
        named = [entry for entry in info.filters or () if isinstance(entry.filter_type, str)]
        self.filters: dict[str, Any] = {str(entry.filter_type): entry for entry in named}
        self._has_every_filter = info.filters is not None and len(named) == len(info.filters)
        self._traits = traits_of(info, *self.filters.values())

    def __repr__(self) -> str:
        try:
            steps = f"tick_size={self.tick_size:f}, step_size={self.step_size:f}"
        except DecodeError:
            steps = "unreadable"
        return f"Rules({self.symbol!r}, {steps})"

    @property
    def tick_size(self) -> Decimal:
        return self._value("PRICE_FILTER", "tick_size")

    @property
    def step_size(self) -> Decimal:
        return self._value("LOT_SIZE", "step_size")

    @property
    def min_quantity(self) -> Decimal:
        return self._lot.minimum

    @property
    def min_notional(self) -> Decimal:
        """The least that an order may be worth, in the quote asset. Zero where there is no rule."""
        older = self._field_name("MIN_NOTIONAL", "notional", "min_notional")
        return max(self._value("MIN_NOTIONAL", older), self._value("NOTIONAL", "min_notional"))

    def round_price(
        self, price: Number, direction: Literal["down", "up", "nearest"] = "nearest"
    ) -> Decimal:
        """Move a price onto the tick. One outside the bounds stays outside; `check` says so."""
        if direction not in _DIRECTIONS:
            raise ValueError(f"direction must be 'down', 'up' or 'nearest', not {direction!r}")
        with localcontext(EXACT):
            return self._price.snap(_amount("price", price), _DIRECTIONS[direction])

    def round_quantity(self, quantity: Number, *, market: bool = False) -> Decimal:
        """Move a quantity down onto the step; never up, so it may end below the minimum."""
        with localcontext(EXACT):
            return self._snap_quantity(_amount("quantity", quantity), market, ROUND_FLOOR)

    def split_quantity(self, quantity: Number, *, market: bool = False) -> list[Decimal]:
        """The fewest order sizes that the lot filters allow. What fits no order is left out."""
        with localcontext(EXACT):
            grids = self._quantity_grids(market)
            left = self.round_quantity(quantity, market=market)
            least = self._snap_quantity(max(grid.minimum for grid in grids), market, ROUND_CEILING)
            most = min((grid.maximum for grid in grids if grid.maximum), default=left)
            most = self._snap_quantity(most, market, ROUND_FLOOR)
            parts = []
            while most and left and left >= least:
                part = min(left, most)
                if 0 < left - part < least <= left - least:  # leave enough for a last order
                    part = left - least
                parts.append(self._snap_quantity(part, market, ROUND_FLOOR))
                left = self._snap_quantity(left - parts[-1], market, ROUND_FLOOR)
            return parts

    def check(
        self,
        *,
        side: str,
        type: str,
        price: Number | None = None,
        quantity: Number | None = None,
        quote_order_qty: Number | None = None,
        stop_price: Number | None = None,
        trigger_price: Number | None = None,
        iceberg_qty: Number | None = None,
        trailing_delta: int | None = None,
        reduce_only: bool = False,
        time_in_force: str | None = None,
        reference_price: Number | None = None,
        position: Number | None = None,
        open_orders: int | None = None,
        open_algo_orders: int | None = None,
        open_iceberg_orders: int | None = None,
    ) -> None:
        """Raise InvalidOrder for the first filter that the order breaks.

        Some filters depend on the market or the account, and are judged only if you say how
        those stand: `reference_price`, `position` (base balance plus open buys) and the counts of
        open orders. On spot, `reference_price` is the symbol's reference price, or its average
        price if it has none. On futures it is the mark price.
        """
        side, type = in_capitals(str(side)), in_capitals(str(type))
        time_in_force = time_in_force and in_capitals(time_in_force)
        if side not in ("BUY", "SELL"):
            raise ValueError(f"side must be BUY or SELL, not {side!r}")
        given = {
            "price": price,
            "stop_price": stop_price,
            "trigger_price": trigger_price,
            "quantity": quantity,
            "iceberg_qty": iceberg_qty,
            "quote_order_qty": quote_order_qty,
        }
        order = {name: _amount(name, value) for name, value in given.items() if value is not None}
        reference = None if reference_price is None else _amount("reference_price", reference_price)
        market = type in self._traits.market_order_types
        self._check_offered(type, time_in_force)
        with localcontext(EXACT):
            self._check_grids(order, side, market)
            if reference and "price" in order:
                self._check_price_band(side, order["price"], reference)
            if not reduce_only:
                self._check_notional(order, market, reference)
            self._check_iceberg(order)
            if position is not None and side == "BUY":
                self._check_position(order, _amount("position", position))
        if trailing_delta is not None:
            self._check_trailing(side, type, Decimal(trailing_delta))
        self._check_count("MAX_NUM_ORDERS", open_orders)
        if type.startswith(("STOP", "TAKE_PROFIT", "TRAILING")):
            self._check_count("MAX_NUM_ALGO_ORDERS", open_algo_orders)
        if iceberg_qty is not None:
            self._check_count("MAX_NUM_ICEBERG_ORDERS", open_iceberg_orders)

    @cached_property
    def _price(self) -> Grid:
        return self._grid("PRICE_FILTER", "min_price", "max_price", "tick_size")

    @cached_property
    def _lot(self) -> Grid:
        return self._grid("LOT_SIZE", "min_qty", "max_qty", "step_size")

    @cached_property
    def _market_lot(self) -> Grid:
        grid = self._grid("MARKET_LOT_SIZE", "min_qty", "max_qty", "step_size")
        # On spot this filter often has no step, and LOT_SIZE's applies all the same.
        return evolve(grid, step=grid.step or self.step_size)

    def _filter(self, name: str) -> object:
        if name not in self.filters and not self._has_every_filter:
            raise self._unreadable("the list of filters")
        return self.filters.get(name)

    def _field(self, filter: str, field: str) -> Any:
        entry = self._filter(filter)
        value = getattr(entry, field, None)
        model = type(entry)
        if value is None and is_model(model) and field in promised_fields(model):
            raise self._unreadable(f"{filter}'s {field}")
        return value

    def _unreadable(self, part: str) -> DecodeError:
        return DecodeError(f"the rules of {self.symbol} need {part}, which cannot be read")

    def _value(self, filter: str, field: str) -> Decimal:
        """Return a filter's field. If the symbol lacks the filter, zero switches the rule off."""
        return Decimal(self._field(filter, field) or 0)

    def _field_name(self, filter: str, name: str, other_name: str) -> str:
        """Return the name that this filter uses, since products name a few bounds differently."""
        return name if hasattr(self.filters.get(filter), name) else other_name

    def _grid(self, filter: str, *fields: str) -> Grid:
        minimum, maximum, step = (self._value(filter, field) for field in fields)
        origin = minimum if self._traits.grids_start_at_minimum else _ZERO
        return Grid(filter, minimum, maximum, step, origin)

    def _price_grid(self, side: str) -> Grid:
        if not self._traits.one_sided_price_limits:
            return self._price
        if side == "BUY":
            return evolve(self._price, minimum=_ZERO)
        return evolve(self._price, maximum=_ZERO)

    def _quantity_grids(self, market: bool) -> tuple[Grid, ...]:
        if not market or self._filter("MARKET_LOT_SIZE") is None:
            return (self._lot,)
        return (
            (self._market_lot,)
            if self._traits.market_lot_stands_alone
            else (self._lot, self._market_lot)
        )

    def _snap_quantity(self, quantity: Decimal, market: bool, rounding: str) -> Decimal:
        for grid in self._quantity_grids(market):
            quantity = grid.snap(quantity, rounding)
        return quantity

    def _check_offered(self, type: str, time_in_force: str | None) -> None:
        if time_in_force in _UNLISTED_TIMES_IN_FORCE:
            time_in_force = None
        offers = {"type": (type, "order_types"), "time_in_force": (time_in_force, "time_in_force")}
        for name, (value, field) in offers.items():
            offered = getattr(self.info, field, None)
            if value is not None and offered and value not in offered:
                raise InvalidOrder(
                    f"{self.symbol} takes no {name} {value}; it takes {', '.join(offered)}",
                    parameter=name,
                )

    def _check_grids(self, order: dict[str, Decimal], side: str, market: bool) -> None:
        for name, value in order.items():
            if name.endswith("price"):
                self._price_grid(side).check(name, value, ROUND_HALF_EVEN)
            elif name != "quote_order_qty":
                for grid in self._quantity_grids(market and name == "quantity"):
                    grid.check(name, value, ROUND_FLOOR)
            if not value:
                raise InvalidOrder(f"{name} must be above zero", parameter=name)

    def _check_price_band(self, side: str, price: Decimal, reference: Decimal) -> None:
        one_sided = self._traits.one_sided_price_band
        by_side = "bid_" if side == "BUY" else "ask_"
        for filter, prefix in (("PERCENT_PRICE", ""), ("PERCENT_PRICE_BY_SIDE", by_side)):
            low = reference * self._value(filter, f"{prefix}multiplier_down")
            high = reference * self._value(filter, f"{prefix}multiplier_up")
            if price < low and not (one_sided and side == "BUY"):
                nearest = self._price.snap(low, ROUND_CEILING)
                raise violation(filter, "price", price, "is below", low, nearest)
            if high and price > high and not (one_sided and side == "SELL"):
                nearest = self._price.snap(high, ROUND_FLOOR)
                raise violation(filter, "price", price, "is above", high, nearest)

    def _check_notional(
        self, order: dict[str, Decimal], market: bool, reference: Decimal | None
    ) -> None:
        price = reference if market else order.get("price")
        if "quote_order_qty" in order:
            name, unit = "quote_order_qty", Decimal(1)
        elif "quantity" in order and price:
            name, unit = "quantity", price
        else:
            return
        value = order[name]
        least = self._field_name("MIN_NOTIONAL", "notional", "min_notional")
        for filter, field, flag in (
            ("MIN_NOTIONAL", least, "apply_to_market"),
            ("NOTIONAL", "min_notional", "apply_min_to_market"),
            ("NOTIONAL", "max_notional", "apply_max_to_market"),
        ):
            bound = self._value(filter, field)
            if not bound or (market and self._field(filter, flag) is False):
                continue
            ceiling = field == "max_notional"
            if value * unit > bound if ceiling else value * unit < bound:
                rounding = ROUND_FLOOR if ceiling else ROUND_CEILING
                nearest = bound
                if name == "quantity":
                    nearest = self._snap_quantity(bound / unit, market, rounding)
                problem = "is worth more than" if ceiling else "is worth less than"
                raise violation(filter, name, value, problem, bound, nearest)

    def _check_iceberg(self, order: dict[str, Decimal]) -> None:
        part, quantity = order.get("iceberg_qty"), order.get("quantity")
        parts = part and self._value("ICEBERG_PARTS", "limit")
        if parts and part and quantity and quantity > part * parts:
            nearest = self._lot.snap(quantity / parts, ROUND_CEILING)
            problem = "makes more parts than"
            raise violation("ICEBERG_PARTS", "iceberg_qty", part, problem, parts, nearest)

    def _check_position(self, order: dict[str, Decimal], position: Decimal) -> None:
        most, quantity = self._value("MAX_POSITION", "max_position"), order.get("quantity", _ZERO)
        if most and position + quantity > most:
            nearest = self._lot.snap(most - position, ROUND_FLOOR) or None
            problem = "takes the position above"
            raise violation("MAX_POSITION", "quantity", quantity, problem, most, nearest)

    def _check_trailing(self, side: str, type: str, delta: Decimal) -> None:
        where = "above" if (side == "BUY") == type.startswith("STOP") else "below"
        low = self._value("TRAILING_DELTA", f"min_trailing_{where}_delta")
        high = self._value("TRAILING_DELTA", f"max_trailing_{where}_delta")
        Grid("TRAILING_DELTA", low, high, _ZERO, _ZERO).check("trailing_delta", delta, ROUND_FLOOR)

    def _check_count(self, filter: str, already_open: int | None) -> None:
        if already_open is None:
            return
        most = self._value(filter, self._field_name(filter, "limit", _COUNT_FIELDS[filter]))
        if most and already_open >= most:
            raise InvalidOrder(
                f"{filter}: {already_open} are open, and {most} is the most",
                filter=filter,
                bound=most,
            )


def _amount(name: str, value: Number) -> Decimal:
    number = to_decimal(name, value)
    if number < 0:
        raise InvalidOrder(f"{name} must not be negative", parameter=name)
    return number
