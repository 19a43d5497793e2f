"""The WebSocket API's methods, read from the AsyncAPI bundles and recast as operations."""

from dataclasses import dataclass, replace
from functools import cache

from ..values import Json
from .catalog import Operation, load_catalog, product_names, read_bundle
from .parameters import resolve

PATHS = {
    server["pathname"]: product
    for product in product_names()
    for server in read_bundle(product, "asyncapi").get("servers", {}).values()
    if server["x-binance-surface"] == "ws-api"
}


@dataclass(frozen=True)
class Api:
    """One product's WebSocket API. `connect_costs` is by bucket."""

    product: str
    methods: dict[str, Operation]
    connect_costs: dict[str, int]


@cache
def load_api(product: str) -> Api:
    catalog, document = load_catalog(), read_bundle(product, "asyncapi")
    # A bucket's default charge is for REST requests alone.
    buckets = [replace(bucket, default=None) for bucket in catalog.buckets.get(product, ())]
    lookups = {o.id for o in catalog.operations if o.product == product and o.is_lookup}
    methods = {}
    for id, entry in document.get("operations", {}).items():
        if name := entry.get("x-binance-method"):
            definition = _definition(entry.get("x-binance-rest", id), entry, document)
            method = methods[name] = Operation(product, f"WS {name}", definition, document, buckets)
            method.is_lookup = method.id in lookups
    costs = document.get("x-binance-connect-cost", {})
    return Api(product, methods, {b.name: costs[b.group] for b in buckets if b.group in costs})


def is_method(route: str) -> bool:
    """Whether any product has a method with this route, such as "WS order.place"."""
    kind, _, name = route.partition(" ")
    return kind == "WS" and any(name in load_api(product).methods for product in PATHS.values())


def _definition(id: str, entry: Json, document: Json) -> Json:
    request = resolve(entry["messages"][0], document)["payload"]["properties"].get("params", {})
    reply = resolve(entry["reply"]["messages"][0], document)
    content = {
        "schema": reply["payload"]["properties"]["result"],
        "example": reply["examples"][0]["payload"]["result"],
    }
    return {
        **entry,
        "operationId": id,
        "parameters": [
            {"name": name, "schema": schema, "required": name in request.get("required", ())}
            for name, schema in request.get("properties", {}).items()
            if name != "apiKey"
        ],
        "responses": {"200": {"content": {"application/json": content}}},
    }
