"""Adds `ws_api()` to a product's clients."""

from __future__ import annotations

import importlib
from typing import Generic, TypeVar, Unpack

from binancekit.client import AsyncClient, Client
from binancekit.live.keywords import WsApiOptions
from binancekit.live.options import explains

Api = TypeVar("Api")


class WithWsApi(Client, Generic[Api]):
    @explains(WsApiOptions)
    def ws_api(self, **options: Unpack[WsApiOptions]) -> Api:
        """The REST methods over one socket, with the same limits and the same care for orders."""
        module = importlib.import_module(f"binancekit.ws_api.{self.product}")
        api: Api = module.WsApi(self._context, options)
        return api


class AsyncWithWsApi(AsyncClient, Generic[Api]):
    @explains(WsApiOptions)
    def ws_api(self, **options: Unpack[WsApiOptions]) -> Api:
        """The REST methods over one socket, with the same limits and the same care for orders."""
        module = importlib.import_module(f"binancekit.ws_api.{self.product}")
        api: Api = module.AsyncWsApi(self._context, options)
        return api
