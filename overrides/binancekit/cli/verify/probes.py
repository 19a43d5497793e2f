"""Which calls to make, and with what arguments. All of it comes from the spec."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from attrs import frozen

from binancekit.cli.verify.schemas import Document, Json
from binancekit.support.registry import generated, operations_of
from binancekit.wire.replies import all_hold
from binancekit.ws_api.frames import LOGON, LOGOUT
from binancekit_api.descriptors import Operation

# The first starts the count of weight cheaply. The second gives the limits and the symbols.
_OPENERS = ("server_time", "exchange_info")
_DAY_MS = 86_400_000


class Unavailable(Exception):
    """A check cannot be made. The message says why, and goes into the report."""


@frozen
class Probe:
    """An operation, with what its document adds to the descriptor."""

    operation: Operation
    document: Document
    examples: Mapping[str, Any]
    schemas: list[Json]  # one for each of the operation's replies
    # Why it must not be sent unasked, though it looks like a read.
    objection: str | None = None

    @property
    def subject(self) -> str:
        return f"{self.operation.method} {self.operation.path}"

    @property
    def needed_ids(self) -> list[str]:
        """The parameters that name something of the account's, for which no example will do."""
        names = (p.wire for p in self.operation.params if p.required or p.wire in self.examples)
        return [n for n in names if n == "email" or (n.endswith("Id") and n != "fromId")]

    def schema_for(self, params: Json) -> Json:
        pairs = zip(self.operation.replies, self.schemas, strict=True)
        return next(schema for reply, schema in pairs if all_hold(reply.when, params))

    def arguments(self, ids: Mapping[str, object], now: int) -> Json:
        """The spec's example call, made as cheap as it can be. `now` is in epoch milliseconds."""
        operation, arguments = self.operation, Json()
        if operation.name in _OPENERS:
            return arguments
        cheapest = [c for cost in operation.costs for c in cost.rules[0].when if c.at_most]
        bounds = {condition.param: condition.at_most for condition in cheapest}
        for param in operation.params:
            name = param.wire
            if name in self.needed_ids:
                if name not in ids:
                    raise Unavailable("it needs an id, and no earlier reply had one")
                arguments[name] = str(ids[name]) if param.kind == "string" else ids[name]
            elif param.kind == "integer" and name in bounds:
                arguments[name] = bounds[name]
            elif param.kind == "time":
                if param.required:
                    arguments[name] = now - _DAY_MS if name.startswith("start") else now
            elif name in self.examples and (param.required or name != "fromId"):
                arguments[name] = self.examples[name]
            elif param.required:
                if param.default is None:
                    raise Unavailable("the spec has no example for one of its parameters")
                arguments[name] = param.default
        return arguments


def rest_probes(product: str) -> dict[str, Probe]:
    """Every REST operation, by the name of its method."""
    document, probes = Document(product, "openapi"), {}
    for name, operation in operations_of(product).items():
        definition = document.root["paths"][operation.path][operation.method.lower()]
        examples = {
            parameter["name"]: holder["example"]
            for parameter in definition.get("parameters", ())
            # A list in JSON is an alternative to another parameter, unless it is required.
            for holder in (parameter, *parameter.get("content", {}).values())
            if "example" in holder and (holder is parameter or parameter.get("required"))
        }
        reply = document.resolve(definition["responses"]["200"])["content"]["application/json"]
        schemas = _schemas(definition, reply["schema"])
        objection = _objection(operation, definition)
        probes[name] = Probe(operation, document, examples, schemas, objection)
    return probes


def socket_probes(product: str, document: Document, rest: Mapping[str, Probe]) -> Iterator[Probe]:
    """The WebSocket API's methods. Each is called like the REST operation of the same name."""
    entries = document.root.get("operations", {}).values()
    definitions = {e["x-binance-method"]: e for e in entries if "x-binance-method" in e}
    for operation in generated(product, "ws_api").OPERATIONS.values() if definitions else ():
        definition, twin = definitions[operation.path], rest.get(operation.name)
        if operation.path not in (LOGON, LOGOUT):
            reply = document.resolve(definition["reply"]["messages"][0])
            schemas = _schemas(definition, reply["payload"]["properties"]["result"])
            examples = twin.examples if twin else {}
            objection = twin.objection if twin else _objection(operation, definition)
            yield Probe(operation, document, examples, schemas, objection)


def reads_among(probes: list[Probe]) -> list[Probe]:
    """Return the probes that look like reads, with those that need an id last."""

    def turn(probe: Probe) -> int:
        name = probe.operation.name
        return _OPENERS.index(name) if name in _OPENERS else len(_OPENERS) + bool(probe.needed_ids)

    reads = (p for p in probes if p.operation.repeat == "safe" or p.operation.method == "GET")
    return sorted(reads, key=turn)


def _objection(operation: Operation, definition: Json) -> str | None:
    if operation.repeat != "safe" or definition.get("x-binance-side-effect"):
        return "it may start or create something on the account"
    if operation.method != "GET" and operation.security not in ("NONE", "MARKET_DATA", "USER_DATA"):
        return "it is a trading call"
    return None


def _schemas(definition: Json, only: Json) -> list[Json]:
    return [variant["schema"] for variant in definition.get("x-binance-variants", ())] or [only]
