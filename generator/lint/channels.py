"""A channel's address, slots and events agree."""

from collections.abc import Iterator

from generator.bundle import subscriptions
from generator.lint.names import clashes, missing
from generator.schemas import ref
from generator.spec import Channel, Spec, slots_in

# Channels that the bundler adds.
_ADDED = ("combined", "ws_api", subscriptions.CHANNEL)


def check(spec: Spec) -> Iterator[str]:
    names: dict[str, str] = {}
    events: dict[str, str] = {}
    for method in spec.methods:
        if method.id in subscriptions.REQUESTS:
            yield f"{method.place}: duplicate name {method.id!r}"
    for channel in spec.channels:
        if channel.name in _ADDED or names.setdefault(channel.name, channel.id) != channel.id:
            yield f"{channel.place}: duplicate name {channel.name!r}"
        yield from _address(channel)
        yield from _freshness(channel)
        for payload in channel.payloads:
            for model in spec.schemas.models(payload):
                yield from _event(spec, channel, model, events)


def _address(channel: Channel) -> Iterator[str]:
    place, address = channel.place, channel.data.get("address") or ""
    declared = channel.data.get("parameters", {})
    yield from missing(f"{place}.address", slots_in(address), declared, "a parameter")
    yield from missing(f"{place}.parameters", declared, slots_in(address), "in the address")
    yield from clashes(place, ((slot.wire, slot.name) for slot in channel.slots))
    other = channel.data.get("x-binance-other-address", address)
    if slots_in(other) != slots_in(address):
        yield f"{place}.x-binance-other-address: it needs the slots of the address"
    optional = channel.data.get("x-binance-optional", ())
    retired = channel.data.get("x-binance-retired", ())
    yield from missing(f"{place}.x-binance-retired", retired, optional, "an optional slot")
    for slot in optional:
        if f"@{{{slot}}}" not in address:
            yield f"{place}.x-binance-optional: the address has no '@{{{slot}}}'"


def _freshness(channel: Channel) -> Iterator[str]:
    place, data = channel.place, channel.data
    values = ["default", *(v for slot in channel.slots for v in slot.schema.get("enum", ()))]
    paces = data.get("x-binance-pace", ())
    yield from missing(f"{place}.x-binance-pace", paces, values, "a value of a slot")
    if "x-binance-chain" not in data:
        return
    if "x-binance-sequence" not in data:
        yield f"{place}.x-binance-chain: it needs x-binance-sequence, the id that it links to"
    if paces:
        yield f"{place}: give x-binance-chain or x-binance-pace, not both"
    if any(payload.get("type") == "array" for payload in channel.payloads):
        yield f"{place}.x-binance-chain: a list of events has no one id"


def _event(spec: Spec, channel: Channel, model: str, events: dict[str, str]) -> Iterator[str]:
    place = channel.place
    fields = spec.schemas.fields(ref(model))
    sequence = channel.data.get("x-binance-sequence")
    yield from missing(f"{place}.x-binance-sequence", [sequence], fields, f"a field of {model}")
    links = channel.data.get("x-binance-chain", {}).values()
    yield from missing(f"{place}.x-binance-chain", links, fields, f"a field of {model}")
    tags = spec.schemas.tags(ref(model))
    if not tags and (channel.kind in ("user", "notice") or "e" in fields):
        yield f"{place}: {model} needs an `e` that is a const or an enum"
    for tag in tags:
        if (other := events.setdefault(tag, model)) != model:
            yield f"{place}: {model} and {other} both have the event type {tag!r}"
