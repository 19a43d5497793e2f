"""An options account behind the interface that the live account's tests trade through."""

from decimal import Decimal

from tests.account.desks import Desk
from tests.options.terms import LONG


class OptionsDesk(Desk):
    """Options have no market order, so a limit a tenth beyond the mark price stands for one."""

    def __post_init__(self):
        super().__post_init__()
        self.is_futures, self.symbol, self.unit = True, LONG, Decimal("0.01")

    def market(self, client, side="BUY", units=1, symbol=None, **more):
        symbol = symbol or self.symbol
        [mark] = client.mark_price(symbol)
        price = mark.mark_price * Decimal("1.1" if side == "BUY" else "0.9") // 5 * 5
        quantity = self.unit * units
        return client.new_order(
            symbol, side, "LIMIT", quantity, price=price, time_in_force="IOC", **more
        )

    def rest(self, client, side="BUY", units=3, price=None):
        price = price or (1800 if side == "BUY" else 2200)
        return super().rest(client, side, units, price // 5 * 5)
