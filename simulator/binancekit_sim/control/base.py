"""What every group of controls stands on."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import TypeVar

from ..accounts import Account
from ..exchange import Exchange
from ..products import DESKS
from ..trading.desk import Desk
from ..web.server import Server

T = TypeVar("T")


class ControlBase(ABC):
    api_key = "sim-key"
    secret = "sim-secret"

    @abstractmethod
    def _on_server(self, action: Callable[[Server], T]) -> T:
        """Run `action` on the server's event loop."""

    def _account(self, exchange: Exchange, api_key: str | None) -> Account:
        account = exchange.accounts.get(api_key or self.api_key)
        if account is None:
            raise ValueError("api_key belongs to no account")
        return account

    def _desk(
        self, exchange: Exchange, product: str, api_key: str | None, isolated: str | None = None
    ) -> Desk:
        check_product(product)
        desk = self._account(exchange, api_key).desks[product]
        return desk if isolated is None else desk.isolated(desk.venue.listed(isolated))

    def _change(self, action: Callable[[Exchange], T]) -> T:
        return self._on_server(lambda server: action(server.exchange))

    def _publish(self, action: Callable[[Exchange], T]) -> T:
        def act_and_flush(exchange: Exchange) -> T:
            result = action(exchange)
            exchange.hub.flush()
            return result

        return self._change(act_and_flush)


def check_product(product: str) -> None:
    if product == "portfolio":
        raise ValueError("Portfolio margin trades on usdm, coinm and margin: name one of those")
    if product not in DESKS:
        raise ValueError(f"product must be one of {', '.join(DESKS)}, not {product!r}")
