"""A connection to /ws or /stream, and its control messages."""

import re
from collections import deque
from collections.abc import Collection
from typing import Any
from urllib.parse import unquote

import msgspec
from aiohttp import web

from ..exchange import Exchange
from ..streams.hub import COINM_ROUTE, ROUTES
from ..values import Json
from .connection import Connection
from .log import Log

_PREFIXES = [route for route in ROUTES if route != COINM_ROUTE]
PATH = re.compile(
    rf"(?:/(?P<route>{'|'.join(filter(None, _PREFIXES))}))?/(?P<form>ws|stream)(?:/(?P<names>.*))?"
)
_MOST_STREAMS = 1024
_MOST_OPTIONS_STREAMS = 200
# Options share USD-M's paths, so only their names give them away.
_OPTIONS_NAME = re.compile(r"-[0-9]{6}-|[@!]option|!index@arr|@openInterest@")


class _BadRequest(Exception):
    def __init__(self, code: int, message: str) -> None:
        self.body = {"code": code, "msg": message}


def _names_in(query: str) -> list[str]:
    """`listenKey=K&events=A/B` becomes the one name `K@A/B`."""
    names: list[str] = []
    for field, text in re.findall(r"(?:^|&)(streams|listenKey|events)=([^&]+)", query):
        if field != "events":
            names += filter(None, unquote(text).split("/"))
        elif names:
            names[-1] += f"@{unquote(text)}"
    return names


def _are_too_many(names: Collection[str]) -> bool:
    if len(names) <= _MOST_OPTIONS_STREAMS:
        return False
    return len(names) > _MOST_STREAMS or any(map(_OPTIONS_NAME.search, names))


class StreamSocket(Connection):
    def __init__(
        self, exchange: Exchange, log: Log, request: web.BaseRequest, path: re.Match[str]
    ) -> None:
        self._route = path["route"] or ""
        super().__init__(request, exchange.clock, is_futures=bool(self._route))
        self._limits_rate = exchange.enforces_limits
        self._arrivals: deque[float] = deque()
        self.combined = path["form"] == "stream"
        self._hub = exchange.hub
        # Each name, with the route that serves it.
        self._names: dict[str, str] = {}
        # Read raw, because "+" in a stream name is a plus.
        self._initial = _names_in(
            f"streams={path['names'] or ''}&{request.rel_url.raw_query_string}"
        )
        if _are_too_many(self._initial):
            raise web.HTTPBadRequest(text="Too many streams.")

    def opened(self) -> None:
        self._subscribe(self._initial)

    def closed(self) -> None:
        self._unsubscribe(list(self._names))

    def admits_message(self) -> bool:
        if not self._limits_rate:
            return True
        now = self.clock.elapsed()
        while self._arrivals and abs(now - self._arrivals[0]) >= 1:
            self._arrivals.popleft()
        self._arrivals.append(now)
        return len(self._arrivals) <= (10 if self.is_futures else 5)

    def notify(self, event: Json) -> None:
        frame = {"stream": f"!{event['e']}", "data": event} if self.combined else event
        self.send(msgspec.json.encode(frame))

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
        if _are_too_many(self._names.keys() | names):
            raise _BadRequest(2, "Invalid request: too many subscriptions")
        added = {name: self._route for name in names if name not in self._names}
        self._names |= added
        # COIN-M shares spot's paths, so only its symbols give it away. They go first.
        for name in sorted(added, key=lambda name: name.startswith("!")):
            if name.startswith("!") and self.is_futures and not self._route:
                self._names[name] = COINM_ROUTE
            self.is_futures |= self._hub.subscribe(self._names[name], name, self)

    def _unsubscribe(self, names: list[str]) -> None:
        for name in names:
            if name in self._names:
                self._hub.unsubscribe(self._names.pop(name), name, self)
