"""The margin clients, and their models."""

from __future__ import annotations

from typing import TYPE_CHECKING

from binancekit.history import LazyHistory
from binancekit.products import lazy_event_types
from binancekit.raw import AsyncRaw, Raw
from binancekit.trading import AsyncTrading, Trading
from binancekit.user.mixins import AsyncWithUserEvents, WithUserEvents
from binancekit_api.margin import rest
from binancekit_api.margin.errors import ErrorCode as ErrorCode
from binancekit_api.margin.models import *  # noqa: F403

if TYPE_CHECKING:
    from binancekit.client import AsyncClient, Client
    from binancekit.history.methods import MarginHistory
    from binancekit_api.margin import raw, streams  # noqa: F401
    from binancekit_api.margin.streams import UserEvent as UserEvent
else:
    __getattr__ = lazy_event_types("margin", "UserEvent")


class Margin(Trading, WithUserEvents["streams.UserEvent"], Raw["raw.Methods"], rest.Methods):
    """The blocking margin client."""

    product = "margin"
    history: LazyHistory[MarginHistory[Client]] = LazyHistory()


class AsyncMargin(
    AsyncTrading,
    AsyncWithUserEvents["streams.UserEvent"],
    AsyncRaw["raw.AsyncMethods"],
    rest.AsyncMethods,
):
    """The asyncio margin client."""

    product = "margin"
    history: LazyHistory[MarginHistory[AsyncClient]] = LazyHistory()
