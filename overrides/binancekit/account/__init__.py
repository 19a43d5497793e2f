"""An account's orders, fills, balances and positions, kept in step with the exchange."""

from binancekit.account.live import AsyncLiveAccount, LiveAccount
from binancekit.account.models import Balance, Change, Fill, LiveOrder, Position
from binancekit.account.risk import MarginCall, PositionRisk, Risk, Totals

# Each product has a Fill, a Balance or a Position of its own too, which these names keep apart.
LiveFill = Fill
LiveBalance = Balance
LivePosition = Position

__all__ = [
    "AsyncLiveAccount",
    "Balance",
    "Change",
    "Fill",
    "LiveAccount",
    "LiveBalance",
    "LiveFill",
    "LiveOrder",
    "LivePosition",
    "MarginCall",
    "Position",
    "PositionRisk",
    "Risk",
    "Totals",
]
