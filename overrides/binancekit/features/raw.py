"""`client.raw`: the same methods, with the reply's status, headers and bytes."""

from __future__ import annotations

from functools import cached_property
from typing import Any, Generic, TypeVar

from binancekit.client import AsyncClient, Client
from binancekit.core.effects import Response
from binancekit_api.base import RawReply

Methods = TypeVar("Methods")


class WithRawReplies(Client, Generic[Methods]):
    @cached_property
    def raw(self) -> Methods:
        """The same methods, returning the status, headers and bytes beside the model.

        For a recovered order they are the look-up's. A batch whose whole reply was lost has status
        0.
        """
        methods: Methods = self._methods("raw", "Methods", self._raw_call)
        return methods

    def _raw_call(self, *request: Any) -> RawReply[object]:
        call = self._engine.prepare(*request)
        return _raw_reply(*self._driver.run(self._engine.flow(call)))


class AsyncWithRawReplies(AsyncClient, Generic[Methods]):
    @cached_property
    def raw(self) -> Methods:
        """The same methods, returning the status, headers and bytes beside the model.

        For a recovered order they are the look-up's. A batch whose whole reply was lost has status
        0.
        """
        methods: Methods = self._methods("raw", "AsyncMethods", self._raw_call)
        return methods

    async def _raw_call(self, *request: Any) -> RawReply[object]:
        call = self._engine.prepare(*request)
        return _raw_reply(*await self._driver.run(self._engine.flow(call)))


def _raw_reply(response: Response, data: object) -> RawReply[object]:
    import httpx

    headers = httpx.Headers(dict(response.headers), encoding="latin-1")
    return RawReply(response.status, headers, response.body, data)
