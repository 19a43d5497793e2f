"""What `x-binance-account` names exists, and is enough for a live account to heal itself."""

import re
from collections.abc import Iterator

from generator.feeds import Feed, NoSuchField, feeds_of
from generator.lint.names import missing
from generator.spec import Spec

_TOTALS = "equity available initialMargin maintenanceMargin unrealizedPnl marginLevel"
_LEG = "side quantity markPrice unrealizedPnl liquidationPrice maintenanceMargin"
# For each kind of row: the fields that it needs, where "|" parts alternatives, and the other ones.
_FIELDS = {
    "orders": (
        "symbol orderId status updateTime",
        "clientOrderId side type price stopPrice quantity executedQuantity positionSide reduceOnly "
        "orderListId placedOrderId created",
    ),
    "fills": (
        "symbol tradeId orderId side|isBuyer price quantity time",
        "commission commissionCredit commissionAsset realizedPnl positionSide isMaker liquidity "
        "cursor otherTradeId allocationId clientOrderId",
    ),
    "balances": ("asset total|free", "locked borrowed time reason"),
    "positions": ("symbol quantity", "side entryPrice time"),
    "activity": ("symbol time", "cursor"),
    "transfers": ("asset change", "time"),
    "hints": ("", "symbol"),
    "totals": ("", _TOTALS),
    "assetTotals": ("asset", _TOTALS),
    "positionRisks": ("symbol", _LEG),
    "marginCalls": ("time", f"status equity marginLevel symbol {_LEG}"),
}
_WAYS = {"orders": "read lookup event", "activity": "read", "transfers": "event", "hints": "event"}
_WAYS |= {"totals": "read", "assetTotals": "read", "positionRisks": "read", "marginCalls": "event"}
_PLACEHOLDERS = ("$symbol", "$orderId", "$pair", "$isolated")


def check(spec: Spec) -> Iterator[str]:
    feeds = feeds_of(spec)
    for feed in feeds:
        if problems := list(_origin(spec, feed)):
            yield from problems
        else:
            yield from _fields(feed)
    yield from _completeness(feeds)


def _origin(spec: Spec, feed: Feed) -> Iterator[str]:
    place, data, call = feed.place, feed.data, feed.call
    allowed = _WAYS.get(data["gives"], "read event").split()
    ways = [way for way in ("read", "lookup", "event") if way in data]
    if len(ways) != 1 or ways[0] not in allowed:
        yield f"{place}: must have exactly one of {', '.join(allowed)}"
    payloads = [each for one in spec.channels if one.kind == "user" for each in one.payloads]
    events = [name for payload in payloads for name in spec.schemas.models(payload)]
    yield from missing(place, [data.get("event")], events, "an account event")
    yield from missing(place, [feed.operation_id], spec.by_id, "an operation")
    values = [*data.get("arguments", {}).values(), *data.get("when", {}).values()]
    named = [value for value in values if str(value).startswith("$")]
    yield from missing(place, named, _PLACEHOLDERS, f"one of {', '.join(_PLACEHOLDERS)}")
    for name in data.get("alsoFinds", ()):
        if "lookup" not in data or name not in spec.schemas.named:
            yield f"{place}: alsoFinds is for a `lookup`, and {name!r} must be a schema"
    try:
        re.compile(data.get("symbols", ""))
    except re.error as error:
        yield f"{place}: symbols is not a pattern: {error}"
    if call is None:
        return
    yield from missing(
        place, data.get("arguments", ()), call.arguments, f"a parameter of {call.id}"
    )
    extra = [data.get("idParameter"), *(name for part in data.get("parts", ()) for name in part)]
    yield from missing(place, extra, call.arguments, f"a parameter of {call.id}")
    if call.extension("repeat") != "safe":
        yield f"{place}: {call.id} must be safe to repeat"
    if data["gives"] in ("fills", "activity") and not call.extension("paging"):
        yield f"{place}: {call.id} must have x-binance-paging"


def _fields(feed: Feed) -> Iterator[str]:
    gives, given = feed.data["gives"], feed.data.get("fields", {})
    needed, optional = _FIELDS[gives]
    known = f"{needed} {optional}".replace("|", " ").split()
    yield from missing(feed.place, given, known, f"a field of {gives}")
    aliased = feed.data.get("inReplies", ())
    yield from missing(feed.place, aliased, [*known, "endedClientOrderId"], f"a field of {gives}")
    for choice in needed.split():
        if not given.keys() & choice.split("|"):
            yield f"{feed.place}: fields must have {choice.replace('|', ' or ')}"
    try:
        feed.rows(), feed.when(), feed.fields()
    except NoSuchField as error:
        yield f"{feed.place}: {error}"


def _completeness(feeds: list[Feed]) -> Iterator[str]:
    """Events can be lost, so whatever they tell must be readable too."""

    def has(way: str, gives: object, market: object, algo: object) -> bool:
        return any(
            way in other
            and (other["gives"], other.get("market"), other.get("algo")) == (gives, market, algo)
            for other in (feed.data for feed in feeds)
        )

    for feed in feeds:
        gives, market, algo = (feed.data.get(key) for key in ("gives", "market", "algo"))
        wanted = [("read", gives, algo)] if _WAYS.get(str(gives)) != "event" else []
        if gives == "orders":
            wanted += [("lookup", gives, algo), ("read", "fills", None)]
        for way, kind, is_algo in wanted:
            if not has(way, kind, market, is_algo):
                yield f"{feed.place}: no `{way}` entry gives the {kind} that go with it"
    holdings = (feed for feed in feeds if feed.data["gives"] not in ("totals", "marginCalls"))
    for market in dict.fromkeys(feed.data.get("market") for feed in holdings):
        if not has("read", "balances", market, None):
            yield f"{feeds[0].place}: no `read` entry gives {market or 'the account'}'s balances"
