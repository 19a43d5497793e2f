"""Funding rates, computed from the symbol and the time, so that the past never changes."""

import zlib
from decimal import Decimal

from ..clock import HOUR
from .market import Market

PERIOD = 8 * HOUR
INTEREST_RATE = Decimal("0.0001")


def next_funding_time(now: int) -> int:
    return (now // PERIOD + 1) * PERIOD


def funding_rate(market: Market, time: int) -> Decimal:
    """From -0.01% to 0.03%, for the funding that is paid at `time`."""
    roll = zlib.crc32(f"{market.symbol}/{time}".encode()) % 40_001
    return INTEREST_RATE + Decimal(roll - 20_000).scaleb(-8)
