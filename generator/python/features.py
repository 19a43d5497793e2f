"""Which of the overlay's features a product's clients get. It follows from what the spec has."""

from collections.abc import Iterator

from attrs import frozen

from generator.python.code import reply_type, union
from generator.python.panic import panic_kinds
from generator.spec import Spec

EVENT_UNIONS = {"market": "MarketEvent", "user": "UserEvent"}


@frozen
class Feature:
    """A mixin in `binancekit.features`. In `arguments`, `{}` stands for "Async" or for nothing."""

    module: str
    name: str
    arguments: str = ""

    def base(self, prefix: str) -> str:
        arguments = f"[{self.arguments.format(prefix)}]" if self.arguments else ""
        return f"{prefix}{self.name}{arguments}"


def features_of(spec: Spec) -> Iterator[Feature]:
    if "markets" in spec.traits:
        yield Feature("market_rules", "WithMarketRules")
    elif _places_orders(spec) and not _has_rules_in_another_form(spec):
        yield Feature("rules", "WithRules")
    if "openAlgoOrders" in spec.by_id and "cancelOpenAlgoOrders" in spec.by_id:
        replies = (spec.reply_models(spec.by_id[id]) for id in ("openOrders", "openAlgoOrders"))
        orders = " | ".join(f"models.{name}" for names in replies for name in names)
        yield Feature("algo_orders", "WithAlgoOrders", orders)
    if {"setLeverage", "setMarginType", "setPositionMode"} <= spec.by_id.keys():
        yield Feature("settings", "WithSettings")
    if "exerciseHistory" in spec.by_id:
        yield Feature("chains", "WithChains")
    if spec.topics:
        yield Feature("streams", "WithStreams", '"streams.Topics", "streams.MarketEvent"')
    if any(channel.id == "diffDepth" for channel in spec.topics):
        yield Feature("books", "WithOrderBooks")
    if "UserEvent" in event_types(spec):
        yield Feature("user_events", "WithUserEvents", '"streams.UserEvent"')
    if "announcementTopic" in spec.traits:
        yield Feature("announcements", "WithAnnouncements", '"models.AnnouncementEvent"')
    if spec.source.entries("x-binance-account"):
        yield Feature("account", "WithLiveAccount")
    if kinds := panic_kinds(spec):
        yield Feature("panic", "WithPanicButton")
        if "countdown" in kinds:
            yield Feature("switch", "WithDeadMansSwitch")
    if spec.methods:
        yield Feature("ws_api", "WithWsApi", '"sockets.{}WsApi"')
    yield Feature("raw", "WithRawReplies", '"raw.{}Methods"')


def event_types(spec: Spec) -> list[str]:
    """The unions of events that the product's module offers."""
    kinds = {channel.kind for channel in spec.channels}
    return [name for kind, name in EVENT_UNIONS.items() if kind in kinds]


def settled_types(spec: Spec) -> str:
    """What `settle()` can return: the reply of any call that can be looked up."""
    calls = (call for call in spec.calls if call.extension("reconcile"))
    variants = (variant for call in calls for variant in call.variants)
    return union(reply_type(spec.schemas, each.schema, error="ItemError") for each in variants)


def _places_orders(spec: Spec) -> bool:
    return any(
        call.extension("reconcile", {}).get("kind") == "place" and "symbol" in call.arguments
        for call in spec.operations
    )


def _has_rules_in_another_form(spec: Spec) -> bool:
    """With no clock, its `marketData` is another product, whose rules are not these symbols'."""
    return "exchangeInfo" in spec.by_id and "serverTime" not in spec.by_id
