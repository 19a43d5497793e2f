"""An archive CSV: finds its separator, header and columns, and parses its lines to models."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator
from contextlib import closing
from decimal import Decimal
from pathlib import Path

from msgspec import Struct

from binancekit.archives.cells import (
    PARSERS,
    decimal_with_comma,
    looks_like_value,
    or_none,
    shows_decimal_commas,
)
from binancekit.archives.layout import OWN_MODELS, PRODUCT_FOLDERS, columns_of, model_of
from binancekit.archives.source import Block, blocks
from binancekit.errors import ArchiveError
from binancekit_api.products import PRODUCTS

_BLOCK_BYTES = 1 << 18
_HEAD_BYTES = 1 << 13
_SEPARATORS = ",;\t|"
_FEWEST_COLUMNS = 6
# Columns that a file may lack, and the value that its rows then get.
_OPTIONAL = {"unused": "0", "interval_hours": None}
# Other names of a model's field, without case or punctuation.
_ALIASES = {
    "open_time": "timestamp time date datetime",
    "quote_volume": "quoteassetvolume",
    "base_volume": "quotevolume baseassetvolume",
    "trade_count": "count trades numberoftrades",
    "taker_buy_volume": "takerbuybaseassetvolume takerbuybasevolume",
    "taker_buy_quote_volume": "takerbuyquoteassetvolume",
    "taker_buy_base_volume": "takerbuyquotevolume takerbuybaseassetvolume",
    "unused": "ignore",
    "id": "tradeid",
    "qty": "quantity",
    "base_qty": "quoteqty",
    "agg_trade_id": "aggregatetradeid",
    "trade_time": "transacttime timestamp time",
    "is_buyer_maker": "wasthebuyerthemaker",
    "is_best_match": "wasthetradethebestpricematch",
    "funding_time": "calctime",
    "interval_hours": "fundingintervalhours",
    "funding_rate": "lastfundingrate",
}


def _plain(name: str) -> str:
    return re.sub(r"[^a-z0-9]", "", name.lower())


def _names_a_column(cells: list[str]) -> bool:
    known = " ".join([*map(_plain, _ALIASES), *_ALIASES.values(), "symbol open price"]).split()
    return any(_plain(cell) in known for cell in cells)


def _lines(block: Block) -> Iterator[tuple[int, str]]:
    return enumerate(block.data.decode(errors="replace").split("\n"), block.line)


def _split(line: str, separator: str) -> list[str]:
    """A line's cells, trimmed, without empty ones at its end."""
    line = line.strip("\r\ufeff\x1a")  # drops byte order marks and the Ctrl-Z that ends a DOS file
    if '"' in line:
        cells = next(
            csv.reader([line.replace("\r", "")], delimiter=separator, skipinitialspace=True)
        )
    else:
        cells = line.split(separator)
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


