"""What `ws_api()` returns for spot."""

from binancekit.ws_api.callers import AsyncCaller, Caller
from binancekit_api.spot.ws_api import AsyncMethods, Methods


class WsApi(Caller, Methods):
    """The blocking spot WebSocket API. Threads may share one."""


class AsyncWsApi(AsyncCaller, AsyncMethods):
    """The asyncio spot WebSocket API. Tasks may share one."""
