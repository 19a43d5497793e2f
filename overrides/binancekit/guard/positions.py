"""`max_position`: the live account's count, and the claims that it does not show yet. No I/O."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from decimal import Decimal
from functools import partial

from binancekit.core.books import Account
from binancekit.core.engine import Engine
from binancekit.core.terms import Terms
from binancekit.guard.checks import blocked, plain
from binancekit.guard.claims import Claim
from binancekit.guard.markets import Listing
from binancekit.support.exact import EXACT
from binancekit_api.descriptors import Operation

_RULE = "max_position"
_LONG_AGO_MS = 60_000
_ZERO, _add = Decimal(0), EXACT.add


class Positions:
    """Its caller holds the lock that makes checking and claiming one step."""

    def __init__(self, engine: Engine) -> None:
        self.claims: list[Claim] = []
        self._accounts = engine.accounts
        self._exchange_time = engine.sender.server_clock.now
        self._tidy_at = 0

    def check(
        self, limits: Mapping[str, Decimal], new: list[Claim], listings: Mapping[str, Listing]
    ) -> None:
        """`new` holds the claims of one call, which are not among `claims` yet."""
        for claim in new:
            if (limit := limits.get(claim.terms.symbol)) is None:
                continue
            why = "it needs an open live_account() of this client that follows such orders"
            for account, market in self._following(claim.operation, claim.terms):
                with account.lock:
                    if (trouble := account.trouble()) is None:
                        self._check(account, market, claim, limit, new, listings)
                        break
                why = f"the live account is out of sync: {trouble}"
            else:
                raise blocked(claim.operation.name, _RULE, why)

    def amends_a_reducing_order(self, operation: Operation, terms: Terms) -> bool:
        for account, market in self._following(operation, terms):
            with account.lock:
                order = None if account.trouble() else account.books.amended(market, terms)
            if order is not None and order.reduces and not order.is_over:
                return True
        return False

    def tidy(self) -> None:
        """Drop the claims that need no longer be counted."""
        if len(self.claims) >= self._tidy_at:
            self.claims = [claim for claim in self.claims if not self._is_shown(claim)]
            self._tidy_at = 2 * len(self.claims)  # so that a long list is not walked each time

    def _is_shown(self, claim: Claim) -> bool:
        """Any of the accounts may be the next to be asked, so each must show it."""
        accounts = self._following(claim.operation, claim.terms)
        for account, market in accounts:
            with account.lock:
                if not claim.is_shown(account.books, market):
                    return False
        # An account that is opened later reads what was done long before.
        return bool(accounts) or claim.acts_by < self._exchange_time() - _LONG_AGO_MS

    def _following(self, operation: Operation, terms: Terms) -> list[tuple[Account, str]]:
        found = []
        for account in tuple(self._accounts):
            if (market := account.market_for(operation, terms.params)) is not None:
                found.append((account, market))
        return found

    def _check(
        self,
        account: Account,
        market: str,
        claim: Claim,
        limit: Decimal,
        new: list[Claim],
        listings: Mapping[str, Listing],
    ) -> None:
        books, name = account.books, claim.operation.name
        symbol, side = claim.terms.symbol, claim.terms.side or ""
        if claim.amends and claim.adds(books, market) == 0:
            return
        base: str | None = None
        shares: Callable[[str], bool] = symbol.__eq__
        if books.holds_balances(market):
            if symbol not in listings or (base := listings[symbol].base_asset) is None:
                raise blocked(name, _RULE, f"the base asset of {symbol} is not known")
            shares = partial(_has_base, listings, base)

        held, resting = books.exposure(market, symbol, side, base, shares)
        unshown = asked = _ZERO
        for each in (*self.claims, *new):
            terms = each.terms
            if terms.side != side or not shares(terms.symbol):
                continue
            if each is not claim and (
                account.market_for(each.operation, terms.params) != market
                or each.is_shown(books, market)
            ):
                continue
            if (adds := each.adds(books, market)) is None:
                raise blocked(name, _RULE, f"a {terms.symbol} order has no known quantity")
            if each in new:
                asked = _add(asked, adds)
            else:
                unshown = _add(unshown, adds)
        if (worst := _add(_add(held, resting), _add(unshown, asked))) > limit:
            why = (
                f"{symbol} could reach {plain(worst)} {'long' if side == 'BUY' else 'short'}, "
                f"over the limit of {plain(limit)}: {plain(held)} held, {plain(resting)} open, "
                f"{plain(unshown)} in flight or in doubt, and {plain(asked)} in this call"
            )
            raise blocked(name, _RULE, why, limit)


def _has_base(listings: Mapping[str, Listing], base: str, symbol: str) -> bool:
    listing = listings.get(symbol)
    return listing.base_asset == base if listing else symbol.startswith(base)
