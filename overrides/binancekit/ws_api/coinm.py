"""What `ws_api()` returns for COIN-M."""

from binancekit.ws_api.callers import AsyncCaller, Caller
from binancekit_api.coinm.ws_api import AsyncMethods, Methods


class WsApi(Caller, Methods):
    """The blocking COIN-M WebSocket API. Threads may share one."""


class AsyncWsApi(AsyncCaller, AsyncMethods):
    """The asyncio COIN-M WebSocket API. Tasks may share one."""
