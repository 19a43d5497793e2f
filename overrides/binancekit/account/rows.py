"""Turns a reply or an event into the account's own models, as a feed of the spec describes."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Mapping
from decimal import Decimal
from operator import attrgetter
from typing import Any, NamedTuple

from binancekit.account.models import ZERO, Balance, Fill, LiveOrder, Position
from binancekit.account.risk import MarginCall, PositionRisk, Totals
from binancekit.errors import DecodeError
from binancekit.support.exact import EXACT
from binancekit_api.feeds import Feed

Row = dict[str, Any]

# Without these a row cannot be placed or trusted. The others become None.
_ESSENTIAL = {
    "orders": ("symbol", "order_id", "status", "update_time", "executed_quantity"),
    "fills": ("symbol", "trade_id", "order_id", "side", "is_buyer", "price", "quantity", "time"),
    "balances": ("asset", "total", "free", "locked"),
    "positions": ("symbol", "side", "quantity"),
    "activity": ("time",),
    "transfers": ("asset", "change"),
    "hints": (),
    "totals": (),
    "assetTotals": ("asset",),
    "positionRisks": ("symbol",),
    "marginCalls": ("time",),
}
_NOTES = ("allocation_id", "client_order_id")  # a fill is whole without these


class Stamped(NamedTuple):
    """A balance or a position, with the exchange's time of its last change, if it gave one."""

    value: Balance | Position
    time: int | None


class TwiceNamed(NamedTuple):
    """A fill, and a second id by which an event may name it."""

    fill: Fill
    other_id: int


class Listed(NamedTuple):
    """An order as a read showed it, and when it was created, if the read said."""

    order: LiveOrder
    created: int | None


class Activity(NamedTuple):
    symbol: str | None
    time: int


class Transfer(NamedTuple):
    asset: str
    change: Decimal
    time: int | None


