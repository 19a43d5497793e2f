"""From a frame to a typed event, and the `Gap` that stands for frames that are missing."""

from __future__ import annotations

import importlib
import re
from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any, Literal, get_args

import msgspec

from binancekit.decoding import MAX_FRAME_BYTES, as_bytes, decoder_for, parse_json, to_model
from binancekit.errors import BinanceError, DecodeError
from binancekit.streams.names import Names
from binancekit_api.base import Unknown

GAP_FORMAT_VERSION = 1
GapReason = Literal["disconnected", "overflow", "malformed", "expired", "out_of_sync"]

_COMBINED = re.compile(rb'{"stream":"([^"\\]{1,600})","data":')


class StreamClosed(BinanceError):
    """A stream was used after `close()`."""


class Gap(msgspec.Struct, frozen=True):
    """Events of `topics` that were due from `start` to `end` may be missing.

    Times are epoch milliseconds on the local clock. While `ongoing`, the outage is not over, and
    another Gap with the same `start` will follow.
    """

    topics: tuple[str, ...]
    start: int
    end: int
    reason: GapReason
    detail: str = ""
    ongoing: bool = False

    def to_json(self) -> bytes:
        """Return one line of JSON that `decode_event` reads back."""
        return msgspec.json.encode({"gap": self, "version": GAP_FORMAT_VERSION})


def gap_between(
    topics: tuple[str, ...],
    start: float,
    end: float,
    reason: GapReason,
    detail: str = "",
    *,
    ongoing: bool = False,
) -> Gap:
    """Build a Gap from epoch seconds, rounding outwards."""
    first, last = sorted((start, end))  # the clock may have been set back
    return Gap(topics, int(first * 1000), int(last * 1000) + 1, reason, detail, ongoing)


def decode_event(product: str, frame: str | bytes) -> Any:
    """Decode one frame of a product's streams, with no network.

    It takes a raw frame, a combined one, a WebSocket API event, or `Gap.to_json()`. An
    all-market array gives a list, and an event type that the spec lacks gives `Unknown`.
    """
    return catalog(product).decode(as_bytes(frame))


@cache
def catalog(product: str) -> Catalog:
    module = f"binancekit_api.{product}.streams"
    try:
        return Catalog(product, importlib.import_module(module))
    except ModuleNotFoundError as error:
        if not module.startswith(error.name or "?"):
            raise
        raise ValueError(f"{product!r} is not a product with streams, such as 'spot'") from None


class Catalog:
    """One product's streams and event types."""

    def __init__(self, product: str, module: Any) -> None:
        self.names = Names(product, module.STREAMS.values())
        self._tagged: dict[str, Any] = module.EVENTS
        untagged = [(_required_keys(model), model) for model in module.UNTAGGED_EVENTS]
        self._untagged = sorted(untagged, key=lambda entry: -len(entry[0]))
        self.decoder = lru_cache(maxsize=8192)(self._decoder)

    def decode(self, frame: bytes) -> Any:
        if len(frame) > MAX_FRAME_BYTES:
            raise DecodeError(f"the frame is over the limit of {MAX_FRAME_BYTES} bytes")
        if match := _COMBINED.match(frame):
            return self.decoder(match[1].decode(errors="replace"))(frame)
        value = parse_json(frame)
        if not isinstance(value, dict) or "e" in value:
            return self._by_content(value, frame)
        if "data" in value and isinstance(value.get("stream"), str):
            return self.decoder(value["stream"])(frame)
        if "event" in value:
            return self._by_content(value["event"], frame, "event")
        if "gap" in value:
            return _read_gap(value, frame)
        return self._by_content(value, frame)

    def _decoder(self, name: str) -> Callable[[bytes], Any]:
        """Return the decoder of one stream's combined frames."""
        stream = self.names.find(name)
        if stream is None:
            return lambda frame: self._by_content(_data_of(frame), frame, "data")
        decode_envelope = decoder_for(_envelope("data", stream.event))
        (model,) = get_args(stream.event) or (stream.event,)
        tag = next((tag for tag, tagged in self._tagged.items() if tagged is model), None)

        def decode(frame: bytes) -> Any:
            try:
                event = decode_envelope(frame).event
            except DecodeError:
                data = _data_of(frame)
                items = data if isinstance(data, list) else [data]
                if all(_tag_of(item) in (tag, None) for item in items):
                    raise
                return self._by_content(data, frame, "data")
            if tag is None or (
                event.event_type == tag
                if type(event) is not list
                else all(item.event_type == tag for item in event)
            ):
                return event
            # An event of another type that happens to have the same fields.
            return self._by_content(_data_of(frame), frame, "data")

        if model is not stream.event or not _lacks_symbol(model):
            return decode
        symbol = name.partition("@")[0].upper()

        def decode_with_symbol(frame: bytes) -> Any:
            event = decode(frame)
            if type(event) is model and event.symbol is None:
                msgspec.structs.force_setattr(event, "symbol", symbol)
            return event

        return decode_with_symbol

    def _by_content(self, value: Any, frame: bytes, key: str | None = None) -> Any:
        """Decode `value`, which is the parsed frame or its member `key`."""
        if isinstance(value, list):
            return [self._convert(item, frame) for item in value]
        model = self._model_of(value, frame)
        if model is None:
            return Unknown(raw=value)
        if key is None:
            return decoder_for(model)(frame)
        return decoder_for(_envelope(key, model))(frame).event

    def _convert(self, value: Any, frame: bytes) -> Any:
        model = self._model_of(value, frame)
        return Unknown(raw=value) if model is None else to_model(value, model, frame)

    def _model_of(self, value: Any, frame: bytes) -> Any:
        if not isinstance(value, dict):
            raise DecodeError(f"an event is a JSON object, not {type(value).__name__}", body=frame)
        if tag := _tag_of(value):
            return self._tagged.get(tag)
        return next((model for keys, model in self._untagged if keys <= value.keys()), None)


def _tag_of(value: Any) -> str | None:
    tag = value.get("e") if isinstance(value, dict) else None
    return tag if isinstance(tag, str) else None


def _data_of(frame: bytes) -> Any:
    value = parse_json(frame)
    return value.get("data") if isinstance(value, dict) else None


def _read_gap(record: dict[str, Any], frame: bytes) -> Gap:
    if record.get("version") != GAP_FORMAT_VERSION:
        message = f"only version {GAP_FORMAT_VERSION} of a recorded Gap can be read"
        raise DecodeError(message, path="$.version", body=frame)
    try:
        return msgspec.convert(record["gap"], Gap)
    except msgspec.ValidationError as error:
        raise DecodeError(f"not a Gap: {error}", path="$.gap", body=frame) from None


@cache
def _envelope(key: str, event: Any) -> Any:
    return msgspec.defstruct("Envelope", [("event", event)], rename={"event": key}, gc=False)


@cache
def _lacks_symbol(model: Any) -> bool:
    return any(f.name == "symbol" and f.default is None for f in msgspec.structs.fields(model))


def _required_keys(model: Any) -> frozenset[str]:
    return frozenset(f.encode_name for f in msgspec.structs.fields(model) if f.required)
