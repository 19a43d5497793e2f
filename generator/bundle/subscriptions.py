"""The requests that change what an open stream socket carries. Every product has the same five."""

from typing import Any, NamedTuple

from generator.schemas import Json
from generator.spec import Channel

CHANNEL = "subscriptions"

_ID = {"description": "Chosen by the caller, and echoed.", "type": "integer", "format": "int64"}
_NAMES = {
    "description": "The names of streams.",
    "type": "array",
    "items": {"type": "string"},
}
_DONE = {"description": "Always null.", "type": "null"}
_COMBINED = {"description": "The only property.", "type": "string", "const": "combined"}
_WRAPPED = {
    "description": "Whether each event comes inside an object with `stream` and `data`.",
    "type": "boolean",
}
_FAULT = {
    "code": {
        "description": "0: unknown property. 1: bad value. 2: bad request. 3: not JSON.",
        "type": "integer",
    },
    "msg": {"description": "What was wrong.", "type": "string"},
}
_REFUSAL = {
    "summary": "The request was refused.",
    "payload": {
        "type": "object",
        "properties": {
            **_FAULT,
            "error": {
                "description": "Holds `code` and `msg` where they are not at the top.",
                "type": "object",
                "properties": _FAULT,
            },
            "id": _ID | {"type": ["integer", "null"]},
        },
        "not": {"required": ["result"]},
    },
    "examples": [{"payload": {"code": 0, "msg": "Unknown property", "id": 7}}],
}


class _Request(NamedTuple):
    method: str
    summary: str
    params: Json | None
    sent: Any
    result: Json = _DONE
    received: Any = None


def _row(*items: Json) -> Json:
    size = {"minItems": len(items), "maxItems": len(items)}
    return {"description": "Its values, in order.", "type": "array", "items": list(items), **size}


_STREAMS = object()  # stands for a list with one of the product's own streams
REQUESTS = {
    "subscribeStreams": _Request("SUBSCRIBE", "Add streams to this socket.", _NAMES, _STREAMS),
    "unsubscribeStreams": _Request(
        "UNSUBSCRIBE", "Drop streams from this socket.", _NAMES, _STREAMS
    ),
    "listSubscriptions": _Request(
        "LIST_SUBSCRIPTIONS", "The streams that this socket carries.", None, None, _NAMES, _STREAMS
    ),
    "setProperty": _Request(
        "SET_PROPERTY",
        "Choose whether events come with their stream's name.",
        _row(_COMBINED, _WRAPPED),
        ["combined", True],
    ),
    "getProperty": _Request(
        "GET_PROPERTY",
        "Whether events come with their stream's name.",
        _row(_COMBINED),
        ["combined"],
        _WRAPPED,
        True,
    ),
}


def channel(topics: list[Channel]) -> Json:
    streams = [_example_stream(topics)]
    messages = {"refusal": _REFUSAL}
    for name, request in REQUESTS.items():
        method = {"description": "What is asked for.", "type": "string", "const": request.method}
        fields = {"method": (method, request.method)}
        if request.params:
            fields["params"] = (request.params, request.sent)
        messages[f"{name}Request"] = _message(fields, streams)
        messages[f"{name}Reply"] = _message({"result": (request.result, request.received)}, streams)
    return {
        "address": "/ws",
        "summary": "Changes what a stream socket carries, while it is open.",
        "description": "Every stream socket takes these requests, whether `/ws` or `/stream`.",
        "messages": messages,
    }


def operations() -> Json:
    here = f"#/channels/{CHANNEL}"
    return {
        name: {
            "action": "send",
            "title": request.method,
            "summary": request.summary,
            "channel": {"$ref": here},
            "messages": [{"$ref": f"{here}/messages/{name}Request"}],
            "reply": {
                "channel": {"$ref": here},
                "messages": [
                    {"$ref": f"{here}/messages/{key}"} for key in (f"{name}Reply", "refusal")
                ],
            },
        }
        for name, request in REQUESTS.items()
    }


def _example_stream(topics: list[Channel]) -> str:
    """A name that needs only a symbol, which its example event gives; or else a pattern."""
    for topic in topics:
        if [slot.wire for slot in topic.slots] != ["symbol"]:
            continue
        for message in topic.messages.values():
            for example in message.get("examples", ()):
                if "s" in example["payload"]:
                    return str(topic.data["address"].format(symbol=example["payload"]["s"].lower()))
    return str(topics[0].data["address"])


def _message(fields: dict[str, tuple[Json, Any]], streams: list[str]) -> Json:
    """Each field has its schema and an example value."""
    fields = fields | {"id": (_ID, 7)}
    properties = {key: schema for key, (schema, _) in fields.items()}
    example = {key: streams if value is _STREAMS else value for key, (_, value) in fields.items()}
    return {
        "payload": {"type": "object", "required": list(fields), "properties": properties},
        "examples": [{"payload": example}],
        "correlationId": {"location": "$message.payload#/id"},
    }
