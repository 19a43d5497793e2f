"""A connection to /ws or /stream, and its control messages."""

import re
from typing import Any
from urllib.parse import unquote

import msgspec
from aiohttp import web

from ..exchange import Exchange
from .connection import Connection

PATH = re.compile(r"(?:/(?P<route>public|market|private))?/(?P<form>ws|stream)(?:/(?P<names>.*))?")
_MOST_STREAMS = 1024


class _BadRequest(Exception):
    def __init__(self, code: int, message: str) -> None:
        self.body = {"code": code, "msg": message}


class StreamSocket(Connection):
    def __init__(self, exchange: Exchange, request: web.BaseRequest, path: re.Match[str]) -> None:
        self._route = path["route"] or ""
        super().__init__(request, *((180, 600) if self._route else (20, 60)))
        self.combined = path["form"] == "stream"
        self._hub = exchange.hub
        self._names: dict[str, None] = {}
        # Read raw, because "+" in a stream name is a plus.
        query = request.rel_url.raw_query_string
        listed = [path["names"] or "", *re.findall(r"(?:^|&)(?:streams|listenKey)=([^&]*)", query)]
        self._initial = [name for text in listed for name in unquote(text).split("/") if name]
        if len(self._initial) > _MOST_STREAMS:
            raise web.HTTPBadRequest(text="Too many streams.")

    def opened(self) -> None:
        self._subscribe(self._initial)

    def closed(self) -> None:
        self._unsubscribe(list(self._names))

    def received(self, text: str) -> None:
        message: Any = None
        try:
            try:
                message = msgspec.json.decode(text)
            except (msgspec.DecodeError, RecursionError):
                raise _BadRequest(3, "Invalid JSON: expected value at line 1 column 1") from None
            reply = {"result": self._answer(message)}
        except _BadRequest as error:
            reply = error.body
        id = message.get("id") if isinstance(message, dict) else None
        self.send(msgspec.json.encode({**reply, "id": id if isinstance(id, int | str) else None}))

    def _answer(self, message: Any) -> Any:
        if not isinstance(message, dict) or "method" not in message:
            raise _BadRequest(2, "Invalid request: missing field `method`")
        if not isinstance(message.get("id", ()), int | str | None):
            raise _BadRequest(2, "Invalid request: request ID must be an unsigned integer")
        match message["method"], message.get("params"):
            case "SUBSCRIBE", [*names] if all(isinstance(name, str) for name in names):
                self._subscribe(names)
            case "UNSUBSCRIBE", [*names] if all(isinstance(name, str) for name in names):
                self._unsubscribe(names)
            case "SUBSCRIBE" | "UNSUBSCRIBE", _:
                raise _BadRequest(2, "Invalid request: invalid stream")
            case "LIST_SUBSCRIPTIONS", _:
                return list(self._names)
            case "GET_PROPERTY", ["combined"]:
                return self.combined
            case "SET_PROPERTY", ["combined", bool(combined)]:
                self.combined = combined
            case "SET_PROPERTY", ["combined", _]:
                raise _BadRequest(1, "Invalid value type: expected Boolean")
            case "GET_PROPERTY" | "SET_PROPERTY", _:
                raise _BadRequest(0, "Unknown property")
            case _:
                raise _BadRequest(2, "Invalid request: unknown variant")
        return None

    def _subscribe(self, names: list[str]) -> None:
        if len(self._names.keys() | names) > _MOST_STREAMS:
            raise _BadRequest(2, "Invalid request: too many subscriptions")
        for name in names:
            if name not in self._names:
                self._names[name] = None
                self._hub.subscribe(self._route, name, self)

    def _unsubscribe(self, names: list[str]) -> None:
        for name in names:
            if name in self._names:
                del self._names[name]
                self._hub.unsubscribe(self._route, name, self)
