"""An unofficial Binance client: exact numbers, no duplicate order, no ban, no silent gap.

PYTEST_DONT_REWRITE keeps pytest from warning that this was imported before it.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

from binancekit_api.products import PRODUCTS as _PRODUCTS

if TYPE_CHECKING:
    from binancekit._clients import *  # noqa: F403
    from binancekit.archives.reader import read_archive as read_archive
    from binancekit.book import InsufficientDepth as InsufficientDepth
    from binancekit.book import OrderBook as OrderBook
    from binancekit.book.replay import RecordedBook as RecordedBook
    from binancekit.book.replay import replay_books as replay_books
    from binancekit.clock import Clock as Clock
    from binancekit.errors import ApiError as ApiError
    from binancekit.errors import ArchiveError as ArchiveError
    from binancekit.errors import BinanceError as BinanceError
    from binancekit.errors import Blocked as Blocked
    from binancekit.errors import ConnectionFailed as ConnectionFailed
    from binancekit.errors import DataWarning as DataWarning
    from binancekit.errors import DecodeError as DecodeError
    from binancekit.errors import HistoryUnavailable as HistoryUnavailable
    from binancekit.errors import InvalidOrder as InvalidOrder
    from binancekit.errors import JournalError as JournalError
    from binancekit.errors import OutcomeUnknown as OutcomeUnknown
    from binancekit.errors import OutOfSync as OutOfSync
    from binancekit.errors import RateLimited as RateLimited
    from binancekit.errors import ReplaceFailed as ReplaceFailed
    from binancekit.errors import SchemaWarning as SchemaWarning
    from binancekit.frames import to_arrow as to_arrow
    from binancekit.frames import to_pandas as to_pandas
    from binancekit.frames import to_polars as to_polars
    from binancekit.guard import Guard as Guard
    from binancekit.guard import OrderIntent as OrderIntent
    from binancekit.history.report import Hole as Hole
    from binancekit.limits.limiter import Usage as Usage
    from binancekit.panic import PanicIncomplete as PanicIncomplete
    from binancekit.products import decode_response as decode_response
    from binancekit.rules import Rules as Rules
    from binancekit.streams.events import Gap as Gap
    from binancekit.streams.events import StreamClosed as StreamClosed
    from binancekit.streams.names import unchecked as unchecked
    from binancekit.streams.snapshots import BookSnapshot as BookSnapshot
    from binancekit.wire.times import to_datetime as to_datetime
    from binancekit_api.base import RawReply as RawReply
    from binancekit_api.base import Unknown as Unknown

__version__ = "0.2.0"

# Each name is imported on first use, so that a program pays only for the products it calls.
_EXPORTS = {
    "binancekit.book": "InsufficientDepth OrderBook",
    "binancekit.book.replay": "RecordedBook replay_books",
    "binancekit.clock": "Clock",
    "binancekit.errors": "ApiError BinanceError ConnectionFailed DecodeError InvalidOrder "
    "OutcomeUnknown OutOfSync RateLimited ReplaceFailed ArchiveError DataWarning "
    "Blocked HistoryUnavailable JournalError SchemaWarning",
    "binancekit.archives.reader": "read_archive",
    "binancekit.frames": "to_arrow to_pandas to_polars",
    "binancekit.guard": "Guard OrderIntent",
    "binancekit.history.report": "Hole",
    "binancekit.limits.limiter": "Usage",
    "binancekit.panic": "PanicIncomplete",
    "binancekit.products": "decode_response",
    "binancekit.rules": "Rules",
    "binancekit.streams.events": "Gap StreamClosed decode_event",
    "binancekit.streams.names": "unchecked",
    "binancekit.streams.snapshots": "BookSnapshot",
    "binancekit.wire.times": "to_datetime",
    "binancekit_api.base": "RawReply Unknown",
} | {
    f"binancekit.{product}": f"{traits.class_name} Async{traits.class_name}"
    for product, traits in _PRODUCTS.items()
}

if not TYPE_CHECKING:  # a type checker that saw __getattr__ would accept any misspelt name
    _HOMES = {name: module for module, names in _EXPORTS.items() for name in names.split()}
    __all__ = sorted(_HOMES)

    def __getattr__(name: str) -> Any:
        if name not in _HOMES:
            raise AttributeError(f"module 'binancekit' has no attribute {name!r}")
        value = globals()[name] = getattr(importlib.import_module(_HOMES[name]), name)
        return value

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
