"""What a guard's `check` function is shown."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from msgspec import Struct


class OrderIntent(Struct, frozen=True):
    """One order that is about to be sent. A batch or a list gives one for each of its orders.

    `value` is in `quote_asset`, as `max_order_value` counts it. `params` has all that is sent for
    the order, in the exchange's spelling. What the order does not state is None.
    """

    product: str
    operation: str
    symbol: str
    side: str
    type: str | None
    quantity: Decimal | None
    quote_quantity: Decimal | None
    price: Decimal | None
    stop_price: Decimal | None
    position_side: str
    value: Decimal
    quote_asset: str
    params: Mapping[str, Any]
