"""The USD-M futures clients, and their models."""

from __future__ import annotations

from typing import TYPE_CHECKING

from binancekit.history import LazyHistory
from binancekit.market import AsyncMarket, Market
from binancekit.products import lazy_event_types
from binancekit.raw import AsyncRaw, Raw
from binancekit.trading import AsyncFuturesTrading, FuturesTrading
from binancekit.user.mixins import AsyncWithUserEvents, WithUserEvents
from binancekit.ws_api.mixins import AsyncWithWsApi, WithWsApi
from binancekit_api.usdm import models, rest
from binancekit_api.usdm.errors import ErrorCode as ErrorCode
from binancekit_api.usdm.models import *  # noqa: F403

if TYPE_CHECKING:
    from binancekit.client import AsyncClient, Client
    from binancekit.history.methods import UsdmHistory
    from binancekit.ws_api import usdm as sockets  # noqa: F401
    from binancekit_api.usdm import raw, streams  # noqa: F401
    from binancekit_api.usdm.streams import MarketEvent as MarketEvent
    from binancekit_api.usdm.streams import UserEvent as UserEvent
else:
    __getattr__ = lazy_event_types("usdm", "MarketEvent", "UserEvent")


class Usdm(
    FuturesTrading[models.Order | models.AlgoOrder],
    Market["streams.Topics", "streams.MarketEvent"],
    WithUserEvents["streams.UserEvent"],
    WithWsApi["sockets.WsApi"],
    Raw["raw.Methods"],
    rest.Methods,
):
    """The blocking USD-M futures client."""

    product = "usdm"
    history: LazyHistory[UsdmHistory[Client]] = LazyHistory()


class AsyncUsdm(
    AsyncFuturesTrading[models.Order | models.AlgoOrder],
    AsyncMarket["streams.Topics", "streams.MarketEvent"],
    AsyncWithUserEvents["streams.UserEvent"],
    AsyncWithWsApi["sockets.AsyncWsApi"],
    AsyncRaw["raw.AsyncMethods"],
    rest.AsyncMethods,
):
    """The asyncio USD-M futures client."""

    product = "usdm"
    history: LazyHistory[UsdmHistory[AsyncClient]] = LazyHistory()
