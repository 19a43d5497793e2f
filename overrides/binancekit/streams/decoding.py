"""Decodes a frame to a typed event. The stream's name or the frame's content picks the model."""

from __future__ import annotations

import importlib
import re
from collections.abc import Callable, Collection, Iterable
from functools import cache, lru_cache
from itertools import groupby
from types import GenericAlias, ModuleType
from typing import Any, get_args

import msgspec

from binancekit.errors import DecodeError
from binancekit.streams.gaps import read_gap
from binancekit.streams.names import Names
from binancekit.streams.snapshots import read_recorded_snapshot
from binancekit.wire.decoding import (
    MAX_FRAME_BYTES,
    decoder_for,
    parse_json,
    to_model,
    with_shortcut,
)
from binancekit.wire.drift import LENIENT, Drift, Tolerance
from binancekit.wire.tolerant import fields_of
from binancekit_api.base import Unknown

_COMBINED = re.compile(rb'{"stream":"([^"\\]{1,600})","data":')


def load(product: str) -> Catalog:
    module = f"binancekit_api.{product}.streams"
    try:
        return Catalog(product, importlib.import_module(module))
    except ModuleNotFoundError as error:
        if not module.startswith(error.name or "?"):
            raise
        raise ValueError(f"{product!r} is not a product with streams, such as 'spot'") from None


class Catalog:
    """One product's streams and event types."""

    def __init__(self, product: str, module: ModuleType) -> None:
        self.names = Names(product, module.STREAMS.values())
        self._tagged: dict[str, type[msgspec.Struct]] = module.EVENTS
        models: Iterable[type[msgspec.Struct]] = module.UNTAGGED_EVENTS
        untagged = [(_required_keys(model), model) for model in models]
        self._untagged = sorted(untagged, key=lambda entry: -len(entry[0]))
        self._product = product
        self._recent_decoder = lru_cache(maxsize=8192)(self.decoder)

    def decode(self, frame: bytes, tolerance: Tolerance = LENIENT) -> object:
        if len(frame) > MAX_FRAME_BYTES:
            raise DecodeError(f"the frame is over the limit of {MAX_FRAME_BYTES} bytes")
        if match := _COMBINED.match(frame):
            return self._recent_decoder(match[1].decode(errors="replace"), tolerance)(frame)
        value = parse_json(frame)
        if not isinstance(value, dict) or "e" in value:
            return self._by_content(value, frame, tolerance)
        if "data" in value and isinstance(value.get("stream"), str):
            return self._recent_decoder(value["stream"], tolerance)(frame)
        if "event" in value:
            return self._by_content(value["event"], frame, tolerance, "event")
        if "gap" in value:
            return read_gap(value, frame)
        if "snapshot" in value:
            return read_recorded_snapshot(value, frame)
        return self._by_content(value, frame, tolerance)

    def decoder(self, name: str, tolerance: Tolerance = LENIENT) -> Callable[[bytes], object]:
        """Return the decoder of one stream's combined frames."""

        def by_content(frame: bytes) -> object:
            return self._by_content(_data_of(frame), frame, tolerance, "data")

        stream = self.names.find(name)
        if stream is None:
            return by_content
        decode_envelope = decoder_for(_envelope("data", stream.event))
        (model,) = get_args(stream.event) or (stream.event,)
        tag = next((tag for tag, tagged in self._tagged.items() if tagged is model), None)
        guarded = _OneEventType(tolerance, tag)
        expected = (tag, None)

        def is_lone_item(frame: bytes) -> bool:
            """Whether a stream of lists has sent one event by itself."""
            return tag is not None and model is not stream.event and _tag_of(_data_of(frame)) == tag

        def is_list_of_items(frame: bytes) -> bool:
            items = _data_of(frame) if tag and model is stream.event else None
            return isinstance(items, list) and {*map(_tag_of, items)} == {tag}

        def decode(frame: bytes) -> object:
            try:
                event = decode_envelope(frame, guarded).event
            except DecodeError:
                if is_lone_item(frame):
                    return [by_content(frame)]
                # On COIN-M, a pair's stream of lists is named just as a symbol's stream is.
                if not (_holds_another_type(frame, tag) or is_list_of_items(frame)):
                    raise
                return by_content(frame)
            if tag is None or (
                event.event_type in expected
                if type(event) is not list
                else all(item.event_type in expected for item in event)
            ):
                return event
            # An event of another type that happens to have the same fields.
            return by_content(frame)

        if model is not stream.event:
            return decode
        if not _lacks_symbol(model):
            return with_shortcut(_envelope("data", model), tag, decode, tolerance)
        symbol = name.partition("@")[0].upper()

        def decode_with_symbol(frame: bytes) -> object:
            event: Any = decode(frame)
            if type(event) is model and event.symbol is None:
                msgspec.structs.force_setattr(event, "symbol", symbol)
            return event

        return decode_with_symbol

    def _by_content(
        self, value: Any, frame: bytes, tolerance: Tolerance, key: str | None = None
    ) -> object:
        """Decode `value`, which is the parsed frame or its member `key`."""
        if isinstance(value, list):
            return self._array(value, frame, tolerance)
        model = self._model_of(value, frame, tolerance)
        if model is None:
            return Unknown(raw=value)
        if key is None:
            return decoder_for(model)(frame, tolerance)
        return decoder_for(_envelope(key, model))(frame, tolerance).event

    def _array(self, items: list[Any], frame: bytes, tolerance: Tolerance) -> list[object]:
        """Each run of events of one type is decoded as a list, which may skip an unreadable one."""
        events: list[object] = []
        for model, run in groupby(items, lambda item: self._model_of(item, frame, tolerance)):
            if model is None:
                events += [Unknown(raw=item) for item in run]
            else:
                events += to_model(list(run), GenericAlias(list, model), frame, tolerance)
        return events

    def _model_of(
        self, value: object, frame: bytes, tolerance: Tolerance
    ) -> type[msgspec.Struct] | None:
        if not isinstance(value, dict):
            raise DecodeError(f"an event is a JSON object, not {type(value).__name__}", body=frame)
        if tag := _tag_of(value):
            return self._tagged.get(tag)
        model = next((model for keys, model in self._untagged if keys <= value.keys()), None)
        if model is not None or tolerance.strict:
            return model
        for keys, model in self._untagged:
            if len(keys - value.keys()) == 1 and value.keys() <= _keys(model):
                return model
        if self._looks_like_an_event(value):
            drift = Drift(self._product, Unknown.__name__, "event_type", "e", "untagged")
            tolerance.report([drift], frame)
        return None

    def _looks_like_an_event(self, value: dict[str, Any]) -> bool:
        """Tells an event that has lost its type from the answer to a subscription."""
        if value.keys() & {"e", "E", "s", "d"}:
            return True
        shapes = (_required_keys(model) - {"e"} for model in self._tagged.values())
        return any(keys and keys <= value.keys() for keys in shapes)


