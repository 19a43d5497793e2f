"""The types that calls return, for annotations and `isinstance`.

The exchange's own models are in each product's module, such as `binancekit.spot`.
"""

from binancekit.account import (
    AsyncLiveAccount,
    Change,
    LiveAccount,
    LiveBalance,
    LiveFill,
    LiveOrder,
    LivePosition,
    MarginCall,
    PositionRisk,
    Risk,
    Totals,
)
from binancekit.archives.models import ArchivedFundingRate, Metrics
from binancekit.book import BookView, Level, OrderBook
from binancekit.book.live import AsyncLiveBook, AsyncLiveBooks, LiveBook, LiveBooks
from binancekit.book.replay import RecordedBook
from binancekit.chain import Chain, ChainRow
from binancekit.history.follow.series import AsyncFollowedSeries, FollowedSeries
from binancekit.history.report import Hole, Report
from binancekit.history.series import Series
from binancekit.limits.limiter import Usage
from binancekit.panic import OpenItem, PanicReport
from binancekit.panic.switch import AsyncDeadMansSwitch, DeadMansSwitch
from binancekit.rules import Rules
from binancekit.streams.events import Gap
from binancekit.streams.readers import AsyncEventStream, EventStream
from binancekit.streams.snapshots import BookSnapshot
from binancekit.streams.subscription import AsyncSubscription, Subscription
from binancekit_api.base import RawReply, Unknown

__all__ = [
    "ArchivedFundingRate",
    "AsyncDeadMansSwitch",
    "AsyncEventStream",
    "AsyncFollowedSeries",
    "AsyncLiveAccount",
    "AsyncLiveBook",
    "AsyncLiveBooks",
    "AsyncSubscription",
    "BookSnapshot",
    "BookView",
    "Chain",
    "ChainRow",
    "Change",
    "DeadMansSwitch",
    "EventStream",
    "FollowedSeries",
    "Gap",
    "Hole",
    "Level",
    "LiveAccount",
    "LiveBalance",
    "LiveBook",
    "LiveBooks",
    "LiveFill",
    "LiveOrder",
    "LivePosition",
    "MarginCall",
    "Metrics",
    "OpenItem",
    "OrderBook",
    "PanicReport",
    "PositionRisk",
    "RawReply",
    "RecordedBook",
    "Report",
    "Risk",
    "Rules",
    "Series",
    "Subscription",
    "Totals",
    "Unknown",
    "Usage",
]
