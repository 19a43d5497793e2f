"""Which product a path belongs to. A request chooses among our clients, and never a host."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from urllib.parse import urlsplit

from binancekit._context import AsyncContext
from binancekit.middleware.replies import BadRequest
from binancekit.support.registry import generated
from binancekit_api.descriptors import Operation

Route = tuple[AsyncContext, Operation | None]
ANNOUNCEMENTS = "/sapi/wss"

# No dots or escapes, by which a server might take one path for another.
_is_plain = re.compile(r"(/[A-Za-z0-9_-]+){1,12}").fullmatch
_stream_path = re.compile(r"((?:/[a-z0-9]+){0,2}?)/(?:ws|stream)(?:/[^\\]*)?").fullmatch


class Paths:
    """Where products share a path, the first has it. A prefix such as /coinm picks another."""

    def __init__(self, contexts: Iterable[AsyncContext]) -> None:
        self.contexts = {context.product: context for context in contexts}
        self._operations: dict[tuple[str, str], list[Route]] = {}
        self._roots: dict[str, list[AsyncContext]] = {}
        self._apis: dict[str, AsyncContext] = {}
        self._streams: dict[str, list[AsyncContext]] = {}
        for context in self.contexts.values():
            self._add(context)
        self._known = {path.lower() for _, path in self._operations}

    def split(self, path: str, host: str) -> tuple[AsyncContext | None, str]:
        """The product that a prefix or a host such as coinm.localhost names, and the rest."""
        first, slash, rest = path[1:].partition("/")
        if context := self.contexts.get(first.replace("-", "_")):
            return context, slash + rest
        return self.contexts.get(host.partition(".localhost")[0].replace("-", "_")), path

    def rest(self, named: AsyncContext | None, method: str, path: str) -> list[Route]:
        """The operations that a request may mean, or the client for a path that the spec lacks."""
        if routes := self._operations.get((method, path)):
            return [route for route in routes if route[0] is named] or routes
        hosts = self._roots.get(_root(path))
        # As a plain request, a misspelt operation would pass by its right and its guard.
        if not hosts or not _is_plain(path) or (path.lower() in self._known):
            raise BadRequest(-1020, "no operation has this method and path", 404)
        return [(named if named and named in hosts else hosts[0], None)]

    def api(self, path: str) -> AsyncContext | None:
        return self._apis.get(path.rstrip("/"))

    def stream(self, named: AsyncContext | None, path: str) -> AsyncContext:
        match = _stream_path(path)
        route = match[1] if match and ".." not in path and "%2e" not in path.lower() else None
        hosts = self._streams.get(path if path == ANNOUNCEMENTS else route or "")
        if not hosts or (route is None and path != ANNOUNCEMENTS):
            raise BadRequest(-1020, "no socket has this path", 404)
        return named if named and named.settings.product.stream_urls else hosts[0]

    def _add(self, context: AsyncContext) -> None:
        product = context.settings.product
        for operation in context.engine.operations.values():
            key = operation.method, operation.path
            self._operations.setdefault(key, []).append((context, operation))
            if context not in (hosts := self._roots.setdefault(_root(operation.path), [])):
                hosts.append(context)
        if url := product.ws_api_urls.get(context.settings.env):
            self._apis[urlsplit(url).path] = context
        for route in _stream_routes(context) if context.settings.env in product.stream_urls else ():
            self._streams.setdefault(route, []).append(context)


def likeliest(routes: list[Route], given: Mapping[str, object]) -> Route:
    """Of operations that share a path, the first whose required parameters are all there."""
    for route in routes:
        if route[1] and all(param.wire in given for param in route[1].params if param.required):
            return route
    return routes[0]


def _root(path: str) -> str:
    return path[1:].partition("/")[0]


def _stream_routes(context: AsyncContext) -> set[str]:
    traits = context.settings.product.traits
    if traits.announcement_topic:
        return {ANNOUNCEMENTS}
    streams = getattr(generated(context.product, "streams"), "STREAMS", {}).values()
    routes = {f"/{stream.route}" if stream.route else "" for stream in streams}
    return routes | {traits.listen_key_path.partition("/ws/")[0]}
