"""What `ws_api()` returns for USD-M."""

from binancekit.ws_api.callers import AsyncCaller, Caller
from binancekit_api.usdm.ws_api import AsyncMethods, Methods


class WsApi(Caller, Methods):
    """The blocking USD-M WebSocket API. Threads may share one."""


class AsyncWsApi(AsyncCaller, AsyncMethods):
    """The asyncio USD-M WebSocket API. Tasks may share one."""
