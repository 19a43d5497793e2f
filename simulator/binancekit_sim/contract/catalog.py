"""The operations in the bundled specs, read once per process."""

import importlib.util
import json
from collections.abc import Container
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from ..values import Json
from .costs import Bucket, Tariff
from .parameters import Parameters, resolve

_METHODS = ("get", "post", "put", "delete")


@dataclass(eq=False)
class Operation:
    """`definition` is in the form of an OpenAPI operation, and refers into `document`."""

    product: str
    route: str
    definition: Json = field(repr=False)
    document: Json = field(repr=False)
    buckets: list[Bucket] = field(repr=False)
    is_lookup: bool = False

    @cached_property
    def id(self) -> str:
        return str(self.definition["operationId"])

    @cached_property
    def needs_key(self) -> bool:
        return bool(self.definition["x-binance-security"] != "NONE")

    @cached_property
    def signed(self) -> bool:
        return self.definition["x-binance-security"] in ("USER_DATA", "TRADE", "MARGIN")

    @cached_property
    def parameters(self) -> Parameters:
        return Parameters(self.definition.get("parameters", []), self.document)

    @cached_property
    def tariff(self) -> Tariff:
        return Tariff(self.definition, self.buckets, self.parameters.defaults)

    @cached_property
    def reply(self) -> Json:
        reply = resolve(self.definition["responses"]["200"], self.document)
        return dict(reply["content"]["application/json"])

    @property
    def example(self) -> Any:
        if "examples" in self.reply:
            return next(iter(self.reply["examples"].values()))["value"]
        return self.reply["example"]


@dataclass
class Catalog:
    routes: dict[str, list[Operation]] = field(default_factory=dict)
    buckets: dict[str, list[Bucket]] = field(default_factory=dict)

    @property
    def operations(self) -> list[Operation]:
        return [operation for shared in self.routes.values() for operation in shared]

    def find(self, route: str, sent: Container[str], lister: str | None = None) -> Operation | None:
        """USD-M and COIN-M share a few paths, which differ in their required parameters.

        Where those are the same too, the call goes to `lister`, the product that lists its pair.
        """
        candidates = self.routes.get(route)
        if not candidates:
            return None
        for operation in candidates[1:]:
            if operation.product == lister and _fits(operation, sent):
                return operation
            if not _fits(candidates[0], sent) and _fits(operation, sent):
                return operation
        return candidates[0]

    def add(self, product: str, document: Json) -> None:
        limits = document.get("x-binance-limits", {})
        buckets = self.buckets[product] = [Bucket.from_spec(*item) for item in limits.items()]
        operations = [
            Operation(product, f"{method.upper()} {path}", item[method], document, buckets)
            for path, item in document["paths"].items()
            for method in _METHODS
            if method in item
        ]
        plans = [operation.definition.get("x-binance-reconcile", {}) for operation in operations]
        lookups = {plan.get(key) for plan in plans for key in ("lookup", "endedLookup")}
        for operation in operations:
            operation.is_lookup = operation.id in lookups
            self.routes.setdefault(operation.route, []).append(operation)


def _fits(operation: Operation, sent: Container[str]) -> bool:
    return all(name in sent for name in operation.parameters.required)


@cache
def _bundles() -> Path:
    # Found without importing it: the simulator shares data with the client, never code.
    package = importlib.util.find_spec("binancekit_api")
    for directory in (package and package.submodule_search_locations) or ():
        if (folder := Path(directory, "specs")).is_dir():
            return folder
    raise RuntimeError("binancekit_api holds no bundled spec; run `make generate`")


@cache
def read_bundle(product: str, kind: str) -> Json:
    """A product's OpenAPI or AsyncAPI document. It is empty if the product has none."""
    path = _bundles() / product / f"{kind}.json"
    return dict(json.loads(path.read_bytes())) if path.is_file() else {}


@cache
def product_names() -> list[str]:
    """Every product that has a document, the featured ones first."""

    def rank(product: str) -> float:
        return float(read_bundle(product, "openapi")["x-binance-product"].get("featured", "inf"))

    return sorted(sorted(path.parent.name for path in _bundles().glob("*/openapi.json")), key=rank)


@cache
def load_catalog() -> Catalog:
    catalog = Catalog()
    for product in product_names():
        catalog.add(product, read_bundle(product, "openapi"))
    return catalog
