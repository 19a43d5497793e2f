"""Rate limits, on fixed windows of the exchange's clock."""

from dataclasses import dataclass, replace

from .clock import MINUTE, SECOND, Clock
from .contract.costs import Bucket
from .errors import Refusal
from .values import Json

# The exchange does not publish how many 429s it takes to be banned.
REFUSALS_BEFORE_BAN = 20
BAN = 2 * MINUTE


@dataclass(slots=True)
class Window:
    """One caller's use of one bucket."""

    bucket: Bucket
    header: str | None
    end: int = 0
    used: int = 0
    refused: int = 0
    banned_until: int = 0
    forgiven: int = 0


Charge = tuple[Window, int]


class Limiter:
    def __init__(self, clock: Clock, buckets: dict[str, list[Bucket]], *, enforce: bool) -> None:
        self._clock = clock
        self._enforce = enforce
        self._names = {product: [b.name for b in listed] for product, listed in buckets.items()}
        self.buckets = {b.name: b for listed in buckets.values() for b in listed}
        self._windows: dict[tuple[str, object, str], Window] = {}

    def set_limit(self, name: str, limit: int, seconds: int | None) -> None:
        if name not in self.buckets:
            raise ValueError(f"Unknown bucket {name!r}; choose from {', '.join(self.buckets)}")
        if seconds is None:
            seconds = self.buckets[name].seconds
        if limit < 0 or seconds < 1 or seconds != int(seconds):
            raise ValueError("limit must be 0 or more, and seconds a whole number from 1")
        bucket = self.buckets[name] = replace(self.buckets[name], limit=limit, seconds=int(seconds))
        for window in self._windows.values():
            if window.bucket.name == name:
                window.bucket, window.header = bucket, _header(bucket)

    def describe(self, product: str) -> list[Json]:
        """The rateLimits of exchangeInfo. COIN-M's omits the 10 s limit, which still binds it."""
        buckets = [self.buckets[name] for name in self._names[product]]
        if product == "coinm":
            buckets = [bucket for bucket in buckets if bucket.seconds != 10]
        return [bucket.describe() for bucket in buckets if bucket.type]

    def window(self, name: str, caller: object, route: str = "") -> Window:
        """The current window; `caller` is an IP address or an account's uid, as the bucket says."""
        bucket = self.buckets[name]
        key = (name, caller, route if bucket.per_endpoint else "")
        window = self._windows.get(key)
        if window is None:
            window = self._windows[key] = Window(bucket, _header(bucket))
        if window.forgiven:
            window.used, window.forgiven = max(0, window.used - window.forgiven), 0
        span = bucket.seconds * SECOND
        end = (self._clock.now() // span + 1) * span
        if end != window.end:
            window.end, window.used, window.refused = end, 0, 0
        return window

    def forgive_order(self, product: str, uid: int) -> None:
        """An order had its first fill. The count falls after the reply in hand, not in it."""
        for name in self._names[product]:
            window = self._windows.get((name, uid, ""))
            if window and window.bucket.type == "ORDERS":
                window.forgiven += 1

    def charge(self, charges: list[Charge]) -> None:
        """Take every charge, or refuse and take none."""
        if self._enforce:
            now = self._clock.now()
            for window, _ in charges:
                if window.banned_until > now:
                    raise _banned(window)
            for window, cost in charges:
                if cost and window.used + cost > window.bucket.limit:
                    raise _refuse(window, now)
        for window, cost in charges:
            window.used += cost


def _header(bucket: Bucket) -> str | None:
    number, unit = bucket.interval
    return bucket.header_stem and f"{bucket.header_stem}-{number}{unit[0]}"


def _banned(window: Window) -> Refusal:
    message = (
        f"Way too much request weight used; IP banned until {window.banned_until}. "
        "Please use WebSocket Streams for live updates to avoid bans."
    )
    return Refusal(-1003, message, 418, retry_at=window.banned_until)


def _refuse(window: Window, now: int) -> Refusal:
    bucket = window.bucket
    per = "per {} {}".format(*bucket.interval)
    if bucket.type == "ORDERS":
        message = f"Too many new orders; current limit is {bucket.limit} orders {per}."
        if bucket.name.startswith("spot"):
            message = (
                f"Too many orders placed without trading; current limit is {bucket.limit} "
                f"non-trading orders {per}. Unable to place new orders until trades occur or "
                "window resets."
            )
        return Refusal(-1015, message, 429, retry_at=window.end)
    window.refused += 1
    if window.refused > REFUSALS_BEFORE_BAN:
        window.banned_until = now + BAN
        return _banned(window)
    message = (
        f"Too much request weight used; current limit is {bucket.limit} request weight {per}. "
        "Please use WebSocket Streams for live updates to avoid polling the API."
    )
    return Refusal(-1003, message, 429, retry_at=window.end)
