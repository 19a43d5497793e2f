"""`max_position`: the live account's count, and the claims that it does not show yet. No I/O."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal

from binancekit.core.books import Account, Books
from binancekit.core.engine import Engine
from binancekit.core.terms import Terms
from binancekit.errors import OutOfSync
from binancekit.guard.checks import blocked, plain
from binancekit.guard.claims import Claim
from binancekit.guard.markets import Listing
from binancekit.support.exact import EXACT
from binancekit_api.descriptors import Operation

_RULE = "max_position"
_LONG_AGO_MS = 60_000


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
            terms, name = claim.terms, claim.operation.name
            if (limit := limits.get(terms.symbol)) is None:
                continue
            trouble = (
                "it needs an open live_account() of this client that follows such orders, "
                "and there is none"
            )
            for account, market in self._following(claim.operation, claim.terms):
                try:
                    with account.lock:
                        self._check(account, market, claim, limit, new, listings)
                    break
                except OutOfSync as error:
                    trouble = str(error)
            else:
                raise blocked(name, _RULE, trouble)

    def amends_a_reducing_order(self, operation: Operation, terms: Terms) -> bool:
        for account, market in self._following(operation, terms):
            with suppress(OutOfSync), account.lock:
                order = account.books().amended(market, terms)
                return order is not None and order.reduces and not order.is_over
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
            try:
                with account.lock:
                    if not claim.is_shown(account.books(), market):
                        return False
            except OutOfSync:
                return False
        # An account that is opened later reads what was done long before.
        return bool(accounts) or claim.acts_by < self._exchange_time() - _LONG_AGO_MS

    def _following(self, operation: Operation, terms: Terms) -> list[tuple[Account, str]]:
        return [
            (account, market)
            for account in tuple(self._accounts)
            if (market := account.market_for(operation, terms.params)) is not None
        ]

    def _check(
        self,
        account: Account,
        market: str,
        claim: Claim,
        limit: Decimal,
        new: list[Claim],
        listings: Mapping[str, Listing],
    ) -> None:
        books: Books = account.books()
        name, symbol, side = claim.operation.name, claim.terms.symbol, claim.terms.side or ""
        if claim.amends and claim.adds(books, market) == 0:
            return
        base = listings[symbol].base_asset if books.holds_balances(market) else None
        if base is None and books.holds_balances(market):
            raise blocked(name, _RULE, f"the base asset of {symbol} is not known")

        def shares(other: str) -> bool:
            if other == symbol or base is None:
                return other == symbol
            listing = listings.get(other)
            return listing.base_asset == base if listing else other.startswith(base)

        def total(claims: list[Claim]) -> Decimal:
            found = Decimal(0)
            for each in claims:
                terms = each.terms
                if (
                    terms.side == side
                    and shares(terms.symbol)
                    and (
                        each is claim or account.market_for(each.operation, terms.params) == market
                    )
                    and not each.is_shown(books, market)
                ):
                    if (adds := each.adds(books, market)) is None:
                        raise blocked(name, _RULE, f"a {terms.symbol} order has no known quantity")
                    found = EXACT.add(found, adds)
            return found

        held, resting = books.exposure(market, symbol, side, base, shares)
        unshown, asked = total(self.claims), total(new)
        worst = EXACT.add(EXACT.add(held, resting), EXACT.add(unshown, asked))
        if worst > limit:
            why = (
                f"{symbol} could reach {plain(worst)} {'long' if side == 'BUY' else 'short'}, "
                f"over the limit of {plain(limit)}: {plain(held)} held, {plain(resting)} open, "
                f"{plain(unshown)} in flight or in doubt, and {plain(asked)} in this call"
            )
            raise blocked(name, _RULE, why, limit)