class Table:
    """With no `product`, the file's name and columns decide which models it holds."""

    def __init__(
        self, path: Path, kind: str, product: str | None = None, symbol: str | None = None
    ) -> None:
        self.path, self.kind = path, kind
        self.separator = ","
        self._header: list[str] = []
        self._skip = 0
        first = self._find_first_row()
        names = list(map(_plain, self._header))
        self.symbol_at = names.index("symbol") if "symbol" in names else None
        self.model = OWN_MODELS.get(kind) or model_of(product or self._guess_product(first), kind)
        self.fields = columns_of(self.model)
        self.width = len(self._header or self.fields)
        if first and not self._header and kind in OWN_MODELS:
            raise self.error(f"it has no header, and the columns of {kind} are read by name")
        self.positions = self._positions()
        self.symbol = symbol or self._symbol_of(first)
        self._skips_others = symbol is not None
        if symbol and symbol not in (held := self._symbols()):
            raise self.error(f"no row has the symbol {symbol}; found {', '.join(held) or 'none'}")
        self.decimal_comma = shows_decimal_commas(first)
        parsers = PARSERS | ({Decimal: decimal_with_comma} if self.decimal_comma else {})
        parsers |= {Decimal | None: or_none(parsers[Decimal]), int | None: or_none(parsers[int])}
        self._has_blanks = any(field.type == Decimal | None for field in self.fields)
        self._readers = [
            (field.name, parsers[field.type], self.positions[field.name])
            for field in self.fields
            if field.name in self.positions
        ]

    def blocks(self, size: int = _BLOCK_BYTES) -> Iterator[Block]:
        return blocks(self.path, size, self._skip)

    def parse(self, block: Block) -> Iterator[tuple[int, Struct]]:
        """Each row of a block as a model, with its line number."""
        absent = {f.name: _OPTIONAL[f.name] for f in self.fields if f.name not in self.positions}
        needed = max(self.positions.values()) + 1
        for number, line in _lines(block):
            cells = _split(line, self.separator)
            if not cells or cells == self._header:
                continue
            if self._has_blanks:  # a line that was cut short has too few separators, and fails
                cells += [""] * (min(needed, line.count(self.separator) + 1) - len(cells))
            if not needed <= len(cells) <= self.width:
                raise self.error(
                    f"{len(cells)} column(s), where {self.kind} have {self.width}: {line[:60]!r}",
                    number,
                )
            if self.symbol_at is not None and not self._symbol_of(cells):
                raise self.error(f"the row has no symbol: {line[:60]!r}", number)
            if self._symbol_of(cells) != self.symbol:
                if self._skips_others:
                    continue
                held = ", ".join(self._symbols())
                raise self.error(f"it holds several symbols ({held}); pass symbol=", number)
            values: dict[str, object] = dict(absent)
            for name, parse, position in self._readers:
                try:
                    values[name] = parse(cells[position])
                except ValueError as cause:
                    raise self.error(f"{name} {cells[position][:40]!r} {cause}", number) from None
            yield number, self.model(**values)

    def error(self, cause: str, line: int | None = None) -> ArchiveError:
        return ArchiveError(self.path.name, cause, line)

    def _symbol_of(self, cells: list[str]) -> str | None:
        at = self.symbol_at
        return cells[at] if at is not None and at < len(cells) else None

    def _symbols(self) -> list[str]:
        rows = (_split(line, self.separator) for b in self.blocks() for _, line in _lines(b))
        return sorted({self._symbol_of(row) or "" for row in rows if row != self._header} - {""})

    def _find_first_row(self) -> list[str]:
        """Skip titles and a header. The first line with several values is data, even if invalid."""
        with closing(blocks(self.path, _HEAD_BYTES)) as head:
            block = next(head, Block(1, b""))
        title = None
        own = OWN_MODELS.get(self.kind)
        needed = [field for field in columns_of(own) if field.name not in _OPTIONAL] if own else []
        fewest = min(len(needed), _FEWEST_COLUMNS) if own else _FEWEST_COLUMNS
        for number, line in _lines(block):
            splits = {separator: _split(line, separator) for separator in _SEPARATORS}
            # Decimal commas can outnumber the true separator, so the comma comes last.
            wide = [s for s in _SEPARATORS[::-1] if len(splits[s]) >= fewest]
            separator = wide[0] if wide else max(splits, key=lambda s: len(splits[s]))
            cells = splits[separator]
            values = sum(map(looks_like_value, cells))
            if own and values and self._header:  # its other cells may all be empty
                self._skip = number - 1
                return _split(line, self.separator)
            if values > 2 or (values and cells[0][:10].isdigit() and len(cells[0]) > 4):
                self.separator, self._skip = separator, number - 1
                return cells
            if wide and _names_a_column(self._header) and not _names_a_column(cells):
                if re.search(r"\d", line):  # data that cannot be read, and not a row of units
                    self._skip = number - 1
                    return cells
            elif wide:
                self._header, self._header_line, self.separator = cells, number, separator
            elif any(char.isalnum() for char in line):
                title = title or (number, line)
        if (title and not self._header) or len(block.data) >= _HEAD_BYTES:
            number, line = title or (1, "")
            raise self.error(f"found no rows of {self.kind}: {line[:60]!r}", number)
        if self._header and not _names_a_column(self._header):
            raise self.error(f"found no rows of {self.kind}", self._header_line)
        self._skip = block.data.count(b"\n") + 1
        return []

    def _guess_product(self, first: list[str]) -> str:
        """The product that fits best: by the symbol, then the header's names, then the width."""
        names = list(map(_plain, self._header))
        width = len([name for name in names if name != "symbol"] or first)
        subject = f"{self.path.name} {self._symbol_of(first)}"

        def fit(product: str) -> tuple[bool, int, bool]:
            pattern, model = PRODUCTS[product].archive_symbols, model_of(product, self.kind)
            return (
                bool(pattern and re.search(pattern, subject)),
                sum(_plain(field) in names for field in model.__struct_fields__),
                width == len(columns_of(model)),
            )

        return max(PRODUCT_FOLDERS, key=fit)

    def _positions(self) -> dict[str, int]:
        """Find each field's column by its name, or by its order if the header agrees with that."""
        in_order = {field.name: index for index, field in enumerate(self.fields)}
        if not self._header:
            return in_order
        names, named = list(map(_plain, self._header)), {}
        for field in in_order:
            for name in (_plain(field), *_ALIASES.get(field, "").split()):
                if names.count(name) > 1:
                    raise self.error(f"the header has {name} twice", self._header_line)
                if name in names:
                    named[field] = names.index(name)
                    break
        missing = [field for field in in_order if field not in named and field not in _OPTIONAL]
        if not missing:
            return named
        agrees = len(names) == len(in_order) and named.items() <= in_order.items()
        if agrees and self.kind not in OWN_MODELS:
            return in_order
        raise self.error(
            f"the header lacks {', '.join(missing)}; is this a file of {self.kind}?",
            self._header_line,
        )
