"""The checks of `binancekit doctor`. None of them changes anything."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator
from typing import Any, Literal
from urllib.parse import urlsplit

from attrs import frozen

from binancekit.cli.causes import advice_for
from binancekit.cli.exits import ExitCode, code_of, describe
from binancekit.cli.guard import is_live
from binancekit.cli.options import client_class, without_credentials
from binancekit.client import context_of
from binancekit.config.settings import Settings
from binancekit.errors import ApiError, BinanceError
from binancekit.support.registry import generated, operations_of
from binancekit_api.products import PRODUCTS

# The exchange refuses a request stamped more than this far ahead of its own clock.
_TOLERATED_OFFSET_MS = 1000
_PERMISSIONS = {
    "enable_portfolio_margin_trading": "portfolio margin trading",
    "enable_reading": "reading",
    "enable_spot_and_margin_trading": "spot and margin trading",
    "enable_margin": "margin loans",
    "enable_futures": "futures",
    "enable_vanilla_options": "options",
    "permits_universal_transfer": "transfers",
    "enable_withdrawals": "withdrawals",
}


@frozen
class Finding:
    check: str
    status: Literal["ok", "warn", "fail", "skip"]
    detail: str
    advice: str = ""
    exit_code: int = 0


def examine(product: str, options: dict[str, object]) -> Iterator[Finding]:
    options = options | {"retries": 0}
    market = PRODUCTS[product].market_data
    with client_class(market)(**without_credentials(options)) as client:
        settings = context_of(client).settings
        proxy = settings.proxy_for(settings.rest_url)

        def attempt(check: str, run: Callable[..., Finding], *arguments: object) -> Finding:
            try:
                return run(*arguments)
            except ValueError as error:
                return Finding(check, "fail", describe(error), "", code_of(error))
            except (BinanceError, OSError, ImportError) as error:
                advice = advice_for(error, proxied=proxy is not None)
                return Finding(check, "fail", describe(error), advice, code_of(error))

        yield _destination(settings, proxy)
        yield (rest := attempt("rest", _rest, client))
        if PRODUCTS[product].pool != PRODUCTS[market].pool and "ping" in operations_of(product):
            yield attempt("own host", _own_host, product, without_credentials(options))
        # One more request during a ban would lengthen it.
        if rest.exit_code == ExitCode.RATE_LIMITED:
            yield Finding("streams", "skip", "not tried while rate-limited")
        else:
            yield attempt("streams", _streams, client)
        reached = rest.status == "ok"
        yield (
            attempt("clock", _clock, client) if reached else Finding("clock", "skip", "needs REST")
        )
        yield (key := attempt("key", _key, market, options))
        if reached and key.status == "ok":
            yield attempt("permissions", _permissions, product, market, options)
        else:
            yield Finding("permissions", "skip", "needs REST and a key that can sign")


def _destination(settings: Settings, proxy: str | None) -> Finding:
    kind = "live: real money" if is_live(settings) else "not live"
    # A proxy's URL may hold a password.
    route = f", through the proxy {urlsplit(proxy).netloc.rpartition('@')[2]}" if proxy else ""
    return Finding("exchange", "ok", f"{settings.rest_url} ({kind}){route}")


def _rest(client: Any) -> Finding:
    client.ping()  # the first call also connects
    started = time.monotonic()
    client.ping()
    return Finding("rest", "ok", f"a round trip takes {(time.monotonic() - started) * 1000:.0f} ms")


def _own_host(product: str, options: dict[str, object]) -> Finding:
    """The other checks go to the host whose clock and market data this product borrows."""
    with client_class(product)(**options) as client:
        url = context_of(client).settings.rest_url
        return Finding("own host", "ok", f"{url}: {_rest(client).detail}")


def _streams(client: Any) -> Finding:
    if not context_of(client).settings.base_url and context_of(client).settings.env not in (
        context_of(client).settings.product.stream_urls
    ):
        return Finding("streams", "skip", "this environment has none")
    symbol = PRODUCTS[client.product].sample_symbol
    with client.subscribe(client.topics.book_ticker(symbol)):
        return Finding("streams", "ok", f"subscribed at {context_of(client).settings.stream_url}")


def _clock(client: Any) -> Finding:
    sent = time.time()
    theirs = client.server_time().server_time
    offset = round((sent + time.time()) * 500 - theirs)
    detail = (
        f"this machine is {abs(offset)} ms {'ahead of' if offset > 0 else 'behind'} the exchange"
    )
    if abs(offset) < _TOLERATED_OFFSET_MS:
        return Finding("clock", "ok", detail)
    advice = (
        "binancekit corrects for this, but other programs may get -1021. Turn on time sync (NTP)."
    )
    return Finding("clock", "warn", detail, advice)


def _key(market: str, options: dict[str, object]) -> Finding:
    if options == without_credentials(options):
        advice = "To trade, set BINANCE_API_KEY, and BINANCE_SECRET or BINANCE_PRIVATE_KEY."
        return Finding("key", "skip", "none is set; market data needs none", advice)
    key_type = client_class(market)(**options).key_type
    if key_type is None:
        advice = "Set BINANCE_SECRET for an HMAC key, or BINANCE_PRIVATE_KEY for RSA and Ed25519."
        return Finding("key", "warn", "an API key, with nothing to sign with", advice)
    return Finding("key", "ok", key_type)


def _permissions(product: str, market: str, options: dict[str, object]) -> Finding:
    if options.get("env", "live") in generated("wallet", "operations").PRODUCT.rest_urls:
        try:
            with client_class("wallet")(**options) as wallet:
                return _judge_restrictions(product, wallet.api_restrictions())
        except ApiError as error:
            if error.status not in (404, 501):  # another venue may lack the wallet's paths
                raise
    with client_class(market)(**options) as client:
        account = getattr(client, PRODUCTS[market].account_check)()
    if account.can_trade is None:
        return Finding("permissions", "warn", "the key is accepted; its rights cannot be read")
    detail = f"the key is accepted; the account {'can' if account.can_trade else 'cannot'} trade"
    advice = "This environment does not list a key's own permissions."
    return Finding("permissions", "ok" if account.can_trade else "warn", detail, advice)


def _judge_restrictions(product: str, rights: Any) -> Finding:
    if None in (rights.ip_restrict, rights.enable_withdrawals):
        return Finding("permissions", "warn", "the key is accepted; its rights cannot be read")
    granted = ", ".join(label for name, label in _PERMISSIONS.items() if getattr(rights, name))
    addresses = "listed IP addresses" if rights.ip_restrict else "any IP address"
    needed = PRODUCTS[product].trade_permission
    advice = []
    if needed and not getattr(rights, needed):
        advice.append(f"Orders will get -2015 until you enable {_PERMISSIONS[needed]} for the key.")
    if rights.enable_withdrawals:
        advice.append("Whoever has this key can withdraw. Turn that off unless you need it.")
    detail = f"{granted or 'none'}; from {addresses}"
    return Finding("permissions", "warn" if advice else "ok", detail, " ".join(advice))
