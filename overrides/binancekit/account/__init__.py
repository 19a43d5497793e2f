"""An account's orders, fills, balances and positions, kept in step with the exchange."""

from binancekit.account.live import AsyncLiveAccount, LiveAccount
from binancekit.account.models import Balance, Change, Fill, LiveOrder, Position

__all__ = ["AsyncLiveAccount", "Balance", "Change", "Fill", "LiveAccount", "LiveOrder", "Position"]
