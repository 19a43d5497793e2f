"""What is public beside `__all__`. The reference describes it, and releases are held to it."""

from binancekit import types

# Classes that calls return, and modules that the manual names.
DOCUMENTED = {
    # The reference shows the first path that has a name, so the short one leads.
    "binancekit.types": " ".join(types.__all__),
    "binancekit.account": "AsyncLiveAccount Balance Fill LiveAccount LiveBalance LiveFill "
    "LiveOrder LivePosition Position",
    "binancekit.archives.models": "ArchivedFundingRate Metrics",
    "binancekit.book": "BookView InsufficientDepth Level OrderBook",
    "binancekit.book.live": "AsyncLiveBook AsyncLiveBooks LiveBook LiveBooks",
    "binancekit.chain": "Chain ChainRow",
    "binancekit.errors": "ApiError OutcomeUnknown RateLimited ReplaceRateLimited",
    "binancekit.history.follow.series": "AsyncFollowedSeries FollowedSeries",
    "binancekit.history.report": "Hole Report",
    "binancekit.history.series": "Series",
    "binancekit.hooks": "OrderRecord ReconcileRecord RequestRecord RetryRecord SchemaRecord "
    "StreamRecord WaitRecord",
    "binancekit.limits.limiter": "Usage",
    "binancekit.middleware": "AsyncTransport Transport",
    "binancekit.panic": "OpenItem PanicIncomplete PanicReport",
    "binancekit.panic.switch": "AsyncDeadMansSwitch DeadMansSwitch",
    "binancekit.streams": "Gap StreamClosed decode_event unchecked",
    "binancekit.streams.readers": "AsyncEventStream EventStream",
    "binancekit.streams.subscription": "AsyncSubscription Subscription",
}
