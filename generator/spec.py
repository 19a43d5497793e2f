"""A product's spec, with parameters resolved and WebSocket API methods expanded."""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from attrs import frozen

from generator.glossary import describe_fields
from generator.naming import python_name
from generator.schemas import Field, Json, Schemas, ref, ref_name
from generator.source import Entry, Source

SIGNED = ("USER_DATA", "TRADE", "MARGIN")
MEDIA_TYPE = "application/json"
RECV_WINDOW: Json = {
    "name": "recvWindow",
    "description": "For how many milliseconds after its timestamp the request stays valid.",
    "schema": {"type": "integer", "format": "int64", "maximum": 60000, "default": 5000},
}


@frozen
class Variant:
    """The schema that a reply has under a condition."""

    when: Json
    schema: Json


@frozen
class Call:
    """A REST operation, or a WebSocket API method (`method` is "WS" and `path` its name)."""

    place: str
    method: str
    path: str
    data: Json
    parameters: tuple[Field, ...]  # with recvWindow, without timestamp and signature
    variants: tuple[Variant, ...]
    examples: tuple[Any, ...]
    responses: Json

    @property
    def id(self) -> str:
        return str(self.data["operationId"])

    @property
    def name(self) -> str:
        return python_name(self.id)

    @property
    def security(self) -> str:
        return str(self.data["x-binance-security"])

    @property
    def signed(self) -> bool:
        return self.security in SIGNED

    @property
    def arguments(self) -> dict[str, Field]:
        return {parameter.wire: parameter for parameter in self.parameters}

    @property
    def reply(self) -> Json:
        """One schema for every form of the reply."""
        schemas: list[Json] = []
        for variant in self.variants:
            if variant.schema not in schemas:
                schemas.append(variant.schema)
        return schemas[0] if len(schemas) == 1 else {"anyOf": schemas}

    @property
    def wire_reply(self) -> Json:
        """The same, with the whole order list that may come in place of one of its orders."""
        whole = self.extension("whole-list")
        return {"anyOf": [self.reply, ref(whole)]} if whole else self.reply

    def extension(self, name: str, default: Any = None) -> Any:
        return self.data.get(f"x-binance-{name}", default)


@frozen
class Channel:
    """A market stream, or a list of account events or of notices."""

    place: str
    id: str
    data: Json
    slots: tuple[Field, ...]  # in the order of the address
    messages: dict[str, Json]

    @property
    def name(self) -> str:
        return python_name(self.id)

    @property
    def kind(self) -> str:
        return str(self.data.get("x-binance-kind", "market"))

    @property
    def payloads(self) -> list[Json]:
        return [message["payload"] for message in self.messages.values()]


def slots_in(address: str | None) -> list[str]:
    return re.findall(r"\{([^}]*)\}", address or "")


def examples_in(holder: Json) -> list[Any]:
    named = [example["value"] for example in holder.get("examples", {}).values()]
    return [holder["example"], *named] if "example" in holder else named


def component(source: Source, section: str, node: Json) -> Json:
    """Follow a reference to a parameter, response or message. Keys beside it win."""
    if "$ref" not in node:
        return node
    beside = {key: value for key, value in node.items() if key != "$ref"}
    return component(source, section, source.entries(section)[ref_name(node)].data) | beside


