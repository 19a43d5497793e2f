"""The simulator as Python sees it: start it, steer it, look inside it."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any, Self, TypeVar

from .accounts import load_key
from .exchange import Exchange
from .products import DESKS
from .values import Json, Number, parse_amount
from .web.background import BackgroundServer
from .web.log import LoggedRequest
from .web.server import Server

T = TypeVar("T")


class Simulator:
    """A local exchange, served from a background thread. Its methods work from any thread.

    `tick` is the seconds between the market's moves; with None it moves only when told to.
    `examples` answers operations that are not simulated with the spec's example, not with 501.
    `limits=False` counts requests but enforces neither rate limits nor the cap on open orders.
    """

    api_key = "sim-key"
    secret = "sim-secret"

    def __init__(
        self,
        seed: int = 0,
        host: str = "127.0.0.1",
        port: int = 0,
        tick: float | None = 0.1,
        examples: bool = False,
        limits: bool = True,
    ) -> None:
        if tick is not None and not tick > 0:
            raise ValueError(f"tick must be a positive number of seconds or None, not {tick!r}")
        if not host:
            raise ValueError("host is empty; name the address to listen on")

        def build() -> Exchange:
            exchange = Exchange(seed=seed, examples=examples, limits=limits, start_time=None)
            exchange.add_account(self.api_key, self.secret.encode())
            return exchange

        self._host = f"[{host}]" if ":" in host else host
        self._launch = partial(BackgroundServer, build, (host, port), tick)
        self._background: BackgroundServer | None = None

    def start(self) -> Self:
        """Open a fresh exchange, unless one is running."""
        self._background = self._background or self._launch()
        return self

    def stop(self) -> None:
        background, self._background = self._background, None
        if background:
            background.stop()

    def __enter__(self) -> Self:
        return self.start()

    def __exit__(self, *exception: object) -> None:
        self.stop()

    @property
    def url(self) -> str:
        return f"http://{self._host}:{self._running.port}"

    @property
    def requests(self) -> list[LoggedRequest]:
        """The latest 10,000 REST and WebSocket API requests, oldest first."""
        return self._running.call(lambda server: [replace(entry) for entry in server.log])

    def clear_requests(self) -> None:
        self._running.call(lambda server: server.log.clear())

    def orders(self, product: str = "spot") -> list[Json]:
        """Every order ever booked, by any account, oldest first, as a query would return it."""
        _check_product(product)

        def ledger(exchange: Exchange) -> list[Json]:
            desks = (account.desks[product] for account in exchange.accounts.values())
            return [d.describe(o) for d in desks for b in d.blotters.values() for o in b.orders]

        return sorted(self._change(ledger), key=lambda row: row["orderId"])

    def add_account(
        self, api_key: str, secret: str | None = None, public_key: str | bytes | None = None
    ) -> None:
        """Add a funded account with an HMAC secret, or an RSA or Ed25519 public key in PEM."""
        key = load_key(secret, public_key)
        self._change(lambda exchange: exchange.add_account(api_key, key))

    def set_balance(
        self, asset: str, amount: Number, product: str = "spot", *, api_key: str | None = None
    ) -> None:
        """Set a free balance (on futures, a wallet) of the default account, or of `api_key`."""
        _check_product(product)
        value = parse_amount("amount", amount)

        def apply(exchange: Exchange) -> None:
            account = exchange.accounts.get(api_key or self.api_key)
            if account is None:
                raise ValueError("api_key belongs to no account")
            account.desks[product].set_balance(asset, value)

        self._change(apply)

    def set_price(self, symbol: str, price: Number, product: str = "spot") -> None:
        """Move the market to `price`, filling the orders on the way and those at it."""
        _check_product(product)
        value = parse_amount("price", price)
        self._publish(lambda exchange: exchange.venue(product).set_price(symbol, value))

    def step_market(self, n: int = 1) -> None:
        """Move every market `n` times. Each step trades once a symbol and flushes every stream."""
        for _ in range(n):
            self._publish(Exchange.step_market)

    def step_clock(self, seconds: float) -> None:
        """Move the exchange's clock, forwards or back."""
        if not math.isfinite(seconds):
            raise ValueError(f"seconds must be finite, not {seconds!r}")
        self._change(lambda exchange: exchange.clock.step(seconds))
        self._running.call(Server.close_expired)

    def set_limit(self, bucket_name: str, limit: int, seconds: int | None = None) -> None:
        """Change a bucket of the spec's x-binance-limits, such as "spot-weight"."""
        self._change(lambda exchange: exchange.limiter.set_limit(bucket_name, limit, seconds))

    def inject(self, fault: str, on: str | None = None, times: int = 1, **options: Any) -> None:
        """Spoil the next calls to `on`, such as "POST /api/v3/order", or to any operation.

        reset_before, reset_after, hang_before, hang_after: no reply; "after" runs the call first.
        error_before, error_after: options status (503), code (-1007), message, body, headers.
        garble_after: runs the call, and answers 200 with an unreadable body.
        rate_limit: options status (429 or 418), retry_after (seconds, or None) and code (-1003).
        lag: look-ups of orders answer -2013.
        """
        self._change(lambda exchange: exchange.faults.add(fault, on, times, options))

    def clear_faults(self) -> None:
        self._change(lambda exchange: exchange.faults.clear())

    def drop_streams(self, code: int | None = 1001) -> None:
        """Close every open socket with `code`; with None, reset them."""
        if code is not None and not 1000 <= code <= 4999:
            raise ValueError(f"code must be from 1000 to 4999, or None, not {code!r}")

        def drop(server: Server) -> None:
            for connection in server.connections:
                connection.drop(code)

        self._running.call(drop)

    def stall_streams(self) -> None:
        """Make every open socket go silent, pongs included. New ones work."""

        def stall(server: Server) -> None:
            for connection in server.connections:
                connection.stalled = True

        self._running.call(stall)

    def announce_shutdown(self, seconds: float = 30) -> None:
        """Send serverShutdown on spot's open sockets, and close them `seconds` later."""

        def announce(server: Server) -> None:
            now = server.exchange.clock.now()
            for connection in server.connections:
                if not connection.is_futures:
                    connection.closes_at = now + round(seconds * 1000)
                    connection.notify({"e": "serverShutdown", "E": now, "T": connection.closes_at})

        self._running.call(announce)

    def expire_listen_keys(self) -> None:
        """End every listen key as if its hour had run out."""

        def expire(exchange: Exchange) -> None:
            for account in exchange.accounts.values():
                exchange.listen_keys.expire(account)

        self._publish(expire)

    def revoke_key(self, api_key: str | None = None) -> None:
        """Make a key stop working, with its logons, subscriptions and listen keys."""

        def revoke(server: Server) -> None:
            account = server.exchange.accounts[api_key or self.api_key]
            account.revoked = True
            server.exchange.listen_keys.expire(account)
            for connection in server.connections:
                connection.revoke(account)

        self._running.call(revoke)

    @property
    def _running(self) -> BackgroundServer:
        if self._background is None:
            raise RuntimeError("The simulator is not running; use it in `with`, or call start()")
        return self._background

    def _change(self, action: Callable[[Exchange], T]) -> T:
        return self._running.call(lambda server: action(server.exchange))

    def _publish(self, action: Callable[[Exchange], None]) -> None:
        def act_and_flush(exchange: Exchange) -> None:
            action(exchange)
            exchange.hub.flush()

        self._change(act_and_flush)


def _check_product(product: str) -> None:
    if product not in DESKS:
        raise ValueError(f"product must be one of {', '.join(DESKS)}, not {product!r}")
