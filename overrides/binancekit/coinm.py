"""The COIN-M futures clients, and their models."""

from __future__ import annotations

from typing import TYPE_CHECKING

from binancekit.history import LazyHistory
from binancekit.market import AsyncMarket, Market
from binancekit.products import lazy_event_types
from binancekit.raw import AsyncRaw, Raw
from binancekit.trading import AsyncFuturesTrading, FuturesTrading
from binancekit.user.mixins import AsyncWithUserEvents, WithUserEvents
from binancekit.ws_api.mixins import AsyncWithWsApi, WithWsApi
from binancekit_api.coinm import models, rest
from binancekit_api.coinm.errors import ErrorCode as ErrorCode
from binancekit_api.coinm.models import *  # noqa: F403

if TYPE_CHECKING:
    from binancekit.client import AsyncClient, Client
    from binancekit.history.methods import CoinmHistory
    from binancekit.ws_api import coinm as sockets  # noqa: F401
    from binancekit_api.coinm import raw, streams  # noqa: F401
    from binancekit_api.coinm.streams import MarketEvent as MarketEvent
    from binancekit_api.coinm.streams import UserEvent as UserEvent
else:
    __getattr__ = lazy_event_types("coinm", "MarketEvent", "UserEvent")


class Coinm(
    FuturesTrading[models.Order | models.AlgoOrder],
    Market["streams.Topics", "streams.MarketEvent"],
    WithUserEvents["streams.UserEvent"],
    WithWsApi["sockets.WsApi"],
    Raw["raw.Methods"],
    rest.Methods,
):
    """The blocking COIN-M futures client."""

    product = "coinm"
    history: LazyHistory[CoinmHistory[Client]] = LazyHistory()


class AsyncCoinm(
    AsyncFuturesTrading[models.Order | models.AlgoOrder],
    AsyncMarket["streams.Topics", "streams.MarketEvent"],
    AsyncWithUserEvents["streams.UserEvent"],
    AsyncWithWsApi["sockets.AsyncWsApi"],
    AsyncRaw["raw.AsyncMethods"],
    rest.AsyncMethods,
):
    """The asyncio COIN-M futures client."""

    product = "coinm"
    history: LazyHistory[CoinmHistory[AsyncClient]] = LazyHistory()
