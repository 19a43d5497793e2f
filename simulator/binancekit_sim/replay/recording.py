"""Reads a recording: combined frames and gaps, one JSON object a line, and perhaps a header."""

import json
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import msgspec

from ..clock import to_milliseconds
from ..products import LISTINGS
from ..values import parse_amount
from .files import unpacked

VERSION = 1
_RECORDERS_KEYS = re.compile(rb',"received":[0-9]+(,"product":"\w+")?}$')


@dataclass(frozen=True, slots=True)
class Frame:
    """`combined` is the frame as the exchange sent it. `trade` is a symbol and a price."""

    stream: str
    combined: bytes
    bare: bytes
    time: int | None
    trade: tuple[str, Decimal] | None


class Gap(msgspec.Struct):
    topics: list[str]
    ongoing: bool = False


@dataclass(frozen=True)
class Recording:
    product: str
    entries: list[Frame | Gap]


class _Header(msgspec.Struct):
    binancekit_recording: int
    product: str


class _Label(msgspec.Struct):
    product: str | None = None


class _Line(msgspec.Struct):
    stream: str | None = None
    data: msgspec.Raw = msgspec.Raw()
    gap: Gap | None = None
    snapshot: msgspec.Raw = msgspec.Raw()
    version: int | None = None
    received: int | None = None


def read_recording(text: str | bytes, product: str = "spot") -> Recording:
    """`product` applies unless the first line names another."""
    return read_recordings([text], product)


def read_recordings(texts: Iterable[str | bytes], product: str) -> Recording:
    parts = [part for text in texts if (part := _read_file(text, product)).entries]
    if not parts:
        raise ValueError("The recording holds no frame")
    if len(products := {part.product for part in parts}) > 1:
        raise ValueError(f"The files are of several products: {', '.join(sorted(products))}")
    return Recording(parts[0].product, [entry for part in parts for entry in part.entries])


def _read_file(text: str | bytes, product: str) -> Recording:
    if isinstance(text, bytes):  # a Windows shell saves a command's output as UTF-16
        text = unpacked(text)
        text = text.decode(json.detect_encoding(text), errors="replace")
    lines = [line.strip("\ufeff\x1a").encode() for line in re.split(r"\r\n?|\n", text)]
    try:
        header = msgspec.json.decode(lines[0], type=_Header)
        lines[0] = b""
    except (msgspec.DecodeError, RecursionError):
        header = _Header(VERSION, product)
        with suppress(msgspec.DecodeError, RecursionError):
            header.product = msgspec.json.decode(lines[0], type=_Label).product or product
    if header.binancekit_recording != VERSION:
        raise ValueError(f"Only version {VERSION} of a recording can be replayed")
    if header.product not in LISTINGS:
        raise ValueError(f"A recording's product must be one of {', '.join(LISTINGS)}")
    entries = []
    for number, line in enumerate(lines, start=1):
        try:
            if (line := line.strip()) and (entry := _read_line(line)):
                entries.append(entry)
        except (msgspec.DecodeError, RecursionError, ValueError) as error:
            raise ValueError(f"Line {number} of the recording: {error}") from None
    return Recording(header.product, entries)


def _read_line(text: bytes) -> Frame | Gap | None:
    line = msgspec.json.decode(text, type=_Line)
    if line.snapshot:  # no stream carries a book's snapshot
        return None
    if line.gap is not None:
        if line.version != VERSION:
            raise ValueError(f"only version {VERSION} of a gap can be replayed")
        return line.gap
    if line.stream is None or not line.data:
        raise ValueError("it is neither a combined frame nor a gap")
    event: Any = msgspec.json.decode(line.data)
    if isinstance(event, list) and event:
        event = event[0]
    if not isinstance(event, dict):
        event = {}
    time = event.get("E")
    time = to_milliseconds(time) if isinstance(time, int) and 0 < time < 10**17 else line.received
    trade = None
    if event.get("e") in ("trade", "aggTrade"):
        trade = str(event.get("s")), parse_amount("a trade's price", event.get("p", ""))
    return Frame(line.stream, _RECORDERS_KEYS.sub(b"}", text), bytes(line.data), time, trade)
