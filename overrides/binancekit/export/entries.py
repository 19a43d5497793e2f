"""The one shape of row that every kind of record has in an export."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal
from typing import Annotated, Any

import msgspec

from binancekit.wire.times import parse_time
from binancekit_api.exports import ExportSource, Tests

Time = Annotated[int, msgspec.Meta(extra={"unit": "ms"})]


class Entry(msgspec.Struct, omit_defaults=True):
    """A field that does not apply to a kind of row, or that the exchange left out, is None.

    Programs read the columns by position too, so new ones go at the end.
    """

    time: Time
    product: str
    kind: str
    id: str | None = None
    symbol: str | None = None
    side: str | None = None
    price: Decimal | None = None
    quantity: Decimal | None = None
    quote_quantity: Decimal | None = None
    base_quantity: Decimal | None = None
    asset: str | None = None
    amount: Decimal | None = None
    commission: Decimal | None = None
    commission_asset: str | None = None
    realized_pnl: Decimal | None = None
    income_type: str | None = None
    status: int | None = None
    order_id: str | None = None
    trade_id: str | None = None
    position_side: str | None = None
    is_maker: bool | None = None
    is_isolated: bool | None = None
    complete_time: Time | None = None
    network: str | None = None
    address: str | None = None
    address_tag: str | None = None
    tx_id: str | None = None
    info: str | None = None
    base_asset: str | None = None
    quote_asset: str | None = None
    status_text: str | None = None
    wallet: str | None = None
    received_amount: Decimal | None = None
    received_asset: str | None = None
    sent_amount: Decimal | None = None
    sent_asset: str | None = None
    fee_amount: Decimal | None = None
    fee_asset: str | None = None


_TIMES = ("time", "complete_time")
_TEXTS = {name for name, kind in Entry.__annotations__.items() if kind == "str | None"}


def passes(tests: Tests, value_of: Callable[[str], object]) -> bool:
    return all(str(value_of(name)) in values for name, values in tests.items())


def entries_of(product: str, source: ExportSource, model: object) -> Iterator[Entry]:
    """One of the exchange's rows as entries: none if it is not wanted, or one for each part."""
    row = msgspec.to_builtins(model, builtin_types=(Decimal,))
    if not passes(source.only, row.get):
        return
    whole = _columns(source, row)
    is_spending = bool(source.spent_parts) and (whole.get("amount") or 0) < 0
    parts = row.get(source.spent_parts if is_spending else source.parts)
    for columns in [_columns(source, row | part) for part in parts or ()] or [whole]:
        if is_spending and "amount" in columns:
            columns["amount"] = columns["amount"].copy_abs().copy_negate()
        if source.by_card and passes(source.by_card, row.get):
            columns["wallet"] = "card"
        columns["time"] = whole["time"]  # by which a stopped export finds its place
        yield Entry(product=product, kind=source.kind.removesuffix("s"), **columns)


def _columns(source: ExportSource, row: Mapping[str, Any]) -> dict[str, Any]:
    found = {
        name: row[key] for name, key in source.fields.items() if row.get(key) not in (None, "")
    }
    columns: dict[str, Any] = {**source.values, **found}
    if "is_buyer" in columns:
        columns["side"] = "BUY" if columns.pop("is_buyer") else "SELL"
    if "liquidity" in columns:
        columns["is_maker"] = columns.pop("liquidity") == "MAKER"
    if "commission_credit" in columns:
        credit = columns.pop("commission_credit")
        columns["commission"] = credit and credit.copy_negate()
    if columns.pop("sign", 1) < 0 and "amount" in columns:
        columns["amount"] = columns["amount"].copy_abs().copy_negate()
    for name in columns.keys() & _TIMES:
        columns[name] = parse_time(name, columns[name]) if columns[name] else None
    return columns | {name: str(columns[name]) for name in columns.keys() & _TEXTS}
