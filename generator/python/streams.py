"""What templates/streams.py.jinja needs."""

from collections.abc import Iterable

from generator.python import descriptors
from generator.python.code import Code, construct, reply_type, union
from generator.python.docstrings import topic_docstring
from generator.schemas import Field, Json, ref
from generator.spec import Channel, Spec


def stream_context(spec: Spec) -> Json:
    every = _models(spec, spec.channels)
    user = _models(spec, (channel for channel in spec.channels if channel.kind == "user"))
    return {
        "streams": {channel.name: _stream(spec, channel) for channel in spec.topics},
        "topics": [_topic(spec, channel) for channel in spec.topics],
        "events": _by_tag(spec, every),
        "user_events": _by_tag(spec, user),
        "untagged": tuple(code for name, code in every.items() if not spec.schemas.tags(ref(name))),
        "unions": {
            "MarketEvent": union(code.text for code in _models(spec, spec.topics).values()),
            "UserEvent": union(code.text for code in user.values()),
        },
    }


def _models(spec: Spec, channels: Iterable[Channel]) -> dict[str, Code]:
    payloads = (payload for channel in channels for payload in channel.payloads)
    names = (name for payload in payloads for name in spec.schemas.models(payload))
    return {name: Code(f"models.{name}") for name in names}


def _by_tag(spec: Spec, models: dict[str, Code]) -> dict[str, Code]:
    return {tag: code for name, code in models.items() for tag in spec.schemas.tags(ref(name))}


def _stream(spec: Spec, channel: Channel) -> Code:
    [payload] = channel.payloads
    sequence = linkage = None
    if last := channel.data.get("x-binance-sequence"):
        fields = spec.schemas.fields(ref(spec.schemas.models(payload)[0]))
        sequence = fields[last].name
        for role, link in channel.data.get("x-binance-chain", {}).items():
            step = 1 if role == "first" else 0
            linkage = construct("Linkage", fields[link].name, link, sequence, last, step)
    return construct(
        "Stream",
        *(channel.name, channel.data["address"], tuple(map(descriptors.slot, channel.slots))),
        event=Code(reply_type(spec.schemas, payload)),
        route=channel.data.get("x-binance-route"),
        sequence=sequence,
        linkage=linkage,
        paces=tuple(channel.data.get("x-binance-pace", {}).items()),
        deprecated=channel.data.get("x-binance-deprecated"),
        other_address=channel.data.get("x-binance-other-address"),
        upper_case=channel.data.get("x-binance-upper-case"),
        retired=tuple(channel.data.get("x-binance-retired", ())),
    )


def _topic(spec: Spec, channel: Channel) -> Json:
    slots = sorted(channel.slots, key=lambda slot: not slot.required)
    return {
        "channel": channel,
        "parameters": ", ".join(map(_parameter, slots)),
        "event": reply_type(spec.schemas, channel.payloads[0]),
        "docstring": topic_docstring(spec, channel),
    }


def _parameter(slot: Field) -> str:
    numeric = any(choice.isdigit() for choice in slot.schema.get("enum", ()))
    return f"{slot.name}: {'int | str' if numeric else 'str'}" + (
        "" if slot.required else " | None = None"
    )
