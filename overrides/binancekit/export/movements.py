"""Works out what an entry did to its wallet: what came in, what went out, and the fee."""

from __future__ import annotations

from decimal import Decimal
from functools import partial

from binancekit.export.entries import Entry, passes
from binancekit.support.exact import EXACT
from binancekit_api.exports import ExportSource

_NO_FEE = Decimal(0)


def settle(entry: Entry, source: ExportSource) -> None:
    """Fill in the last six columns. They stay empty if the row changed no balance."""
    if source.may_swap_amounts:
        _orient(entry)
    matching = (e.name for e in source.effects if passes(e.when, partial(getattr, entry)))
    match effect := next(matching, None):
        case "trade" | "receipt":
            _trade(entry, source.includes_fee)
        case "credit" if entry.amount is not None and entry.amount >= 0:
            entry.received_amount, entry.received_asset = entry.amount, entry.asset
        case "credit" | "debit" if entry.amount is not None:
            entry.sent_amount, entry.sent_asset = entry.amount.copy_abs(), entry.asset
        case _:
            return
    if effect == "receipt":
        entry.sent_amount = entry.sent_asset = None
    elif entry.commission:
        entry.fee_amount, entry.fee_asset = entry.commission, entry.commission_asset


def _trade(entry: Entry, includes_fee: bool) -> None:
    is_buy, quote = entry.side == "BUY", entry.quote_quantity
    if quote is None and entry.price is not None and entry.quantity is not None:
        quote = EXACT.multiply(entry.price, entry.quantity)
    if includes_fee and quote is not None and entry.commission:
        quote = (EXACT.subtract if is_buy else EXACT.add)(quote, entry.commission)
    legs = (entry.quantity, entry.base_asset), (quote, entry.quote_asset)
    received, sent = legs if is_buy else legs[::-1]
    entry.received_amount, entry.received_asset = received
    entry.sent_amount, entry.sent_asset = sent


def _orient(entry: Entry) -> None:
    """Where the documents leave open which amount of a sale is which, the price decides."""
    price, first, second = entry.price, entry.quantity, entry.quote_quantity
    if not (price and first and second):
        return

    def misfit(quantity: Decimal, proceeds: Decimal) -> Decimal:
        worth = EXACT.add(proceeds, entry.commission or _NO_FEE)
        return EXACT.subtract(EXACT.multiply(quantity, price), worth).copy_abs()

    if misfit(second, first) < misfit(first, second):
        entry.quantity, entry.quote_quantity = second, first
