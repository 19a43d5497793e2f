"""The history method of products whose archive has metrics. No REST operation stands behind it."""

from __future__ import annotations

from datetime import timedelta
from typing import Unpack

from binancekit.archives.models import Metrics
from binancekit.history.methods import History
from binancekit.history.query import ArchiveOptions
from binancekit.history.series import Mode, Series
from binancekit.wire.times import When


class HistoryWithMetrics(History[Mode]):
    def metrics(
        self,
        symbol: str,
        start: When | timedelta,
        end: When | None = None,
        **options: Unpack[ArchiveOptions],
    ) -> Series[Metrics, Mode]:
        """Open interest and long/short ratios, every five minutes, oldest first.

        The rows come from the public archive alone, so the time since its newest file is a hole.
        """
        return self._series("metrics", {"symbol": symbol}, start, end, options)
