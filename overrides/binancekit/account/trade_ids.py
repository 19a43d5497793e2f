"""Gives a fill one id, where reads give it two and events may use either. No I/O."""

from __future__ import annotations

from msgspec.structs import replace

from binancekit.account.contents import Contents
from binancekit.account.models import Fill, FillKey, OrderKey, fill_key
from binancekit.account.rows import TwiceNamed


class TradeIds:
    """A fill keeps the id under which it was first seen."""

    def __init__(self, contents: Contents) -> None:
        self._contents = contents
        self._by_other_id: dict[FillKey, Fill] = {}

    def of_read(self, found: Fill | TwiceNamed) -> Fill:
        if isinstance(found, Fill):
            return found
        twin = replace(found.fill, trade_id=found.other_id)
        if self._is_known(twin):
            return twin
        self._by_other_id[fill_key(twin)] = found.fill
        return found.fill

    def of_event(self, fill: Fill) -> Fill:
        return self._by_other_id.get(fill_key(fill), fill) if self._by_other_id else fill

    def forget_old(self) -> None:
        pairs = self._by_other_id.items()
        self._by_other_id = {key: fill for key, fill in pairs if self._is_known(fill)}

    def _is_known(self, fill: Fill) -> bool:
        record = self._contents.orders.records.get(
            OrderKey(fill.market, fill.symbol, fill.order_id)
        )
        in_record = record is not None and fill.trade_id in record.fills
        return in_record or self._contents.log.knows(fill)
