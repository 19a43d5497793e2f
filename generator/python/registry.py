"""The list of all products, with each one's traits."""

from attrs import frozen

from generator.naming import python_name, snake_case
from generator.python.code import Code, construct
from generator.python.features import EVENT_UNIONS
from generator.schemas import Json, ref_name
from generator.source import Source

_UNRANKED = 1000


@frozen
class Listed:
    """What the list needs to know of a product. It can be read without checking the whole spec."""

    source: Source

    @property
    def name(self) -> str:
        return self.source.product

    @property
    def traits(self) -> Json:
        return self.source.traits

    @property
    def environments(self) -> list[str]:
        servers = self.source.data("openapi")["openapi"]["servers"]
        return [server["x-binance-env"] for server in servers if "x-binance-env" in server]

    @property
    def topics(self) -> list[str]:
        channels = self.source.data("channels").items()
        return [name for name, channel in channels if "x-binance-kind" not in channel]

    @property
    def event_types(self) -> list[str]:
        channels = self.source.data("channels").values()
        kinds = {channel.get("x-binance-kind", "market") for channel in channels}
        return [name for kind, name in EVENT_UNIONS.items() if kind in kinds]

    def leg_models(self, leg: str) -> list[str]:
        """The models that one leg of a cancel-and-replace can be when it worked."""
        schemas = self.source.data("schemas").values()
        declared = (schema.get("properties", {}).get(leg, {}) for schema in schemas)
        return [f"{self.name}.{ref_name(each)}" for each in declared if "$ref" in each]


def in_order(products: list[Listed]) -> list[Listed]:
    return sorted(products, key=lambda each: (each.traits.get("featured", _UNRANKED), each.name))


def registry_context(products: list[Listed]) -> Json:
    """What templates/products.py.jinja needs."""
    environments = [env for each in products for env in each.environments]
    return {
        "traits": {each.name: _traits(each.traits) for each in products},
        "legs": {
            alias: [name for each in products for name in each.leg_models(leg)]
            for alias, leg in (("CanceledLeg", "cancelResponse"), ("PlacedLeg", "newOrderResponse"))
        },
        "aliases": {
            "ProductName": [each.name for each in products],
            "StreamProductName": [each.name for each in products if each.topics],
            "BookProductName": [each.name for each in products if "diffDepth" in each.topics],
            "AccountProductName": [
                each.name for each in products if each.source.entries("x-binance-account")
            ],
            "ArchiveProductName": [
                each.name for each in products if "archiveFolder" in each.traits
            ],
            "EnvironmentName": list(dict.fromkeys(environments)),
        },
    }


def _traits(stated: Json) -> Code:
    values = {
        snake_case(key): tuple(value) if isinstance(value, list) else value
        for key, value in stated.items()
    }
    values["featured"] = "featured" in stated
    if "markets" in stated:
        values["markets"] = tuple(stated["markets"].items())
    for key in ("account_check", "trade_permission"):
        if key in values:
            values[key] = python_name(str(values[key]))
    return construct("Traits", **values)
