"""The wallet clients, and their models."""

from __future__ import annotations

from typing import TYPE_CHECKING

from binancekit.history import LazyHistory
from binancekit.raw import AsyncRaw, Raw
from binancekit_api.wallet import rest
from binancekit_api.wallet.errors import ErrorCode as ErrorCode
from binancekit_api.wallet.models import *  # noqa: F403

if TYPE_CHECKING:
    from binancekit.client import AsyncClient, Client
    from binancekit.history.methods import WalletHistory
    from binancekit_api.wallet import raw  # noqa: F401


class Wallet(Raw["raw.Methods"], rest.Methods):
    """The blocking wallet client."""

    product = "wallet"
    history: LazyHistory[WalletHistory[Client]] = LazyHistory()


class AsyncWallet(AsyncRaw["raw.AsyncMethods"], rest.AsyncMethods):
    """The asyncio wallet client."""

    product = "wallet"
    history: LazyHistory[WalletHistory[AsyncClient]] = LazyHistory()
