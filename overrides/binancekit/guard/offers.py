"""Remembers the quotes of conversions, since the call that accepts one names only its id."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from msgspec.structs import replace

from binancekit.core.terms import Terms, amount
from binancekit.errors import DecodeError
from binancekit.guard.rules import Guard
from binancekit.wire.decoding import parse_json
from binancekit.wire.encoding import Params, in_capitals

_KEPT = 1000


class Offers:
    def __init__(self) -> None:
        self._by_id: dict[str, tuple[Terms, Terms]] = {}

    def remember(self, params: Params, body: bytes) -> None:
        with suppress(DecodeError, ValueError, KeyError, TypeError, AttributeError):
            reply = parse_json(body)
            given, got = in_capitals(params["fromAsset"]), in_capitals(params["toAsset"])
            paid, received = amount(reply, "fromAmount"), amount(reply, "toAmount")
            if paid and received:
                buy = Terms({}, 0, got + given, "BUY", quote_quantity=paid)
                sale = Terms({}, 0, given + got, "SELL", quote_quantity=received)
                buy.base_asset = sale.quote_asset = got
                buy.quote_asset = sale.base_asset = given
                self._by_id[str(reply["quoteId"])] = buy, sale
                if len(self._by_id) > _KEPT:
                    self._by_id.pop(next(iter(self._by_id)), None)

    def accepted_by(self, params: Params, guards: Sequence[Guard]) -> list[Terms]:
        """A conversion is a buy of one pair or a sale of its reverse: whichever the rules name."""
        readings = self._by_id.get(str(params.get("quoteId")))
        if readings is None:
            return []

        def fit(terms: Terms) -> tuple[bool, ...]:
            return (
                any(terms.symbol in (guard.max_position or ()) for guard in guards),
                any(terms.symbol in (guard.symbols or ()) for guard in guards),
                any(terms.quote_asset in (guard.max_order_value or ()) for guard in guards),
            )

        return [replace(max(readings, key=fit), params=params)]
