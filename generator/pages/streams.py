"""What the streams page shows of an AsyncAPI document.

The page is plain HTML, since AsyncAPI's own renderer parses the document in the browser, which
takes tens of seconds for spot.
"""

import json
from collections.abc import Iterator
from typing import Any

from attrs import evolve, frozen

from generator.bundle import subscriptions
from generator.pages.facts import Facts
from generator.pages.fields import Row, rows, type_of
from generator.schemas import Json, Schemas, ref_name

_ADDED = ("combined", "wsApi", subscriptions.CHANNEL)


@frozen
class Table:
    title: str
    rows: list[Row]
    example: str | None = None
    folded: bool = False


@frozen
class Entry:
    """A stream, an event or a method. `text` is Markdown."""

    anchor: str
    heading: str
    text: str
    tables: list[Table]
    address: str | None = None


class StreamsPage:
    def __init__(self, document: Json, rest: Json) -> None:
        self._schemas = Schemas(document["components"]["schemas"])
        self._channels: Json = document["channels"]
        self._operations: Json = document["operations"]
        self._links = {
            each["operationId"]: f"REST's `{each['operationId']}`"
            for path in rest["paths"].values()
            for each in path.values()
        } | {name: f"[{each['title']}](#{name})" for name, each in self._sent_on("wsApi")}
        self.facts = Facts(document["x-binance-limits"], "#signing", self._links.get)

    def channels(self, kind: str) -> Json:
        return {
            name: channel
            for name, channel in self._channels.items()
            if name not in _ADDED and channel.get("x-binance-kind", "market") == kind
        }

    def topics(self) -> list[Entry]:
        return [self._topic(name, channel) for name, channel in self.channels("market").items()]

    def events(self, kind: str) -> list[Entry]:
        return [
            self._event(f"{name}-{key}", message)
            for name, channel in self.channels(kind).items()
            for key, message in channel["messages"].items()
        ]

    def requests(self) -> list[Entry]:
        entries = []
        for name, operation in self._sent_on(subscriptions.CHANNEL):
            request, reply = self._exchange(subscriptions.CHANNEL, name)
            tables = [self._table("Request", request), self._table("Reply", reply)]
            entries.append(Entry(name, operation["title"], operation["summary"], tables))
        return entries

    def refusal(self) -> Table:
        message = self._channels[subscriptions.CHANNEL]["messages"]["refusal"]
        return evolve(self._table("If one is refused", message), folded=True)

    def methods(self) -> list[Entry]:
        return [self._method(name, operation) for name, operation in self._sent_on("wsApi")]

    def _sent_on(self, channel: str) -> Iterator[tuple[str, Json]]:
        for name, operation in self._operations.items():
            if operation["action"] == "send" and ref_name(operation["channel"]) == channel:
                yield name, operation

    def _exchange(self, channel: str, name: str) -> tuple[Json, Json]:
        messages = self._channels[channel]["messages"]
        return messages[f"{name}Request"], messages[f"{name}Reply"]

    def _table(self, title: str, message: Json) -> Table:
        return Table(title, list(rows(self._schemas, message["payload"])), _example(message))

    def _topic(self, name: str, channel: Json) -> Entry:
        optional = channel.get("x-binance-optional", ())
        slots = [
            Row(0, key, slot["description"], "text", "", key not in optional, _choices(slot))
            for key, slot in channel.get("parameters", {}).items()
        ]
        tables = [Table("Parts of the name", slots)] if slots else []
        tables += [
            self._table(f"Each frame: {type_of(self._schemas, message['payload'])}", message)
            for message in channel["messages"].values()
        ]
        notes = "\n".join(f"- **{label}:** {text}" for label, text in _stream_notes(channel))
        return Entry(f"stream-{name}", name, _text(channel, notes), tables, channel["address"])

    def _event(self, anchor: str, message: Json) -> Entry:
        schema = self._schemas.resolve(message["payload"])
        if field := self._schemas.fields(schema).get("e"):
            tag = self._schemas.resolve(field.schema)
            heading = ", ".join(tag.get("x-extensible-enum") or [tag["const"]])
        else:
            heading = message["payload"]["$ref"].rpartition("/")[2]
        return Entry(anchor, heading, schema["description"], [self._table("Fields", message)])

    def _method(self, name: str, operation: Json) -> Entry:
        request, reply = self._exchange("wsApi", name)
        params = list(rows(self._schemas, request["payload"]["properties"]["params"]))
        result = reply["payload"]["properties"]["result"]
        title = f"Result: {type_of(self._schemas, result)}"
        tables = [Table("Parameters", params)] if params else []
        tables.append(Table(title, list(rows(self._schemas, result)), _example(reply), folded=True))
        facts = self.facts.of(operation, [row.key for row in params if row.type.startswith("list")])
        return Entry(name, operation["title"], _text(operation, facts), tables)


def _text(holder: Json, facts: str) -> str:
    return "\n\n".join(filter(None, [holder["summary"], holder.get("description"), facts]))


def _choices(slot: Json) -> str:
    return f"One of `{'`, `'.join(slot['enum'])}`." if "enum" in slot else ""


def _stream_notes(channel: Json) -> Iterator[tuple[str, str]]:
    if advice := channel.get("x-binance-deprecated"):
        yield "Deprecated", advice
    if channel.get("x-binance-source") == "recordings":
        yield "Source", "This is undocumented and known from recordings."
    if other := channel.get("x-binance-other-address"):
        yield "Name", f"Some sources call it `{other}`. Subscribe to both, and keep one's events."
    if route := channel.get("x-binance-route"):
        yield "Route", f"It flows only under `/{route}`."
    sequence, chain = channel.get("x-binance-sequence"), channel.get("x-binance-chain", {})
    if "previous" in chain:
        yield "Gaps", f"None while `{chain['previous']}` equals the `{sequence}` before it."
    elif "first" in chain:
        yield "Gaps", f"None while `{chain['first']}` is one more than the `{sequence}` before it."
    elif sequence:
        yield "Order", f"`{sequence}` rises with every event."
    for slot in channel.get("x-binance-retired", ()):
        yield "Retired", f"The exchange no longer takes `{slot}`. Leave it out."
    if channel.get("x-binance-sporadic"):
        yield "Pace", "Long silences are normal."


def _example(message: Json) -> str | None:
    examples = message.get("examples")
    return _indented(examples[0]["payload"]) if examples else None


def _indented(value: Any, margin: str = "") -> str:
    """Indented JSON, with whatever is short on one line."""
    line = json.dumps(value, ensure_ascii=False)
    if len(line) <= 36 or not isinstance(value, dict | list):
        return line
    inner = f"{margin}  "
    if isinstance(value, dict):
        items = [f"{inner}{json.dumps(key)}: {_indented(v, inner)}" for key, v in value.items()]
    else:
        items = [inner + _indented(item, inner) for item in value]
    return f"{line[0]}\n" + ",\n".join(items) + f"\n{margin}{line[-1]}"
