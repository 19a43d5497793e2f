"""The portable AsyncAPI document, for Modelina and its kin."""

from .names import capitalised
from .schemas import Flattener, Json


def portable_asyncapi(exact: Json) -> Json:
    flattener = Flattener(exact["components"]["schemas"])
    channels = {
        name: channel | {"messages": _messages(flattener, name, channel["messages"])}
        for name, channel in exact["channels"].items()
    }
    operations = {
        name: {key: value for key, value in operation.items() if key != "x-binance-variants"}
        for name, operation in exact["operations"].items()
    }
    schemas = {name: _as_json_schema(each) for name, each in sorted(flattener.named.items())}
    return exact | {
        "channels": channels,
        "operations": operations,
        "components": exact["components"] | {"schemas": schemas},
    }


def _messages(flattener: Flattener, channel: str, exact: Json) -> Json:
    messages = {}
    for key, message in exact.items():
        own_name = key.endswith(("Request", "Reply"))
        name = capitalised(key) if own_name else capitalised(channel) + capitalised(key)
        payload = flattener.convert(_opaque_data(message["payload"]), name)
        if payload.get("type") == "array":  # a generator names a payload by its title
            payload["title"] = f"{name}List"
        kept = {word: value for word, value in message.items() if word != "examples"}
        messages[key] = kept | {"payload": _as_json_schema(payload)}
    return messages


def _opaque_data(payload: Json) -> Json:
    """One object for every event would mix up keys, such as `b`, that mean several things."""
    properties = payload.get("properties", {})
    if properties.keys() != {"stream", "data"}:
        return payload
    data = {"description": "The event. Decode it with the model of the stream that is named."}
    return payload | {"properties": properties | {"data": data}}


def _as_json_schema(schema: Json) -> Json:
    """A null decodes like a missing field, and a union with it would give a type of its own."""
    plain = {key: value for key, value in schema.items() if key != "nullable"}
    if "properties" in plain:
        plain["properties"] = {k: _as_json_schema(v) for k, v in plain["properties"].items()}
    for key in ("items", "additionalProperties"):
        if isinstance(plain.get(key), dict):
            plain[key] = _as_json_schema(plain[key])
    return plain
