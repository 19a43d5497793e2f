"""Draws a live account so that it fits a terminal."""

from __future__ import annotations

from collections import deque
from contextlib import suppress

from rich.text import Text

from binancekit.account import (
    Balance,
    Change,
    Fill,
    LiveAccount,
    LiveOrder,
    MarginCall,
    Position,
    PositionRisk,
    Risk,
)
from binancekit.cli.tables import Record, show_time, table_lines
from binancekit.cli.text import printable
from binancekit.errors import OutOfSync
from binancekit.streams.events import Gap

_MOST_FILLS = 10
_ROOM_FOR_IDS = 110  # columns
_LINES_BESIDE_ROWS = 3  # a blank line, the title and the columns' names


class AccountScreen:
    def __init__(self, product: str, account: LiveAccount, has_risk: bool = False) -> None:
        self._has_risk = has_risk
        self._margin_call: MarginCall | None = None
        self._product = product
        self._account = account
        self._fills: deque[Fill] = deque(maxlen=_MOST_FILLS)
        self._warning: Gap | None = None

    def note(self, change: Change | None) -> None:
        if isinstance(change, Fill):
            self._fills.appendleft(change)
        elif isinstance(change, MarginCall):
            self._margin_call = change
        elif isinstance(change, Gap) and change.reason == "unexplained":
            self._warning = change

    def draw(self, width: int, height: int) -> Text:
        text, account = Text(f"{self._product} account  "), self._account
        try:
            risk = self._risk()
            legs = (
                {(leg.market, leg.symbol, leg.side): leg for leg in risk.positions} if risk else {}
            )
            sections = {
                **({f"Risk at {_clock(risk.as_of)} UTC": _totals(risk)} if risk else {}),
                "Positions": [
                    _position(each, legs.get((each.market, each.symbol, each.side)))
                    for each in account.positions()
                ],
                "Open orders": list(map(_order, account.open_orders())),
                "Balances": list(map(_balance, account.balances())),
            }
            text.append("in sync", "green")
            if not sections["Open orders"]:
                text.append("  no open orders", "dim")
        except OutOfSync as error:  # old holdings would mislead, so show none
            sections = {}
            cause = str(error).partition(": ")[2]
            text.append("OUT OF SYNC", "bold reverse red").append(f" {printable(cause)}")
        if call := self._margin_call:
            symbols = " ".join(leg.symbol for leg in call.positions) or call.status or ""
            text.append(f"\n{_clock(call.time)} UTC: MARGIN CALL {printable(symbols)}", "bold red")
        if gap := self._warning:
            text.append(f"\n{_clock(gap.end)} UTC: {printable(gap.detail)}", "yellow")
        sections["Latest fills"] = [_fill(each, width >= _ROOM_FOR_IDS) for each in self._fills]
        sections = {title: rows for title, rows in sections.items() if rows}
        used = sum(len(line) // width + 1 for line in text.plain.splitlines())
        room = height - 1 - used - _LINES_BESIDE_ROWS * len(sections)
        most = _most_rows([len(rows) for rows in sections.values()], room)
        for title, rows in sections.items():
            text.append(f"\n\n{title}", "bold")
            if len(rows) > most:
                text.append(f"  {most} of {len(rows)}", "dim")
            for line in table_lines(_without_empty_columns(rows[:most]), width):
                text.append("\n").append(Text.from_ansi(line))
        return text

    def _risk(self) -> Risk | None:
        with suppress(OutOfSync):  # the holdings are still worth showing
            return self._account.risk() if self._has_risk else None
        return None


def _most_rows(lengths: list[int], room: int) -> int:
    """The longest that a table may be, for all of them to fit."""
    fitting = (n for n in range(room, 1, -1) if sum(min(n, each) for each in lengths) <= room)
    return next(fitting, 1)


def _without_empty_columns(rows: list[Record]) -> list[Record]:
    names = [name for name in rows[0] if any(row[name] not in (None, "") for row in rows)]
    return [{name: row[name] for name in names} for row in rows]


def _clock(millis: int) -> str:
    return show_time(millis)[11:19]


def _leg(side: str) -> str | None:
    return None if side == "BOTH" else side


def _totals(risk: Risk) -> list[Record]:
    is_whole = risk.equity is not None or risk.margin_level is not None
    isolated = next((leg for leg in risk.positions if leg.quantity is None), None)
    return [
        {
            "in": totals.asset,
            "equity": totals.equity,
            "available": totals.available,
            "margin": totals.initial_margin,
            "maintenance": totals.maintenance_margin,
            "pnl": totals.unrealized_pnl,
            "level": totals.margin_level,
            "liquidation": isolated and isolated.liquidation_price,
        }
        for totals in ([risk] if is_whole else risk.assets)
    ]


def _position(position: Position, risk: PositionRisk | None) -> Record:
    return {
        "market": position.market,
        "symbol": position.symbol,
        "leg": _leg(position.side),
        "quantity": position.quantity,
        "entry": position.entry_price,
        "mark": risk and risk.mark_price,
        "pnl": risk and risk.unrealized_pnl,
        "liquidation": risk and risk.liquidation_price,
    }


def _order(order: LiveOrder) -> Record:
    return {
        "market": order.market,
        "symbol": order.symbol,
        "id": order.order_id,
        "side": order.side,
        "leg": _leg(order.position_side),
        "type": order.type,
        "price": order.price,
        "stop": order.stop_price,
        "quantity": "all" if order.is_algo and order.quantity == 0 else order.quantity,
        "filled": order.executed_quantity,
    }


def _balance(balance: Balance) -> Record:
    return {
        "market": balance.market,
        "asset": balance.asset,
        "total": balance.total,
        "free": balance.free,
        "locked": balance.locked,
        "borrowed": balance.borrowed,
        "last change": balance.reason,
    }


def _fill(fill: Fill, with_id: bool) -> Record:
    return {
        "UTC": _clock(fill.time),
        "symbol": fill.symbol,
        "side": fill.side,
        "quantity": fill.quantity,
        "price": fill.price,
        "fee": fill.commission,
        "in": fill.commission_asset,
        "pnl": fill.realized_pnl,
        "client id": fill.client_order_id if with_id else None,
    }
