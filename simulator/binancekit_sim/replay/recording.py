"""Reads a recording: combined frames and gaps, one JSON object a line, and perhaps a header."""

import json
import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import msgspec

from ..clock import to_milliseconds
from ..products import LISTINGS
from ..values import parse_amount

VERSION = 1


@dataclass(frozen=True, slots=True)
class Frame:
    """`combined` is the line as it was recorded. `trade` is a symbol and a price."""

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


class _Line(msgspec.Struct):
    stream: str | None = None
    data: msgspec.Raw = msgspec.Raw()
    gap: Gap | None = None
    snapshot: msgspec.Raw = msgspec.Raw()
    version: int | None = None


def read_recording(text: str | bytes, product: str = "spot") -> Recording:
    """`product` applies unless a header line names another."""
    if isinstance(text, bytes):  # a Windows shell saves a command's output as UTF-16
        text = text.decode(json.detect_encoding(text), errors="replace")
    lines = [line.strip("\ufeff\x1a").encode() for line in re.split(r"\r\n?|\n", text)]
    try:
        header = msgspec.json.decode(lines[0], type=_Header)
        lines[0] = b""
    except (msgspec.DecodeError, RecursionError):
        header = _Header(VERSION, product)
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
    if not entries:
        raise ValueError("The recording holds no frame")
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
    time = to_milliseconds(time) if isinstance(time, int) and 0 < time < 10**17 else None
    trade = None
    if event.get("e") in ("trade", "aggTrade"):
        trade = str(event.get("s")), parse_amount("a trade's price", event.get("p", ""))
    return Frame(line.stream, text, bytes(line.data), time, trade)