class RowReader:
    def __init__(self, feed: Feed, pair: str | None, lists: Container[str] = ()) -> None:
        """`lists` names the operation's parameters that take a list."""
        self.feed = feed
        self._pair = pair
        self._lists = lists
        self._paths = [path.split(".") for path in feed.rows] or [[]]
        inner = {name: path for name, path in feed.fields.items() if not path.startswith("/")}
        self._names = tuple(inner)
        # With fewer than two paths, attrgetter would not give a tuple.
        self._values = attrgetter(*inner.values(), "__class__", "__class__")
        self._outer = [
            (name, attrgetter(path[1:])) for name, path in feed.fields.items() if name not in inner
        ]
        self._essential = [name for name in _ESSENTIAL[feed.gives] if name in feed.fields]
        self._tests = [(attrgetter(path), value) for path, value in self._fill(feed.when).items()]
        self.build: Callable[[Row], Any] = getattr(self, f"_build_{feed.gives.lower()}")

    def arguments(self, symbol: str | None, order_id: int | None) -> dict[str, object]:
        filled = self._fill(self.feed.arguments, symbol, order_id)
        return {name: [value] if name in self._lists else value for name, value in filled.items()}

    def takes(self, placeholder: str) -> bool:
        return placeholder in self.feed.arguments.values()

    def owns(self, event: object) -> bool | None:
        """Whether an event is this account's, or None if it does not say."""
        answer: bool | None = True
        for read, wanted in self._tests:
            value = read(event)
            if value is None:
                answer = None
            elif value != wanted:
                return False
        return answer

    def is_for(self, params: Mapping[str, object]) -> bool:
        """Whether a call with these parameters was made in this account."""
        if self._pair is not None and params.get("symbol") != self._pair:
            return False
        flags = [name for name, value in self.feed.arguments.items() if value == "$isolated"]
        return all((str(params.get(name)).upper() == "TRUE") == bool(self._pair) for name in flags)

    def is_whole(self, row: Row) -> bool:
        """The exchange writes "no trade" as the id -1 or 0, so only a read can vouch for those."""
        has_id = (row["trade_id"] or 0) > 0 or row.get("allocation_id") is not None
        return has_id and all(value is not None or name in _NOTES for name, value in row.items())

    def listed(self, row: Row) -> Listed:
        return Listed(self.build(row), row.get("created"))

    def rows(self, message: object) -> list[Row]:
        found = []
        for path in self._paths:
            for item in self._items(message, path):
                row = dict(zip(self._names, self._values(item), strict=False))
                for name, read in self._outer:
                    row[name] = read(message)
                found.append(row)
        return found

    def check(self, row: Row) -> Row:
        for name in self._essential:
            if row[name] is None:
                raise self._lacks(self.feed.fields[name])
        return row

    def _items(self, message: object, path: list[str]) -> Iterable[object]:
        items = message if isinstance(message, list) else [message]
        for step in path:
            inner: list[object] = []
            for item in items:
                value = getattr(item, step)
                if isinstance(value, list):
                    inner += value
                elif value is not None:
                    inner.append(value)
                elif self.feed.event is None:  # a missing list must not pass for an empty one
                    raise self._lacks(step)
            items = inner
        return items

    def _lacks(self, path: str) -> DecodeError:
        origin = self.feed.operation or "an event"
        return DecodeError(f"{origin} gave {self.feed.gives} without {path.lstrip('/')}")

    def _fill(
        self, template: Mapping[str, object], symbol: str | None = None, order_id: int | None = None
    ) -> dict[str, object]:
        known: dict[object, object] = {
            "$symbol": symbol,
            "$orderId": order_id,
            "$pair": self._pair,
            "$isolated": self._pair is not None,
        }
        filled = {name: known.get(value, value) for name, value in template.items()}
        return {name: value for name, value in filled.items() if value is not None}

    def _build_orders(self, row: Row) -> LiveOrder:
        get = row.get
        list_id, placed = get("order_list_id"), str(get("placed_order_id") or "")
        quantity = get("quantity")
        return LiveOrder(
            row["symbol"],
            row["order_id"],
            row["status"],
            row["update_time"],
            get("client_order_id"),
            get("side"),
            get("type"),
            get("price") or None,
            get("stop_price") or None,
            quantity and quantity.copy_abs(),  # some replies give a sale's as negative
            get("executed_quantity", ZERO).copy_abs(),
            get("position_side") or "BOTH",
            bool(get("reduce_only")),
            None if list_id == -1 else list_id,
            self.feed.algo,
            (int(placed) or None) if placed.isdecimal() else None,
            self.feed.market,
        )

    def _build_fills(self, row: Row) -> Fill | TwiceNamed:
        get = row.get
        credit, liquidity = get("commission_credit"), get("liquidity")
        allocation_id = get("allocation_id") if row["trade_id"] <= 0 else None
        fill = Fill(
            row["symbol"],
            row["trade_id"] if allocation_id is None else allocation_id,
            row["order_id"],
            get("side") or ("BUY" if row["is_buyer"] else "SELL"),
            row["price"],
            row["quantity"].copy_abs(),
            get("commission") if credit is None else EXACT.subtract(ZERO, credit),
            get("commission_asset"),
            get("realized_pnl"),
            row["time"],
            get("position_side") or "BOTH",
            get("is_maker") if liquidity is None else liquidity == "MAKER",
            self.feed.market,
            self.feed.is_allocation or allocation_id is not None,
            get("client_order_id"),
        )
        other_id = get("other_trade_id")
        return fill if other_id is None else TwiceNamed(fill, other_id)

    def _build_balances(self, row: Row) -> Stamped:
        free, locked = row.get("free"), row.get("locked")
        total = row["total"] if "total" in row else EXACT.add(row["free"], locked or ZERO)
        debt, market = row.get("borrowed"), self.feed.market
        balance = Balance(row["asset"], total, free, locked, debt, market, row.get("reason"))
        return Stamped(balance, row.get("time") or None)

    def _build_positions(self, row: Row) -> Stamped:
        quantity, side = row["quantity"], row.get("side", "BOTH")
        entry_price = row.get("entry_price") if quantity else None
        position = Position(row["symbol"], side, quantity, entry_price, self.feed.market)
        return Stamped(position, row.get("time") or None)

    def _build_activity(self, row: Row) -> Activity:
        return Activity(row.get("symbol") or None, row["time"])

    def _build_hints(self, row: Row) -> None:
        return None

    _build_margincalls = _build_hints

    def _build_totals(self, row: Row) -> Totals:
        row.setdefault("asset", self.feed.unit)
        return Totals(**row)

    _build_assettotals = _build_totals

    def _build_positionrisks(self, row: Row) -> PositionRisk:
        # The exchange writes "none" as zero.
        row["liquidation_price"] = row.get("liquidation_price") or None
        return PositionRisk(**row, market=self.feed.market)

    def margin_call(self, event: object) -> MarginCall | None:
        """An event warns of some positions, in a row each, or of the whole account."""
        rows = self.rows(event)
        if not rows or rows[0].get("status") in self.feed.calm:
            return None
        if "symbol" not in self.feed.fields:
            return MarginCall(**rows[0])
        time = [row.pop("time") for row in rows][-1]
        return MarginCall(time=time, positions=tuple(map(self._build_positionrisks, rows)))

    def _build_transfers(self, row: Row) -> Transfer:
        return Transfer(row["asset"], row["change"], row.get("time"))