class _OneEventType(Tolerance):
    """Keeps an event of another type from being mistaken for a drifted `tag` event."""

    def __init__(self, tolerance: Tolerance, tag: str | None) -> None:
        super().__init__(tolerance.strict)
        self._tolerance, self._tag = tolerance, tag
        self._member = f'"e":"{tag}"'.encode()

    def report(self, drifts: Collection[Drift], body: bytes) -> None:
        if not drifts:
            return
        plainly_ours = body.count(b'"e"') == body.count(self._member)
        if not plainly_ours and _holds_another_type(body, self._tag):
            raise DecodeError("the frame holds another type of event", body=body)
        self._tolerance.report(drifts, body)


def _holds_another_type(frame: bytes, tag: str | None) -> bool:
    data = _data_of(frame)
    items = data if isinstance(data, list) else [data]
    return any(_tag_of(item) not in (tag, None) for item in items)


def _tag_of(value: object) -> str | None:
    tag = value.get("e") if isinstance(value, dict) else None
    return tag if isinstance(tag, str) else None


def _data_of(frame: bytes) -> object:
    value = parse_json(frame)
    return value.get("data") if isinstance(value, dict) else None


@cache
def _envelope(key: str, event: object) -> type[msgspec.Struct]:
    return msgspec.defstruct("Envelope", [("event", event)], rename={"event": key}, gc=False)


@cache
def _lacks_symbol(model: type[msgspec.Struct]) -> bool:
    return any(f.name == "symbol" and f.default is None for f in msgspec.structs.fields(model))


def _required_keys(model: type[msgspec.Struct]) -> frozenset[str]:
    return frozenset(f.encode_name for f in msgspec.structs.fields(model) if f.required)


def _keys(model: type[msgspec.Struct]) -> frozenset[str]:
    return frozenset(field.encode_name for field in fields_of(model))
