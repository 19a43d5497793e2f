"""Adds `live_account()` to a product's clients."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Unpack

from binancekit.client import AsyncClient, Client
from binancekit.live.keywords import AccountOptions
from binancekit.live.options import explains, flatten

if TYPE_CHECKING:
    from binancekit.account.live import AsyncLiveAccount, LiveAccount


class WithLiveAccount(Client):
    @explains(AccountOptions)
    def live_account(
        self, *symbols: str | Iterable[str], **options: Unpack[AccountOptions]
    ) -> LiveAccount:
        """The account's orders, balances and positions, kept in sync, and each fill once.

        `symbols` are watched for fills, besides those that the account is seen to trade.
        """
        from binancekit.account.keeper import Keeper
        from binancekit.account.live import LiveAccount

        return self._adopt(LiveAccount(Keeper(self._context, flatten(symbols), options)))


class AsyncWithLiveAccount(AsyncClient):
    @explains(AccountOptions)
    def live_account(
        self, *symbols: str | Iterable[str], **options: Unpack[AccountOptions]
    ) -> AsyncLiveAccount:
        """The account's orders, balances and positions, kept in sync, and each fill once.

        `symbols` are watched for fills, besides those that the account is seen to trade.
        """
        from binancekit.account.keeper import Keeper
        from binancekit.account.live import AsyncLiveAccount

        context = self._context
        return self._adopt(
            AsyncLiveAccount(Keeper(context, flatten(symbols), options), context.driver)
        )
