"""The typed methods of each product's `history`, generated from `x-binance-paging`."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import timedelta
from typing import Any, Generic

from binancekit._context import Context
from binancekit.history.recent import RecentSeries, Request
from binancekit.history.series import Mode, Series
from binancekit.wire.times import When


class History(Generic[Mode]):
    def __init__(self, context: Context) -> None:
        self._context = context

    def _series(
        self,
        name: str,
        arguments: Mapping[str, object],
        start: When | timedelta | None,
        end: When | None,
        options: Mapping[str, object],
        last: int | None = None,
    ) -> Series[Any, Mode]:
        if isinstance(arguments.get("symbol"), list | tuple | set | frozenset):
            raise TypeError("symbol must be one name; only follow=True takes a list")
        request = Request(self._context, name, arguments, start, end, last, options)
        return RecentSeries(request) if request.is_relative else Series(request.checked())

    def _followed(
        self,
        named_row: type,
        name: str,
        arguments: Mapping[str, object],
        start: When | timedelta | None,
        end: When | None,
        options: Mapping[str, object],
        last: int | None,
    ) -> object:
        from binancekit.history.follow.series import follow  # it loads asyncio and the sockets

        return follow(Request(self._context, name, arguments, start, end, last, options), named_row)