class Spec:
    """What the lint's rules, the bundler and the Python writers work from."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.product = source.product
        self.traits = source.traits
        describe_fields(source.data("schemas"), source.data("x-binance-glossary"))
        self.schemas = Schemas(source.data("schemas"))
        self.limits = source.data("x-binance-limits")
        self.errors = list(source.data("x-binance-errors").values())
        self.openapi: Json = source.data("openapi")["openapi"]
        self.asyncapi: Json | None = source.data("asyncapi").get("asyncapi")
        self.operations = [self._operation(*item) for item in source.entries("operations").items()]
        self.by_id = {call.id: call for call in self.operations}
        self.methods = [self._method(*item) for item in source.entries("x-binance-methods").items()]
        self.channels = [self._channel(*item) for item in source.entries("channels").items()]
        self.topics = [channel for channel in self.channels if channel.kind == "market"]
        self.calls = [*self.operations, *self.methods]

    @cached_property
    def request_schemas(self) -> list[str]:
        return self.schemas.reachable(p.schema for call in self.calls for p in call.parameters)

    @cached_property
    def success_schemas(self) -> list[str]:
        """The schemas of success replies and of events."""
        payloads = [payload for channel in self.channels for payload in channel.payloads]
        return self.schemas.reachable([*(call.reply for call in self.calls), *payloads])

    @cached_property
    def reply_schemas(self) -> list[str]:
        """The schemas of all that the exchange sends, refusals included."""
        roots = [ref("Error"), *map(ref, self.success_schemas), *self._response_schemas()]
        return self.schemas.reachable(roots)

    @cached_property
    def used_schemas(self) -> list[str]:
        return sorted({*self.request_schemas, *self.reply_schemas})

    def item_fields(self, call: Call) -> dict[str, Field]:
        """The fields of the objects that a batch call's list parameters hold."""
        fields: dict[str, Field] = {}
        for parameter in call.parameters:
            fields |= self.schemas.fields(self.schemas.resolve(parameter.schema).get("items", {}))
        return fields

    def reply_models(self, call: Call) -> list[str]:
        """The models of a success reply, or of a batch's successful items."""
        return [name for name in self.schemas.models(call.reply) if name != "Error"]

    def _response_schemas(self) -> Iterator[Json]:
        for call in self.operations:
            for response in call.responses.values():
                for media in response.get("content", {}).values():
                    yield media.get("schema", {})

    def _operation(self, key: str, entry: Entry) -> Call:
        method, path = key.split(" ", 1)
        responses = {
            status: component(self.source, "responses", response)
            for status, response in entry.data["responses"].items()
        }
        media = responses["200"]["content"][MEDIA_TYPE]
        reply = {"result": media["schema"]} if "schema" in media else {}
        data = entry.data | reply
        return self._call(entry.place, method, path, data, examples_in(media), responses)

    def _method(self, name: str, entry: Entry) -> Call:
        data, examples = entry.data, examples_in(entry.data)
        if "rest" in data:
            rest = self.by_id[data["rest"]]
            replaces_reply = "result" in data or "x-binance-variants" in data
            dropped = ("responses", *(("result", "x-binance-variants") if replaces_reply else ()))
            data = {key: value for key, value in rest.data.items() if key not in dropped} | data
            examples = examples or list(rest.examples)
        return self._call(entry.place, "WS", name, data, examples, {})

    def _call(
        self, place: str, method: str, path: str, data: Json, examples: list[Any], responses: Json
    ) -> Call:
        declared = [component(self.source, "parameters", p) for p in data.get("parameters", ())]
        if data["x-binance-security"] in SIGNED:
            declared.append(self._recv_window())
        parameters = tuple(
            Field(
                parameter["name"], parameter["schema"], parameter.get("required", False), parameter
            )
            for parameter in declared
            if parameter["name"] not in data.get("omit", ())
        )
        rules = data.get("x-binance-variants") or [{"schema": data.get("result", {})}]
        variants = tuple(Variant(rule.get("when", {}), rule["schema"]) for rule in rules)
        return Call(place, method, path, data, parameters, variants, tuple(examples), responses)

    def _recv_window(self) -> Json:
        if not (decimals := self.openapi.get("x-binance-recv-window-decimals")):
            return RECV_WINDOW
        return RECV_WINDOW | {
            "description": f"{RECV_WINDOW['description']} It may have {decimals} decimals.",
            "schema": RECV_WINDOW["schema"] | {"type": "number", "format": "decimal"},
        }

    def _channel(self, name: str, entry: Entry) -> Channel:
        data = entry.data
        declared = data.get("parameters", {})
        slots = tuple(
            self._slot(slot, declared[slot], slot not in data.get("x-binance-optional", ()))
            for slot in slots_in(data.get("address"))
            if slot in declared
        )
        messages = {
            key: component(self.source, "messages", message)
            for key, message in data["messages"].items()
        }
        return Channel(entry.place, name, data, slots, messages)

    def _slot(self, name: str, declaration: Json, required: bool) -> Field:
        declaration = component(self.source, "parameters", declaration)
        choices = self.schemas.values(declaration.get("schema", declaration))
        schema: Json = {"type": "string"}
        if choices:
            schema["enum"] = [str(choice) for choice in choices]
        return Field(name, schema, required, declaration)
