"""The one shape of row that trades, deposits, withdrawals and income share in an export."""

from __future__ import annotations

from collections.abc import Callable
from decimal import Decimal
from typing import Annotated, Any

import msgspec
from attrs import frozen

from binancekit.wire.times import parse_time

Time = Annotated[int, msgspec.Meta(extra={"unit": "ms"})]


class Entry(msgspec.Struct, omit_defaults=True):
    """A field that does not apply to a kind of row, or that the exchange left out, is None."""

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


def _text(value: object) -> str | None:
    return None if value is None else str(value) or None


def _trade(product: str, row: Any) -> Entry:
    quote, base = getattr(row, "quote_qty", None), getattr(row, "base_qty", None)
    return Entry(
        row.time,
        product,
        "trade",
        id=_text(row.id),
        symbol=row.symbol,
        side={True: "BUY", False: "SELL"}.get(row.is_buyer),
        price=row.price,
        quantity=row.qty,
        # A futures trade has both fields, with 0 in the one that does not apply.
        quote_quantity=None if base else quote,
        base_quantity=base or None,
        asset=getattr(row, "margin_asset", None),
        commission=row.commission,
        commission_asset=row.commission_asset,
        realized_pnl=getattr(row, "realized_pnl", None),
        order_id=_text(row.order_id),
        position_side=_text(getattr(row, "position_side", None)),
        is_maker=row.is_maker,
        is_isolated=getattr(row, "is_isolated", None),
    )


def _income(product: str, row: Any) -> Entry:
    return Entry(
        row.time,
        product,
        "income",
        id=_text(row.tran_id),
        symbol=_text(row.symbol),
        asset=row.asset,
        amount=row.income,
        income_type=_text(row.income_type),
        trade_id=_text(row.trade_id),
        info=_text(row.info),
    )


def _transfer(time: int, product: str, kind: str, row: Any) -> Entry:
    fee = getattr(row, "transaction_fee", None)
    return Entry(
        time,
        product,
        kind,
        id=_text(row.id),
        asset=row.coin,
        amount=row.amount,
        commission=fee,
        commission_asset=None if fee is None else row.coin,
        status=row.status,
        complete_time=parse_time("complete_time", row.complete_time) if row.complete_time else None,
        network=_text(row.network),
        address=_text(row.address),
        address_tag=_text(row.address_tag),
        tx_id=_text(row.tx_id),
        info=_text(getattr(row, "info", None)),
    )


def _deposit(product: str, row: Any) -> Entry:
    return _transfer(row.insert_time, product, "deposit", row)


def _withdrawal(product: str, row: Any) -> Entry:
    return _transfer(parse_time("apply_time", row.apply_time), product, "withdrawal", row)


@frozen
class Kind:
    """The history method that has a kind of row, and what turns one of its models into an entry."""

    method: str
    entry: Callable[[str, Any], Entry]


KINDS = {
    "income": Kind("income", _income),  # first, since it shows which symbols were traded
    "trades": Kind("my_trades", _trade),
    "deposits": Kind("deposits", _deposit),
    "withdrawals": Kind("withdrawals", _withdrawal),
}
