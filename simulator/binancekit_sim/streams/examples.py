"""Streams of a product that has no market here. They repeat the spec's example."""

import re

from ..contract.catalog import product_names, read_bundle
from ..market.venue import Venue
from ..products import DESKS
from ..values import Json
from .source import Source


class ExampleSource(Source):
    period = 1.0

    def __init__(self, name: str, venue: Venue, product: str, channel: Json) -> None:
        super().__init__(name, venue)
        self.product = product
        self._event = next(iter(channel["messages"].values()))["examples"][0]["payload"]

    def flush(self) -> None:
        self.emit(self._event)


def find_example(route: str, name: str, venue: Venue) -> ExampleSource | None:
    for product in product_names():
        channels = {} if product in DESKS else read_bundle(product, "asyncapi").get("channels", {})
        for channel in channels.values():
            if "x-binance-kind" in channel or channel.get("x-binance-route", "") != route:
                continue
            literals = re.split(r"\{\w+\}", channel.get("address") or "")
            if re.fullmatch("[^@]*".join(map(re.escape, literals)), name):
                return ExampleSource(name, venue, product, channel)
    return None
