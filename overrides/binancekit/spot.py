"""The spot clients, and their models."""

from __future__ import annotations

from typing import TYPE_CHECKING

from binancekit.history import LazyHistory
from binancekit.market import AsyncMarket, Market
from binancekit.products import lazy_event_types
from binancekit.raw import AsyncRaw, Raw
from binancekit.trading import AsyncTrading, Trading
from binancekit.user.mixins import AsyncWithUserEvents, WithUserEvents
from binancekit.ws_api.mixins import AsyncWithWsApi, WithWsApi
from binancekit_api.spot import rest
from binancekit_api.spot.errors import ErrorCode as ErrorCode
from binancekit_api.spot.models import *  # noqa: F403

if TYPE_CHECKING:
    from binancekit.client import AsyncClient, Client
    from binancekit.history.methods import SpotHistory
    from binancekit.ws_api import spot as sockets  # noqa: F401
    from binancekit_api.spot import raw, streams  # noqa: F401
    from binancekit_api.spot.streams import MarketEvent as MarketEvent
    from binancekit_api.spot.streams import UserEvent as UserEvent
else:
    __getattr__ = lazy_event_types("spot", "MarketEvent", "UserEvent")


class Spot(
    Trading,
    Market["streams.Topics", "streams.MarketEvent"],
    WithUserEvents["streams.UserEvent"],
    WithWsApi["sockets.WsApi"],
    Raw["raw.Methods"],
    rest.Methods,
):
    """The blocking spot client."""

    product = "spot"
    history: LazyHistory[SpotHistory[Client]] = LazyHistory()


class AsyncSpot(
    AsyncTrading,
    AsyncMarket["streams.Topics", "streams.MarketEvent"],
    AsyncWithUserEvents["streams.UserEvent"],
    AsyncWithWsApi["sockets.AsyncWsApi"],
    AsyncRaw["raw.AsyncMethods"],
    rest.AsyncMethods,
):
    """The asyncio spot client."""

    product = "spot"
    history: LazyHistory[SpotHistory[AsyncClient]] = LazyHistory()
