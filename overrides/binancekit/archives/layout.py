"""Where the archive keeps a file, and what its columns mean."""

from __future__ import annotations

import re

import msgspec
from attrs import frozen

from binancekit.archives.models import ArchivedFundingRate, Metrics
from binancekit.config.settings import Settings
from binancekit.support.registry import generated
from binancekit.wire.times import DAY, MONTHS, moment_of
from binancekit_api.products import PRODUCTS

LIVE_ORIGIN = "https://data.binance.vision"
PRODUCT_FOLDERS = {
    name: traits.archive_folder for name, traits in PRODUCTS.items() if traits.archive_folder
}
KEY_AND_TIME = {
    "klines": ("open_time", "open_time"),
    "trades": ("id", "time"),
    "agg_trades": ("agg_trade_id", "trade_time"),
    "funding_rate": ("funding_time", "funding_time"),
    "metrics": ("create_time", "create_time"),
}
OWN_MODELS: dict[str, type[msgspec.Struct]] = {
    "funding_rate": ArchivedFundingRate,
    "metrics": Metrics,
}
SYMBOL = re.compile(r"\w[\w-]{0,49}")
WRONG_CHECKSUM = "a wrong checksum"
ROUTINE_SKIP = 20  # where ids skip by design, a rise of up to this is not looked into
_MODELS = {"klines": "Kline", "trades": "Trade", "agg_trades": "AggTrade"}
_ONLY_MONTHLY, _ONLY_DAILY = ("funding_rate",), ("metrics",)


def archive_origin(settings: Settings) -> str | None:
    """None if this environment has no archive. The live one must not stand in for it."""
    return settings.custom_origin or (LIVE_ORIGIN if settings.env in ("live", "data") else None)


def folders_of(product: str, kind: str) -> list[str]:
    """The folders that hold a folder for each symbol."""
    lacking = {"monthly": _ONLY_DAILY, "daily": _ONLY_MONTHLY}
    periods = [period for period, kinds in lacking.items() if kind not in kinds]
    return [f"{PRODUCT_FOLDERS[product]}/{period}/{_camel_case(kind)}" for period in periods]


def _camel_case(kind: str) -> str:
    return re.sub(r"_(.)", lambda found: found[1].upper(), kind)


def shape_of(kind: str) -> str:
    """The kind whose columns a data set has."""
    return "klines" if kind.endswith("_klines") else kind


def model_of(product: str, kind: str) -> type[msgspec.Struct]:
    model: type[msgspec.Struct] = getattr(generated(product, "models"), _MODELS[kind])
    return model


def columns_of(model: type) -> list[msgspec.structs.FieldInfo]:
    """A file's columns are its model's required fields, in order."""
    return [field for field in msgspec.structs.fields(model) if field.required]


def check_symbol(symbol: str) -> None:
    """A symbol becomes part of a URL and of a path, so it may hold no separator or dot."""
    if not SYMBOL.fullmatch(symbol):
        raise ValueError(f"{symbol!r} is not a symbol: use letters, digits and _, as in BTCUSDT")


@frozen
class Dataset:
    product: str
    kind: str
    symbol: str
    interval: str | None = None

    def __attrs_post_init__(self) -> None:
        check_symbol(self.symbol)

    @property
    def has_months(self) -> bool:
        return self.kind not in _ONLY_DAILY

    @property
    def has_days(self) -> bool:
        return self.kind not in _ONLY_MONTHLY and self.interval not in ("3d", "1w", "1M")


@frozen
class File:
    """The file for the month or day that begins at `start`."""

    dataset: Dataset
    start: int
    monthly: bool

    @property
    def end(self) -> int:
        return MONTHS.ceil(self.start + 1) if self.monthly else self.start + DAY

    @property
    def path(self) -> str:
        data = self.dataset
        kind = _camel_case(data.kind)
        interval = "1mo" if data.interval == "1M" else data.interval
        period, date_format = ("monthly", "%Y-%m") if self.monthly else ("daily", "%Y-%m-%d")
        name = f"{data.symbol}-{interval or kind}-{moment_of(self.start):{date_format}}.zip"
        parts = (PRODUCT_FOLDERS[data.product], period, kind, data.symbol, interval, name)
        return "/".join(filter(None, parts))

    @property
    def name(self) -> str:
        return self.path.rpartition("/")[2]
