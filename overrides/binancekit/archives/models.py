"""Rows that only the archive has. Their columns are unconfirmed, so they are read by name."""

from decimal import Decimal

from binancekit_api.base import Model, Timestamp


class ArchivedFundingRate(Model, frozen=True, kw_only=True):
    """A funding rate as the archive has it: with its interval, and with no mark price."""

    funding_time: Timestamp
    """It can be some milliseconds past the hour."""
    interval_hours: int | None
    funding_rate: Decimal


class Metrics(Model, frozen=True, kw_only=True):
    """Five minutes of a futures market's open interest and positioning. An empty cell is None."""

    create_time: Timestamp
    """The period's end, or in USD-M files from 2026-06-25 its start."""
    symbol: str
    sum_open_interest: Decimal | None
    sum_open_interest_value: Decimal | None
    count_toptrader_long_short_ratio: Decimal | None
    sum_toptrader_long_short_ratio: Decimal | None
    count_long_short_ratio: Decimal | None
    sum_taker_long_short_vol_ratio: Decimal | None
