"""The typed methods of each product's `history`, generated from `x-binance-paging`."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Generic

from binancekit._context import Context
from binancekit.history.query import Query
from binancekit.history.series import Mode, Series
from binancekit.wire.times import When


class History(Generic[Mode]):
    def __init__(self, context: Context) -> None:
        self._context = context

    def _series(
        self,
        name: str,
        arguments: Mapping[str, object],
        start: When,
        end: When | None,
        options: Mapping[str, object],
    ) -> Series[Any, Mode]:
        return Series(Query(self._context, name, arguments, start, end, options))
