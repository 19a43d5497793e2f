"""A cancel-all whose fate is in doubt. It is finished one order at a time.

Sending it again could cancel orders that were placed since, so only older ones are cancelled.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, get_origin

from binancekit.core.departure import Departure
from binancekit.core.inquiry import READ_LAG_MS, JsonObject, integer, recv_window_of
from binancekit.core.listing import market_of
from binancekit.wire.drift import Tolerance
from binancekit.wire.encoding import Params
from binancekit_api.descriptors import Operation

_DONE = {"code": 200, "msg": "Every order from before the call has ended."}


class Unreported(Tolerance):
    """One order's cancel may lack a field that a cancel-all has, which is no drift."""

    def report(self, drifts: object, body: bytes) -> None:
        pass


class SweepInquiry:
    def __init__(
        self,
        operation: Operation,
        operations: Mapping[str, Operation],
        params: Params,
        departure: Departure,
    ) -> None:
        assert operation.sweep is not None
        self.departure = departure
        self.list, self.cancel = (
            operations[operation.sweep.list],
            operations[operation.sweep.cancel],
        )
        assert self.cancel.reconcile is not None
        self._finds = self.cancel.reconcile.finds
        self._params = params
        self._underlying = params.get(operation.sweep.underlying or "")
        self._cancelled: dict[tuple[object, object], object] = {}
        self.query = market_of(params, self.list)
        self.lookups = 0
        self.is_clear = False  # the last list showed no order that the call was meant for
        # Until then a list may lack a new order, and the first request may yet arrive.
        self.certain_at = departure.sent_at + max(recv_window_of(params), READ_LAG_MS)

    def cancels_for(self, rows: object) -> list[Params]:
        """Take the list of open orders, and give the parameters of each cancel that is due."""
        if not isinstance(rows, list) or not all(isinstance(row, dict) for row in rows):
            self.is_clear = False
            return []
        name = self._finds.id
        left = [row for row in rows if self._is_meant(row)]
        self.is_clear = not left
        return [
            market_of(self._params | {"symbol": row.get("symbol")}, self.cancel) | {name: row[name]}
            for row in left
            if name in row and self._created(row) is not None
        ]

    def note_cancelled(self, params: Params, reply: object) -> None:
        self._cancelled[params.get("symbol"), params[self._finds.id]] = reply

    def as_reply(self, model: Any) -> object:
        """Where the reply lists orders, it has those that were cancelled by id."""
        return list(self._cancelled.values()) if get_origin(model) is list else _DONE

    def _created(self, row: JsonObject) -> int | None:
        return integer(row.get(self._finds.created))

    def _is_meant(self, row: JsonObject) -> bool:
        order_id, symbol = row.get(self._finds.id), row.get("symbol")
        if {(symbol, order_id), (None, order_id)} & self._cancelled.keys():
            return False  # the list lags
        if self._underlying:
            underlying = f"{str(symbol).partition('-')[0]}{row.get('quoteAsset')}"
            if underlying != str(self._underlying).upper():
                return False
        elif symbol not in (None, self._params.get("symbol", symbol)):
            return False
        created = self._created(row)
        return created is None or self.departure.existed(created)
