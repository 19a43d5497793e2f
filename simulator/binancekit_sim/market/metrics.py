"""The archive's statistics, computed from the symbol and the time. No trade moves them."""

import zlib
from collections.abc import Iterator
from datetime import UTC, datetime
from decimal import Decimal

from ..clock import MINUTE, SECOND
from ..values import fixed
from .market import Market

HEADER = (
    "create_time,symbol,sum_open_interest,sum_open_interest_value,"
    "count_toptrader_long_short_ratio,sum_toptrader_long_short_ratio,"
    "count_long_short_ratio,sum_taker_long_short_vol_ratio"
)
_PERIOD = 5 * MINUTE
_USDM_LABELS_STARTS_FROM = 1_782_345_600_000  # 2026-06-25


def metrics(market: Market, start: int, end: int) -> Iterator[list[int | str]]:
    """A row is labelled with its period's end; in newer USD-M files, with its start."""
    shift = _PERIOD if market.listing.is_inverse or start < _USDM_LABELS_STARTS_FROM else 0
    for opens in range(start, end, _PERIOD):
        rolls = [zlib.crc32(f"{market.symbol}/{opens}/{n}".encode()) % 10_000 for n in range(5)]
        interest = Decimal(50_000 + rolls[0])
        yield [
            f"{datetime.fromtimestamp((opens + shift) // SECOND, UTC):%Y-%m-%d %H:%M:%S}",
            market.symbol,
            fixed(interest),
            fixed(market.listing.value(interest, market.tape.price_before(opens + _PERIOD))),
            *(fixed(Decimal(5_000 + roll).scaleb(-4)) for roll in rolls[1:]),
        ]
