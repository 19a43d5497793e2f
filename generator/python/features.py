"""Which of the overlay's features a product's clients get. It follows from what the spec has."""

from collections.abc import Iterator

from attrs import frozen

from generator.spec import Spec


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
    if _places_orders(spec):
        yield Feature("rules", "WithRules")
    if "openAlgoOrders" in spec.by_id and "cancelOpenAlgoOrders" in spec.by_id:
        replies = (spec.reply_models(spec.by_id[id]) for id in ("openOrders", "openAlgoOrders"))
        orders = " | ".join(f"models.{name}" for names in replies for name in names)
        yield Feature("algo_orders", "WithAlgoOrders", orders)
    if spec.topics:
        yield Feature("streams", "WithStreams", '"streams.Topics", "streams.MarketEvent"')
    if any(channel.id == "diffDepth" for channel in spec.topics):
        yield Feature("books", "WithOrderBooks")
    if "UserEvent" in event_types(spec):
        yield Feature("user_events", "WithUserEvents", '"streams.UserEvent"')
    if spec.methods:
        yield Feature("ws_api", "WithWsApi", '"sockets.{}WsApi"')
    yield Feature("raw", "WithRawReplies", '"raw.{}Methods"')


def event_types(spec: Spec) -> list[str]:
    """The unions of events that the product's module offers."""
    kinds = {channel.kind for channel in spec.channels}
    unions = {"market": "MarketEvent", "user": "UserEvent"}
    return [name for kind, name in unions.items() if kind in kinds]


def _places_orders(spec: Spec) -> bool:
    return any(
        call.extension("reconcile", {}).get("kind") == "place" and "symbol" in call.arguments
        for call in spec.operations
    )
