"""Every REST operation in the bundled specs."""

import json
import os
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path

import schemathesis

import binancekit_api

SPECS = Path(binancekit_api.__file__).with_name("specs")
DOCUMENTS = {
    p.parent.name: json.loads(p.read_bytes()) for p in sorted(SPECS.glob("*/openapi.json"))
}
JSON = "application/json"
SIGNING = ("timestamp", "signature")
FULL_SIZE = bool(os.environ.get("BINANCEKIT_SOAK"))


@dataclass(eq=False)
class Parameter:
    """`schema` has its references written out."""

    name: str
    required: bool
    schema: dict
    encoding: str | None
    example: object
    has_alternative: bool = False  # it is required unless another is given


@dataclass(eq=False)
class Endpoint:
    product: str
    method: str
    path: str
    definition: dict = field(repr=False)

    def __str__(self):
        return f"{self.product}.{self.id}"

    @property
    def id(self):
        return self.definition["operationId"]

    @property
    def route(self):
        return f"{self.method} {self.path}"

    @property
    def needs_key(self):
        return bool(self.definition["security"])

    @property
    def signed(self):
        return any(p["name"] == "signature" for p in self.definition["parameters"])

    @property
    def read_only(self):
        return self.method == "GET" and self.definition["x-binance-repeat"] == "safe"

    @property
    def example(self):
        reply = self.definition["responses"]["200"]["content"][JSON]
        if "examples" in reply:
            return next(iter(reply["examples"].values()))["value"]
        return reply["example"]

    @cached_property
    def parameters(self):
        """By name, without those that signing adds."""
        listed = (p for p in self.definition["parameters"] if p["name"] not in SIGNING)
        return {p["name"]: _parameter(p, DOCUMENTS[self.product]) for p in listed}

    @cached_property
    def operation(self):
        return api_schema(self.product)[self.path][self.method]


def _parameter(declared, document):
    holder = declared["content"][JSON] if "content" in declared else declared
    schema = _inline(holder["schema"], document)
    # Taken from the standard keys, where the client goes by x-binance-encoding.
    encoding = "json" if "content" in declared else None
    if declared.get("style") == "deepObject":
        encoding = "indexed"
    if schema.get("type") == "array" and not encoding:
        encoding = "repeat" if declared.get("explode", True) else "comma"
    required = declared.get("required", False)
    example = holder.get("example", schema.get("default") if required else None)
    has_alternative = "x-binance-required-unless" in declared
    return Parameter(declared["name"], required, schema, encoding, example, has_alternative)


def _inline(schema, document):
    if "$ref" in schema:
        target = document["components"]["schemas"][schema["$ref"].rpartition("/")[2]]
        return _inline(target | {k: v for k, v in schema.items() if k != "$ref"}, document)
    schema = dict(schema)
    if "items" in schema:
        schema["items"] = _inline(schema["items"], document)
    if "properties" in schema:
        schema["properties"] = {k: _inline(v, document) for k, v in schema["properties"].items()}
    return schema


@cache
def api_schema(product):
    """The bundle less what signing supplies, and less its hosts, so that none is a default."""
    document = json.loads((SPECS / product / "openapi.json").read_bytes())
    del document["servers"]
    for item in document["paths"].values():
        for definition in item.values():
            definition["security"] = []
            definition["parameters"] = [
                p for p in definition["parameters"] if p["name"] not in SIGNING
            ]
    only_written_links = {"phases": {"stateful": {"inference": {"algorithms": []}}}}
    config = schemathesis.Config.from_dict(
        {"generation": {"mode": "positive"}} | only_written_links
    )
    return schemathesis.openapi.from_dict(document, config=config)


ENDPOINTS = [
    Endpoint(product, method.upper(), path, definition)
    for product, document in DOCUMENTS.items()
    for path, item in document["paths"].items()
    for method, definition in item.items()
]


def find(product, operation_id):
    return next((e for e in ENDPOINTS if (e.product, e.id) == (product, operation_id)), None)
